//! Frames as embedded-graphics draw targets.

use core::convert::Infallible;

use embedded_graphics_core::{
    Pixel, draw_target::DrawTarget, geometry::OriginDimensions, primitives::PointsIter,
};

use crate::{
    Area, Frame, Ink, Layout, Palette, Rectangle, Size,
    word::{BITS, Word, store},
};

impl<B> OriginDimensions for Frame<B> {
    fn size(&self) -> Size {
        self.layout.size()
    }
}

impl<B: AsMut<[u8]>> DrawTarget for Frame<B> {
    type Color = Ink;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<Ink>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        if self.layout.is_plain() {
            paint_plain(self.view_mut(), pixels);
        } else {
            pixels.into_iter().for_each(|Pixel(point, ink)| self.set_pixel(point, ink));
        }
        Ok(())
    }

    fn fill_contiguous<I: IntoIterator<Item = Ink>>(
        &mut self,
        rectangle: &Rectangle,
        inks: I,
    ) -> Result<(), Infallible> {
        let is_whole =
            |area: &Area| Size::new(area.width.into(), area.height.into()) == rectangle.size;
        match self.clip(*rectangle).filter(|area| self.layout.is_plain() && is_whole(area)) {
            Some(area) => fill_rows(self.view_mut(), area, inks.into_iter()),
            None => {
                rectangle.points().zip(inks).for_each(|(point, ink)| self.set_pixel(point, ink))
            }
        }
        Ok(())
    }

    fn fill_solid(&mut self, area: &Rectangle, ink: Ink) -> Result<(), Infallible> {
        self.fill(*area, ink);
        Ok(())
    }

    fn clear(&mut self, ink: Ink) -> Result<(), Infallible> {
        self.fill_all(ink);
        Ok(())
    }
}

impl Layout {
    /// Whether it is unrotated and in black and white.
    fn is_plain(self) -> bool {
        self == Self::new(self.width, self.height, Palette::BlackWhite)
    }
}

/// On a plain frame. This has no branch, unlike `Palette::number`.
fn is_white(ink: Ink) -> bool {
    matches!(ink, Ink::White | Ink::LightGrey)
}

/// It keeps little state, which leaves embedded-graphics' iterator its registers.
fn paint_plain(frame: Frame<&mut [u8]>, pixels: impl IntoIterator<Item = Pixel<Ink>>) {
    let Frame { layout, top, rows, .. } = frame;
    let (rows, plane) = (rows.min(layout.height - top), frame.into_buffer());
    pixels.into_iter().for_each(|Pixel(point, ink)| {
        let (x, row) = (point.x as u32, (point.y as u32).wrapping_sub(top.into()));
        if x < layout.width.into()
            && row < rows.into()
            && let Some(byte) = plane.get_mut(row as usize * layout.stride() + x as usize / 8)
        {
            *byte ^= (*byte ^ u8::from(is_white(ink)).wrapping_neg()) & 0x80 >> (x % 8);
        }
    });
}

/// Paints an area of a plain frame row by row, for as long as the inks last.
// A call would cost text on a background 10 % more.
#[inline]
fn fill_rows(mut frame: Frame<&mut [u8]>, area: Area, mut inks: impl Iterator<Item = Ink>) {
    let stride = frame.layout.stride();
    let (top, plane) = (usize::from(area.y - frame.top), frame.bytes_mut());
    let (left, right) = (usize::from(area.x), usize::from(area.x) + usize::from(area.width));
    for row in top..top + usize::from(area.height) {
        let mut x = left;
        while x < right {
            // Up to seven pixels of the word's first byte lie before `x`.
            let (wanted, mut count, mut word) = ((right - x).min(BITS - 8), 0, 0);
            while count < wanted
                && let Some(ink) = inks.next()
            {
                (word, count) = (word << 1 | Word::from(is_white(ink)), count + 1);
            }
            let shift = (BITS - x % 8 - count) % BITS;
            store(plane, row * stride + x / 8, word << shift, ((1 << count) - 1) << shift);
            if count < wanted {
                return;
            }
            x += count;
        }
    }
}
