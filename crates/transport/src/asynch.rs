//! The async traits. A BUSY pin needs `Wait`, or goes in [`Polled`].

use core::{
    future::poll_fn,
    pin::pin,
    task::Poll::{Pending, Ready},
};

use embedded_hal::digital::InputPin;
use embedded_hal_async::{self as hal, delay::DelayNs, digital::Wait};
use maybe_async::must_be_async as flavour;

#[path = "shared/mod.rs"]
mod shared;
pub use shared::{Bus, BusyPin, ReadBus, ResetPin, Transport, sample_until};

use crate::{Error, Line, Polled, error::on};

/// Lets other tasks run once.
async fn give_way() {
    let mut given = false;
    poll_fn(|context| {
        if core::mem::replace(&mut given, true) {
            return Ready(());
        }
        context.waker().wake_by_ref();
        Pending
    })
    .await;
}

impl<P: InputPin + Wait> BusyPin for P {
    fn is_high<E>(&mut self) -> Result<bool, Error<E>> {
        InputPin::is_high(self).map_err(on(Line::Busy))
    }

    async fn wait_for<E>(
        &mut self,
        high: bool,
        ms: u32,
        delay: &mut impl DelayNs,
    ) -> Result<bool, Error<E>> {
        let reached = {
            let mut level = pin!(async {
                if high { self.wait_for_high().await } else { self.wait_for_low().await }
            });
            let mut deadline = pin!(delay.delay_ms(ms));
            poll_fn(|context| match level.as_mut().poll(context) {
                Ready(result) => Ready(result.map(|()| true)),
                Pending => deadline.as_mut().poll(context).map(|()| Ok(false)),
            })
            .await
        };
        Ok(reached.map_err(on(Line::Busy))? || BusyPin::is_high(self)? == high)
    }
}

impl<P: InputPin> BusyPin for Polled<P> {
    fn is_high<E>(&mut self) -> Result<bool, Error<E>> {
        self.0.is_high().map_err(on(Line::Busy))
    }

    async fn wait_for<E>(
        &mut self,
        high: bool,
        ms: u32,
        delay: &mut impl DelayNs,
    ) -> Result<bool, Error<E>> {
        sample_until(|| self.is_high(), high, ms, delay).await
    }
}
