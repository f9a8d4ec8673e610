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
        let mut frame = self.view_mut();
        // The arms differ in what the compiler knows of the layout.
        if let Some(plain) = plain(frame.layout) {
            frame.layout = plain;
            pixels.into_iter().for_each(|Pixel(point, ink)| frame.paint_pixel(point, ink));
        } else {
            pixels.into_iter().for_each(|Pixel(point, ink)| frame.set_pixel(point, ink));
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
        match plain(self.layout).and_then(|_| self.clip(*rectangle)).filter(is_whole) {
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

/// The layout, if it is unrotated and in black and white.
#[inline]
fn plain(layout: Layout) -> Option<Layout> {
    let plain = Layout::new(layout.width, layout.height, Palette::BlackWhite);
    (layout == plain).then_some(plain)
}

/// Paints an area of a plain frame row by row, for as long as the inks last.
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
                (word, count) =
                    (word << 1 | Word::from(Palette::BlackWhite.number(ink)), count + 1);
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
