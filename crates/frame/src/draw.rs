//! Pixels and rectangles.

use core::iter::repeat_n;

use crate::{
    Frame, Ink, Palette, Point, Rectangle,
    word::{Strip, splat, store_down, strips},
};

impl<B: AsMut<[u8]>> Frame<B> {
    /// Paints one pixel.
    pub fn set_pixel(&mut self, point: Point, ink: Ink) {
        let Some((index, mask)) = self.locate(point) else { return };
        let (palette, plane_len) = (self.layout.palette, self.plane_len());
        for plane in 0..palette.planes() {
            if let Some(byte) = self.bytes_mut().get_mut(index + plane * plane_len) {
                *byte = *byte & !mask | palette.byte(ink, plane) & mask;
            }
        }
    }

    /// Paints a rectangle.
    pub fn fill(&mut self, rectangle: Rectangle, ink: Ink) {
        let Some(area) = self.clip(rectangle) else { return };
        let (stride, palette) = (self.layout.stride(), self.layout.palette);
        for plane in 0..palette.planes() {
            let (word, target) = (splat(palette.byte(ink, plane)), self.plane_from(plane, area.y));
            for Strip { byte, mask, .. } in strips(area) {
                store_down(target, (byte, stride), mask, repeat_n(word, area.height.into()));
            }
        }
    }

    /// Exchanges black and white, and the two greys. Colours stay.
    pub fn invert(&mut self) {
        let (palette, len) = (self.layout.palette, self.plane_len());
        let used = self.layout.band_len(self.rows);
        let bytes = self.bytes_mut().get_mut(..used).unwrap_or_default();
        let flipped = if palette == Palette::Grey4 { used } else { len };
        let (tones, colours) = bytes.split_at_mut_checked(flipped).unwrap_or_default();
        for (index, byte) in tones.iter_mut().enumerate() {
            let coloured = |index| colours.get(index).copied().unwrap_or(0);
            *byte ^= !(coloured(index) | coloured(index + len));
        }
    }

    /// Paints everything.
    pub fn fill_all(&mut self, ink: Ink) {
        let palette = self.layout.palette;
        for plane in 0..palette.planes() {
            self.plane_from(plane, self.top).fill(palette.byte(ink, plane));
        }
    }
}
