//! What each case does. They judge only by what BUSY and SDA can tell.

use std::time::Duration;

use anyhow::{Context, Result, ensure};
use inkwire::{
    Frame, Mode, Palette, Point, Rectangle, Size,
    protocol::{Family, ssd16xx},
};
use inkwire_host::sim::Rule;

use crate::{
    fixture::{Fixture, Picture, explain},
    outcome::Inconclusive,
    wires::Wires,
};

pub(crate) fn busy_idle(fixture: &Fixture) -> Result<()> {
    Wires::after_reset(fixture)?.settle()
}

pub(crate) fn reset_pulse(fixture: &Fixture) -> Result<()> {
    let mut wires = Wires::after_reset(fixture)?;
    let pulsed = wires.becomes(true, 10)?;
    wires.settle()?;
    let chip = fixture.station.panel.chip();
    if chip.family() != Family::Ssd16xx {
        ensure!(pulsed, Inconclusive("no pulse was seen, and no datasheet promises one"));
        return Ok(());
    }
    wires.send(ssd16xx::Command::SoftwareReset.emit(chip)?)?;
    ensure!(wires.becomes(true, 10)?, "BUSY did not become active at a software reset");
    wires.settle()
}

pub(crate) fn power_on_pulse(fixture: &Fixture) -> Result<()> {
    let mut wires = Wires::after_reset(fixture)?;
    wires.settle()?;
    wires.power_on()?;
    ensure!(
        wires.becomes(true, 20)?,
        "BUSY did not become active at power-on; do commands arrive?"
    );
    wires.settle()
}

pub(crate) fn status(fixture: &Fixture) -> Result<()> {
    let status = fixture.open()?.read_status().map_err(explain)?;
    ensure!(status != 0xFF, "the status is ff, as from a line that nothing drives");
    Ok(())
}

pub(crate) fn chip_id(fixture: &Fixture) -> Result<()> {
    let id = fixture.open()?.read_chip_id().map_err(explain)?;
    ensure!(id == 1, "the chip id is {id}, not 1");
    Ok(())
}

pub(crate) fn temperature(fixture: &Fixture) -> Result<()> {
    let temperature = fixture.open()?.read_temperature().map_err(explain)?;
    ensure!((5..=45).contains(&temperature.celsius()), "{temperature} is not that of a room");
    Ok(())
}

pub(crate) fn glass_check(fixture: &Fixture) -> Result<()> {
    ensure!(
        fixture.open()?.read_glass_intact().map_err(explain)?,
        "the controller finds the glass broken"
    );
    Ok(())
}

pub(crate) fn ram(fixture: &Fixture) -> Result<()> {
    let (mut display, picture) = (fixture.open()?, chequer(fixture, Mode::Full, 3)?);
    fixture.refresh(&mut display, &picture, Mode::Full)?;
    let mut plane = vec![0; picture.as_bytes().len() / picture.layout().palette().planes()];
    display.read_ram(0, &mut plane).map_err(explain)?;
    ensure!(picture.as_bytes().starts_with(&plane), "RAM does not read back as it was written");
    Ok(())
}

pub(crate) fn refresh_time(fixture: &Fixture, mode: Mode) -> Result<()> {
    let mut display = fixture.open()?;
    if mode == Mode::Partial {
        fixture.refresh(&mut display, &chequer(fixture, Mode::Full, 40)?, Mode::Full)?;
    }
    let (ran, time) = fixture.refresh(&mut display, &chequer(fixture, mode, 25)?, mode)?;
    ensure!(ran == Some(mode), "the refresh was {ran:?}");
    let drive = display.panel().drive(mode).context("no such mode")?;
    // One chip takes a tall window in two refreshes, and power-off comes on top.
    let range = u128::from(drive.time_ms() / 3)..=u128::from(drive.worst_ms()) + 300;
    ensure!(
        range.contains(&time.as_millis()),
        "it took {} ms, outside {range:?}",
        time.as_millis()
    );
    Ok(())
}

pub(crate) fn sleep_and_wake(fixture: &Fixture) -> Result<()> {
    let mut display = fixture.open()?;
    display.sleep().map_err(explain)?;
    let mut wires = Wires::of(display);
    if fixture.station.panel.chip().family() == Family::Ssd16xx {
        ensure!(!wires.becomes(false, 200)?, "BUSY is idle, so the controller is not asleep");
    } else {
        wires.power_on()?;
        ensure!(
            !wires.becomes(true, 200)?,
            "BUSY answered a command, so the controller is not asleep"
        );
        fixture.check_rules(&[Rule::CommandWhileAsleep])?;
    }
    drop(wires);
    fixture.refresh(&mut fixture.open()?, &chequer(fixture, Mode::Full, 12)?, Mode::Full).map(drop)
}

pub(crate) fn power_cut(fixture: &Fixture) -> Result<()> {
    fixture.refresh(&mut fixture.open()?, &chequer(fixture, Mode::Full, 16)?, Mode::Full)?;
    let stayed_on = fixture.connection.cut_power(Duration::from_millis(500))?;
    ensure!(stayed_on != Some(true), "the supply stayed on while the switch was off");
    fixture.clock.sleep(Duration::from_millis(500));
    fixture.refresh(&mut fixture.open()?, &chequer(fixture, Mode::Full, 30)?, Mode::Full).map(drop)
}

pub(crate) fn white_and_asleep(fixture: &Fixture) -> Result<()> {
    let mut display = fixture.open()?;
    let white = Frame::new(vec![0; display.layout().buffer_len()], display.layout())?;
    fixture.refresh(&mut display, &white, Mode::Full).map(drop)
}

/// Squares of every ink that the mode shows.
fn chequer(fixture: &Fixture, mode: Mode, side: u16) -> Result<Picture> {
    let panel = &fixture.station.panel;
    let own = inkwire::layout(panel);
    let layout = if mode == Mode::Grey4 { own.with_palette(Palette::Grey4) } else { own };
    let (mut picture, inks) =
        (Frame::new(vec![0; layout.buffer_len()], layout)?, layout.palette().inks());
    for (column, row) in
        (0..=panel.width() / side).flat_map(|x| (0..=panel.height() / side).map(move |y| (x, y)))
    {
        let square = Rectangle::new(
            Point::new(column.into(), row.into()) * side.into(),
            Size::new_equal(side.into()),
        );
        picture.fill(square, inks[usize::from(column + row) % inks.len()]);
    }
    Ok(picture)
}
