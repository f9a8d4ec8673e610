//! From levels to words.

use super::{
    Error, Sample,
    player::{Player, Word},
    quality::Quality,
};
use crate::{Rule, Wire};

/// Bits are held until it is known where words start and how long they are, but no more than this.
const MOST_HELD: usize = 1 << 20;

#[derive(Clone, Copy)]
struct Bit {
    ns: i64,
    is_set: bool,
    /// The D/C wire.
    is_data: bool,
}

pub struct Decoder<'a> {
    player: Player<'a>,
    quality: Quality,
    last: Option<Sample>,
    /// 8 or 9, once that is known.
    word_len: Option<usize>,
    /// Whether the bits held are known to start a word.
    is_aligned: bool,
    held: Vec<Bit>,
    bits_in_transfer: usize,
    /// It is in 4-wire, but D/C is missing.
    lacks_dc: bool,
}

impl<'a> Decoder<'a> {
    pub fn new(player: Player<'a>) -> Self {
        Self {
            player,
            quality: Quality::new(),
            last: None,
            word_len: None,
            is_aligned: false,
            held: Vec::new(),
            bits_in_transfer: 0,
            lacks_dc: false,
        }
    }

    pub fn take(&mut self, now: Sample) {
        let is_defined = now.level(Wire::Cs).and(now.level(Wire::Sck)).is_some();
        let Some(before) = self.last else {
            self.last = Some(now).filter(|_| is_defined);
            self.is_aligned = now.level(Wire::Cs) == Some(true);
            return self.player.follow(now);
        };
        if before.levels == now.levels {
            return;
        }
        self.last = Some(now);
        self.quality.note(before, now);
        let went =
            |wire, high: bool| (before.level(wire), now.level(wire)) == (Some(!high), Some(high));
        let moved = |wire| went(wire, true) || went(wire, false);
        let is_selected = [before, now].iter().any(|sample| sample.level(Wire::Cs) == Some(false));

        if went(Wire::Sck, true) && is_selected {
            if moved(Wire::Sda) && self.word_len.is_some() && !self.quality.is_coarse() {
                self.player.log.break_once(
                    now.ns,
                    Rule::ClockTiming,
                    "data moves as the clock rises; use SPI mode 0".into(),
                );
            }
            let high = |sample: Sample, wire| sample.level(wire) == Some(true);
            self.held.push(Bit {
                ns: now.ns,
                is_set: high(now, Wire::Sda),
                is_data: high(before, Wire::Dc),
            });
            self.bits_in_transfer += 1;
        }
        // Where chip select stays low, these show where a word ends.
        let is_boundary = went(Wire::Cs, true)
            || went(Wire::Rst, true)
            || moved(Wire::Dc) && !self.held.is_empty();
        if is_boundary && (!self.is_aligned || self.word_len.is_none())
            || self.held.len() == MOST_HELD
        {
            self.lock(now, moved(Wire::Dc));
        }
        self.play_words();
        if went(Wire::Cs, true) || went(Wire::Rst, true) {
            self.end_transfer(now.ns);
        }
        self.player.follow(now);
    }

    /// Settles the length of words and where they start, given that the bits held end one.
    fn lock(&mut self, now: Sample, dc_moved: bool) {
        let (len, is_cut) = (self.held.len(), !std::mem::replace(&mut self.is_aligned, true));
        let Some(first) = self.held.first().copied() else { return };
        let is_padded = len == 16 && self.held[9..].iter().all(|bit| !bit.is_set);
        self.lacks_dc |= now.level(Wire::Dc).is_none() && len == 8 && !is_cut;
        self.word_len = self.word_len.or(match now.level(Wire::Dc) {
            None => Some(9),
            // A 3-wire panel's D/C is tied low, and may have been captured all the same.
            _ if dc_moved || first.is_data || len == 8 && !is_cut => Some(8),
            _ if len % 9 == 0 || is_padded => Some(9),
            _ => (!is_cut || len == MOST_HELD).then_some(8),
        });
        let stray = self.word_len.map_or(if len == 8 { 0 } else { len }, |word_len| len % word_len);
        if is_cut && len < MOST_HELD && stray > 0 {
            self.held.drain(..stray);
            self.player.log.starts_late(first.ns, "in mid-byte");
        }
    }

    fn play_words(&mut self) {
        let word_len = self.word_len.unwrap_or(8);
        let is_known = self.word_len.is_some()
            || self.last.is_some_and(|last| last.level(Wire::Cs) == Some(true));
        if !self.is_aligned || !is_known || self.held.len() < word_len {
            return;
        }
        for bits in self.held.chunks_exact(word_len) {
            let (first, last) = (bits[0], bits[word_len - 1]);
            self.player.word(Word {
                ns: first.ns,
                byte: bits.iter().fold(0, |byte, bit| byte << 1 | u8::from(bit.is_set)),
                is_data: if word_len == 9 { first.is_set } else { last.is_data },
                is_three_wire: word_len == 9,
                longest_period_ns: (last.ns - first.ns).saturating_add(self.quality.step_ns)
                    / (word_len as i64 - 1),
            });
        }
        self.held.drain(..self.held.len() / word_len * word_len);
    }

    fn end_transfer(&mut self, ns: i64) {
        // A host with 8-bit SPI pads 9-bit words to whole bytes.
        let is_padding =
            self.word_len == Some(9) && !self.lacks_dc && self.bits_in_transfer.is_multiple_of(8);
        let is_whole = self.held.is_empty() || is_padding;
        if !is_whole {
            let detail = format!("it rose {} bits into a word, which is lost", self.held.len());
            self.player.log.report(ns, Rule::ChipSelectTiming, detail);
        }
        self.quality.deselected(is_whole);
        self.held.clear();
        self.bits_in_transfer = 0;
    }

    pub fn finish(mut self) -> Result<(), Error> {
        let last = self.last.ok_or_else(|| Error::Format("it holds no samples".into()))?;
        if self.word_len.is_none() {
            self.lock(last, false);
            self.play_words();
        }
        if self.quality.misses_edges() {
            return Err(Error::SampledTooSlowly);
        }
        if self.lacks_dc {
            return Err(Error::Channels(
                "its words have 8 bits, and no channel is named like dc".into(),
            ));
        }
        self.player.finish(last.ns, !self.held.is_empty())
    }
}
