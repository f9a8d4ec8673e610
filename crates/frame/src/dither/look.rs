//! How far apart colours look.

use crate::{Ink, Palette};

/// A colour on the eye's own axes: dark to light, green to red, and blue to yellow. They are scaled
/// about as CIELAB's are, with white at 255, so that distance is how different two colours look.
pub(super) type Look = [i32; 3];

pub(super) const fn look([red, green, blue]: [i32; 3]) -> Look {
    let tone = (77 * red + 150 * green + 29 * blue + 128) >> 8;
    [tone, (3 * (red - green)) >> 2, (red + green - 2 * blue) >> 1]
}

/// A palette's measured inks, by their numbers.
pub(super) struct Looks {
    entries: [Entry; 8],
    count: usize,
}

struct Entry {
    look: Look,
    /// Eight times its squared distance from black, plus its number.
    start: i32,
}

impl Looks {
    pub(super) const fn of(palette: Palette) -> Self {
        const fn entry(palette: Palette, ink: Ink) -> Entry {
            let look @ [a, b, c] = look(adapted(palette, ink));
            Entry { look, start: 8 * (a * a + b * b + c * c) + palette.number(ink) as i32 }
        }
        macro_rules! entries {
            ($($ink:ident),+) => { [$(entry(palette, Ink::$ink)),+] };
        }
        let entries = entries![Black, White, Red, Yellow, Green, Blue, Orange, Black];
        Self { entries, count: palette.inks().len() }
    }

    /// The number of the nearest ink, and the error that it leaves.
    // A call would cost each pixel 12 % more.
    #[inline]
    pub(super) fn nearest(&self, [a, b, c]: Look) -> (u8, Look) {
        // An ink's number plus eight times its squared distance, less the part that all inks share.
        let score =
            |&Entry { look: [x, y, z], start }| start + (-16 * a * x + -16 * b * y + -16 * c * z);
        let [_, white, red, yellow, green, blue, orange, _] = &self.entries;
        // Black scores 0, and white has only a tone.
        let mut best = (white.start - 16 * 255 * a).min(0).min(score(red).min(score(yellow)));
        if self.count > 4 {
            best = best.min(score(green).min(score(blue)));
        }
        if self.count > 6 {
            best = best.min(score(orange));
        }
        let [x, y, z] = self.entries.get(best as usize % 8).map_or([0; 3], |entry| entry.look);
        (best as u8 % 8, [a - x, b - y, c - z])
    }
}

/// An ink for an eye that has come to take the glass's black and white as such.
const fn adapted(palette: Palette, ink: Ink) -> [i32; 3] {
    const fn stretch(level: u8, black: u8, white: u8) -> i32 {
        255 * (level as i32 - black as i32) / (white as i32 - black as i32)
    }
    let (ink, black) = (palette.measured_rgb(ink), palette.measured_rgb(Ink::Black));
    let white = palette.measured_rgb(Ink::White);
    [
        stretch(ink[0], black[0], white[0]),
        stretch(ink[1], black[1], white[1]),
        stretch(ink[2], black[2], white[2]),
    ]
}
