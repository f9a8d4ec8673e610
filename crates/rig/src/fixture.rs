//! What a case works with: a link to open afresh, a clock, and the panel's care.

use std::{
    cell::{Cell, RefCell},
    fs::{self, File},
    path::{Path, PathBuf},
    time::Duration,
};

use anyhow::{Result, anyhow, ensure};
use inkwire::{Display, Frame, Layout, Mode, Point, Update, transport};
use inkwire_host::{
    Clock, Connection, Error, Link, Via,
    sim::{Interface, Rule, VirtualPanel},
};

use crate::{Station, lock::Lock};

pub(crate) type Driver<'a> = Display<'a, Link, Clock>;
pub(crate) type Picture = Frame<Vec<u8>>;

pub(crate) type Painter = Box<dyn Fn(Layout) -> Result<Picture>>;

pub(crate) struct Fixture {
    pub station: Station,
    pub connection: Connection,
    pub clock: Clock,
    pub glass: Option<VirtualPanel>,
    /// Makes the picture that a refresh is timed with, in place of a chequer.
    pub painter: Option<Painter>,
    /// What the case has measured.
    pub notes: RefCell<Vec<String>>,
    lock: Option<Lock>,
    /// When the minimum interval will have passed.
    rested_at: Cell<Duration>,
    folder: PathBuf,
    case: Cell<&'static str>,
}

/// A bus's own message says more than the driver's account of it.
pub(crate) fn explain(error: impl Into<inkwire::Error<Error>>) -> anyhow::Error {
    match error.into() {
        inkwire::Error::Transport(transport::Error::Bus(cause)) => cause.into(),
        other => anyhow!("{other}"),
    }
}

impl Fixture {
    pub(crate) fn new(
        station: &Station,
        folder: &Path,
        glass: Option<VirtualPanel>,
    ) -> Result<Self> {
        let mut connection =
            Connection::new(station.link.clone()).with_trace(station.panel.family());
        if let Some(glass) = &glass {
            connection = connection.with_time_of(glass.clone());
        }
        let has_adapter = !matches!(station.link.via, Via::Virtual(_));
        let lock = has_adapter.then(|| Lock::take(&station.link.via.name())).transpose()?;
        let since =
            lock.as_ref().filter(|_| glass.is_none()).map(Lock::since_refresh).transpose()?;
        let rest = since.flatten().map(|since| station.min_interval().saturating_sub(since));
        let clock = connection.clock();
        Ok(Self {
            station: station.clone(),
            rested_at: Cell::new(clock.now() + rest.unwrap_or_default()),
            connection,
            clock,
            glass,
            painter: None,
            notes: RefCell::default(),
            lock,
            folder: folder.to_owned(),
            case: Cell::default(),
        })
    }

    pub(crate) fn begin(&self, case: &'static str) {
        self.case.set(case);
        self.connection.take_trace();
    }

    pub(crate) fn note(&self, note: String) {
        self.notes.borrow_mut().push(note);
    }

    /// A new driver. The supply stays on, so that the cases can see deep sleep.
    pub(crate) fn open(&self) -> Result<Driver<'_>> {
        let link = self.connection.open()?.with_power_held();
        Ok(Display::new(&self.station.panel, link, self.clock.clone()))
    }

    pub(crate) fn sleep(&self) -> Result<()> {
        self.open()?.sleep().map_err(explain)
    }

    /// A full refresh.
    pub(crate) fn show(&self, display: &mut Driver<'_>, picture: &Picture) -> Result<()> {
        self.refresh(display, None, picture, Mode::Full).map(drop)
    }

    /// Refreshes once the minimum interval has passed, and gives the mode that ran and its time.
    pub(crate) fn refresh(
        &self,
        display: &mut Driver<'_>,
        previous: Option<&Picture>,
        picture: &Picture,
        mode: Mode,
    ) -> Result<(Option<Mode>, Duration)> {
        self.clock.sleep(self.rested_at.get().saturating_sub(self.clock.now()));

        let update = Update::new(picture, mode).with_previous_if_known(previous);
        let mut pending = display.begin(update).map_err(explain)?;
        let start = self.clock.now();
        let elapsed = || self.clock.now() - start;
        self.note_refresh()?;
        let (mut done, mut sending) = (false, Duration::ZERO);
        while !done {
            self.clock.sleep(Duration::from_millis(2));
            let before = elapsed();
            done =
                display.poll(&mut pending, before.as_millis() as u32).map_err(explain)?.is_ready();
            // A poll that takes this long has sent a window again, which is no part of the refresh.
            sending +=
                Some(elapsed() - before).filter(|time| time.as_millis() > 20).unwrap_or_default();
        }
        let time = elapsed() - sending;
        self.note_refresh()?;
        self.compare_glass(picture).map(|()| (pending.mode(), time))
    }

    fn note_refresh(&self) -> Result<()> {
        self.rested_at.set(self.clock.now() + self.station.min_interval());
        Ok(self.lock.iter().filter(|_| self.glass.is_none()).try_for_each(Lock::note_refresh)?)
    }

    fn file(&self, extension: &str) -> PathBuf {
        self.folder.join(self.case.get()).with_extension(extension)
    }

    fn compare_glass(&self, picture: &Picture) -> Result<()> {
        let sent = VirtualPanel::new(self.station.panel.module(), Interface::FourWire);
        sent.paint(|x, y| {
            picture.pixel(Point::new(x.into(), y.into())).map_or([0; 3], |ink| ink.rgb())
        });
        sent.glass().write_png(File::create(self.file("sent.png"))?)?;
        if let Some(glass) = self.glass.as_ref().map(VirtualPanel::glass) {
            glass.write_png(File::create(self.file("glass.png"))?)?;
            ensure!(
                glass.pixels() == sent.glass().pixels(),
                "the virtual glass differs from the picture sent"
            );
        }
        Ok(())
    }

    /// Fails if a virtual panel has seen any other rule broken.
    pub(crate) fn check_rules(&self, allowed: &[Rule]) -> Result<()> {
        let violations = self.glass.iter().flat_map(VirtualPanel::take_violations);
        let broken = violations.into_iter().find(|violation| !allowed.contains(&violation.rule));
        broken.map_or(Ok(()), |violation| Err(anyhow!("the virtual panel saw {violation}")))
    }

    pub(crate) fn write_trace(&self) -> Result<()> {
        Ok(fs::write(self.file("trace"), self.connection.take_trace().to_string())?)
    }
}
