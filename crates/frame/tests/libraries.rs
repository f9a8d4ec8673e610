//! Other people's libraries on our frames.

use embedded_graphics::{
    image::Image,
    pixelcolor::{BinaryColor, Gray8, Rgb555, Rgb565, Rgb888},
    prelude::*,
};
use inkwire_frame::*;
use mousefood::{EmbeddedBackend, EmbeddedBackendConfig};
use tinybmp::Bmp;
use u8g2_fonts::{
    FontRenderer, fonts,
    types::{FontColor, VerticalPosition},
};

fn blank(palette: Palette) -> Frame<Vec<u8>> {
    let layout = Layout::new(24, 10, palette);
    Frame::new(vec![0; layout.buffer_len()], layout).unwrap()
}

/// A BMP of one row with 24 bits a pixel.
fn bmp(inks: [Ink; 4]) -> Vec<u8> {
    let header = [66, 0, 54, 40, 4, 1, 24 << 16 | 1, 0, 12, 0, 0, 0, 0u32].map(u32::to_le_bytes);
    let pixels = inks.map(Ink::rgb).map(|[red, green, blue]| [blue, green, red]);
    [b"BM", header.as_flattened(), pixels.as_flattened()].concat()
}

fn first_four(frame: &Frame<Vec<u8>>) -> [Ink; 4] {
    [0, 1, 2, 3].map(|x| frame.pixel(Point::new(x, 0)).unwrap())
}

#[test]
fn every_ink_survives_the_colour_types() {
    for &ink in Palette::SevenColour.inks().iter().chain(Palette::Grey4.inks()) {
        let back = [Rgb888::from(ink).into(), Rgb565::from(ink).into(), Rgb555::from(ink).into()];
        assert_eq!([ink; 3], back as [Ink; 3]);
    }
    assert!(Palette::Grey4.inks().iter().all(|&ink| Ink::from(Gray8::from(ink)) == ink));
    assert_eq!(
        [127, 128].map(|level| Ink::from(Gray8::new(level))),
        [Ink::DarkGrey, Ink::LightGrey]
    );
}

#[test]
fn tinybmp_decodes_to_inks() {
    let inks = [Ink::Black, Ink::White, Ink::Red, Ink::Blue];
    let (file, mut frame) = (bmp(inks), blank(Palette::SixColour));
    Image::new(&Bmp::<Ink>::from_slice(&file).unwrap(), Point::zero()).draw(&mut frame).unwrap();
    assert_eq!(first_four(&frame), inks);
}

#[test]
fn a_binary_image_is_no_negative_where_on_is_white() {
    let inks = [Ink::Black, Ink::White, Ink::White, Ink::Black];
    let (file, frame) = (bmp(inks), blank(Palette::BlackWhite));
    let mut target = BinaryFrame { frame, on: Ink::White, off: Ink::Black };
    let image = Bmp::<BinaryColor>::from_slice(&file).unwrap();
    Image::new(&image, Point::zero()).draw(&mut target).unwrap();
    assert_eq!(first_four(&target.frame), inks);
}

/// "Hi" in the font that all three libraries have.
fn greeting() -> Vec<u8> {
    let mut frame = blank(Palette::BlackWhite);
    frame.draw_text(Point::new(0, 7), text::Text::new("Hi", &text::FONT_6X10), Ink::Black);
    frame.into_buffer()
}

#[test]
fn u8g2_fonts_writes() {
    let (mut frame, font) =
        (blank(Palette::BlackWhite), FontRenderer::new::<fonts::u8g2_font_6x10_tf>());
    let ink = FontColor::Transparent(Ink::Black);
    font.render("Hi", Point::new(0, 8), VerticalPosition::Baseline, ink, &mut frame).unwrap();
    assert_eq!(frame.into_buffer(), greeting());
}

#[test]
fn mousefood_writes() {
    let frame = blank(Palette::BlackWhite);
    let mut target = BinaryFrame { frame, on: Ink::Black, off: Ink::White };
    let backend = EmbeddedBackend::new(&mut target, EmbeddedBackendConfig::default());
    let mut terminal = ratatui_core::terminal::Terminal::new(backend).unwrap();
    terminal.draw(|screen| screen.render_widget("Hi", screen.area())).unwrap();
    drop(terminal);
    assert_eq!(target.frame.into_buffer(), greeting());
}
