//! spidev: messages in, edges on the panel's wires out.

use std::{
    fs,
    time::{Duration, Instant},
};

use inkwire_sim::{VirtualPanel, Wire};

use crate::{Answer, board::Board, folder};

const HALF_DUPLEX: u8 = 0x10;
/// On arm64, each transfer takes a multiple of this from spidev's buffer.
const ALIGNMENT: usize = 128;

pub(crate) enum Bytes<'a> {
    Out(&'a [u8]),
    In(&'a mut [u8]),
}

pub(crate) struct Transfer<'a> {
    pub bytes: Bytes<'a>,
    pub hz: u32,
    pub changes_select: bool,
}

impl Transfer<'_> {
    fn len(&self) -> usize {
        match &self.bytes {
            Bytes::Out(bytes) => bytes.len(),
            Bytes::In(bytes) => bytes.len(),
        }
    }
}

pub(crate) fn set_mode(board: &mut Board, mode: u8) -> Answer {
    if mode != 0 && !(mode == HALF_DUPLEX && board.setup.half_duplex) {
        return Err(libc::EINVAL);
    }
    board.mosi_turned = mode == HALF_DUPLEX;
    Ok(())
}

pub(crate) fn message(board: &mut Board, transfers: Vec<Transfer<'_>>) -> Answer {
    let stated = fs::read_to_string(folder().join("bufsiz")).ok();
    let limit = stated.and_then(|text| text.trim().parse().ok()).unwrap_or(4096);
    if transfers.iter().map(|it| it.len().next_multiple_of(ALIGNMENT)).sum::<usize>() > limit {
        return Err(libc::EMSGSIZE);
    }
    let (panel, report, count) = (&board.panel, &mut board.report, transfers.len());
    report.messages += 1;
    for (transfer, number) in transfers.into_iter().zip(1..) {
        report.bytes += transfer.len();
        report.fastest_hz = report.fastest_hz.max(transfer.hz);
        let level = Duration::from_nanos(500_000_000u32.div_ceil(transfer.hz.max(1)).into());
        select(panel, true);
        match transfer.bytes {
            Bytes::Out(bytes) => bytes.iter().for_each(|&byte| _ = shift(panel, byte, level)),
            Bytes::In(bytes) => {
                bytes.fill_with(|| shift(panel, 0xFF, level));
                if !board.mosi_turned {
                    bytes.fill(0);
                }
            }
        }
        select(panel, transfer.changes_select == (number == count));
    }
    // The wires have taken their own time.
    board.caught_up = Instant::now();
    Ok(())
}

fn select(panel: &VirtualPanel, selected: bool) {
    panel.advance(Duration::from_micros(1));
    panel.set(Wire::Cs, !selected);
    panel.advance(Duration::from_micros(1));
}

fn shift(panel: &VirtualPanel, byte: u8, level: Duration) -> u8 {
    (0..8).fold(0, |read, bit| {
        panel.set(Wire::Sda, byte << bit >= 0x80);
        panel.advance(level);
        panel.set(Wire::Sck, true);
        let high = panel.is_high(Wire::Sda);
        panel.advance(level);
        panel.set(Wire::Sck, false);
        read << 1 | u8::from(high)
    })
}
