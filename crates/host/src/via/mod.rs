//! One module for each way to a panel.

#[cfg(feature = "ft232h")]
mod ft232h;
mod simulated;

use inkwire_transport::Activity;

use crate::{Description, Error, Link, Pins, Via};

const NO_SWITCH: Error = Error::Unavailable("there is no power pin");

pub(crate) type Observer = Box<dyn FnMut(Activity<'_>)>;

pub(crate) trait Backend {
    fn usual_pins(&self) -> Pins;
    fn check(&self, description: &Description) -> Result<(), Error>;
    fn open(&self, description: &Description, observe: Observer) -> Result<Link, Error>;
    fn cut_power(&self, _: &Description, _pause: &dyn Fn()) -> Result<Option<bool>, Error> {
        Err(NO_SWITCH)
    }
}

pub(crate) fn backend(via: &Via) -> Result<Box<dyn Backend + '_>, Error> {
    match via {
        Via::Virtual(panel) => Ok(Box::new(simulated::Simulated(panel))),
        #[cfg(feature = "ft232h")]
        Via::Ft232h { serial } => Ok(Box::new(ft232h::Adapter(serial))),
        #[cfg(not(feature = "ft232h"))]
        Via::Ft232h { .. } => Err(Error::Unavailable("this build is without the feature ft232h")),
    }
}
