//! Updates that are begun and never polled to their end.

use crate::bench::*;

const WINDOW: Rectangle = Rectangle::new(Point::new(8, 8), Size::new(16, 16));

fn abandon(display: &mut Blocking<'_>, update: Update<impl Picture>) {
    drop(display.begin(update).unwrap());
}

#[test]
fn a_call_with_nothing_to_refresh_still_powers_off() {
    for (panel, by_begin) in
        BOTH_FAMILIES.into_iter().flat_map(|panel| [(panel, false), (panel, true)])
    {
        let bench = Bench::new(panel);
        let (mut display, frame) = (bench.display(), bench.noise(1));
        abandon(&mut display, Update::new(&frame, Mode::Full));
        let nothing = Update::window(&frame, Rectangle::zero());
        let ran = if by_begin {
            display.begin(nothing).unwrap().mode()
        } else {
            display.update(nothing).unwrap()
        };
        assert_eq!(ran, None);
        bench.assert_shows(&frame);
    }
}

#[test]
fn without_reset_a_reading_and_sleep_leave_the_high_voltage_off() {
    for panel in [&HTEW027W3, &WAVESHARE_4IN2B, &GDEY0213B74] {
        let bench = Bench { has_reset: false, ..Bench::new(panel) };
        let (mut display, frame) = (bench.display(), bench.noise(1));
        abandon(&mut display, Update::new(&frame, Mode::Full));
        display.read_status().unwrap();
        display.sleep().unwrap();
        bench.assert_shows(&frame);
    }
}

#[test]
fn without_reset_a_window_does_not_outlive_its_update() {
    for panel in partial_panels() {
        let bench = Bench { has_reset: false, ..Bench::new(panel) };
        let mut display = bench.display();
        display.show(Ink::White).unwrap();
        abandon(&mut display, Update::window(Ink::Black, WINDOW));
        display.sleep().unwrap();
        display.show(&bench.noise(2)).unwrap();
        bench.assert_shows(&bench.noise(2));
    }
}

#[test]
fn the_slowest_mode_is_given_time_to_end() {
    let bench = Bench::new(&WAVESHARE_2IN7_V2);
    bench.sim.conditions(|cold| cold.refresh_time = Some(Duration::from_secs(10)));
    let (mut display, greys) = (bench.display(), bench.greys(1));
    abandon(&mut display, Update::new(&greys, Mode::Grey4));
    display.sleep().unwrap();
    bench.assert_shows(&greys);
}

#[test]
fn an_update_does_not_go_on_with_a_new_display() {
    let bench = Bench::new(&HTEW027W3);
    let mut pending = bench.display().begin(Update::new(Ink::Black, Mode::Full)).unwrap();
    let mut display = bench.display();
    display.sleep().unwrap();
    assert_eq!(display.poll(&mut pending, 0), Err(Error::Superseded));
}
