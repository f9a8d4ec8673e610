//! Each rule, broken.

use std::time::Duration;

use embedded_hal::{digital::OutputPin, spi::SpiDevice};
use inkwire_sim::{
    Interface, Rule, VirtualPanel, Wire,
    protocol::{Chip, Chip::*, Inks, Module},
    trace,
};

fn panel(chip: Chip) -> VirtualPanel {
    VirtualPanel::new(Module::new(chip, 16, 264, Inks::BlackWhite), Interface::FourWire)
}

fn rules(panel: &VirtualPanel) -> Vec<Rule> {
    panel.take_violations().iter().map(|violation| violation.rule).collect()
}

/// The rules broken by a trace whose lines are joined with semicolons.
fn broken_by(chip: Chip, text: &str) -> Vec<Rule> {
    let panel = panel(chip);
    let events = trace::parse(text.replace(';', "\n").as_bytes()).unwrap();
    let on_the_way: Vec<_> = events.iter().flat_map(|(_, event)| panel.play(event)).collect();
    on_the_way.iter().map(|violation| violation.rule).chain(rules(&panel)).collect()
}

#[test]
fn rules_of_commands() {
    let cases: &[(Chip, &str, &[Rule])] = &[
        (Ssd1680, "cmd 12; wait; cmd 22 f7; cmd 20; cmd 2f; read 1; wait; cmd 10 01", &[]),
        (Uc8176, "cmd 04; cmd 71; wait; cmd 12; wait; cmd 02; wait; cmd 07 a5", &[]),
        (Ssd1680, "cmd 12; cmd 11 03", &[Rule::CommandWhileBusy]),
        (Uc8176, "cmd 02; delay 1; cmd 07 a5", &[Rule::CommandWhileBusy]),
        (Ssd1681, "cmd 10 01; cmd 12; reset; wait; cmd 12", &[Rule::CommandWhileAsleep]),
        (Ht0001, "cmd 07 a5; cmd 04", &[Rule::CommandWhileAsleep]),
        (Ssd1680, "cmd 71", &[Rule::UnknownCommand]),
        (Ssd1680, "cmd 01 f9 00", &[Rule::WrongLength]),
        (
            Ht0001,
            "cmd 61 00 f0 01 a0; cmd 61 f0 01 a0",
            &[Rule::WindowOutsideRam, Rule::WrongLength],
        ),
        (Uc8176, "cmd 10 ff", &[Rule::WrongLength]),
        (Uc8176, "cmd 71; read 2", &[Rule::WrongLength]),
        (Uc8176, "cmd 07 00", &[Rule::BadValue]),
        (Ssd1680, "cmd 44 00 16", &[Rule::WindowOutsideRam]),
        (Uc8176, "cmd 90 00 00 00 17 00 00 00 01 01", &[Rule::WindowOutsideRam]),
        (
            Il91874,
            "cmd 04; wait; cmd 16 00 00 00 00 00 08 01 08; wait; cmd 02",
            &[Rule::WindowTooTall],
        ),
        (Ssd1680, "cmd 22 04; cmd 20", &[Rule::RefreshWithoutSupplies]),
        (Il91874, "cmd 12", &[Rule::RefreshWithoutSupplies]),
        (Ssd1680, "cmd 22 f4; cmd 20; wait", &[Rule::HighVoltageLeftOn]),
        (Uc8176, "cmd 04; wait; cmd 07 a5", &[Rule::HighVoltageLeftOn]),
        (Ssd1680, "cmd 30", &[Rule::OtpWrite]),
        (Ssd1683, "cmd 16 00", &[Rule::OtpWrite]),
        (Ssd1683, "cmd 17 00", &[Rule::OtpWrite]),
        (Ssd1683, "cmd 2b 04 63", &[Rule::UnknownCommand]),
        (Uc8179, "cmd 70; read 7", &[]),
        (Uc8176, "cmd 70; read 7", &[Rule::WrongLength]),
        (Uc8176, "cmd 91; cmd 90 00 00 00 07 00 00 00 01 01", &[Rule::WindowTooSmall]),
        (Uc8176, "cmd 91; cmd 90 00 00 00 0f 00 00 00 00 01", &[Rule::WindowTooSmall]),
        (Uc8176, "cmd a0 a5", &[Rule::OtpWrite]),
    ];
    for &(chip, text, expected) in cases {
        assert_eq!(broken_by(chip, text), expected, "{chip}: {text}");
    }
}

#[test]
fn the_clock_has_a_limit_for_writing_and_one_for_reading() {
    let cases = [
        (Ssd1680, 20, 2, false),
        (Ssd1680, 25, 2, true),
        (Ssd1680, 20, 3, true),
        (Uc8176, 11, 2, true),
    ];
    for (chip, write_mhz, read_mhz, too_fast) in cases {
        let panel = panel(chip);
        panel
            .spi(write_mhz * 1_000_000)
            .write(&[if chip == Ssd1680 { 0x2F } else { 0x71 }])
            .unwrap();
        panel.dc().set_high().unwrap();
        panel.spi(read_mhz * 1_000_000).read(&mut [0]).unwrap();
        let broken = rules(&panel);
        assert_eq!(!broken.is_empty(), too_fast);
        assert!(broken.iter().all(|&rule| rule == Rule::ClockTiming));
    }
}

#[test]
fn chip_select_keeps_its_distance_from_the_clock() {
    for (pauses_ns, broken) in
        [([60, 65, 100], 0), ([59, 65, 100], 1), ([60, 64, 100], 1), ([60, 65, 99], 1)]
    {
        let panel = panel(Ssd1680);
        let [setup, hold, high] = pauses_ns;
        let edges = [
            (Wire::Cs, false, setup),
            (Wire::Sck, true, 25),
            (Wire::Sck, false, hold),
            (Wire::Cs, true, high),
        ];
        for (wire, level, pause_ns) in edges.into_iter().chain([(Wire::Cs, false, 0)]) {
            panel.set(wire, level);
            panel.advance(Duration::from_nanos(pause_ns));
        }
        assert_eq!(rules(&panel), vec![Rule::ChipSelectTiming; broken], "{pauses_ns:?}");
    }
}

#[test]
fn the_il91874_refuses_a_burst_of_pixels() {
    let panel = panel(Il91874);
    panel.spi(4_000_000).write(&[0x13]).unwrap();
    panel.dc().set_high().unwrap();
    panel.spi(4_000_000).write(&[0; 2 * 264]).unwrap();
    assert_eq!(rules(&panel), [Rule::ChipSelectPerByte]);
}

#[test]
fn ram_starts_as_noise() {
    let panel = panel(Ssd1680);
    for (_, event) in trace::parse(b"cmd 22 f7\ncmd 20").unwrap() {
        assert_eq!(panel.play(&event), []);
    }
    let white = panel.glass().pixels().iter().filter(|&&pixel| pixel == [255; 3]).count();
    assert!((1800..2400).contains(&white), "{white} of 4224");
}
