//! Test equipment: a Raspberry Pi with a Waveshare HAT, for an unmodified program.
//!
//! Load it with `LD_PRELOAD`, and name a folder in `INKWIRE_VIRTUAL_PI`. Every path to an SPI device
//! or a GPIO chip then leads into that folder, so no real one can be reached.
//!
//! | In the folder | |
//! |---|---|
//! | `dev/spidevN.M` | An empty file |
//! | `dev/gpiochipN` | Its label. Only a `pinctrl-` chip leads to the panel. |
//! | `bufsiz` | spidev's limit for a message |
//! | `setup.json` | The panel, and how the board differs from the usual: see `Setup` |
//! | `refreshing` | Appears when a refresh starts |
//! | `report.json`, `glass.png` | Appear when the program ends |
//!
//! A device whose file has no permissions is refused, also to root.
#![cfg(all(target_os = "linux", target_env = "gnu"))]

mod board;
mod gpio;
mod interpose;
mod spi;

use std::path::PathBuf;

/// A request's result, or its `errno`.
type Answer = Result<(), i32>;

fn folder() -> PathBuf {
    std::env::var_os("INKWIRE_VIRTUAL_PI").expect("a folder in INKWIRE_VIRTUAL_PI").into()
}
