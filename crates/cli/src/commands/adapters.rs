use anyhow::Result;
use inkwire_host::ftdi::{self, Error};

use crate::{say, warn};

pub fn adapters() -> Result<()> {
    let adapters = ftdi::adapters()?;
    for adapter in &adapters {
        say(format_args!(
            "{adapter:<20} FT232H on bus {}, address {}",
            adapter.bus, adapter.address
        ));
    }
    if adapters.is_empty() {
        warn(Error::NoAdapter);
    } else if adapters.iter().any(|adapter| !adapter.permitted) {
        warn(Error::Permission);
    }
    Ok(())
}
