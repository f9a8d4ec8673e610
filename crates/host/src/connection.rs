use std::{
    rc::Rc,
    time::{Duration, Instant},
};

use inkwire_sim::{VirtualPanel, protocol::Family, trace::Trace};
use inkwire_transport::{self as transport, Activity};

use crate::{Clock, Description, Error, Link, Via, clock::Time, via, wires::Opened};

/// A description with a clock and a trace, which carry on from one opening of its link to the next.
#[derive(Debug)]
pub struct Connection {
    description: Description,
    clock: Clock,
    traced: Option<Family>,
}

impl Connection {
    /// Nothing is opened yet.
    pub fn new(description: Description) -> Self {
        let time = match &description.via {
            Via::Virtual(panel) => Time::Virtual(panel.clone()),
            _ => Time::RealSince(Instant::now()),
        };
        let clock = Clock { time, recorder: None, cancel: description.cancel };
        Self { description, clock, traced: None }
    }

    /// Records what goes over the wire. The family tells which level of BUSY is idle.
    pub fn with_trace(mut self, family: Family) -> Self {
        // A virtual panel decodes its own trace from its pins.
        if !matches!(self.description.via, Via::Virtual(_)) {
            (self.traced, self.clock.recorder) = (Some(family), Some(Rc::default()));
        }
        self
    }

    /// Keeps a virtual panel's time, for a stand-in for the real devices that leads to it.
    pub fn with_time_of(mut self, panel: VirtualPanel) -> Self {
        self.clock.time = Time::Virtual(panel);
        self
    }

    /// Opens the link, with the panel's supply on. Nothing else can open it until it is dropped.
    pub fn open(&self) -> Result<Link, Error> {
        let switches_power = self.description.pins.power.is_some();
        Ok(Link { wires: self.open_wires()?.wires, clock: self.clock(), switches_power })
    }

    fn open_wires(&self) -> Result<Opened, Error> {
        self.description.check()?;
        let tap = self.clock.recorder.clone().zip(self.traced);
        let observe = move |activity: Activity<'_>| {
            if let Some((recorder, family)) = &tap {
                recorder.borrow_mut().note(activity, *family);
            }
        };
        via::backend(&self.description.via)?.open(&self.description, Box::new(observe))
    }

    /// Switches the panel's supply off for a time, while the link is not open. Tells whether it
    /// stayed on all the same, if there is a sense pin.
    pub fn cut_power(&self, time: Duration) -> Result<Option<bool>, transport::Error<Error>> {
        use transport::Error::{Bus, Pin};
        if self.description.pins.power.is_none() {
            return Err(Pin(transport::Line::Power));
        }
        let Opened { mut wires, sense } = self.open_wires().map_err(Bus)?;
        wires.set_power(false)?;
        self.clock.sleep(time);
        let stayed_on = sense.map(|mut sense| sense()).transpose().map_err(Bus);
        wires.set_power(true).and(stayed_on)
    }

    /// Its clock.
    pub fn clock(&self) -> Clock {
        self.clock.clone()
    }

    /// What has gone over the wire since this was last called.
    pub fn take_trace(&self) -> Trace {
        match &self.description.via {
            Via::Virtual(panel) => panel.take_trace(),
            _ => {
                self.clock.recorder.as_ref().map(|shared| shared.take()).unwrap_or_default().trace()
            }
        }
    }
}
