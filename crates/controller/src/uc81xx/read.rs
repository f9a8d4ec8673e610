use inkwire_protocol::{
    Chip, Error, Field,
    uc81xx::{self, Command::*, Reply},
};

use super::{ask_for_nudges, power_off, registers};
use crate::{
    Answer, Mode, Phase, Reading, Step,
    script::{Known, Script},
};

const VCOM_SECONDS: u8 = 5;

pub(crate) const fn reply_len(chip: Chip, reading: Reading) -> Option<usize> {
    let (commands, dialect) = (&chip.record().commands, chip.record().uc81xx());
    let (opcode, len) = match reading {
        Reading::Status | Reading::DataComplete => (0x71, 1),
        Reading::SupplyLow => (0x51, 1),
        Reading::Temperature => (0x40, dialect.temperature_len as usize),
        Reading::ExternalSensor => (0x43, 2),
        Reading::GlassIntact => (0x44, 1),
        Reading::WaveformId => (0x70, dialect.revision.0 as usize),
        Reading::Vcom => (0x81, 1),
        Reading::Otp => (0xA2, dialect.otp.0 as usize),
        Reading::ChipId | Reading::UserId | Reading::Ram | Reading::SecondRam => return None,
    };
    if commands.has(opcode) { Some(len) } else { None }
}

fn command(reading: Reading) -> uc81xx::Command<'static> {
    match reading {
        Reading::Temperature => ReadTemperature,
        Reading::SupplyLow => ReadSupplyLow,
        Reading::WaveformId => ReadRevision,
        Reading::Vcom => ReadVcom,
        Reading::Otp => ReadOtp,
        Reading::GlassIntact => ReadGlassCheck,
        Reading::ExternalSensor => ReadSensor,
        // Command 11 tells whether the data is complete too, but then starts a refresh.
        _ => ReadStatus,
    }
}

pub(crate) fn script(script: &mut Script<'_, '_, impl Known>, reading: Reading) {
    ask_for_nudges(script);
    script.wake();
    if script.is_powered() {
        power_off(script);
    }
    match reading {
        Reading::Temperature
        | Reading::SupplyLow
        | Reading::GlassIntact
        | Reading::ExternalSensor => {
            registers::release_temperature(script);
            registers::select_sensor(script);
            script.send(PowerOnMeasure);
            script.wait(Phase::PowerOn);
            registers::select_sensor_if_powered(script);
            // The chip measures on this command and answers once it is idle, so no nudge may come between.
            script.nudge = None;
            script.send(command(reading));
            script.wait(Phase::Measure);
            script.push(|_| Step::Read { command: None, skip: 0 });
            ask_for_nudges(script);
            power_off(script);
        }
        Reading::Vcom => {
            if let Some(refresh) = script.refresh(Mode::Full) {
                registers::configure(script, &refresh, true);
            }
            let how = uc81xx::MeasureVcom {
                seconds: VCOM_SECONDS,
                all_gates_on: false,
                sources_at_accent: false,
                analog: false,
                start: true,
            };
            script.send(MeasureVcom(how));
            script.wait_for_measurement(VCOM_SECONDS);
            script.read(command(reading), 0);
            power_off(script);
        }
        Reading::Otp => script.read(command(reading), script.record().uc81xx().otp.1),
        _ => script.read(command(reading), 0),
    }
}

pub(crate) fn decode(chip: Chip, reading: Reading, bytes: &[u8]) -> Result<Answer, Error> {
    Ok(match (Reply::parse(chip, command(reading).emit(chip)?.opcode(), bytes)?, bytes) {
        (Reply::Status(status), _) if status.busy => return Err(Error::OutOfRange(Field::Option)),
        (Reply::Status(status), _) if reading == Reading::DataComplete => {
            Answer::Flag(status.data_complete)
        }
        (Reply::Status(_), &[byte]) | (Reply::Revision(byte), _) => Answer::Number(byte.into()),
        (Reply::Sensor(register), _) => Answer::Number(u16::from_be_bytes(register).into()),
        (Reply::Temperature(temperature), _) => Answer::Temperature(temperature),
        (Reply::SupplyLow(flag) | Reply::GlassIntact(flag), _) => Answer::Flag(flag),
        (Reply::Vcom(level), _) => Answer::Voltage(level),
        _ => return Err(Error::NotOnChip),
    })
}
