use inkwire::{Evidence, Mode, Panel, panels::CATALOGUE};
use serde_json::{Map, Value, json};

use crate::say;

fn evidence(panel: &Panel) -> impl Iterator<Item = (Mode, Evidence)> {
    panel.modes().filter_map(|mode| Some((mode, panel.drive(mode)?.evidence())))
}

pub fn panels() {
    say(format_args!(
        "{:<28}{:<9}{:<20}{:<12}{:<36}SOLD AS",
        "ID", "SIZE", "INKS", "CONTROLLER", "MODES"
    ));
    for listing in CATALOGUE {
        let panel = listing.panel;
        let modes = evidence(panel).map(|(mode, evidence)| match evidence {
            Evidence::Vendor => mode.to_string(),
            weaker => format!("{mode}({weaker})"),
        });
        say(format_args!(
            "{:<28}{:<9}{:<20}{:<12}{:<36}{}",
            panel.id(),
            format!("{}x{}", panel.width(), panel.height()),
            panel.inks(),
            panel.chip(),
            modes.collect::<Vec<_>>().join(" "),
            listing.names.join("; "),
        ));
    }
    say(
        "\nEach mode follows a vendor's or another published sequence for its panel, unless it is marked\n\
         as taken from a sibling panel or from the datasheet only. None has run on hardware.",
    );
}

pub fn panels_as_json() {
    let entries = CATALOGUE.iter().map(|listing| {
        let panel = listing.panel;
        let evidence =
            evidence(panel).map(|(mode, evidence)| (mode.to_string(), evidence.to_string().into()));
        json!({
            "id": panel.id(),
            "names": listing.names,
            "controller": panel.chip().to_string(),
            "width": panel.width(),
            "height": panel.height(),
            "inks": panel.inks().to_string().split('/').collect::<Vec<_>>(),
            "modes": panel.modes().map(|mode| mode.to_string()).collect::<Vec<_>>(),
            "evidence": evidence.collect::<Map<_, _>>(),
        })
    });
    say(format_args!("{:#}", entries.collect::<Value>()));
}
