/// A character's pixels and their place: Adafruit's `GFXglyph`, field for field.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Glyph {
    /// Its first byte in the font's bitmap. Rows follow each other with no padding, bit 7 first.
    pub offset: u16,
    /// Columns.
    pub width: u8,
    /// Rows.
    pub height: u8,
    /// From its start to the next character's.
    pub advance: u8,
    /// From its start to its first column.
    pub left: i8,
    /// From the baseline down to its first row, so mostly negative.
    pub top: i8,
}

/// Where glyphs come from. Implement it for a font that a slice cannot reach, as in an AVR's flash.
pub trait Font {
    /// From one baseline to the next.
    fn line_height(&self) -> u8;

    /// A character's glyph, if it has one.
    fn glyph(&self, character: char) -> Option<Glyph>;

    /// A byte of the bitmap. Only those that hold a glyph's pixels are asked for.
    fn byte(&self, index: usize) -> u8;
}

/// A font in Adafruit GFX's format.
#[derive(Clone, Copy, Debug)]
pub struct GfxFont<'a> {
    /// The pixels of all glyphs. Any past its end are blank.
    pub bitmap: &'a [u8],
    /// The glyphs of consecutive characters.
    pub glyphs: &'a [Glyph],
    /// The first glyph's character.
    pub first: char,
    /// From one baseline to the next.
    pub line_height: u8,
}

impl Font for GfxFont<'_> {
    fn line_height(&self) -> u8 {
        self.line_height
    }

    fn glyph(&self, character: char) -> Option<Glyph> {
        let index = u32::from(character).checked_sub(self.first.into())?;
        self.glyphs.get(usize::try_from(index).ok()?).copied()
    }

    fn byte(&self, index: usize) -> u8 {
        self.bitmap.get(index).copied().unwrap_or(0)
    }
}
