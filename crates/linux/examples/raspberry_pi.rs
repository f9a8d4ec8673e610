//! A Waveshare 2.13-inch HAT on a Raspberry Pi. It has not run on a real one.

#[cfg(target_os = "linux")]
fn main() -> Result<(), Box<dyn std::error::Error>> {
    use inkwire::{Display, Frame, Ink, Point, Rectangle, Size, panels::GDEY0213B74};
    use inkwire_linux::{Delay, Options, Spi};

    let spi = Spi::open(&Options::default()).map_err(|error| error.to_string())?;
    let mut display = Display::new(&GDEY0213B74, spi, Delay);
    let mut frame = Frame::new(vec![0; display.layout().buffer_len()], display.layout())?;
    frame.fill(Rectangle::new(Point::new(20, 20), Size::new(80, 40)), Ink::Black);
    display.show(&frame)?;
    Ok(display.sleep()?)
}

#[cfg(not(target_os = "linux"))]
fn main() -> Result<(), &'static str> {
    Err("this example needs Linux")
}
