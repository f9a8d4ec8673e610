//! OTP waveforms at the cold end of their panels' ranges.

use crate::bench::*;

fn at<'p>(celsius: i8, bench: Bench<'p>) -> Bench<'p> {
    bench.sim.conditions(|room| room.temperature = Temperature::from_celsius(celsius));
    bench
}

#[test]
fn no_panel_is_cut_short_in_the_cold() {
    for panel in all_panels().map(miniature) {
        for (has_busy, polled) in [(true, false), (false, false), (true, true), (false, true)] {
            let bench = at(0, Bench { has_busy, ..Bench::new(&panel) });
            let (mut display, frame) = (bench.display(), bench.noise(1));
            match polled {
                true => bench.poll_through(&mut display, Update::new(&frame, Mode::Full)).unwrap(),
                false => display.show(&frame).unwrap(),
            }
            display.sleep().unwrap();
            bench.assert_shows(&frame);
        }
    }
}

#[test]
fn colour_takes_about_a_minute_in_the_cold_and_may_take_two() {
    let bench = at(5, Bench::new(&WAVESHARE_4IN2B));
    bench.display().show(Ink::Red).unwrap();
    assert!((57..65).contains(&bench.sim.now().as_secs()));
    for panel in each_kind().filter(|panel| panel.inks().has_accent()).map(miniature) {
        let bench = Bench::new(&panel);
        bench.sim.conditions(|cold| cold.refresh_time = Some(Duration::from_secs(119)));
        assert_eq!(block_on(bench.async_display().show(Ink::Black)), Ok(()));
    }
}

#[test]
fn without_busy_a_warm_room_that_is_known_shortens_the_wait() {
    for (celsius, seconds) in [(22, 31..34), (8, 71..74)] {
        let bench = at(celsius, Bench { has_busy: false, ..Bench::new(&WAVESHARE_4IN2B) });
        let mut display = bench.display();
        display
            .set_temperature_source(TemperatureSource::Host(Temperature::from_celsius(celsius)))
            .unwrap();
        display.show(&bench.noise(1)).unwrap();
        bench.assert_shows(&bench.noise(1));
        assert!(seconds.contains(&bench.sim.now().as_secs()), "{:?}", bench.sim.now());
    }
}

#[test]
fn a_timeout_names_the_cold_and_the_setting() {
    let text = Error::<Fault>::Timeout(Phase::Refresh).to_string();
    assert!(text.contains("colder") && text.contains("with_worst_ms"), "{text}");
}
