//! Error diffusion. Shares for the next row are summed as they arise, in fractions of a level, which
//! keeps the chain from one pixel to the next short.

use core::{cell::Cell, marker::PhantomData};

pub(super) trait Kernel {
    /// How many rows down its errors go. The second takes one share, straight below.
    const ROWS: usize;
    /// The shares are of this power of two.
    const SHIFT: u32;
    /// The shares for the next two pixels of the row.
    const RIGHT: [i32; 2];
    /// The shares for below left, below, and below right.
    const BELOW: [i32; 3];
}

pub(super) struct FloydSteinberg;

impl Kernel for FloydSteinberg {
    const ROWS: usize = 1;
    const SHIFT: u32 = 4;
    const RIGHT: [i32; 2] = [7, 0];
    const BELOW: [i32; 3] = [3, 5, 1];
}

pub(super) struct Atkinson;

impl Kernel for Atkinson {
    const ROWS: usize = 2;
    const SHIFT: u32 = 3;
    const RIGHT: [i32; 2] = [1, 1];
    const BELOW: [i32; 3] = [1, 1, 1];
}

pub(super) struct NoDiffusion;

impl Kernel for NoDiffusion {
    const ROWS: usize = 0;
    const SHIFT: u32 = 0;
    const RIGHT: [i32; 2] = [0; 2];
    const BELOW: [i32; 3] = [0; 3];
}

/// The errors in `N` levels, as a row is worked through from the left.
pub(super) struct Errors<'a, K, const N: usize> {
    /// After a spare first entry, the sums for the next row up to the current pixel, and the sums
    /// for this row from there on. Then the errors that are due two rows down.
    rows: [[&'a [Cell<i16>]; 2]; N],
    /// The errors of the last two pixels.
    left: [[i32; 2]; N],
    kernel: PhantomData<K>,
}

impl<'a, K: Kernel, const N: usize> Errors<'a, K, N> {
    pub(super) fn new(scratch: &'a mut [i16], width: usize) -> Option<Self> {
        let mut free = Cell::from_mut(scratch).as_slice_of_cells();
        let mut row = |used: bool| free.split_off(..if used { width + 1 } else { 0 });
        let mut rows = [[&[][..]; 2]; N];
        for pair in &mut rows {
            *pair = [row(K::ROWS > 0)?, row(K::ROWS > 1)?];
        }
        Some(Self { rows, left: [[0; 2]; N], kernel: PhantomData })
    }

    /// Limits the error that each pixel of the row takes from above.
    pub(super) fn limit(&mut self, most: i16) {
        let most = most << K::SHIFT;
        for [sums, _] in self.rows {
            sums.iter().for_each(|sum| sum.set(sum.get().max(-most).min(most)));
        }
    }

    /// Gives `settle` the levels that pixel `x` wants with the errors that reach it, and spreads the
    /// errors that it leaves.
    // A call would cost a colour pixel over half as much again.
    #[inline(always)]
    pub(super) fn step(
        &mut self,
        x: u16,
        mut levels: [i32; N],
        settle: impl FnOnce([i32; N]) -> (u8, [i32; N]),
    ) -> Option<u8> {
        if K::ROWS == 0 {
            return Some(settle(levels).0);
        }
        let (x, [a, b], [c, d, e]) = (usize::from(x), K::RIGHT, K::BELOW);
        for ((level, [sums, _]), [last, before]) in levels.iter_mut().zip(self.rows).zip(self.left)
        {
            let sum = i32::from(sums.get(x + 1)?.get());
            *level += (sum + b * before + a * last) >> K::SHIFT;
        }
        let (number, errors) = settle(levels);
        for ((error, [sums, held]), left) in errors.into_iter().zip(self.rows).zip(&mut self.left) {
            let (below_left, below, [last, _]) = (sums.get(x)?, sums.get(x + 1)?, *left);
            let held = if K::ROWS > 1 { held.get(x)?.replace(error as i16) } else { 0 };
            below_left.set(below_left.get().wrapping_add((c * error) as i16));
            // The half rounds the next row's shift to the nearest level.
            below.set(held.wrapping_add((d * error + e * last + (1 << K::SHIFT >> 1)) as i16));
            *left = [error, last];
        }
        Some(number)
    }
}
