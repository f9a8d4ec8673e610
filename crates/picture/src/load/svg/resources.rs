//! What an SVG may use: fonts and the pictures embedded in it, but no file or address that it names.

use std::{
    io::Cursor,
    sync::{Arc, OnceLock},
};

use resvg::usvg::{
    FontdbResolver, ImageHrefResolver, ImageKind, Resolvers,
    fontdb::{Database, Source},
};

use crate::{
    Error,
    load::{self, format::Format},
};

pub const SANS: &str = "DejaVu Sans";

/// Fails if `parse` asked for a picture that it cannot have, as that would leave a hole.
pub fn lend<T>(parse: impl FnOnce(&Resolvers<'_>) -> T) -> Result<T, Error> {
    let refusal = OnceLock::new();
    let refuse = |error| {
        refusal.get_or_init(|| error);
        None
    };
    let image_href = ImageHrefResolver {
        resolve_data: Box::new(|_, data, options, resolvers| match embedded(&data) {
            Ok(Some(kind)) => Some(kind(data)),
            Ok(None) => resvg::usvg::Tree::from_data(&data, options, resolvers).map_or_else(
                |cause| refuse(Error::undecodable(cause)),
                |tree| Some(ImageKind::SVG(tree)),
            ),
            Err(cause) => {
                refuse(Error::Damaged(format!("a picture inside it is refused: {cause}")))
            }
        }),
        resolve_string: Box::new(|name, _, _| {
            let name: String = name.chars().take(80).collect();
            refuse(Error::Format(format!(
                "it refers to {name:?}, and no other file is read; embed that as a data: URL"
            )))
        }),
    };
    let parsed = parse(&Resolvers { image_href, font: &FontdbResolver::new(fonts) });
    refusal.into_inner().map_or(Ok(parsed), Err)
}

type Wrap = fn(Arc<Vec<u8>>) -> ImageKind;

/// How resvg takes an embedded picture that is sound and within the limits. `None` is SVG.
fn embedded(file: &[u8]) -> Result<Option<Wrap>, Error> {
    use image::ImageFormat::{Gif, Jpeg, Png, WebP};
    let Format::Pixels(format) = Format::of(file)? else { return Ok(None) };
    let wrap = match format {
        Png => ImageKind::PNG,
        Jpeg => ImageKind::JPEG,
        Gif => ImageKind::GIF,
        WebP => ImageKind::WEBP,
        _ => return Err(Error::Format("it is not PNG, JPEG, GIF, WebP or SVG".into())),
    };
    load::pixels(Cursor::new(file), format).map(|_| Some(wrap))
}

/// The generic families are built in, so they look the same on every machine. Installed fonts
/// serve the families that are named, and the characters that these lack.
fn fonts() -> Database {
    use dejavu::{sans, sans_mono};
    let mut fonts = Database::new();
    for font in [sans::regular(), sans::bold(), sans_mono::regular(), sans_mono::bold()] {
        fonts.load_font_source(Source::Binary(Arc::new(font)));
    }
    fonts.load_system_fonts();
    fonts.set_sans_serif_family(SANS);
    // An unknown family falls back on this one.
    fonts.set_serif_family(SANS);
    fonts.set_monospace_family("DejaVu Sans Mono");
    fonts
}
