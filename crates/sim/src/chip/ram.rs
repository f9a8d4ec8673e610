use inkwire_protocol::{Family, Module};

/// The two planes, as large as the chip allows.
#[derive(Debug)]
pub(super) struct Ram {
    pub planes: [Vec<u8>; 2],
    pub columns: usize,
    pub rows: usize,
    noise: u32,
}

impl Ram {
    pub(super) fn new(module: Module) -> Self {
        let (sources, gates) = module.chip().ram_size();
        let pixels_in_byte = if module.chip().family() == Family::PackedPixel { 2 } else { 8 };
        let (columns, rows) = (usize::from(sources / pixels_in_byte), usize::from(gates));
        let mut ram =
            Self { planes: [(); 2].map(|()| vec![0; columns * rows]), columns, rows, noise: 1 };
        ram.lose();
        ram
    }

    /// Fills both planes with noise, the same in every run.
    pub(super) fn lose(&mut self) {
        for byte in self.planes.iter_mut().flatten() {
            self.noise = self.noise.wrapping_mul(1_664_525).wrapping_add(1_013_904_223);
            *byte = self.noise.to_be_bytes()[0];
        }
    }

    pub(super) fn byte_mut(&mut self, plane: usize, column: usize, row: usize) -> Option<&mut u8> {
        (column < self.columns && row < self.rows)
            .then(|| &mut self.planes[plane][row * self.columns + column])
    }

    /// A pixel's bit in each plane.
    pub(super) fn bits(&self, x: usize, y: usize) -> [bool; 2] {
        self.planes.each_ref().map(|plane| plane[y * self.columns + x / 8] << (x % 8) >= 0x80)
    }
}
