//! Dashboards and drawings in solid inks.
//!
//! [`survey`] finds the patches of even colour, [`grounds`] shares the other pixels out among them,
//! [`patches`] gives each an ink, and [`marks`] draws what stands out from them. [`photographs`]
//! finds what should be dithered instead.

mod colour;
mod grid;
mod grounds;
mod marks;
mod noise;
mod patches;
mod photographs;
mod survey;

pub use colour::{against, pure_ink};
use grid::Grid;
use image::RgbImage;
use inkwire_frame::{Ink, Palette};
use survey::Survey;

/// The ink of each pixel.
pub fn solid(picture: &RgbImage, palette: Palette, is_known_clean: bool) -> Vec<Option<Ink>> {
    let survey = survey(picture, is_known_clean);
    marks::draw(&survey, &survey.grounds(), palette).into_iter().map(Some).collect()
}

/// The same if it is a graphic, with no ink for the pixels of any photograph in it.
pub fn detect(
    picture: &RgbImage,
    palette: Palette,
    is_known_clean: bool,
) -> Option<Vec<Option<Ink>>> {
    let survey = Some(survey(picture, is_known_clean)).filter(Survey::may_be_graphic)?;
    let grounds = survey.grounds();
    let photographed = photographs::find(&survey, &grounds)?;
    let inks = marks::draw(&survey, &grounds, palette).into_iter().zip(photographed);
    Some(inks.map(|(ink, is_photographed)| (!is_photographed).then_some(ink)).collect())
}

/// Whether it is free of JPEG's ripples. Enlarging a picture makes steps that look like them.
pub fn is_clean(picture: &RgbImage) -> bool {
    let (grid, pixels) = (grid(picture), picture.as_chunks().0);
    !noise::has_ripples(grid, pixels, &noise::steps(grid, pixels))
}

fn survey(picture: &RgbImage, is_known_clean: bool) -> Survey<'_> {
    Survey::new(grid(picture), picture.as_chunks().0, is_known_clean)
}

fn grid(picture: &RgbImage) -> Grid {
    Grid { width: picture.width() as usize, height: picture.height() as usize }
}
