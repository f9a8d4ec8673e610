//! What the driver knows of the controller and the glass.
//!
//! A job assumes the worst as it starts and records the truth only when it has finished, so an
//! error or a dropped future needs no bookkeeping of its own.

use inkwire_controller::{Base, Job, Settings, Start, Task};

use crate::{Mode, Panel, request::Request};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub(crate) enum Controller {
    Unknown,
    /// It was last seen refreshing.
    Refreshing,
    /// Idle, with the high voltage off.
    Ready,
    /// Idle, with the high voltage kept on for the next partial refresh.
    Powered,
    /// Awake, and given commands that the driver did not choose.
    Raw,
    Asleep,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Glass {
    /// As some earlier program left it.
    Unseen,
    /// As this driver left it.
    Shown,
    /// In greys: no base for a partial refresh.
    Greys,
    /// After a refresh that may not have ended.
    Spoiled,
}

#[derive(Clone, Copy, Debug)]
pub(crate) struct State {
    pub controller: Controller,
    glass: Glass,
    /// Both planes of RAM hold what the glass shows.
    pub ram_in_step: bool,
    /// BUSY has been seen active in the current job.
    pub responded: bool,
    pub partial_count: u8,
    pub partial_limit: u8,
    /// Counts jobs, so that a pending update can tell that it was overtaken.
    pub serial: u16,
    pub settings: Settings,
}

pub(crate) fn whole(mode: Mode, panel: &Panel) -> Task {
    Task::Refresh { mode, window: panel.whole_window(), base: Base::Ram }
}

impl State {
    pub(crate) fn new(controller: Controller) -> Self {
        Self {
            controller,
            glass: Glass::Unseen,
            ram_in_step: false,
            responded: false,
            partial_count: 0,
            partial_limit: 10,
            serial: 0,
            settings: Settings::default(),
        }
    }

    fn trusts_ram(&self) -> bool {
        self.ram_in_step
            && matches!(
                self.controller,
                Controller::Ready | Controller::Powered | Controller::Asleep
            )
    }

    /// Whether an update has left the high voltage on, or may have.
    pub(crate) fn may_be_powered(&self) -> bool {
        match self.controller {
            Controller::Powered => true,
            Controller::Refreshing | Controller::Unknown => self.glass == Glass::Spoiled,
            _ => false,
        }
    }

    /// The job that serves a request, or `None` if none is needed.
    pub(crate) fn plan(&self, request: &Request, panel: &Panel) -> Option<Job> {
        let all = whole(if request.mode.is_partial() { Mode::Full } else { request.mode }, panel);
        let misleads = self.glass == Glass::Spoiled
            || (self.glass == Glass::Greys && request.mode != Mode::Grey4);
        let mut job = Job::new(all);
        job.reads_once = request.reads_once;
        match request.window() {
            None if misleads && request.whole_glass => {}
            None => {
                let stays_on =
                    self.controller == Controller::Powered && self.settings.keep_supplies;
                return (self.may_be_powered() && !stays_on).then_some(Job::new(Task::PowerOff));
            }
            Some(window) => {
                // A margin that the chip needs must keep its ink, whatever the picture has there.
                let spares_margin = !request.whole_glass && panel.widened(window) != window;
                if let Some(base) = self.base(request, panel) {
                    let base = if spares_margin { Base::Unknown } else { base };
                    (job.task, job.parts) =
                        (Task::Refresh { mode: request.mode, window, base }, request.parts);
                }
            }
        }
        Some(job)
    }

    /// `None` unless the refresh is to be partial and can be.
    fn base(&self, request: &Request, panel: &Panel) -> Option<Base> {
        match self.glass {
            _ if !request.mode.is_partial() || request.needs_full => None,
            _ if self.partial_count >= self.partial_limit => None,
            Glass::Greys | Glass::Spoiled => None,
            Glass::Shown if self.trusts_ram() => Some(Base::Ram),
            _ if request.has_previous && panel.takes_previous() => Some(Base::Previous),
            Glass::Shown if panel.refreshes_window_alone() => Some(Base::Unknown),
            _ => None,
        }
    }

    pub(crate) fn start(&mut self, job: &mut Job) {
        job.settings = self.settings;
        job.start = match self.controller {
            Controller::Ready => Start::Ready,
            Controller::Powered => Start::Powered,
            Controller::Refreshing => Start::Refreshing,
            _ => Start::Reset,
        };
        self.ram_in_step = self.trusts_ram();
        if matches!(job.task, Task::Refresh { .. }) {
            self.glass = Glass::Spoiled;
        }
        if self.controller != Controller::Refreshing {
            self.controller = Controller::Unknown;
        }
        (self.responded, self.serial) = (false, self.serial.wrapping_add(1));
    }

    pub(crate) fn finish(&mut self, job: &Job, panel: &Panel) {
        self.controller =
            if job.task == Task::Sleep { Controller::Asleep } else { Controller::Ready };
        let Task::Refresh { mode, base, .. } = job.task else { return };
        self.glass = if mode == Mode::Grey4 { Glass::Greys } else { Glass::Shown };
        self.ram_in_step = panel.leaves_base(mode)
            && !job.reads_once
            && (base == Base::Ram || !panel.refreshes_window_alone());
        self.partial_count =
            if mode.is_partial() { self.partial_count.saturating_add(1) } else { 0 };
        if mode.is_partial() && job.settings.keep_supplies && panel.can_keep_supplies() {
            self.controller = Controller::Powered;
        }
    }
}
