//! Packed pixels, and black and white on three-colour glass.

use crate::bench::*;

#[test]
fn a_glass_shows_the_pictures_of_any_with_fewer_inks() {
    use Palette::*;
    let palettes =
        [BlackWhite, BlackWhiteRed, BlackWhiteYellow, FourColour, SixColour, SevenColour];
    for (panel, most) in [
        (&WAVESHARE_7IN5, 1),
        (&WAVESHARE_1IN54G, 4),
        (&WAVESHARE_4IN0E, 5),
        (&WAVESHARE_7IN3F, 6),
        (&WAVESHARE_5IN65F, 6),
    ] {
        let panel = miniature(panel);
        let bench = Bench::new(&panel);
        for (index, palette) in palettes.into_iter().enumerate() {
            let frame = noise(layout(&panel).with_palette(palette), 1);
            match bench.display().show(&frame) {
                Ok(()) if index < most => bench.assert_shows(&frame),
                refused => assert!(refused == Err(Error::PicturePalette) && index >= most),
            }
        }
        for &ink in layout(&panel).palette().inks() {
            bench.display().show(ink).unwrap();
            assert!(bench.sim.glass().pixels().iter().all(|&pixel| pixel == ink.rgb()));
        }
    }
    assert_eq!(Bench::new(&WAVESHARE_4IN2B).display().show(Ink::Green), Err(Error::PicturePalette));
}

#[test]
fn packed_pixels_can_be_mirrored_despite_padding() {
    let corrected = WAVESHARE_2IN13G_V2.with_mirror(true, true);
    let bench = Bench::new(&corrected);
    bench.sim.conditions(|batch| batch.mirror = (true, true));
    bench.display().show(&bench.noise(1)).unwrap();
    bench.assert_shows(&bench.noise(1));
}

#[test]
fn black_and_white_changes_beside_colour_are_partial_and_leave_it() {
    let own = SEENGREAT_1IN54_RBW.with_mode(Mode::Partial, Drive::otp(900));
    let panels = all_panels()
        .filter(|panel| panel.supports(Mode::BwPartial))
        .map(|panel| (panel, Mode::BwPartial));
    for (panel, mode) in panels.chain([(&own, Mode::Partial)]) {
        let bench = Bench::new(panel);
        let (mut display, mut shown) = (bench.display(), bench.blank());
        shown.fill(rectangle(0, 0, 40, 40), Ink::Red);
        display.show(&shown).unwrap();
        for (area, ran) in [
            (rectangle(48, 9, 30, 30), mode),
            (rectangle(60, 20, 30, 90), mode),
            (rectangle(30, 30, 20, 20), Mode::Full),
        ] {
            let next = inverted(&shown, area);
            assert_eq!(
                display.update(Update::changes(&shown, &next).in_mode(mode)),
                Ok(Some(ran)),
                "{}",
                panel.id()
            );
            bench.assert_shows(&next);
            shown = next;
        }
        assert_eq!(display.update(Update::new(Ink::White, mode)), Ok(Some(Mode::Full)));
    }
}

#[test]
fn that_is_never_chosen_for_the_caller() {
    let bench = Bench::new(&WAVESHARE_2IN9B_V4);
    let next = inverted(&bench.blank(), rectangle(0, 0, 9, 9));
    assert_eq!(
        bench.display().update(Update::changes(&bench.blank(), &next)),
        Err(Error::UnsupportedMode(Mode::Partial))
    );
}
