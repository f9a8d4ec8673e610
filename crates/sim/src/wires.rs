//! The chip's pins: edges in, words out, and the timing between them.

use std::time::Duration;

use inkwire_protocol::{Module, Timing, record::Framing};

use crate::{Rule, chip::Controller, scope::Scope, trace::Recorder};

/// How the panel's BS pin is strapped.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Interface {
    /// 8-bit words and a D/C pin.
    FourWire,
    /// 9-bit words, with the D/C bit first.
    ThreeWire,
}

/// A wire between host and panel.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Wire {
    /// Chip select.
    Cs,
    /// The clock.
    Sck,
    /// Data, both ways. It is open drain: set it high to read the chip's level.
    Sda,
    /// Data or command.
    Dc,
    /// Reset.
    Rst,
    /// BUSY, which only the chip drives.
    Busy,
    /// The switch of the supply, which is on while it is high.
    Power,
}

impl Wire {
    /// Those that a logic analyser is given.
    pub(crate) const ALL: [Self; 6] =
        [Self::Cs, Self::Sck, Self::Sda, Self::Dc, Self::Rst, Self::Busy];
}

/// The word being shifted.
#[derive(Debug, Default)]
struct Word {
    /// Data bits so far.
    count: u8,
    bits: u8,
    /// In 3-wire, the D/C bit once it has come.
    is_data: Option<bool>,
}

#[derive(Debug)]
pub(crate) struct Wires {
    pub controller: Controller,
    pub recorder: Recorder,
    pub scope: Option<Scope>,
    /// When the async futures that are alive want to wake.
    pub alarms: Vec<Duration>,
    interface: Interface,
    timing: Timing,
    framing: Framing,
    host_levels: [bool; 6],
    changed_at: [Option<Duration>; 6],
    /// Since chip select fell.
    last_rise: Option<Duration>,
    pixels_in_frame: usize,
    word: Word,
    /// The bit that the chip put on SDA as the clock rose, until it falls.
    held_bit: Option<bool>,
}

impl Wires {
    /// The longest that any supported chip needs data to be stable before the clock rises.
    const DATA_SETUP_NS: u32 = 10;

    pub(crate) fn new(module: Module, interface: Interface) -> Self {
        Self {
            controller: Controller::new(module),
            recorder: Recorder::default(),
            scope: None,
            alarms: Vec::new(),
            interface,
            timing: module.chip().timing(),
            framing: module.chip().record().framing,
            host_levels: [true, false, true, false, true, false],
            changed_at: [None; 6],
            last_rise: None,
            pixels_in_frame: 0,
            word: Word::default(),
            held_bit: None,
        }
    }

    pub(crate) fn now(&self) -> Duration {
        self.controller.core.now
    }

    pub(crate) fn advance(&mut self, time: Duration) {
        let end = self.now().saturating_add(time);
        if let Some(moment) = self.controller.core.brown_out_at.take_if(|moment| *moment <= end) {
            self.advance(moment.saturating_sub(self.now()));
            self.controller.drop_supply();
        }
        while let Some(edge) = self
            .controller
            .core
            .next_busy_edge()
            .filter(|&edge| self.scope.is_some() && edge <= end)
        {
            self.controller.core.now = edge;
            self.show_on_scope();
        }
        self.controller.core.now = end;
    }

    pub(crate) fn show_on_scope(&mut self) {
        if let Some(mut scope) = self.scope.take() {
            scope.sample(self.now(), Wire::ALL.map(|wire| self.level(wire)));
            self.scope = Some(scope);
        }
    }

    pub(crate) fn level(&self, wire: Wire) -> bool {
        let conditions = &self.controller.core.conditions;
        let from_host = self.host_levels.get(wire as usize).is_some_and(|&high| high);
        match wire {
            Wire::Power => self.controller.powered,
            Wire::Busy => self.controller.busy_pin() != conditions.busy_inverted,
            Wire::Rst => from_host != conditions.reset_inverted,
            Wire::Sda => {
                let from_chip = self.held_bit.or(self.chip_bit()).unwrap_or(true);
                conditions.data_stuck.unwrap_or(from_host && from_chip)
            }
            _ => from_host,
        }
    }

    /// A host's look at a wire, which for BUSY goes into the trace.
    pub(crate) fn sample(&mut self, wire: Wire) -> bool {
        if wire == Wire::Busy {
            self.advance(self.controller.core.conditions.busy_sampled_late);
            let idle =
                self.controller.busy_pin() != self.controller.core.chip().family().busy_is_high();
            self.recorder.busy_sampled(idle);
        }
        self.level(wire)
    }

