//! One bit from each byte of a row of pixels.

/// Packs a bit of each pixel into the start of `target`, keeping the bits after the last pixel.
pub(crate) fn pack_row(pixels: &[u8], bit: u8, target: &mut [u8]) {
    let (whole, rest) = pixels.as_chunks::<8>();
    #[cfg(all(feature = "simd", not(target_os = "none")))]
    let done = crate::vectors::pack(pixels, bit, target)
        .unwrap_or_else(|| pack_words(pixels, bit, target));
    #[cfg(not(all(feature = "simd", not(target_os = "none"))))]
    let done = pack_words(pixels, bit, target);
    for (byte, &pixels) in target.iter_mut().zip(whole).skip(done) {
        *byte = gather(pixels, bit);
    }
    if let (Some(byte), [_, ..]) = (target.get_mut(whole.len()), rest) {
        let bits = pixels.last_chunk().map_or_else(|| few(rest, bit), |&last| gather(last, bit));
        *byte = *byte & 0xFF >> rest.len() | bits << (8 - rest.len());
    }
}

/// Packs all but the last few pixels, and tells how many bytes that made.
///
/// A Cortex-M0 can load four pixels at once only from an aligned address.
fn pack_words(pixels: &[u8], bit: u8, target: &mut [u8]) -> usize {
    let (head, sixteens, _) = bytemuck::pod_align_to::<u8, [[u32; 2]; 2]>(pixels);
    let mut bits = u32::from(few(head, bit));
    for (pair, &[left, right]) in target.as_chunks_mut().0.iter_mut().zip(sixteens) {
        bits = bits << 8 | u32::from(gather(bytemuck::cast(left), bit));
        bits = bits << 8 | u32::from(gather(bytemuck::cast(right), bit));
        *pair = ((bits >> head.len()) as u16).to_be_bytes();
    }
    2 * sixteens.len()
}

/// Up to eight pixels, the last on the right.
fn few(pixels: &[u8], bit: u8) -> u8 {
    pixels.iter().fold(0, |bits, pixel| bits << 1 | pixel >> bit & 1)
}

/// Eight pixels, the first on the left.
///
/// The multiplication moves every chosen bit to its place in the top byte, with no carries.
fn gather(pixels: [u8; 8], bit: u8) -> u8 {
    if size_of::<usize>() >= 8 {
        let bits = u64::from_le_bytes(pixels) >> bit & 0x0101_0101_0101_0101;
        return (bits.wrapping_mul(0x8040_2010_0804_0201) >> 56) as u8;
    }
    let [left, right] = bytemuck::cast::<_, [u32; 2]>(pixels);
    let chosen = |four| u32::from_le(four) & 0x0101_0101 << bit;
    let bits = (chosen(left).rotate_left(4) | chosen(right)).rotate_right(bit.into());
    (bits.wrapping_mul(0x0804_0201) >> 24) as u8
}
