use inkwire_sim::{Interface, VirtualPanel};

use crate::{Error, Pins, via};

/// The way to a panel.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub enum Via {
    /// Straight to a virtual panel, which has every wire.
    Virtual(VirtualPanel),
    /// Through an FT232H, whose pins are `D3` to `D7` and `C0` to `C7`.
    Ft232h {
        /// Its serial number. Without one, the only adapter.
        serial: Option<String>,
    },
}

/// The way to a panel, and how it is wired. Start from [`new`](Self::new) and change fields.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Description {
    /// The way.
    pub via: Via,
    /// How the panel's BS pin is strapped: 4-wire by default.
    pub interface: Interface,
    /// The fastest clock to use, 6 MHz by default. It is lowered to the panel's limits.
    pub clock_hz: u32,
    /// Whether SDA can be read, as it can by default.
    pub reads: bool,
    /// The pins.
    pub pins: Pins,
}

impl Description {
    /// The slowest clock that may be asked for.
    pub const SLOWEST_HZ: u32 = 10_000;

    /// The usual wiring for this way.
    pub fn new(via: Via) -> Self {
        let pins = via::backend(&via).map(|backend| backend.usual_pins()).unwrap_or_default();
        Self { via, interface: Interface::FourWire, clock_hz: 6_000_000, reads: true, pins }
    }

    /// Whether it makes sense, as far as can be told without opening anything.
    pub fn check(&self) -> Result<(), Error> {
        if self.clock_hz < Self::SLOWEST_HZ {
            return Err(Error::Unavailable("the clock has to be at least 10000 Hz"));
        }
        self.pins.check_distinct()?;
        via::backend(&self.via)?.check(self)
    }
}
