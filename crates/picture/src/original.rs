use std::{fmt, fs::File, io::Read, path::Path};

use image::RgbImage;
use inkwire_frame::{Layout, Palette, Rotation, Size};

use crate::{
    Conversion, Error, Fit, Icon, Options, Raster,
    conversion::{convert, is_pure},
    fit::{self, Placement},
    graphic,
    load::{self, Source},
};

/// A picture as it was given: decoded, upright, and laid over white.
pub struct Original(Source);

impl Original {
    /// The longest side of a picture that keeps its own size, as an icon or as pixels from SVG.
    const LONGEST_SIDE: u32 = 4096;

    /// Reads a file, whose format is told by its content.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        let file = File::open(path)?;
        if file.metadata()?.is_file() { load::file(file).map(Self) } else { Self::read(file) }
    }

    /// Reads a stream to its end.
    pub fn read(stream: impl Read) -> Result<Self, Error> {
        load::stream(stream).map(Self)
    }

    /// Turns it, fits it and puts it in a layout's inks. The layout's own rotation is not used.
    pub fn convert(&self, layout: Layout, options: &Options) -> Result<Conversion, Error> {
        if !Options::GAMMAS.contains(&options.gamma) {
            return Err(Error::Gamma(options.gamma));
        }
        if layout.buffer_len() == 0 {
            return Err(inkwire_frame::Error::Size.into());
        }
        let rotation = options.rotation.unwrap_or(fit::best_rotation(self.size(), layout));
        let layout = layout.with_rotation(rotation);
        let placement = Placement::new(self.size(), layout.size(), options.fit);
        convert(&self.draw(placement, layout.palette())?, self.is_known_clean(), layout, options)
    }

    /// Makes it black and white at its own size. Only a rotation that is given turns it.
    pub fn to_icon(&self, options: &Options) -> Result<Icon, Error> {
        let (Size { width, height }, rotation) =
            (self.own_size()?, options.rotation.unwrap_or_default());
        let (width, height) =
            if rotation.is_sideways() { (height, width) } else { (width, height) };
        let layout = Layout::new(width as u16, height as u16, Palette::BlackWhite);
        let options = Options { rotation: Some(rotation), fit: Fit::None, ..*options };
        let mut conversion = self.convert(layout, &options)?;
        conversion.frame.set_rotation(Rotation::Deg0);
        Ok(Icon { conversion })
    }

    /// Its pixels as they are stored, at its own size and with no colour profile applied.
    pub fn into_raster(self) -> Result<Raster, Error> {
        if let Source::Pixels(pixels, _) = self.0 {
            return Ok(Raster(pixels));
        }
        let size = self.own_size()?;
        self.draw(Placement::new(size, size, Fit::None), Palette::BlackWhite).map(Raster)
    }

    /// A large picture takes long to judge, and is reduced, which hides most of its noise anyway.
    fn is_known_clean(&self) -> bool {
        const MOST_JUDGED: usize = 2_500_000;
        match &self.0 {
            Source::Pixels(pixels, _) => {
                pixels.pixels().len() <= MOST_JUDGED && graphic::is_clean(pixels)
            }
            Source::Svg(_) => true,
        }
    }

    fn size(&self) -> Size {
        match &self.0 {
            Source::Pixels(pixels, _) => pixels.dimensions().into(),
            Source::Svg(drawing) => drawing.size(),
        }
    }

    fn own_size(&self) -> Result<Size, Error> {
        let (size @ Size { width, height }, most) = (self.size(), Self::LONGEST_SIDE);
        (width.max(height) <= most).then_some(size).ok_or_else(|| {
            Error::TooLarge(format!(
                "at {width}x{height} it is over the limit of {most} a side for keeping its size"
            ))
        })
    }

    fn draw(&self, placement: Placement, palette: Palette) -> Result<RgbImage, Error> {
        match &self.0 {
            Source::Svg(drawing) => drawing.draw(placement),
            Source::Pixels(pixels, profile) => {
                // Scaling comes first, as it leaves far fewer pixels to correct.
                let scaled = placement.scale(pixels, palette)?;
                let profile = profile.as_ref().filter(|_| !is_pure(&scaled, palette));
                Ok(profile.and_then(|profile| profile.to_srgb(&scaled)).unwrap_or(scaled))
            }
        }
    }
}

impl From<Raster> for Original {
    fn from(raster: Raster) -> Self {
        Self(Source::Pixels(raster.0, None))
    }
}

impl fmt::Debug for Original {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        f.debug_struct("Original").field("size", &self.size()).finish_non_exhaustive()
    }
}
