//! Chooses among four to seven inks as they look on the glass.

use super::{
    look::{Look, Looks, look},
    quantise::{BlackWhite, NEARLY, Quantiser, black_or_white, is_pure},
};
use crate::{Ink, Palette};

#[derive(Clone, Copy)]
pub(super) struct Colours {
    palette: Palette,
    looks: &'static Looks,
}

impl Colours {
    pub(super) fn new(palette: Palette) -> Self {
        let looks = match palette {
            Palette::FourColour => &const { Looks::of(Palette::FourColour) },
            Palette::SixColour => &const { Looks::of(Palette::SixColour) },
            _ => &const { Looks::of(Palette::SevenColour) },
        };
        Self { palette, looks }
    }

    /// The ink that a pixel nearly is, if there is one.
    fn pure(self, [red, green, blue]: [u8; 3]) -> Option<u8> {
        if is_pure(blue.into()) && is_pure(red.into()) { self.find(red, green, blue) } else { None }
    }

    // Inlined, it would cost every other pixel 8 % more.
    #[inline(never)]
    fn find(self, red: u8, green: u8, blue: u8) -> Option<u8> {
        let is_near = |ink: &&Ink| {
            ink.rgb()
                .into_iter()
                .zip([red, green, blue])
                .all(|(a, b)| i32::from(a.abs_diff(b)) <= NEARLY)
        };
        self.palette.inks().iter().find(is_near).map(|&ink| self.palette.number(ink))
    }
}

/// Whether its tint is too faint to see.
fn is_grey([_, red, yellow]: Look) -> bool {
    red * red + yellow * yellow <= 6 * 6
}

impl Quantiser<[u8; 3], 3> for Colours {
    /// A colour that the inks cannot mix would pile up error, and then bleed into its neighbours.
    const MOST_FROM_ABOVE: Option<i16> = Some(150);

    fn levels(self, [red, green, blue]: [u8; 3]) -> Look {
        look([red.into(), green.into(), blue.into()])
    }

    /// Finds sixteen inks whose mean is the colour, and lets the threshold pick one.
    fn by_threshold(self, pixel: [u8; 3], threshold: i32) -> u8 {
        const LIGHT_TO_DARK: [u8; 7] = [1, 3, 6, 4, 2, 5, 0];
        let (own @ [a, b, c], mut error) = (self.levels(pixel), [0; 3]);
        if let Some(number) = self.pure(pixel) {
            return number;
        }
        if is_grey(own) {
            return BlackWhite.by_threshold(pixel, threshold);
        }
        let mix = [(); 16].map(|()| {
            let [x, y, z] = error;
            let number;
            (number, error) = self.looks.nearest([a + x, b + y, c + z]);
            number
        });
        let each = |number| mix.into_iter().filter(move |&mixed| mixed == number);
        LIGHT_TO_DARK.into_iter().flat_map(each).nth(threshold as usize / 16).unwrap_or(0)
    }

    // A call would cost each pixel 20 % more.
    #[inline(always)]
    fn by_diffusion(self, pixel: [u8; 3], wanted @ [wanted_tone, ..]: Look) -> (u8, Look) {
        let own @ [tone, ..] = self.levels(pixel);
        match self.pure(pixel) {
            Some(number) => (number, [0; 3]),
            None if is_grey(own) => {
                let (number, error) = black_or_white(tone, wanted_tone);
                (number, [error, 0, 0])
            }
            None => self.looks.nearest(wanted),
        }
    }
}
