//! Puts frames on the glass one after another, each with the least refresh that will do.

use std::time::Duration;

use anyhow::{Result, anyhow, ensure};
use inkwire::{Border, Mode, TemperatureSource, Update};
use inkwire_host::{Clock, Via};

use crate::{
    arguments::{MemoryArguments, Target},
    clock::{Progress, is_interrupted, wall_s},
    connect::{Driver, Session, explain},
    picture::{OwnedFrame, View},
    plan::{History, Policy, Shown},
    say,
    state::{Setup, StateFile},
};

pub struct Slides<'a> {
    pub frames: Vec<(String, OwnedFrame)>,
    /// `None` is auto.
    pub mode: Option<Mode>,
    pub border: Option<Border>,
    pub target: &'a Target,
    pub memory: &'a MemoryArguments,
}

impl Slides<'_> {
    pub fn show(&self, session: Session<'_>, previous: Option<Shown>, view: View) -> Result<()> {
        let panel = &session.panel.clone();
        let open = |path| StateFile::open(path, self.setup(&session));
        let state = self.memory.state.as_deref().map(open).transpose()?;
        let mut history = match &state {
            Some(state) => state.history(panel),
            None => History { shown: previous, ..History::default() },
        };
        history.shown.iter().for_each(|shown| session.start_with(&shown.frame));
        let (mode, temperature) = (self.mode, self.target.temperature);
        let policy = Policy { panel, mode, temperature, daily: state.is_some() };

        let now_s = wall_s();
        if self.frames.iter().all(|(_, frame)| policy.mode_for(frame, &history, now_s).is_none()) {
            self.frames.iter().for_each(|(name, _)| say(format_args!("{name}: nothing changed")));
            return session.leave_alone(view);
        }
        policy.check_temperature(mode.unwrap_or(Mode::Full))?;
        let keeps_interval = state.is_some() && !self.memory.ignore_interval;
        if keeps_interval {
            let allowed = history.care(panel).check(now_s as u32);
            allowed.map_err(|refusal| anyhow!("{refusal}, or give --ignore-interval"))?;
        }
        let rest_s = if keeps_interval { panel.care_limits().min_interval_s } else { 0 };

        session.run(view, |display, clock| {
            self.prepare(display, &history)?;
            state.iter().try_for_each(StateFile::begin)?;
            let mut play =
                |display: &mut Driver<'_>| self.play(display, clock, &policy, &mut history, rest_s);
            if self.frames.len() > 1 && rest_s == 0 {
                display.keep_supplies_on(|display| play(display)).map_err(explain)??;
            } else {
                play(display)?;
            }
            history.partial_count = display.partial_count();
            state.iter().try_for_each(|state| state.save(&history))?;
            ensure!(!is_interrupted(), "interrupted; the panel is powered off");
            Ok(())
        })
    }

    fn setup(&self, Session { panel, link, .. }: &Session<'_>) -> Setup {
        let link = match &link.via {
            Via::Virtual(_) => String::new(),
            Via::Ft232h { .. } => format!("ftdi {}", link.via.name()),
            other => format!("spi {}", other.name()),
        };
        let mut flags = self.target.batch.flags();
        flags.extend(self.border.map(|_| "--invert".to_owned()));
        Setup { panel: panel.id().to_owned(), link, flags: flags.join(" ") }
    }

    fn prepare(&self, display: &mut Driver<'_>, history: &History) -> Result<()> {
        display.set_partial_count(history.partial_count);
        display.set_border(self.border)?;
        if let Some(temperature) = self.target.temperature
            && display.set_temperature_source(TemperatureSource::Host(temperature)).is_err()
        {
            say(format_args!("the {} goes by its own sensor", display.panel().chip()));
        }
        Ok(())
    }

    /// Stops early, with no error, at an interrupt.
    fn play(
        &self,
        display: &mut Driver<'_>,
        clock: &Clock,
        policy: &Policy<'_>,
        history: &mut History,
        rest_s: u16,
    ) -> Result<()> {
        let mut rested_at = clock.now();
        for (name, frame) in &self.frames {
            let Some(mode) = policy.mode_for(frame, history, wall_s()) else {
                say(format_args!("{name}: nothing changed"));
                continue;
            };
            wait_until(rested_at, clock);
            if is_interrupted() {
                break;
            }
            let (start, start_s) = (clock.now(), wall_s());
            let ran = refresh(display, history.shown.as_ref(), frame, mode, clock)?;
            say(format_args!(
                "{name}: {ran} refresh in {:.1} s",
                (clock.now() - start).as_secs_f32()
            ));
            history.record(frame, ran, start_s);
            rested_at = start + Duration::from_secs(rest_s.into());
        }
        Ok(())
    }
}

fn wait_until(time: Duration, clock: &Clock) {
    if let Some(left) = time.checked_sub(clock.now()).filter(|left| !left.is_zero()) {
        say(format_args!("waiting {} s for the panel's minimum interval", left.as_secs()));
    }
    while clock.now() < time && !is_interrupted() {
        clock.sleep(Duration::from_millis(100));
    }
}

fn refresh(
    display: &mut Driver<'_>,
    shown: Option<&Shown>,
    frame: &OwnedFrame,
    mode: Mode,
    clock: &Clock,
) -> Result<Mode> {
    let expected_ms = display.panel().drive(mode).map_or(0, |drive| drive.time_ms());
    let mut update = || match shown.filter(|_| mode.is_partial()) {
        Some(shown) => display.update(Update::changes(&shown.frame, frame).in_mode(mode)),
        None => display.update(Update::new(frame, mode)),
    };
    let expected = Duration::from_millis(expected_ms.into());
    let ran = match clock.is_virtual() {
        true => update(),
        false => Progress::new(expected)?.during("refreshing", expected, update),
    };
    ran.map_err(explain)?.ok_or_else(|| anyhow!("the driver found nothing to refresh"))
}
