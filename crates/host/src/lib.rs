#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod clock;
mod connection;
mod description;
mod error;
mod link;
mod pins;
mod via;
mod wires;

pub use clock::Clock;
pub use connection::Connection;
pub use description::{Description, Via};
pub use error::Error;
#[cfg(feature = "ft232h")]
pub use inkwire_ftdi as ftdi;
#[cfg(all(feature = "spi", target_os = "linux"))]
pub use inkwire_linux as linux;
pub use inkwire_sim as sim;
pub use inkwire_transport as transport;
pub use link::Link;
pub use pins::Pins;
