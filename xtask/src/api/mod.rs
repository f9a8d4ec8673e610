//! Holds the promise that what is released only grows, against the listings in api/.

mod c;
mod rust;

use std::collections::{BTreeMap, BTreeSet};

use anyhow::{Result, ensure};
use xshell::Shell;

/// One line for each thing that a program can depend on.
type Listing = BTreeSet<String>;

const FOLDER: &str = "api";
const C: &str = "c";

pub fn run(sh: &Shell, renew: bool) -> Result<()> {
    let mut current: BTreeMap<String, Listing> = rust::listings(sh)?;
    current.insert(C.to_owned(), c::listing(sh)?);

    let mut faults = Vec::new();
    for file in sh.read_dir(FOLDER)? {
        let name = file.file_stem().unwrap_or_default().to_string_lossy();
        let released = sh.read_file(&file)?.lines().map(str::to_owned).collect();
        let compare = if name == C { c::breaks } else { rust::breaks };
        let breaks = compare(&released, current.get(&*name).unwrap_or(&Listing::new()));
        faults.extend(breaks.into_iter().map(|fault| format!("{name}: {fault}")));
    }
    let report = faults.join("\n");
    if !renew {
        ensure!(faults.is_empty(), "the released API is broken:\n{report}");
        println!("every released line stands");
        return Ok(());
    }

    if !faults.is_empty() {
        println!("Make sure that none of these breaks a program:\n{report}");
    }
    for (name, listing) in current.iter().filter(|(_, listing)| !listing.is_empty()) {
        let text: String = listing.iter().flat_map(|line| [line, "\n"]).collect();
        sh.write_file(format!("{FOLDER}/{name}.txt"), text)?;
    }
    Ok(())
}

fn gone(line: &str) -> String {
    format!("gone or changed: {line}")
}

#[cfg(test)]
fn listing(lines: &[&str]) -> Listing {
    lines.iter().map(|&line| line.to_owned()).collect()
}
