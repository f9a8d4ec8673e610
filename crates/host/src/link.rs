use embedded_hal::delay::DelayNs;
use inkwire_transport::{
    Kind, Limits,
    blocking::{Bus, ReadBus, Transport},
};

use crate::{
    Error,
    wires::{self, Outcome},
};

/// An open link to a panel, which is a transport.
pub struct Link {
    wires: Box<dyn wires::Wires>,
}

impl Link {
    pub(crate) fn new(wires: impl wires::Wires + 'static) -> Self {
        Self { wires: Box::new(wires) }
    }
}

impl Bus for Link {
    type Error = Error;

    fn configure(&mut self, limits: Limits) {
        self.wires.configure(limits);
    }

    fn write(&mut self, kind: Kind, bytes: &[u8]) -> Outcome {
        self.wires.write(kind, bytes)
    }

    fn flush(&mut self) -> Outcome {
        self.wires.flush()
    }
}

impl ReadBus for Link {
    fn read(&mut self, command: Option<u8>, skip: usize, reply: &mut [u8]) -> Outcome {
        self.wires.read(command, skip, reply)
    }
}

impl Transport for Link {
    fn has_reset(&self) -> bool {
        self.wires.has_reset()
    }

    fn has_busy(&self) -> bool {
        self.wires.has_busy()
    }

    fn reset(&mut self, low_us: u32, delay: &mut impl DelayNs) -> Outcome {
        self.wires.reset(low_us, delay)
    }

    fn busy_is_high(&mut self) -> Outcome<bool> {
        self.wires.busy_is_high()
    }

    fn wait_for_busy(&mut self, high: bool, ms: u32, delay: &mut impl DelayNs) -> Outcome<bool> {
        self.wires.wait_for_busy(high, ms, delay)
    }
}
