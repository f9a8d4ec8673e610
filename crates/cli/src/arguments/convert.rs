use std::path::PathBuf;

use clap::Args;

use super::{PanelArgument, PictureArguments};

#[derive(Args)]
#[command(after_help = "Example:\n  inkwire convert logo.png --panel gdey0213b74 -o logo.h")]
pub struct Convert {
    /// PNG, JPEG, BMP, GIF, WebP, TIFF or PNM; - is standard input
    #[arg(value_name = "PICTURE")]
    pub input: PathBuf,
    #[command(flatten)]
    pub panel: PanelArgument,
    /// A preview (.png), or planes as bytes (.bin), a C header (.h) or Rust source (.rs)
    #[arg(short, long, value_name = "FILE")]
    pub output: PathBuf,
    #[command(flatten)]
    pub picture: PictureArguments,
}
