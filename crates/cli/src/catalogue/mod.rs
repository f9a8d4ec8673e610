//! Finding a panel among many.

mod near;
mod words;

use anyhow::Result;
use inkwire::{
    Panel,
    panels::{self, Listing},
};
pub use words::matches;

use crate::wrong_call;

pub fn find(name: &str) -> Result<&'static Panel> {
    panels::find(name).ok_or_else(|| {
        if let Some(left_out) = panels::find_unsupported(name) {
            return wrong_call(format!("{name} is not supported, as {}", left_out.reason));
        }
        let near = near::ids(name).join(" or ");
        let hint = if near.is_empty() { near } else { format!("did you mean {near}? ") };
        wrong_call(format!(
            "unknown panel {name:?}; {hint}`inkwire panels 2.9 red` searches by any words"
        ))
    })
}

fn names(listing: &Listing) -> impl Iterator<Item = &'static str> {
    [listing.panel.id()].into_iter().chain(listing.names.iter().chain(listing.aliases).copied())
}

/// What counts of a name.
pub fn letters(text: &str) -> String {
    text.to_lowercase().replace(|c: char| !c.is_alphanumeric(), "")
}
