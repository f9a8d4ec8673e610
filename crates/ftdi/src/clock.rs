use std::time::{Duration, Instant};

use embedded_hal::delay::DelayNs;

/// The time since the adapter was opened. A delay is taken at its word if it returns sooner, as a
/// simulator's does.
#[derive(Clone, Copy, Debug)]
pub(crate) struct Clock {
    opened: Instant,
    ahead: Duration,
}

impl Clock {
    pub(crate) fn start() -> Self {
        Self { opened: Instant::now(), ahead: Duration::ZERO }
    }

    pub(crate) fn now(&self) -> Duration {
        self.opened.elapsed() + self.ahead
    }
}

/// A delay that a clock keeps up with.
pub(crate) struct Timed<'a, D>(pub Clock, pub &'a mut D);

impl<D: DelayNs> DelayNs for Timed<'_, D> {
    fn delay_ns(&mut self, ns: u32) {
        let Self(clock, delay) = self;
        let end = clock.now() + Duration::from_nanos(ns.into());
        delay.delay_ns(ns);
        clock.ahead += end.saturating_sub(clock.now());
    }
}
