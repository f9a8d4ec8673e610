use crate::prelude::*;

const CHIP: Chip = Chip::Ssd1681;

/// Seengreat's 1.54-inch with red.
pub const SEENGREAT_1IN54_RBW: Panel = Panel::new(
    "seengreat-1in54-rbw",
    Module::new(CHIP, 200, 200, BlackWhiteRed),
    Drive::otp(13_600).with_evidence(TwoDrivers),
)
.with_reset_pulse_ms(10);

/// Waveshare's 1.54-inch black and white, version 2. Its older glass has no fast waveform in OTP, so
/// the fast mode is the table that Waveshare plays for a full refresh.
pub const WAVESHARE_1IN54_V2: Panel = Panel::new(
    "waveshare-1in54-v2",
    Module::new(CHIP, 200, 200, BlackWhite),
    Drive::otp(2600).with_evidence(Vendor),
)
.with_mode(
    Fast,
    Drive::host(waveform!(CHIP, waveforms::ssd1680::FULL_1IN54), 1800).with_evidence(Vendor),
)
.with_mode(Partial, Drive::otp(800).with_evidence(Vendor));

/// DKE's 1.5-inch black and white.
pub const DEPG0150BN: Panel = Panel::new(
    "depg0150bn",
    Module::new(CHIP, 200, 200, BlackWhite),
    Drive::otp(4000).with_evidence(Vendor),
)
.with_mode(Partial, Drive::otp(800).with_evidence(Vendor));
