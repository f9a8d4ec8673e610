use std::path::Path;

use anyhow::Result;
use inkwire::Mode;

use super::slides::Slides;
use crate::{
    arguments::{Clear, Show},
    connect::Session,
    picture::{self, View},
    plan::Shown,
    wrong_call,
};

pub fn show(Show { pictures, previous, memory, target, picture: flags }: &Show) -> Result<()> {
    let panel = target.panel.find()?;
    let (layout, inputs) = (flags.layout(panel)?, pictures.iter().chain(previous));
    let inputs: Vec<&Path> = inputs.map(AsRef::as_ref).collect();
    if inputs.iter().filter(|path| picture::is_standard_input(path)).count() > 1 {
        return Err(wrong_call("standard input can give only one picture"));
    }
    let session = Session::new(target, &inputs, &memory.state)?;

    // Every picture is read before the panel is touched.
    let named = |path: &Path| Ok((picture::name(path), picture::read(path, layout, flags)?));
    let mut frames = pictures.iter().map(|path| named(path)).collect::<Result<Vec<_>>>()?;
    if frames.is_empty() {
        frames.push(("the test card".to_owned(), picture::test_card(layout, panel.id(), flags)?));
    }
    let previous =
        previous.as_deref().map(|path| picture::read_previous(path, layout, flags)).transpose()?;
    let view = frames.last().map(|(_, frame)| View::of(frame, flags)).unwrap_or_default();
    let slides = Slides { frames, mode: flags.mode, border: flags.border(), target, memory };
    slides.show(session, previous.map(|frame| Shown { frame, mode: None }), view)
}

pub fn clear(Clear { memory, target }: &Clear) -> Result<()> {
    let session = Session::new(target, &[], &memory.state)?;
    let frames = vec![("white".to_owned(), picture::blank(inkwire::layout(&session.panel))?)];
    let slides = Slides { frames, mode: Some(Mode::Full), border: None, target, memory };
    slides.show(session, None, View::default())
}
