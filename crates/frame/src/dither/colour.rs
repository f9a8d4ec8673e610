//! Chooses among four to seven inks as they look on the glass.

use super::{
    diffusion::{Channel, Kernel},
    quantise::{NEARLY, Quantiser, Sample},
};
use crate::{Ink, Palette};

/// A colour on the eye's own axes: dark to light, green to red, and blue to yellow.
type Look = [i32; 3];

const fn look([red, green, blue]: [i32; 3]) -> Look {
    [
        (77 * red + 150 * green + 29 * blue + 128) >> 8,
        (red - green) >> 1,
        (red + green - 2 * blue) >> 2,
    ]
}

/// The inks by their numbers, for an eye that takes the glass's white and black as such.
#[derive(Clone, Copy)]
pub(super) struct Colours {
    palette: Palette,
    looks: [Look; 8],
}

impl Colours {
    pub(super) fn new(palette: Palette) -> Self {
        let measured = |ink| palette.measured_rgb(ink).map(i32::from);
        let (black, white) = (measured(Ink::Black), measured(Ink::White));
        let looks = core::array::from_fn(|number| {
            let mut rgb = measured(palette.ink(number as u8));
            for ((level, black), white) in rgb.iter_mut().zip(black).zip(white) {
                *level = (255 * (*level - black)).checked_div(white - black).unwrap_or(0);
            }
            look(rgb)
        });
        Self { palette, looks }
    }

    fn pure(&self, rgb: [u8; 3]) -> Option<u8> {
        let is_near = |ink: &&Ink| {
            ink.rgb().into_iter().zip(rgb).all(|(a, b)| i32::from(a.abs_diff(b)) <= NEARLY)
        };
        self.palette.inks().iter().find(is_near).map(|&ink| self.palette.number(ink))
    }

    /// The nearest ink, and the error that it leaves.
    fn nearest(&self, [a, b, c]: Look) -> (u8, Look) {
        let errors = self.looks.iter().map(|[x, y, z]| [a - x, b - y, c - z]);
        let distance = |(_, [a, b, c]): &(u8, Look)| a * a + b * b + c * c;
        (0..).zip(errors).min_by_key(distance).unwrap_or_default()
    }
}

impl Quantiser for Colours {
    fn by_threshold(self, pixel: impl Sample, threshold: i32) -> u8 {
        let wanted = pixel.rgb().map(|level| i32::from(level) + 128 - threshold);
        self.pure(pixel.rgb()).unwrap_or_else(|| self.nearest(look(wanted)).0)
    }

    fn by_diffusion<K: Kernel>(
        self,
        pixel: impl Sample,
        x: usize,
        [tone, red, yellow]: &mut [Channel<'_, K>; 3],
    ) -> u8 {
        let [a, b, c] = look(pixel.rgb().map(i32::from));
        tone.step(x, a, |a| {
            red.step(x, b, |b| {
                yellow.step(x, c, |c| {
                    let pure = self.pure(pixel.rgb()).map(|number| (number, [0; 3]));
                    let (number, error) = pure.unwrap_or_else(|| self.nearest([a, b, c]));
                    let [a, b, c] = error.map(|error| error.clamp(-128, 128));
                    (((number, a), b), c)
                })
            })
        })
    }
}
