#![doc = include_str!("../README.md")]
#![forbid(unsafe_code)]

mod bench;
mod cases;
mod checks;
mod family;
mod file;
mod fixture;
mod lock;
mod outcome;
mod report;
mod station;
mod tables;
mod wires;

pub use bench::Bench;
pub use cases::{CASES, Case};
pub use file::read_rig;
pub use inkwire::panels;
pub use inkwire_host as host;
pub use outcome::{Outcome, Verdict};
pub use report::junit;
pub use station::{Fault, Station, Virtual};
