use anyhow::Result;
use clap::Args;
use inkwire::Panel;

use crate::catalogue;

#[derive(Args)]
pub struct PanelArgument {
    /// An id from `inkwire panels`, a shop name or a part number
    #[arg(long = "panel", value_name = "ID")]
    name: String,
}

impl PanelArgument {
    pub fn find(&self) -> Result<&'static Panel> {
        catalogue::find(&self.name)
    }
}
