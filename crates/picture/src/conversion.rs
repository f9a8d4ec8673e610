//! From pixels at their size on the glass to inks.

use image::RgbImage;
use inkwire_frame::{Ink, Layout, Palette, Point};

use crate::{Content, Error, Options, OwnedFrame, blank, graphic};

/// A picture in a panel's inks, and what it was taken for.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Conversion {
    /// The pixels, with the rotation that was taken.
    pub frame: OwnedFrame,
    /// `None` if it was in pure inks already, and went through unchanged.
    pub content: Option<Content>,
    /// Whether any of it was dithered: a photograph, alone or inside a graphic.
    pub is_dithered: bool,
}

pub fn is_pure(picture: &RgbImage, palette: Palette) -> bool {
    picture.pixels().all(|pixel| graphic::pure_ink(pixel.0, palette).is_some())
}

/// Centres a picture that is no larger than the layout.
pub fn convert(
    picture: &RgbImage,
    is_known_clean: bool,
    layout: Layout,
    options: &Options,
) -> Result<Conversion, Error> {
    let palette = layout.palette();
    let (content, solid) = if is_pure(picture, palette) {
        (None, picture.pixels().map(|pixel| graphic::pure_ink(pixel.0, palette)).collect())
    } else {
        let solid = match options.content {
            Some(Content::Photo) => None,
            Some(Content::Graphic) => Some(graphic::solid(picture, palette, is_known_clean)),
            None => graphic::detect(picture, palette, is_known_clean),
        };
        solid.map_or((Some(Content::Photo), Vec::new()), |solid| (Some(Content::Graphic), solid))
    };

    let (mut frame, width) = (blank(layout)?, picture.width() as usize);
    let corner = Point::zero() + (layout.size() - picture.dimensions().into()) / 2;
    let is_dithered = solid.is_empty() || solid.contains(&None);
    if is_dithered {
        let curve = curve(options.gamma, palette);
        let mut scratch = vec![0; options.dither.scratch_len(palette, width as u16)];
        // Solid pixels go in as pure inks, which pass no error on to a photograph beside them.
        let mut tones = picture.pixels().enumerate().map(|(at, pixel)| {
            let ink = solid.get(at).copied().flatten().or(graphic::pure_ink(pixel.0, palette));
            ink.map_or(pixel.0.map(|part| curve[usize::from(part)]), Ink::rgb)
        });
        for y in (corner.y..).take(picture.height() as usize) {
            let row: Vec<_> = tones.by_ref().take(width).collect();
            frame.dither_rgb_row(Point::new(corner.x, y), &row, options.dither, &mut scratch)?;
        }
    }
    for (y, row) in (corner.y..).zip(solid.chunks(width)) {
        let inks = (corner.x..).zip(row).filter_map(|(x, ink)| ink.map(|ink| (x, ink)));
        inks.for_each(|(x, ink)| frame.set_pixel(Point::new(x, y), ink));
    }
    if options.invert {
        invert(&mut frame);
    }
    Ok(Conversion { frame, content, is_dithered })
}

/// For each level, the one that has the right mixture of the two inks on either side of it.
fn curve(gamma: f32, palette: Palette) -> [u8; 256] {
    let step = if palette == Palette::Grey4 { 85 } else { 255 };
    let light = |level: usize| (level as f32 / 255.0).powf(gamma);
    std::array::from_fn(|level| {
        let below = level / step * step;
        let share = (light(level) - light(below)) / (light(below + step) - light(below));
        (below as f32 + share * step as f32).round() as u8
    })
}

/// Exchanges black with white, and dark grey with light. Coloured inks stay.
pub fn invert(frame: &mut OwnedFrame) {
    let size = frame.layout().size();
    for y in 0..size.height as i32 {
        for point in (0..size.width as i32).map(|x| Point::new(x, y)) {
            let ink = match frame.pixel(point) {
                Some(Ink::White) => Ink::Black,
                Some(Ink::Black) => Ink::White,
                Some(Ink::LightGrey) => Ink::DarkGrey,
                Some(Ink::DarkGrey) => Ink::LightGrey,
                _ => continue,
            };
            frame.set_pixel(point, ink);
        }
    }
}
