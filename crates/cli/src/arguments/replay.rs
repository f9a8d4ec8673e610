use std::path::PathBuf;

use clap::Args;

use super::PanelArgument;

#[derive(Args)]
#[command(
    after_help = "Example:\n  inkwire replay bus.trace --panel htew027w3 --expect wanted.png --strict"
)]
pub struct Replay {
    /// The trace; - is standard input
    pub trace: PathBuf,
    #[command(flatten)]
    pub panel: PanelArgument,
    /// Write the glass, in its native orientation
    #[arg(long, value_name = "FILE")]
    pub png: Option<PathBuf>,
    /// Start with this native picture on the glass, instead of white
    #[arg(long, value_name = "PICTURE")]
    pub previous: Option<PathBuf>,
    /// Fail unless the glass equals this picture in every pixel
    #[arg(long, value_name = "PICTURE")]
    pub expect: Option<PathBuf>,
    /// Fail if a rule is broken, instead of warning
    #[arg(long)]
    pub strict: bool,
    /// Print each command decoded
    #[arg(long)]
    pub explain: bool,
}
