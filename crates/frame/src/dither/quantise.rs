//! Chooses inks for colours.

use super::diffusion::{Channel, Kernel};
use crate::{Ink, Palette};

const BLACK: u8 = Palette::BlackWhite.number(Ink::Black);
const WHITE: u8 = Palette::BlackWhite.number(Ink::White);
const ACCENT: u8 = Palette::BlackWhiteRed.number(Ink::Red);

/// A level this close to none or to all counts as pure, as JPEG and scanners leave it so.
pub(super) const NEARLY: i32 = 4;

#[inline]
fn is_pure(level: i32) -> bool {
    !(NEARLY + 1..255 - NEARLY).contains(&level)
}

/// A pixel of the original.
pub(super) trait Sample: Copy {
    fn rgb(self) -> [u8; 3];

    /// Its brightness, 0 to 255.
    fn tone(self) -> i32;

    /// How much of it is this accent ink, 0 to 255.
    fn share_of(self, accent: Ink) -> i32;
}

impl Sample for u8 {
    fn rgb(self) -> [u8; 3] {
        [self; 3]
    }

    #[inline]
    fn tone(self) -> i32 {
        self.into()
    }

    #[inline]
    fn share_of(self, _: Ink) -> i32 {
        0
    }
}

impl Sample for [u8; 3] {
    fn rgb(self) -> [u8; 3] {
        self
    }

    #[inline]
    fn tone(self) -> i32 {
        let [red, green, blue] = self.map(i32::from);
        (77 * red + 150 * green + 29 * blue + 128) >> 8
    }

    // Saturation, less the distance in hue, so that browns and oranges get only a hint of the ink.
    #[inline]
    fn share_of(self, accent: Ink) -> i32 {
        /// Colour fringes of smoothed or compressed greys stay below this.
        const NEUTRAL: i32 = 15;
        let [red, green, blue] = self.map(i32::from);
        let share = match accent {
            Ink::Yellow => red.min(green) - blue - (red - green).abs() / 2,
            _ => red - green.max(blue) - (green - blue).abs() * 3 / 4,
        };
        ((share - NEUTRAL) * 9 / 8).clamp(0, 255)
    }
}

/// Gives inks by their numbers in the palette.
pub(super) trait Quantiser: Copy {
    /// The ink for a pixel, given a threshold from 1 to 254.
    fn by_threshold(self, pixel: impl Sample, threshold: i32) -> u8;

    /// The ink for pixel `x`, with errors carried in tone and in the accent's share.
    fn by_diffusion<K: Kernel>(
        self,
        pixel: impl Sample,
        x: usize,
        channels: &mut [Channel<'_, K>; 3],
    ) -> u8;
}

/// Black or white for a tone that errors have made `wanted`, and the error left. Pure inks swallow the error, which
/// keeps line art crisp.
#[inline]
fn black_or_white(tone: i32, wanted: i32) -> (u8, i32) {
    if is_pure(tone) {
        return (if tone < 128 { BLACK } else { WHITE }, 0);
    }
    core::hint::select_unpredictable(wanted >= 128, (WHITE, wanted - 255), (BLACK, wanted))
}

#[derive(Clone, Copy)]
pub(super) struct BlackWhite;

impl Quantiser for BlackWhite {
    #[inline]
    fn by_threshold(self, pixel: impl Sample, threshold: i32) -> u8 {
        if pixel.tone() >= threshold { WHITE } else { BLACK }
    }

    #[inline]
    fn by_diffusion<K: Kernel>(
        self,
        pixel: impl Sample,
        x: usize,
        [tone, ..]: &mut [Channel<'_, K>; 3],
    ) -> u8 {
        tone.step(x, pixel.tone(), |wanted| black_or_white(pixel.tone(), wanted))
    }
}

#[derive(Clone, Copy)]
pub(super) struct Greys;

impl Greys {
    const STEP: i32 = 85;

    fn number(level: u8) -> u8 {
        Palette::Grey4.number(Ink::from_grey_level(level))
    }

    fn level_below(tone: i32) -> i32 {
        (1..=3).map(|level| i32::from(tone >= level * Self::STEP)).sum()
    }
}

impl Quantiser for Greys {
    #[inline]
    fn by_threshold(self, pixel: impl Sample, threshold: i32) -> u8 {
        let level = Self::level_below(pixel.tone());
        let threshold = if is_pure(pixel.tone()) { 128 } else { threshold };
        let up = 3 * (pixel.tone() - level * Self::STEP) >= threshold;
        Self::number(level as u8 + u8::from(up))
    }

    fn by_diffusion<K: Kernel>(
        self,
        pixel: impl Sample,
        x: usize,
        [tone, ..]: &mut [Channel<'_, K>; 3],
    ) -> u8 {
        let own = pixel.tone();
        let pure = is_pure(own) || own == Self::level_below(own) * Self::STEP;
        tone.step(x, own, |wanted| {
            let wanted = if pure { own } else { wanted };
            let level = Self::level_below(wanted + Self::STEP / 2);
            (Self::number(level as u8), wanted - level * Self::STEP)
        })
    }
}

/// Black, white and this ink. The accent's share is dithered first, and black and white then make
/// up the tone.
#[derive(Clone, Copy)]
pub(super) struct Accented(pub Ink);

impl Quantiser for Accented {
    #[inline]
    fn by_threshold(self, pixel: impl Sample, threshold: i32) -> u8 {
        let share = pixel.share_of(self.0);
        let white = pixel.tone() - share * self.0.rgb().tone() / 256;
        match threshold {
            _ if threshold <= share => ACCENT,
            _ if threshold <= share + white => WHITE,
            _ => BLACK,
        }
    }

    fn by_diffusion<K: Kernel>(
        self,
        pixel: impl Sample,
        x: usize,
        [tone, accent, _]: &mut [Channel<'_, K>; 3],
    ) -> u8 {
        let share = pixel.share_of(self.0);
        let (chosen, own) =
            (accent.step(x, share, |wanted| black_or_white(share, wanted)), pixel.tone());
        tone.step(x, own, |wanted| match chosen {
            WHITE if is_pure(share) => (ACCENT, 0),
            // A run of the accent cannot make up a tone, so its error must not grow without bound.
            WHITE => (ACCENT, (wanted - self.0.rgb().tone()).clamp(-255, 255)),
            _ => black_or_white(own, wanted),
        })
    }
}
