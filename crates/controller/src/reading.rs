use core::fmt;

use inkwire_protocol::{Chip, Error, Family, Millivolts, Temperature};

use crate::{
    Job, Panel, Step,
    script::{AnyChip, Script, Search},
    ssd16xx, uc81xx,
};

/// Something that a controller can tell.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Reading {
    /// Its status byte.
    Status,
    /// The temperature at its sensor.
    Temperature,
    /// Whether its supply is below 2.5 V.
    SupplyLow,
    /// Its chip id.
    ChipId,
    /// The version of the waveforms in its OTP.
    WaveformId,
    /// The ten bytes that the module's maker put in its OTP.
    UserId,
    /// VCOM, measured over five seconds.
    Vcom,
    /// Its black-and-white plane.
    Ram,
    /// Its other plane.
    SecondRam,
    /// The contents of its OTP.
    Otp,
    /// Whether the glass is whole.
    GlassIntact,
    /// Whether it has received both planes whole.
    DataComplete,
    /// The register of an LM75 on its I²C pins.
    ExternalSensor,
}

impl fmt::Display for Reading {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.pad(match self {
            Self::Status => "status",
            Self::Temperature => "temperature",
            Self::SupplyLow => "supply level",
            Self::ChipId => "chip id",
            Self::WaveformId => "waveform id",
            Self::UserId => "user id",
            Self::Vcom => "VCOM",
            Self::Ram | Self::SecondRam => "RAM",
            Self::Otp => "OTP contents",
            Self::GlassIntact => "glass check",
            Self::DataComplete => "data flag",
            Self::ExternalSensor => "external sensor's register",
        })
    }
}

/// A reply in terms common to the families.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Answer {
    /// For the temperature.
    Temperature(Temperature),
    /// For VCOM.
    Voltage(Millivolts),
    /// For the supply level, the glass check and the data flag.
    Flag(bool),
    /// For the status, the chip and waveform ids, and the external sensor's register.
    Number(u32),
}

impl Reading {
    /// The length of the reply, or `None` if this chip cannot tell. For memory it is the most
    /// that can be read.
    pub const fn reply_len(self, chip: Chip) -> Option<usize> {
        match chip.family() {
            Family::Ssd16xx => ssd16xx::read::reply_len(chip, self),
            Family::Uc81xx => uc81xx::read::reply_len(chip, self),
            _ => None,
        }
    }

    /// What a reply means. The user id and memory are plain bytes, and have no answer.
    ///
    /// A status that an idle chip cannot have, as a line that nothing drives gives, is an error.
    pub fn decode(self, chip: Chip, reply: &[u8]) -> Result<Answer, Error> {
        match chip.family() {
            Family::Ssd16xx => ssd16xx::read::decode(chip, self, reply),
            _ => uc81xx::read::decode(chip, self, reply),
        }
    }
}

impl Panel {
    /// Whether its controller can tell this.
    pub const fn can_read(&self, reading: Reading) -> bool {
        reading.reply_len(self.chip()).is_some()
    }

    /// The steps of a reading, from the job's start and with its settings. One is a
    /// [`Step::Read`], and the high voltage is off after the last.
    // Apart from `steps`, so that firmware that never reads holds none of this.
    pub fn reading_steps(
        &self,
        job: Job,
        reading: Reading,
    ) -> impl Iterator<Item = Result<Step, Error>> {
        (0..usize::MAX).map_while(move |index| {
            Search::find(index, self, &job, |search| match self.family() {
                _ if !self.can_read(reading) => search.fail(Error::NotOnChip),
                Family::Ssd16xx => {
                    ssd16xx::read::script(&mut Script::<AnyChip>::new(search), reading)
                }
                _ => uc81xx::read::script(&mut Script::<AnyChip>::new(search), reading),
            })
        })
    }
}
