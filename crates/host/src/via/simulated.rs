use inkwire_sim::{Interface, VirtualPanel};
use inkwire_transport::{
    BitBang, FourWire, Kind, Limits, OpenDrain, Wiring,
    blocking::{Bus, ReadBus},
};

use super::{Backend, Observer};
use crate::{
    Description, Error, Link, Pins,
    wires::{Outcome, widen},
};

pub(super) struct Simulated<'a>(pub &'a VirtualPanel);

impl Backend for Simulated<'_> {
    fn usual_pins(&self) -> Pins {
        Pins::default()
    }

    fn check(&self, _: &Description) -> Result<(), Error> {
        Ok(())
    }

    fn open(&self, description: &Description, _: Observer) -> Result<Link, Error> {
        let panel = self.0;
        // Until it is told a panel's limits, it keeps to ones that suit every panel.
        let limits = Limits::new(1_000_000, 1_000_000, false);
        let bus = VirtualBus { panel: panel.clone(), description: description.clone(), limits };
        Ok(Link::new(Wiring::new(bus, panel.reset(), panel.busy())))
    }
}

/// A bus that, like a real adapter, changes its clock between writing and reading.
struct VirtualBus {
    panel: VirtualPanel,
    description: Description,
    limits: Limits,
}

impl VirtualBus {
    fn four_wire(&self, limit_hz: u32) -> impl ReadBus<Error = inkwire_sim::Fault> {
        let hz = self.description.clock_hz.min(limit_hz);
        self.configured(FourWire::new(self.panel.spi(hz), self.panel.dc()).with_readback(hz))
    }

    fn three_wire(&self, limit_hz: u32) -> impl ReadBus<Error = std::convert::Infallible> {
        let (panel, hz) = (&self.panel, self.description.clock_hz.min(limit_hz));
        let bus =
            BitBang::three_wire(panel.cs(), panel.sck(), OpenDrain(panel.sda()), panel.delay());
        self.configured(bus.with_clock_level_ns(500_000_000u32.div_ceil(hz) as u16))
    }

    fn configured<B: Bus>(&self, mut bus: B) -> B {
        bus.configure(self.limits);
        bus
    }
}

impl Bus for VirtualBus {
    type Error = Error;

    fn configure(&mut self, limits: Limits) {
        self.limits = limits;
    }

    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Outcome {
        let hz = self.limits.write_hz;
        match self.description.interface {
            Interface::ThreeWire => self.three_wire(hz).write(kind, bytes).map_err(widen),
            _ => self.four_wire(hz).write(kind, bytes).map_err(widen),
        }
    }
}

impl ReadBus for VirtualBus {
    fn read(&mut self, command: Option<u8>, skip: usize, reply: &mut [u8]) -> Outcome {
        let hz = self.limits.read_hz;
        match self.description.interface {
            _ if !self.description.reads => Err(inkwire_transport::Error::WriteOnly),
            Interface::ThreeWire => self.three_wire(hz).read(command, skip, reply).map_err(widen),
            _ => self.four_wire(hz).read(command, skip, reply).map_err(widen),
        }
    }
}
