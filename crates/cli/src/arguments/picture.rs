use anyhow::Result;
use clap::{
    Args,
    builder::{PossibleValuesParser, TypedValueParser},
};
use inkwire::{Border, Dither, Layout, Mode, Palette, Panel, Rotation};
use inkwire_picture::{Fit, Options};

use crate::wrong_call;

const ROTATIONS: &[(&str, Option<Rotation>)] = &[
    ("auto", None),
    ("0", Some(Rotation::Deg0)),
    ("90", Some(Rotation::Deg90)),
    ("180", Some(Rotation::Deg180)),
    ("270", Some(Rotation::Deg270)),
];
const FITS: &[(&str, Fit)] =
    &[("contain", Fit::Contain), ("cover", Fit::Cover), ("stretch", Fit::Stretch)];
const DITHERS: &[(&str, Dither)] = &[
    ("floyd-steinberg", Dither::FloydSteinberg),
    ("atkinson", Dither::Atkinson),
    ("ordered", Dither::Ordered),
    ("none", Dither::None),
];
const MODES: &[(&str, Option<Mode>)] = &[
    ("auto", None),
    ("full", Some(Mode::Full)),
    ("fast", Some(Mode::Fast)),
    ("partial", Some(Mode::Partial)),
    ("grey4", Some(Mode::Grey4)),
];

/// `None` is "auto". Under this name, clap does not take the flag for an optional one.
type Auto<T> = Option<T>;

fn one_of<T: Copy + Send + Sync>(
    choices: &'static [(&str, T)],
) -> impl TypedValueParser<Value = T> {
    PossibleValuesParser::new(choices.iter().map(|choice| choice.0)).try_map(|name| {
        choices.iter().find(|choice| choice.0 == name).map(|choice| choice.1).ok_or("unknown")
    })
}

#[derive(Args)]
#[command(next_help_heading = "Picture")]
pub struct PictureArguments {
    /// Turn it clockwise onto the native glass; auto takes 0 or 90, whichever fits better
    #[arg(long, default_value = "auto", value_parser = one_of(ROTATIONS))]
    pub rotate: Auto<Rotation>,
    /// What to do if its proportions are not the glass's
    #[arg(long, default_value = "contain", value_parser = one_of(FITS))]
    pub fit: Fit,
    /// How to make the tones between the inks
    #[arg(long, default_value = "floyd-steinberg", value_parser = one_of(DITHERS))]
    pub dither: Dither,
    /// The refresh that it is for; grey4 has four inks, and auto is full first, then partial
    #[arg(long, default_value = "auto", value_parser = one_of(MODES))]
    pub mode: Auto<Mode>,
}

impl PictureArguments {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        (options.rotation, options.fit, options.dither) = (self.rotate, self.fit, self.dither);
        options
    }

    /// The border that goes with the picture. `None` is the panel's own.
    pub fn border(&self) -> Option<Border> {
        None
    }

    /// The unrotated layout for the mode, if the panel has that mode.
    pub fn layout(&self, panel: &Panel) -> Result<Layout> {
        match self.mode {
            Some(mode) if !panel.supports(mode) => {
                let modes: Vec<_> = panel.modes().map(|mode| mode.to_string()).collect();
                Err(wrong_call(format!(
                    "{} has no {mode} mode, only {}",
                    panel.id(),
                    modes.join(", ")
                )))
            }
            Some(Mode::Grey4) => Ok(inkwire::layout(panel).with_palette(Palette::Grey4)),
            _ => Ok(inkwire::layout(panel)),
        }
    }
}
