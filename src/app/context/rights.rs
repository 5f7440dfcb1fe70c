//! What the mode allows. Every control and every output asks this, and not the mode.

use super::{Context, Mode};
use crate::app::screen::Screen;
use crate::lessons::Exercise;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rights {
    /// Whether the canvas, the keys and the text pane may change the drawing.
    pub may_edit: bool,
    /// The same for Undo and Redo. They also work in a view that is only looked at, since Undo may lead into one.
    pub may_undo: bool,
    /// Whether the document on the screen is the user's, and is saved as it changes.
    pub is_saved: bool,
    pub shows_results: bool,
}

impl Context {
    pub fn rights(&self, screen: &Screen) -> Rights {
        // Where a stray click or tap must add nothing, drawing has to be asked for.
        let is_guarded = match &self.mode {
            Mode::Free | Mode::Lab(_) | Mode::Exercise(..) => screen.is_presenting(),
            Mode::Lesson(..) => true,
            Mode::Slide(scratch, _) => {
                screen.is_presenting() || screen.is_handheld() || scratch.task.is_some()
            }
        };
        let is_asked_for = screen.is_exploring() || self.exercise().is_some_and(Exercise::asks_for_drawing);
        let may_undo = is_asked_for || !is_guarded;
        Rights {
            may_edit: may_undo && !self.is_only_looked_at(),
            may_undo,
            is_saved: self.scratch().is_none() && !screen.is_embedded(),
            shows_results: self.scratch().is_none_or(|scratch| !scratch.is_hidden),
        }
    }

    /// Whether the view itself has no place for drawing, whoever asks.
    pub fn is_only_looked_at(&self) -> bool {
        self.study().exhibit().is_some_and(|exhibit| exhibit.setup.view.is_wide())
    }
}
