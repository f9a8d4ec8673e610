use core::ffi::{c_char, c_void};
use std::cell::RefCell;

use embedded_hal::delay::DelayNs;
use inkwire::transport::{
    Error as BusError, Kind,
    blocking::{Bus, ReadBus, Transport},
};
use inkwire_host::{
    self as host, Connection, Description, Via,
    ftdi::{Delay, Error, Pin},
    sim::Interface,
};

use crate::{
    bus::{Driver, inkwire_bus},
    link::{Callbacks, Link, Moved},
    pointer::{self, GrowingOut, answer, borrow, optional},
    result::*,
    wiring::inkwire_wiring,
};

/// An open FT232H.
pub struct inkwire_ft232h(RefCell<host::Link>);

/// For a pin of inkwire_ft232h_options that is not wired.
pub const INKWIRE_FT232H_UNWIRED: u8 = 255;

/// Which FT232H to open, and how. Start from zeros, which are the defaults, and set `size`.
/// Pins 3 to 7 are D3 to D7, and 8 to 15 are C0 to C7.
#[repr(C)]
pub struct inkwire_ft232h_options {
    /// `sizeof(inkwire_ft232h_options)`.
    size: usize,
    /// The serial number. By default, the only adapter.
    serial: *const c_char,
    /// The fastest clock to use: 6 MHz by default. It is lowered to the panel's limits.
    clock_hz: u32,
    /// 9-bit words instead of a D/C pin.
    three_wire: bool,
    /// D2 is not joined to SDA.
    write_only: bool,
    /// By default D3.
    cs: u8,
    /// By default D4.
    dc: u8,
    /// By default D5.
    reset: u8,
    /// By default D6.
    busy: u8,
    /// Zeros.
    reserved: [u8; 6],
}

fn describe(given: *const inkwire_ft232h_options) -> Outcome<Description> {
    let given = pointer::borrow_sized(given)?;
    require(given.reserved == [0; 6], INKWIRE_ERROR_RANGE)?;
    let serial =
        optional(given.serial, pointer::text)?.map(|text| text.to_string_lossy().into_owned());
    let mut link = Description::new(Via::Ft232h { serial });
    link.clock_hz = if given.clock_hz == 0 { link.clock_hz } else { given.clock_hz };
    link.interface = if given.three_wire { Interface::ThreeWire } else { Interface::FourWire };
    link.reads = !given.write_only;
    let host::Pins { cs, dc, reset, busy, .. } = &mut link.pins;
    for (name, number) in [(cs, given.cs), (dc, given.dc), (reset, given.reset), (busy, given.busy)]
    {
        let pin = Pin::ALL.into_iter().find(|&pin| pin as u8 == number);
        match number {
            0 => {}
            INKWIRE_FT232H_UNWIRED => *name = None,
            _ => *name = Some(pin.ok_or(INKWIRE_ERROR_RANGE)?.to_string()),
        }
    }
    Ok(link)
}

fn code(error: host::Error) -> inkwire_result {
    let host::Error::Ft232h(error) = error else { return INKWIRE_ERROR_RANGE };
    match error {
        Error::NoAdapter | Error::UnknownSerial { .. } => INKWIRE_ERROR_NO_ADAPTER,
        Error::SeveralAdapters(_) | Error::BlankSerial => INKWIRE_ERROR_SEVERAL_ADAPTERS,
        Error::Permission => INKWIRE_ERROR_ADAPTER_PERMISSION,
        Error::InUse => INKWIRE_ERROR_ADAPTER_IN_USE,
        Error::Usb(_) | Error::NoReply => INKWIRE_ERROR_ADAPTER_FAILED,
        _ => INKWIRE_ERROR_RANGE,
    }
}

/// Desktop only. Opens an FT232H, and fills in a wiring that leads to it. `options` may be null.
/// `size` is `sizeof *wiring`.
#[unsafe(no_mangle)]
pub extern "C" fn inkwire_ft232h_open(
    options: *const inkwire_ft232h_options,
    handle: *mut *mut inkwire_ft232h,
    wiring: *mut inkwire_wiring,
    size: usize,
) -> inkwire_result {
    answer(handle, || {
        let (given, wiring) = (optional(options, describe)?, GrowingOut::new(wiring, size)?);
        let description = given.unwrap_or_else(|| Description::new(Via::Ft232h { serial: None }));
        let link = Connection::new(description).open().map_err(code)?;
        let (has_reset, has_busy) = (link.has_reset(), link.has_busy());
        let handle = Box::into_raw(Box::new(inkwire_ft232h(link.into())));
        wiring.set(inkwire_wiring {
            delay_us: Some(delay_us),
            set_reset: has_reset.then_some(refuse),
            get_busy: has_busy.then_some(refuse_to_sample),
            ..super::bare_wiring(&BUS, handle.cast())
        });
        Ok(handle)
    })
}

/// Closes an FT232H, or does nothing for null. Its wiring must not be used again.
#[unsafe(no_mangle)]
pub extern "C" fn inkwire_ft232h_close(handle: *mut inkwire_ft232h) {
    pointer::reclaim(handle);
}

extern "C" fn delay_us(_: *mut c_void, us: u32) {
    Delay::new().delay_us(us);
}

// These two only tell the display that the wires exist. The bus works them, as the adapter has to
// time the reset pulse itself.
extern "C" fn refuse(_: *mut c_void, _: bool) -> i32 {
    -1
}

extern "C" fn refuse_to_sample(_: *mut c_void) -> i32 {
    -1
}

static BUS: inkwire_bus = inkwire_bus::new(&OnAdapter);

struct OnAdapter;

fn with<T>(
    link: &Link,
    work: impl FnOnce(&mut host::Link) -> Result<T, BusError<host::Error>>,
) -> Moved<T> {
    let fault = |code: inkwire_result| BusError::Bus(Fault(code as u8));
    let handle = borrow(link.wiring.user.cast::<inkwire_ft232h>()).map_err(fault)?;
    let mut adapter = handle.0.try_borrow_mut().map_err(|_| fault(INKWIRE_ERROR_REENTERED))?;
    adapter.configure(link.limits);
    work(&mut adapter).map_err(|error| match error {
        BusError::Bus(error) => fault(code(error)),
        BusError::WriteOnly => BusError::WriteOnly,
        _ => fault(INKWIRE_ERROR_RANGE),
    })
}

impl Driver for OnAdapter {
    fn accepts(&self, wiring: &Callbacks) -> bool {
        !wiring.user.is_null()
    }

    fn write(&self, link: &Link, kind: Kind, bytes: &[u8]) -> Moved {
        with(link, |adapter| adapter.write(kind, bytes))
    }

    fn read(
        &self,
        link: &Link,
        command: Option<u8>,
        skip: usize,
        reply: &mut [u8],
    ) -> Option<Moved> {
        Some(with(link, |adapter| adapter.read(command, skip, reply)))
    }

    fn flush(&self, link: &Link) -> Moved {
        with(link, Bus::flush)
    }

    fn reset(&self, link: &Link, low_us: u32) -> Moved {
        with(link, |adapter| adapter.reset(low_us, &mut link.delay()))
    }

    fn busy_is_high(&self, link: &Link) -> Moved<bool> {
        with(link, Transport::busy_is_high)
    }
}
