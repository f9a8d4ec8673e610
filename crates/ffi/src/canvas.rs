//! What a frame handle holds, and the picture that it is.

use core::ffi::c_void;

use inkwire::{Frame, Ink, Layout, Picture, frame::Row};

use crate::{
    frame::inkwire_frame,
    pointer::{self, Array},
};

/// The caller's buffer, as a frame wants it.
#[derive(Clone, Copy)]
pub(crate) struct Buffer(pub Array<u8>);

impl AsRef<[u8]> for Buffer {
    fn as_ref(&self) -> &[u8] {
        self.0.get()
    }
}

impl AsMut<[u8]> for Buffer {
    fn as_mut(&mut self) -> &mut [u8] {
        self.0.get_mut()
    }
}

#[derive(Clone, Copy)]
pub(crate) struct Canvas {
    pub frame: Frame<Buffer>,
    pub painter: Option<Painter>,
    pub writable: bool,
    /// The painter has drawn the rows that the buffer holds.
    drawn: bool,
}

impl Canvas {
    pub(crate) fn new(frame: Frame<Buffer>, writable: bool, painter: Option<Painter>) -> Self {
        Self { frame, painter, writable, drawn: false }
    }
}

/// Draws bands through the caller's callback.
#[derive(Clone, Copy)]
pub(crate) struct Painter {
    draw: extern "C" fn(*mut c_void, *mut inkwire_frame) -> i32,
    user: *mut c_void,
    /// Through a pointer, so that firmware without bands links none of it.
    hold_row: fn(&mut Canvas, u16) -> Option<()>,
}

impl Painter {
    pub(crate) fn new(
        draw: extern "C" fn(*mut c_void, *mut inkwire_frame) -> i32,
        user: *mut c_void,
    ) -> Self {
        Self { draw, user, hold_row }
    }
}

fn hold_row(canvas: &mut Canvas, y: u16) -> Option<()> {
    let (frame, painter) = (&mut canvas.frame, canvas.painter?);
    if !canvas.drawn || frame.native_row(0, y).is_none() {
        frame.move_band(y - y.checked_rem(frame.rows())?);
        frame.fill_all(Ink::White);
        // The callback gets a handle of its own, so nothing that it does to that outlasts the band.
        let mut band = inkwire_frame::EMPTY;
        let own = Canvas::new(*frame, true, None);
        pointer::claim(&mut band, size_of::<inkwire_frame>()).ok()?.fill(own).ok()?;
        canvas.drawn = (painter.draw)(painter.user, &mut band) == 0;
    }
    canvas.drawn.then_some(())
}

impl Picture for Canvas {
    fn layout_on(&self, _: u16, _: u16) -> Layout {
        self.frame.layout()
    }

    fn row(&mut self, plane: usize, y: u16) -> Option<Row<'_>> {
        if let Some(Painter { hold_row, .. }) = self.painter {
            hold_row(self, y)?;
        }
        self.frame.native_row(plane, y).map(Row::Bytes)
    }

    fn as_frame(&self) -> Option<Frame<&[u8]>> {
        self.painter.is_none().then(|| self.frame.view())
    }

    fn plane_in_ram(&self, plane: usize) -> Option<&[u8]> {
        let layout = self.frame.layout();
        let len = layout.stride() * usize::from(layout.native_size().1);
        let bytes = self.writable.then(|| self.frame.as_bytes())?;
        bytes
            .get(plane.checked_mul(len)?..)?
            .get(..len)
            .filter(|_| bytes.len() == layout.buffer_len())
    }
}
