//! Where the user is, as the address and the browser's history know it.

use crate::editor::DocumentId;
use crate::lessons::StepId;
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::VariantArray))]
pub enum Dialog {
    Examples,
    Lessons,
    Open,
    Export,
    Share,
    Print,
    Help,
    Panes,
    Slides,
    HandIn,
    /// Work that someone has handed in.
    Received,
}

/// Whose document is on the screen.
#[derive(Clone, Debug, PartialEq)]
pub enum Place {
    Own,
    Lesson(StepId),
    /// Counted from 0.
    Slide(usize),
    /// By the fragment of its link.
    Exercise(Rc<str>),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    /// The user's own document, which waits while the place is another.
    pub id: DocumentId,
    pub in_lab: bool,
    pub place: Place,
    pub has_dialog: bool,
}
