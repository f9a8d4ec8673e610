//! Random lives of a display in random worlds. A call that succeeds has left the right glass with the
//! high voltage off, and a healthy panel in its rated range never gets an error.

use embedded_hal_async::delay::DelayNs;
use fastrand::Rng;

use crate::{bench::*, delays::ticks};

struct Life<'p> {
    bench: Bench<'p>,
    display: Async<'p>,
    rng: Rng,
    /// What the application believes that the glass shows; `None` after greys or a failure.
    shown: Option<Owned>,
    /// A command may have been cut short, which the next call ends.
    interrupted: bool,
}

impl Life<'_> {
    fn step(&mut self) {
        match self.rng.u8(..16) {
            0 | 4 | 5 => {
                block_on(self.display.sleep()).unwrap();
                assert!(!self.bench.sim.high_voltage_is_on());
                if self.rng.bool() && !self.bench.has_power {
                    self.bench.cut_supply();
                }
            }
            1 if self.bench.sim.has_power() => {
                self.bench.cut_supply();
                self.display.power_lost();
            }
            2 if !self.interrupted => self.display = self.bench.async_display(),
            3 if self.bench.wires != Wires::ThreePacked
                && self.bench.panel.can_read(Reading::Temperature) =>
            {
                let actual = self.bench.sim.conditions(|room| room.temperature);
                assert_eq!(block_on(self.display.read_temperature()), Ok(actual));
                assert!(!self.bench.sim.high_voltage_is_on());
            }
            _ => self.update(),
        }
    }

    fn update(&mut self) {
        let modes: Vec<_> = self.bench.panel.modes().collect();
        let partial =
            modes.iter().copied().find(|mode| mode.is_partial()).filter(|_| self.rng.bool());
        let mode = partial.unwrap_or_else(|| modes[self.rng.usize(..modes.len())]);
        let CareLimits { min_celsius, max_celsius, .. } = self.bench.panel.care_limits();
        let temperature = Temperature::from_celsius(self.rng.i8(min_celsius..=max_celsius));
        let (seed, rotation) = (self.rng.u64(..), Rotation::ALL[self.rng.usize(..4)]);
        let Size { width, height } = layout(self.bench.panel).with_rotation(rotation).size();
        let mut span =
            |len: u32| (self.rng.u32(..len) as i32, self.rng.u32(1..=len) >> self.rng.u8(..6) | 1);
        let ((x, width), (y, height)) = (span(width), span(height));
        let window = rectangle(x, y, width, height);
        let frame = match (mode, &self.shown) {
            (Mode::Grey4, _) => self.bench.greys(seed),
            (Mode::Partial | Mode::BwPartial, Some(shown)) => {
                inverted(&shown.clone().with_rotation(rotation), window)
            }
            // Mostly without colour, which would make each black and white update a full one.
            _ if modes.contains(&Mode::BwPartial) && !seed.is_multiple_of(4) => {
                inverted(&self.bench.blank(), window)
            }
            _ => self.bench.noise(seed),
        };

        let (trouble, by_difference) = (self.rng.u8(..8), self.rng.bool());
        let early = self.rng.usize(..if by_difference { 100 } else { 3000 });
        let polled = self.rng.bool();
        // Only BUSY can tell of a brown-out, only early on, and to a polled update only by a clock.
        let browns_out = trouble == 2 && self.bench.has_busy && (self.bench.has_clock || !polled);
        let least_ms =
            modes.iter().map(|&mode| self.bench.panel.drive(mode).unwrap().least_ms()).min();
        let moment = Duration::from_millis(self.rng.u32(..least_ms.unwrap() * 3 / 4).into());
        self.bench.sim.conditions(|world| {
            world.fail_after = (trouble == 0).then_some(early as u64);
            (world.temperature, world.brown_out_after) =
                (temperature, browns_out.then_some(moment));
        });
        let polls = if trouble == 1 { early } else { usize::MAX };
        let update = match (mode, &self.shown) {
            (Mode::Partial | Mode::BwPartial, Some(shown)) if by_difference => {
                Update::changes(shown, &frame).in_mode(mode)
            }
            (Mode::Partial, Some(_)) => Update::window(&frame, window).with_previous_if_known(None),
            _ => Update::new(&frame, mode).with_previous_if_known(None),
        };
        let (display, sim) = (&mut self.display, &self.bench.sim);
        let result = match polled {
            false => poll_times(polls, async { display.update(update).await.map(drop) }),
            true => poll_times(polls, async {
                let mut pending = display.begin(update).await?;
                while display.poll(&mut pending, sim.now().as_millis() as u32).await?.is_pending() {
                    sim.delay().delay_ms(10).await;
                }
                Ok(())
            }),
        };
        self.bench.sim.conditions(|fault| (fault.fail_after, fault.brown_out_after) = (None, None));

        if let Some(Ok(())) = result {
            if std::mem::take(&mut self.interrupted) {
                let rules = self.bench.sim.take_violations();
                assert!(rules.iter().all(|broken| broken.rule == Rule::WrongLength), "{rules:?}");
            }
            self.bench.assert_shows(&frame);
            self.shown = (mode != Mode::Grey4).then_some(frame);
        } else {
            assert!(
                trouble < 2 || (browns_out && result.as_ref().is_some_and(is_cut_short)),
                "{} {mode} {result:?}; reset {}, power {}, interrupted {}",
                self.bench.panel.id(),
                self.bench.has_reset,
                self.bench.has_power,
                self.interrupted
            );
            assert!(result.is_none() || !self.bench.sim.high_voltage_is_on());
            (self.shown, self.interrupted) = (None, true);
        }
    }
}

fn live(panel: &Panel, seed: u64, calls: usize) {
    let mut rng = Rng::with_seed(seed);
    let wires = [Wires::Four, Wires::ThreeBanged, Wires::ThreePacked][seed as usize % 3];
    let mut bench = Bench::wired(panel, wires);
    (bench.has_reset, bench.has_busy) =
        [(true, true), (true, true), (false, true), (true, false)][rng.usize(..4)];
    (bench.has_clock, bench.has_power) = (rng.bool(), rng.u8(..4) == 0);
    bench.sim.conditions(|world| {
        world.after_partial =
            [None, Some(AfterPartial::Keep), Some(AfterPartial::Swap), Some(AfterPartial::Copy)]
                [rng.usize(..4)];
        world.tick = ticks().nth(rng.usize(..7));
        world.reset_cuts_power_after = rng.bool().then_some(Duration::from_millis(3));
    });
    let mut life =
        Life { display: bench.async_display(), bench, rng, shown: None, interrupted: false };
    (1..calls).for_each(|_| life.step());
    life.update();
}

/// Each entry as it is, with the fewer calls the larger it is.
fn live_half(half: usize) {
    for (seed, panel) in (0..).zip(all_panels()).skip(half).step_by(2) {
        let states = if panel.modes().count() > 1 { 3 } else { 1 };
        live(
            panel,
            seed,
            (states * 30_000 / layout(panel).buffer_len()).clamp(states + 1, 6 * states),
        );
    }
}

#[test]
fn even_entries() {
    live_half(0);
}

#[test]
fn odd_entries() {
    live_half(1);
}

#[test]
fn each_kind_in_many_worlds_on_a_small_glass() {
    for (index, panel) in (0..).zip(each_kind().map(miniature)) {
        let worlds = if panel.modes().count() > 1 { 9 } else { 3 };
        (0..worlds).for_each(|world| live(&panel, 1000 + 9 * index + world, 24));
    }
}
