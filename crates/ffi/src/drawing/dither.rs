use inkwire::{Dither, Frame, Point};

use super::target::{beside, draw};
use crate::{
    canvas::{Buffer, inkwire_frame},
    codes::{Coded, inkwire_dither},
    result::*,
};

/// A row of pixels and its scratch buffer, apart from each other and from the frame.
fn row_and_scratch<'a, T: Copy>(
    frame: &Frame<Buffer>,
    (pixels, width): (*const T, u16),
    (scratch, scratch_len): (*mut i16, usize),
) -> Outcome<(&'a [T], &'a mut [i16])> {
    let pixels = beside(frame, pixels, width.into())?;
    if scratch_len == 0 {
        return Ok((pixels.get(), &mut []));
    }
    let scratch = beside(frame, scratch, scratch_len)?;
    scratch.apart_from(pixels).map(|()| (pixels.get(), scratch.get_mut()))
}

/// Dithers a row of 8-bit greys. Give a picture's rows from the top, with the same `scratch`, which
/// starts as INKWIRE_DITHER_SCRATCH_LEN zeros, or for four or more colours
/// INKWIRE_COLOUR_DITHER_SCRATCH_LEN. INKWIRE_DITHER_ORDERED and _NONE need none.
#[unsafe(no_mangle)]
pub extern "C" fn inkwire_frame_dither_grey_row(
    frame: *mut inkwire_frame,
    x: i32,
    y: i32,
    pixels: *const u8,
    width: u16,
    method: inkwire_dither,
    scratch: *mut i16,
    scratch_len: usize,
) -> inkwire_result {
    draw(frame, |frame| {
        let (pixels, scratch) = row_and_scratch(frame, (pixels, width), (scratch, scratch_len))?;
        frame
            .dither_grey_row(Point::new(x, y), pixels, Dither::decode(method)?, scratch)
            .map_err(code_of)
    })
}

/// The same for pixels of three bytes: red, green and blue.
#[unsafe(no_mangle)]
pub extern "C" fn inkwire_frame_dither_rgb_row(
    frame: *mut inkwire_frame,
    x: i32,
    y: i32,
    pixels: *const u8,
    width: u16,
    method: inkwire_dither,
    scratch: *mut i16,
    scratch_len: usize,
) -> inkwire_result {
    draw(frame, |frame| {
        let (pixels, scratch) =
            row_and_scratch(frame, (pixels.cast(), width), (scratch, scratch_len))?;
        frame
            .dither_rgb_row(Point::new(x, y), pixels, Dither::decode(method)?, scratch)
            .map_err(code_of)
    })
}
