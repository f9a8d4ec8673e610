//! Drawing, with the expected pictures as character grids.

use embedded_graphics::{prelude::*, primitives::PrimitiveStyle};
use inkwire_frame::*;

fn blank(width: u16, height: u16, palette: Palette) -> Frame<Vec<u8>> {
    let layout = Layout::new(width, height, palette);
    Frame::new(vec![0; layout.buffer_len()], layout).unwrap()
}

fn native(frame: &Frame<Vec<u8>>) -> Vec<String> {
    let frame = frame.view().with_rotation(Rotation::Deg0);
    let symbol = |x, y| if frame.pixel(Point::new(x, y)) == Some(Ink::White) { '.' } else { '#' };
    let (width, height) = frame.layout().native_size();
    (0..height.into()).map(|y| (0..width.into()).map(|x| symbol(x, y)).collect()).collect()
}

#[test]
fn a_drawing_is_turned_clockwise_onto_the_glass() {
    let expected = [
        ["##...", ".....", "....."],
        ["....#", "....#", "....."],
        [".....", ".....", "...##"],
        [".....", "#....", "#...."],
    ];
    for (rotation, expected) in Rotation::ALL.into_iter().zip(expected) {
        let mut frame = blank(5, 3, Palette::BlackWhite).with_rotation(rotation);
        let mark = Rectangle::new(Point::zero(), Size::new(2, 1));
        mark.into_styled(PrimitiveStyle::with_fill(Ink::Black)).draw(&mut frame).unwrap();
        assert_eq!(native(&frame), expected);
    }
}

#[test]
fn drawing_outside_changes_no_byte() {
    for rotation in Rotation::ALL {
        let mut frame = blank(122, 250, Palette::BlackWhiteRed).with_rotation(rotation);
        let before = frame.as_bytes().to_vec();
        let outside = |len: u32| [i32::MIN, i32::MIN + 1, -1, len as i32, 65_536, i32::MAX];
        let Size { width, height } = frame.size();
        let points =
            outside(width).into_iter().flat_map(|x| [(x, 0), (x, i32::MIN), (x, i32::MAX)]);
        for point in points.chain(outside(height).map(|y| (0, y))).map(Point::from) {
            frame.set_pixel(point, Ink::Red);
            frame.fill(Rectangle::new(point, Size::new(1, 1)), Ink::Red);
            frame.draw_bitmap(point, Bitmap::new(&[0xFF], 1, 1).unwrap(), Some(Ink::Red), None);
            frame.draw_grey(point, &[0], (1, 1), 1).unwrap();
            frame.dither_grey_row(point, &[0], Dither::Ordered, &mut []).unwrap();
            assert_eq!(frame.pixel(point), None);
        }
        assert_eq!(frame.as_bytes(), before);

        frame.fill(
            Rectangle::new(Point::new(i32::MIN, i32::MIN), Size::new_equal(u32::MAX)),
            Ink::Red,
        );
        assert!(frame.bounding_box().points().all(|point| frame.pixel(point) == Some(Ink::Red)));
    }
}

#[test]
fn the_later_ink_shows() {
    let area = Rectangle::new(Point::new(3, 1), Size::new(11, 2));
    type Painter<'a> = &'a dyn Fn(&mut Frame<Vec<u8>>, Ink);
    let painters: [Painter; 3] = [
        &|frame, ink| area.points().for_each(|point| frame.set_pixel(point, ink)),
        &|frame, ink| frame.fill(area, ink),
        &|frame, ink| {
            frame.draw_bitmap(
                area.top_left,
                Bitmap::new(&[0xFF; 4], 11, 2).unwrap(),
                Some(ink),
                None,
            )
        },
    ];
    for palette in [
        Palette::BlackWhite,
        Palette::BlackWhiteRed,
        Palette::BlackWhiteYellow,
        Palette::Grey4,
        Palette::FourColour,
        Palette::SixColour,
        Palette::SevenColour,
    ] {
        for (&under, &over) in
            palette.inks().iter().flat_map(|a| palette.inks().iter().map(move |b| (a, b)))
        {
            for paint in painters {
                let mut frame = blank(20, 4, palette);
                frame.fill_all(under);
                paint(&mut frame, over);
                for point in frame.bounding_box().points() {
                    assert_eq!(
                        frame.pixel(point),
                        Some(if area.contains(point) { over } else { under })
                    );
                }
            }
        }
    }
}

