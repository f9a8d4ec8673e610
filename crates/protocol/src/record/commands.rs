use core::ops::RangeInclusive;

/// A set of opcodes.
#[derive(Clone, Copy, Debug)]
pub struct Opcodes([u8; 32]);

impl Opcodes {
    pub(crate) const fn of(mut opcodes: &[u8]) -> Self {
        let mut set = Self([0; 32]);
        while let [opcode, rest @ ..] = opcodes {
            (set, opcodes) = (set.set(*opcode, true), rest);
        }
        set
    }

    #[allow(clippy::indexing_slicing, reason = "an eighth of a byte's value is under 32")]
    const fn set(mut self, opcode: u8, member: bool) -> Self {
        let (byte, bit) = (&mut self.0[opcode as usize / 8], 1 << (opcode % 8));
        *byte = if member { *byte | bit } else { *byte & !bit };
        self
    }

    /// Whether the opcode is one of them.
    #[allow(clippy::indexing_slicing, reason = "an eighth of a byte's value is under 32")]
    pub const fn has(&self, opcode: u8) -> bool {
        self.0[opcode as usize / 8] >> (opcode % 8) & 1 == 1
    }

    pub(crate) const fn and(mut self, other: &Self) -> Self {
        let mut opcode = 0;
        while opcode < 256 {
            if other.has(opcode as u8) {
                self = self.set(opcode as u8, true);
            }
            opcode += 1;
        }
        self
    }
}

/// Opcodes, with the least and the most data bytes that follow each.
type Counts = &'static [(&'static [u8], u8, u8)];

/// A chip's commands: its family's usual ones, with some added, changed or taken away.
#[derive(Clone, Copy, Debug)]
pub struct Commands {
    known: Opcodes,
    usual: Counts,
    own: Counts,
}

impl Commands {
    /// As the most bytes of a command that carries pixels.
    pub(crate) const PIXELS: u8 = u8::MAX;

    pub(crate) const fn usual(usual: Counts) -> Self {
        Self { usual, own: &[], ..Self { known: Opcodes::of(&[]), usual, own: &[] }.with(usual) }
    }

    /// Adds the chip's own commands and lengths, all in one call.
    pub(crate) const fn with(mut self, own: Counts) -> Self {
        let mut remaining = own;
        while let [(opcodes, ..), rest @ ..] = remaining {
            (self.known, remaining) = (self.known.and(&Opcodes::of(opcodes)), rest);
        }
        Self { own, ..self }
    }

    pub(crate) const fn without(mut self, mut opcodes: &[u8]) -> Self {
        while let [opcode, rest @ ..] = opcodes {
            (self.known, opcodes) = (self.known.set(*opcode, false), rest);
        }
        self
    }

    /// Whether the chip has this command.
    pub const fn has(&self, opcode: u8) -> bool {
        self.known.has(opcode)
    }

    pub(crate) const fn count(&self, opcode: u8) -> Option<RangeInclusive<usize>> {
        match (self.has(opcode), find(self.own, opcode)) {
            (false, _) => None,
            (true, None) => find(self.usual, opcode),
            (true, own) => own,
        }
    }
}

const fn find(mut counts: Counts, wanted: u8) -> Option<RangeInclusive<usize>> {
    while let [(opcodes, least, most), rest @ ..] = counts {
        if Opcodes::of(opcodes).has(wanted) {
            let most = if *most == Commands::PIXELS { usize::MAX } else { *most as usize };
            return Some(*least as usize..=most);
        }
        counts = rest;
    }
    None
}
