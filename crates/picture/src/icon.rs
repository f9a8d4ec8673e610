use crate::Conversion;

/// A picture at its own size, for `draw_bitmap`.
#[derive(Clone, Debug)]
pub struct Icon {
    pub(crate) conversion: Conversion,
}

impl Icon {
    /// Its width and height.
    pub fn size(&self) -> (u16, u16) {
        self.conversion.frame.layout().native_size()
    }

    /// Its rows from the top, each padded with zeros to whole bytes. Bit 7 is the leftmost pixel,
    /// and 1 is black.
    pub fn to_bytes(&self) -> Vec<u8> {
        self.conversion.frame.as_bytes().iter().map(|byte| !byte).collect()
    }

    /// The same as a frame, and what it was taken for.
    pub fn conversion(&self) -> &Conversion {
        &self.conversion
    }
}
