use anyhow::Result;
use fast_image_resize::{
    FilterType, ResizeAlg, ResizeOptions, Resizer,
    images::{TypedImage, TypedImageRef},
    pixels::U8x3,
};
use image::RgbImage;
use inkwire_frame::{Layout, Point, Rotation, Size};

use crate::Fit;

/// A quarter turn if one of picture and glass is wide and the other tall.
pub fn best_rotation(picture: &RgbImage, layout: Layout) -> Rotation {
    let (width, height) = layout.native_size();
    let (picture_shape, glass_shape) = (picture.width().cmp(&picture.height()), width.cmp(&height));
    if picture_shape.is_ne() && picture_shape == glass_shape.reverse() {
        Rotation::Deg90
    } else {
        Rotation::Deg0
    }
}

/// The picture at its size on the glass, and its top left corner there.
pub fn fit(picture: &RgbImage, layout: Layout, fit: Fit) -> Result<(Point, RgbImage)> {
    let (glass, (width, height)) = (layout.size(), picture.dimensions());
    let size = if fit == Fit::Contain { contained(width, height, glass) } else { glass };
    let corner = Point::zero() + (glass - size) / 2;
    if size == Size::new(width, height) {
        return Ok((corner, picture.clone()));
    }

    // Enlarged pixel art keeps its edges. Catmull-Rom has no outer ripples to speckle flat areas.
    let is_ink =
        |pixel: &image::Rgb<u8>| layout.palette().inks().iter().any(|ink| ink.rgb() == pixel.0);
    let is_pixel_art = size.width >= width && size.height >= height && picture.pixels().all(is_ink);
    let method = if is_pixel_art {
        ResizeAlg::Nearest
    } else {
        ResizeAlg::Convolution(FilterType::CatmullRom)
    };
    let options = ResizeOptions::new().resize_alg(method);
    let options = if fit == Fit::Cover { options.fit_into_destination(None) } else { options };

    let mut scaled = RgbImage::new(size.width, size.height);
    let source = TypedImageRef::<U8x3>::from_buffer(width, height, picture)?;
    let mut target = TypedImage::<U8x3>::from_buffer(size.width, size.height, &mut scaled)?;
    Resizer::new().resize_typed(&source, &mut target, &options)?;
    Ok((corner, scaled))
}

fn contained(width: u32, height: u32, glass: Size) -> Size {
    let (width, height) = (f64::from(width), f64::from(height));
    let scale = (f64::from(glass.width) / width).min(f64::from(glass.height) / height);
    let scaled = |side: f64| ((side * scale).round() as u32).max(1);
    Size::new(scaled(width), scaled(height))
}
