use super::ram::Ram;

/// Where the pixels being received go: a window of a plane, in bytes and rows.
#[derive(Clone, Copy, Debug)]
pub(super) struct Filling {
    pub plane: usize,
    corner: (usize, usize),
    columns: usize,
    rows: usize,
    stored: usize,
}

impl Filling {
    pub(super) fn new(
        plane: usize,
        (column, row): (u16, u16),
        (columns, rows): (u16, u16),
    ) -> Self {
        Self {
            plane,
            corner: (column.into(), row.into()),
            columns: columns.into(),
            rows: rows.into(),
            stored: 0,
        }
    }

    pub(super) fn capacity(&self) -> usize {
        self.columns * self.rows
    }

    /// Stores a byte unless the window is full, and tells whether it is now.
    pub(super) fn store(&mut self, ram: &mut Ram, byte: u8) -> bool {
        if self.stored < self.capacity() {
            let (column, row) = (self.stored % self.columns, self.stored / self.columns);
            if let Some(stored) =
                ram.byte_mut(self.plane, self.corner.0 + column, self.corner.1 + row)
            {
                *stored = byte;
            }
            self.stored += 1;
        }
        self.stored == self.capacity()
    }
}
