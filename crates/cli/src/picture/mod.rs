//! Pictures by their paths, and the virtual glass as a picture.

use std::{
    fs::File,
    io::{self, Read},
    path::Path,
};

use anyhow::{Context, Result};
use inkwire::{Frame, Ink, Layout, Point, Rotation};
use inkwire_picture::{Original, Raster};
pub use inkwire_picture::{OwnedFrame, blank};
use inkwire_sim::Glass;

use crate::arguments::PictureArguments;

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

/// A picture file, turned, fitted and dithered onto an unrotated layout.
pub fn read(path: &Path, layout: Layout, flags: &PictureArguments) -> Result<OwnedFrame> {
    let frame = load(path)?.to_frame(layout, &flags.options());
    frame.with_context(|| format!("cannot convert {}", name(path)))
}

/// What the glass shows already, converted as [`read`] did then.
pub fn read_previous(path: &Path, layout: Layout, flags: &PictureArguments) -> Result<OwnedFrame> {
    read(path, layout, flags)
}

pub fn test_card(layout: Layout, id: &str, flags: &PictureArguments) -> Result<OwnedFrame> {
    Ok(inkwire_picture::test_card(layout.with_rotation(flags.rotate.unwrap_or_default()), id)?)
}

pub fn colour(frame: &Frame<impl AsRef<[u8]>>, point: Point) -> [u8; 3] {
    frame.pixel(point).unwrap_or(Ink::White).rgb()
}

/// How the virtual glass is written. The default is native, in pure inks.
#[derive(Clone, Copy, Default)]
pub struct View {
    rotation: Rotation,
}

impl View {
    /// The way up that this frame's picture was given.
    pub fn of(frame: &OwnedFrame, _: &PictureArguments) -> Self {
        Self { rotation: frame.layout().rotation() }
    }
}

pub fn write_glass(glass: &Glass, view: View, out: &mut Vec<u8>) -> Result<()> {
    let native = Raster::new(glass.width().into(), glass.height().into(), glass.pixels())?;
    Ok(native.upright(view.rotation).write_png(out)?)
}
