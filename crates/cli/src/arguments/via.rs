use anyhow::{Context, Result, ensure};
use clap::{Args, ValueEnum};
use inkwire::Panel;
use inkwire_host::{
    self as host, Description,
    sim::{Interface, VirtualPanel},
};

use crate::wrong_call;

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Via {
    /// A virtual panel
    Sim,
    /// A panel wired to an FT232H
    Ftdi,
}

#[derive(Clone, Copy, PartialEq, ValueEnum)]
pub enum Wires {
    /// 8-bit words and a D/C pin
    #[value(name = "4wire")]
    Four,
    /// 9-bit words
    #[value(name = "3wire")]
    Three,
}

#[derive(Args)]
#[command(next_help_heading = "Connection")]
pub struct ViaArguments {
    /// The way to the panel
    #[arg(long, default_value = "sim")]
    pub via: Via,
    /// How the panel's BS pin is strapped
    #[arg(long, default_value = "4wire")]
    pub wiring: Wires,
    /// The fastest clock to use, such as 500k or 4M; it is lowered to the panel's limits
    #[arg(long, value_name = "HZ", default_value = "6M", value_parser = hertz)]
    pub clock: u32,
    /// The FT232H to use, if there are several
    #[arg(long)]
    pub serial: Option<String>,
    /// FT232H pins other than cs=D3,dc=D4,reset=D5,busy=D6; all but cs may be none
    #[arg(long, value_name = "WIRE=PIN", value_delimiter = ',')]
    pub pins: Vec<String>,
}

impl ViaArguments {
    pub fn describe(&self, panel: &Panel) -> Result<Description> {
        let interface = match self.wiring {
            Wires::Four => Interface::FourWire,
            Wires::Three => Interface::ThreeWire,
        };
        let mut link = Description::new(match self.via {
            Via::Sim if self.serial.is_some() || !self.pins.is_empty() => {
                return Err(wrong_call("--serial and --pins need --via ftdi"));
            }
            Via::Sim => host::Via::Virtual(VirtualPanel::new(panel.module(), interface)),
            Via::Ftdi => host::Via::Ft232h { serial: self.serial.clone() },
        });
        (link.interface, link.clock_hz) = (interface, self.clock);
        link.check().map_err(|cause| wrong_call(cause.to_string()))?;
        self.move_pins(&mut link).map_err(|cause| wrong_call(format!("--pins: {cause}")))?;
        Ok(link)
    }

    fn move_pins(&self, link: &mut Description) -> Result<()> {
        for pair in &self.pins {
            let (wire, pin) =
                pair.split_once('=').with_context(|| format!("{pair:?} is not like busy=D7"))?;
            link.pins.set(wire, pin)?;
        }
        Ok(link.check()?)
    }
}

fn hertz(text: &str) -> Result<u32> {
    let text = text.to_lowercase();
    let text = text.strip_suffix("hz").unwrap_or(&text);
    let scaled = [('k', 1e3), ('m', 1e6)]
        .into_iter()
        .find_map(|(letter, scale)| Some((text.strip_suffix(letter)?, scale)));
    let (number, scale) = scaled.unwrap_or((text, 1.0));
    let hz =
        number.trim().parse::<f64>().ok().context("write it like 4000000, 500k or 4MHz")? * scale;
    let slowest = Description::SLOWEST_HZ;
    ensure!(hz >= slowest.into(), "the clock has to be at least {slowest} Hz");
    Ok(hz.round() as u32)
}
