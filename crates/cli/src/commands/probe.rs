use anyhow::{Result, ensure};
use inkwire::{Error, Reading};
use inkwire_host::Clock;

use crate::{
    arguments::Target,
    clock::interrupts,
    connect::{self, Driver, Work, explain},
    say,
};

const READINGS: [Reading; 10] = [
    Reading::Temperature,
    Reading::Status,
    Reading::SupplyLow,
    Reading::ChipId,
    Reading::WaveformId,
    Reading::UserId,
    Reading::Vcom,
    Reading::GlassIntact,
    Reading::Ram,
    Reading::Otp,
];

struct Probe;

pub fn probe(target: &Target) -> Result<()> {
    connect::run(target, target.panel.find()?, &[], &Probe)
}

impl Work for Probe {
    fn run(&self, display: &mut Driver<'_>, _: &Clock) -> Result<()> {
        for reading in READINGS {
            let value = match read(display, reading) {
                Err(Error::UnsupportedReading(_)) => {
                    format!("not on the {}", display.panel().chip())
                }
                value => value.map_err(explain)?,
            };
            say(format_args!("{reading:<14}{value}"));
            ensure!(interrupts() == 0, "interrupted; the panel is powered off");
        }
        Ok(())
    }
}

fn read(display: &mut Driver<'_>, reading: Reading) -> Result<String, Error<inkwire_host::Error>> {
    let hex =
        |bytes: &[u8]| bytes.iter().map(|byte| format!("{byte:02x}")).collect::<Vec<_>>().join(" ");
    let mut start = [0; 16];
    Ok(match reading {
        Reading::Temperature => display.read_temperature()?.to_string(),
        Reading::Status => hex(&[display.read_status()?]),
        Reading::SupplyLow => {
            if display.read_supply_low()? { "below 2.5 V" } else { "good" }.to_owned()
        }
        Reading::ChipId => display.read_chip_id()?.to_string(),
        Reading::WaveformId => hex(&display.read_waveform_id()?.to_be_bytes()),
        Reading::UserId => hex(&display.read_user_id()?),
        Reading::Vcom => display.read_vcom()?.to_string(),
        Reading::GlassIntact => {
            if display.read_glass_intact()? { "intact" } else { "broken" }.to_owned()
        }
        Reading::Ram => display.read_ram(0, &mut start).map(|()| hex(&start) + " ...")?,
        _ => display.read_otp(0, &mut start).map(|()| hex(&start) + " ...")?,
    })
}
