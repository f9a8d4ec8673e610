//! Runs the cases of `inkwire-rig` on real and on virtual stations.
//!
//! Each station gets a process of its own. That lets a deadline end it, and lets a virtual one link
//! the virtual FT232H in place of libusb.

mod station;
mod summary;
mod supervise;

pub use station::{Order, run_station};
pub use supervise::run_rig;
