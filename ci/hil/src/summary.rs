use std::{fs, io, path::Path};

use anyhow::{Result, ensure};
use inkwire_rig::{Outcome, Station, Verdict, junit};

const JUNIT: &str = "junit.xml";

/// An earlier run's report must not stand in for that of a run that dies.
pub fn remove_junit(out: &Path) -> io::Result<()> {
    fs::remove_file(out.join(JUNIT))
        .or_else(|error| if error.kind() == io::ErrorKind::NotFound { Ok(()) } else { Err(error) })
}

/// Writes the report and prints a summary. It is an error if any case failed.
pub fn finish(results: &[(&Station, Vec<Outcome>)], out: &Path) -> Result<()> {
    let mut failures = 0;
    for (station, outcomes) in results {
        let count = |is: fn(&Verdict) -> bool| outcomes.iter().filter(|it| is(&it.verdict)).count();
        let passed = count(|verdict| matches!(verdict, Verdict::Passed));
        let failed = count(|verdict| matches!(verdict, Verdict::Failed(_)));
        let skipped = outcomes.len() - passed - failed;
        let kind = if station.is_virtual() { "virtual" } else { "real hardware" };
        println!("{} ({kind}): {passed} passed, {failed} failed, {skipped} skipped", station.name);
        failures += failed;
    }
    let partial = out.join("junit.xml.partial");
    fs::write(&partial, junit(results)?)?;
    fs::rename(partial, out.join(JUNIT))?;
    ensure!(failures == 0, "{failures} cases failed; see {}", out.join(JUNIT).display());
    Ok(())
}
