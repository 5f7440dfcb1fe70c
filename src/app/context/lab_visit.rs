//! Into the lab and out again. What was on the screen waits meanwhile.

use super::{Context, Mode};
use crate::app::document::{Document, LabView, Panel, lab};
use crate::app::effect::{Effect, Effects, Origin, PaneRequest};
use crate::app::study;
use crate::editor::{DocumentId, Editor};
use crate::graph::{Drawing, named};
use std::rc::Rc;

/// The user's document as it was before the lab.
#[derive(Clone)]
pub struct Waiting {
    pub id: DocumentId,
    pub document: Document,
}

impl Waiting {
    /// The lab works on a digraph itself. For anything else, it shows one of its own.
    pub fn has_stand_in(&self) -> bool {
        needs_stand_in(&self.document.drawing)
    }
}

#[derive(Default)]
pub struct Visit {
    /// `None` if the document was opened in the lab, as from a link.
    pub waiting: Option<Waiting>,
    /// The lab's last construction. Until it is edited, it can be replaced without a word.
    construction: Option<Rc<Drawing>>,
}

fn needs_stand_in(drawing: &Drawing) -> bool {
    !drawing.graph.directed || drawing.graph.edges.is_empty()
}

impl Context {
    /// The mode is the lab exactly while that is the tab of the user's document.
    pub(super) fn follow_tab(&mut self) {
        match (&self.mode, self.own.is_in_lab()) {
            (Mode::Free, true) => self.mode = Mode::Lab(Visit::default()),
            (Mode::Lab(_), false) => self.mode = Mode::Free,
            _ => {}
        }
    }

    /// The same after a change to `document`, which waits if that change has led into the lab.
    pub(super) fn follow_tab_from(&mut self, id: DocumentId, document: Document) {
        if matches!(self.mode, Mode::Free) && self.own.is_in_lab() {
            self.mode = Mode::Lab(Visit { waiting: Some(Waiting { id, document }), construction: None });
        }
        self.follow_tab();
    }

    /// The document that waits behind the lab, which may itself wait behind a lesson.
    pub fn waiting(&self) -> Option<(DocumentId, &Document)> {
        let visit = match &self.mode {
            Mode::Lab(visit) => visit,
            _ => self.scratch()?.behind.as_ref()?,
        };
        visit.waiting.as_ref().map(|waiting| (waiting.id, &waiting.document))
    }

    /// Whether leaving the lab brings back another drawing than the one on the screen.
    pub fn has_stand_in(&self) -> bool {
        let Mode::Lab(Visit { waiting: Some(waiting), .. }) = &self.mode else { return false };
        waiting.has_stand_in() && waiting.id != self.own.id()
    }

    pub(super) fn enter_lab(&mut self) -> Effects {
        let mut effects = self.show_own();
        if !self.own.is_in_lab() {
            let waiting = Waiting { id: self.own.id(), document: self.own.document() };
            let mut construction = None;
            if waiting.has_stand_in() {
                self.own.open(self.own.document_for(named::tight_circulant(13, 4)));
                effects.extend([
                    Effect::WithdrawOffers,
                    Effect::Opened { origin: Origin::Example, replaced: None },
                ]);
                construction = Some(self.own.drawing().clone());
            }
            self.own.update(study::Action::Lengths(0, None));
            self.own.update(study::Action::OpenPanel(Panel::Lab));
            if waiting.has_stand_in() {
                self.own.update(study::Action::Lab(lab::Action::Show(LabView::Forms)));
            }
            self.mode = Mode::Lab(Visit { waiting: Some(waiting), construction });
        }
        self.own.edit(Editor::fit);
        effects.push(PaneRequest::Afresh { shows_algebra: true }.into());
        effects
    }

    pub(super) fn leave_lab(&mut self) -> Effects {
        let mut effects = vec![PaneRequest::Afresh { shows_algebra: false }.into()];
        let has_stand_in = self.has_stand_in();
        let waiting = if let Mode::Lab(visit) = &mut self.mode { visit.waiting.take() } else { None };
        match waiting {
            Some(Waiting { id, document }) if has_stand_in => {
                self.own.return_to(id);
                // A very long history forgets its first steps.
                if self.own.id() != id {
                    return self.open(document, Origin::Example);
                }
                effects.push(Effect::WithdrawOffers);
            }
            Some(Waiting { id, document }) if id == self.own.id() => {
                let mut view = document.view_on(self.own.drawing());
                view.set_state(self.own.view().state_of(Panel::Lab));
                self.own.set_view(view);
            }
            _ => drop(self.study_mut().update(study::Action::OpenPanel(Panel::Matrix))),
        }
        self.follow_tab();
        effects
    }

    pub(super) fn open_in_lab(&mut self, drawing: Drawing, origin: Origin) -> Effects {
        let document = self.study().document_for(drawing);
        let visit = match &mut self.mode {
            Mode::Lab(visit) => std::mem::take(visit),
            Mode::Free => return self.open(document, origin),
            Mode::Lesson(scratch, _) | Mode::Slide(scratch, _) | Mode::Exercise(scratch, _) => {
                scratch.study.open(document);
                return Vec::new();
            }
        };
        let is_spare = visit.construction.is_some_and(|made| Rc::ptr_eq(&made, self.own.drawing()));
        let mut effects = self.open(document, origin);
        self.mode =
            Mode::Lab(Visit { waiting: visit.waiting, construction: Some(self.own.drawing().clone()) });
        effects.extend(is_spare.then_some(Effect::WithdrawOffers));
        effects
    }
}
