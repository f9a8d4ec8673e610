//! Packing with a desktop's vector instructions.

use bytemuck::cast;
use wide::{u8x16, u16x8};

/// Packs a bit of all but the last few pixels, and tells how many bytes that made. It takes
/// at least 64.
pub(crate) fn pack(pixels: &[u8], bit: u8, target: &mut [u8]) -> Option<usize> {
    let done = pixels.len() / 8;
    let (last, target) = (pixels.get(..8 * done)?.last_chunk()?, target.get_mut(..done)?);

    let raise = |lanes: u16x8| lanes << u32::from(7 - bit);
    let eights = target.as_chunks_mut().0;
    let runs = eights.iter_mut().zip(pixels.as_chunks().0);
    match bit {
        7 => runs.for_each(|(bytes, pixels)| *bytes = top_bits(pixels, |lanes| lanes)),
        _ => runs.for_each(|(bytes, pixels)| *bytes = top_bits(pixels, raise)),
    }
    // In a pass of its own, the compiler does this with vectors too.
    eights.iter_mut().for_each(|bytes| *bytes = reversed(*bytes));
    *target.last_chunk_mut()? = reversed(top_bits(last, raise));
    Some(done)
}

/// The first pixel of each eight comes out in bit 0.
fn top_bits(pixels: &[u8; 64], raise: impl Fn(u16x8) -> u16x8) -> [u8; 8] {
    let tops = |lanes| cast::<_, u8x16>(raise(lanes)).to_bitmask() as u16;
    cast(cast::<_, [u16x8; 4]>(*pixels).map(|lanes| tops(lanes).to_le_bytes()))
}

/// Each byte with its bits in the other order.
fn reversed(bytes: [u8; 8]) -> [u8; 8] {
    u64::from_le_bytes(bytes).reverse_bits().to_be_bytes()
}
