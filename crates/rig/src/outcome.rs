use std::{fmt, time::Duration};

use anyhow::Result;
use serde::{Deserialize, Serialize};

/// How a case ended.
#[derive(Clone, Debug, Deserialize, PartialEq, Eq, Serialize)]
pub enum Verdict {
    /// All was as it should be.
    Passed,
    /// Something was not, for this cause.
    Failed(String),
    /// There was nothing to judge by, for this reason.
    Skipped(String),
}

/// Ends a case that turns out to have nothing to judge by.
#[derive(Debug, thiserror::Error)]
#[error("{0}")]
pub(crate) struct Inconclusive(pub &'static str);

impl Verdict {
    pub(crate) fn of(result: Result<()>) -> Self {
        match result {
            Ok(()) => Self::Passed,
            Err(reason) if reason.is::<Inconclusive>() => Self::Skipped(reason.to_string()),
            Err(cause) => Self::Failed(format!("{cause:#}")),
        }
    }
}

/// What became of a case.
#[derive(Clone, Debug, Deserialize, Serialize)]
#[non_exhaustive]
pub struct Outcome {
    /// Its name.
    pub case: String,
    /// How it ended.
    pub verdict: Verdict,
    /// How long it took.
    pub time: Duration,
    /// What it measured.
    pub notes: Vec<String>,
}

impl Outcome {
    /// For a case that a bench did not get to judge.
    pub fn new(case: &str, verdict: Verdict, time: Duration) -> Self {
        Self { case: case.to_owned(), verdict, time, notes: Vec::new() }
    }
}

impl fmt::Display for Outcome {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        match &self.verdict {
            Verdict::Passed => write!(f, "{}: ok", self.case),
            Verdict::Failed(cause) => write!(f, "{}: FAILED: {cause}", self.case),
            Verdict::Skipped(reason) => write!(f, "{}: skipped: {reason}", self.case),
        }
    }
}
