use crate::{Layout, Mode, Picture, Rectangle, frame::Row};

/// The previous picture of an [`Update`] that has none.
#[derive(Clone, Copy, Debug)]
pub enum NoPicture {}

impl Picture for NoPicture {
    fn layout_on(&self, _: u16, _: u16) -> Layout {
        match *self {}
    }

    fn row(&mut self, _: usize, _: u16) -> Option<Row<'_>> {
        match *self {}
    }
}

#[derive(Clone, Copy, Debug)]
pub(crate) enum Extent {
    Whole,
    Drawing(Rectangle),
    /// What differs from the previous picture.
    Changes,
}

/// A picture, and how to get it onto the glass.
///
/// A partial update becomes a full refresh of the whole picture when it has to: when the driver
/// cannot know what the glass shows, after greys or a failed update, at the partial limit, and for a
/// picture that can be read only once.
#[derive(Clone, Copy, Debug)]
pub struct Update<P, Q = NoPicture> {
    pub(crate) picture: P,
    pub(crate) previous: Option<Q>,
    pub(crate) mode: Mode,
    pub(crate) extent: Extent,
}

impl<P: Picture> Update<P> {
    /// The whole picture in a mode.
    pub fn new(picture: P, mode: Mode) -> Self {
        Self { picture, previous: None, mode, extent: Extent::Whole }
    }

    /// A partial refresh of a rectangle, in the picture's rotated coordinates.
    ///
    /// The rectangle is clipped, and widened to whole bytes of the native glass with pixels from
    /// the picture. An empty one does nothing.
    pub fn window(picture: P, rectangle: Rectangle) -> Self {
        Self { extent: Extent::Drawing(rectangle), ..Self::new(picture, Mode::Partial) }
    }

    /// Tells a partial update what the glass shows now, so that it stays partial after the MCU has
    /// restarted or the controller has lost its RAM.
    pub fn with_previous<Q: Picture>(self, previous: Q) -> Update<P, Q> {
        self.with_previous_if_known(Some(previous))
    }

    /// The same for code that only sometimes knows what the glass shows.
    pub fn with_previous_if_known<Q: Picture>(self, previous: Option<Q>) -> Update<P, Q> {
        Update { picture: self.picture, previous, mode: self.mode, extent: self.extent }
    }
}

impl<P: Picture, Q: Picture> Update<P, Q> {
    /// A partial refresh of what differs between the picture that the glass shows and a new one.
    /// It does nothing if they are the same, also on a panel that has no partial refresh. Unless both
    /// are frames, it takes the whole glass.
    pub fn changes(previous: Q, picture: P) -> Self {
        Self { picture, previous: Some(previous), mode: Mode::Partial, extent: Extent::Changes }
    }

    /// The same update in another mode. One that is not partial refreshes the whole glass, unless
    /// there is nothing to refresh.
    ///
    /// [`Mode::BwPartial`] needs the previous picture, and neither picture may have colour in the
    /// window. Otherwise it becomes a full refresh.
    pub fn in_mode(self, mode: Mode) -> Self {
        Self { mode, ..self }
    }
}
