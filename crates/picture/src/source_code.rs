//! Planes as C and Rust source.

use inkwire_frame::Palette;

use crate::OwnedFrame;

/// A C header with the planes for a panel.
pub fn c_header(frame: &OwnedFrame, panel: &str, name: &str) -> String {
    let (name, (width, height)) = (identifier(name), frame.layout().native_size());
    let palette = match frame.layout().palette() {
        Palette::BlackWhiteRed => "BLACK_WHITE_RED",
        Palette::BlackWhiteYellow => "BLACK_WHITE_YELLOW",
        Palette::Grey4 => "GREY4",
        _ => "BLACK_WHITE",
    };
    let (upper, len, rows) = (name.to_uppercase(), frame.as_bytes().len(), rows(frame));
    format!(
        "/* Planes for {panel}, made by `inkwire convert`, for inkwire_frame_init_from_bytes. */
#ifndef {upper}_PLANES_H
#define {upper}_PLANES_H

#include <stdint.h>

#define {upper}_WIDTH {width}
#define {upper}_HEIGHT {height}
#define {upper}_PALETTE INKWIRE_PALETTE_{palette}

static const uint8_t {name}_planes[{len}] = {{
{rows}}};

#endif
"
    )
}

/// The same as Rust source.
pub fn rust(frame: &OwnedFrame, panel: &str, name: &str) -> String {
    let (name, (width, height)) = (identifier(name).to_uppercase(), frame.layout().native_size());
    let (palette, len, rows) = (frame.layout().palette(), frame.as_bytes().len(), rows(frame));
    format!(
        "// Made by `inkwire convert`.

/// The layout for {panel}.
pub const {name}_LAYOUT: inkwire::Layout =
    inkwire::Layout::new({width}, {height}, inkwire::Palette::{palette:?});

/// The planes, for `inkwire::Frame::from_bytes`.
#[rustfmt::skip]
pub static {name}_PLANES: [u8; {len}] = [
{rows}];
"
    )
}

/// The name in lower-case ASCII words. It always gets a suffix, so it is never a keyword.
fn identifier(name: &str) -> String {
    let stem = name.to_lowercase();
    let spell = |c: char| if c.is_ascii() { c.to_string() } else { format!("u{:x}", u32::from(c)) };
    let words = stem.split(|c: char| c.is_ascii() && !c.is_ascii_alphanumeric());
    let mut words: Vec<String> = words
        .filter(|word| !word.is_empty())
        .map(|word| word.chars().map(spell).collect())
        .collect();
    if words.first().is_none_or(|word| word.starts_with(|c: char| c.is_ascii_digit())) {
        words.insert(0, "picture".to_owned());
    }
    words.join("_")
}

fn rows(frame: &OwnedFrame) -> String {
    let row = |bytes: &[u8]| bytes.iter().map(|byte| format!(" 0x{byte:02x},")).collect::<String>();
    frame.as_bytes().chunks(16).map(|bytes| format!("   {}\n", row(bytes))).collect()
}
