//! From UltraChip's datasheet. The lengths of the tables are those that drivers send.

use super::*;

pub(super) const RECORD: Record = Record {
    name: "UC8176",
    ram: (400, 300),
    commands: Record::UC81XX.commands.with(&[
        (&[0xA0], 1, 1),
        (&[0x61, 0x65], 4, 4),
        (&[0x90], 9, 9),
    ]),
    dialect: Dialect::Uc81xx(Uc81xx {
        position_len: (2, 2),
        floats_border_at_end: true,
        planes: Planes::Copied,
        otp_check_code: true,
        ..Uc81xx::USUAL
    }),
    ..Record::UC81XX
};
