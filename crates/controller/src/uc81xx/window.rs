//! A partial refresh.

use inkwire_protocol::uc81xx::{self, Command::*, Ram};

use crate::{
    Base, Source, Window,
    script::{Known, Refresh as Plan, Script},
};

pub(super) fn refresh(
    script: &mut Script<'_, '_, impl Known>,
    plan: &Plan<'_>,
    window: &Window,
    base: Base,
) {
    let Some(most_rows) = script.record().uc81xx().window_commands else {
        script.send(PartialIn);
        refresh_strip(script, plan, window, base);
        return script.send(PartialOut);
    };
    // Each strip is finished before the next is written, as a refresh may swap whole planes.
    for done in (0..window.rows).step_by(most_rows.max(1).into()) {
        let (row, rows) = (window.row.saturating_add(done), (window.rows - done).min(most_rows));
        refresh_strip(script, plan, &Window { row, rows, ..*window }, base);
    }
}

fn refresh_strip(
    script: &mut Script<'_, '_, impl Known>,
    plan: &Plan<'_>,
    window: &Window,
    base: Base,
) {
    let (job, wide) = (script.job, script.panel.widened(*window));
    if base == Base::Ram {
        job.parts_of(window).for_each(|part| write(script, plan, &[Ram::Second], &part));
    } else {
        select(script, &wide);
        start_write(script, Ram::First, &wide);
        match base {
            Base::Previous => script.send_pixels(plan, Source::Previous, &wide, false),
            _ => claim_all_change(script, plan, window, &wide),
        }
        start_write(script, Ram::Second, &wide);
        script.send_pixels(plan, Source::First, &wide, false);
    }

    select(script, &wide);
    match script.record().uc81xx().window_commands {
        Some(_) => {
            script.send(RefreshWindow { window: in_pixels(&wide), unchanged_follow_vcom: false })
        }
        None => script.send(Refresh),
    }
    script.wait_for_refresh(plan.drive);

    if base == Base::Ram {
        // Chips keep, copy or swap their planes, so both are brought into step.
        job.parts_of(window)
            .for_each(|part| write(script, plan, &[Ram::First, Ram::Second], &part));
    }
}

/// Sends an old plane that is the picture's negative inside `window`, which drives each pixel there to
/// its ink, and the picture in the margin up to `wide`, which drives none.
fn claim_all_change(
    script: &mut Script<'_, '_, impl Known>,
    plan: &Plan<'_>,
    window: &Window,
    wide: &Window,
) {
    let piece_rows = if window == wide { wide.rows } else { 1 };
    let piece_columns = if window.columns == wide.columns { wide.columns } else { 1 };
    for row in (wide.row..wide.row.saturating_add(wide.rows)).step_by(piece_rows.max(1).into()) {
        for column in (wide.column..wide.column.saturating_add(wide.columns))
            .step_by(piece_columns.max(1).into())
        {
            let inside = row.wrapping_sub(window.row) < window.rows
                && column.wrapping_sub(window.column) < window.columns;
            let piece = Window { column, row, columns: piece_columns, rows: piece_rows };
            script.send_pixels(plan, Source::First, &piece, inside);
        }
    }
}

fn write(
    script: &mut Script<'_, '_, impl Known>,
    plan: &Plan<'_>,
    planes: &[Ram],
    window: &Window,
) {
    let wide = script.panel.widened(*window);
    select(script, &wide);
    for &ram in planes {
        start_write(script, ram, &wide);
        script.send_pixels(plan, Source::First, &wide, false);
    }
}

fn select(script: &mut Script<'_, '_, impl Known>, window: &Window) {
    if script.record().uc81xx().window_commands.is_none() {
        script.send(PartialWindow { window: in_pixels(window), scan_outside: true });
    }
}

fn start_write(script: &mut Script<'_, '_, impl Known>, ram: Ram, window: &Window) {
    match script.record().uc81xx().window_commands {
        Some(_) => script.send(WriteWindow(ram, in_pixels(window), &[])),
        None => script.send(WriteRam(ram, &[])),
    }
}

fn in_pixels(window: &Window) -> uc81xx::Window {
    let (x, width) = (window.column.saturating_mul(8), window.columns.saturating_mul(8));
    uc81xx::Window { x, y: window.row, width, height: window.rows }
}
