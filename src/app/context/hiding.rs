//! Exercises that come as links, and revealing what is hidden.

use super::{Context, Mode, Scratch};
use crate::app::document::Document;
use crate::app::effect::{Effect, Effects, Offer, Origin, offering};
use crate::app::screen::Screen;

impl Context {
    pub(super) fn open_exercise(&mut self, document: &Document) -> Effects {
        let mut effects = self
            .begin(Mode::Exercise(Box::new(Scratch::hiding(document)), document.exercise_fragment().into()));
        effects.push(self.fresh_panes());
        if !self.is_untouched() {
            effects.push(offering("Opened an exercise.", Offer::OwnDrawing));
        }
        effects
    }

    /// Whether the user has nothing of their own to go back to.
    fn is_untouched(&self) -> bool {
        self.began_with_example && !self.own.editor().can_undo()
    }

    /// A revealed exercise is a link like any other, so it becomes the user's document.
    pub(super) fn reveal(&mut self, screen: &Screen) -> Effects {
        match &mut self.mode {
            Mode::Exercise(scratch, _) => {
                scratch.sketch = None;
                let document = scratch.study.document();
                let mut effects = self.open_whole(document, Origin::Example, screen);
                effects.push(Effect::WithdrawOffers);
                return effects;
            }
            Mode::Slide(scratch, _) if scratch.is_hidden => drop(self.play_step()),
            Mode::Lesson(scratch, _) => scratch.is_hidden = false,
            Mode::Free | Mode::Lab(_) | Mode::Slide(..) => {}
        }
        Vec::new()
    }
}
