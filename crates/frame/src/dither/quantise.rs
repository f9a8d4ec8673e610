//! Chooses among black, white, greys and one accent.
//!
//! The loop over a row is compiled in the user's crate. Without any one of the `inline`s here it
//! would make a call for each pixel, and take 14 to 40 % more instructions.

use core::hint::select_unpredictable;

use super::look::look;
use crate::{Ink, Palette};

const BLACK: u8 = Palette::BlackWhite.number(Ink::Black);
const WHITE: u8 = Palette::BlackWhite.number(Ink::White);
const ACCENT: u8 = Palette::BlackWhiteRed.number(Ink::Red);

/// A level this close to none or to all counts as pure, as JPEG and scanners leave it so.
pub(super) const NEARLY: i32 = 4;

#[inline]
pub(super) fn is_pure(level: i32) -> bool {
    !(NEARLY + 1..255 - NEARLY).contains(&level)
}

/// Chooses inks, by their numbers, for pixels that it sees as `N` levels. The first is the tone.
pub(super) trait Quantiser<Pixel, const N: usize>: Copy {
    /// The most error that a pixel takes from the rows above, if there is a limit.
    const MOST_FROM_ABOVE: Option<i16> = None;

    fn levels(self, pixel: Pixel) -> [i32; N];

    /// The ink for a threshold from 1 to 254.
    fn by_threshold(self, pixel: Pixel, threshold: i32) -> u8;

    /// The ink for a pixel whose levels errors have made `wanted`, and the errors that it leaves.
    fn by_diffusion(self, pixel: Pixel, wanted: [i32; N]) -> (u8, [i32; N]);
}

/// A pixel of the original.
pub(super) trait Tone: Copy {
    /// Its brightness, 0 to 255.
    fn tone(self) -> i32;
}

impl Tone for u8 {
    fn tone(self) -> i32 {
        self.into()
    }
}

impl Tone for [u8; 3] {
    #[inline]
    fn tone(self) -> i32 {
        let [tone, ..] = look(self.map(i32::from));
        tone
    }
}

/// Black or white for a tone that errors have made `wanted`, and the error left. Pure inks swallow
/// the error, which keeps line art crisp.
#[inline]
pub(super) fn black_or_white(tone: i32, wanted: i32) -> (u8, i32) {
    if is_pure(tone) {
        return (if tone < 128 { BLACK } else { WHITE }, 0);
    }
    select_unpredictable(wanted >= 128, (WHITE, wanted - 255), (BLACK, wanted))
}

#[derive(Clone, Copy)]
pub(super) struct BlackWhite;

impl<Pixel: Tone> Quantiser<Pixel, 1> for BlackWhite {
    fn levels(self, pixel: Pixel) -> [i32; 1] {
        [pixel.tone()]
    }

    fn by_threshold(self, pixel: Pixel, threshold: i32) -> u8 {
        if pixel.tone() >= threshold { WHITE } else { BLACK }
    }

    fn by_diffusion(self, pixel: Pixel, [wanted]: [i32; 1]) -> (u8, [i32; 1]) {
        let (number, error) = black_or_white(pixel.tone(), wanted);
        (number, [error])
    }
}

#[derive(Clone, Copy)]
pub(super) struct Greys;

impl Greys {
    const STEP: i32 = 85;

    /// The first plane holds a level's high bit.
    fn number(level: i32) -> u8 {
        (level >> 1 | level << 1 & 2) as u8
    }

    #[inline]
    fn level_below(tone: i32) -> i32 {
        (1..=3).map(|level| i32::from(tone >= level * Self::STEP)).sum()
    }
}

impl<Pixel: Tone> Quantiser<Pixel, 1> for Greys {
    fn levels(self, pixel: Pixel) -> [i32; 1] {
        [pixel.tone()]
    }

    fn by_threshold(self, pixel: Pixel, threshold: i32) -> u8 {
        let level = Self::level_below(pixel.tone());
        let threshold = if is_pure(pixel.tone()) { 128 } else { threshold };
        Self::number(level + i32::from(3 * (pixel.tone() - level * Self::STEP) >= threshold))
    }

    fn by_diffusion(self, pixel: Pixel, [wanted]: [i32; 1]) -> (u8, [i32; 1]) {
        let own = pixel.tone();
        let pure = is_pure(own) || own == Self::level_below(own) * Self::STEP;
        let wanted = if pure { own } else { wanted };
        let level = Self::level_below(wanted + Self::STEP / 2);
        (Self::number(level), [wanted - level * Self::STEP])
    }
}

/// Black, white and this ink. The accent's share is dithered first, and black and white then make
/// up the tone.
#[derive(Clone, Copy)]
pub(super) struct Accented(pub Ink);

impl Quantiser<[u8; 3], 2> for Accented {
    /// The share is saturation, less the distance in hue, so that browns and oranges get only a hint.
    #[inline]
    fn levels(self, pixel: [u8; 3]) -> [i32; 2] {
        /// Colour fringes of smoothed or compressed greys stay below this.
        const NEUTRAL: i32 = 15;
        let [red, green, blue] = pixel.map(i32::from);
        let share = match self.0 {
            Ink::Yellow => red.min(green) - blue - (red - green).abs() / 2,
            _ => red - green.max(blue) - (green - blue).abs() * 3 / 4,
        };
        [pixel.tone(), ((share - NEUTRAL) * 9 / 8).clamp(0, 255)]
    }

    fn by_threshold(self, pixel: [u8; 3], threshold: i32) -> u8 {
        let [tone, share] = self.levels(pixel);
        let white = tone - share * self.0.rgb().tone() / 256;
        match threshold {
            _ if threshold <= share => ACCENT,
            _ if threshold <= share + white => WHITE,
            _ => BLACK,
        }
    }

    #[inline]
    fn by_diffusion(self, pixel: [u8; 3], [wanted, wanted_share]: [i32; 2]) -> (u8, [i32; 2]) {
        let [tone, share] = self.levels(pixel);
        let (chosen, share_error) = black_or_white(share, wanted_share);
        let (number, error) = match chosen {
            WHITE if is_pure(share) => (ACCENT, 0),
            // A run of the accent cannot make up a tone, so its error must not grow without bound.
            WHITE => (ACCENT, (wanted - self.0.rgb().tone()).clamp(-255, 255)),
            _ => black_or_white(tone, wanted),
        };
        (number, [error, share_error])
    }
}
