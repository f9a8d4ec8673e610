use core::convert::Infallible;

use embedded_graphics_core::{
    Pixel, draw_target::DrawTarget, geometry::OriginDimensions, pixelcolor::BinaryColor,
};

use crate::{Frame, Ink, Rectangle, Size};

/// A frame as a draw target of `BinaryColor`, for libraries that need to own one.
///
/// Text and widgets mostly want `on` black. Decoded images want it white.
#[derive(Clone, Copy, Debug)]
pub struct BinaryFrame<B> {
    /// What is drawn on.
    pub frame: Frame<B>,
    /// The ink for `BinaryColor::On`.
    pub on: Ink,
    /// The ink for `BinaryColor::Off`.
    pub off: Ink,
}

impl<B> BinaryFrame<B> {
    fn inks(&self) -> impl Fn(BinaryColor) -> Ink + use<B> {
        let Self { on, off, .. } = *self;
        move |color| if color.is_on() { on } else { off }
    }
}

impl<B> OriginDimensions for BinaryFrame<B> {
    fn size(&self) -> Size {
        self.frame.size()
    }
}

impl<B: AsMut<[u8]>> DrawTarget for BinaryFrame<B> {
    type Color = BinaryColor;
    type Error = Infallible;

    fn draw_iter<I: IntoIterator<Item = Pixel<BinaryColor>>>(
        &mut self,
        pixels: I,
    ) -> Result<(), Infallible> {
        let ink = self.inks();
        self.frame.draw_iter(pixels.into_iter().map(|Pixel(at, color)| Pixel(at, ink(color))))
    }

    fn fill_contiguous<I: IntoIterator<Item = BinaryColor>>(
        &mut self,
        area: &Rectangle,
        colors: I,
    ) -> Result<(), Infallible> {
        self.frame.fill_contiguous(area, colors.into_iter().map(self.inks()))
    }

    fn fill_solid(&mut self, area: &Rectangle, color: BinaryColor) -> Result<(), Infallible> {
        self.frame.fill_solid(area, self.inks()(color))
    }
}
