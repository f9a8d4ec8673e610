use anyhow::Result;
use clap::{
    Args, ValueEnum,
    builder::{PossibleValuesParser, TypedValueParser},
};
use inkwire::{Border, Dither, Layout, Mode, Palette, Panel, Rotation};
use inkwire_picture::{Content, Fit, Options, OwnedFrame};

use crate::wrong_call;

const ROTATIONS: &[(&str, Option<Rotation>)] = &[
    ("auto", None),
    ("0", Some(Rotation::Deg0)),
    ("90", Some(Rotation::Deg90)),
    ("180", Some(Rotation::Deg180)),
    ("270", Some(Rotation::Deg270)),
];
const FITS: &[(&str, Fit)] = &[
    ("contain", Fit::Contain),
    ("cover", Fit::Cover),
    ("stretch", Fit::Stretch),
    ("none", Fit::None),
];
const CONTENTS: &[(&str, Option<Content>)] =
    &[("auto", None), ("photo", Some(Content::Photo)), ("graphic", Some(Content::Graphic))];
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
    ("bw-partial", Some(Mode::BwPartial)),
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

fn gamma(text: &str) -> Result<f32, String> {
    let (least, most) = Options::GAMMAS.into_inner();
    let gamma = text.parse().ok().filter(|gamma| Options::GAMMAS.contains(gamma));
    gamma.ok_or(format!("it must be a number from {least} to {most}, such as 2.2"))
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
enum Look {
    /// Full white, black and colours, which can be shown again unchanged
    Pure,
    /// The inks as they were measured on glass
    Real,
}

#[derive(Args)]
#[command(next_help_heading = "Picture")]
pub struct PictureArguments {
    /// Turn it clockwise onto the native glass; auto takes 0 or 90, whichever fits better
    #[arg(long, default_value = "auto", value_parser = one_of(ROTATIONS))]
    pub rotate: Auto<Rotation>,
    /// Show all of it, fill the glass, do both out of proportion, or centre it unscaled
    #[arg(long, default_value = "contain", value_parser = one_of(FITS))]
    fit: Fit,
    /// A photo is dithered, and a graphic becomes solid inks [default: auto, or photo with --dither]
    #[arg(long, value_parser = one_of(CONTENTS))]
    content: Option<Auto<Content>>,
    /// How to make a photo's tones between the inks [default: floyd-steinberg]
    #[arg(long, value_parser = one_of(DITHERS))]
    dither: Option<Dither>,
    /// Darken a photo's middle tones; 2.2 is linear light
    #[arg(long, value_name = "NUMBER", default_value = "1", value_parser = gamma)]
    gamma: f32,
    /// Exchange black and white, border included
    #[arg(long)]
    pub invert: bool,
    /// The colours of the PNG that is written
    #[arg(long, default_value = "pure")]
    look: Look,
    /// The refresh that it is for; grey4 has four greys, and auto is full first, then partial
    #[arg(long, default_value = "auto", value_parser = one_of(MODES))]
    pub mode: Auto<Mode>,
}

impl PictureArguments {
    pub fn options(&self) -> Options {
        let mut options = Options::default();
        (options.rotation, options.fit) = (self.rotate, self.fit);
        (options.gamma, options.invert) = (self.gamma, self.invert);
        options.content = self.content.unwrap_or(self.dither.map(|_| Content::Photo));
        options.dither = self.dither.unwrap_or(options.dither);
        options
    }

    /// The kind of glass whose real colours a PNG of this frame is to have.
    pub fn measured(&self, frame: &OwnedFrame) -> Option<Palette> {
        (self.look == Look::Real).then(|| frame.layout().palette())
    }

    /// The border that goes with the picture. `None` is the panel's own.
    pub fn border(&self) -> Option<Border> {
        self.invert.then_some(Border::Black)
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
