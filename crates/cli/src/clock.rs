//! What the user can see and do while time passes.

use std::{
    sync::{
        atomic::{AtomicBool, Ordering},
        mpsc::{self, RecvTimeoutError},
    },
    thread,
    time::{Duration, Instant, SystemTime},
};

use anyhow::Result;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};

static INTERRUPTED: AtomicBool = AtomicBool::new(false);
static CUT_SHORT: AtomicBool = AtomicBool::new(false);
/// Set once, by the second interrupt, for the link to act on.
pub static CANCEL: AtomicBool = AtomicBool::new(false);

/// From here on, Ctrl-C and signals to end are noted instead of obeyed.
pub fn catch_interrupts(plan: &'static str) -> Result<()> {
    Ok(ctrlc::set_handler(move || {
        if !INTERRUPTED.swap(true, Ordering::Relaxed) {
            crate::warn(format_args!("{plan}; Ctrl-C again cuts it short"));
        } else if !CUT_SHORT.swap(true, Ordering::Relaxed) {
            CANCEL.store(true, Ordering::Relaxed);
        }
    })?)
}

pub fn is_interrupted() -> bool {
    INTERRUPTED.load(Ordering::Relaxed)
}

pub fn is_cut_short() -> bool {
    CUT_SHORT.load(Ordering::Relaxed)
}

/// Seconds since 1970.
pub fn wall_s() -> u64 {
    SystemTime::UNIX_EPOCH.elapsed().unwrap_or_default().as_secs()
}

/// A bar that follows the time. It shows only on a terminal.
pub struct Progress(pub ProgressBar);

impl Progress {
    pub fn new(expected: Duration) -> Result<Self> {
        let style = ProgressStyle::with_template("{msg} {bar:40} {elapsed}")?;
        let bar = ProgressBar::new(expected.as_millis() as u64).with_style(style);
        Ok(Self(bar.with_finish(ProgressFinish::AndClear)))
    }

    /// Moves on by `expected` while `work` runs.
    pub fn during<T>(
        &self,
        label: &'static str,
        expected: Duration,
        work: impl FnOnce() -> T,
    ) -> T {
        let (bar, from, start) = (&self.0, self.0.position(), Instant::now());
        let reach = move |time: Duration| bar.set_position(from + time.as_millis() as u64);
        bar.set_message(label);
        if bar.is_hidden() {
            return work();
        }
        let result = thread::scope(|scope| {
            let (_working, ended) = mpsc::channel::<()>();
            scope.spawn(move || {
                while ended.recv_timeout(Duration::from_millis(100))
                    == Err(RecvTimeoutError::Timeout)
                {
                    reach(start.elapsed().min(expected));
                }
            });
            work()
        });
        reach(expected);
        result
    }
}
