//! The chips with packed pixels. What only a vendor's opaque set-up touches is stored and no more.

use std::time::Duration;

use inkwire_protocol::{
    Error, Row,
    packed::{Command, Pixels},
    uc81xx::Window,
};

use super::{
    Behaviour, Core,
    filling::Filling,
    refresh::{Played, otp_time},
};
use crate::{Operation, Rule, film::Effect};

/// In the order of [`Pixels::codes`].
const COLOURS: [[u8; 3]; 7] =
    [[0; 3], [255; 3], [255, 0, 0], [255, 255, 0], [0, 255, 0], [0, 0, 255], [255, 128, 0]];
const LOAD_WAVEFORM: Duration = Duration::from_millis(5);

#[derive(Debug, Default)]
pub(super) struct Packed {
    filling: Option<Filling>,
    window: Option<Window>,
}

fn register(core: &Core, opcode: u8) -> Option<Command<'_>> {
    Command::parse(core.chip(), opcode, core.registers.get(opcode)?).ok()
}

/// The part of RAM that pixels fill. Modules preset it to their own glass, and ignore rows past that.
fn resolution(core: &Core) -> Window {
    let module = core.module;
    let (width, height) = match register(core, 0x61) {
        Some(Command::Resolution { sources, gates }) => (sources, gates.min(module.height())),
        _ => (module.width() + u16::from(module.padding()), module.height()),
    };
    Window { x: 0, y: 0, width, height }
}

impl Behaviour for Packed {
    fn reset(&mut self, core: &mut Core) {
        *self = Self::default();
        core.registers.reset();
    }

    fn execute(&mut self, core: &mut Core, opcode: u8, parameters: &[u8]) -> Result<(), Error> {
        let Pixels { bits, .. } = Pixels::of(core.chip(), core.module.inks())?;
        match Command::parse(core.chip(), opcode, parameters)? {
            Command::PowerOn => core.power_on(),
            Command::PowerOff => core.power_off(),
            Command::DeepSleep => {
                core.sleep();
                core.ram.lose();
            }
            Command::Window(window) => self.window = Some(window),
            Command::WriteRam(_) => {
                let (shown, per_byte) = (resolution(core), 8 / u16::from(bits));
                let Window { x, y, width, height } = self.window.unwrap_or(shown);
                let size = (width.min(shown.width).div_ceil(per_byte), height.min(shown.height));
                self.filling = Some(Filling::new(0, (x / per_byte, y), size));
            }
            Command::Refresh => refresh(core)?,
            command @ Command::Resolution { .. } if command.emit(core.chip()).is_err() => {
                core.report(Rule::WindowOutsideRam, format_args!("{command:?}"));
            }
            Command::Raw { opcode: 0x92, .. } => self.window = None,
            Command::LoadWaveform => core.work(Operation::Measure, LOAD_WAVEFORM),
            _ => {}
        }
        Ok(())
    }

    fn pixels(&mut self, core: &mut Core, byte: u8) {
        if let Some(filling) = &mut self.filling {
            filling.store(&mut core.ram, byte);
        }
    }

    fn pixel_count_is_right(&self, count: usize) -> bool {
        self.filling.is_some_and(|filling| filling.capacity() == count)
    }
}

fn refresh(core: &mut Core) -> Result<(), Error> {
    let Pixels { bits, codes, .. } = Pixels::of(core.chip(), core.module.inks())?;
    // A code that is no ink leaves the pixel grey.
    let effects: [Effect; 8] = std::array::from_fn(|code| {
        let ink = codes.iter().position(|&known| usize::from(known) == code);
        Effect::colour(ink.map_or([128; 3], |ink| COLOURS[ink]))
    });
    let border = match register(core, 0x50) {
        Some(Command::Border { code }) => {
            code.map_or(Effect::NONE, |code| effects[usize::from(code)])
        }
        _ => Effect::WHITE,
    };
    if !core.begin_refresh(border) {
        return Ok(());
    }
    let (shown, bits) = (resolution(core), usize::from(bits));
    let first_source = match core.registers.get(0x65) {
        Some(&[high, low, _, _]) if !core.record().packed().has_flash => {
            u16::from_be_bytes([high, low]).into()
        }
        _ => 0,
    };
    for (x, y) in
        (0..shown.height.into()).flat_map(|y| (0..usize::from(shown.width)).map(move |x| (x, y)))
    {
        if let Some(&mut byte) = core.ram.byte_mut(0, x * bits / 8, y) {
            let code = byte << (x * bits % 8) >> (8 - bits) & 7;
            core.film.drive(first_source + x, y, effects[usize::from(code)], &core.conditions);
        }
    }

    let forced_celsius = match (register(core, 0xE0), register(core, 0xE6)) {
        (Some(Command::FixTemperature), Some(Command::ForceTemperature { celsius })) => {
            Some(celsius)
        }
        _ => None,
    };
    let time = otp_time(
        &core.module,
        false,
        forced_celsius.unwrap_or(core.conditions.temperature.celsius()),
    );
    core.note_refresh(false, forced_celsius, vec![Played::Otp(Row::First)], time);
    core.work(Operation::Refresh, time);
    Ok(())
}
