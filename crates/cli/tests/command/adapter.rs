//! The unmodified command and the real libftdi, with the virtual FT232H in place of libusb.
#![cfg(all(target_os = "linux", feature = "ft232h"))]

use std::{
    process::{Command, Stdio},
    time::Duration,
};

use inkwire::panels::{GDEY0213B74, HTEW027W3};
use inkwire_virtual_ft232h::environment::{self, Report, Setup};

use crate::*;

fn setup(desk: &Desk, serial: &str, panel: &Panel, refresh_ms: u64) -> Setup {
    let (serial, panel, report) = (serial.to_owned(), panel.id().to_owned(), desk.path(serial));
    Setup { serial, panel, refresh_ms, report, ..Setup::default() }
}

fn with_adapters(desk: &Desk, setups: &[Setup], line: &str) -> Command {
    let library = std::env::current_exe().unwrap().with_file_name("libinkwire_virtual_ft232h.so");
    let mut command = desk.command(line);
    environment::load_into(&mut command, &library, desk.0.path(), setups).unwrap();
    command
}

fn report(desk: &Desk, serial: &str) -> Report {
    serde_json::from_slice(&desk.read(serial)).unwrap()
}

#[test]
#[ignore = "needs the system's libusb, for the virtual FT232H to stand in for; `cargo xtask ci` runs it"]
fn show_clear_and_probe_reach_the_chosen_adapter() {
    let desk = Desk::new();
    let setups = [
        setup(&desk, "A", &GDEY0213B74, 50),
        Setup { three_wire: true, ..setup(&desk, "B", &HTEW027W3, 50) },
    ];
    let run = |line: &str| with_adapters(&desk, &setups, line).output().unwrap();
    assert!(succeeded(run("adapters")).lines().map(|line| &line[..2]).eq(["A ", "B "]));
    assert!(
        failed(run("show --via ftdi --panel htew027w3"), 1)
            .contains("several FT232H adapters (A, B)")
    );

    for (serial, panel, wiring) in [("A", &GDEY0213B74, "4wire"), ("B", &HTEW027W3, "3wire")] {
        let (picture, id) = (desk.save("in.png", pattern(panel)), panel.id());
        let flags =
            format!("--panel {id} --via ftdi --serial {serial} --wiring {wiring} --clock 4MHz");
        assert!(!succeeded(run(&format!("show in.png {flags} --trace t"))).contains("simulated"));
        let Report { pixels, asleep, violations, fastest_hz, .. } = report(&desk, serial);
        assert!(pixels.as_flattened() == picture.as_raw() && asleep);
        assert_eq!((violations, fastest_hz), (vec![], 3_750_000));
        desk.run(&format!("replay t --panel {id} --strict --expect in.png"));
        assert!(succeeded(run(&format!("clear {flags}"))).ends_with("asleep\n"));
    }
    assert!(succeeded(run("probe --via ftdi --serial A --panel gdey0213b74")).contains("23.0 °C"));
    assert!(
        failed(run("show --via ftdi --serial A --panel waveshare-4in2b"), 1)
            .contains("other family")
    );
}

#[test]
#[ignore = "needs the system's libusb, and `script` for a terminal; `cargo xtask ci` runs it"]
fn a_refresh_shows_progress_on_a_terminal() {
    let desk = Desk::new();
    let setups = [setup(&desk, "A", &GDEY0213B74, 500)];
    let line = "show --via ftdi --panel gdey0213b74";
    let (plain, mut terminal) = (with_adapters(&desk, &setups, line), Command::new("script"));
    terminal.envs(plain.get_envs().filter_map(|(name, value)| Some((name, value?))));
    terminal.args(["-qec", &format!("\"$INKWIRE\" {line}"), "/dev/null"]);
    terminal.env("INKWIRE", plain.get_program()).env("TERM", "xterm").env("SHELL", "/bin/sh");
    let said = succeeded(terminal.output().unwrap());
    assert!(said.contains("refreshing") && said.contains("is asleep"), "{said}");
}

#[test]
#[ignore = "needs the system's libusb, for the virtual FT232H to stand in for; `cargo xtask ci` runs it"]
fn ctrl_c_leaves_the_panel_powered_off() {
    // Once lets the refresh end. Again cuts it short, which here would otherwise time out.
    for (refresh_ms, again, said) in
        [(3000, false, "powered off\n"), (3_600_000, true, "needs a full refresh\n")]
    {
        let desk = Desk::new();
        let (picture, setups) =
            (desk.save("in.png", pattern(&HTEW027W3)), [setup(&desk, "A", &HTEW027W3, refresh_ms)]);
        let mut command = with_adapters(
            &desk,
            &setups,
            "show in.png in.png --mode full --via ftdi --panel htew027w3",
        );
        let mut child = command.stdout(Stdio::null()).stderr(Stdio::piped()).spawn().unwrap();
        let mut signalled = false;
        while child.try_wait().unwrap().is_none() {
            if desk.path("A").exists() && (again || !signalled) {
                signalled = Command::new("sh")
                    .args(["-c", &format!("kill -INT {}", child.id())])
                    .status()
                    .unwrap()
                    .success();
            }
            std::thread::sleep(Duration::from_millis(20));
        }
        assert!(failed(child.wait_with_output().unwrap(), 1).ends_with(said));
        let Report { pixels, asleep, high_voltage, .. } = report(&desk, "A");
        assert!(asleep && !high_voltage && (pixels.as_flattened() == picture.as_raw()) != again);
    }
}
