//! Literal values from the SSD1680 and SSD1681 panel datasheets.

use inkwire_protocol::{Chip::*, Millivolts as Mv, ssd16xx::*, *};

#[track_caller]
fn pin(command: Command, bytes: &[u8]) {
    assert_eq!(command.emit(Ssd1680).unwrap().bytes().collect::<Vec<_>>(), bytes);
    assert_eq!(Command::parse(Ssd1680, bytes[0], &bytes[1..]), Ok(command));
}

#[test]
fn temperatures_follow_the_12_bit_table() {
    let table = [
        (2032, 0x7F0),
        (2030, 0x7EE),
        (2018, 0x7E2),
        (2000, 0x7D0),
        (400, 0x190),
        (2, 0x002),
        (0, 0x000),
        (-2, 0xFFE),
        (-400, 0xE70),
        (-878, 0xC92),
        (-880, 0xC90u16),
    ];
    for (sixteenths, code) in table {
        let temperature = Temperature::from_sixteenths(sixteenths).unwrap();
        let [high, low] = (code << 4).to_be_bytes();
        pin(Command::WriteTemperature(temperature), &[0x1A, high, low]);
        assert_eq!(Reply::parse(Ssd1681, 0x1B, &[high, low]), Ok(Reply::Temperature(temperature)));
    }
    assert_eq!(Temperature::from_sixteenths(-878).unwrap().to_string(), "-54.8 °C");
    assert!(Temperature::from_sixteenths(2048).is_err());
}

#[test]
fn voltages_follow_the_tables() {
    for (level, code) in [(10_000, 0x03), (12_500, 0x08), (15_000, 0x0D), (20_000, 0x17)] {
        pin(Command::GateVoltage(Mv(level)), &[0x03, code]);
    }
    for (level, code) in [(-200, 0x08), (-1000, 0x28), (-1700, 0x44), (-3000, 0x78)] {
        pin(Command::WriteVcom(Mv(level)), &[0x2C, code]);
    }
    let sources = |black, accent, white| {
        let (black, accent, white) = (Mv(black), Some(Mv(accent)), Mv(white));
        Command::SourceVoltages(SourceVoltages { black, accent, white })
    };
    pin(sources(15_000, 5000, -15_000), &[0x04, 0x41, 0xA8, 0x32]);
    pin(sources(17_000, 2400, -5000), &[0x04, 0x4B, 0x8E, 0x0A]);
    pin(sources(9000, 8800, -17_000), &[0x04, 0x23, 0xCE, 0x3A]);
    pin(sources(10_600, 6300, -9500), &[0x04, 0x2B, 0xB5, 0x1C]);
    pin(Command::DetectSupply(Mv(2300)), &[0x15, 4]);

    let refused = [
        Command::GateVoltage(Mv(20_500)),
        Command::GateVoltage(Mv(10_250)),
        sources(8900, 2400, -5000),
        sources(9000, 9200, -5000),
        sources(9000, 2400, 5000),
    ];
    for command in refused {
        assert_eq!(command.emit(Ssd1680), Err(Error::OutOfRange(Field::Voltage)), "{command:?}");
    }
}

#[test]
fn reset_defaults_mean_what_the_table_says() {
    let phase =
        |strength, off_tenths, duration_ms| BoosterPhase { strength, off_tenths, duration_ms };
    let booster = [phase(1, 84, 40), phase(2, 98, 40), phase(2, 39, 10)];
    pin(Command::BoosterSoftStart(booster), &[0x0C, 0x8B, 0x9C, 0x96, 0x0F]);
    let output =
        Command::DriverOutput { gates: 296, odd_first: false, split: false, reverse: false };
    pin(output, &[0x01, 0x27, 0x01, 0x00]);
    pin(Command::RamX { start: 0, end: 0x15 }, &[0x44, 0x00, 0x15]);
    pin(Command::RamY { start: 0, end: 295 }, &[0x45, 0, 0, 0x27, 0x01]);
    pin(Command::TemperatureSensor(Sensor::External), &[0x18, 0x48]);
    pin(Command::VcomSenseDuration { seconds: 10 }, &[0x29, 0x49]);
    pin(Command::BorderWaveform(BorderWaveform::Floating), &[0x3C, 0xC0]);
    pin(Command::BorderWaveform(BorderWaveform::Row { row: 1, vcom_at_red: false }), &[0x3C, 5]);
    pin(Command::WriteSensor { length: 0, pointer: 1, data: [2, 3] }, &[0x1C, 0xC1, 2, 3]);
    pin(
        Command::AutoWrite(Ram::Red, Pattern { first: true, width: 176, height: 296 }),
        &[0x46, 0xE5],
    );
    let options = DisplayOptions { ping_pong: true, ..DisplayOptions::default() };
    pin(Command::WriteDisplayOptions(options), &[0x37, 0, 0, 0, 0, 0, 0x40, 0, 0, 0, 0]);
    let idle = Status { high_voltage_not_ready: false, supply_low: false, busy: false, chip_id: 1 };
    assert_eq!(Reply::parse(Ssd1680, 0x2F, &[0x01]), Ok(Reply::Status(idle)));
}

#[test]
fn addresses_are_checked_against_each_chips_ram() {
    let window = Command::RamX { start: 0, end: 24 };
    assert!(window.emit(Ssd1681).is_ok());
    assert_eq!(window.emit(Ssd1680), Err(Error::OutOfRange(Field::Geometry)));
    assert_eq!(window.emit(Uc8176), Err(Error::NotOnChip));
}

#[test]
fn otp_needs_the_named_unlock() {
    for command in [Command::Otp(OtpWrite::Waveform), Command::Raw { opcode: 0x30, data: &[] }] {
        assert_eq!(command.emit(Ssd1680), Err(Error::OtpLocked));
        assert!(command.emit_unlocking_otp(Ssd1680).unwrap().bytes().eq([0x30]));
    }
}

#[test]
fn the_ssd1683_has_its_own_ranges_and_otp_opcodes() {
    let sources = |black| {
        Command::SourceVoltages(SourceVoltages {
            black: Mv(black),
            accent: None,
            white: Mv(-15_000),
        })
    };
    assert!(sources(8600).emit(Ssd1683).unwrap().bytes().eq([0x04, 0x21, 0x00, 0x32]));
    assert!(sources(5000).emit(Ssd1680).is_ok());
    assert_eq!(sources(5000).emit(Ssd1683), Err(Error::OutOfRange(Field::Voltage)));
    assert!(Command::DetectSupply(Mv(2200)).emit(Ssd1683).is_err());
    for opcode in [0x16, 0x17] {
        assert_eq!(Command::Raw { opcode, data: &[0] }.emit(Ssd1683), Err(Error::OtpLocked));
    }
}

#[test]
fn the_ssd1677_addresses_pixels() {
    let window = Command::RamX { start: 1, end: 119 }.emit(Ssd1677).unwrap();
    assert!(window.bytes().eq([0x44, 0x08, 0x00, 0xBF, 0x03]));
}
