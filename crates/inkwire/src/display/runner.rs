//! Performs a controller's steps on a transport.

use inkwire_controller::{Job, Pixels, Source, Start, Step, Task, Wait};
use inkwire_protocol::Packet;

use super::{DelayNs, Display, Transport, flavour};
use crate::{Error, Mode, Picture, Update};

/// A switched supply's time to come up.
const SUPPLY_RISE_MS: u32 = 20;
/// Two ticks of the coarsest delay.
const SURE_PULSE_MS: u32 = 20;

pub(super) type Outcome<T, V = ()> = Result<V, Error<<T as super::transport::Bus>::Error>>;

type Planned = Result<Step, inkwire_protocol::Error>;

#[flavour(AFIT)]
impl<T: Transport, D: DelayNs> Display<'_, T, D> {
    pub(super) async fn run(
        &mut self,
        mut job: Job,
        update: &mut Update<impl Picture, impl Picture>,
    ) -> Outcome<T> {
        self.start(&mut job).await?;
        let mut next = 0;
        while let Some(pixels) = self.run_to_pixels(&job, &mut next).await? {
            let result = self.write_from(pixels, update).await;
            self.unless_failed(result).await?;
        }
        Ok(())
    }

    pub(super) async fn run_without_picture(&mut self, task: Task) -> Outcome<T> {
        let mut job = Job::new(task);
        self.start(&mut job).await?;
        self.run_to_pixels(&job, &mut 0).await.map(drop)
    }

    pub(super) async fn start(&mut self, job: &mut Job) -> Outcome<T> {
        // With no reset to stop it, a refresh may run whose start was never recorded.
        let may_be_busy = !self.transport.has_reset() && self.state.may_be_powered();
        self.state.start(job);
        if may_be_busy && job.start == Start::Reset {
            job.start = Start::Refreshing;
        }
        if self.transport.has_power() && !matches!(job.start, Start::Ready | Start::Powered) {
            self.transport.set_power(true)?;
            self.pause(SUPPLY_RISE_MS).await?;
        }
        Ok(())
    }

    /// Runs a job until it needs the picture or has finished. One copy serves every kind of picture.
    async fn run_to_pixels(&mut self, job: &Job, next: &mut usize) -> Outcome<T, Option<Pixels>> {
        while let Some(step) = &self.panel.step(job, *next) {
            *next += 1;
            if let Ok(Step::Pixels(pixels)) = step {
                return Ok(Some(*pixels));
            }
            let result = self.perform(step).await;
            self.unless_failed(result).await?;
        }
        self.finish(job).await.map(|()| None)
    }

    pub(super) async fn finish(&mut self, job: &Job) -> Outcome<T> {
        let flushed = self.transport.flush().await;
        self.unless_failed(flushed.map_err(Error::from)).await?;
        self.state.finish(job, self.panel);
        Ok(())
    }

    /// Passes a result on, after making the panel safe if it is an error.
    pub(super) async fn unless_failed<V>(&mut self, result: Outcome<T, V>) -> Outcome<T, V> {
        if result.is_err() {
            // The first error is the cause, and the one to report.
            let _ = self.make_safe().await;
        }
        result
    }

    /// A reset stops the high voltage even when the bus or BUSY is at fault.
    pub(super) async fn make_safe(&mut self) -> Outcome<T> {
        self.power_lost();
        let was_reset = self.transport.has_reset() && self.reset().await.is_ok();
        let outcome = if was_reset { Ok(()) } else { self.power_off_regardless().await };
        if outcome.is_err() {
            // The last means left.
            let _ = self.transport.set_power(false);
        }
        outcome.and(self.transport.flush().await.map_err(Error::from))
    }

    /// Tries every step, whatever became of the one before.
    async fn power_off_regardless(&mut self) -> Outcome<T> {
        let mut job = Job::new(Task::PowerOff);
        job.start = Start::Refreshing;
        let (mut outcome, mut next) = (Ok(()), 0);
        while let Some(step) = &self.panel.step(&job, next) {
            let result = self.perform(step).await;
            (outcome, next) = (outcome.and(result), next + 1);
        }
        outcome
    }

    pub(super) async fn perform_with(
        &mut self,
        step: &Planned,
        update: &mut Update<impl Picture, impl Picture>,
    ) -> Outcome<T> {
        match step {
            Ok(Step::Pixels(pixels)) => self.write_from(*pixels, update).await,
            _ => self.perform(step).await,
        }
    }

    async fn write_from(
        &mut self,
        pixels: Pixels,
        update: &mut Update<impl Picture, impl Picture>,
    ) -> Outcome<T> {
        match &mut update.previous {
            Some(previous) if pixels.source == Source::Previous => {
                self.write_pixels(pixels, previous).await
            }
            _ => self.write_pixels(pixels, &mut update.picture).await,
        }
    }

    /// Any step but pixels and reads, which the callers that can meet them handle.
    pub(super) async fn perform(&mut self, step: &Planned) -> Outcome<T> {
        match step.as_ref().map_err(|&error| error)? {
            Step::Reset => self.wake().await,
            &Step::Delay(ms) => self.pause(ms.into()).await,
            Step::Send(packet) => self.write_packet(packet).await,
            Step::Wait(wait) => self.wait(wait).await,
            _ => Err(inkwire_protocol::Error::NotOnChip.into()),
        }
    }

    async fn wake(&mut self) -> Outcome<T> {
        // A delay that rounds down leaves the usual pulse too short for some chips, and without BUSY
        // nothing would show that. The usual one still follows, as this one may cut the supply.
        if self.transport.has_reset()
            && !self.transport.has_busy()
            && !self.panel.keeps_ram_asleep()
        {
            self.transport.reset(1000 * SURE_PULSE_MS, &mut self.delay).await?;
            self.pause(SUPPLY_RISE_MS).await?;
        }
        self.reset().await
    }

    async fn reset(&mut self) -> Outcome<T> {
        let low_us = 1000 * u32::from(self.panel.reset_pulse_ms());
        Ok(self.transport.reset(low_us, &mut self.delay).await?)
    }

    /// Sends a command whose effect on BUSY is unknown, up to a full refresh.
    pub(super) async fn send_and_settle(&mut self, packet: &Packet<'_>) -> Outcome<T> {
        self.write_packet(packet).await?;
        let worst_ms = self.panel.drive(Mode::Full).map_or(0, |drive| drive.worst_ms());
        if self.transport.has_busy() {
            self.wait(&Wait::after_command(worst_ms)).await?;
        }
        Ok(self.transport.flush().await?)
    }
}
