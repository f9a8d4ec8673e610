/// The colour of a pixel.
///
/// A frame that lacks an ink draws a stand-in. Red, yellow and orange become its red, or else its
/// yellow; a grey becomes the nearer of black and white; anything else becomes black.
///
/// The numbers that `as` gives are private, and may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Ink {
    /// White.
    White,
    /// Black.
    Black,
    /// Red.
    Red,
    /// Yellow.
    Yellow,
    /// Two thirds of the way from black to white.
    LightGrey,
    /// One third of the way from black to white.
    DarkGrey,
    /// Green.
    Green,
    /// Blue.
    Blue,
    /// Orange.
    Orange,
}

impl Ink {
    /// The pure colour that stands for it in picture files.
    pub const fn rgb(self) -> [u8; 3] {
        match self {
            Self::White => [255; 3],
            Self::Black => [0; 3],
            Self::Red => [255, 0, 0],
            Self::Yellow => [255, 255, 0],
            Self::LightGrey => [170; 3],
            Self::DarkGrey => [85; 3],
            Self::Green => [0, 255, 0],
            Self::Blue => [0, 0, 255],
            Self::Orange => [255, 128, 0],
        }
    }

    pub(crate) const fn from_grey_level(level: u8) -> Self {
        match level {
            0 => Self::Black,
            1 => Self::DarkGrey,
            2 => Self::LightGrey,
            _ => Self::White,
        }
    }
}