    pub(crate) fn set(&mut self, wire: Wire, high: bool) {
        if wire == Wire::Power {
            return self.controller.set_power(high);
        }
        let high = high != (wire == Wire::Rst && self.controller.core.conditions.reset_inverted);
        if self.host_levels[wire as usize] == high {
            return;
        }
        let selected = !self.host_levels[Wire::Cs as usize];
        match (wire, high) {
            (Wire::Cs, false) => self.check(
                Rule::ChipSelectTiming,
                Wire::Cs,
                self.timing.select_high_ns,
                "high time",
            ),
            (Wire::Cs, true) => self.deselect(),
            (Wire::Sck, true) if selected => self.clock_rises(),
            (Wire::Sck, false) if selected => {
                self.check(Rule::ClockTiming, Wire::Sck, self.timing.clock_level_ns, "high time");
                self.held_bit = None;
            }
            (Wire::Rst, false) if self.controller.core.conditions.shortest_reset.is_zero() => {
                self.controller.hold_in_reset()
            }
            (Wire::Rst, true) => self.reset_rises(),
            _ => {}
        }
        (self.host_levels[wire as usize], self.changed_at[wire as usize]) =
            (high, Some(self.now()));
        self.show_on_scope();
    }

    fn since(&self, wire: Wire) -> Duration {
        self.changed_at[wire as usize].map_or(Duration::MAX, |then| self.now() - then)
    }

    fn check(&mut self, rule: Rule, wire: Wire, least_ns: u32, what: &str) {
        if self.since(wire) < Duration::from_nanos(least_ns.into()) {
            self.controller.core.report(rule, format_args!("{what} is under {least_ns} ns"));
        }
    }

    fn reset_rises(&mut self) {
        let (conditions, pulse) = (&self.controller.core.conditions, self.since(Wire::Rst));
        if pulse < conditions.shortest_reset {
            return;
        }
        if conditions.reset_cuts_power_after.is_some_and(|most| pulse > most) {
            self.controller.drop_supply();
        }
        self.controller.hold_in_reset();
        self.word = Word::default();
        self.controller.release_reset();
        self.recorder.reset();
    }

    // An unfinished word is dropped.
    fn deselect(&mut self) {
        if self.last_rise.is_some() {
            self.check(Rule::ChipSelectTiming, Wire::Sck, self.timing.select_hold_ns, "hold time");
        }
        (self.word, self.last_rise, self.held_bit, self.pixels_in_frame) =
            (Word::default(), None, None, 0);
    }

    fn word_is_data(&self) -> Option<bool> {
        match self.interface {
            Interface::FourWire => Some(self.host_levels[Wire::Dc as usize]),
            Interface::ThreeWire => self.word.is_data,
        }
    }

    /// The bit that the chip has ready for the next rising edge, if it is replying.
    fn chip_bit(&self) -> Option<bool> {
        let replying = self.controller.is_replying() && !self.host_levels[Wire::Cs as usize];
        (replying && self.word_is_data()?)
            .then(|| self.controller.next_reply_byte() << self.word.count >= 0x80)
    }

    fn clock_rises(&mut self) {
        let (chip_bit, bit) = (self.chip_bit(), self.level(Wire::Sda));
        let starts_reply_late =
            chip_bit.is_some() && self.word.count == 0 && self.last_rise.is_some();
        if starts_reply_late
            && (self.framing, self.interface) == (Framing::EachReplyByte, Interface::FourWire)
        {
            self.controller
                .core
                .report(Rule::ChipSelectPerByte, "a reply starts only as chip select falls");
        }
        self.check_rise(chip_bit.is_some());
        self.held_bit = chip_bit.or(Some(true));
        let Some(is_data) = self.word_is_data() else { return self.word.is_data = Some(bit) };
        self.word.bits = self.word.bits << 1 | u8::from(bit);
        self.word.count += 1;
        if self.word.count < 8 {
            return;
        }
        let byte = std::mem::take(&mut self.word).bits;
        if chip_bit.is_some() {
            self.controller.reply_byte_sent();
            self.recorder.read(1);
        } else if is_data {
            self.check_select_per_byte();
            self.controller.data(byte);
            self.recorder.data(&[byte]);
        } else {
            self.controller.command(byte);
            self.recorder.command(byte);
        }
    }

    fn check_rise(&mut self, reading: bool) {
        let now = self.now();
        let hertz = if reading { self.timing.read_hz } else { self.timing.write_hz };
        match self.last_rise.replace(now) {
            Some(last) if (now - last).as_nanos() < (1_000_000_000 / hertz).into() => {
                self.controller
                    .core
                    .report(Rule::ClockTiming, format_args!("the clock is over {hertz} Hz"));
            }
            Some(_) => {
                self.check(Rule::ClockTiming, Wire::Sck, self.timing.clock_level_ns, "low time")
            }
            None => self.check(
                Rule::ChipSelectTiming,
                Wire::Cs,
                self.timing.select_setup_ns,
                "setup time",
            ),
        }
        self.check(Rule::ClockTiming, Wire::Sda, Self::DATA_SETUP_NS, "data setup time");
    }

    fn check_select_per_byte(&mut self) {
        if self.controller.is_taking_pixels() && self.framing == Framing::EachPixelByte {
            self.pixels_in_frame += 1;
            if self.pixels_in_frame == 2 {
                self.controller.core.report(Rule::ChipSelectPerByte, "pixels came in a burst");
            }
        }
    }
}
