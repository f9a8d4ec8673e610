//! Gives each patch one ink, from the page inwards.

use std::collections::BTreeMap;

use inkwire_frame::{Ink, Palette};

use super::{
    colour::{self, Rgb, against, contrast, lightness},
    grid::encloses,
    grounds::Ground,
    survey::{Patch, Survey},
};

/// From this contrast, an empty patch is a mark and not a panel. A large one needs twice that.
const BOLD: u8 = 36;
/// A ground with less chroma is only tinted.
const VIVID: i32 = 96;

/// How many pixels of the marks on a patch are lighter than it, and how many darker.
#[derive(Clone, Copy, Default)]
struct Load {
    lighter: usize,
    darker: usize,
}

impl Load {
    fn add(&mut self, mark: Rgb, ground: Rgb, area: usize) {
        if contrast(mark, ground) >= BOLD {
            let is_lighter = lightness(mark) > lightness(ground);
            *(if is_lighter { &mut self.lighter } else { &mut self.darker }) += area;
        }
    }

    /// The ground that most of the marks want, if there are enough of them to be more than noise.
    fn wants(self) -> Option<Ink> {
        let ink = if self.lighter > self.darker { Ink::Black } else { Ink::White };
        (self.lighter + self.darker >= 8).then_some(ink)
    }
}

pub fn inks(survey: &Survey<'_>, grounds: &[Ground], palette: Palette) -> Vec<Ink> {
    let parents = parents(survey, grounds);
    let loads = loads(survey, grounds, &parents);
    let mut inks = vec![own_ink(&survey.patches[0], loads[0], palette)];
    for ((patch, parent), load) in survey.patches.iter().zip(parents).zip(loads).skip(1) {
        let (ground, under) = (survey.patches[parent].colour, inks[parent]);
        let (own, contrast) = (own_ink(patch, load, palette), contrast(patch.colour, ground));
        let page = (survey.patches[0].colour, inks[0]);
        // Filling a pale panel would hide the dark text on it.
        let holds_text = load.wants().is_some_and(|wanted| wanted != against(own))
            && (own == under || palette == Palette::Grey4);
        let is_panel = holds_text
            || contrast < if patch.area > survey.grid.len() / 6 { 2 * BOLD } else { BOLD };
        let is_vivid =
            colour::coloured_ink(patch.colour, VIVID, palette).is_some_and(|ink| ink != under);
        inks.push(match colour::pure_ink(patch.colour, palette) {
            Some(pure) => pure,
            None if contrast < survey.distinct() => under,
            // The hole in a letter.
            None if page.1 != under
                && colour::contrast(patch.colour, page.0) < survey.distinct() =>
            {
                page.1
            }
            None if is_panel || is_vivid && own != Ink::Blue => own,
            None => colour::mark_ink(patch.colour, (ground, under), palette),
        });
    }
    inks
}

/// The ink that a patch would have alone. A middle tone gives way to the marks on it.
fn own_ink(patch: &Patch, load: Load, palette: Palette) -> Ink {
    let yields = palette != Palette::Grey4 && (72..184).contains(&lightness(patch.colour));
    colour::coloured_ink(patch.colour, VIVID, palette)
        .or(load.wants().filter(|_| yields))
        .unwrap_or(colour::neutral_ink(patch.colour, palette))
}

/// What each patch goes by: one like it that it touches, or else the enclosing one that it touches
/// most, or else the page.
fn parents(survey: &Survey<'_>, grounds: &[Ground]) -> Vec<usize> {
    let mut borders = vec![BTreeMap::<usize, usize>::new(); survey.patches.len()];
    for (at, ground) in grounds.iter().enumerate() {
        for other in survey.grid.beside(at).map(|next| grounds[next].patch) {
            if other < ground.patch {
                *borders[ground.patch].entry(other).or_default() += 1;
            }
        }
    }
    let parent = |(patch, borders): (&Patch, BTreeMap<usize, usize>)| {
        let claims = borders.into_iter().filter_map(|(index, len)| {
            let other = &survey.patches[index];
            let is_like = contrast(other.colour, patch.colour) < survey.distinct();
            (is_like || encloses(other.bounds, patch.bounds)).then_some((is_like, len, index))
        });
        claims.max().map_or(0, |(.., index)| index)
    };
    survey.patches.iter().zip(borders).map(parent).collect()
}

fn loads(survey: &Survey<'_>, grounds: &[Ground], parents: &[usize]) -> Vec<Load> {
    let mut loads = vec![Load::default(); parents.len()];
    for at in survey.thin_marks(grounds, BOLD) {
        loads[grounds[at].patch].add(survey.pixels[at], grounds[at].colour, 1);
    }
    for (index, (patch, &parent)) in survey.patches.iter().zip(parents).enumerate().skip(1).rev() {
        let (ground, own) = (&survey.patches[parent], loads[index]);
        if contrast(patch.colour, ground.colour) < survey.distinct() {
            loads[parent].lighter += own.lighter;
            loads[parent].darker += own.darker;
        } else if encloses(ground.bounds, patch.bounds) {
            loads[parent].add(patch.colour, ground.colour, patch.area);
        }
    }
    loads
}
