//! From a picture's rows to the bytes on the wire.

use inkwire_controller::Window;

use crate::{
    Inks, Palette, Panel, Picture,
    frame::{Area, Row},
};

/// The whole bytes of RAM that hold an area of the picture.
pub(crate) fn window_over(area: Area, panel: &Panel) -> Window {
    let corrections = panel.corrections();
    let x = if corrections.mirror_x { panel.width() - area.x - area.width } else { area.x };
    let row = if corrections.mirror_y { panel.height() - area.y - area.height } else { area.y };
    Window { column: x / 8, row, columns: (x + area.width).div_ceil(8) - x / 8, rows: area.height }
}

/// A place in a window: the column and the row, counted from its corner.
pub(crate) type Place = (u16, u16);

/// The next bytes of a window.
#[derive(Clone, Copy)]
pub(crate) enum Run<'a> {
    /// All that is left of it.
    Rest(&'a [u8]),
    /// All that is left of a row.
    Row(&'a [u8]),
    /// One that the picture does not hold as it is.
    Byte(u8),
}

impl<'a> Run<'a> {
    pub(crate) fn after(self, (column, row): Place, window: Window) -> Place {
        match self {
            Self::Rest(_) => (0, window.rows),
            Self::Byte(_) if column + 1 < window.columns => (column + 1, row),
            _ => (0, row + 1),
        }
    }

    pub(crate) fn bytes(self, room: &'a mut u8) -> &'a [u8] {
        match self {
            Self::Rest(bytes) | Self::Row(bytes) => bytes,
            Self::Byte(byte) => {
                *room = byte;
                core::slice::from_ref(room)
            }
        }
    }

    pub(crate) fn first(self) -> Option<u8> {
        self.bytes(&mut 0).first().copied()
    }
}

/// A plane's bytes from a place on, or `None` if the picture does not give them. A plane that the
/// picture lacks is blank.
pub(crate) fn run_from<'a>(
    picture: &'a mut impl Picture,
    plane: usize,
    window: Window,
    place: Place,
    panel: &Panel,
) -> Option<Run<'a>> {
    if plane >= picture.layout_on(panel.width(), panel.height()).palette().planes() {
        return Some(Run::Byte(0));
    }
    if place == (0, 0) && is_plain(window, panel) && picture.as_frame().is_some() {
        let frame = (*picture).as_frame()?;
        let first_row = plane * usize::from(frame.rows()) + usize::from(window.row);
        return rows_of(frame.into_buffer(), first_row, window).map(Run::Rest);
    }
    let (corrections, y) = (panel.corrections(), window.row.checked_add(place.1)?);
    let y = if corrections.mirror_y { panel.height().checked_sub(y)?.checked_sub(1)? } else { y };
    let start = usize::from(window.column);
    let (column, end) = (start + usize::from(place.0), start + usize::from(window.columns));
    match picture.row(plane, y)? {
        Row::Fill(byte) => Some(Run::Byte(byte)),
        Row::Bytes(bytes) if corrections.mirror_x => {
            mirrored(bytes, column, panel.width()).map(Run::Byte)
        }
        Row::Bytes(bytes) => bytes.get(column..end).map(Run::Row),
        _ => None,
    }
}

/// A window's bytes, if they lie in RAM just as the chip wants them.
pub(crate) fn whole_rows_in_ram<'a>(
    picture: &'a impl Picture,
    plane: usize,
    window: Window,
    panel: &Panel,
) -> Option<&'a [u8]> {
    rows_of(
        picture.plane_in_ram(plane).filter(|_| is_plain(window, panel))?,
        window.row.into(),
        window,
    )
}

/// Whether a window is whole rows of the picture, as they are.
fn is_plain(window: Window, panel: &Panel) -> bool {
    let corrections = panel.corrections();
    window.columns == panel.whole_window().columns && !corrections.mirror_x && !corrections.mirror_y
}

fn rows_of(bytes: &[u8], first_row: usize, window: Window) -> Option<&[u8]> {
    let stride = usize::from(window.columns);
    bytes.get(first_row * stride..)?.get(..usize::from(window.rows) * stride)
}

fn mirrored(row: &[u8], column: usize, width: u16) -> Option<u8> {
    (0..8).try_fold(0, |byte, bit| {
        let x = usize::from(width).saturating_sub(8 * column + bit + 1);
        Some(byte << 1 | row.get(x / 8)? >> (7 - x % 8) & 1)
    })
}

/// The pigments that a picture's planes stand for.
pub(crate) fn inks_of(picture: &impl Picture, panel: &Panel) -> Inks {
    match picture.layout_on(panel.width(), panel.height()).palette() {
        Palette::BlackWhiteRed => Inks::BlackWhiteRed,
        Palette::BlackWhiteYellow => Inks::BlackWhiteYellow,
        Palette::FourColour => Inks::FourColour,
        Palette::SixColour => Inks::SixColour,
        Palette::SevenColour => Inks::SevenColour,
        _ => Inks::BlackWhite,
    }
}

/// Whether a picture has the accent ink in a window, or `None` if it does not give its rows.
pub(crate) fn has_accent(
    picture: &mut impl Picture,
    window: Window,
    panel: &Panel,
) -> Option<bool> {
    let mut place = (0, 0);
    while place.1 < window.rows {
        let run = run_from(picture, 1, window, place, panel)?;
        if run.bytes(&mut 0).iter().any(|&byte| byte != 0) {
            return Some(true);
        }
        place = run.after(place, window);
    }
    Some(false)
}
