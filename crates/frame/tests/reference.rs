//! The word-at-a-time paths against a reference that works pixel by pixel.

use embedded_graphics::prelude::*;
use inkwire_frame::*;
use proptest::{collection::vec, option, prelude::*, sample::select, test_runner::RngSeed};

type Owned = Frame<Vec<u8>>;

const INKS: &[Ink] = &[
    Ink::White,
    Ink::Black,
    Ink::Red,
    Ink::Yellow,
    Ink::LightGrey,
    Ink::DarkGrey,
    Ink::Green,
    Ink::Blue,
    Ink::Orange,
];
const PALETTES: &[Palette] = &[
    Palette::BlackWhite,
    Palette::BlackWhiteRed,
    Palette::Grey4,
    Palette::FourColour,
    Palette::SevenColour,
];

/// Random bytes from one seed, which is far quicker than a strategy for each.
fn noise(len: usize) -> impl Strategy<Value = Vec<u8>> {
    let next = |state: &u32| Some(state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223));
    let states = move |seed| std::iter::successors(Some(seed), next).take(len);
    any::<u32>().prop_map(move |seed| states(seed).map(|state| (state >> 24) as u8).collect())
}

prop_compose! {
    /// A frame or a band, full of noise.
    fn frames()(
        (width, height, top) in (1..150u16, 1..150u16, 0..150u16),
        (palette, rotation) in (select(PALETTES), select(&Rotation::ALL)),
        rows in prop_oneof![Just(150u16), 1..40u16],
        mut noise in noise(19 * 150 * 3),
    ) -> Owned {
        let layout = Layout::new(width, height, palette).with_rotation(rotation);
        noise.truncate(layout.band_len(rows));
        let mut frame = Frame::band(noise, layout).unwrap();
        frame.move_band(top);
        frame
    }
}

prop_compose! {
    fn places()(x in prop_oneof![-20..90, Just(0), Just(8)], y in -20..90, width in 0..140u32, height in 0..140u32) -> Rectangle {
        Rectangle::new(Point::new(x, y), Size::new(width, height))
    }
}

fn size(place: Rectangle) -> (u16, u16) {
    (place.size.width as u16, place.size.height as u16)
}

/// `frame` with each pixel of `place` painted alone, in the ink for its position there.
fn reference(
    frame: &Owned,
    place: Rectangle,
    ink: impl Fn(usize, usize) -> Option<Ink>,
) -> Vec<u8> {
    let mut frame = frame.clone();
    for point in place.points() {
        let offset = point - place.top_left;
        if let Some(ink) = ink(offset.x as usize, offset.y as usize) {
            frame.set_pixel(point, ink);
        }
    }
    frame.into_buffer()
}

#[test]
fn greys_without_gaps_are_packed_as_one_row() {
    let greys: Vec<_> = (0..16 * 9).map(|index| (index * 37) as u8).collect();
    let mut band =
        Frame::band(vec![0x55; 2 * 4], Layout::new(16, 12, Palette::BlackWhite)).unwrap();
    band.move_band(7);
    let ink =
        |x: usize, y: usize| Some(if greys[16 * y + x] >= 128 { Ink::White } else { Ink::Black });
    let expected = reference(&band, Rectangle::new(Point::new(0, 1), Size::new(16, 9)), ink);
    band.draw_grey(Point::new(0, 1), &greys, (16, 9), 16).unwrap();
    assert_eq!(band.into_buffer(), expected);
}

