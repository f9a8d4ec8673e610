//! From a byte a pixel to planes.

use crate::{
    Bitmap, Error, Frame, Ink, Palette, Point, Rectangle, Rotation, Size,
    bitmap::rows_len,
    blit::{Pen, blit},
    error::require_len,
    word::{BITS, BYTES, gather},
};

/// Pixels of a byte each.
#[derive(Clone, Copy)]
struct Unpacked<'a, T> {
    pixels: &'a [T],
    stride: usize,
    width: u16,
    height: u16,
}

impl<'a, T> Unpacked<'a, T> {
    fn new(pixels: &'a [T], width: u16, height: u16, stride: usize) -> Result<Self, Error> {
        require_len(pixels.len(), rows_len(width.into(), height, stride)?)?;
        Ok(Self { pixels, stride, width, height })
    }

    fn row(&self, y: usize) -> &'a [T] {
        let rest = self.pixels.get(y.wrapping_mul(self.stride)..).unwrap_or_default();
        rest.get(..self.width.into()).unwrap_or_default()
    }
}

impl<B: AsMut<[u8]>> Frame<B> {
    /// Paints 8-bit greys, whose rows start `stride` apart, without dithering.
    ///
    /// From 128 up is white. With four greys, each takes a quarter of the range.
    pub fn draw_grey(
        &mut self,
        at: Point,
        pixels: &[u8],
        (width, height): (u16, u16),
        stride: usize,
    ) -> Result<(), Error> {
        let source = Unpacked::new(pixels, width, height, stride)?;
        let mut frame = self.view_mut();
        pack(&mut frame, 0, at, source, |greys| gather(greys, 7));
        match frame.layout.palette {
            Palette::Grey4 => pack(&mut frame, 1, at, source, |greys| gather(greys, 6)),
            palette => {
                (1..palette.planes()).for_each(|plane| pack(&mut frame, plane, at, source, |_| 0))
            }
        }
        Ok(())
    }

    /// Paints an array of inks, whose rows start `stride` apart.
    pub fn draw_inks(
        &mut self,
        at: Point,
        pixels: &[Ink],
        (width, height): (u16, u16),
        stride: usize,
    ) -> Result<(), Error> {
        let source = Unpacked::new(pixels, width, height, stride)?;
        let palette = self.layout.palette;
        for plane in 0..palette.planes() {
            let eight = |inks: [Ink; 8]| gather(inks.map(|ink| palette.number(ink)), plane as u8);
            pack(&mut self.view_mut(), plane, at, source, eight);
        }
        Ok(())
    }

    /// Paints a row of pixels given by their numbers.
    pub(crate) fn draw_numbers(&mut self, at: Point, pixels: &[u8]) {
        let source = Unpacked { pixels, stride: 0, width: pixels.len() as u16, height: 1 };
        for plane in 0..self.layout.palette.planes() {
            pack(&mut self.view_mut(), plane, at, source, |numbers| gather(numbers, plane as u8));
        }
    }
}

fn pack<T: Copy>(
    frame: &mut Frame<&mut [u8]>,
    plane: usize,
    at: Point,
    source: Unpacked<'_, T>,
    eight: impl Fn([T; 8]) -> u8 + Copy,
) {
    let size = Size::new(source.width.into(), source.height.into());
    let Some(area) = frame.clip(Rectangle::new(at, size)) else { return };
    let (stride, aligned) = (frame.layout.stride(), at.x >= 0 && at.x % 8 == 0);
    if frame.layout.rotation != Rotation::Deg0 || !aligned {
        return pack_through_tiles(frame, plane, at, source, eight);
    }
    let mut target = frame.plane_from(plane, area.y);
    let source = Unpacked { width: area.width, ..source };
    let first = (i32::from(area.y) - at.y) as usize;
    let rows = first..first + usize::from(area.height);
    if usize::from(area.width) == 8 * stride && source.stride == 8 * stride {
        // With no gaps on either side, all the rows are one.
        let pixels = source.pixels.get(rows.start * source.stride..rows.end * source.stride);
        return pack_row(pixels.unwrap_or_default(), target, eight);
    }
    for y in rows {
        let row = target.split_off_mut(..stride).unwrap_or_default();
        pack_row(source.row(y), row.get_mut(usize::from(area.x / 8)..).unwrap_or_default(), eight);
    }
}

fn pack_through_tiles<T: Copy>(
    frame: &mut Frame<&mut [u8]>,
    plane: usize,
    at: Point,
    source: Unpacked<'_, T>,
    eight: impl Fn([T; 8]) -> u8 + Copy,
) {
    // The spare rows let whole words be fetched from the last one.
    let mut tile = [[0; BYTES]; BITS + 2];
    for top in (0..source.height).step_by(BITS) {
        let height = (source.height - top).min(BITS as u16);
        for left in (0..source.width).step_by(BITS) {
            let width = (source.width - left).min(BITS as u16);
            for (y, packed) in (top..top + height).zip(&mut tile) {
                let pixels = source.row(y.into()).get(left.into()..usize::from(left + width));
                pack_row(pixels.unwrap_or_default(), packed, eight);
            }
            let bitmap = Bitmap::unchecked(tile.as_flattened(), width, height, BYTES);
            let at = Point::new(at.x + i32::from(left), at.y + i32::from(top));
            blit(frame, plane, at, bitmap, Pen::COPY);
        }
    }
}

/// Packs into the start of `target`, keeping the bits after the last pixel.
#[inline]
fn pack_row<T: Copy>(pixels: &[T], target: &mut [u8], eight: impl Fn([T; 8]) -> u8) {
    let (whole, rest) = pixels.as_chunks::<8>();
    for (byte, pixels) in target.iter_mut().zip(whole) {
        *byte = eight(*pixels);
    }
    if let (Some(byte), Some(&filler)) = (target.get_mut(whole.len()), rest.first()) {
        let bits = match pixels.last_chunk() {
            Some(&last) => eight(last) << (8 - rest.len()),
            None => eight(core::array::from_fn(|index| rest.get(index).copied().unwrap_or(filler))),
        };
        let kept = 0xFF >> rest.len();
        *byte = *byte & kept | bits & !kept;
    }
}
