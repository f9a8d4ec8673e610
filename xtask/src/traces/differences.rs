use inkwire::Mode;

/// A mode that plays what no trace plays.
pub struct Difference {
    pub id: &'static str,
    pub mode: Mode,
    /// As the comparison names it.
    pub what: &'static str,
    pub reason: &'static str,
}

const AFTER_RESET: &str = "The driver resets the chip and leaves these at unknown defaults. inkwire keeps \
                           the values of that driver's full refresh.";
const RELOADS: &str = "The driver sends this table, and then a command that by the datasheet replaces it \
                       with the OTP's. inkwire plays the table, as the drivers of the sibling glass do.";
const FROM_WHITE: &str = "The trace starts from white glass. inkwire cannot know what the glass shows, and \
                          plays the rows that the driver plays for pixels that stay.";
const TWO_HALVES: &str = "The supplies are GxEPD2's. The old plane is the picture's negative, as in \
                          Waveshare's driver, which leaves the supplies at unknown defaults.";
const NO_GREYS: &str = "The driver plays its table for greys. inkwire plays the one for black and white, as \
                        that driver does before a partial refresh.";
const STALE: &str =
    "The driver leaves its fast mode's claimed temperature in place. inkwire measures.";
const NEVER_SET: &str =
    "The driver never sets the update sequence. inkwire sends that of the DEPG0266BN.";

const fn of(id: &'static str, mode: Mode, what: &'static str, reason: &'static str) -> Difference {
    Difference { id, mode, what, reason }
}

pub const DIFFERENCES: &[Difference] = &[
    of("waveshare-2in13-v2", Mode::Partial, "03, 04, 3A, 3B", AFTER_RESET),
    of("waveshare-3in97", Mode::Partial, "0C", AFTER_RESET),
    of("waveshare-4in26", Mode::Partial, "0C", AFTER_RESET),
    of("waveshare-5in0", Mode::Partial, "0C", AFTER_RESET),
    of("waveshare-13in3k", Mode::Partial, "0C", AFTER_RESET),
    of("waveshare-7in5-v2", Mode::Grey4, "01", AFTER_RESET),
    of("waveshare-7in5b-v2", Mode::BwPartial, "01, 06", AFTER_RESET),
    of("waveshare-7in5-v2", Mode::Fast, "rows", TWO_HALVES),
    of("depg0213bn", Mode::Partial, "waveform source, rows, length", RELOADS),
    of("depg0266bn", Mode::Partial, "waveform source, rows, length", RELOADS),
    of("gdeq031t10", Mode::Full, "rows", FROM_WHITE),
    of("gdeq031t10", Mode::Fast, "rows", FROM_WHITE),
    of("waveshare-3in52", Mode::Full, "rows", FROM_WHITE),
    of("waveshare-3in7", Mode::Full, "rows, length", NO_GREYS),
    of("gdey029t71h", Mode::Partial, "temperature", STALE),
    of("waveshare-2in66", Mode::Full, "display mode", NEVER_SET),
];
