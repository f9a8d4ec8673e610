//! What the user can see and do while time passes.

use std::sync::atomic::{AtomicU8, Ordering};

use anyhow::Result;
use indicatif::{ProgressBar, ProgressFinish, ProgressStyle};
use inkwire_host::Clock;

static INTERRUPTS: AtomicU8 = AtomicU8::new(0);

/// From here on, Ctrl-C and signals to end are counted instead of obeyed.
pub fn catch_interrupts() -> Result<()> {
    Ok(ctrlc::set_handler(|| {
        let count = |count: u8| count.checked_add(1);
        if INTERRUPTS.fetch_update(Ordering::Relaxed, Ordering::Relaxed, count) == Ok(0) {
            crate::warn("finishing this refresh, then powering off; Ctrl-C again cuts it short");
        }
    })?)
}

pub fn interrupts() -> u8 {
    INTERRUPTS.load(Ordering::Relaxed)
}

/// A bar in milliseconds. It shows only in real time, and only on a terminal.
pub fn progress(clock: &Clock, expected_ms: u32) -> Result<ProgressBar> {
    if clock.is_virtual() {
        return Ok(ProgressBar::hidden());
    }
    let style = ProgressStyle::with_template("refreshing {bar:40} {elapsed}")?;
    Ok(ProgressBar::new(expected_ms.into()).with_style(style).with_finish(ProgressFinish::AndClear))
}
