use inkwire_frame::Bitmap;
use inkwire_picture::{Fit, Rotation};

use crate::*;

fn arrow() -> Raster {
    raster(11, 5, |x, y| [if x <= y { 0 } else { 255 }; 3])
}

#[test]
fn an_icon_is_drawn_as_it_is_with_clear_padding() {
    let icon = Original::from(arrow()).to_icon(&Options::default()).unwrap();
    let bytes = icon.to_bytes();
    assert_eq!(bytes, [0x80, 0, 0xC0, 0, 0xE0, 0, 0xF0, 0, 0xF8, 0]);
    let mut frame = inkwire_picture::blank(Layout::new(11, 5, Palette::BlackWhite)).unwrap();
    frame.draw_bitmap(Point::zero(), Bitmap::new(&bytes, 11, 5).unwrap(), Some(Ink::Black), None);
    assert_eq!(Raster::of_frame(&frame), arrow());

    let turned = options(|it| (it.rotation, it.invert) = (Some(Rotation::Deg90), true));
    let icon = Original::from(arrow()).to_icon(&turned).unwrap();
    assert_eq!(
        (icon.size(), &icon.to_bytes()[..6]),
        ((5, 11), &[0, 0x08, 0x18, 0x38, 0x78, 0xF8][..])
    );
}

#[test]
fn an_icon_has_a_limit() {
    let wide = Original::from(raster(4097, 1, |_, _| [0; 3]));
    assert!(wide.to_icon(&Options::default()).unwrap_err().to_string().contains("limit of 4096"));
}

#[test]
fn unscaled_a_picture_is_cut_on_one_side_and_has_margins_on_the_other() {
    let unscaled = options(|it| (it.fit, it.rotation) = (Fit::None, Some(Rotation::Deg0)));
    let result = Original::from(arrow()).convert(Layout::new(7, 7, Palette::BlackWhite), &unscaled);
    let wanted = raster(7, 7, |x, y| [if x + 3 <= y && y < 6 { 0 } else { 255 }; 3]);
    assert_eq!(Raster::of_frame(&result.unwrap().frame), wanted);
}