proptest! {
    #![proptest_config(ProptestConfig { rng_seed: RngSeed::Fixed(2), cases: 400, max_shrink_iters: 0, ..Default::default() })]

    #[test]
    fn fill_contiguous(mut frame in frames(), place in places(), shrink in 1..9u32, inks in vec(select(INKS), 0..900)) {
        let place = Rectangle::new(place.top_left, place.size.component_div(Size::new(shrink % 3 + 1, 3 * shrink)));
        let expected = reference(&frame, place, |x, y| inks.get(y * place.size.width as usize + x).copied());
        frame.fill_contiguous(&place, inks).unwrap();
        prop_assert!(frame.into_buffer() == expected);
    }

    #[test]
    fn draw_iter(mut frame in frames(), place in places(), ink in select(INKS)) {
        let expected = reference(&frame, place, |_, _| Some(ink));
        frame.draw_iter(place.points().map(|point| Pixel(point, ink))).unwrap();
        prop_assert!(frame.into_buffer() == expected);
    }

    #[test]
    fn fill(mut frame in frames(), place in places(), ink in select(INKS)) {
        let expected = reference(&frame, place, |_, _| Some(ink));
        frame.fill(place, ink);
        prop_assert!(frame.into_buffer() == expected);
    }

    #[test]
    fn bitmap(
        mut frame in frames(), place in places(), spare in 0..3usize, mirrored: bool, lsb_first: bool,
        one in option::weighted(0.8, select(INKS)), zero in option::weighted(0.8, select(INKS)),
        bytes in noise(21 * 140),
    ) {
        let (width, height) = size(place);
        let stride = usize::from(width).div_ceil(8) + spare;
        let expected = reference(&frame, place, |x, y| {
            let x = if mirrored { usize::from(width) - 1 - x } else { x };
            if bytes[y * stride + x / 8] >> if lsb_first { x % 8 } else { 7 - x % 8 } & 1 != 0 { one } else { zero }
        });
        let bitmap = Bitmap::with_stride(&bytes[..stride * usize::from(height)], width, height, stride).unwrap();
        let bitmap = if lsb_first { bitmap.lsb_first() } else { bitmap };
        frame.draw_bitmap(place.top_left, if mirrored { bitmap.mirrored() } else { bitmap }, one, zero);
        prop_assert!(frame.into_buffer() == expected);
    }

    #[test]
    fn rotate(mut frame in frames(), place in places(), greys in vec(select(INKS), 97)) {
        let (width, height) = size(place);
        let layout = Layout::new(width + 1, height + 1, frame.layout().palette());
        let mut source = Frame::new(vec![0; layout.buffer_len()], layout).unwrap();
        let place = Rectangle::new(place.top_left, source.size());
        let ink = |x: usize, y: usize| greys[(x + y * y) % 97];
        source.bounding_box().points().for_each(|p| source.set_pixel(p, ink(p.x as usize, p.y as usize)));
        let expected = reference(&frame, place, |x, y| Some(ink(x, y)));
        frame.draw_frame(place.top_left, &source).unwrap();
        prop_assert!(frame.into_buffer() == expected);
    }

    #[test]
    fn pack(mut frame in frames(), place in places(), spare in 0..3usize, greys in noise(143 * 140 + 3), skip in 0..4usize) {
        let (stride, greys) = (place.size.width as usize + spare, &greys[skip..]);
        let levels = [Ink::Black, Ink::DarkGrey, Ink::LightGrey, Ink::White];
        let expected = reference(&frame, place, |x, y| Some(levels[usize::from(greys[y * stride + x] / 64)]));
        let mut from_greys = frame.clone();
        from_greys.draw_grey(place.top_left, greys, size(place), stride).unwrap();
        prop_assert!(from_greys.into_buffer() == expected);

        let inks: Vec<_> = greys.iter().map(|grey| INKS[usize::from(grey % 9)]).collect();
        let expected = reference(&frame, place, |x, y| Some(inks[y * stride + x]));
        frame.draw_inks(place.top_left, &inks, size(place), stride).unwrap();
        prop_assert!(frame.into_buffer() == expected);
    }

    #[test]
    fn difference(mut one in frames(), place in places(), ink in select(INKS)) {
        one.set_rotation(Rotation::Deg0);
        let clean = reference(&one, one.bounding_box(), |x, y| one.pixel(Point::new(x as i32, y as i32)));
        let top = one.held_area().top_left.y;
        let mut one = Frame::band(clean, one.layout()).unwrap();
        one.move_band(top as u16);
        let mut other = one.clone();
        other.fill(place, ink);

        let changed: Vec<_> = one.bounding_box().points().filter(|&p| one.pixel(p) != other.pixel(p)).collect();
        let corners = changed.iter().copied().reduce(Point::component_min).zip(changed.iter().copied().reduce(Point::component_max));
        let expected = corners.and_then(|(a, b)| one.layout().native_area(Rectangle::with_corners(a, b)));
        prop_assert_eq!(one.difference(&other), Ok(expected));
    }

    #[test]
    fn differences(mut one in frames(), spots in vec((0..150, 0..150, 1..20u32, 1..20u32), 0..7)) {
        one.set_rotation(Rotation::Deg0);
        one.fill_all(Ink::White);
        let mut other = one.clone();
        for (x, y, width, height) in spots {
            other.fill(Rectangle::new(Point::new(x, y), Size::new(width, height)), Ink::Red);
        }
        let areas = one.differences(&other).unwrap();
        prop_assert!(areas.is_sorted_by_key(Option::is_none));
        for point in one.bounding_box().points() {
            let (x, y) = (point.x as u16, point.y as u16);
            let rows = areas.iter().flatten().filter(|area| (area.y..area.y + area.height).contains(&y));
            let bytes = rows.clone().filter(|area| (area.x / 8..(area.x + area.width).div_ceil(8)).contains(&(x / 8)));
            let covered = rows.clone().any(|area| (area.x..area.x + area.width).contains(&x));
            prop_assert!(bytes.count() <= 1 && (covered || one.pixel(point) == other.pixel(point)));
        }
    }
}

#[test]
fn padding_bits_are_no_difference() {
    let layout = Layout::new(10, 1, Palette::BlackWhite);
    let frame = |last| Frame::from_bytes([0, last], layout).unwrap();
    assert_eq!(frame(0x3F).difference(&frame(0)), Ok(None));
    assert_eq!(
        frame(0x7F).difference(&frame(0)),
        Ok(Some(Area { x: 9, y: 0, width: 1, height: 1 }))
    );
}
