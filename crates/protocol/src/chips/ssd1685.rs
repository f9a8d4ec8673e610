//! No datasheet is at hand. GxEPD2 drives it as the family's later chips, with 384 gates.

use super::*;

pub(super) const RECORD: Record = Record {
    name: "SSD1685",
    ram: (200, 384),
    commands: Record::SSD16XX.commands.without(&[0x2B, 0x32]),
    otp_opcodes: Opcodes::of(&[0x08, 0x16, 0x17, 0x2A, 0x30, 0x36, 0x39]),
    tables: Tables::NONE,
    dialect: Dialect::Ssd16xx(Ssd16xx {
        long_update_control: true,
        bonds_by_offset: true,
        mode_1_is_colour: true,
        border_follows_red: true,
        ..Ssd16xx::USUAL
    }),
    ..Record::SSD16XX
};
