//! The built-in fonts against their source. With `WRITE_FONTS` set, this writes their files anew.

use embedded_graphics::{
    mock_display::MockDisplay,
    mono_font::{MonoFont, MonoTextStyle, iso_8859_1},
    pixelcolor::BinaryColor,
    prelude::*,
    text::Text,
};

fn file_of(font: &MonoFont<'_>) -> Vec<u8> {
    let (mut records, mut bitmap) = (Vec::new(), Vec::new());
    for character in ' '..='ÿ' {
        let (mut cell, start) = (MockDisplay::new(), Point::new(0, 32));
        let style = MonoTextStyle::new(font, BinaryColor::On);
        let end = Text::new(&character.to_string(), start, style).draw(&mut cell).unwrap();
        let area = cell.affected_area();
        let (Size { width, height }, corner) = (area.size, area.top_left - start);
        records.extend(u16::try_from(bitmap.len()).unwrap().to_le_bytes());
        records.extend([width as u8, height as u8, end.x as u8, corner.x as u8, corner.y as u8]);

        let bits: Vec<_> = area.points().map(|at| u8::from(cell.get_pixel(at).is_some())).collect();
        let byte = |bits: &[u8]| bits.iter().zip(0..).map(|(bit, x)| bit << (7 - x)).sum::<u8>();
        bitmap.extend(bits.chunks(8).map(byte));
    }
    [records, bitmap].concat()
}

#[test]
fn the_files_hold_embedded_graphics_glyphs() {
    for font in [iso_8859_1::FONT_6X10, iso_8859_1::FONT_9X15, iso_8859_1::FONT_10X20] {
        let Size { width, height } = font.character_size;
        let path = format!("{}/fonts/{width}x{height}.bin", env!("CARGO_MANIFEST_DIR"));
        if std::env::var_os("WRITE_FONTS").is_some() {
            std::fs::write(&path, file_of(&font)).unwrap();
        }
        assert!(std::fs::read(&path).unwrap() == file_of(&font), "{path} differs");
    }
}
