use std::time::Duration;

use anyhow::{Result, ensure};
use inkwire::{
    Chip, Mode, Panel, Phase,
    controller::{Base, Job, Step, Task},
    protocol::{Family, Packet, ssd16xx, uc81xx},
    transport::{
        Kind,
        blocking::{Bus, Transport},
    },
};
use inkwire_host::{Clock, Link};

use crate::fixture::{Driver, Fixture, explain};

/// A controller's wires, with no driver between.
pub struct Wires<'a> {
    link: Link,
    clock: Clock,
    panel: &'a Panel,
}

impl<'a> Wires<'a> {
    pub fn of(display: Driver<'a>) -> Self {
        let (panel, (link, clock)) = (display.panel(), display.release());
        Self { link, clock, panel }
    }

    /// Returns as reset rises.
    pub fn after_reset(fixture: &'a Fixture) -> Result<Self> {
        let mut wires = Self::of(fixture.open()?);
        let low_us = 1000 * u32::from(wires.panel.reset_pulse_ms());
        wires.link.reset(low_us, &mut wires.clock).map_err(explain)?;
        Ok(wires)
    }

    pub fn becomes(&mut self, active: bool, ms: u32) -> Result<bool> {
        let level = active == self.panel.chip().family().busy_is_high();
        self.link.wait_for_busy(level, ms, &mut self.clock).map_err(explain)
    }

    pub fn settle(&mut self) -> Result<()> {
        self.link.flush().map_err(explain)?;
        self.clock.sleep(Duration::from_millis(20));
        if !self.becomes(false, 500)? && self.panel.chip() == Chip::Il91874 {
            // On some boards BUSY hangs until the status is asked for.
            self.send(uc81xx::Command::ReadStatus.emit(Chip::Il91874)?)?;
        }
        ensure!(
            self.becomes(false, 100)?,
            "BUSY is not at its idle level; is it wired, and is the panel of this family?"
        );
        Ok(())
    }

    pub fn send(&mut self, packet: Packet<'_>) -> Result<()> {
        self.link.write(Kind::Command, &[packet.opcode()]).map_err(explain)?;
        self.link.write(Kind::Data, &packet.data().concat()).map_err(explain)
    }

    /// Starts the high voltage, with the supplies and the booster that a refresh would have.
    pub fn power_on(&mut self) -> Result<()> {
        use ssd16xx::{Command::*, UpdateSequence as Run};
        let (panel, chip) = (self.panel, self.panel.chip());
        if chip.family() == Family::Ssd16xx {
            self.send(UpdateControl2(Run::CLOCK_ON.and(Run::ANALOG_ON)).emit(chip)?)?;
            return self.send(Activate.emit(chip)?);
        }
        for step in panel.steps(Job::new(Task::Refresh {
            mode: Mode::Full,
            window: panel.whole_window(),
            base: Base::Ram,
        })) {
            match step? {
                Step::Send(packet) => self.send(packet)?,
                Step::Wait(wait) if wait.phase == Phase::PowerOn => break,
                _ => {}
            }
        }
        Ok(())
    }
}
