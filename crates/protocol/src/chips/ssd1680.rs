//! From Solomon Systech's datasheet.

use super::*;

pub(super) const RECORD: Record = Record {
    name: "SSD1680",
    ram: (176, 296),
    commands: Record::SSD16XX.commands.with(&[(&[0x0F], 2, 2)]),
    dialect: Dialect::Ssd16xx(Ssd16xx {
        long_update_control: true,
        has_source_8: true,
        border_follows_red: true,
        ..Ssd16xx::USUAL
    }),
    ..Record::SSD16XX
};
