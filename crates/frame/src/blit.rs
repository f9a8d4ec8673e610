//! Copies a bitmap into a plane in any orientation and at any offset, a word at a time.

use core::array;

use crate::{
    Area, Bitmap, Frame, Point, Rectangle, Rotation, Size,
    word::{BITS, Strip, Word, fetch_down, splat, store_down, strips, transpose},
};

/// What clear and set bits of a bitmap do to a plane.
#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Pen {
    paints: [Word; 2],
    values: [Word; 2],
}

impl Pen {
    pub(crate) const COPY: Self = Self { paints: [Word::MAX; 2], values: [0, Word::MAX] };

    pub(crate) fn new(one: Option<u8>, zero: Option<u8>) -> Self {
        let paints = [zero, one].map(|byte| if byte.is_some() { Word::MAX } else { 0 });
        Self { paints, values: [zero, one].map(|byte| splat(byte.unwrap_or(0))) }
    }

    /// Paints words down a strip.
    #[inline]
    fn paint(
        self,
        target: &mut [u8],
        path: (usize, usize),
        mask: Word,
        words: impl Iterator<Item = Word>,
    ) {
        if self == Self::COPY {
            return store_down(target, path, words.map(|word| (word, mask)));
        }
        let choose = |word: Word, [zero, one]: [Word; 2]| zero ^ (zero ^ one) & word;
        store_down(
            target,
            path,
            words.map(|word| (choose(word, self.values), choose(word, self.paints) & mask)),
        );
    }
}

/// A clipped copy. Distances in the source are in bits, and may be negative.
struct Transfer<'a> {
    source: &'a [u8],
    /// The source's pixel for the first row of the area, at the left of the current strip.
    origin: isize,
    per_column: isize,
    per_row: isize,
    rows: usize,
    stride: usize,
    pen: Pen,
}

pub(crate) fn blit(
    frame: &mut Frame<&mut [u8]>,
    plane: usize,
    at: Point,
    bitmap: Bitmap<'_>,
    pen: Pen,
) {
    let size = Size::new(bitmap.width.into(), bitmap.height.into());
    let Some(area) = frame.clip(Rectangle::new(at, size)) else { return };
    let layout = frame.layout;
    let Area { x, y, height, .. } = area;
    let first = layout.to_drawing(x, y) - at;

    let down = (bitmap.stride as isize).wrapping_mul(8);
    let (right, column) = match bitmap.mirrored {
        false => (1, first.x),
        true => (-1, i32::from(bitmap.width) - 1 - first.x),
    };
    let (per_column, per_row) = match layout.rotation {
        Rotation::Deg0 => (right, down),
        Rotation::Deg90 => (down.wrapping_neg(), right),
        Rotation::Deg180 => (-right, down.wrapping_neg()),
        Rotation::Deg270 => (down, -right),
    };
    let origin = advance(
        advance(column as isize, down, first.y as usize),
        per_column.wrapping_neg(),
        (x % 8).into(),
    );
    let (rows, stride) = (height.into(), layout.stride());
    let mut transfer =
        Transfer { source: bitmap.bytes, origin, per_column, per_row, rows, stride, pen };

    let target = frame.plane_from(plane, y);
    for strip in strips(area) {
        match layout.rotation.is_sideways() {
            true => transfer.turn(target, strip),
            false => transfer.copy(target, strip),
        }
        transfer.origin = advance(transfer.origin, per_column, BITS);
    }
}

#[inline]
fn advance(position: isize, step: isize, count: usize) -> isize {
    position.wrapping_add(step.wrapping_mul(count as isize))
}

impl Transfer<'_> {
    /// Rows of the source stay rows.
    fn copy(&self, target: &mut [u8], Strip { byte, mask, .. }: Strip) {
        let words = |position| fetch_down(self.source, position, self.per_row, self.rows);
        if self.per_column == 1 {
            return self.pen.paint(target, (byte, self.stride), mask, words(self.origin));
        }
        let mirrored = words(advance(self.origin, -1, BITS - 1)).map(Word::reverse_bits);
        self.pen.paint(target, (byte, self.stride), mask, mirrored);
    }

    /// Rows of the source become columns, a square at a time.
    fn turn(&self, target: &mut [u8], strip: Strip) {
        // The source is always read left to right, so the target may be written bottom up.
        let (first_row, step) = match self.per_row {
            1 => (0, self.stride),
            _ => (self.rows - 1, self.stride.wrapping_neg()),
        };
        let (origin, start) =
            (advance(self.origin, self.per_row, first_row), first_row * self.stride + strip.byte);
        let mut square = [0; BITS];
        for done in (0..self.rows).step_by(BITS) {
            let position = advance(advance(origin, 1, done), self.per_column, strip.pixels.start);
            let slots = square.get_mut(strip.pixels.clone()).unwrap_or_default();
            let words = fetch_down(self.source, position, self.per_column, slots.len());
            slots.iter_mut().zip(words).for_each(|(slot, word)| *slot = word);
            match square.get(strip.pixels.clone()) {
                // A lone column, as from a dithered row, is not worth a transposition.
                Some(&[only]) => {
                    square = array::from_fn(|row| ((only << row) as isize >> (BITS - 1)) as Word)
                }
                _ => transpose(&mut square),
            }
            let words = square.iter().take(self.rows - done).copied();
            self.pen.paint(
                target,
                (start.wrapping_add(step.wrapping_mul(done)), step),
                strip.mask,
                words,
            );
        }
    }
}
