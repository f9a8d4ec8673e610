//! What is known of the glass, and which refresh a picture therefore needs.

use inkwire::{Care, Mode, Panel, Temperature};

use crate::picture::OwnedFrame;

/// What the glass shows.
#[derive(Clone)]
pub struct Shown {
    pub frame: OwnedFrame,
    /// The refresh that put it there, if that is known.
    pub mode: Option<Mode>,
}

/// Times are seconds since 1970.
#[derive(Clone, Default)]
pub struct History {
    pub shown: Option<Shown>,
    pub partial_count: u8,
    pub last_refresh_s: Option<u64>,
    /// The last refresh that was not partial.
    pub last_whole_s: Option<u64>,
}

impl History {
    pub fn record(&mut self, frame: &OwnedFrame, mode: Mode, now_s: u64) {
        self.shown = Some(Shown { frame: frame.clone(), mode: Some(mode) });
        self.last_refresh_s = Some(now_s);
        if !mode.is_partial() {
            self.last_whole_s = Some(now_s);
        }
    }

    /// A time in the future, as after a clock was set back, counts as long ago.
    pub fn care(&self, panel: &Panel) -> Care {
        let mut care = Care::new(panel);
        for (mode, time_s) in
            [(Mode::Full, self.last_whole_s), (Mode::Partial, self.last_refresh_s)]
        {
            time_s.into_iter().for_each(|time_s| care.record(mode, time_s as u32));
        }
        care
    }
}

pub struct Policy<'a> {
    pub panel: &'a Panel,
    /// `None` is auto.
    pub mode: Option<Mode>,
    pub temperature: Option<Temperature>,
    /// The history is whole, so the daily refresh can be kept.
    pub daily: bool,
}

impl Policy<'_> {
    /// Whether the temperature, if one was given, allows a mode.
    pub fn check_temperature(&self, mode: Mode) -> Result<(), inkwire::Refusal> {
        let mut care = Care::new(self.panel);
        self.temperature.into_iter().for_each(|temperature| care.set_temperature(temperature));
        care.check_mode(mode, 0)
    }

    /// `None` if the glass shows this frame already. The driver may yet make a partial refresh full.
    pub fn mode_for(&self, frame: &OwnedFrame, history: &History, now_s: u64) -> Option<Mode> {
        let due = self.daily && history.care(self.panel).refresh_due_in_s(now_s as u32) == 0;
        let palette = frame.layout().palette();
        let base = history
            .shown
            .as_ref()
            .filter(|shown| !due && shown.frame.layout().palette() == palette);
        let Some(base) = base else {
            return self.mode.filter(|mode| !mode.is_partial()).or(Some(Mode::Full));
        };
        // Asking for a full refresh is the way to clear ghosts.
        let cleans = self.mode == Some(Mode::Full) && base.mode != Some(Mode::Full);
        if base.frame.as_bytes() == frame.as_bytes() && !cleans {
            return None;
        }
        let can_be_partial =
            self.panel.supports(Mode::Partial) && self.check_temperature(Mode::Partial).is_ok();
        self.mode.or(Some(if can_be_partial { Mode::Partial } else { Mode::Full }))
    }
}
