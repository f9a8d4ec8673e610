use std::{cell::Cell, ops::Range};

use embedded_hal::{
    delay::DelayNs,
    spi::{ErrorType, Operation as SpiOperation, SpiDevice},
};
use inkwire::transport::{Activity, Kind, Tap, blocking::Bus};
use inkwire_sim::{Spi, Wire};

use crate::bench::*;

/// Shows each written slice to a closure.
struct Watched<F>(Spi, F);

impl<F> ErrorType for Watched<F> {
    type Error = Fault;
}

impl<F: FnMut(&[u8])> SpiDevice for Watched<F> {
    fn transaction(&mut self, operations: &mut [SpiOperation<'_, u8>]) -> Result<(), Fault> {
        if let [SpiOperation::Write(bytes)] = operations {
            self.1(bytes);
        }
        self.0.transaction(operations)
    }
}

fn show_watched(bench: &Bench, picture: impl Picture, watch: impl FnMut(&[u8])) {
    show_limited(bench, None, picture, watch);
}

fn show_limited(
    bench: &Bench,
    limit: Option<u16>,
    picture: impl Picture,
    watch: impl FnMut(&[u8]),
) {
    let sim = &bench.sim;
    let mut bus = FourWire::new(Watched(sim.spi(4_000_000), watch), sim.dc());
    if let Some(limit) = limit {
        bus = bus.with_transfer_limit(limit);
    }
    let wiring = Wiring::new(bus, sim.reset(), sim.busy());
    Display::new(bench.panel, wiring, sim.delay()).show(picture).unwrap();
}

#[test]
fn only_panels_that_ask_for_it_get_a_byte_at_a_time() {
    for (panel, expected) in [(&HTEW027W3, 1), (&ER_EPD037_1Y, 1), (&GDEY0213B74, 64)] {
        let mut longest = 0;
        show_watched(&Bench::new(panel), Ink::Black, |bytes| longest = longest.max(bytes.len()));
        assert_eq!(longest, expected);
    }
}

#[test]
fn a_bus_with_a_transfer_limit_gets_the_whole_picture() {
    for (limit, setting) in
        [(4096, None), (4092, None), (255, None), (255, Some(255)), (7, Some(7))]
    {
        for panel in [&WAVESHARE_4IN2B, &WAVESHARE_4IN2B_V2_SSD1683] {
            let bench = Bench::new(panel);
            let sim = &bench.sim;
            sim.conditions(|bus| bus.transfer_limit = Some(limit));
            let bus = FourWire::new(sim.spi(4_000_000), sim.dc())
                .with_transfer_limit(setting.unwrap_or(4092));
            Display::new(panel, Wiring::new(bus, sim.reset(), sim.busy()), sim.delay())
                .show(&bench.noise(1))
                .unwrap();
            bench.assert_shows(&bench.noise(1));
        }
    }
    let sim = Bench::new(&WAVESHARE_4IN2B).sim;
    sim.conditions(|bus| bus.transfer_limit = Some(4092));
    assert_eq!(FourWire::new(sim.spi(4_000_000), sim.dc()).write(Kind::Data, &[0; 15_000]), Ok(()));
}

#[test]
fn the_bus_never_gets_a_pointer_into_flash() {
    static PLANES: [u8; 2 * 5808] = [0x5A; 2 * 5808];
    for panel in BOTH_FAMILIES {
        let layout = layout(panel).with_palette(Palette::Grey4);
        let table = panel.drive(Mode::Grey4).unwrap().waveform().unwrap().as_bytes();
        let flash: [Range<*const u8>; 2] = [PLANES.as_ptr_range(), table.as_ptr_range()];
        let bench = Bench::new(panel);
        show_limited(&bench, Some(4096), &Frame::from_bytes(&PLANES, layout).unwrap(), |bytes| {
            assert!(
                !bytes.is_empty() && flash.iter().all(|range| !range.contains(&bytes.as_ptr()))
            );
        });
        bench.assert_shows(&Frame::from_bytes(PLANES.to_vec(), layout).unwrap());
    }
}

#[test]
fn the_bus_is_free_in_every_wait_and_the_delay_can_feed_a_watchdog() {
    struct Sharing<'a>(&'a VirtualPanel, &'a Cell<u32>);
    impl DelayNs for Sharing<'_> {
        fn delay_ns(&mut self, ns: u32) {
            assert!(self.0.is_high(Wire::Cs) && ns <= 100_000_000);
            self.1.set(self.1.get() + 1);
            self.0.delay().delay_ns(ns);
        }
    }
    for panel in [&WAVESHARE_4IN2B, &SEENGREAT_1IN54_RBW] {
        let (sim, turns) = (Bench::new(panel).sim, Cell::new(0));
        let wiring =
            Wiring::new(FourWire::new(sim.spi(4_000_000), sim.dc()), sim.reset(), sim.busy());
        Display::new(panel, wiring, Sharing(&sim, &turns)).show(Ink::Black).unwrap();
        assert!((130..400).contains(&turns.get()), "{} wake-ups", turns.get());
    }
}

