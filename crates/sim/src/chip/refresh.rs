//! What is known of a refresh, and how long it takes.

use std::time::Duration;

use inkwire_protocol::{Group, Module, Row, Waveform};

use super::registers::Registers;

/// A refresh that a virtual panel has run.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Refresh {
    /// It compared an old plane with a new one, as far as the chip can tell. With a host waveform, it
    /// counts if it was asked to, refreshed a window, or left the pixels that stay nearly alone.
    pub differential: bool,
    /// The waveform came from the host, not from OTP.
    pub host_waveform: bool,
    /// The temperature that the host claimed for it, in degrees.
    pub forced_celsius: Option<i8>,
    /// Each row of the waveform that some pixel got, and a host waveform's row for VCOM.
    pub played: Vec<Played>,
    /// The length of the waveform.
    pub time: Duration,
    pub(super) registers: Registers,
}

impl Refresh {
    /// A register at that moment, if the host had written it since it was last reset or loaded from OTP.
    pub fn register(&self, opcode: u8) -> Option<&[u8]> {
        self.registers.written(opcode)
    }
}

/// A row of a waveform.
#[derive(Clone, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Played {
    /// One in OTP, which cannot be seen. Where the datasheet makes two rows equal, this is the first.
    Otp(Row),
    /// One from the host, as its groups that last any time.
    Host(Vec<Group>),
}

impl Played {
    pub(super) fn of(waveform: Option<Waveform<'_>>, row: Row) -> Self {
        let lasts =
            |group: &Group| group.runs() > 0 && group.phases().iter().any(|phase| phase.1 > 0);
        waveform.map_or(Self::Otp(row), |waveform| {
            Self::Host(waveform.groups(row).filter(lasts).collect())
        })
    }
}

/// OTP holds a quicker waveform from this temperature up.
const FAST_CELSIUS: i8 = 90;
/// Seconds at 5, 10, 15, 20 and 25 °C, from the OTP of a black and white and of a red 4.2-inch panel.
const SECONDS: [[f32; 5]; 2] = [[8.0, 5.0, 4.6, 4.6, 3.9], [57.6, 56.0, 36.5, 18.7, 14.4]];

/// The length of the OTP waveform that a temperature selects.
pub(super) fn otp_time(module: &Module, differential: bool, celsius: i8) -> Duration {
    let [full, fast, partial] = module.otp_times_ms();
    let warm_ms = match celsius {
        _ if differential => partial,
        FAST_CELSIUS.. => fast,
        _ => full,
    };
    let seconds = SECONDS[usize::from(module.inks().has_accent() && !differential)];
    let nearest = ((i16::from(celsius) + 2) / 5).clamp(1, 5) as usize - 1;
    Duration::from_millis((warm_ms as f32 * seconds[nearest] / seconds[4]).round() as u64)
}
