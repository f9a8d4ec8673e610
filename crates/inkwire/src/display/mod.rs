//! Written as async, and compiled once for each flavour.

mod polling;
mod reading;
mod runner;
mod settings;
mod waiting;
mod writing;

use inkwire_controller::{Job, Task};
use inkwire_protocol::Packet;
use inkwire_transport::Limits;

use super::{DelayNs, flavour, transport, transport::Transport};
use crate::{
    Care, Error, Ink, Layout, Mode, Panel, Picture, Update,
    pending::mode_of,
    protocol,
    request::{check, whole_mode},
    state::{Controller, State, whole},
};

/// A panel on a transport.
///
/// Every call wakes the controller if it has to, and leaves the high voltage off; `begin`, `send` and the
/// calls inside `keep_supplies_on` are the exceptions. Making a display sends nothing, so the glass keeps its picture, and nor does a
/// call that is refused.
#[derive(Debug)]
pub struct Display<'p, T, D> {
    state: State,
    panel: &'p Panel,
    transport: T,
    delay: D,
}

impl<'p, T, D> Display<'p, T, D> {
    /// Its panel.
    pub const fn panel(&self) -> &'p Panel {
        self.panel
    }

    /// The layout of a frame with all of the panel's inks.
    pub const fn layout(&self) -> Layout {
        crate::layout(self.panel)
    }

    /// Tells the driver that the panel's supply was off, so that it trusts neither registers nor RAM.
    pub fn power_lost(&mut self) {
        self.state.controller = Controller::Unknown;
        self.state.serial = self.state.serial.wrapping_add(1);
    }

    /// One half of `keep_supplies_on`, for the C library, which cannot hold the display in between.
    #[doc(hidden)]
    pub fn set_keeping_supplies(&mut self, keep: bool) {
        self.state.settings.keep_supplies = keep;
    }

    /// Gives the transport and the delay back.
    pub fn release(self) -> (T, D) {
        (self.transport, self.delay)
    }
}

#[flavour(AFIT)]
impl<'p, T: Transport, D: DelayNs> Display<'p, T, D> {
    /// A display for a panel from [`panels`](crate::panels) or of your own.
    pub fn new(panel: &'p Panel, mut transport: T, delay: D) -> Self {
        let (write_hz, read_hz) = panel.clock_limits_hz();
        transport.configure(Limits::new(write_hz, read_hz, panel.select_per_byte()));
        // With no reset to stop it, a refresh from before the MCU restarted may still be running.
        let may_be_busy = !transport.has_reset() && transport.has_busy();
        let state =
            State::new(if may_be_busy { Controller::Refreshing } else { Controller::Unknown });
        Self { state, panel, transport, delay }
    }

    /// Shows a `&Frame`, [`Bands`](crate::Bands) or an [`Ink`] with a full refresh, or in four greys
    /// if that is its palette.
    pub async fn show(&mut self, mut picture: impl Picture) -> Result<(), Error<T::Error>> {
        // Apart from `update`, so that a program that only shows holds none of its planning.
        picture.rewind();
        let mode = whole_mode(&picture, self.panel);
        check(&picture, self.panel, mode)?;
        let mut job = Job::new(whole(mode, self.panel));
        job.reads_once = picture.reads_once();
        self.run(job, &mut Update::new(picture, mode)).await
    }

    /// Carries out an update. Returns the mode that ran, or `None` if there was nothing to do.
    pub async fn update(
        &mut self,
        mut update: Update<impl Picture, impl Picture>,
    ) -> Result<Option<Mode>, Error<T::Error>> {
        let Some(job) = self.state.plan(&update.request(self.panel)?, self.panel) else {
            return Ok(None);
        };
        self.run(job, &mut update).await?;
        Ok(mode_of(job.task))
    }

    /// The same if the care policy allows it at this time, which it then notes.
    pub async fn update_with_care(
        &mut self,
        update: Update<impl Picture, impl Picture>,
        care: &mut Care,
        now_s: u32,
    ) -> Result<Option<Mode>, Error<T::Error>> {
        care.check_mode(update.mode, now_s).map_err(Error::Care)?;
        let mode = self.update(update).await?;
        if let Some(mode) = mode {
            care.record(mode, now_s);
        }
        Ok(mode)
    }

    /// Enters deep sleep, or only powers off if there is no reset wire, which alone can end that. If the
    /// wiring can switch the supply, that is then turned off. Either way you may now cut it yourself.
    pub async fn sleep(&mut self) -> Result<(), Error<T::Error>> {
        match (self.state.controller, self.transport.has_reset()) {
            (Controller::Asleep, _) => return Ok(()),
            (_, true) => self.run_without_picture(Task::Sleep).await?,
            (_, false) => self.power_off().await?,
        }
        self.state.ram_in_step &= self.panel.keeps_ram_asleep();
        if self.transport.has_power() {
            self.power_lost();
            self.transport.set_power(false)?;
            self.transport.flush().await?;
            (self.state.controller, self.state.ram_in_step) = (Controller::Asleep, false);
        }
        Ok(())
    }

    async fn power_off(&mut self) -> Result<(), Error<T::Error>> {
        match self.state.controller {
            Controller::Ready | Controller::Asleep => Ok(()),
            _ => self.run_without_picture(Task::PowerOff).await,
        }
    }

    /// The other half of `keep_supplies_on`: it turns the high voltage off.
    #[doc(hidden)]
    pub async fn stop_keeping_supplies(&mut self) -> Result<(), Error<T::Error>> {
        self.set_keeping_supplies(false);
        if self.state.may_be_powered() { self.power_off().await } else { Ok(()) }
    }

    /// Makes the glass white and sleeps, as the datasheets ask for storage.
    pub async fn clear(&mut self) -> Result<(), Error<T::Error>> {
        self.show(Ink::White).await?;
        self.sleep().await
    }

    /// Stops whatever the controller is doing and turns the high voltage off, at once if there is
    /// a reset wire. A refresh that is cut short leaves the glass half driven.
    pub async fn abort(&mut self) -> Result<(), Error<T::Error>> {
        self.make_safe().await
    }

    /// Sends a command of your own, and waits for BUSY if it raises that.
    ///
    /// Such commands add up until any other call, which resets the controller. If they start the
    /// high voltage, it stays on until then. One that writes OTP has to come from
    /// `emit_unlocking_otp`.
    pub async fn send(&mut self, packet: Packet<'_>) -> Result<(), Error<T::Error>> {
        if self.panel.family().burns_otp(packet.opcode()) && !packet.unlocks_otp() {
            return Err(protocol::Error::OtpLocked.into());
        }
        if self.state.controller != Controller::Raw {
            self.run_without_picture(Task::Wake).await?;
        }
        self.state.controller = Controller::Unknown;
        let result = self.send_and_settle(&packet).await;
        self.unless_failed(result).await?;
        self.state.controller = Controller::Raw;
        Ok(())
    }
}
