//! SVG, drawn at the size that it has on the glass.

mod resources;

use std::{
    sync::{Arc, mpsc},
    thread,
    time::Duration,
};

use image::RgbImage;
use inkwire_frame::Size;
use resvg::{
    tiny_skia::{Color, Pixmap, Transform},
    usvg::{self, Group, Node, Paint, Tree, roxmltree},
};

use super::{check_size, format};
use crate::{Error, Fit, fit::Placement};

pub const MOST_MIB: u64 = 16;
const MOST_NODES: u32 = 200_000;
const MOST_DEPTH: u32 = 128;
const MOST_SECONDS: u64 = 10;

pub struct Drawing(Arc<Tree>);

impl Drawing {
    pub fn parse(file: Vec<u8>) -> Result<Self, Error> {
        in_time(move || {
            let text = String::from_utf8(file)
                .map_err(|_| Error::Format("it is XML, but not in UTF-8".into()))?;
            let options = roxmltree::ParsingOptions {
                allow_dtd: true,
                nodes_limit: MOST_NODES,
                ..Default::default()
            };
            let xml =
                roxmltree::Document::parse_with_options(&text, options).map_err(
                    |cause| match cause {
                        roxmltree::Error::NodesLimitReached => too_complex(),
                        _ if !text.contains("<svg") => format::unknown(),
                        _ => Error::undecodable(cause),
                    },
                )?;
            if xml.root_element().tag_name().name() != "svg" {
                return Err(format::unknown());
            }
            let options = usvg::Options {
                font_family: resources::SANS.to_owned(),
                max_depth: MOST_DEPTH,
                ..Default::default()
            };
            match resources::lend(|resolvers| Tree::from_xmltree(&xml, &options, resolvers))? {
                Ok(tree) => Ok(Self(Arc::new(tree))),
                Err(usvg::Error::ParsingFailed(roxmltree::Error::NodesLimitReached)) => {
                    Err(too_complex())
                }
                Err(cause) => Err(Error::undecodable(cause)),
            }
        })
    }

    pub fn size(&self) -> Size {
        self.0.size().to_int_size().dimensions().into()
    }

    pub fn draw(&self, Placement { size, fit }: Placement) -> Result<RgbImage, Error> {
        let (tree, own) = (Arc::clone(&self.0), self.0.size());
        let (width, height) = (size.width as f32, size.height as f32);
        let (across, down) = match (fit, width / own.width(), height / own.height()) {
            (Fit::None, ..) => (1.0, 1.0),
            (Fit::Cover, across, down) => (across.max(down), across.max(down)),
            (_, across, down) => (across, down),
        };
        // By whole pixels, so that what was drawn on their grid stays on it.
        let centre = |spare: f32| (spare / 2.0).trunc();
        let (left, top) =
            (centre(width - across * own.width()), centre(height - down * own.height()));
        let transform = Transform::from_row(across, 0.0, 0.0, down, left, top);
        in_time(move || {
            check_tiles(tree.root(), transform)?;
            let mut canvas =
                Pixmap::new(size.width, size.height).ok_or(inkwire_frame::Error::Size)?;
            canvas.fill(Color::WHITE);
            resvg::render(&tree, transform, &mut canvas.as_mut());
            let mut picture = RgbImage::new(size.width, size.height);
            for (pixel, drawn) in picture.pixels_mut().zip(canvas.pixels()) {
                pixel.0 = [drawn.red(), drawn.green(), drawn.blue()];
            }
            Ok(picture)
        })
    }
}

fn too_complex() -> Error {
    Error::TooLarge(format!(
        "it is over the limit of {MOST_NODES} XML nodes, nested {MOST_DEPTH} deep"
    ))
}

/// A pattern's tile is drawn whole, however little of it shows, so it has a picture's limit.
fn check_tiles(group: &Group, outer: Transform) -> Result<(), Error> {
    group.children().iter().try_for_each(|node| {
        let transform = outer.pre_concat(node.abs_transform());
        let mut result = match node {
            Node::Group(group) => check_tiles(group, outer),
            Node::Path(path) => {
                let paints =
                    [path.fill().map(usvg::Fill::paint), path.stroke().map(usvg::Stroke::paint)];
                paints.into_iter().flatten().try_for_each(|paint| {
                    let Paint::Pattern(pattern) = paint else { return Ok(()) };
                    let (across, down) = transform.pre_concat(pattern.transform()).get_scale();
                    let side = |len: f32| (len as u32).max(1);
                    check_size((
                        side(across * pattern.rect().width()),
                        side(down * pattern.rect().height()),
                    ))
                    .map_err(|cause| Error::TooLarge(format!("it has a pattern, and {cause}")))
                })
            }
            _ => Ok(()),
        };
        node.subroots(|root| {
            if result.is_ok() {
                result = check_tiles(root, transform);
            }
        });
        result
    })
}

/// A short file can ask for hours of work, and resvg cannot be interrupted. So it works on a thread,
/// which is left to finish alone if it takes too long.
fn in_time<T: Send + 'static>(
    work: impl FnOnce() -> Result<T, Error> + Send + 'static,
) -> Result<T, Error> {
    // The XML parser recurses once for each level, and every node may be one.
    const STACK: usize = 256 << 20;
    let (sender, receiver) = mpsc::channel();
    thread::Builder::new().stack_size(STACK).spawn(move || drop(sender.send(work())))?;
    receiver.recv_timeout(Duration::from_secs(MOST_SECONDS)).map_err(|cause| match cause {
        mpsc::RecvTimeoutError::Timeout => {
            Error::TooLarge(format!("drawing it is over the limit of {MOST_SECONDS} seconds"))
        }
        mpsc::RecvTimeoutError::Disconnected => Error::undecodable("the SVG renderer failed"),
    })?
}
