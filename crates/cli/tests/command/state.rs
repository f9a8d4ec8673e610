use std::time::SystemTime;

use inkwire::panels::{GDEY0213B74, WAVESHARE_4IN2B};

use crate::*;

const SHOW: &str = "show --panel gdey0213b74 --state s --png out.png --trace t";

/// A desk with two pictures that differ a little.
fn desk_for(panel: &Panel) -> Desk {
    let desk = Desk::new();
    let mut second = desk.save("a.png", pattern(panel));
    second.pixels_mut().take(300).for_each(|pixel| *pixel = Rgb([0; 3]));
    desk.save("b.png", second);
    desk
}

/// The refresh that showed a picture, which has to be on the glass afterwards.
#[track_caller]
fn refresh(desk: &Desk, picture: &str, line: &str) -> String {
    let output = desk.command(&format!("{line} {picture}")).output().unwrap();
    assert!(output.status.success(), "{output:?}");
    assert!(desk.picture("out.png") == desk.picture(picture));
    refreshes(&String::from_utf8(output.stdout).unwrap()).concat()
}

/// Format 1, as the manual gives it.
fn write_state(desk: &Desk, panel: &Panel, count: u8, age_s: i64) {
    desk.run(&format!("convert a.png --panel {} -o a.bin", panel.id()));
    let then = SystemTime::UNIX_EPOCH.elapsed().unwrap().as_secs() as i64 - age_s;
    let json = format!(
        r#"{{"panel":"{}","link":"","flags":"","mode":"full","partial_count":{count},"last_refresh_s":{then},"last_whole_s":{then}}}"#,
        panel.id()
    );
    let body = [json.as_bytes(), b"\n", &desk.read("a.bin")].concat();
    let first = format!("inkwire-state 1 {:08x}\n", crc32fast::hash(&body));
    desk.write("s", [first.as_bytes(), &body].concat());
}

#[test]
fn the_same_picture_costs_nothing_a_change_is_partial_and_every_eleventh_is_full() {
    let desk = desk_for(&GDEY0213B74);
    assert_eq!(refresh(&desk, "a.png", SHOW), "full");
    let before = desk.read("s");
    assert_eq!(refresh(&desk, "a.png", SHOW), "nothing");
    assert!(!desk.text("t").contains("reset") && desk.read("s") == before);
    for (picture, number) in ["b.png", "a.png"].into_iter().cycle().zip(1..=12) {
        assert_eq!(refresh(&desk, picture, SHOW), if number == 11 { "full" } else { "partial" });
    }
    let full = format!("{SHOW} --mode full");
    assert_eq!([(); 2].map(|()| refresh(&desk, "a.png", &full)), ["full", "nothing"]);
}

#[test]
fn a_full_refresh_is_due_after_a_day_and_after_the_clock_was_set_back() {
    let desk = desk_for(&GDEY0213B74);
    for (age_s, wanted) in [(86_000, "nothing"), (86_500, "full"), (-5000, "full")] {
        write_state(&desk, &GDEY0213B74, 0, age_s);
        assert_eq!(refresh(&desk, "a.png", SHOW), wanted);
    }
}

#[test]
fn whatever_else_has_changed_the_glass_leads_to_a_full_refresh() {
    let desk = desk_for(&GDEY0213B74);
    for flags in ["--mode grey4", "--mirror-x", "--black-white-inverted"] {
        desk.run(&format!("{SHOW} a.png {flags}"));
        assert_eq!(refresh(&desk, "a.png", SHOW), "full", "{flags}");
    }
    desk.run("clear --panel gdey0213b74 --state s");
    assert_eq!(refresh(&desk, "a.png", SHOW), "partial");
}

#[test]
fn a_damaged_file_or_another_panels_leads_to_a_full_refresh() {
    let desk = desk_for(&GDEY0213B74);
    desk.run("show --panel waveshare-4in2b --state other");
    refresh(&desk, "a.png", SHOW);
    let good = desk.read("s");
    let flipped =
        |at: usize| (0..).zip(&good).map(|(index, byte)| byte ^ u8::from(index == at)).collect();
    let cut = good[..good.len() - 1].to_vec();
    for bytes in [vec![], cut, flipped(14), flipped(60), flipped(2000), desk.read("other")] {
        desk.write("s", bytes);
        assert_eq!(refresh(&desk, "a.png", SHOW), "full");
        assert_eq!(refresh(&desk, "a.png", SHOW), "nothing");
    }
}

#[test]
fn the_minimum_interval_is_kept_unless_it_is_waived() {
    let desk = desk_for(&WAVESHARE_4IN2B);
    let show = "show --panel waveshare-4in2b --state s --png out.png";
    write_state(&desk, &WAVESHARE_4IN2B, 0, 0);
    let (before, errors) = (desk.read("s"), desk.fail(&format!("{show} b.png"), 1));
    assert!(
        errors.contains("wait 1")
            && errors.contains("--ignore-interval")
            && desk.read("s") == before
    );
    assert_eq!(refresh(&desk, "a.png", show), "nothing");
    assert_eq!(refresh(&desk, "b.png", &format!("{show} --ignore-interval")), "full");
    desk.fail(&format!("{show} a.png"), 1);

    write_state(&desk, &WAVESHARE_4IN2B, 0, 180);
    assert!(
        desk.run(&format!("{show} b.png a.png")).contains("s for the panel's minimum interval")
    );
}

#[test]
fn a_state_file_is_no_other_file() {
    let desk = desk_for(&GDEY0213B74);
    for flags in
        ["a.png --state a.png", "--state s --trace s", "--state s --previous a.png", "--state -"]
    {
        desk.fail(&format!("show --panel gdey0213b74 {flags}"), 2);
    }
    assert_eq!(desk.names(), ["a.png", "b.png"]);
}
