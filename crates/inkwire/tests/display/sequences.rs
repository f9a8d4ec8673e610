//! The bytes of a show, pinned to what drivers of real panels send.

use crate::bench::*;

#[track_caller]
fn assert_sends(panel: &Panel, mode: Mode, expected: &str) {
    let bench = Bench::new(panel);
    let mut display = bench.display();
    display.update(Update::new(Ink::White, mode)).unwrap();
    display.sleep().unwrap();
    let mut commands = bench.take_commands();
    commands.dedup();
    assert_eq!(commands.join("; "), expected);
}

#[test]
fn ssd16xx() {
    let window = "11 03; 44 00 0f; 45 00 00 f9 00; 4e 00; 4f 00 00";
    let load = format!(
        "12; 01 f9 00 00; 3c 05; 21 00 80; 18 80; {window}; 24 (4000); {window}; 26 (4000)"
    );
    assert_sends(&GDEY0213B74, Mode::Full, &format!("{load}; 22 f7; 20; 10 01"));
    assert_sends(&GDEY0213B74, Mode::Fast, &format!("{load}; 1a 64 00; 22 d7; 20; 10 01"));

    let window = "11 03; 44 00 18; 45 00 00 c7 00; 4e 00; 4f 00 00";
    let expected = format!(
        "12; 01 c7 00 00; 3c 05; 18 80; {window}; 24 (5000); {window}; 26 (5000); 22 f7; 20; 10 01"
    );
    assert_sends(&SEENGREAT_1IN54_RBW, Mode::Full, &expected);
}

#[test]
fn uc81xx() {
    let end = "10 (12480); 13 (12480); 12; 02; 07 a5";
    let colour = "01 07 04 30 30 0f; 06 17 17 17; 00 0f; 61 f0 01 a0; 04";
    assert_sends(&ER_EPD037_1Y, Mode::Full, &format!("{colour}; 30 09; 82 26; 50 31 07; {end}"));
    assert_sends(&ER_EPD037_1R, Mode::Full, &format!("{colour}; 50 31 07; {end}"));
    assert_sends(
        &ER_EPD037_1B,
        Mode::Full,
        &format!("01 07 07 3f 3f; 06 17 17 1d; 00 1f; 61 f0 01 a0; 04; 50 21 07; {end}"),
    );
    assert_sends(
        &WAVESHARE_4IN2B,
        Mode::Full,
        "06 17 17 17; 00 0f; 61 01 90 01 2c; 04; 50 f7; 10 (15000); 13 (15000); 12; 50 f7; 02; 07 a5",
    );
    assert_sends(
        &HTEW027W3,
        Mode::Full,
        "01 03 00 2b 2b; 06 07 07 17; 16 00; 00 bf; 61 00 b0 01 08; 04; 71; 30 3a; 82 08; 50 97; \
         20 (44); 21 (42); 22 (42); 23 (42); 24 (42); 10 (5808); 13 (5808); 12; 71; 50 f7; 02; 71; 07 a5",
    );
}
