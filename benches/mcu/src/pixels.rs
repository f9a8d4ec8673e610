//! Pixel paths on a 400×300 frame. Each calls `lap` before and after its work, and returns a
//! checksum of the frame, which has to be the same for ours and the peer's.

use core::hint::black_box;

use embedded_graphics_core::{Pixel, draw_target::DrawTarget, primitives::PointsIter};
use epd_waveshare::{color::Color, epd4in2::Display4in2, graphics::DisplayRotation};
use inkwire::{Bitmap, Frame, Ink, Layout, Palette, Point, Rectangle, Rotation, Size};

use crate::Lap;

const LAYOUT: Layout = Layout::new(400, 300, Palette::BlackWhite);
const UNALIGNED: Rectangle = Rectangle::new(Point::new(13, 7), Size::new(250, 200));
const SIDEWAYS_STRIDE: usize = 300usize.div_ceil(8);

/// Greys, or the bits of a picture.
static NOISE: [u8; 400 * 300] = {
    let (mut bytes, mut state, mut index) = ([0; 400 * 300], 1u32, 0);
    while index < bytes.len() {
        state = state.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
        bytes[index] = (state >> 24) as u8;
        index += 1;
    }
    bytes
};

fn checksum(bytes: &[u8]) -> u32 {
    bytes.iter().fold(0, |sum: u32, &byte| sum.wrapping_mul(31).wrapping_add(byte.into()))
}

fn ours(lap: Lap, work: impl FnOnce(&mut Frame<&mut [u8]>)) -> u32 {
    let mut buffer = [0; LAYOUT.buffer_len()];
    let Ok(mut frame) = Frame::from_bytes(&mut buffer[..], LAYOUT) else { return 0 };
    lap();
    work(black_box(&mut frame));
    lap();
    checksum(frame.as_bytes())
}

fn peer(lap: Lap, work: impl FnOnce(&mut Display4in2)) -> u32 {
    let mut display = Display4in2::default();
    lap();
    work(black_box(&mut display));
    lap();
    checksum(display.buffer())
}

fn colour(white: bool) -> Color {
    if white { Color::White } else { Color::Black }
}

#[unsafe(no_mangle)]
extern "C" fn fill_ours(lap: Lap) -> u32 {
    ours(lap, |frame| frame.fill(black_box(UNALIGNED), Ink::White))
}

#[unsafe(no_mangle)]
extern "C" fn fill_peer(lap: Lap) -> u32 {
    peer(lap, |display| {
        let Ok(()) = display.fill_solid(&black_box(UNALIGNED), Color::White);
    })
}

#[unsafe(no_mangle)]
extern "C" fn pack_ours(lap: Lap) -> u32 {
    ours(lap, |frame| {
        black_box(frame.draw_grey(Point::zero(), black_box(&NOISE), (400, 300), 400).is_ok());
    })
}

#[unsafe(no_mangle)]
extern "C" fn pack_peer(lap: Lap) -> u32 {
    peer(lap, |display| {
        let colours = black_box(&NOISE).iter().map(|&grey| colour(grey >= 128));
        let whole = Rectangle::new(Point::zero(), LAYOUT.size());
        let Ok(()) = display.fill_contiguous(&whole, colours);
    })
}

#[unsafe(no_mangle)]
extern "C" fn rotate_ours(lap: Lap) -> u32 {
    ours(lap, |frame| {
        frame.set_rotation(Rotation::Deg90);
        if let Ok(bitmap) = Bitmap::new(black_box(&NOISE), 300, 400) {
            frame.draw_bitmap(Point::zero(), bitmap, Some(Ink::White), Some(Ink::Black));
        }
    })
}

#[unsafe(no_mangle)]
extern "C" fn rotate_peer(lap: Lap) -> u32 {
    peer(lap, |display| {
        display.set_rotation(DisplayRotation::Rotate90);
        let bits = black_box(&NOISE);
        for point in Rectangle::new(Point::zero(), Size::new(300, 400)).points() {
            let byte = bits[point.y as usize * SIDEWAYS_STRIDE + point.x as usize / 8];
            display.set_pixel(Pixel(point, colour(byte << (point.x % 8) >= 0x80)));
        }
    })
}
