use std::path::Path;

use anyhow::{Result, ensure};
use xshell::{Shell, cmd};

use crate::support;

const VERSION: &str = env!("CARGO_PKG_VERSION");

pub fn run(sh: &Shell) -> Result<()> {
    let (target, outside) = (support::target_dir(), sh.create_temp_dir()?);
    let libraries = support::published_libraries(sh)?;
    let libraries = libraries.iter().map(String::as_str);
    let (published, outside) = (libraries.clone().chain(["inkwire-cli"]), outside.path());
    // The libraries are built from their packages below, and the command from Git.
    let packages = published.clone().flat_map(|name| ["--package", name]);
    cmd!(sh, "cargo package --quiet --allow-dirty --no-verify {packages...}").run()?;
    let mut patches = String::from("[patch.crates-io]\n");
    for name in published {
        cmd!(sh, "tar -xzf {target}/package/{name}-{VERSION}.crate --touch -C {outside}")
            .quiet()
            .run()?;
        patches += &format!("{name}.path = '../{name}-{VERSION}'\n");
    }

    let inkwire = support::program(sh, "inkwire")?;
    let sh = &sh.clone();
    sh.change_dir(sh.create_dir(outside.join("project"))?);
    // The workspace's own folder, where most of what is needed has been built already.
    sh.set_var("CARGO_TARGET_DIR", &target);
    for name in libraries {
        new_project(
            sh,
            &[name],
            &patches,
            &readme_example(sh, &outside.join(format!("{name}-{VERSION}")))?,
        )?;
        cmd!(sh, "cargo test --quiet --doc").quiet().run()?;
    }
    check_converted_rust(sh, &inkwire, &patches)?;
    check_install(sh, outside)
}

/// Installs the command from a Git repository of the working tree, which need not be one itself.
fn check_install(sh: &Shell, outside: &Path) -> Result<()> {
    let (root, repository) = (support::root(), sh.create_dir(outside.join("repository"))?);
    let (git, tree) = (repository.join(".git"), format!("--work-tree={}", root.display()));
    cmd!(sh, "git init --quiet {repository}").quiet().run()?;
    cmd!(sh, "git --git-dir={git} {tree} add --all {root}").quiet().run()?;
    cmd!(sh, "git --git-dir={git} {tree} -c user.name=xtask -c user.email=xtask commit --quiet --no-gpg-sign --message=tree").quiet().run()?;
    cmd!(sh, "cargo install --quiet --debug --locked --git file://{repository} --root {outside} inkwire-cli").run()?;
    let version = cmd!(sh, "{outside}/bin/inkwire --version").read()?;
    ensure!(version == format!("inkwire {VERSION}"), "the installed command says {version}");
    Ok(())
}

fn new_project(sh: &Shell, dependencies: &[&str], patches: &str, source: &str) -> Result<()> {
    let ours: String = dependencies.iter().map(|name| format!("{name} = '{VERSION}'\n")).collect();
    let manifest = format!(
        "[package]\nname = 'project'\nedition = '2024'\n[workspace]\n[profile.dev]\nopt-level = 1\ndebug = 'line-tables-only'\npackage.'*'.opt-level = 0\n[dependencies]\nembedded-hal = '1'\n{ours}{patches}"
    );
    sh.write_file("Cargo.toml", manifest)?;
    sh.copy_file(support::root().join("Cargo.lock"), "Cargo.lock")?;
    Ok(sh.write_file("src/lib.rs", source)?)
}

/// A library whose only test is a packaged crate's README.
fn readme_example(sh: &Shell, package: &Path) -> Result<String> {
    let readme = sh.read_file(package.join("README.md"))?;
    ensure!(readme.contains("```rust"), "{} has no example", package.display());
    Ok(format!("#![doc = {readme:?}]"))
}

fn check_converted_rust(sh: &Shell, inkwire: &Path, patches: &str) -> Result<()> {
    new_project(sh, &["inkwire", "inkwire-sim"], patches, "")?;
    sh.copy_file(support::root().join("xtask/programs/converted.rs"), "src/main.rs")?;
    cmd!(sh, "{inkwire} show --panel er-epd037-1y --png card.png").quiet().ignore_stdout().run()?;
    cmd!(sh, "{inkwire} convert card.png --panel er-epd037-1y -o 'src/2 cards!.rs'")
        .quiet()
        .run()?;
    cmd!(sh, "{inkwire} convert card.png --panel er-epd037-1y -o src/card.bin").quiet().run()?;
    cmd!(sh, "cargo run --quiet").quiet().run()?;
    cmd!(sh, "{inkwire} replay card.trace --panel er-epd037-1y --strict --expect card.png")
        .quiet()
        .run()?;
    Ok(())
}
