//! What a family's sequence is written against.
//!
//! A sequence is compiled once for each chip. The chip's record is then a constant, so most commands
//! reduce to their bytes, and firmware holds nothing of the other chips.

mod refresh;
mod search;

use core::{
    marker::PhantomData,
    ops::{Deref, DerefMut},
};

use inkwire_protocol::{Chip, Error, Field, Packet, record::Record};
pub(crate) use refresh::Refresh;
pub(crate) use search::Search;

use crate::{Drive, Mode, Panel, Step};

/// What is known of a panel while compiling.
pub(crate) trait Known {
    /// Whether it may have a partial mode.
    const PARTIAL: bool;

    fn chip(panel: &Panel) -> Chip;
}

/// For readings, which are rare enough to share one copy.
pub(crate) struct AnyChip;

impl Known for AnyChip {
    const PARTIAL: bool = true;

    fn chip(panel: &Panel) -> Chip {
        panel.chip()
    }
}

/// The chip with this index in [`Chip::ALL`].
pub(crate) struct OneChip<const INDEX: usize, const PARTIAL: bool>;

impl<const INDEX: usize, const PARTIAL: bool> Known for OneChip<INDEX, PARTIAL> {
    const PARTIAL: bool = PARTIAL;

    #[allow(clippy::indexing_slicing, reason = "it is evaluated while compiling")]
    fn chip(_: &Panel) -> Chip {
        const { Chip::ALL[INDEX] }
    }
}

/// A command of any family.
pub(crate) trait Command {
    fn packet(self, chip: Chip) -> Result<Packet<'static>, Error>;
}

pub(crate) struct Script<'s, 'a, K> {
    search: &'s mut Search<'a>,
    known: PhantomData<K>,
}

impl<'a, K> Deref for Script<'_, 'a, K> {
    type Target = Search<'a>;

    fn deref(&self) -> &Search<'a> {
        self.search
    }
}

impl<'a, K> DerefMut for Script<'_, 'a, K> {
    fn deref_mut(&mut self) -> &mut Search<'a> {
        self.search
    }
}

impl<'s, 'a, K: Known> Script<'s, 'a, K> {
    pub(crate) fn new(search: &'s mut Search<'a>) -> Self {
        Self { search, known: PhantomData }
    }

    pub(crate) fn chip(&self) -> Chip {
        K::chip(self.panel)
    }

    pub(crate) fn record(&self) -> &'static Record {
        self.chip().record()
    }

    /// A panel without a partial mode then links none of it.
    pub(crate) fn is_partial(&self, refresh: &Refresh<'_>) -> bool {
        K::PARTIAL && refresh.partial
    }

    /// Whether RAM has to be left holding the picture, for a partial refresh to start from.
    pub(crate) fn prepares_partial(&self, refresh: &Refresh<'_>) -> bool {
        K::PARTIAL && !refresh.colour && !self.job.reads_once && refresh.mode != Mode::Grey4
    }

    // Inlined, so that `emit` sees a constant command: several kilobytes.
    #[cfg_attr(target_os = "none", inline(always))]
    pub(crate) fn send(&mut self, command: impl Command) {
        // On 8 bits, packing words takes three kilobytes more than it saves.
        if cfg!(target_arch = "avr") {
            if self.wants_next() {
                self.found = Some(command.packet(self.chip()).map(Step::Send));
            }
            return;
        }
        match command.packet(self.chip()).map(|packet| (packet.to_words(), packet)) {
            Ok((Some((head, parameters)), _)) => self.send_words(head, parameters),
            Ok((None, packet)) => self.send_packet(&packet),
            Err(error) => self.fail(error),
        }
    }

    pub(crate) fn send_waveform(&mut self, drive: &Drive) {
        match drive.waveform {
            Some(waveform) if waveform.chip() == self.chip() => {
                waveform
                    .packets_by(&self.record().tables)
                    .for_each(|packet| self.send_packet(&packet));
            }
            Some(_) => self.fail(Error::OutOfRange(Field::Waveform)),
            None => {}
        }
    }

    pub(crate) fn read(&mut self, command: impl Command, skip: u8) {
        match command.packet(self.chip()) {
            Ok(packet) => self.push(|_| Step::Read { command: Some(packet.opcode()), skip }),
            Err(error) => self.fail(error),
        }
    }
}
