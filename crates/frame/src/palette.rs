use crate::Ink;

/// The inks that a frame can hold.
///
/// In the three colour palettes, a pixel's number is its bit in the first plane, plus twice its bit
/// in the second, plus four times its bit in the third: 0 is black, 1 white, 2 red, 3 yellow,
/// 4 green, 5 blue and 6 orange. A number that the palette lacks is black.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Palette {
    /// One plane: 1 is white.
    BlackWhite,
    /// Two planes: 1 is white in the first, and 1 in the second overrides it with red.
    BlackWhiteRed,
    /// The same with yellow.
    BlackWhiteYellow,
    /// Two planes: the high and the low bit of a level, from 0 for black to 3 for white.
    Grey4,
    /// Black, white, red and yellow, in two planes.
    FourColour,
    /// Those with green and blue, in three planes.
    SixColour,
    /// Those with orange, in three planes.
    SevenColour,
}

impl Palette {
    /// How many planes a frame has.
    pub const fn planes(self) -> usize {
        // A `match` would leave a table wherever this is used.
        let (second, third) = (
            !matches!(self, Self::BlackWhite),
            matches!(self, Self::SixColour | Self::SevenColour),
        );
        1 + second as usize + third as usize
    }

    /// Its inks.
    pub const fn inks(self) -> &'static [Ink] {
        use Ink::*;
        match self {
            Self::BlackWhite => &[White, Black],
            Self::BlackWhiteRed => &[White, Black, Red],
            Self::BlackWhiteYellow => &[White, Black, Yellow],
            Self::Grey4 => &[White, LightGrey, DarkGrey, Black],
            Self::FourColour => &[White, Black, Red, Yellow],
            Self::SixColour => &[White, Black, Red, Yellow, Green, Blue],
            Self::SevenColour => &[White, Black, Red, Yellow, Green, Blue, Orange],
        }
    }

    /// Its ink besides black and white, if it has just one.
    pub const fn accent(self) -> Option<Ink> {
        match self {
            Self::BlackWhiteRed => Some(Ink::Red),
            Self::BlackWhiteYellow => Some(Ink::Yellow),
            _ => None,
        }
    }

    pub(crate) const fn is_colour(self) -> bool {
        matches!(self, Self::FourColour | Self::SixColour | Self::SevenColour)
    }

    /// The pixel that shows an ink, or its stand-in: bit `n` goes in plane `n`.
    pub(crate) const fn number(self, ink: Ink) -> u8 {
        // By palette: black and white, with red, with yellow, greys, and four, six and seven colours.
        #[rustfmt::skip]
        let numbers = match ink {
            Ink::Black =>     &[0, 0, 0, 0, 0, 0, 0],
            Ink::White =>     &[1, 1, 1, 3, 1, 1, 1],
            Ink::LightGrey => &[1, 1, 1, 1, 1, 1, 1],
            Ink::DarkGrey =>  &[0, 0, 0, 2, 0, 0, 0],
            Ink::Red =>       &[0, 3, 3, 0, 2, 2, 2],
            Ink::Yellow =>    &[0, 3, 3, 0, 3, 3, 3],
            Ink::Green =>     &[0, 0, 0, 0, 0, 4, 4],
            Ink::Blue =>      &[0, 0, 0, 0, 0, 5, 5],
            Ink::Orange =>    &[0, 3, 3, 0, 2, 2, 6],
        };
        #[expect(clippy::indexing_slicing, reason = "there is an entry for every palette")]
        numbers[self as usize]
    }

    /// Eight pixels of an ink in a plane.
    pub(crate) const fn byte(self, ink: Ink, plane: usize) -> u8 {
        (self.number(ink) >> plane & 1).wrapping_neg()
    }

    /// The ink that a pixel shows.
    pub(crate) fn ink(self, number: u8) -> Ink {
        let own = || self.inks().iter().copied().find(|&ink| self.number(ink) == number);
        self.accent().filter(|_| number >= 2).or_else(own).unwrap_or(Ink::Black)
    }
}
