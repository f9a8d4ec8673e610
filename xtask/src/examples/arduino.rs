use anyhow::Result;
use inkwire::panels::GDEY0213B74;
use xshell::{Shell, cmd};

use super::{
    emulator::{Mcu, Run},
    out_dir, quietly,
};
use crate::dist;

/// Builds the whole library, and runs its sketches on an Uno and a Mega 1280.
pub fn run(sh: &Shell) -> Result<()> {
    let library = dist::arduino::run(sh, &[])?;
    let build = |board: &str, mcu: &str, sketch: &str| -> Result<_> {
        let out = out_dir(sh, &format!("{mcu}-{sketch}"))?;
        // Debian's core lacks DECIMAL_DIG, and its builder is too old to link precompiled libraries.
        let link =
            format!("compiler.libraries.ldflags=\"-L{}/src/{mcu}\" -linkwire", library.display());
        quietly(cmd!(
            sh,
            "arduino-builder -compile -hardware /usr/share/arduino/hardware -hardware /usr/share/arduino-builder
             -tools /usr/bin -libraries {library}/.. -fqbn arduino:avr:{board} -build-path {out}
             -prefs compiler.cpp.extra_flags=-DDECIMAL_DIG=__DECIMAL_DIG__ -prefs {link}
             {library}/examples/{sketch}/{sketch}.ino"
        ))?;
        Ok(out.join(format!("{sketch}.ino.elf")))
    };
    for (mcu, elf, sketch, seconds, refreshes) in [
        (Mcu::Uno, build("uno", "atmega328p", "Hello")?, "Hello", 6, "F"),
        (Mcu::Mega, build("mega:cpu=atmega1280", "atmega1280", "Counter")?, "Counter", 9, "Fpp"),
    ] {
        let run = Run {
            mcu,
            elf: &elf,
            panel: &GDEY0213B74,
            seconds,
            refreshes,
            glass: &format!("examples/arduino/{sketch}/glass.png"),
        };
        run.check(sh)?;
    }
    Ok(())
}
