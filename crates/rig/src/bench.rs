use std::{
    fs,
    path::Path,
    time::{Duration, Instant},
};

use anyhow::{Context, Result, ensure};
use inkwire_host::{Via, sim::VirtualPanel};

use crate::{Case, Outcome, Station, Verdict, fixture::Fixture};

/// A station, held for a whole run.
pub struct Bench(Fixture);

impl Bench {
    /// Takes a station, unless another run has it. Each case leaves its trace and pictures in `folder`.
    pub fn claim(station: &Station, folder: &Path) -> Result<Self> {
        let glass = match &station.link.via {
            Via::Virtual(glass) => Some(glass.clone()),
            _ => None,
        };
        Self::claim_with_glass(station, folder, glass)
    }

    /// The same where a stand-in for the station's devices leads to a virtual panel.
    pub fn claim_with_glass(
        station: &Station,
        folder: &Path,
        glass: Option<VirtualPanel>,
    ) -> Result<Self> {
        fs::create_dir_all(folder).with_context(|| format!("cannot write {}", folder.display()))?;
        Fixture::new(station, folder, glass).map(Self)
    }

    /// Runs a case, or skips it if the station cannot. The panel ends asleep, also after a failure.
    pub fn run(&self, case: &Case) -> Outcome {
        if let Some(reason) = case.reason_to_skip(&self.0.station) {
            return Outcome::new(case.name, Verdict::Skipped(reason), Duration::ZERO);
        }
        let start = Instant::now();
        Outcome::new(case.name, Verdict::of(self.judge(case)), start.elapsed())
    }

    /// Puts the panel to sleep, as after a run that was killed.
    pub fn sleep(&self) -> Result<()> {
        self.0.sleep()
    }

    fn judge(&self, case: &Case) -> Result<()> {
        let fixture = &self.0;
        fixture.begin(case.name);
        let result = (case.run)(fixture);
        let slept = fixture.sleep();
        let (rules, written) = (fixture.check_rules(&[]), fixture.write_trace());
        result.and(slept).and(rules).and(written)?;
        ensure!(
            fixture.glass.as_ref().is_none_or(VirtualPanel::is_asleep),
            "the virtual panel is not asleep"
        );
        Ok(())
    }
}
