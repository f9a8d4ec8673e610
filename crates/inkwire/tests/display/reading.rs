use inkwire::transport::Error as BusError;

use crate::bench::*;

const READABLE: [Wires; 3] = [Wires::Four, Wires::FourBanged, Wires::ThreeBanged];

/// A value if the panel can tell it, and the typed error if not.
#[track_caller]
fn check<T: PartialEq + std::fmt::Debug>(
    bench: &Bench,
    reading: Reading,
    got: Result<T, Error<Fault>>,
    expected: T,
) {
    let expected = if bench.panel.can_read(reading) {
        Ok(expected)
    } else {
        Err(Error::UnsupportedReading(reading))
    };
    assert_eq!(got, expected, "{} {:?}", bench.panel.id(), bench.wires);
    assert!(!bench.sim.high_voltage_is_on());
}

#[test]
fn each_chip_tells_what_it_measures() {
    for (panel, wires) in each_chip()
        .filter(|panel| panel.can_read(Reading::Status))
        .flat_map(|panel| READABLE.map(|wires| (panel, wires)))
    {
        let bench = Bench::wired(panel, wires);
        let mut display = bench.display();
        for (celsius, supply, intact) in [(-7, 2300, false), (31, 3300, true)] {
            bench.sim.conditions(|world| {
                world.temperature = Temperature::from_celsius(celsius);
                (world.supply, world.vcom, world.glass_intact) =
                    (Millivolts(supply), Millivolts(-1200), intact);
                (world.user_id, world.waveform_id, world.otp) =
                    (*b"0123456789", 0x42, vec![9, 8, 7, 6, 5]);
            });
            check(
                &bench,
                Reading::Temperature,
                display.read_temperature().map(Temperature::celsius),
                celsius,
            );
            check(&bench, Reading::SupplyLow, display.read_supply_low(), supply < 2500);
            check(&bench, Reading::GlassIntact, display.read_glass_intact(), intact);
            check(&bench, Reading::Vcom, display.read_vcom(), Millivolts(-1200));
            check(&bench, Reading::ChipId, display.read_chip_id(), 1);
            check(&bench, Reading::UserId, display.read_user_id(), *b"0123456789");
            check(&bench, Reading::WaveformId, display.read_waveform_id(), 0x42);
            check(&bench, Reading::ExternalSensor, display.read_external_sensor(), 23 << 8);
            check(&bench, Reading::DataComplete, display.read_data_complete(), false);
            let mut otp = [0; 3];
            check(&bench, Reading::Otp, display.read_otp(3, &mut otp).map(|()| otp), [6, 5, 0xFF]);
            display.sleep().unwrap();
        }
        assert_eq!(
            display.read_status(),
            Ok(if panel.can_read(Reading::ChipId) { 0x01 } else { 0x13 })
        );
        bench.assert_shows(&bench.blank());
    }
}

#[test]
fn ram_reads_back_as_it_was_sent() {
    for wires in READABLE {
        let bench = Bench::wired(&SEENGREAT_1IN54_RBW, wires);
        let (mut display, frame, mut plane) = (bench.display(), bench.noise(1), vec![0; 5000]);
        display.show(&frame).unwrap();
        for (index, expected) in frame.as_bytes().chunks(5000).enumerate() {
            display.read_ram(index, &mut plane).unwrap();
            assert!(plane == expected);
        }
        assert_eq!(display.read_ram(0, &mut [0; 5001]), Err(Error::ReadPastEnd));
        bench.assert_shows(&frame);
    }
}

#[test]
fn reading_does_not_disturb_partial_refreshes() {
    for panel in BOTH_FAMILIES {
        let bench = Bench::new(panel);
        let (mut display, window) = (bench.display(), rectangle(1, 2, 30, 40));
        display.show(&bench.noise(1)).unwrap();
        display.read_temperature().unwrap();
        let next = inverted(&bench.noise(1), window);
        assert_eq!(display.update(Update::window(&next, window)), Ok(Some(Mode::Partial)));
        bench.assert_shows(&next);
    }
}

#[test]
fn a_wiring_that_cannot_read_invents_nothing() {
    for panel in BOTH_FAMILIES {
        let sim = Bench::new(panel).sim;
        let read = |bus| {
            Display::new(panel, Wiring::new(bus, sim.reset(), sim.busy()), sim.delay())
                .read_temperature()
        };
        let bus = || FourWire::new(sim.spi(8_000_000), sim.dc());
        assert_eq!(read(bus()), Err(BusError::WriteOnly.into()));
        assert_eq!(read(bus().with_readback(8_000_000)), Err(BusError::ReadClockTooFast.into()));

        for level in [false, true] {
            let bench = Bench::new(panel);
            bench.sim.conditions(|fault| fault.data_stuck = Some(level));
            assert_eq!(bench.display().read_temperature(), Err(Error::NoReply));
        }
    }
}

#[test]
fn a_chip_that_cannot_be_read_says_so() {
    for panel in [&GDEH029A1, &WAVESHARE_2IN13G] {
        assert_eq!(
            Bench::new(panel).display().read_status(),
            Err(Error::UnsupportedReading(Reading::Status))
        );
    }
}

#[test]
fn a_forced_temperature_is_not_read_back() {
    let bench = Bench::new(&GDEY037T03);
    let mut display = bench.display();
    display.update(Update::new(Ink::Black, Mode::Fast)).unwrap();
    assert_eq!(display.read_temperature().map(Temperature::celsius), Ok(23));
}

#[test]
fn the_data_flag_is_read_without_starting_a_refresh() {
    let bench = Bench::new(&WAVESHARE_4IN2B);
    let mut display = bench.display();
    display.show(Ink::Black).unwrap();
    assert_eq!(display.read_data_complete(), Ok(true));
    assert_eq!(bench.sim.take_refreshes().len(), 1);
}

#[test]
fn the_sensor_takes_an_offset() {
    for panel in [&ER_EPD037_1B, &HTEW027W3, &WAVESHARE_4IN2B] {
        let bench = Bench::new(panel);
        let mut display = bench.display();
        assert!(display.set_sensor_offset(8).is_err());
        display.set_sensor_offset(-8).unwrap();
        assert_eq!(display.read_temperature().map(Temperature::celsius), Ok(15));
    }
    assert!(Bench::new(&GDEY0213B74).display().set_sensor_offset(1).is_err());
}
