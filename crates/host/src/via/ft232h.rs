use embedded_hal::digital::{InputPin, OutputPin};
use inkwire_ftdi::{Ft232h, Options, Pin};
use inkwire_sim::Interface;
use inkwire_transport::Tap;

use super::{Backend, Observer};
use crate::{Description, Error, Link, Pins};

/// The adapter with this serial number.
pub(super) struct Adapter<'a>(pub &'a Option<String>);

fn parse(name: &Option<String>) -> Result<Option<Pin>, Error> {
    Ok(name.as_deref().map(str::parse).transpose()?)
}

impl Adapter<'_> {
    fn options(&self, description: &Description) -> Result<Options, Error> {
        let (mut options, pins) = (Options::default(), &description.pins);
        options.serial.clone_from(self.0);
        (options.clock_hz, options.reads) = (description.clock_hz, description.reads);
        if description.interface == Interface::ThreeWire {
            options.interface = inkwire_ftdi::Interface::ThreeWire;
        }
        options.cs = parse(&pins.cs)?.ok_or(Error::Unavailable("chip select needs a pin"))?;
        (options.dc, options.reset) = (parse(&pins.dc)?, parse(&pins.reset)?);
        options.busy = parse(&pins.busy)?;
        Ok(options)
    }
}

impl Backend for Adapter<'_> {
    fn usual_pins(&self) -> Pins {
        let Options { cs, dc, reset, busy, .. } = Options::default();
        let [cs, dc, reset, busy] =
            [Some(cs), dc, reset, busy].map(|pin| pin.as_ref().map(Pin::to_string));
        Pins { cs, dc, reset, busy, ..Pins::default() }
    }

    fn check(&self, description: &Description) -> Result<(), Error> {
        parse(&description.pins.power).and(parse(&description.pins.sense))?;
        Ok(self.options(description)?.check()?)
    }

    fn open(&self, description: &Description, observe: Observer) -> Result<Link, Error> {
        let mut adapter = Ft232h::open(&self.options(description)?)?;
        parse(&description.pins.power)?.map(|pin| adapter.output(pin, true)).transpose()?;
        Ok(Link::new(Tap::new(adapter, observe)))
    }

    fn cut_power(
        &self,
        description: &Description,
        pause: &dyn Fn(),
    ) -> Result<Option<bool>, Error> {
        let (mut adapter, pins) = (Ft232h::open(&self.options(description)?)?, &description.pins);
        let mut power = adapter.output(parse(&pins.power)?.ok_or(super::NO_SWITCH)?, true)?;
        let sense = parse(&pins.sense)?.map(|pin| adapter.input(pin)).transpose()?;
        Ok(adapter.with_wires_low(|| {
            power.set_low()?;
            pause();
            let stayed_on = sense.map(|mut sense| sense.is_high()).transpose();
            power.set_high().and(stayed_on)
        })??)
    }
}
