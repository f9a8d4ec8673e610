mod colour;
mod diffusion;
mod quantise;

use colour::Colours;
use diffusion::{Atkinson, Channel, FloydSteinberg, Kernel, NoDiffusion};
use quantise::{Accented, BlackWhite, Greys, NEARLY, Quantiser, Sample};

use crate::{Error, Frame, Layout, Palette, Point, error::require_len};

/// How tones between the inks are made.
///
/// A pixel that is an ink, or within a few levels of white, black or the accent, keeps it, and a neutral pixel never gets the accent ink.
/// Pictures go through a row at a time, from the top, with a scratch buffer that starts as zeros:
///
/// ```
/// use inkwire_frame::{Dither, Frame, Layout, Palette, Point};
///
/// const METHOD: Dither = Dither::FloydSteinberg;
/// let mut frame = Frame::new([0; 8], Layout::new(8, 8, Palette::BlackWhite))?;
/// let mut scratch = [0; METHOD.scratch_len(Palette::BlackWhite, 8)];
/// for y in 0..8 {
///     frame.dither_grey_row(Point::new(0, y), &[128; 8], METHOD, &mut scratch)?;
/// }
/// assert_eq!(frame.as_bytes().iter().map(|byte| byte.count_ones()).sum::<u32>(), 32);
/// # Ok::<(), inkwire_frame::Error>(())
/// ```
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash)]
#[cfg_attr(feature = "defmt", derive(defmt::Format))]
#[non_exhaustive]
pub enum Dither {
    /// Keeps every tone: best for photographs.
    FloydSteinberg,
    /// Drops a quarter of each error: more contrast, cleaner highlights and shadows.
    Atkinson,
    /// An 8×8 pattern that does not depend on neighbours: best for partial refreshes.
    Ordered,
    /// The nearest ink.
    None,
}

impl Dither {
    /// The length of the scratch buffer for rows of `width` pixels.
    pub const fn scratch_len(self, palette: Palette, width: u16) -> usize {
        let channels = match palette.accent() {
            Some(_) => 2,
            None if palette.is_colour() => 3,
            None => 1,
        };
        let rows = match self {
            Self::FloydSteinberg => FloydSteinberg::ROWS,
            Self::Atkinson => Atkinson::ROWS,
            Self::Ordered | Self::None => NoDiffusion::ROWS,
        };
        channels * rows * (width as usize + 1)
    }
}

impl<B: AsMut<[u8]>> Frame<B> {
    /// Paints a row of up to 65,535 8-bit greys, starting at `at`.
    pub fn dither_grey_row(
        &mut self,
        at: Point,
        pixels: &[u8],
        method: Dither,
        scratch: &mut [i16],
    ) -> Result<(), Error> {
        Line { frame: self.view_mut(), at, pixels, scratch }.dither(method)
    }

    /// Paints a row of up to 65,535 red, green and blue pixels, starting at `at`.
    pub fn dither_rgb_row(
        &mut self,
        at: Point,
        pixels: &[[u8; 3]],
        method: Dither,
        scratch: &mut [i16],
    ) -> Result<(), Error> {
        Line { frame: self.view_mut(), at, pixels, scratch }.dither(method)
    }
}

struct Line<'a, S> {
    frame: Frame<&'a mut [u8]>,
    at: Point,
    pixels: &'a [S],
    scratch: &'a mut [i16],
}

impl<S: Sample> Line<'_, S> {
    fn dither(self, method: Dither) -> Result<(), Error> {
        let Layout { palette, .. } = self.frame.layout;
        let width = u16::try_from(self.pixels.len()).map_err(|_| Error::Size)?;
        require_len(self.scratch.len(), method.scratch_len(palette, width))?;
        match (palette, palette.accent()) {
            (_, Some(accent)) => self.with(method, Accented(accent)),
            (Palette::Grey4, _) => self.with(method, Greys),
            _ if palette.is_colour() => self.with(method, Colours::new(palette)),
            _ => self.with(method, BlackWhite),
        }
    }

    fn with(self, method: Dither, inks: impl Quantiser) -> Result<(), Error> {
        let y = self.at.y as usize;
        match method {
            Dither::FloydSteinberg => self.diffuse::<FloydSteinberg>(inks),
            Dither::Atkinson => self.diffuse::<Atkinson>(inks),
            Dither::None => self.diffuse::<NoDiffusion>(inks),
            Dither::Ordered => {
                let Self { frame, at, pixels, .. } = self;
                let threshold = |x: usize| bayer(x.wrapping_add(at.x as usize), y);
                paint(frame, at, pixels, |x, pixel| inks.by_threshold(pixel, threshold(x)))
            }
        }
    }

    #[inline(never)]
    fn diffuse<K: Kernel>(self, inks: impl Quantiser) -> Result<(), Error> {
        let Self { frame, at, pixels, mut scratch } = self;
        let mut channels = [(); 3].map(|()| Channel::<K>::take(&mut scratch, pixels.len()));
        paint(frame, at, pixels, |x, pixel| inks.by_diffusion(pixel, x, &mut channels))
    }
}

/// Paints the ink chosen for each pixel, in runs that fit on a small stack.
#[inline(always)]
fn paint<S: Copy>(
    mut frame: Frame<&mut [u8]>,
    at: Point,
    pixels: &[S],
    mut choose: impl FnMut(usize, S) -> u8,
) -> Result<(), Error> {
    const RUN: usize = 128;
    let mut inks = [0; RUN];
    for (index, run) in pixels.chunks(RUN).enumerate() {
        let start = index * RUN;
        for (offset, (ink, &pixel)) in inks.iter_mut().zip(run).enumerate() {
            *ink = choose(start + offset, pixel);
        }
        let at = Point::new(at.x.saturating_add(start as i32), at.y);
        frame.draw_numbers(at, inks.get(..run.len()).unwrap_or_default());
    }
    Ok(())
}

/// The 8×8 Bayer matrix, scaled to thresholds that leave pure levels alone.
#[inline]
fn bayer(x: usize, y: usize) -> i32 {
    let rank = (0..3).fold(0, |rank, bit| rank << 2 | ((x ^ y) >> bit & 1) << 1 | y >> bit & 1);
    (rank as i32 * 4 + 2).clamp(NEARLY + 1, 255 - NEARLY)
}
