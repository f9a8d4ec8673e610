//! Partial refreshes that leave the high voltage on for the next.

use crate::bench::*;

const WINDOW: Rectangle = Rectangle::new(Point::new(0, 1), Size::new(16, 2));

#[test]
fn they_take_the_waveforms_time_alone() {
    let bench = Bench::new(&GDEY0213B74);
    let (mut display, mut shown) = (bench.display(), bench.noise(1));
    display.show(&shown).unwrap();
    let times = display.keep_supplies_on(|display| {
        [(); 3].map(|()| {
            let (start, next) = (bench.sim.now(), inverted(&shown, WINDOW));
            display.update(Update::changes(&shown, &next)).unwrap();
            shown = next;
            (bench.sim.now() - start).as_millis()
        })
    });
    assert!(times.unwrap()[1..].iter().all(|&ms| ms <= 480), "{times:?}");
    bench.assert_shows(&shown);
}

#[test]
fn any_call_may_come_between_them() {
    for panel in partial_panels().map(miniature) {
        let bench = Bench::new(&panel);
        let mut display = bench.display();
        let scope = display.keep_supplies_on(|display| {
            for seed in 0..12 {
                let mode = if seed == 4 { Mode::Full } else { Mode::Partial };
                let ran = display.update(Update::new(&bench.noise(seed), mode)).unwrap();
                bench.assert_glass(&bench.noise(seed));
                let kept = ran == Some(Mode::Partial) && panel.can_keep_supplies();
                assert_eq!(bench.sim.high_voltage_is_on(), kept, "{} {seed}", panel.id());
                match seed {
                    6 => display.sleep().unwrap(),
                    8 => drop(display.read_temperature()),
                    _ => {}
                }
            }
        });
        assert_eq!(scope, Ok(()));
        bench.assert_shows(&bench.noise(11));
    }
}

#[test]
fn the_high_voltage_goes_off_after_a_panic_or_a_dropped_future() {
    for panel in BOTH_FAMILIES {
        let bench = Bench::new(panel);
        let (mut display, frame) = (bench.display(), inverted(&bench.blank(), WINDOW));
        let blank = bench.blank();
        let unwound = std::panic::catch_unwind(std::panic::AssertUnwindSafe(|| {
            display.keep_supplies_on(|display| {
                display.update(Update::changes(&blank, &frame)).unwrap();
                std::panic::resume_unwind(Box::new(()))
            })
        }));
        assert!(unwound.is_err());
        bench.assert_shows(&frame);

        let mut display = bench.async_display();
        let endless = display.keep_supplies_on(async |display| {
            display.update(Update::changes(&frame, &blank)).await.unwrap();
            std::future::pending::<()>().await;
        });
        assert!(poll_times(100_000, endless).is_none() && bench.sim.high_voltage_is_on());
        assert_eq!(block_on(display.update(Update::changes(&blank, &blank))), Ok(None));
        bench.assert_shows(&blank);
    }
}
