//! Into the lab and out again. An undirected drawing waits on its own document meanwhile.

use super::App;
use crate::app::effect::{Effect, Origin};
use crate::app::lab;
use crate::app::study::{self, LabView, Panel, Setup, setup};
use crate::app::workspace::Pane;
use crate::editor;
use crate::formats::link::DrawingLink;
use crate::graph::{Drawing, named};
use std::rc::Rc;

#[derive(Default)]
pub struct Visit {
    /// The document that the lab's digraph stands in for, and how it was being viewed.
    waiting: Option<(u32, DrawingLink)>,
    /// The lab's last construction. Until it is edited, it can be replaced without a word.
    made: Option<Rc<Drawing>>,
}

impl App {
    pub(super) fn is_in_lab(&self) -> bool {
        self.study.panel() == Panel::Lab
    }

    pub(super) fn has_drawing_waiting(&self) -> bool {
        self.visit.waiting.is_some() && self.teaching.station().is_none()
    }

    fn shows_construction(&self) -> bool {
        self.visit.made.as_ref().is_some_and(|made| Rc::ptr_eq(made, self.study.editor().drawing()))
    }

    pub(super) fn open_in_lab(&mut self, drawing: Drawing, origin: &Origin) {
        let drawing = if self.lab.numbers_from_zero() { self.lab.renumbered(drawing) } else { drawing };
        if self.teaching.station().is_some() {
            self.study.open(drawing);
        } else {
            self.open_construction(drawing, origin);
        }
        self.study
            .update(study::Action::Lab(setup::Action::LightShortCycles(matches!(origin, Origin::Found))));
    }

    pub(super) fn rebuild(&mut self, drawing: Drawing) {
        self.study.edit(|editor| editor.replace_and_fit(drawing));
        self.study.update(study::Action::Lab(setup::Action::LightShortCycles(false)));
    }

    fn open_construction(&mut self, drawing: Drawing, origin: &Origin) {
        let is_spare = self.shows_construction();
        let waiting = self.visit.waiting.take();
        self.open(drawing, origin);
        self.visit = Visit { waiting, made: Some(self.study.editor().drawing().clone()) };
        if is_spare {
            self.carry_out(vec![Effect::WithdrawOffers]);
        }
    }

    pub(super) fn enter_lab(&mut self) {
        self.carry_out(vec![Effect::LeaveLesson]);
        let source = &self.study.instance().source;
        if !self.is_in_lab() && (!source.directed || source.edges.is_empty()) {
            self.visit.waiting = Some((self.study.editor().snapshot().id, self.study.view()));
            self.open_in_lab(named::tight_circulant(13, 4), &Origin::Example);
            self.study.update(study::Action::Lab(setup::Action::Show(LabView::Forms)));
            self.carry_out(vec![Effect::WithdrawOffers]);
        }
        self.handle(study::Action::HideResults(false).into());
        self.study.update(study::Action::Lengths(0, None));
        self.study.update(study::Action::OpenPanel(Panel::Lab));
        self.study.edit(editor::Editor::fit);
        self.workspace.start_afresh(Some(Pane::Algebra));
    }

    pub(super) fn leave_lab(&mut self) {
        self.study.update(study::Action::OpenPanel(Panel::Matrix));
        if self.has_drawing_waiting()
            && let Some((id, view)) = self.visit.waiting.take()
        {
            self.study.edit(|editor| editor.return_to(id));
            self.study.adopt_view(view);
            self.carry_out(vec![Effect::WithdrawOffers]);
        }
        self.workspace.start_afresh(None);
    }

    pub(super) fn change_lab(&mut self, action: lab::Action) {
        if action == lab::Action::StartChallenge {
            let limit =
                self.study.exhibit().and_then(|exhibit| exhibit.setup.limit).or(Some(Setup::USUAL_LIMIT));
            self.study.update(study::Action::Lab(setup::Action::ChooseLimit(limit)));
            self.study.update(study::Action::Edit(editor::Action::SetTool(editor::Tool::Draw)));
        }
        let renumbers = matches!(action, lab::Action::NumberFromZero(_));
        let effects = self.lab.update(action, &self.fields, self.study.editor().drawing());
        if renumbers {
            let drawing = self.lab.renumbered((**self.study.editor().drawing()).clone());
            self.study.edit(|editor| editor.replace_and_fit(drawing));
        }
        self.carry_out(effects);
    }

    /// Whoever goes on from the lab with its digraph does not want the earlier drawing back.
    pub(super) fn follow_visit(&mut self) {
        if !self.is_in_lab() && self.teaching.station().is_none() {
            self.visit.waiting = None;
        }
    }
}
