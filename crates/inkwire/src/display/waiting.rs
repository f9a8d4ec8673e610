//! Pauses, and waits for BUSY with a deadline.
//!
//! A delay may round to a tick of up to 10 ms, either way, so time is asked of it in whole ticks and
//! in long steps. The transport's clock, if it has one, has the last word.

use inkwire_controller::Wait;

use super::{DelayNs, Display, Transport, flavour, runner::Outcome};
use crate::{Error, Phase, state::Controller};

const TICK_MS: u32 = 10;
/// Short enough for a delay to feed a watchdog.
const LONGEST_STEP_MS: u32 = 100;
/// The time between two nudges.
pub(super) const NUDGE_MS: u32 = 60;

struct Stopwatch {
    started_ms: Option<u32>,
    /// What has been asked of the delay.
    counted_ms: u32,
}

#[flavour(AFIT)]
impl<T: Transport, D: DelayNs> Display<'_, T, D> {
    pub(super) fn busy_level(&self) -> bool {
        self.panel.family().busy_is_high()
    }

    pub(super) async fn pause(&mut self, ms: u32) -> Outcome<T> {
        let mut watch = self.start_watch().await?;
        self.pause_until(&mut watch, ms).await;
        Ok(())
    }

    pub(super) async fn wait(&mut self, wait: &Wait) -> Outcome<T> {
        if wait.phase == Phase::Refresh {
            self.state.controller = Controller::Refreshing;
        }
        let mut watch = self.start_watch().await?;
        if self.transport.has_busy() {
            if watch.started_ms.is_none() {
                // Samples say nothing of the time between them, so the shortest time passes first.
                self.pause_until(&mut watch, wait.least_ms).await;
            }
            let rose = self.wait_for_rise(wait).await?;
            self.wait_for_idle(wait, &mut watch).await?;
            let too_short = match watch.started_ms {
                Some(_) => ended_early(wait, rose, self.elapsed_ms(&watch)),
                None => wait.least_ms > 0 && !rose,
            };
            if too_short {
                return Err(Error::Interrupted);
            }
        } else {
            self.pause_until(&mut watch, wait.worst_ms).await;
        }
        self.state.controller = Controller::Unknown;
        Ok(())
    }

    /// Gives BUSY its time to become active, and tells whether it did.
    ///
    /// A short pulse is easily missed, and that is no error. A refresh is never that short, so if
    /// nothing in the whole job has been seen by then, nothing is listening.
    pub(super) async fn wait_for_rise(&mut self, wait: &Wait) -> Outcome<T, bool> {
        let (active, ms) = (self.busy_level(), wait.rise_ms.into());
        let rose = ms > 0 && self.transport.wait_for_busy(active, ms, &mut self.delay).await?;
        self.state.responded |= rose;
        if wait.phase == Phase::Refresh && !self.state.responded {
            return Err(Error::NoResponse(wait.phase));
        }
        Ok(rose)
    }

    async fn wait_for_idle(&mut self, wait: &Wait, watch: &mut Stopwatch) -> Outcome<T> {
        let idle = !self.busy_level();
        if wait.nudge.is_none() {
            // A transport can sleep through all of this, if it knows how.
            let healthy_ms = wait.worst_ms.saturating_sub(watch.counted_ms);
            if self.transport.wait_for_busy(idle, healthy_ms, &mut self.delay).await? {
                return Ok(());
            }
            watch.counted_ms = wait.worst_ms.max(watch.counted_ms);
        }
        let (mut step_ms, mut next_nudge_ms) = (TICK_MS, 0);
        while self.transport.busy_is_high()? != idle {
            let elapsed_ms = self.elapsed_ms(watch);
            if elapsed_ms >= wait.timeout_ms {
                return Err(Error::Timeout(wait.phase));
            }
            if let Some(opcode) = wait.nudge.filter(|_| elapsed_ms >= next_nudge_ms) {
                self.write_command(opcode).await?;
                next_nudge_ms = elapsed_ms.saturating_add(NUDGE_MS);
                continue;
            }
            // The step stays within a fiftieth of the time so far, until the panel is overdue.
            if step_ms < NUDGE_MS && elapsed_ms >= wait.worst_ms.min(50 * (step_ms + TICK_MS)) {
                step_ms += TICK_MS;
            }
            self.sleep_for(watch, step_ms).await;
        }
        Ok(())
    }

    async fn start_watch(&mut self) -> Outcome<T, Stopwatch> {
        self.transport.flush().await?;
        Ok(Stopwatch { started_ms: self.transport.now_ms(), counted_ms: 0 })
    }

    /// A clock that has stopped can make a wait twice as long, and no longer.
    fn elapsed_ms(&mut self, watch: &Stopwatch) -> u32 {
        match watch.started_ms.zip(self.transport.now_ms()) {
            Some((started, now)) => now.wrapping_sub(started).max(watch.counted_ms / 2),
            None => watch.counted_ms,
        }
    }

    async fn pause_until(&mut self, watch: &mut Stopwatch, ms: u32) {
        let mut left_ms = ms;
        while left_ms > 0 {
            let mut step_ms = TICK_MS;
            while step_ms < left_ms.min(LONGEST_STEP_MS) {
                step_ms += TICK_MS;
            }
            self.sleep_for(watch, step_ms).await;
            left_ms = ms.saturating_sub(self.elapsed_ms(watch));
        }
    }

    async fn sleep_for(&mut self, watch: &mut Stopwatch, ms: u32) {
        self.delay.delay_ms(ms).await;
        watch.counted_ms = watch.counted_ms.saturating_add(ms);
    }
}

/// Whether BUSY, found idle after this long, has ended too soon. If it was never seen active, only a
/// host that was held up for well over the shortest time can have missed a whole refresh.
pub(super) fn ended_early(wait: &Wait, rose: bool, elapsed_ms: u32) -> bool {
    let unseen_ms = if rose { 0 } else { wait.least_ms.saturating_add(wait.rise_ms.into()) };
    wait.least_ms > 0 && elapsed_ms < wait.least_ms.saturating_add(unseen_ms)
}
