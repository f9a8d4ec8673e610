use std::{
    fmt::Display,
    io::{Cursor, Read},
    path::{Path, PathBuf},
    time::Duration,
};

use anyhow::{Context, Result, anyhow, ensure};
use inkwire::Panel;
use inkwire_picture::Raster;
use inkwire_sim::{
    Glass, Interface, Violation, VirtualPanel,
    capture::{self, Channels, Finding},
    trace,
};

use crate::{arguments::Replay, output::Outputs, picture, say, warn, wrong_call};

const MOST_MIB: u64 = 64;
const MOST_WARNINGS: usize = 1000;

pub fn replay(arguments: &Replay) -> Result<()> {
    let Replay { trace, panel, wires, png, previous, expect, strict, explain } = arguments;
    let (panel, name) = (panel.find()?, picture::name(trace));
    let inputs: Vec<&Path> =
        expect.iter().chain(previous).chain([trace]).map(AsRef::as_ref).collect();
    let mut outputs = Outputs::new(png, &inputs)?;
    let load =
        |path: &Option<PathBuf>| path.as_deref().map(|path| load_native(path, panel)).transpose();
    let (previous, wanted) = (load(previous)?, load(expect)?);

    let sim = VirtualPanel::new(panel.module(), Interface::FourWire);
    if let Some(previous) = previous {
        let width = usize::from(panel.width());
        sim.paint(|x, y| previous.pixels()[usize::from(y) * width + usize::from(x)]);
    }
    let mut run = Run { sim: &sim, panel, explain: *explain, tally: Tally::default() };
    run.play(trace, wires.as_ref()).with_context(|| format!("cannot read {name}"))?;
    let Tally { refreshes, broken, warnings, busy } = run.tally;
    warnings.iter().for_each(warn);

    let glass = sim.glass();
    outputs.write(png, |out| Ok(glass.write_png(out)?))?;
    outputs.commit()?;
    let id = panel.id();
    say(format_args!("{name} on {id} (simulated): refreshes {refreshes}, broken rules {broken}"));
    if let Some((longest, seconds)) = busy {
        say(format_args!("BUSY as measured: longest {}, at {seconds:.6} s", milliseconds(longest)));
    }
    wanted.map_or(Ok(()), |wanted| compare(&glass, &wanted))?;
    ensure!(!strict || broken == 0, "rules were broken, and --strict allows none");
    Ok(())
}

struct Run<'a> {
    sim: &'a VirtualPanel,
    panel: &'a Panel,
    explain: bool,
    tally: Tally,
}

#[derive(Default)]
struct Tally {
    refreshes: usize,
    broken: usize,
    /// They wait for the end, where a capture may prove too coarse to blame the driver.
    warnings: Vec<String>,
    /// The longest time that BUSY was active, and when.
    busy: Option<(Duration, f64)>,
}

impl Tally {
    fn note(&mut self, line: String) {
        match self.warnings.len() {
            ..MOST_WARNINGS => self.warnings.push(line),
            MOST_WARNINGS => self.warnings.push("further warnings are left out".to_owned()),
            _ => {}
        }
    }

    fn blame(&mut self, place: impl Display, violations: impl IntoIterator<Item = Violation>) {
        for violation in violations {
            self.broken += 1;
            self.note(format!("warning: {place}: {violation}"));
        }
    }
}

impl Run<'_> {
    fn play(&mut self, path: &Path, wires: Option<&Channels>) -> Result<()> {
        let (mut file, mut start) = (picture::open(path)?, Vec::new());
        file.by_ref().take(4096).read_to_end(&mut start)?;
        match (capture::is_capture(&start), Cursor::new(start).chain(file)) {
            (true, file) => self.play_capture(file, &wires.cloned().unwrap_or_default()),
            (false, _) if wires.is_some() => {
                Err(wrong_call("--wires is for a capture in VCD or CSV"))
            }
            (false, file) => self.play_trace(file),
        }
    }

    fn play_trace(&mut self, file: impl Read) -> Result<()> {
        let mut text = Vec::new();
        file.take((MOST_MIB << 20) + 1).read_to_end(&mut text)?;
        ensure!(text.len() as u64 <= MOST_MIB << 20, "it is over the limit of {MOST_MIB} MiB");
        let events = trace::parse(&text)?;
        ensure!(!events.is_empty(), "it holds no events");
        for (line, event) in &events {
            if self.explain {
                say(format_args!("{line:>5}  {}", event.explain(self.panel.chip())));
            }
            self.tally.blame(format_args!("line {line}"), self.sim.play(event));
            self.tally.refreshes += self.sim.take_refreshes().len();
        }
        self.tally.blame("after the last line", self.sim.take_violations());
        Ok(())
    }

    fn play_capture(&mut self, file: impl Read, wires: &Channels) -> Result<()> {
        let Self { sim, panel, explain, tally } = self;
        let played = capture::play(file, wires, sim, |seconds, finding| {
            tally.refreshes += sim.take_refreshes().len();
            let tell = |what: String| say(format_args!("{seconds:>11.6} s  {what}"));
            match finding {
                Finding::Event(event) if *explain => tell(event.explain(panel.chip())),
                Finding::Busy(time) => {
                    tally.busy = tally
                        .busy
                        .filter(|&(longest, _)| longest >= time)
                        .or(Some((time, seconds)));
                    if *explain {
                        tell(format!("busy for {}", milliseconds(time)));
                    }
                }
                Finding::Violation(broken) => {
                    tally.blame(format_args!("at {seconds:.6} s"), [broken])
                }
                Finding::Gap(gap) => tally.note(format!("note: at {seconds:.6} s: {gap}")),
                _ => {}
            }
        });
        played.map_err(|error| match error {
            capture::Error::Channels(cause) => {
                anyhow!("{cause}; name them as in --wires cs=D0,sck=D1,sda=D2,dc=D3")
            }
            _ => error.into(),
        })
    }
}

fn milliseconds(time: Duration) -> String {
    format!("{:.3} ms", time.as_secs_f64() * 1e3)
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
