use super::{
    BoosterPhase, BorderWaveform, DisplayOptions, EndOption, OtpWrite, Pattern, Ram, RamOption,
    Sleep, SourceVoltages, UpdateSequence,
};
use crate::{Millivolts, Sensor, Temperature};

/// A command, with its opcode in hexadecimal. Those named `Read…` have a [`Reply`](super::Reply).
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
#[non_exhaustive]
pub enum Command<'a> {
    /// 01: how many gates are scanned, and in which order.
    DriverOutput {
        /// Rows.
        gates: u16,
        /// GD: start at G1 instead of G0.
        odd_first: bool,
        /// SM: scan the even gates, then the odd ones.
        split: bool,
        /// TB: scan from the last gate to the first.
        reverse: bool,
    },
    /// 03: VGH, on most chips 10 V to 20 V in steps of 0.5 V.
    GateVoltage(Millivolts),
    /// 04: VSH1, VSH2 and VSL.
    SourceVoltages(SourceVoltages),
    /// 09: the reserved initial code.
    WriteInitialCode([u8; 4]),
    /// 0A.
    ReadInitialCode,
    /// 0C: the booster's three soft-start phases.
    BoosterSoftStart([BoosterPhase; 3]),
    /// 10: only a hardware reset ends deep sleep, and BUSY stays high until then.
    DeepSleep(Sleep),
    /// 11: how the address counter moves.
    DataEntry {
        /// X counts up.
        x_increments: bool,
        /// Y counts up.
        y_increments: bool,
        /// Y moves with each byte, and X at the end of a column.
        y_first: bool,
    },
    /// 12: resets the registers and keeps RAM.
    SoftwareReset,
    /// 14: checks the high voltage; the result is in the status.
    DetectHighVoltage {
        /// 10 to 80 ms before each check.
        cool_down_ms: u8,
        /// 0 to 7 checks.
        loops: u8,
    },
    /// 15: compares the supply with 2.2 V to 2.6 V; the result is in the status.
    DetectSupply(Millivolts),
    /// 18.
    TemperatureSensor(Sensor),
    /// 1A. Some chips take whole degrees.
    WriteTemperature(Temperature),
    /// 1B.
    ReadTemperature,
    /// 1C: writes to the external sensor.
    WriteSensor {
        /// Bytes sent after the address, 0 to 3: the pointer, then the data.
        length: u8,
        /// The sensor's register, 0 to 63.
        pointer: u8,
        /// The register's new contents.
        data: [u8; 2],
    },
    /// 20: runs the steps chosen by [`UpdateControl2`](Self::UpdateControl2).
    Activate,
    /// 21: how RAM is read during a refresh.
    UpdateControl1 {
        /// Plane 26.
        red: RamOption,
        /// Plane 24.
        black_white: RamOption,
        /// The first RAM column goes to S8 instead of S0, on a chip that can do that.
        from_source_8: bool,
    },
    /// 22.
    UpdateControl2(UpdateSequence),
    /// 24 or 26: pixels, at the address counter.
    WriteRam(Ram, &'a [u8]),
    /// 27: pixels, after one dummy byte.
    ReadRam,
    /// 28: measures VCOM into its register.
    SenseVcom,
    /// 29.
    VcomSenseDuration {
        /// 1 to 16.
        seconds: u8,
    },
    /// 2B: the fixed setting that reduces glitches of an alternating VCOM.
    ReduceVcomGlitch,
    /// 2C: -0.2 V to -3 V. The datasheets list steps of 100 mV; vendors use the 25 mV between.
    WriteVcom(Millivolts),
    /// 2D.
    ReadDisplayOptions,
    /// 2E.
    ReadUserId,
    /// 2F.
    ReadStatus,
    /// 31.
    LoadWaveformOtp,
    /// 32: see [`Waveform`](crate::Waveform).
    WriteLut(&'a [u8]),
    /// 34.
    CalculateCrc,
    /// 35.
    ReadCrc,
    /// 37.
    WriteDisplayOptions(DisplayOptions),
    /// 38.
    WriteUserId([u8; 10]),
    /// 3C.
    BorderWaveform(BorderWaveform),
    /// 3F.
    EndOption(EndOption),
    /// 41: the plane that [`ReadRam`](Self::ReadRam) reads.
    ReadRamOption(Ram),
    /// 44: the window's columns, in bytes also on a chip that is sent pixels.
    RamX {
        /// Where the counter starts and wraps to.
        start: u8,
        /// Inclusive.
        end: u8,
    },
    /// 45: the window's rows.
    RamY {
        /// Where the counter starts and wraps to.
        start: u16,
        /// Inclusive.
        end: u16,
    },
    /// 46 or 47: fills a plane with a chequerboard.
    AutoWrite(Ram, Pattern),
    /// 4E, in bytes.
    RamXCounter(u8),
    /// 4F.
    RamYCounter(u16),
    /// 7F: ends a RAM write or read.
    Nop,
    /// 08, 2A, 30, 36 and 39. [`emit`](Self::emit) refuses these, and 16 and 17 as [`Raw`](Self::Raw).
    Otp(OtpWrite),
    /// A register that is undocumented, or has no type here.
    Raw {
        /// The command byte.
        opcode: u8,
        /// Its data bytes.
        data: &'a [u8],
    },
}
