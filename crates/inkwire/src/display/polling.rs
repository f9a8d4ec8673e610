use core::task::Poll;

use inkwire_controller::{Job, Step, Task, Wait};

use super::{
    DelayNs, Display, Transport, flavour,
    waiting::{NUDGE_MS, ended_early},
};
use crate::{Error, Pending, Phase, Picture, Update, pending::Progress, state::Controller};

#[flavour(AFIT)]
impl<T: Transport, D: DelayNs> Display<'_, T, D> {
    /// Wakes the controller, loads the picture and starts the refresh, without waiting for it.
    ///
    /// This takes the time of the transfer, and about 150 ms for reset and power-on.
    pub async fn begin<P: Picture, Q: Picture>(
        &mut self,
        mut update: Update<P, Q>,
    ) -> Result<Pending<P, Q>, Error<T::Error>> {
        let mut job = self.state.plan(&update.request(self.panel)?, self.panel);
        if let Some(power_off) = job.take_if(|job| job.task == Task::PowerOff) {
            self.run_without_picture(power_off.task).await?;
        }
        if let Some(job) = &mut job {
            self.start(job).await?;
        }
        let mut pending =
            Pending { update, job, serial: self.state.serial, progress: Progress::default() };
        if let Some(job) = job {
            let result = self.run_up_to_refresh(&job, &mut pending).await;
            self.unless_failed(result).await?;
        }
        Ok(pending)
    }

    /// Moves an update on, and tells whether it has finished. It never waits: at most it sends the
    /// power-off command, and the pixels again that a later partial refresh needs in RAM. Only after an error with no reset
    /// wire does it wait, for the refresh to end so that it can power off.
    ///
    /// `now_ms` is any millisecond clock, which may wrap. It times the deadlines. It cannot tell
    /// when the refresh began, so one that is cut short is noticed only if the transport has a clock.
    pub async fn poll(
        &mut self,
        pending: &mut Pending<impl Picture, impl Picture>,
        now_ms: u32,
    ) -> Result<Poll<()>, Error<T::Error>> {
        let Some(job) = pending.job.filter(|_| !pending.progress.done) else {
            return Ok(Poll::Ready(()));
        };
        if pending.serial != self.state.serial || self.state.controller != Controller::Refreshing {
            return Err(Error::Superseded);
        }
        // Should this future be dropped part-way, the update must not go on from half a step.
        pending.serial = pending.serial.wrapping_sub(1);
        let result = self.run_until_busy(&job, pending, now_ms).await;
        let poll = self.unless_failed(result).await?;
        if poll.is_ready() {
            self.finish(&job).await?;
            pending.progress.done = true;
        }
        pending.serial = self.state.serial;
        Ok(poll)
    }

    async fn run_up_to_refresh(
        &mut self,
        job: &Job,
        pending: &mut Pending<impl Picture, impl Picture>,
    ) -> Result<(), Error<T::Error>> {
        while let Some(step) = self.panel.step(job, pending.progress.step) {
            if let Ok(Step::Wait(wait @ Wait { phase: Phase::Refresh, .. })) = step {
                self.state.controller = Controller::Refreshing;
                self.transport.flush().await?;
                pending.progress.started_ms = self.transport.now_ms();
                if self.transport.has_busy() {
                    pending.progress.rose = self.wait_for_rise(&wait).await?;
                    pending.progress.may_have_ended = true;
                }
                break;
            }
            self.perform_with(&step, &mut pending.update).await?;
            pending.progress.advance();
        }
        Ok(self.transport.flush().await?)
    }

    async fn run_until_busy(
        &mut self,
        job: &Job,
        pending: &mut Pending<impl Picture, impl Picture>,
        now_ms: u32,
    ) -> Result<Poll<()>, Error<T::Error>> {
        let mut has_sent = false;
        while let Some(step) = self.panel.step(job, pending.progress.step) {
            if let Ok(Step::Wait(wait)) = step {
                self.state.controller = Controller::Refreshing;
                // After a transfer `now_ms` is stale, so the wait is timed from the next poll.
                if has_sent {
                    self.transport.flush().await?;
                    pending.progress.started_ms = self.transport.now_ms();
                }
                if has_sent || !self.has_ended(wait, &mut pending.progress, now_ms).await? {
                    return Ok(Poll::Pending);
                }
            } else {
                self.perform_with(&step, &mut pending.update).await?;
                has_sent = true;
            }
            pending.progress.advance();
        }
        Ok(Poll::Ready(()))
    }

    async fn has_ended(
        &mut self,
        wait: Wait,
        progress: &mut Progress,
        now_ms: u32,
    ) -> Result<bool, Error<T::Error>> {
        let waited_ms = now_ms.wrapping_sub(*progress.waiting_since_ms.get_or_insert(now_ms));
        if !self.transport.has_busy() {
            return Ok(waited_ms > wait.worst_ms);
        }
        if let Some(opcode) = wait.nudge.filter(|_| waited_ms >= progress.next_nudge_ms) {
            self.write_command(opcode).await?;
            progress.next_nudge_ms = waited_ms.saturating_add(NUDGE_MS);
        }
        let active = self.transport.busy_is_high()? == self.busy_level();
        if active && waited_ms > wait.timeout_ms {
            return Err(Error::Timeout(wait.phase));
        }
        progress.rose |= active;
        progress.may_have_ended |= active || waited_ms > wait.rise_ms.into();
        let ended = progress.may_have_ended && !active;
        match progress.started_ms.zip(self.transport.now_ms()) {
            Some((started, now))
                if ended && ended_early(&wait, progress.rose, now.wrapping_sub(started)) =>
            {
                Err(Error::Interrupted)
            }
            _ => Ok(ended),
        }
    }
}
