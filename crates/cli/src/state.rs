//! State files. `docs/command.md` gives their format.

use std::{
    fs::{self, File},
    io::{self, Read},
    path::{Path, PathBuf},
};

use anyhow::{Context, Result, ensure};
use inkwire::{Frame, Mode, Palette, Panel};
use serde::{Deserialize, Serialize};

use crate::{
    output,
    plan::{History, Shown},
    warn, wrong_call,
};

const FORMAT: &str = "inkwire-state 1";
/// Far above the planes of any panel.
const MOST_BYTES: u64 = 16 << 20;

/// What has to be the same for one run's glass to be the next one's.
#[derive(Clone, Deserialize, Serialize)]
pub struct Setup {
    pub panel: String,
    /// The way to the panel. It is empty for a virtual one.
    pub link: String,
    /// The flags that change what a frame looks like on the glass.
    pub flags: String,
}

#[derive(Deserialize, Serialize)]
struct Header {
    #[serde(flatten)]
    setup: Setup,
    /// That of the last refresh, and absent while one is under way.
    mode: Option<String>,
    partial_count: u8,
    last_refresh_s: Option<u64>,
    last_whole_s: Option<u64>,
}

pub struct StateFile {
    path: PathBuf,
    setup: Setup,
    /// As it was when the plan was made.
    found: Option<Vec<u8>>,
}

impl StateFile {
    pub fn open(path: &Path, setup: Setup) -> Result<Self> {
        if fs::metadata(path).is_ok_and(|found| !found.is_file()) {
            return Err(wrong_call(format!("--state {} is not a plain file", path.display())));
        }
        let found = read(path).with_context(|| format!("cannot read {}", path.display()))?;
        Ok(Self { path: path.to_owned(), setup, found })
    }

    /// Nothing is known unless all is well, and a full refresh then follows.
    pub fn history(&self, panel: &Panel) -> History {
        let parsed = self.found.as_ref().map(|bytes| self.parse(bytes, panel));
        parsed.unwrap_or(Ok(History::default())).unwrap_or_else(|cause| {
            warn(format_args!("warning: starting afresh, as {} {cause}", self.path.display()));
            History::default()
        })
    }

    fn parse(&self, bytes: &[u8], panel: &Panel) -> Result<History> {
        const DAMAGED: &str = "is damaged, or is not a state file of this version";
        let (first, body) = split_line(bytes).context(DAMAGED)?;
        ensure!(first == first_line(body).as_bytes(), DAMAGED);
        let (json, planes) = split_line(body).context(DAMAGED)?;
        let header: Header = serde_json::from_slice(json).ok().context(DAMAGED)?;
        let Header { setup, mode, partial_count, last_refresh_s, last_whole_s } = header;
        // A virtual panel may rehearse what a real one would do, but not the other way round.
        let is_same_link = self.setup.link.is_empty() || setup.link == self.setup.link;
        ensure!(setup.panel == self.setup.panel && is_same_link, "is another panel's");

        let name = mode.context("is from a run that did not finish")?;
        let mode = *Mode::ALL.iter().find(|mode| mode.to_string() == name).context(DAMAGED)?;
        let own = inkwire::layout(panel);
        let layout = if mode == Mode::Grey4 { own.with_palette(Palette::Grey4) } else { own };
        ensure!(planes.len() == layout.buffer_len(), DAMAGED);
        let shown = Shown { frame: Frame::from_bytes(planes.to_vec(), layout)?, mode: Some(mode) };
        let shown = (setup.flags == self.setup.flags).then_some(shown);
        Ok(History { shown, partial_count, last_refresh_s, last_whole_s })
    }

    /// Forgets the glass before it is touched, so that a run that dies leaves no false record.
    pub fn begin(&self) -> Result<()> {
        ensure!(
            read(&self.path)? == self.found,
            "another run has just changed {}; try again",
            self.path.display()
        );
        self.save(&History::default())
    }

    pub fn save(&self, history: &History) -> Result<()> {
        let History { ref shown, partial_count, last_refresh_s, last_whole_s } = *history;
        let mode = shown.as_ref().and_then(|shown| Some(shown.mode?.to_string()));
        let setup = self.setup.clone();
        let mut body = serde_json::to_vec(&Header {
            setup,
            mode,
            partial_count,
            last_refresh_s,
            last_whole_s,
        })?;
        body.push(b'\n');
        body.extend(shown.iter().flat_map(|shown| shown.frame.as_bytes()));
        output::replace_durably(&self.path, &[first_line(&body).as_bytes(), b"\n", &body].concat())
    }
}

fn first_line(body: &[u8]) -> String {
    format!("{FORMAT} {:08x}", crc32fast::hash(body))
}

fn split_line(bytes: &[u8]) -> Option<(&[u8], &[u8])> {
    let end = bytes.iter().position(|&byte| byte == b'\n')?;
    Some((&bytes[..end], &bytes[end + 1..]))
}

fn read(path: &Path) -> io::Result<Option<Vec<u8>>> {
    let mut bytes = Vec::new();
    match File::open(path) {
        Err(error) if error.kind() == io::ErrorKind::NotFound => Ok(None),
        opened => opened?.take(MOST_BYTES).read_to_end(&mut bytes).map(|_| Some(bytes)),
    }
}
