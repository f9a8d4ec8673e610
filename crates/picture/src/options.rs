use inkwire_frame::{Dither, Rotation};

/// How a picture becomes a frame. Start from the default, and set what should differ.
#[derive(Clone, Copy, Debug, PartialEq)]
#[non_exhaustive]
pub struct Options {
    /// Clockwise onto the native glass. `None` takes a quarter turn if that fits better.
    pub rotation: Option<Rotation>,
    /// What to do if its proportions are not the glass's.
    pub fit: Fit,
    /// How to make the tones between the inks.
    pub dither: Dither,
}

impl Default for Options {
    fn default() -> Self {
        Self { rotation: None, fit: Fit::Contain, dither: Dither::FloydSteinberg }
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
}
