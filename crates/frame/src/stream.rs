use crate::{Error, Layout, Picture, Row, error::require_len};

/// A picture that can be read only once, as from a download or a card, for a full refresh.
///
/// The closure gets a plane, a native row, and that row's bytes to fill, laid out as in a
/// [`Frame`](crate::Frame). It returns whether it could. It is asked for each row once, from the
/// top, plane after plane; in the palettes of four or more colours, for every plane of a row before
/// the next row. An update that needs another order fails.
///
/// ```
/// use inkwire_frame::{Layout, Palette, Stream};
/// # use std::io::Read;
/// # let mut download = &[0xFF; 15_000][..];
///
/// const LAYOUT: Layout = Layout::new(400, 300, Palette::BlackWhite);
/// let buffer = [0; LAYOUT.band_len(1)];
/// let picture = Stream::new(buffer, LAYOUT, |_plane, _y, row| download.read_exact(row).is_ok())?;
/// # Ok::<(), inkwire_frame::Error>(())
/// ```
#[derive(Clone, Copy, Debug)]
pub struct Stream<B, F> {
    buffer: B,
    layout: Layout,
    read: F,
    /// How many rows of each plane have been read.
    done: [u16; 3],
}

impl<B: AsMut<[u8]>, F: FnMut(usize, u16, &mut [u8]) -> bool> Stream<B, F> {
    /// The buffer holds one row of each plane: `layout.band_len(1)` bytes.
    pub fn new(mut buffer: B, layout: Layout, read: F) -> Result<Self, Error> {
        layout.require_pixels()?;
        require_len(buffer.as_mut().len(), layout.band_len(1))?;
        Ok(Self { buffer, layout, read, done: [0; 3] })
    }

    /// The plane and the row that the source has next.
    fn next(&self) -> Option<(usize, u16)> {
        let Layout { height, palette, .. } = self.layout;
        let rows = self.done.into_iter().enumerate().take(palette.planes());
        rows.filter(|&(_, y)| y < height).min_by_key(|&(_, y)| palette.is_colour().then_some(y))
    }
}

impl<B: AsMut<[u8]>, F: FnMut(usize, u16, &mut [u8]) -> bool> Picture for Stream<B, F> {
    fn layout_on(&self, _: u16, _: u16) -> Layout {
        self.layout
    }

    fn reads_once(&self) -> bool {
        true
    }

    fn rewind(&mut self) {
        self.done = [0; 3];
    }

    fn row(&mut self, plane: usize, y: u16) -> Option<Row<'_>> {
        let (is_next, stride) = (self.next() == Some((plane, y)), self.layout.stride());
        let done = self.done.get_mut(plane)?;
        let row = self.buffer.as_mut().get_mut(plane * stride..)?.get_mut(..stride)?;
        if is_next {
            // After a failure no row is next, and none is held.
            *done = if (self.read)(plane, y, row) { y + 1 } else { u16::MAX };
        }
        (*done != u16::MAX && done.checked_sub(1) == Some(y)).then_some(Row::Bytes(row))
    }
}
