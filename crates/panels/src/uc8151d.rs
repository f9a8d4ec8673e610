use uc81xx::Command::Vcom;

use crate::prelude::*;

const CHIP: Chip = Chip::Uc8151d;
const OTP: Drive = Drive::otp(3600).with_old_plane(OldPlane::White).with_evidence(Vendor);
const SAME_PLANES: Drive = OTP.with_old_plane(OldPlane::Same);
const RED: Drive = Drive::otp(17_000).with_polarity(Polarity::AccentZero).with_evidence(Vendor);
const LOW_VCOM: &[Packet] = packets![CHIP; Vcom(Millivolts(-500))];

/// Good Display's 1.54-inch with DES film.
pub const GDEW0154M10: Panel =
    Panel::new("gdew0154m10", Module::new(CHIP, 152, 152, BlackWhite), OTP);

/// Good Display's 2.9-inch with DES film.
pub const GDEW029M06: Panel =
    Panel::new("gdew029m06", Module::new(CHIP, 128, 296, BlackWhite), OTP);

/// Good Display's 2.13-inch black and white of low resolution.
pub const GDEW0213T5D: Panel =
    Panel::new("gdew0213t5d", Module::new(CHIP, 104, 212, BlackWhite), SAME_PLANES)
        .with_setup(LOW_VCOM);

/// The GDEW029T5's successor.
pub const GDEW029T5D: Panel =
    Panel::new("gdew029t5d", Module::new(CHIP, 128, 296, BlackWhite), SAME_PLANES)
        .with_setup(LOW_VCOM);

/// Good Display's flexible 2.9-inch.
pub const GDEW029I6FD: Panel =
    Panel::new("gdew029i6fd", Module::new(CHIP, 128, 296, BlackWhite), SAME_PLANES)
        .with_setup(LOW_VCOM);

/// Good Display's 2.13-inch with red, which is Waveshare's version 3.
pub const GDEW0213Z19: Panel = Panel::new(
    "gdew0213z19",
    Module::new(CHIP, 104, 212, BlackWhiteRed),
    RED.with_evidence(TwoDrivers),
);

/// Good Display's 2.9-inch with red, which is Waveshare's version 3.
pub const GDEH029Z13: Panel = Panel::new(
    "gdeh029z13",
    Module::new(CHIP, 128, 296, BlackWhiteRed),
    RED.with_evidence(TwoDrivers),
);
