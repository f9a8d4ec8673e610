use super::{
    Booster, DataInterval, FrameRate, MeasureVcom, OtpWrite, PanelSetting, PowerSetting, Ram,
    Window,
};
use crate::{Millivolts, Row, Sensor};

/// A command, with its opcode in hexadecimal and the datasheets' short name.
/// Those named `Read…` have a [`Reply`](super::Reply).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Command<'a> {
    /// 00, PSR.
    PanelSetting(PanelSetting),
    /// 01, PWR.
    PowerSetting(PowerSetting),
    /// 02, POF: keeps registers and RAM.
    PowerOff,
    /// 03, PFS, on most chips.
    PowerOffDelay {
        /// 1 to 4, from the sources going off to the gates going off.
        frames: u8,
    },
    /// 03, PFS, on the others: 5, 10, 20 or 40 ms for each of VSH, VSL and VSHR.
    PowerOffDelaysMs([u8; 3]),
    /// 04, PON.
    PowerOn,
    /// 05, PMES: powers only what measuring needs, until the next power-off.
    PowerOnMeasure,
    /// 06, BTST.
    BoosterSoftStart(Booster),
    /// 07, DSLP: loses RAM, and only a hardware reset ends it.
    DeepSleep,
    /// 10 or 13, DTM1 or DTM2: pixels for the whole panel, or for the window in partial mode.
    WriteRam(Ram, &'a [u8]),
    /// 11, DSP. It also starts a refresh if both planes are complete; the status has the same flag.
    ReadDataComplete,
    /// 12, DRF.
    Refresh,
    /// 14 or 15, PDTM1 or PDTM2, on a chip that has no partial mode.
    WriteWindow(Ram, Window, &'a [u8]),
    /// 15, DUSPI, on a chip with two data lines.
    DualSpi(bool),
    /// 16, PDRF, on a chip that has no partial mode.
    RefreshWindow {
        /// The area.
        window: Window,
        /// DFV_EN: pixels that stay the same follow VCOM.
        unchanged_follow_vcom: bool,
    },
    /// 16 with its first byte alone, which sets DFV_EN and starts no refresh.
    UnchangedFollowVcom(bool),
    /// 17, AUTO: power on, refresh, power off.
    AutoSequence {
        /// Enter deep sleep afterwards.
        then_sleep: bool,
    },
    /// 20 to 24: see [`Waveform`](crate::Waveform).
    Lut(Row, &'a [u8]),
    /// 2A, LUTOPT, on a chip whose tables have ten groups.
    LutOption {
        /// A bit for each of the ten groups.
        all_gates_on: u16,
    },
    /// 30, PLL.
    FrameRate(FrameRate),
    /// 40, TSC.
    ReadTemperature,
    /// 41, TSE.
    TemperatureSensor {
        /// The sensor to use.
        sensor: Sensor,
        /// -8 to 7 degrees, added to its reading.
        offset: i8,
    },
    /// 42, TSW: writes to the external sensor.
    WriteSensor {
        /// Bytes sent after the address, 0 to 3: the pointer, then the data.
        length: u8,
        /// The sensor's address pins, 0 to 7.
        address: u8,
        /// The sensor's register, 0 to 7.
        pointer: u8,
        /// The register's new contents.
        data: [u8; 2],
    },
    /// 43, TSR.
    ReadSensor,
    /// 44, PBC.
    ReadGlassCheck,
    /// 50, CDI.
    DataInterval(DataInterval),
    /// 51, LPD.
    ReadSupplyLow,
    /// 60, TCON: gaps of 4 to 64 periods of about 660 ns, in steps of 4.
    NonOverlap {
        /// From source to gate.
        source_to_gate: u8,
        /// From gate to source.
        gate_to_source: u8,
    },
    /// 61, TRES.
    Resolution {
        /// A multiple of 8 on most chips.
        sources: u16,
        /// Rows.
        gates: u16,
    },
    /// 65, GSST; 62 on a chip that lacks that.
    Start {
        /// The first source output: for 65, a multiple of 8.
        source: u16,
        /// The first gate.
        gate: u16,
        /// For 62 only: scan as the second kind of cascade.
        cascade_scan: bool,
    },
    /// 70, REV.
    ReadRevision,
    /// 71, FLG. Allowed while busy.
    ReadStatus,
    /// 80, AMV.
    MeasureVcom(MeasureVcom),
    /// 81, VV.
    ReadVcom,
    /// 82, VDCS: from -0.1 V down, in steps of 50 mV or 100 mV.
    Vcom(Millivolts),
    /// 90, PTL.
    PartialWindow {
        /// The area. The datasheets want it to be at least 16×2.
        window: Window,
        /// The gates outside it are scanned too.
        scan_outside: bool,
    },
    /// 91, PTIN.
    PartialIn,
    /// 92, PTOUT.
    PartialOut,
    /// A2, ROTP.
    ReadOtp,
    /// E0, CCSET.
    Cascade {
        /// Use [`ForceTemperature`](Self::ForceTemperature) instead of a sensor.
        fixed_temperature: bool,
        /// Give the clock to a second chip.
        clock_out: bool,
    },
    /// E3, PWS.
    PowerSaving {
        /// 0 to 15 lines.
        vcom_lines: u8,
        /// 0 to 15 periods of 660 ns.
        source_periods: u8,
    },
    /// E4, LVSEL: 2.2 V to 2.5 V.
    SupplyThreshold(Millivolts),
    /// E5, TSSET.
    ForceTemperature {
        /// Whole degrees.
        celsius: i8,
    },
    /// A0 and A1. [`emit`](Self::emit) refuses these.
    Otp(OtpWrite),
    /// A register that is undocumented, or has no type here.
    Raw {
        /// The command byte.
        opcode: u8,
        /// Its data bytes.
        data: &'a [u8],
    },
}
