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

pub const DIFFERENCES: &[Difference] = &[
    Difference { id: "waveshare-7in5-v2", mode: Mode::Grey4, what: "01", reason: AFTER_RESET },
    Difference {
        id: "waveshare-7in5b-v2",
        mode: Mode::BwPartial,
        what: "01, 06",
        reason: AFTER_RESET,
    },
];
