//! Picture files of any kind as upright, opaque, 8-bit RGB.

mod tiff;
mod whole;

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Cursor, Read, Seek, Write},
};

use anyhow::Result;
use image::{
    DynamicImage, ImageDecoder, ImageFormat, ImageReader, RgbImage, metadata::Orientation,
};

use crate::Error;

const MOST_MEGAPIXELS: u64 = 120;
const MOST_GIB: u64 = 1;

/// A stream goes through a temporary file, so that its header can be judged before it takes any
/// memory.
pub fn stream(mut source: impl Read) -> Result<RgbImage, Error> {
    let (start, mut copy) = (start(&mut source)?, tempfile::tempfile()?);
    format(&start)?;
    copy.write_all(&start)?;
    io::copy(&mut source.take(MOST_GIB << 30), &mut copy)?;
    copy.rewind()?;
    file(copy)
}

pub fn file(mut file: File) -> Result<RgbImage, Error> {
    let format = format(&start(&mut file)?)?;
    if file.metadata()?.len() > MOST_GIB << 30 {
        return Err(Error::TooLarge(format!("it is over the limit of {MOST_GIB} GiB")));
    }
    file.rewind()?;
    let size = match format {
        ImageFormat::Tiff => tiff::size(BufReader::new(&file)),
        _ => decoder(BufReader::new(&file), format).map(|decoder| decoder.dimensions()),
    };
    check_size(size.map_err(Error::undecodable)?)?;

    let mut bytes = Vec::new();
    file.rewind().and_then(|()| file.read_to_end(&mut bytes))?;
    if !whole::is_whole(format, &bytes) {
        return Err(Error::Damaged("it is cut off".into()));
    }
    let picture = match format {
        ImageFormat::Tiff => tiff::decode(bytes),
        _ => decoder(Cursor::new(&bytes), format)
            .and_then(upright)
            .map(|picture| with_spare_byte_as_alpha(picture, &bytes)),
    };
    picture.map(over_white).map_err(Error::undecodable)
}

fn start(source: impl Read) -> io::Result<Vec<u8>> {
    let mut start = Vec::new();
    source.take(32).read_to_end(&mut start).map(|_| start)
}

fn format(start: &[u8]) -> Result<ImageFormat, Error> {
    if start.is_empty() {
        return Err(Error::Damaged("it is empty".into()));
    }
    let format = image::guess_format(start).ok().filter(ImageFormat::reading_enabled);
    format.or(tiff::is_tiff(start).then_some(ImageFormat::Tiff)).ok_or_else(|| {
        Error::Format("it is not a PNG, JPEG, BMP, GIF, WebP, TIFF or PNM picture".into())
    })
}

fn check_size((width, height): (u32, u32)) -> Result<(), Error> {
    match u64::from(width) * u64::from(height) {
        0 => Err(Error::Damaged("it has no pixels".into())),
        pixels if pixels > MOST_MEGAPIXELS * 1_000_000 => Err(Error::TooLarge(format!(
            "at {width}x{height} it is over the limit of {MOST_MEGAPIXELS} megapixels"
        ))),
        _ => Ok(()),
    }
}

fn decoder<'a>(
    file: impl BufRead + Seek + 'a,
    format: ImageFormat,
) -> Result<impl ImageDecoder + 'a> {
    let mut reader = ImageReader::with_format(file, format);
    reader.no_limits();
    Ok(reader.into_decoder()?)
}

fn upright(mut decoder: impl ImageDecoder) -> Result<DynamicImage> {
    // A damaged tag is no reason to refuse the pixels.
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let mut picture = DynamicImage::from_decoder(decoder)?;
    picture.apply_orientation(orientation);
    Ok(picture)
}

/// A plain 32-bit BMP has a spare byte in each pixel. Many programs keep alpha there; the rest
/// leave it zero throughout.
fn with_spare_byte_as_alpha(picture: DynamicImage, file: &[u8]) -> DynamicImage {
    let field = |at: usize| file.get(at..)?.first_chunk().copied().map(i32::from_le_bytes);
    let is_plain = file.starts_with(b"BM")
        && field(14) >= Some(40)
        && (field(26), field(30)) == (Some(32 << 16 | 1), Some(0));
    let pixels = field(10).and_then(|start| file.get(start as usize..)).filter(|_| is_plain);
    let (pixels, width) = (pixels.unwrap_or_default().as_chunks::<4>().0, picture.width() as usize);
    let mut rows: Vec<_> = pixels.chunks_exact(width).take(picture.height() as usize).collect();
    if rows.iter().copied().flatten().all(|pixel| pixel[3] == 0) {
        return picture;
    }
    if field(22) > Some(0) {
        rows.reverse();
    }
    let mut picture = picture.into_rgba8();
    picture
        .pixels_mut()
        .zip(rows.into_iter().flatten())
        .for_each(|(pixel, stored)| pixel[3] = stored[3]);
    picture.into()
}

fn over_white(picture: DynamicImage) -> RgbImage {
    if !picture.has_alpha() {
        return picture.into_rgb8();
    }
    let picture = picture.into_rgba8();
    let mut opaque = RgbImage::new(picture.width(), picture.height());
    for (target, &image::Rgba([red, green, blue, alpha])) in
        opaque.pixels_mut().zip(picture.pixels())
    {
        let darkness = |channel: u8| (u16::from(!channel) * u16::from(alpha) + 127) / 255;
        target.0 = [red, green, blue].map(|channel| !(darkness(channel) as u8));
    }
    opaque
}
