use std::{
    io::Read,
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};
use inkwire::Panel;
use inkwire_picture::Raster;
use inkwire_sim::{
    Glass, Interface, VirtualPanel,
    trace::{self, Event},
};

use crate::{arguments::Replay, output::Outputs, picture, say, warn};

const MOST_MIB: u64 = 64;

pub fn replay(
    Replay { trace, panel, png, previous, expect, strict, explain }: &Replay,
) -> Result<()> {
    let (panel, name) = (panel.find()?, picture::name(trace));
    let inputs: Vec<&Path> =
        expect.iter().chain(previous).chain([trace]).map(AsRef::as_ref).collect();
    let mut outputs = Outputs::new(png, &inputs)?;
    let events = read(trace).with_context(|| format!("cannot read {name}"))?;
    let load =
        |path: &Option<PathBuf>| path.as_deref().map(|path| load_native(path, panel)).transpose();
    let (previous, wanted) = (load(previous)?, load(expect)?);

    let (sim, mut broken) = (VirtualPanel::new(panel.module(), Interface::FourWire), 0);
    if let Some(previous) = previous {
        sim.paint(|x, y| {
            previous.pixels()[usize::from(y) * usize::from(panel.width()) + usize::from(x)]
        });
    }
    let mut report = |place: &dyn std::fmt::Display, violations: Vec<_>| {
        broken += violations.len();
        violations.iter().for_each(|violation| warn(format_args!("warning: {place}: {violation}")));
    };
    let mut refreshes = 0;
    for (line, event) in &events {
        if *explain {
            say(format_args!("{line:>5}  {}", event.explain(panel.chip())));
        }
        report(&format_args!("line {line}"), sim.play(event));
        refreshes += sim.take_refreshes().len();
    }
    report(&"after the last line", sim.take_violations());

    let glass = sim.glass();
    outputs.write(png, |out| Ok(glass.write_png(out)?))?;
    outputs.commit()?;
    say(format_args!(
        "{name} on {} (simulated): refreshes {refreshes}, broken rules {broken}",
        panel.id()
    ));
    wanted.map_or(Ok(()), |wanted| compare(&glass, &wanted))?;
    ensure!(!strict || broken == 0, "rules were broken, and --strict allows none");
    Ok(())
}

fn read(path: &Path) -> Result<Vec<(usize, Event)>> {
    let mut file = Vec::new();
    picture::open(path)?.take((MOST_MIB << 20) + 1).read_to_end(&mut file)?;
    ensure!(file.len() as u64 <= MOST_MIB << 20, "it is over the limit of {MOST_MIB} MiB");
    let events = trace::parse(&file)?;
    ensure!(!events.is_empty(), "it holds no events");
    Ok(events)
}

fn load_native(path: &Path, panel: &Panel) -> Result<Raster> {
    let (picture, native) =
        (picture::load(path)?.into_raster()?, (panel.width().into(), panel.height().into()));
    let (width, height) = picture.size();
    ensure!(
        (width, height) == native,
        "{} is {width}x{height}, and the glass {}x{} in its native orientation, as under --rotate 0",
        picture::name(path),
        native.0,
        native.1
    );
    Ok(picture)
}

fn compare(glass: &Glass, wanted: &Raster) -> Result<()> {
    let pairs = wanted.pixels().iter().zip(glass.pixels());
    let mut different = (0..).zip(pairs).filter(|(_, (wanted, shown))| wanted != shown);
    let Some((index, _)) = different.next() else { return Ok(()) };
    let (x, y) = (index % wanted.size().0, index / wanted.size().0);
    anyhow::bail!(
        "the glass differs from the expected picture in {} pixels, first at {x}, {y}",
        1 + different.count()
    )
}
