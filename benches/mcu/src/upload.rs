//! A show on the 2.13-inch panel from a frame in RAM, and the bit-banged bus. Each tells whether it
//! succeeded.

use core::{cell::Cell, convert::Infallible, hint::black_box};

use embedded_hal::{delay::DelayNs, digital};
use epd_waveshare::{epd2in13_v2::Epd2in13, prelude::WaveshareDisplay};
use inkwire::{
    BitBang, Display, FourWire, Frame, Layout, Wiring,
    panels::GDEY0213B74,
    transport::{Kind, Limits, OpenDrain, blocking::Bus},
};

use crate::{
    Lap,
    board::{Delay, Pin, Spi},
};

const LAYOUT: Layout = inkwire::layout(&GDEY0213B74);

/// BUSY changes at each sample, except across a long pause, so that no refresh seems cut short.
#[derive(Default)]
struct Restless {
    high: Cell<bool>,
    holds: Cell<bool>,
}

impl digital::ErrorType for &Restless {
    type Error = Infallible;
}

impl digital::InputPin for &Restless {
    fn is_high(&mut self) -> Result<bool, Infallible> {
        self.high.set(self.high.get() == self.holds.take());
        Ok(black_box(self.high.get()))
    }

    fn is_low(&mut self) -> Result<bool, Infallible> {
        self.is_high().map(|high| !high)
    }
}

impl DelayNs for &Restless {
    fn delay_ns(&mut self, ns: u32) {
        self.holds.set(self.holds.get() || black_box(ns) == 100_000_000);
    }
}

fn show(lap: Lap, bus: FourWire<Spi, Pin>) -> u32 {
    let (mut plane, board) = ([0; LAYOUT.buffer_len()], Restless::default());
    let Ok(frame) = Frame::new(&mut plane[..], LAYOUT) else { return 0 };
    let mut display = Display::new(&GDEY0213B74, Wiring::new(bus, Pin, &board), &board);
    lap();
    let result = display.show(black_box(&frame));
    lap();
    result.is_ok().into()
}

#[unsafe(no_mangle)]
extern "C" fn upload_ours(lap: Lap) -> u32 {
    show(lap, FourWire::new(Spi, Pin).with_transfer_limit(4096))
}

#[unsafe(no_mangle)]
extern "C" fn upload_copying(lap: Lap) -> u32 {
    show(lap, FourWire::new(Spi, Pin))
}

#[unsafe(no_mangle)]
extern "C" fn upload_peer(lap: Lap) -> u32 {
    let plane = [0; LAYOUT.buffer_len()];
    lap();
    let Ok(mut epd) = Epd2in13::new(&mut Spi, Pin, Pin, Pin, &mut Delay, None);
    let Ok(()) = epd.update_and_display_frame(&mut Spi, black_box(&plane), &mut Delay);
    lap();
    1
}

#[unsafe(no_mangle)]
extern "C" fn bit_bang(lap: Lap) -> u32 {
    // An instruction takes 20 ns at 48 MHz, and a pin's write two of them.
    let mut bus = BitBang::three_wire(Pin, Pin, OpenDrain(Pin), Delay).with_pin_write_ns(40);
    let (write_hz, read_hz) = GDEY0213B74.clock_limits_hz();
    bus.configure(Limits::new(write_hz, read_hz, false));
    let bytes = [0xA5; 1000];
    lap();
    let result = bus.write(Kind::Data, black_box(&bytes));
    lap();
    result.is_ok().into()
}
