//! No driver names these chips, whose set-up starts with a key. Their RAM is taken as that of the
//! largest glass on one.

use super::*;

pub(super) const RECORD: Record = Record { name: "unnamed", ram: (800, 600), ..Record::PACKED };
