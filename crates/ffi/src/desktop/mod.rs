//! What only a host's library has: wirings that lead to a virtual panel or to an FT232H.

mod ft232h;
mod ft232h_options;
mod virtual_panel;
mod virtual_wires;

use core::ffi::c_void;

use crate::{bus::inkwire_bus, wiring::inkwire_wiring};

/// A wiring with no callbacks.
fn bare_wiring(bus: *const inkwire_bus, user: *mut c_void) -> inkwire_wiring {
    inkwire_wiring { bus, user, ..inkwire_wiring::NONE }
}