#[test]
fn a_missing_ink_gets_its_stand_in() {
    let cases = [
        (Palette::BlackWhite, Ink::Red, Ink::Black),
        (Palette::BlackWhite, Ink::LightGrey, Ink::White),
        (Palette::BlackWhiteRed, Ink::Yellow, Ink::Red),
        (Palette::BlackWhiteRed, Ink::DarkGrey, Ink::Black),
        (Palette::Grey4, Ink::Yellow, Ink::Black),
        (Palette::BlackWhiteYellow, Ink::Orange, Ink::Yellow),
        (Palette::FourColour, Ink::Blue, Ink::Black),
        (Palette::SixColour, Ink::Orange, Ink::Red),
    ];
    for (palette, ink, shown) in cases {
        let mut frame = blank(1, 1, palette);
        frame.set_pixel(Point::zero(), ink);
        assert_eq!(frame.pixel(Point::zero()), Some(shown));
    }
}

#[test]
fn bad_buffers_are_refused() {
    let layout = Layout::new(122, 250, Palette::BlackWhite);
    assert_eq!(Frame::new([0; 3999], layout).err(), Some(Error::TooShort { needed: 4000 }));
    assert_eq!(Frame::band([0; 15], layout).err(), Some(Error::TooShort { needed: 16 }));
    assert_eq!(Frame::band([0; 16], Layout::new(0, 9, Palette::Grey4)).err(), Some(Error::Size));
    assert_eq!(Bitmap::new(&[0; 3], 9, 2).err(), Some(Error::TooShort { needed: 4 }));
    assert_eq!(Bitmap::with_stride(&[0; 9], 9, 2, 1).err(), Some(Error::Size));
}

#[test]
fn lines_and_outlines_hold_their_ends() {
    let mut frame = blank(14, 5, Palette::BlackWhite);
    frame.draw_line(Point::new(5, 2), Point::new(0, 0), Ink::Black);
    frame.draw_line(Point::new(8, 0), Point::new(7, 4), Ink::Black);
    frame.draw_line(Point::new(1, 4), Point::new(1, 4), Ink::Black);
    frame.draw_rectangle(Rectangle::new(Point::new(10, 1), Size::new(4, 3)), Ink::Black);
    frame.draw_rectangle(Rectangle::new(Point::new(3, 3), Size::new(0, 2)), Ink::Black);
    #[rustfmt::skip]
    assert_eq!(native(&frame), [
        "##......#.....",
        "..##....#.####",
        "....##.#..#..#",
        ".......#..####",
        ".#.....#......",
    ]);
}

#[test]
fn a_clipped_line_keeps_its_pixels() {
    for rotation in Rotation::ALL {
        let mut whole = blank(60, 60, Palette::BlackWhite).with_rotation(rotation);
        let mut band = Frame::band([0xFF; 8 * 9], whole.layout()).unwrap();
        band.move_band(25);
        for (from, to) in [((2, 3), (57, 41)), ((50, 1), (31, 58)), ((59, 20), (0, 33))] {
            whole.draw_line(from.into(), to.into(), Ink::Black);
            band.draw_line(to.into(), from.into(), Ink::Black);
        }
        assert_eq!(band.as_bytes(), &whole.as_bytes()[8 * 25..8 * 34]);
    }
    let mut frame = blank(3, 3, Palette::BlackWhite);
    frame.draw_line(Point::new_equal(i32::MIN), Point::new_equal(i32::MAX), Ink::Black);
    frame.draw_line(Point::new(i32::MIN, i32::MAX), Point::new(-9, i32::MIN), Ink::Black);
    assert_eq!(native(&frame), ["#..", ".#.", "..#"]);
}

#[test]
fn inverting_exchanges_tones_and_keeps_colours() {
    for palette in
        [Palette::BlackWhite, Palette::BlackWhiteRed, Palette::Grey4, Palette::SevenColour]
    {
        for &ink in palette.inks() {
            let (mut frame, [red, green, blue]) = (blank(9, 2, palette), ink.rgb());
            frame.fill_all(ink);
            frame.invert();
            let expected = if red == green && green == blue { [!red; 3] } else { ink.rgb() };
            assert_eq!(frame.pixel(Point::new(8, 1)).map(Ink::rgb), Some(expected));
        }
    }
}
