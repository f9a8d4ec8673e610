//! Draws what lies on the patches: text, rules, and lines between patches of one ink.

use std::iter;

use inkwire_frame::{Ink, Palette};

use super::{
    colour::{Rgb, against, contrast, difference, magnitude, mark_ink},
    grounds::Ground,
    patches,
    survey::Survey,
};

/// JPEG's ripples stay within a block of eight pixels.
const RIPPLE_REACH: usize = 7;
/// A straight run this long is a rule, however faint beside its neighbours.
const RULE_LEN: usize = 12;

/// The ink of every pixel.
pub fn draw(survey: &Survey<'_>, grounds: &[Ground], palette: Palette) -> Vec<Ink> {
    let (grid, patch_inks) = (survey.grid, patches::inks(survey, grounds, palette));
    let strengths: Vec<_> =
        survey.pixels.iter().zip(grounds).map(|(&pixel, on)| contrast(pixel, on.colour)).collect();
    let edges: Vec<_> =
        strengths.iter().zip(&survey.steps).map(|(&mark, &step)| mark.max(step)).collect();
    let near_edges = grid.greatest(&edges, RIPPLE_REACH);
    let is_rule = |at: usize, least: u8| {
        let along = |way| iter::successors(Some(at), move |&at| Some(grid.beside(at)[way]));
        (0..4).any(|way| along(way).take(RULE_LEN).all(|at| strengths[at] >= least))
    };
    let is_marked = |at: usize| {
        let (own, ripple) = (strengths[at], ripple(near_edges[at], survey.is_noisy));
        own >= survey.visible()
            && (own >= ripple || is_rule(at, survey.visible().max(ripple / 3)))
            && is_stroke(survey, at, grounds[at].colour)
    };

    let ink = |(at, ground): (usize, &Ground)| {
        let under = patch_inks[ground.patch];
        let needs_line = |other: Ground| {
            other.patch < ground.patch
                && patch_inks[other.patch] == under
                && contrast(other.colour, ground.colour) >= survey.distinct()
        };
        if is_marked(at) {
            mark_ink(paint(survey, grounds, at), (ground.colour, under), palette)
        } else if grid.beside(at).into_iter().any(|next| needs_line(grounds[next])) {
            against(under)
        } else {
            under
        }
    };
    grounds.iter().enumerate().map(ink).collect()
}

/// The most contrast that the ripples of JPEG, or else of scaling, have beside an edge.
fn ripple(edge: u8, is_noisy: bool) -> u8 {
    if is_noisy { (edge / 4).max((edge / 3).min(28)) } else { edge / 10 }
}

/// Whether a pixel is more mark than ground, by the measure of the strongest pixel near it. The
/// crest of a fainter stroke counts too, and a dip between two strokes does not, so that small
/// letters neither break nor fill.
fn is_stroke(survey: &Survey<'_>, at: usize, ground: Rgb) -> bool {
    let strength = |at: usize| u32::from(contrast(survey.pixels[at], ground));
    let (own, peak) = (strength(at), survey.grid.around(at, 2).map(strength).max().unwrap_or(0));
    let sides = survey.grid.sides(at).map(|pair| pair.map(strength));
    let is_crest = sides.iter().any(|&[a, b]| own >= a && own > b && own >= 2 * a.min(b));
    let is_dip = sides.iter().any(|&[a, b]| 4 * own < 3 * a.min(b));
    let least_percent = match (is_crest, is_dip) {
        (true, _) => 30,
        (false, false) => 50,
        (false, true) => 65,
    };
    100 * own >= least_percent * peak
}

/// The colour of the stroke at a pixel. JPEG moves a stroke's hue into the ground beside it, so
/// this sums all that differs from the ground nearby, and gives it the strongest pixel's contrast.
fn paint(survey: &Survey<'_>, grounds: &[Ground], at: usize) -> Rgb {
    let (Ground { patch, colour: ground }, mut sums, mut peak) = (grounds[at], [0; 3], 0);
    for near in survey.grid.around(at, 2).filter(|&near| grounds[near].patch == patch) {
        let (pixel, strength) = (survey.pixels[near], contrast(survey.pixels[near], ground));
        let weight = if survey.is_noisy { 1 } else { i32::from(strength) };
        sums = [0, 1, 2].map(|part| sums[part] + weight * difference(pixel, ground)[part]);
        peak = peak.max(strength);
    }
    let scaled = sums.map(|sum| sum * i32::from(peak) / magnitude(sums).max(1));
    [0, 1, 2].map(|part| (i32::from(ground[part]) + scaled[part]).clamp(0, 255) as u8)
}
