use crate::*;

#[test]
fn broken_rules_are_warnings_unless_strict() {
    let desk = Desk::new();
    desk.write("t", "\u{FEFF}# a note\r\nRESET\r\nwait\r\ncmd 10 01\r\ncmd 3C 05\r\n");
    let output = desk.command("replay t --panel gdey0213b74 --explain").output().unwrap();
    assert!(String::from_utf8_lossy(&output.stdout).contains("DeepSleep(KeepRam)"));
    assert_eq!(failed(output, 0), "inkwire: warning: line 5: command-while-asleep: 3c\n");
    assert!(desk.fail("replay t --panel gdey0213b74 --strict", 1).contains("--strict"));
}

#[test]
fn a_different_picture_fails_and_says_where() {
    let desk = Desk::new();
    desk.run("show --panel gdey0213b74 --png card.png --trace t");
    let mut card = desk.picture("card.png");
    card[(121, 7)] = Rgb([255; 3]);
    desk.save("other.png", card);
    desk.save("small.png", RgbImage::new(3, 4));
    assert!(
        desk.fail("replay t --panel gdey0213b74 --expect other.png", 1)
            .contains("1 pixels, first at 121, 7")
    );
    assert!(desk.fail("replay t --panel gdey0213b74 --expect small.png", 1).contains("is 3x4"));
}

#[test]
fn a_bad_trace_is_refused_by_name_and_line() {
    let desk = Desk::new();
    for (text, cause) in
        [("reset\n\ncmd 1g\n", "t: line 3: \"1g\""), ("# nothing\n", "t: it holds no events")]
    {
        desk.write("t", text);
        assert!(desk.fail("replay t --panel gdey0213b74 --png out.png", 1).contains(cause));
        assert_eq!(desk.names(), ["t"]);
    }
}

#[test]
fn colour_inks_are_explained_expected_and_kept_from_before() {
    let (desk, panel) = (Desk::new(), "--panel waveshare-4in01f");
    desk.run(&format!("show {panel} --png card.png --trace t"));
    let said = desk.run(&format!("replay t {panel} --expect card.png --explain --strict"));
    assert!(
        said.contains("Resolution { sources: 640, gates: 400 }")
            && said.contains("bytes)    WriteRam\n"),
        "{said}"
    );
    assert!(desk.picture("card.png").pixels().any(|pixel| pixel.0 == Ink::Orange.rgb()));

    desk.write("t", "reset\n");
    desk.run(&format!("replay t {panel} --previous card.png --expect card.png"));
}
