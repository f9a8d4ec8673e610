use image::{ExtendedColorType, ImageEncoder, codecs::png::PngEncoder};
use moxcms::ColorProfile;

use crate::*;

const ALL: [i32; 4] = [0, 0, 64, 64];

#[test]
fn gamma_mixes_the_two_nearest_inks_in_linear_light() {
    let linear = options(|it| it.gamma = 2.2);
    let grey = |palette| convert(&raster(64, 64, |_, _| [128; 3]), palette, &linear).frame;
    assert!((21..=22).contains(&percent(&grey(Palette::BlackWhite), Ink::White, ALL)));
    assert!((39..=42).contains(&percent(&grey(Palette::Grey4), Ink::LightGrey, ALL)));

    let (picture, layout) = (raster(1, 1, |_, _| [9; 3]), Layout::new(8, 8, Palette::BlackWhite));
    assert!(Original::from(picture).convert(layout, &options(|it| it.gamma = f32::NAN)).is_err());
}

#[test]
fn a_colour_profile_is_obeyed_unless_it_is_damaged() {
    let frame = |icc: Option<Vec<u8>>, colour: &[u8]| {
        let mut file = Vec::new();
        let mut encoder = PngEncoder::new(&mut file);
        icc.into_iter().for_each(|icc| encoder.set_icc_profile(icc).unwrap());
        let kind = if colour.len() == 1 { ExtendedColorType::L8 } else { ExtendedColorType::Rgb8 };
        encoder.write_image(&colour.repeat(64 * 64), 64, 64, kind).unwrap();
        let layout = Layout::new(64, 64, Palette::BlackWhiteRed);
        Original::read(&file[..]).unwrap().convert(layout, &Options::default()).unwrap().frame
    };
    // Display P3 holds sRGB's full red as this.
    let red = |icc| percent(&frame(icc, &[234, 51, 35]), Ink::Red, ALL);
    assert_eq!(red(ColorProfile::new_display_p3().encode().ok()), 100);
    assert!(red(None) < 80);
    assert_eq!(
        [red(ColorProfile::new_srgb().encode().ok()), red(Some(vec![7; 200]))],
        [red(None); 2]
    );

    let linear_grey = frame(ColorProfile::new_gray_with_gamma(1.0).encode().ok(), &[55]);
    assert!((49..=51).contains(&percent(&linear_grey, Ink::White, ALL)));
}
