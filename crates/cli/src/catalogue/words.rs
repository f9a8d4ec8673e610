use inkwire::panels::Listing;

use super::{letters, names};

/// Whether a word of a search is true of a panel: its size, its resolution, an ink, a mode, or part
/// of a name or of its controller's.
pub fn matches(listing: &Listing, word: &str) -> bool {
    let (panel, word) = (listing.panel, word.to_lowercase());
    if let Some(inches) = inches(&word) {
        return listing.inches.parse() == Ok(inches);
    }
    let sides = [panel.width(), panel.height()];
    if let Some((one, other)) = word.split_once(['x', '×'])
        && let (Ok(one), Ok(other)) = (one.parse::<u16>(), other.parse())
    {
        return sides == [one, other] || sides == [other, one];
    }
    let word = letters(&word).replace("gray", "grey").replace("color", "colour");
    let inks = panel.inks().to_string();
    let (chip, modes) = (panel.chip().to_string(), panel.modes().map(|mode| mode.to_string()));
    let mut texts = names(listing).map(str::to_owned).chain([chip]).chain(modes);
    match word.as_str() {
        "" | "in" | "inch" | "inches" => true,
        "bw" | "mono" | "blackwhite" => !panel.inks().has_accent(),
        "colour" => panel.inks().has_accent(),
        _ if inks.split('/').any(|ink| ink == word) || letters(&inks) == word => true,
        _ if sides.iter().any(|side| side.to_string() == word) => true,
        // A letter or two, as in "(B)" or "V2", is in the middle of most names.
        _ if word.len() <= 2 => {
            texts.any(|text| text.split([' ', '-', '_']).any(|part| letters(part) == word))
        }
        _ => texts.any(|text| letters(&text).contains(&word)),
    }
}

/// As in 2.9, 2,9, 2.9inch, 2.9" and 2in9. A larger number is part of a name.
fn inches(word: &str) -> Option<f64> {
    let number = word.trim_end_matches("inch").trim_end_matches("in").trim_end_matches(['"', '-']);
    number
        .replace("in", ".")
        .replace(',', ".")
        .parse()
        .ok()
        .filter(|inches| (0.5..20.0).contains(inches))
}
