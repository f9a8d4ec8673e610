//! Waveforms that a chip cannot hold are refused; the rest keep their groups.

use inkwire_protocol::{Chip::*, Level::*, Millivolts as Mv, ssd16xx::*, *};

const ANALOG: Analog = Analog {
    frame_rates_hz: [50; 12],
    end: EndOption::Normal,
    gate: Mv(20_000),
    sources: SourceVoltages { black: Mv(15_000), accent: None, white: Mv(-15_000) },
    vcom: Mv(-1350),
};
const SHAKE: Group = Group::new([Black, White, Black, Ground], [10, 5, 20, 0]).with_runs(3);
const ROWS: Rows = Rows::new(&[SHAKE], [&[SHAKE]; 4]);

#[test]
fn each_family_counts_repeats_its_own_way() {
    let ssd = waveform!(Ssd1680, ROWS.with_analog(ANALOG));
    assert_eq!(ssd.as_bytes()[60..67], [10, 5, 0, 20, 0, 0, 2]);
    assert_eq!(ssd.as_bytes()[153..], [0x22, 0x17, 0x41, 0x00, 0x32, 0x36]);
    let uc = waveform!(Il91874, ROWS);
    assert_eq!(uc.as_bytes()[..8], [0, 0, 0x64, 10, 5, 20, 0, 3]);

    for waveform in [ssd, uc, waveform!(Ssd1683, ROWS.with_analog(ANALOG)), waveform!(Ht0001, ROWS)]
    {
        assert_eq!(waveform.groups(Row::Fourth).next(), Some(SHAKE));
        assert_eq!(waveform.duration_ms(None), 3 * 35 * 20);
        assert_eq!(waveform.dc_balance(Row::Second), 3 * 25);
    }
}

#[test]
fn only_the_ssd16xx_repeats_pairs_of_phases() {
    const PAIRS: Group = SHAKE.with_pair_runs(2, 4);
    const ROWS: Rows = Rows::new(&[PAIRS], [&[PAIRS]; 4]);
    let ssd = waveform!(Ssd1680, ROWS.with_analog(ANALOG));
    assert_eq!(ssd.as_bytes()[60..67], [10, 5, 1, 20, 0, 3, 2]);
    assert_eq!(ssd.duration_ms(None), 3 * (2 * 15 + 4 * 20) * 20);
    assert_eq!(ROWS.encode::<212>(Uc8176).map(drop), Err(Error::OutOfRange(Field::Waveform)));
}

#[test]
fn what_does_not_fit_is_refused() {
    let misfit = Err(Error::OutOfRange(Field::Waveform));
    let eight_groups = Rows::new(&[SHAKE; 8], [&[SHAKE]; 4]);
    assert_eq!(eight_groups.encode::<212>(Uc8176).map(drop), misfit);
    let other = [SHAKE.with_runs(2)];
    let unshared_timing = Rows::new(&[SHAKE], [&other; 4]).with_analog(ANALOG);
    assert_eq!(unshared_timing.encode::<159>(Ssd1680).map(drop), misfit);
    assert_eq!(ROWS.encode::<159>(Ssd1680).map(drop), misfit);
    assert_eq!(Waveform::from_bytes(Ssd1680, &[0; 70]), Err(Error::Length));
    assert_eq!(Waveform::from_bytes(Ssd1680, &[0xFF; 159]), Err(Error::OutOfRange(Field::Voltage)));
}

#[test]
fn the_older_and_the_larger_ssd16xx_have_their_own_layouts() {
    const PUSH: Group = Group::new([Black, White, Ground, Ground], [3, 9, 0, 0]);
    const REST: Group = Group::new([Ground; 4], [3, 9, 0, 0]);
    const ONCE: Rows = Rows::new(&[REST], [&[PUSH], &[REST], &[REST], &[PUSH]]);
    let cases = [
        (waveform!(Ssd1608, ONCE), 30, &[0x41, 0x82, 0][..], 20, &[0x93, 0][..]),
        (waveform!(Il3895, ONCE), 29, &[0x41, 0x82, 0], 16, &[3, 9, 0]),
        (waveform!(Ssd1675a, ONCE), 70, &[0x60, 0], 35, &[3, 9, 0, 0, 0]),
        (waveform!(Ssd1677, ONCE), 105, &[0x60, 0], 50, &[3, 9, 0, 0, 0]),
    ];
    for (waveform, len, levels, timing_at, timing) in cases {
        let (bytes, chip) = (waveform.as_bytes(), waveform.chip());
        assert_eq!(bytes.len(), len, "{chip}");
        assert!(bytes.starts_with(levels) && bytes[timing_at..].starts_with(timing), "{chip}");
        assert_eq!(
            (waveform.dc_balance(Row::First), waveform.duration_ms(None)),
            (-6, 240),
            "{chip}"
        );
    }
}

#[test]
fn a_uc81xx_stops_at_a_group_that_runs_no_times() {
    let mut table = [0; 212];
    table[44..50].copy_from_slice(&[0x40, 10, 0, 0, 0, 1]);
    table[56..62].copy_from_slice(&[0x80, 10, 0, 0, 0, 1]);
    assert_eq!(Waveform::from_bytes(Uc8176, &table).unwrap().dc_balance(Row::First), 10);
}
