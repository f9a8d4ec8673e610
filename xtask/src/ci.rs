use std::{path::Path, time::Instant};

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::{
    c_tests, firmware, header, packages, panels, size,
    support::{self, FIRMWARE_CRATES, cross},
    traces,
};

type Step<'a> = (&'a str, &'a dyn Fn() -> Result<()>);

pub fn run(sh: &Shell, traces: Option<&Path>, only: &[String]) -> Result<()> {
    let cargo = |line: &str| {
        Ok(sh.cmd("cargo").args(line.split(' ')).env("RUSTDOCFLAGS", "-D warnings").run()?)
    };
    let steps: &[Step<'_>] = &[
        ("fmt", &|| cargo("fmt --all --check")),
        ("clippy", &|| {
            cargo("clippy --quiet --locked --workspace --all-targets --all-features -- -D warnings")
        }),
        ("check", &|| cargo("check --quiet --workspace")),
        ("doc", &|| cargo("doc --quiet --workspace --no-deps")),
        ("header", &|| header::run(sh, true)),
        ("panels", &|| panels::run(sh, true)),
        ("test", &|| cargo("test --workspace --no-fail-fast -- --include-ignored")),
        ("traces", &|| match traces {
            Some(folder) => traces::run(sh, &[folder.into()]),
            None => {
                println!(
                    "NOT RUN: other drivers' traces are not part of the project; give a folder with --traces"
                );
                Ok(())
            }
        }),
        ("hil", &|| virtual_rig(sh)),
        ("no-std", &|| no_std(sh)),
        ("firmware", &|| firmware::run(sh)),
        ("size", &|| size::run(sh, true)),
        ("c-tests", &|| c_tests::run(sh)),
        ("packages", &|| packages::run(sh)),
    ];
    let names: Vec<_> = steps.iter().map(|step| step.0).collect();
    ensure!(
        only.iter().all(|name| names.contains(&name.as_str())),
        "the steps are {}",
        names.join(", ")
    );

    let mut failed = Vec::new();
    for (name, step) in
        steps.iter().filter(|step| only.is_empty() || only.iter().any(|name| name == step.0))
    {
        println!("==== {name}");
        let start = Instant::now();
        if let Err(error) = step() {
            println!("{error:#}");
            failed.push(format!("{name}: {error:#}"));
        }
        println!("==== {name} took {} s", start.elapsed().as_secs());
    }
    ensure!(failed.is_empty(), "these steps failed:\n{}", failed.join("\n"));
    println!("every step that ran has passed");
    Ok(())
}

fn virtual_rig(sh: &Shell) -> Result<()> {
    let (rig, out) = (support::program(sh, "inkwire-hil")?, support::target_dir().join("hil"));
    // Its own folder for locks, as another checkout may be running the same virtual stations.
    let locks = sh.create_temp_dir()?;
    Ok(cmd!(sh, "{rig} --rig ci/rigs/virtual.toml --out {out}")
        .env("TMPDIR", locks.path())
        .run()?)
}

/// Each firmware crate alone, with no features and with all.
fn no_std(sh: &Shell) -> Result<()> {
    for package in FIRMWARE_CRATES.into_iter().chain(["inkwire-ffi"]) {
        for features in ["--no-default-features", "--all-features"] {
            cross::cargo(sh, "build", cross::CORTEX_M0)?
                .args(["--package", package, features])
                .run()?;
        }
    }
    Ok(())
}
