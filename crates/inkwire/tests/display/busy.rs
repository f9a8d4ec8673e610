use crate::bench::*;

#[test]
fn a_stuck_busy_times_out_with_its_step_and_a_retry_works() {
    let cases = [
        (&GDEY0213B74, Operation::Reset, Phase::Wake),
        (&GDEY0213B74, Operation::Refresh, Phase::Refresh),
        (&WAVESHARE_4IN2B, Operation::Reset, Phase::Wake),
        (&WAVESHARE_4IN2B, Operation::PowerOn, Phase::PowerOn),
        (&WAVESHARE_4IN2B, Operation::Refresh, Phase::Refresh),
        (&WAVESHARE_4IN2B, Operation::PowerOff, Phase::PowerOff),
    ];
    for (panel, operation, phase) in cases {
        let bench = Bench::new(panel);
        let (mut display, mut async_display, frame) =
            (bench.display(), bench.async_display(), bench.noise(1));
        bench.sim.conditions(|fault| fault.hang = Some(operation));
        assert_eq!(display.show(&frame), Err(Error::Timeout(phase)));
        assert!(!bench.sim.high_voltage_is_on());
        assert_eq!(block_on(async_display.show(&frame)), Err(Error::Timeout(phase)));
        assert!(!bench.sim.high_voltage_is_on());

        bench.sim.conditions(|fault| fault.hang = None);
        display.show(&frame).unwrap();
        bench.assert_shows(&frame);
    }
    let bench = Bench::new(&GDEY0213B74);
    bench.sim.conditions(|fault| fault.hang = Some(Operation::PowerOff));
    assert_eq!(bench.display().sleep(), Err(Error::Timeout(Phase::PowerOff)));
}

#[test]
fn no_panel_is_an_error_whichever_way_busy_floats() {
    for (panel, floats_high) in
        BOTH_FAMILIES.into_iter().flat_map(|panel| [(panel, false), (panel, true)])
    {
        let bench = Bench::new(panel);
        bench.sim.set_power(false);
        bench.sim.conditions(|fault| fault.busy_stuck = Some(floats_high));
        let looks_busy = floats_high == panel.chip().family().busy_is_high();
        let expected = if looks_busy {
            Error::Timeout(Phase::Wake)
        } else {
            Error::NoResponse(Phase::Refresh)
        };
        assert_eq!(bench.display().show(Ink::Black), Err(expected));
    }
}

#[test]
fn a_late_or_missed_pulse_loses_no_command() {
    for (panel, (late_ms, sampled_late_ms)) in
        BOTH_FAMILIES.into_iter().flat_map(|panel| [(panel, (5, 0)), (panel, (0, 150))])
    {
        let bench = Bench::new(panel);
        bench.sim.conditions(|timing| {
            timing.busy_late = Duration::from_millis(late_ms);
            timing.busy_sampled_late = Duration::from_millis(sampled_late_ms);
        });
        let mut display = bench.display();
        display.show(&bench.noise(1)).unwrap();
        display.update(Update::new(&bench.noise(2), Mode::Partial)).unwrap();
        display.sleep().unwrap();
        bench.assert_shows(&bench.noise(2));
    }
}

#[test]
fn the_other_familys_panel_is_suggested_and_gets_no_command_that_it_knows() {
    for (expected, attached) in [(&GDEY0213B74, &HTEW027W3), (&HTEW027W3, &GDEY0213B74)] {
        let bench = Bench { panel: expected, ..Bench::new(attached) };
        let error = bench.display().show(Ink::Black).unwrap_err();
        assert!(error.to_string().contains("other family"), "{error}");
        // A nudge's status request means nothing to the other family.
        assert!(bench.take_commands().iter().all(|command| command == "71"));
    }
}

#[test]
fn without_busy_the_worst_time_is_waited_and_can_be_set() {
    for panel in BOTH_FAMILIES {
        let patient =
            panel.with_mode(Mode::Full, panel.drive(Mode::Full).unwrap().with_worst_ms(9000));
        let bench = Bench { has_busy: false, ..Bench::new(&patient) };
        bench.sim.conditions(|cold| cold.refresh_time = Some(Duration::from_millis(8900)));
        let mut display = bench.display();
        display.show(&bench.noise(1)).unwrap();
        display.sleep().unwrap();
        bench.assert_shows(&bench.noise(1));
        assert!(bench.sim.now() < Duration::from_secs(11));
    }
}

#[test]
fn without_reset_it_never_enters_deep_sleep() {
    for panel in BOTH_FAMILIES {
        let sim = Bench::new(panel).sim;
        let wiring = Wiring::new(FourWire::new(sim.spi(4_000_000), sim.dc()), Unwired, sim.busy());
        let (mut display, bench) =
            (Display::new(panel, wiring, sim.delay()), Bench { sim, ..Bench::new(panel) });
        for seed in 1..3 {
            display.sleep().unwrap();
            assert!(!bench.sim.is_asleep());
            display.show(&bench.noise(seed)).unwrap();
            bench.assert_shows(&bench.noise(seed));
        }
    }
}

#[test]
fn async_code_can_poll_a_pin_without_wait() {
    let bench = Bench::new(&WAVESHARE_4IN2B);
    let sim = &bench.sim;
    let wiring =
        Wiring::new(FourWire::new(sim.spi(4_000_000), sim.dc()), sim.reset(), Polled(sim.busy()));
    let mut display = asynch::Display::new(bench.panel, wiring, sim.delay());
    block_on(display.show(&bench.noise(1))).unwrap();
    bench.assert_shows(&bench.noise(1));
    sim.conditions(|fault| fault.hang = Some(Operation::Refresh));
    assert_eq!(block_on(display.show(Ink::White)), Err(Error::Timeout(Phase::Refresh)));
}

#[test]
fn a_board_that_hangs_until_asked_for_its_status_works() {
    let bench = Bench::new(&HTEW027W3);
    bench.sim.conditions(|board| board.busy_until_asked = true);
    let (mut display, frame) = (bench.display(), bench.noise(1));
    display.show(&frame).unwrap();
    display.sleep().unwrap();
    let mut pending = display.begin(Update::new(&frame, Mode::Full)).unwrap();
    while display.poll(&mut pending, bench.sim.now().as_millis() as u32).unwrap().is_pending() {
        bench.sim.advance(Duration::from_millis(10));
    }
    bench.assert_shows(&frame);
}