#[test]
fn blocking_and_async_send_the_same_bytes() {
    for panel in DATASHEET_PANELS {
        let (one, other) = (Bench::new(panel), Bench::new(panel));
        for mode in panel.modes() {
            let frame = if mode == Mode::Grey4 { one.greys(1) } else { one.noise(1) };
            one.display().update(Update::new(&frame, mode).with_previous(Ink::White)).unwrap();
            block_on(
                other.async_display().update(Update::new(&frame, mode).with_previous(Ink::White)),
            )
            .unwrap();
            assert!(one.sim.take_trace() == other.sim.take_trace(), "{} {mode}", panel.id());
        }
    }
}

#[test]
fn futures_are_small_and_can_move_between_threads() {
    fn size(future: impl Future + Send) -> usize {
        size_of_val(&future)
    }
    let bench = Bench::new(&WAVESHARE_4IN2B);
    assert!(size(bench.async_display().show(&bench.blank())) < 2000);
}

#[test]
fn a_tap_sees_what_the_panel_sees() {
    let (sim, mut bytes) = (Bench::new(&GDEY0213B74).sim, 0);
    let wiring = Wiring::new(FourWire::new(sim.spi(4_000_000), sim.dc()), sim.reset(), sim.busy());
    let tap = Tap::new(wiring, |activity| {
        if let Activity::Write(_, written) = activity {
            bytes += written.len();
        }
    });
    Display::new(&GDEY0213B74, tap, sim.delay()).show(Ink::Black).unwrap();
    assert_eq!(bytes, sim.trace().bytes_written());
}

#[test]
fn a_bus_that_states_its_limit_gets_a_frame_in_ram_in_slices_of_that_length() {
    for (limit, expected) in [(None, vec![]), (Some(3000), vec![3000, 1000, 3000, 1000])] {
        let (bench, mut long) = (Bench::new(&GDEY0213B74), Vec::new());
        let frame = inverted(&bench.blank(), rectangle(3, 5, 100, 200));
        show_limited(&bench, limit, &frame, |bytes| {
            long.extend((bytes.len() > 72).then_some(bytes.len()))
        });
        assert_eq!(long, expected);
        bench.assert_shows(&frame);
    }
}

#[test]
fn a_read_keeps_to_the_transfer_limit() {
    for (limit, setting) in [(4096, None), (100, Some(100)), (1, Some(1))] {
        let bench = Bench::new(&SEENGREAT_1IN54_RBW);
        let (sim, frame, mut plane) = (&bench.sim, bench.noise(1), vec![0; 5000]);
        sim.conditions(|bus| bus.transfer_limit = Some(limit));
        let bus = FourWire::new(sim.spi(1_000_000), sim.dc()).with_readback(1_000_000);
        let bus = if let Some(setting) = setting { bus.with_transfer_limit(setting) } else { bus };
        let mut display =
            Display::new(bench.panel, Wiring::new(bus, sim.reset(), sim.busy()), sim.delay());
        display.show(&frame).unwrap();
        display.read_ram(0, &mut plane).unwrap();
        assert!(frame.as_bytes().starts_with(&plane));
    }
}

#[test]
fn a_tap_can_feed_a_watchdog_through_a_slow_upload() {
    let sim = Bench::new(&WAVESHARE_4IN2B).sim;
    let (mut fed, mut longest) = (Duration::ZERO, Duration::ZERO);
    let wiring = Wiring::new(FourWire::new(sim.spi(50_000), sim.dc()), sim.reset(), sim.busy());
    let tap = Tap::new(wiring, |activity| {
        if let Activity::Write(Kind::Data, [_, _, ..]) = activity {
            longest = longest.max(sim.now() - std::mem::replace(&mut fed, sim.now()));
        }
    });
    Display::new(&WAVESHARE_4IN2B, tap, sim.delay()).show(Ink::Black).unwrap();
    assert!(fed > Duration::from_secs(4) && longest < Duration::from_millis(100), "{longest:?}");
}
