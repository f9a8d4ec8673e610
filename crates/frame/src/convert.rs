//! Between inks and embedded-graphics' colours.

use embedded_graphics_core::pixelcolor::{
    BinaryColor, Gray2, Gray8, GrayColor, PixelColor, Rgb555, Rgb565, Rgb888, RgbColor,
};

use crate::Ink;

impl PixelColor for Ink {
    type Raw = ();
}

impl From<BinaryColor> for Ink {
    /// `On` is black, like print on paper. Image decoders take it as white, so decode straight to
    /// `Ink`, or draw on a [`BinaryFrame`](crate::BinaryFrame).
    fn from(color: BinaryColor) -> Self {
        if color.is_on() { Self::Black } else { Self::White }
    }
}

impl From<Gray2> for Ink {
    fn from(color: Gray2) -> Self {
        match color.luma() {
            0 => Self::Black,
            1 => Self::DarkGrey,
            2 => Self::LightGrey,
            _ => Self::White,
        }
    }
}

impl From<Gray8> for Ink {
    /// The nearest of the four greys.
    fn from(color: Gray8) -> Self {
        Gray2::from(color).into()
    }
}

impl From<Rgb888> for Ink {
    /// The ink whose [`rgb`](Self::rgb) is nearest.
    fn from(color: Rgb888) -> Self {
        let distance = |ink: &Self| -> u32 {
            let levels = ink.rgb().into_iter().zip([color.r(), color.g(), color.b()]);
            levels.map(|(own, level)| u32::from(own.abs_diff(level)).pow(2)).sum()
        };
        Self::ALL.into_iter().min_by_key(distance).unwrap_or(Self::Black)
    }
}

impl From<Rgb565> for Ink {
    fn from(color: Rgb565) -> Self {
        Rgb888::from(color).into()
    }
}

impl From<Rgb555> for Ink {
    fn from(color: Rgb555) -> Self {
        Rgb888::from(color).into()
    }
}

macro_rules! from_ink {
    ($($color:ty),+) => {$(
        impl From<Ink> for $color {
            fn from(ink: Ink) -> Self {
                let [red, green, blue] = ink.rgb();
                Rgb888::new(red, green, blue).into()
            }
        }
    )+};
}

from_ink!(Rgb888, Rgb565, Rgb555, Gray8);
