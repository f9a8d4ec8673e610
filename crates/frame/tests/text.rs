//! Our text path against embedded-graphics', and against glyphs painted pixel by pixel.

use embedded_graphics::{
    mono_font::{MonoTextStyle, iso_8859_1},
    prelude::*,
};
use inkwire_frame::{text::*, *};

type Owned = Frame<Vec<u8>>;

/// A white band of each palette and rotation, and a whole frame likewise.
fn frames() -> impl Iterator<Item = Owned> {
    let palettes = [Palette::BlackWhite, Palette::BlackWhiteRed, Palette::SixColour];
    let layouts = palettes
        .into_iter()
        .flat_map(|inks| Rotation::ALL.map(|turn| Layout::new(91, 83, inks).with_rotation(turn)));
    layouts.flat_map(|layout| {
        [83, 7].map(|rows| {
            let mut frame = Frame::band(vec![0; layout.band_len(rows)], layout).unwrap();
            frame.move_band(30);
            frame.fill_all(Ink::White);
            frame
        })
    })
}

#[test]
fn built_in_fonts_draw_what_embedded_graphics_does() {
    let fonts = [
        (&FONT_6X10, iso_8859_1::FONT_6X10),
        (&FONT_9X15, iso_8859_1::FONT_9X15),
        (&FONT_10X20, iso_8859_1::FONT_10X20),
    ];
    let page = "Grüße, 21 °C: mildly warm\r\n€ is missing, 😀 too\n\n|ÿ_@#".repeat(4);
    for (ours, theirs) in fonts {
        for (mut frame, at) in frames().zip((0..).map(|step| Point::new(3 - step, step - 4))) {
            let (mut expected, style) = (frame.clone(), MonoTextStyle::new(&theirs, Ink::Red));
            let end = embedded_graphics::text::Text::new(&page, at, style).draw(&mut expected);
            assert_eq!(Ok(frame.draw_text(at, Text::new(&page, ours), Ink::Red)), end);
            assert!(frame.as_bytes() == expected.as_bytes(), "{:?}", frame.layout());
        }
    }
}

#[test]
fn glyphs_wider_than_a_word_are_placed_and_scaled() {
    let bitmap: Vec<_> = (0..700u32).map(|index| (index * index / 3) as u8).collect();
    let glyph = Glyph { offset: 3, width: 75, height: 70, advance: 80, left: -2, top: -60 };
    let font = GfxFont { bitmap: &bitmap, glyphs: &[glyph], first: 'Ж', line_height: 9 };
    for (scale, at) in [(1, Point::new(9, 63)), (1, Point::new(-30, 20)), (3, Point::new(-9, 99))] {
        for mut frame in frames() {
            let mut expected = frame.clone();
            for bit in (0..75 * 70).filter(|bit| bitmap[3 + bit / 8] << (bit % 8) >= 0x80) {
                let corner = at + Point::new(bit as i32 % 75 - 2, bit as i32 / 75 - 60) * scale;
                expected.fill(Rectangle::new(corner, Size::new_equal(scale as u32)), Ink::Blue);
            }
            frame.draw_text(at, Text::new("Ж", &font).with_scale(scale as u8), Ink::Blue);
            assert!(frame.as_bytes() == expected.as_bytes(), "{:?}", frame.layout());
        }
    }
}

#[test]
fn the_bounds_are_those_of_the_pixels() {
    let (mut frame, at) = (frames().next().unwrap(), Point::new(5, 30));
    let text = Text::new(" Hi \njÅ", &FONT_6X10).with_scale(2);
    assert_eq!(frame.draw_text(at, text, Ink::Black), at + text.end());
    assert_eq!(text.end(), Point::new(24, 20));
    let found = frame.difference(&frames().next().unwrap()).unwrap();
    assert_eq!(frame.layout().native_area(text.bounds().translate(at)), found);
    assert_eq!(Text::new(" \n", &FONT_6X10).bounds(), Rectangle::zero());
}

#[test]
fn bytes_that_are_not_utf8_become_question_marks() {
    let drawn = |bytes: &[u8]| {
        let mut frame = frames().next().unwrap();
        frame.draw_text(Point::new(0, 9), Text::new(bytes, &FONT_6X10), Ink::Black);
        frame.into_buffer()
    };
    // A stray tail, Latin-1, an overlong A, a surrogate, a byte that starts nothing, a cut end.
    assert!(drawn(b"\xA9a\xE9b\xC1\x81c\xED\xA0\x80d\xFFe\xC3") == drawn(b"?a?b?c?d?e?"));
}

#[test]
fn text_far_outside_changes_nothing() {
    for (mut frame, scale) in frames().zip([1, 1, 255].into_iter().cycle()) {
        let before = frame.as_bytes().to_vec();
        for at in [(i32::MIN, 9), (i32::MAX, 9), (9, i32::MIN), (9, i32::MAX)].map(Point::from) {
            frame.draw_text(at, Text::new("ab\ncd", &FONT_10X20).with_scale(scale), Ink::Black);
        }
        assert!(frame.as_bytes() == before);
    }
}
