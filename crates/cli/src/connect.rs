//! Runs a command's work on a virtual panel or on an FT232H, and writes what was recorded.

use std::{cell::RefCell, fmt, path::Path, time::Instant};

use anyhow::{Result, anyhow};
use inkwire::{
    BitBang, Display, FourWire, Panel, Point, Rotation, Wiring,
    transport::{
        self, OpenDrain, Tap,
        blocking::{ReadBus, Transport},
    },
};
use inkwire_ftdi::Ft232h;
use inkwire_sim::{Interface, VirtualPanel, trace::Recorder};

use crate::{
    arguments::{Target, Via, Wires},
    clock::{self, Clock},
    output::Outputs,
    picture::{self, OwnedFrame, View},
    say, warn, wrong_call,
};

/// A transport that the command can use.
pub trait Link: Transport<Error: fmt::Display> + ReadBus {}

impl<T: Transport<Error: fmt::Display> + ReadBus> Link for T {}

/// What a command does with a display.
pub trait Work {
    /// Whether it reads, which takes a slower clock.
    const READS: bool = false;

    fn run(&self, display: &mut Display<'_, impl Link, Clock<'_>>, clock: Clock<'_>) -> Result<()>;

    /// What a virtual glass starts with.
    fn previous(&self) -> Option<&OwnedFrame> {
        None
    }

    /// How a PNG of the glass is written.
    fn view(&self) -> View {
        View::default()
    }
}

/// A bus's own message says more than the driver's account of it.
pub fn explain<E: fmt::Debug + fmt::Display>(error: inkwire::Error<E>) -> anyhow::Error {
    match error {
        inkwire::Error::Transport(transport::Error::Bus(cause)) => anyhow!("{cause}"),
        _ => anyhow!("{error}"),
    }
}

/// `inputs` are the files that no output may replace.
pub fn run(target: &Target, panel: &Panel, inputs: &[&Path], work: &impl Work) -> Result<()> {
    let simulated = target.via.via == Via::Sim;
    if simulated && (target.via.serial.is_some() || !target.via.pins.is_empty()) {
        return Err(wrong_call("--serial and --pins need --via ftdi"));
    }
    if !simulated && (target.png.is_some() || target.vcd.is_some()) {
        return Err(wrong_call(
            "--png and --vcd need --via sim, as real glass and wires cannot be seen",
        ));
    }
    let paths = [&target.png, &target.trace, &target.vcd].into_iter().flatten();
    let mut outputs = Outputs::new(paths, inputs)?;
    let panel = &target.batch.correct(panel)?;
    let result = match simulated {
        true => simulate(target, panel, work, &mut outputs),
        false => use_adapter(target, panel, work, &mut outputs),
    };
    // The record of a failure is the one most wanted.
    let written = outputs.commit();
    result.and(written)
}

fn simulate<W: Work>(
    target: &Target,
    panel: &Panel,
    work: &W,
    outputs: &mut Outputs,
) -> Result<()> {
    let three_wire = target.via.wiring == Wires::Three;
    let interface = if three_wire { Interface::ThreeWire } else { Interface::FourWire };
    let sim = VirtualPanel::new(panel.module(), interface);
    if let Some(previous) = work.previous() {
        let native = previous.view().with_rotation(Rotation::Deg0);
        sim.paint(|x, y| picture::colour(&native, Point::new(x.into(), y.into())));
    }
    if target.vcd.is_some() {
        sim.record_edges();
    }

    let timing = panel.chip().timing();
    let hz = target.via.clock.min(if W::READS { timing.read_hz } else { timing.write_hz });
    let clock = Clock::Virtual(&sim);
    let result = if three_wire {
        let bus = BitBang::three_wire(sim.cs(), sim.sck(), OpenDrain(sim.sda()), sim.delay())
            .with_clock_level_ns(500_000_000u32.div_ceil(hz) as u16);
        drive(panel, Wiring::new(bus, sim.reset(), sim.busy()), clock, work)
    } else {
        let bus = FourWire::new(sim.spi(hz), sim.dc()).with_readback(hz);
        drive(panel, Wiring::new(bus, sim.reset(), sim.busy()), clock, work)
    };

    sim.take_violations().iter().for_each(|violation| warn(format_args!("warning: {violation}")));
    outputs.write(&target.png, |out| picture::write_glass(&sim.glass(), work.view(), out))?;
    outputs.write_text(&target.trace, sim.trace())?;
    outputs.write(&target.vcd, |out| Ok(sim.write_vcd(out)?))?;
    result.inspect(|()| {
        say(format_args!("{} is asleep (simulated; no hardware was used)", panel.id()))
    })
}

fn use_adapter(
    target: &Target,
    panel: &Panel,
    work: &impl Work,
    outputs: &mut Outputs,
) -> Result<()> {
    let adapter = Ft232h::open(&target.via.adapter_options()?)?;
    clock::catch_interrupts()?;
    let (recorder, family) = (RefCell::new(Recorder::default()), panel.chip().family());
    let state = if adapter.has_reset() { "asleep" } else { "powered off" };
    let tapped = Tap::new(adapter, |activity| recorder.borrow_mut().note(activity, family));
    let result = drive(panel, tapped, Clock::Real(Instant::now(), &recorder), work);
    outputs.write_text(&target.trace, recorder.borrow().trace())?;
    result.inspect(|()| say(format_args!("{} is {state}", panel.id())))
}

fn drive(panel: &Panel, link: impl Link, clock: Clock<'_>, work: &impl Work) -> Result<()> {
    let mut display = Display::new(panel, link, clock);
    let result = work.run(&mut display, clock);
    let slept = display.sleep().map_err(explain);
    result.and(slept)
}
