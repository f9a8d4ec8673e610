use std::time::Duration;

use inkwire::Panel;
use inkwire_host::{Description, Via};
use serde::Deserialize;

/// A link with a panel.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Station {
    /// Its name in the report.
    pub name: String,
    /// The panel that it is said to have.
    pub panel: Panel,
    /// The way to it. Reset and BUSY have to be wired, as they are what the cases judge by.
    pub link: Description,
    /// Replaces each case's own deadline.
    pub deadline: Option<Duration>,
    /// Present if a rig file asks for a stand-in in place of the real devices.
    pub simulated: Option<Virtual>,
}

impl Station {
    /// A station with the cases' own deadlines.
    pub fn new(name: &str, panel: Panel, link: Description) -> Self {
        Self { name: name.to_owned(), panel, link, deadline: None, simulated: None }
    }

    /// Whether it has no real panel.
    pub fn is_virtual(&self) -> bool {
        self.simulated.is_some() || matches!(self.link.via, Via::Virtual(_))
    }

    pub(crate) fn min_interval(&self) -> Duration {
        Duration::from_secs(self.panel.care_limits().min_interval_s.into())
    }
}

/// What a virtual station is really like.
#[derive(Clone, Copy, Debug)]
#[non_exhaustive]
pub struct Virtual {
    /// The panel on its cable.
    pub panel: &'static Panel,
    /// What is wrong with it.
    pub fault: Option<Fault>,
}

/// Something that the rig has to notice.
#[derive(Clone, Copy, Debug, Deserialize, PartialEq, Eq)]
#[serde(rename_all = "kebab-case")]
#[non_exhaustive]
pub enum Fault {
    /// BUSY is always active.
    StuckBusy,
    /// SDA is always high.
    BrokenData,
    /// The glass shows left and right exchanged.
    MirroredGlass,
    /// The power switch stays on.
    StuckSwitch,
    /// The adapter is not plugged in.
    MissingAdapter,
    /// The adapter never answers.
    SilentAdapter,
}
