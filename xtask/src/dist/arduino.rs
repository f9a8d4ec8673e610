//! The Arduino library, which PlatformIO reads too.

use std::path::{Path, PathBuf};

use anyhow::{Result, ensure};
use xshell::Shell;

use super::{TEMPLATES, copy_headers, copy_licences, library, template, write_whole};
use crate::support::cross;

/// Where the builder looks for an archive, which is a board's `build.mcu` and then optionally its FPU
/// and float ABI, and the target for it. PlatformIO reads only the first part.
const CORES: [(&str, &str); 14] = [
    ("atmega328p", "avr-none"),
    ("atmega1280", "avr-none"),
    ("atmega1284p", "avr-none"),
    ("cortex-m0plus", cross::CORTEX_M0),
    ("cortex-m3", "thumbv7m-none-eabi"),
    ("cortex-m4", cross::CORTEX_M4),
    ("cortex-m4/fpv4-sp-d16-softfp", "thumbv7m-none-eabi"),
    ("cortex-m7", cross::CORTEX_M4),
    ("cortex-m33", "thumbv7m-none-eabi"),
    ("esp32c3", cross::RISC_V),
    ("esp32c6", "riscv32imac-unknown-none-elf"),
    ("esp32", "xtensa-esp32-none-elf"),
    ("esp32s2", "xtensa-esp32s2-none-elf"),
    ("esp32s3", "xtensa-esp32s3-none-elf"),
];

/// With no `mcus`, builds for all that the toolchain can. Gives the library's folder.
pub fn run(sh: &Shell, mcus: &[String]) -> Result<PathBuf> {
    let names = CORES.map(|(place, _)| place).into_iter().filter(|place| !place.contains('/'));
    let names: Vec<_> = names.collect();
    ensure!(mcus.iter().all(|mcu| names.contains(&&**mcu)), "the MCUs are {}", names.join(", "));

    // Its code runs on the larger AVRs too, but for the ATmega2560. There a return address has three
    // bytes, and LLVM looks for arguments on the stack as if it had two.
    let _cpu = sh.push_env("CARGO_TARGET_AVR_NONE_RUSTFLAGS", "-Ctarget-cpu=atmega328p");
    write_whole(sh, "arduino/Inkwire", |folder| {
        for (place, target) in CORES {
            if mcus.is_empty() && cross::is_xtensa(target) && !cross::has_xtensa(sh) {
                eprintln!("Left out {place}, which needs Espressif's toolchain");
            } else if mcus.is_empty() || mcus.iter().any(|mcu| Path::new(place).starts_with(mcu)) {
                let (archive, _) = library(sh, target, false)?;
                sh.write_file(folder.join("src").join(place).join("libinkwire.a"), archive)?;
            }
        }
        copy_headers(sh, &folder.join("src"))?;
        for header in ["InkwireCanvas.h", "InkwireDisplay.h"] {
            sh.copy_file(format!("{TEMPLATES}/arduino/{header}"), folder.join("src"))?;
        }
        sh.write_file(
            folder.join("library.properties"),
            template(sh, "arduino/library.properties")?,
        )?;
        for sketch in sh.read_dir("examples/arduino")?.iter().filter(|path| path.is_dir()) {
            let name = sketch.file_name().unwrap_or_default();
            let to = sh.create_dir(folder.join("examples").join(name))?;
            sh.copy_file(sketch.join(name).with_extension("ino"), to)?;
        }
        copy_licences(sh, folder)
    })
}
