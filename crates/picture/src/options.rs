use std::ops::RangeInclusive;

use inkwire_frame::{Dither, Rotation};

/// How a picture becomes a frame. Start from the default, and set what should differ.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// Clockwise onto the native glass. `None` takes a quarter turn if that fits better.
    pub rotation: Option<Rotation>,
    /// What to do if its proportions are not the glass's.
    pub fit: Fit,
    /// What it shows. `None` finds out, and dithers a photograph inside a graphic.
    pub content: Option<Content>,
    /// How a photograph's tones are made from the inks.
    pub dither: Dither,
    /// The power that a photograph's tones are raised to: with 1, mid-grey is half white dots, and
    /// with 2.2, which is linear light, 22 %.
    pub gamma: f32,
    /// Whether black and white change places, in the margins too. Coloured inks stay.
    pub invert: bool,
}

impl Options {
    /// What [`gamma`](Self::gamma) may be.
    pub const GAMMAS: RangeInclusive<f32> = 0.1..=10.0;
}

impl Default for Options {
    fn default() -> Self {
        Self {
            rotation: None,
            fit: Fit::Contain,
            content: None,
            dither: Dither::FloydSteinberg,
            gamma: 1.0,
            invert: false,
        }
    }
}

/// How a picture is sized for the glass.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Fit {
    /// All of the picture, with margins.
    Contain,
    /// All of the glass, with the picture's edges cut off.
    Cover,
    /// All of both, out of proportion.
    Stretch,
    /// Centred at its own size, with margins or with its edges cut off.
    None,
}

/// What a picture shows.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Content {
    /// Tones, which are dithered.
    Photo,
    /// Marks on flat grounds, which all become solid inks.
    Graphic,
}
