use crate::prelude::*;

/// Good Display's 2.9-inch black and white of high resolution.
pub const GDEY029T71H: Panel = Panel::new(
    "gdey029t71h",
    Module::new(Chip::Ssd1685, 168, 384, BlackWhite).with_first_source(8),
    Drive::otp(3000).with_evidence(Vendor),
)
.with_mode(Fast, Drive::otp(2000).with_forced_celsius(110).with_evidence(Vendor))
.with_mode(Partial, Drive::otp(640).with_evidence(Vendor));
