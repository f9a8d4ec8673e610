//! Dashboards and drawings in solid inks.
//!
//! [`survey`] finds the patches of even colour, [`grounds`] shares the other pixels out among them,
//! [`patches`] gives each an ink, and [`marks`] draws what stands out from them. [`photographs`]
//! finds what should be dithered instead.

mod colour;
mod grid;
mod grounds;
mod marks;
mod patches;
mod photographs;
mod survey;

pub use colour::{against, pure_ink};
use grid::Grid;
use image::RgbImage;
use inkwire_frame::{Ink, Palette};
use survey::Survey;

/// The ink of each pixel.
pub fn solid(picture: &RgbImage, palette: Palette) -> Vec<Option<Ink>> {
    let survey = survey(picture);
    marks::draw(&survey, &survey.grounds(), palette).into_iter().map(Some).collect()
}

/// The same if it is a graphic, with no ink for the pixels of any photograph in it.
pub fn detect(picture: &RgbImage, palette: Palette) -> Option<Vec<Option<Ink>>> {
    let survey = Some(survey(picture)).filter(Survey::may_be_graphic)?;
    let grounds = survey.grounds();
    let photographed = photographs::find(&survey, &grounds)?;
    let inks = marks::draw(&survey, &grounds, palette).into_iter().zip(photographed);
    Some(inks.map(|(ink, is_photographed)| (!is_photographed).then_some(ink)).collect())
}

fn survey(picture: &RgbImage) -> Survey<'_> {
    let grid = Grid { width: picture.width() as usize, height: picture.height() as usize };
    Survey::new(grid, picture.as_chunks().0)
}
