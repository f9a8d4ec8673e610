use std::{path::Path, time::Duration};

use anyhow::{Result, bail, ensure};
use inkwire::{Border, Mode, Picture, Update};
use inkwire_host::Clock;

use crate::{
    arguments::{Show, Target},
    clock::{interrupts, progress},
    connect::{self, Driver, Work, explain},
    picture::{self, OwnedFrame, View},
    say, wrong_call,
};

struct Slides {
    frames: Vec<(String, OwnedFrame)>,
    previous: Option<OwnedFrame>,
    mode: Option<Mode>,
    border: Option<Border>,
    view: View,
}

pub fn show(Show { pictures, previous, target, picture: flags }: &Show) -> Result<()> {
    let panel = target.panel.find()?;
    let (layout, inputs) = (flags.layout(panel)?, pictures.iter().chain(previous));
    let inputs: Vec<&Path> = inputs.map(AsRef::as_ref).collect();
    if inputs.iter().filter(|path| picture::is_standard_input(path)).count() > 1 {
        return Err(wrong_call("standard input can give only one picture"));
    }

    // Every picture is read before the panel is touched.
    let read = |path: &Path| picture::read(path, layout, flags);
    let named = pictures.iter().map(|path| Ok((picture::name(path), read(path)?)));
    let mut frames = named.collect::<Result<Vec<_>>>()?;
    if frames.is_empty() {
        frames.push(("the test card".to_owned(), picture::test_card(layout, panel.id(), flags)?));
    }
    let previous =
        previous.as_deref().map(|path| picture::read_previous(path, layout, flags)).transpose()?;
    let view = frames.last().map(|(_, frame)| View::of(frame, flags)).unwrap_or_default();
    let slides = Slides { frames, previous, mode: flags.mode, border: flags.border(), view };
    connect::run(target, panel, &inputs, &slides)
}

pub fn clear(target: &Target) -> Result<()> {
    let panel = target.panel.find()?;
    let frames = vec![("white".to_owned(), picture::blank(inkwire::layout(panel))?)];
    let (mode, view) = (Some(Mode::Full), View::default());
    connect::run(target, panel, &[], &Slides { frames, previous: None, mode, border: None, view })
}

impl Work for Slides {
    fn run(&self, display: &mut Driver<'_>, clock: &Clock) -> Result<()> {
        display.set_border(self.border)?;
        let mut shown = self.previous.as_ref();
        for (name, frame) in &self.frames {
            let can_be_partial = shown.is_some() && display.panel().supports(Mode::Partial);
            let mode = self.mode.unwrap_or(if can_be_partial { Mode::Partial } else { Mode::Full });
            let start = clock.now();
            let ran = match shown.filter(|_| mode == Mode::Partial) {
                Some(shown) => refresh(display, Update::changes(shown, frame), clock),
                None => refresh(display, Update::new(frame, mode), clock),
            };
            say(match ran? {
                Some(mode) => format!(
                    "{name}: {mode} refresh in {:.1} s",
                    (clock.now() - start).as_secs_f32()
                ),
                None => format!("{name}: nothing changed"),
            });
            ensure!(interrupts() == 0, "interrupted; the panel is powered off");
            shown = Some(frame);
        }
        Ok(())
    }

    fn previous(&self) -> Option<&OwnedFrame> {
        self.previous.as_ref()
    }

    fn view(&self) -> View {
        self.view
    }
}

fn refresh(
    display: &mut Driver<'_>,
    update: Update<impl Picture, impl Picture>,
    clock: &Clock,
) -> Result<Option<Mode>> {
    let mut pending = display.begin(update).map_err(explain)?;
    let drive = pending.mode().and_then(|mode| display.panel().drive(mode));
    let (bar, start) = (progress(clock, drive.map_or(0, |drive| drive.time_ms()))?, clock.now());
    loop {
        let waited_ms = (clock.now() - start).as_millis() as u32;
        if display.poll(&mut pending, waited_ms).map_err(explain)?.is_ready() {
            return Ok(pending.mode());
        }
        if interrupts() > 1 {
            display.abort().map_err(explain)?;
            bail!("interrupted; the panel is powered off, and needs a full refresh");
        }
        bar.set_position(waited_ms.into());
        clock.sleep(Duration::from_millis(1));
    }
}
