//! Runs a command's work on a panel, and writes what was recorded.

use std::path::Path;

use anyhow::{Result, anyhow};
use inkwire::{Display, Panel, Point, Rotation, transport};
use inkwire_host::{Clock, Connection, Error, Link, Via, sim::VirtualPanel};

use crate::{
    arguments::Target,
    clock,
    output::Outputs,
    picture::{self, OwnedFrame, View},
    say, warn, wrong_call,
};

pub type Driver<'a> = Display<'a, Link, Clock>;

/// What a command does with a display.
pub trait Work {
    fn run(&self, display: &mut Driver<'_>, clock: &Clock) -> Result<()>;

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
pub fn explain(error: inkwire::Error<Error>) -> anyhow::Error {
    match error {
        inkwire::Error::Transport(transport::Error::Bus(cause)) => anyhow!("{cause}"),
        _ => anyhow!("{error}"),
    }
}

/// `inputs` are the files that no output may replace.
pub fn run(target: &Target, panel: &Panel, inputs: &[&Path], work: &impl Work) -> Result<()> {
    let link = target.via.describe(panel)?;
    let glass = if let Via::Virtual(glass) = &link.via { Some(glass.clone()) } else { None };
    if glass.is_none() && (target.png.is_some() || target.vcd.is_some()) {
        return Err(wrong_call(
            "--png and --vcd need --via sim, as real glass and wires cannot be seen",
        ));
    }
    let paths = [&target.png, &target.trace, &target.vcd].into_iter().flatten();
    let mut outputs = Outputs::new(paths, inputs)?;
    let panel = &target.batch.correct(panel)?;
    let state = match &glass {
        Some(_) => "asleep (simulated; no hardware was used)",
        None if link.pins.reset.is_some() => "asleep",
        None => "powered off",
    };

    let connection = Connection::new(link).with_trace(panel.chip().family());
    match &glass {
        Some(glass) => prepare(glass, target, work),
        None => clock::catch_interrupts()?,
    }
    let mut display = Display::new(panel, connection.open()?, connection.clock());
    let result = work.run(&mut display, &connection.clock());
    let result = result.and(display.sleep().map_err(explain));

    // The record of a failure is the one most wanted.
    if let Some(glass) = &glass {
        glass.take_violations().iter().for_each(|rule| warn(format_args!("warning: {rule}")));
        outputs.write(&target.png, |out| picture::write_glass(&glass.glass(), work.view(), out))?;
        outputs.write(&target.vcd, |out| Ok(glass.write_vcd(out)?))?;
    }
    outputs.write_text(&target.trace, connection.take_trace())?;
    let result = result.inspect(|()| say(format_args!("{} is {state}", panel.id())));
    result.and(outputs.commit())
}

fn prepare(glass: &VirtualPanel, target: &Target, work: &impl Work) {
    if let Some(previous) = work.previous() {
        let native = previous.view().with_rotation(Rotation::Deg0);
        glass.paint(|x, y| picture::colour(&native, Point::new(x.into(), y.into())));
    }
    if target.vcd.is_some() {
        glass.record_edges();
    }
}
