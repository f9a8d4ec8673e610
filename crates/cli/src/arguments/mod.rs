mod convert;
mod panel;
mod picture;
mod replay;
mod via;

use std::path::PathBuf;

use clap::{Args, Parser, Subcommand};
pub use convert::Convert;
pub use panel::{BatchArguments, PanelArgument};
pub use picture::PictureArguments;
pub use replay::Replay;
pub use via::ViaArguments;

const EXAMPLES: &str = "\
Examples:
  inkwire panels
  inkwire show --panel gdey0213b74 --png glass.png              the test card, simulated
  inkwire show photo.jpg --panel waveshare-4in2b --via ftdi     on a panel wired to an FT232H
  inkwire show new.png --previous old.png --panel gdey0213b74   a partial refresh
  inkwire convert logo.png --panel gdey0213b74 -o logo.h        planes for C firmware
  inkwire replay bus.trace --panel htew027w3 --explain          what a driver sent

Exit status: 0 done, 1 failed, 2 wrong call.";

/// Drives SPI e-paper panels, simulated or on an FT232H.
#[derive(Parser)]
#[command(name = "inkwire", version, after_help = EXAMPLES)]
pub struct Arguments {
    #[command(subcommand)]
    pub command: Command,
}

#[derive(Subcommand)]
pub enum Command {
    /// List the panels, their modes, and the evidence for each mode
    Panels {
        /// Print a JSON array
        #[arg(long)]
        json: bool,
    },
    /// Show pictures one after another, and leave the panel asleep
    #[command(
        after_help = "Example:\n  inkwire show photo.jpg --panel waveshare-4in2b --png glass.png"
    )]
    Show(Show),
    /// Play a wire trace or a logic analyser's capture into a virtual panel
    Replay(Replay),
    /// Turn a picture into a preview, or into planes for firmware
    Convert(Convert),
    /// Read the temperature, status and ids
    Probe(Target),
    /// Make the panel white and put it to sleep, for storage
    Clear(Target),
    /// List the FT232H adapters
    #[cfg(feature = "ft232h")]
    Adapters,
    /// Print a completion script
    Completions {
        /// The shell to complete in
        shell: clap_complete::Shell,
    },
}

/// A panel, the way to it, and what to record.
#[derive(Args)]
pub struct Target {
    #[command(flatten)]
    pub panel: PanelArgument,
    /// Write the virtual glass, the way up that the picture was given
    #[arg(long, value_name = "FILE")]
    pub png: Option<PathBuf>,
    /// Write what went over the wire, as text
    #[arg(long, value_name = "FILE")]
    pub trace: Option<PathBuf>,
    /// Write the virtual panel's wires: cs sck sda dc rst busy
    #[arg(long, value_name = "FILE")]
    pub vcd: Option<PathBuf>,
    #[command(flatten)]
    pub via: ViaArguments,
    #[command(flatten)]
    pub batch: BatchArguments,
}

#[derive(Args)]
pub struct Show {
    /// PNG, JPEG, SVG, BMP, GIF, WebP, TIFF or PNM; - is standard input. Without one: the test card
    #[arg(value_name = "PICTURE")]
    pub pictures: Vec<PathBuf>,
    /// What the glass shows now, so that the first refresh can be partial
    #[arg(long, value_name = "PICTURE")]
    pub previous: Option<PathBuf>,
    #[command(flatten)]
    pub target: Target,
    #[command(flatten)]
    pub picture: PictureArguments,
}
