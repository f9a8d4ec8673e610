use std::{fs::File, io::Read, path::Path};

use image::RgbImage;
use inkwire_frame::{Layout, Point};

use crate::{Error, Options, OwnedFrame, Raster, blank, fit, load};

/// A picture as it was given: decoded, upright, and laid over white.
pub struct Original(RgbImage);

impl Original {
    /// Reads a file, whose format is told by its content.
    pub fn open(path: impl AsRef<Path>) -> Result<Self, Error> {
        let file = File::open(path)?;
        if file.metadata()?.is_file() { load::file(file).map(Self) } else { Self::read(file) }
    }

    /// Reads a stream to its end.
    pub fn read(stream: impl Read) -> Result<Self, Error> {
        load::stream(stream).map(Self)
    }

    /// Turns, fits and dithers it. The frame has the rotation that was taken, not the layout's.
    pub fn to_frame(&self, layout: Layout, options: &Options) -> Result<OwnedFrame, Error> {
        let rotation = options.rotation.unwrap_or(fit::best_rotation(&self.0, layout));
        let mut frame = blank(layout.with_rotation(rotation))?;
        let (corner, fitted) = fit::fit(&self.0, frame.layout(), options.fit)
            .map_err(|cause| Error::TooLarge(format!("it cannot be scaled: {cause}")))?;

        let width = fitted.width() as u16;
        let mut scratch = vec![0; options.dither.scratch_len(layout.palette(), width)];
        for (y, row) in (corner.y..).zip(fitted.as_chunks().0.chunks(width.into())) {
            frame.dither_rgb_row(Point::new(corner.x, y), row, options.dither, &mut scratch)?;
        }
        Ok(frame)
    }

    /// Its pixels, at its own size.
    pub fn into_raster(self) -> Result<Raster, Error> {
        Ok(Raster(self.0))
    }
}
