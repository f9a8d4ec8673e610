//! Picture files of any kind as upright, opaque, 8-bit RGB, or as a drawing.

mod format;
mod profile;
mod svg;
mod tiff;
mod whole;

use std::{
    fs::File,
    io::{self, BufRead, BufReader, Cursor, Read, Seek, Write},
};

use anyhow::Result;
use format::Format;
use image::{
    DynamicImage, ImageDecoder, ImageFormat, ImageReader, RgbImage, metadata::Orientation,
};
use profile::Profile;

use crate::Error;

const MOST_MEGAPIXELS: u64 = 120;
const MOST_GIB: u64 = 1;

pub enum Source {
    Pixels(RgbImage, Option<Profile>),
    Svg(svg::Drawing),
}

/// A stream goes through a temporary file, so that its header can be judged before it takes any
/// memory.
pub fn stream(mut source: impl Read) -> Result<Source, Error> {
    let (start, mut copy) = (start(&mut source)?, tempfile::tempfile()?);
    let (most, _) = size_limit(Format::of(&start)?);
    copy.write_all(&start)?;
    io::copy(&mut source.take(most), &mut copy)?;
    copy.rewind()?;
    file(copy)
}

pub fn file(mut file: File) -> Result<Source, Error> {
    let format = Format::of(&start(&mut file)?)?;
    let (most, in_words) = size_limit(format);
    if file.metadata()?.len() > most {
        return Err(Error::TooLarge(format!("it is over the limit of {in_words}")));
    }
    file.rewind()?;
    match format {
        Format::Pixels(format) => pixels(BufReader::new(file), format),
        Format::Svg => svg::Drawing::parse(all(file)?).map(Source::Svg),
    }
}

fn size_limit(format: Format) -> (u64, String) {
    match format {
        Format::Pixels(_) => (MOST_GIB << 30, format!("{MOST_GIB} GiB")),
        Format::Svg => (svg::MOST_MIB << 20, format!("{} MiB for SVG", svg::MOST_MIB)),
    }
}

fn start(source: impl Read) -> io::Result<Vec<u8>> {
    all(source.take(format::START_LEN))
}

fn all(mut source: impl Read) -> io::Result<Vec<u8>> {
    let mut bytes = Vec::new();
    source.read_to_end(&mut bytes).map(|_| bytes)
}

fn pixels(mut file: impl BufRead + Seek, format: ImageFormat) -> Result<Source, Error> {
    let size = match format {
        ImageFormat::Tiff => tiff::size(&mut file),
        _ => decoder(&mut file, format).map(|decoder| decoder.dimensions()),
    };
    check_size(size.map_err(Error::undecodable)?)?;

    let bytes = file.rewind().and_then(|()| all(file))?;
    if !whole::is_whole(format, &bytes) {
        return Err(Error::Damaged("it is cut off".into()));
    }
    let decoded = match format {
        ImageFormat::Tiff => tiff::decode(bytes),
        _ => decode(&bytes, format),
    };
    let (picture, icc) = decoded.map_err(Error::undecodable)?;
    Ok(Source::Pixels(over_white(picture), icc.as_deref().and_then(Profile::parse)))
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

/// Readers are boxed, so that every decoder is compiled only once.
trait Seekable: BufRead + Seek {}

impl<T: BufRead + Seek> Seekable for T {}

fn decoder<'a>(file: impl Seekable + 'a, format: ImageFormat) -> Result<impl ImageDecoder + 'a> {
    let file: Box<dyn Seekable> = Box::new(file);
    let mut reader = ImageReader::with_format(file, format);
    reader.no_limits();
    Ok(reader.into_decoder()?)
}

/// The picture, upright, and its colour profile.
fn decode(file: &[u8], format: ImageFormat) -> Result<(DynamicImage, Option<Vec<u8>>)> {
    let mut decoder = decoder(Cursor::new(file), format)?;
    // A damaged tag is no reason to refuse the pixels.
    let orientation = decoder.orientation().unwrap_or(Orientation::NoTransforms);
    let icc = decoder.icc_profile().unwrap_or_default();
    let mut picture = DynamicImage::from_decoder(decoder)?;
    picture.apply_orientation(orientation);
    Ok((with_spare_byte_as_alpha(picture, file), icc))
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
