//! Rig files.

use std::{fs::File, io::Read, num::NonZeroU32, ops::Range, path::Path, time::Duration};

use anyhow::{Context, Result, anyhow, ensure};
use inkwire::{Panel, panels};
use inkwire_host::{Description, Error, Via, sim::Interface};
use serde::Deserialize;
use toml::Spanned;

use crate::{Fault, Station, Virtual};

const MOST_BYTES: u64 = 1 << 20;
const MOST_STATIONS: usize = 64;

type Text = Spanned<String>;

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct RigFile {
    version: Option<Spanned<u32>>,
    #[serde(default)]
    station: Vec<Entry>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct Entry {
    name: Text,
    serial: Text,
    panel: Text,
    wiring: Option<Wiring>,
    #[serde(default)]
    reads: bool,
    clock_hz: Option<Spanned<u32>>,
    deadline_s: Option<NonZeroU32>,
    #[serde(default)]
    pins: Pins,
    r#virtual: Option<VirtualEntry>,
}

#[derive(Deserialize)]
enum Wiring {
    #[serde(rename = "4wire")]
    Four,
    #[serde(rename = "3wire")]
    Three,
}

#[derive(Default, Deserialize)]
#[serde(deny_unknown_fields)]
struct Pins {
    cs: Option<Text>,
    dc: Option<Text>,
    reset: Option<Text>,
    busy: Option<Text>,
    power: Option<Text>,
    sense: Option<Text>,
}

#[derive(Deserialize)]
#[serde(deny_unknown_fields)]
struct VirtualEntry {
    panel: Option<Text>,
    fault: Option<Fault>,
}

/// What is wrong, and where in the file.
type Checked<T> = Result<T, (Range<usize>, String)>;

fn refuse<T, V>(place: &Spanned<V>, cause: impl ToString) -> Checked<T> {
    Err((place.span(), cause.to_string()))
}

/// The stations of a rig file. An error names the file and the line.
pub fn read_rig(path: &Path) -> Result<Vec<Station>> {
    let stations = || {
        let mut bytes = Vec::new();
        File::open(path)?.take(MOST_BYTES + 1).read_to_end(&mut bytes)?;
        ensure!(bytes.len() as u64 <= MOST_BYTES, "it is over the limit of 1 MiB");
        let text = str::from_utf8(&bytes).map_err(|error| {
            (
                error.valid_up_to()..bytes.len(),
                "this is not UTF-8; save the file in that encoding".to_owned(),
            )
        });
        let stations = text.and_then(parse).map_err(|(span, cause)| {
            let line = 1 + bytes.iter().take(span.start).filter(|&&byte| byte == b'\n').count();
            anyhow!("line {line}: {cause}")
        })?;
        ensure!(
            (1..=MOST_STATIONS).contains(&stations.len()),
            "it needs 1 to {MOST_STATIONS} [[station]] tables"
        );
        Ok(stations)
    };
    stations().with_context(|| path.display().to_string())
}

fn parse(text: &str) -> Checked<Vec<Station>> {
    let file: RigFile = toml::from_str(text)
        .map_err(|error| (error.span().unwrap_or(0..0), error.message().to_owned()))?;
    if let Some(version) = file.version.filter(|version| *version.get_ref() != 1) {
        return refuse(&version, "this release reads version 1");
    }
    for (index, entry) in file.station.iter().enumerate().take(MOST_STATIONS) {
        for earlier in &file.station[..index] {
            if earlier.name.get_ref().eq_ignore_ascii_case(entry.name.get_ref()) {
                return refuse(
                    &entry.name,
                    format_args!("two stations are named {:?}", entry.name.get_ref()),
                );
            }
            if earlier.serial == entry.serial {
                return refuse(
                    &entry.serial,
                    format_args!("two stations share the adapter {:?}", entry.serial.get_ref()),
                );
            }
        }
    }
    file.station.iter().map(station).collect()
}

fn station(entry: &Entry) -> Checked<Station> {
    let (name, serial) = (entry.name.get_ref(), entry.serial.get_ref());
    if !(1..=64).contains(&name.len())
        || !name.chars().all(|c| c.is_ascii_alphanumeric() || "-_".contains(c))
    {
        return refuse(
            &entry.name,
            "a name is 1 to 64 letters, digits, - and _, as it becomes a folder",
        );
    }
    if serial.trim().is_empty() || serial.len() > 64 {
        return refuse(&entry.serial, "a serial number is 1 to 64 bytes, and not blank");
    }
    let mut link = Description::new(Via::Ft232h { serial: Some(serial.clone()) });
    link.reads = entry.reads;
    if let Some(Wiring::Three) = entry.wiring {
        link.interface = Interface::ThreeWire;
    }
    if let Some(clock) = &entry.clock_hz {
        link.clock_hz = *clock.get_ref();
        link.check().or_else(|error| refuse(clock, error))?;
    }
    assign_pins(entry, &mut link)?;

    let panel = find_panel(&entry.panel)?;
    let simulated = entry.r#virtual.as_ref().map(|setup| {
        Ok(Virtual {
            panel: setup.panel.as_ref().map_or(Ok(panel), find_panel)?,
            fault: setup.fault,
        })
    });
    let deadline = entry.deadline_s.map(|seconds| Duration::from_secs(seconds.get().into()));
    let simulated = simulated.transpose()?;
    Ok(Station { deadline, simulated, ..Station::new(name, *panel, link) })
}

fn find_panel(name: &Text) -> Checked<&'static Panel> {
    let unknown = || {
        refuse(
            name,
            format_args!("unknown panel {:?}; `inkwire panels` lists them", name.get_ref()),
        )
    };
    panels::find(name.get_ref()).map_or_else(unknown, Ok)
}

fn assign_pins(Entry { pins, name, .. }: &Entry, link: &mut Description) -> Checked<()> {
    let Pins { cs, dc, reset, busy, power, sense } = pins;
    let wires = ["cs", "dc", "reset", "busy", "power", "sense"].into_iter();
    let given: Vec<_> = wires
        .zip([cs, dc, reset, busy, power, sense])
        .filter_map(|(wire, text)| Some((wire, text.as_ref()?)))
        .collect();
    for &(wire, text) in &given {
        // Alone on the usual pins, so that what is wrong is on this line.
        let mut alone = link.clone();
        match alone.pins.set(wire, text.get_ref()).and_then(|()| alone.check()) {
            Ok(()) | Err(Error::SharedPin { .. }) => {}
            Err(error) => return refuse(text, error),
        }
        if alone.pins.reset.is_none() || alone.pins.busy.is_none() {
            return refuse(text, "reset and busy have to be wired, as the cases judge by them");
        }
    }
    for &(wire, text) in &given {
        link.pins.set(wire, text.get_ref()).or_else(|error| refuse(text, error))?;
    }
    link.check().or_else(|error| match error {
        Error::SharedPin { pin, wires: wires @ [first, second] } => {
            let last_given = given.iter().rfind(|(wire, _)| wires.contains(wire));
            let place = last_given.map_or(name, |(_, text)| text);
            refuse(place, format_args!("{first} and {second} are both on pin {pin}"))
        }
        other => refuse(name, other),
    })
}
