//! The blocking traits.

use embedded_hal::{self as hal, delay::DelayNs, digital::InputPin};
use maybe_async::must_be_sync as flavour;

#[path = "shared/mod.rs"]
mod shared;
pub use shared::{Bus, BusyPin, ReadBus, ResetPin, Transport, sample_until};

use crate::{Error, Line, error::on};

/// Blocking code has no other tasks to let run.
fn give_way() {}

impl<P: InputPin> BusyPin for P {
    fn is_high<E>(&mut self) -> Result<bool, Error<E>> {
        InputPin::is_high(self).map_err(on(Line::Busy))
    }

    fn wait_for<E>(
        &mut self,
        high: bool,
        ms: u32,
        delay: &mut impl DelayNs,
    ) -> Result<bool, Error<E>> {
        sample_until(|| BusyPin::is_high(self), high, ms, delay)
    }
}
