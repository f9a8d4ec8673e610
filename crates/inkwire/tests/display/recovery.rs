use crate::bench::*;

const WINDOW: Rectangle = Rectangle::new(Point::new(8, 1), Size::new(8, 2));

/// Each family and each kind of window, small, with and without a reset wire.
fn each_case(wires: &[Wires], test: impl Fn(&dyn Fn() -> Bench<'static>, Mode)) {
    for panel in [&GDEY0213B74, &HTEW027W3, &GDEY037T03] {
        let quick = |small: Panel, mode| {
            small.with_mode(mode, small.drive(mode).unwrap().with_least_ms(10))
        };
        let panel = &*Box::leak(Box::new(panel.modes().fold(miniature(panel), quick)));
        for (&wires, has_reset) in wires.iter().flat_map(|wires| [(wires, true), (wires, false)]) {
            let bench = || {
                let bench = Bench { has_reset, ..Bench::wired(panel, wires) };
                bench.sim.conditions(|quick| {
                    quick.refresh_time = Some(Duration::from_millis(20));
                    quick.after_partial = Some(AfterPartial::Swap);
                });
                bench
            };
            test(&bench, Mode::Full);
            test(&bench, Mode::Partial);
        }
    }
}

/// What follows an interruption may only find a command cut short.
fn forgive_the_cut(bench: &Bench) {
    let rules: Vec<_> =
        bench.sim.take_violations().iter().map(|violation| violation.rule).collect();
    assert!(
        !rules.contains(&Rule::OtpWrite) && !rules.contains(&Rule::HighVoltageLeftOn),
        "{rules:?}"
    );
}

#[test]
fn a_future_dropped_after_any_poll_is_recovered_from() {
    each_case(&[Wires::Four, Wires::ThreePacked], |new_bench, mode| {
        for (polls, then_sleep) in (0..).flat_map(|polls| [(polls, false), (polls, true)]) {
            let bench = new_bench();
            let (mut display, first) = (bench.async_display(), bench.noise(1));
            let second = inverted(&first, WINDOW);
            block_on(display.show(&first)).unwrap();
            block_on(display.sleep()).unwrap();
            let finished = poll_times(polls, display.update(Update::new(&second, mode)));

            if then_sleep {
                block_on(display.sleep()).unwrap();
                assert!(!bench.sim.high_voltage_is_on());
            }
            block_on(display.update(Update::window(&first, WINDOW))).unwrap();
            bench.assert_glass(&first);
            forgive_the_cut(&bench);
            if finished.is_some() {
                return assert!(polls > 5);
            }
        }
    });
}

#[test]
fn an_error_at_any_operation_is_reported_and_recovered_from() {
    each_case(&[Wires::Four, Wires::ThreeBanged], |new_bench, mode| {
        // Bit-banging takes some thirty operations a byte, so a prime stride meets each kind.
        let stride = if new_bench().wires == Wires::Four { 1 } else { 13 };
        for operation in (0..).step_by(stride) {
            let bench = new_bench();
            let (mut display, first) = (bench.display(), bench.noise(1));
            let second = inverted(&first, WINDOW);
            display.show(&first).unwrap();
            display.sleep().unwrap();
            bench.sim.conditions(|fault| fault.fail_after = Some(operation));
            let result = display.update(Update::new(&second, mode)).and_then(|_| display.sleep());
            if bench.sim.conditions(|fault| fault.fail_after.take()).is_some() {
                return assert!(result.is_ok() && operation > 50);
            }

            assert!(matches!(result, Err(Error::Transport(_))), "{operation}: {result:?}");
            assert!(!bench.sim.high_voltage_is_on(), "{operation}");
            display.update(Update::window(&first, WINDOW)).unwrap();
            display.sleep().unwrap();
            bench.assert_glass(&first);
            forgive_the_cut(&bench);
        }
    });
}
