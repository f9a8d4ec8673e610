//! Pictures by their paths, and the virtual glass as a picture.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use anyhow::{Context, Result};
use inkwire::{Frame, Ink, Layout, Palette, Point, Rotation};
use inkwire_picture::{Content, Conversion, Icon, Original, Raster};
pub use inkwire_picture::{OwnedFrame, blank};
use inkwire_sim::Glass;

use crate::{arguments::PictureArguments, say};

pub fn is_standard_input(path: &Path) -> bool {
    path == "-"
}

pub fn name(path: &Path) -> String {
    if is_standard_input(path) { "standard input".to_owned() } else { path.display().to_string() }
}

pub fn open(path: &Path) -> io::Result<Box<dyn Read>> {
    Ok(if is_standard_input(path) { Box::new(io::stdin()) } else { Box::new(File::open(path)?) })
}

pub fn load(path: &Path) -> Result<Original> {
    let original =
        if is_standard_input(path) { Original::read(io::stdin()) } else { Original::open(path) };
    original.with_context(|| format!("cannot read {}", name(path)))
}

/// A picture file on an unrotated layout. It says what the picture was taken for.
pub fn read(path: &Path, layout: Layout, flags: &PictureArguments) -> Result<OwnedFrame> {
    let conversion = convert(path, layout, flags)?;
    say_content(path, &conversion, flags);
    Ok(conversion.frame)
}

/// The same in silence, for what the glass shows already.
pub fn read_previous(path: &Path, layout: Layout, flags: &PictureArguments) -> Result<OwnedFrame> {
    Ok(convert(path, layout, flags)?.frame)
}

fn convert(path: &Path, layout: Layout, flags: &PictureArguments) -> Result<Conversion> {
    load(path)?.convert(layout, &flags.options()).with_context(|| cannot_convert(path))
}

pub fn read_icon(path: &Path, flags: &PictureArguments) -> Result<Icon> {
    let icon = load(path)?.to_icon(&flags.options()).with_context(|| cannot_convert(path))?;
    say_content(path, icon.conversion(), flags);
    Ok(icon)
}

fn cannot_convert(path: &Path) -> String {
    format!("cannot convert {}", name(path))
}

fn say_content(path: &Path, conversion: &Conversion, flags: &PictureArguments) {
    let taken = match conversion.content.filter(|_| flags.options().content.is_none()) {
        Some(Content::Graphic) if conversion.is_dithered => "a graphic with a photo in it",
        Some(Content::Graphic) => "a graphic",
        Some(_) => "a photo",
        None => return,
    };
    say(format_args!("{}: taken as {taken}", name(path)));
}

pub fn test_card(layout: Layout, id: &str, flags: &PictureArguments) -> Result<OwnedFrame> {
    let layout = layout.with_rotation(flags.rotate.unwrap_or_default());
    let mut card = inkwire_picture::test_card(layout, id)?;
    if flags.invert {
        inkwire_picture::invert(&mut card);
    }
    Ok(card)
}

pub fn colour(frame: &Frame<impl AsRef<[u8]>>, point: Point) -> [u8; 3] {
    frame.pixel(point).unwrap_or(Ink::White).rgb()
}

/// How the virtual glass is written. The default is native, in pure inks.
#[derive(Clone, Copy, Default)]
pub struct View {
    rotation: Rotation,
    /// The kind of glass whose real colours it has.
    measured: Option<Palette>,
}

impl View {
    /// The way up that this frame's picture was given.
    pub fn of(frame: &OwnedFrame, flags: &PictureArguments) -> Self {
        Self { rotation: frame.layout().rotation(), measured: flags.measured(frame) }
    }
}

pub fn write_glass(glass: &Glass, view: View, out: &mut Vec<u8>) -> Result<()> {
    let native = Raster::new(glass.width().into(), glass.height().into(), glass.pixels())?;
    write_png(native.upright(view.rotation), view.measured, out)
}

pub fn write_preview(
    frame: &OwnedFrame,
    flags: &PictureArguments,
    out: &mut Vec<u8>,
) -> Result<()> {
    write_png(Raster::of_frame(frame), flags.measured(frame), out)
}

fn write_png(pure: Raster, measured: Option<Palette>, out: &mut Vec<u8>) -> Result<()> {
    Ok(measured.into_iter().fold(pure, Raster::measured).write_png(out)?)
}
