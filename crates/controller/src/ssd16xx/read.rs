use inkwire_protocol::{
    Chip, Error, Field, Millivolts,
    ssd16xx::{Command::*, Ram, Reply},
};

use super::{
    CLOCKED, LOAD_OTP, SUPPLIES_ON, planes::select_window, power_off, registers::select_sensor, run,
};
use crate::{
    Answer, Phase, Reading,
    script::{Known, Script},
};

const VCOM_SECONDS: u8 = 5;

pub(crate) const fn reply_len(chip: Chip, reading: Reading) -> Option<usize> {
    let (record, (sources, gates)) = (chip.record(), chip.ram_size());
    // The opcode is the one that a chip lacks if it cannot tell.
    let (opcode, len) = match reading {
        Reading::Status | Reading::ChipId => (0x2F, 1),
        Reading::SupplyLow => (0x15, 1),
        Reading::Temperature => (0x18, if record.ssd16xx().whole_degrees { 1 } else { 2 }),
        Reading::UserId => (0x2E, 10),
        Reading::WaveformId | Reading::Vcom => (0x2D, 11),
        Reading::Ram | Reading::SecondRam => {
            (0x27, (sources as usize / 8).saturating_mul(gates as usize))
        }
        Reading::Otp | Reading::GlassIntact | Reading::DataComplete | Reading::ExternalSensor => {
            return None;
        }
    };
    if record.commands.has(opcode) { Some(len) } else { None }
}

pub(crate) fn script(script: &mut Script<'_, '_, impl Known>, reading: Reading) {
    script.wake();
    if script.is_powered() {
        power_off(script);
    }
    let needs_supplies = matches!(reading, Reading::SupplyLow | Reading::Vcom);
    if needs_supplies {
        run(script, SUPPLIES_ON);
        script.wait(Phase::PowerOn);
    }
    match reading {
        Reading::Temperature => {
            select_sensor(script);
            run(script, CLOCKED.and(LOAD_OTP));
            script.wait(Phase::Measure);
            script.read(ReadTemperature, 0);
        }
        Reading::SupplyLow => {
            script.send(DetectSupply(Millivolts(2500)));
            script.wait(Phase::Measure);
            script.read(ReadStatus, 0);
        }
        Reading::Vcom => {
            script.send(VcomSenseDuration { seconds: VCOM_SECONDS });
            script.send(SenseVcom);
            script.wait_for_measurement(VCOM_SECONDS);
            script.read(ReadDisplayOptions, 0);
        }
        Reading::Ram | Reading::SecondRam => {
            let ram = if reading == Reading::Ram { Ram::BlackWhite } else { Ram::Red };
            script.send(ReadRamOption(ram));
            select_window(script, &script.panel.whole_window());
            script.read(ReadRam, 1);
        }
        Reading::WaveformId => script.read(ReadDisplayOptions, 0),
        Reading::UserId => script.read(ReadUserId, 0),
        _ => script.read(ReadStatus, 0),
    }
    if needs_supplies {
        power_off(script);
    }
}

pub(crate) fn decode(chip: Chip, reading: Reading, bytes: &[u8]) -> Result<Answer, Error> {
    let command = match reading {
        Reading::Temperature => ReadTemperature.emit(chip),
        Reading::WaveformId | Reading::Vcom => ReadDisplayOptions.emit(chip),
        _ => ReadStatus.emit(chip),
    };
    Ok(match (reading, Reply::parse(chip, command?.opcode(), bytes)?, bytes) {
        (_, Reply::Status(status), _) if status.busy || status.chip_id == 0 => {
            return Err(Error::OutOfRange(Field::Option));
        }
        (Reading::Status, _, &[byte]) => Answer::Number(byte.into()),
        (Reading::ChipId, Reply::Status(status), _) => Answer::Number(status.chip_id.into()),
        (Reading::SupplyLow, Reply::Status(status), _) => Answer::Flag(status.supply_low),
        (_, Reply::Temperature(temperature), _) => Answer::Temperature(temperature),
        (Reading::WaveformId, Reply::DisplayOptions(options, _), _) => {
            Answer::Number(options.waveform_id)
        }
        (_, Reply::DisplayOptions(_, vcom), _) => {
            Answer::Voltage(vcom.ok_or(Error::OutOfRange(Field::Vcom))?)
        }
        _ => return Err(Error::NotOnChip),
    })
}
