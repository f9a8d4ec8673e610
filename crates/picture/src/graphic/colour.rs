//! How colours differ to a reader, and the inks that stand for them.

use inkwire_frame::{Ink, Palette};

pub type Rgb = [u8; 3];

/// Each coloured ink with its hue, and how far from that a hue may be, in degrees.
const HUES: [(Ink, i32, i32); 5] = [
    (Ink::Red, 0, 22),
    (Ink::Orange, 28, 14),
    (Ink::Yellow, 52, 18),
    (Ink::Green, 125, 55),
    (Ink::Blue, 222, 42),
];

fn weigh([red, green, blue]: [i32; 3]) -> i32 {
    (77 * red + 150 * green + 29 * blue) / 256
}

fn spread([red, green, blue]: [i32; 3]) -> i32 {
    red.max(green).max(blue) - red.min(green).min(blue)
}

pub fn lightness(colour: Rgb) -> i32 {
    weigh(colour.map(i32::from))
}

#[inline]
pub fn difference(a: Rgb, b: Rgb) -> [i32; 3] {
    let part = |index: usize| i32::from(a[index]) - i32::from(b[index]);
    [part(0), part(1), part(2)]
}

/// In levels of grey. Hue counts for less than lightness, as JPEG smears it.
#[inline]
pub fn magnitude(difference: [i32; 3]) -> i32 {
    weigh(difference).abs() + spread(difference) / 3
}

#[inline]
pub fn contrast(a: Rgb, b: Rgb) -> u8 {
    magnitude(difference(a, b)).min(255) as u8
}

/// Whether it is so light or so dark that dithering would only speckle it.
pub fn is_nearly_plain(colour: Rgb) -> bool {
    contrast(colour, [0; 3]).min(contrast(colour, [255; 3])) < 48
}

pub fn pure_ink(colour: Rgb, palette: Palette) -> Option<Ink> {
    palette.inks().iter().copied().find(|ink| ink.rgb() == colour)
}

/// The ink of a colour's hue, if the palette has one and the colour is at least this vivid.
pub fn coloured_ink(colour: Rgb, least_chroma: i32, palette: Palette) -> Option<Ink> {
    let parts @ [red, green, blue] = colour.map(i32::from);
    let chroma = Some(spread(parts)).filter(|&chroma| chroma >= least_chroma.max(1))?;
    let hue = match red.max(green).max(blue) {
        most if most == red => 60 * (green - blue) / chroma,
        most if most == green => 120 + 60 * (blue - red) / chroma,
        _ => 240 + 60 * (red - green) / chroma,
    };
    let near = HUES.into_iter().filter_map(|(ink, own, reach)| {
        let away = ((hue - own + 180).rem_euclid(360) - 180).abs();
        (away <= reach && palette.inks().contains(&ink)).then_some((away, ink))
    });
    near.min_by_key(|&(away, _)| away).map(|(_, ink)| ink)
}

/// The nearest of black, white and the palette's greys.
pub fn neutral_ink(colour: Rgb, palette: Palette) -> Ink {
    let neutral = palette.inks().iter().filter(|ink| spread(ink.rgb().map(i32::from)) == 0);
    let away = |ink: &Ink| (lightness(ink.rgb()) - lightness(colour)).abs();
    neutral.copied().min_by_key(away).unwrap_or(Ink::White)
}

/// Black or white, whichever shows on this ink.
pub fn against(ink: Ink) -> Ink {
    if matches!(ink, Ink::White | Ink::LightGrey | Ink::Yellow) { Ink::Black } else { Ink::White }
}

/// The ink for a mark on a ground of this colour and ink. It is never the ground's.
pub fn mark_ink(mark: Rgb, (ground, under): (Rgb, Ink), palette: Palette) -> Ink {
    // A thin stroke is paler than its paint, so its chroma is judged against its contrast.
    let least_chroma = (i32::from(contrast(mark, ground)) / 2).max(56);
    let has_own_hue = coloured_ink(ground, 1, palette) != coloured_ink(mark, 1, palette)
        || spread(mark.map(i32::from)) > spread(ground.map(i32::from)) + 20;
    match coloured_ink(mark, least_chroma, palette) {
        // On the glass, blue is nearly as dark as black.
        Some(Ink::Blue) if under == Ink::Black && mark != Ink::Blue.rgb() => Ink::White,
        Some(ink) if ink != under && has_own_hue => ink,
        _ if matches!(under, Ink::Red | Ink::Orange | Ink::Yellow | Ink::Green) => {
            if lightness(mark) < lightness(ground) { Ink::Black } else { Ink::White }
        }
        _ => against(under),
    }
}
