//! A clock: a partial refresh each minute, with the panel asleep in between.
#![no_std]
#![no_main]

use embassy_executor::Spawner;
use embassy_rp::{
    bind_interrupts, dma,
    gpio::{Input, Level, Output, Pull},
    peripherals::DMA_CH0,
    spi::{self, Spi},
};
use embassy_time::{Delay, Duration, Ticker};
use embedded_graphics::{
    mono_font::{MonoTextStyle, ascii::FONT_10X20},
    prelude::*,
    text::{Alignment, Text},
};
use embedded_hal_bus::spi::ExclusiveDevice;
use inkwire::{
    FourWire, Frame, Ink, Layout, Mode, Panel, Rotation, Update, Wiring, asynch::Display, panels,
};
use panic_halt as _;

const PANEL: &Panel = &panels::GDEY0213B74;
const LAYOUT: Layout = inkwire::layout(PANEL);
type Picture = Frame<[u8; LAYOUT.buffer_len()]>;

bind_interrupts!(struct Interrupts {
    DMA_IRQ_0 => dma::InterruptHandler<DMA_CH0>;
});

#[embassy_executor::main]
async fn main(_spawner: Spawner) {
    let pico = embassy_rp::init(Default::default());
    let mut led = Output::new(pico.PIN_25, Level::Low);

    let mut config = spi::Config::default();
    config.frequency = 4_000_000;
    let bus =
        Spi::new_txonly(pico.SPI1, pico.PIN_10, pico.PIN_11, pico.DMA_CH0, Interrupts, config);
    // inkwire takes an `SpiDevice`, which is a bus and a chip select.
    let Ok(spi) = ExclusiveDevice::new(bus, Output::new(pico.PIN_9, Level::High), Delay);
    let dc = Output::new(pico.PIN_8, Level::Low);
    let reset = Output::new(pico.PIN_12, Level::High);
    let busy = Input::new(pico.PIN_13, Pull::Down);
    let mut display = Display::new(PANEL, Wiring::new(FourWire::new(spi, dc), reset, busy), Delay);

    let mut ticker = Ticker::every(Duration::from_secs(60));
    let mut on_glass: Option<Picture> = None;
    for minute in (0..24 * 60).cycle() {
        let picture = draw(minute);
        // The driver makes every eleventh refresh a full one, which clears the ghosts.
        let shown = match &on_glass {
            Some(previous) => display.update(Update::changes(previous, &picture)).await,
            None => display.update(Update::new(&picture, Mode::Full)).await,
        };
        let asleep = display.sleep().await;
        led.set_level(Level::from(shown.is_err() || asleep.is_err()));
        on_glass = shown.is_ok().then_some(picture);
        ticker.next().await;
    }
}

fn draw(minute: u16) -> Picture {
    let mut frame = Frame::new([0; LAYOUT.buffer_len()], LAYOUT)
        .expect("the buffer has the layout's length")
        .with_rotation(Rotation::Deg90);
    let digit = |value: u16| b'0' + (value % 10) as u8;
    let (hour, minute) = (minute / 60, minute % 60);
    let time = [digit(hour / 10), digit(hour), b':', digit(minute / 10), digit(minute)];
    let time = str::from_utf8(&time).expect("digits are ASCII");
    let style = MonoTextStyle::new(&FONT_10X20, Ink::Black);
    let centre = frame.bounding_box().center();
    let Ok(_) = Text::with_alignment(time, centre, style, Alignment::Center).draw(&mut frame);
    frame
}
