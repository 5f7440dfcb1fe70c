//! Everything that changes the context.

use super::{Context, Mode, Surroundings};
use crate::app::command::{Clock, Lane};
use crate::app::document::{Document, Panel};
use crate::app::effect::{Change, Effect, Effects, Origin, PaneRequest, problem};
use crate::app::scene::{Place, Scene};
use crate::app::screen::Screen;
use crate::editor::{DocumentId, Editor};
use crate::graph::layout::Layout;
use crate::lessons::StepId;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    /// Goes into the lab, or leaves it.
    VisitLab(bool),
    OpenLesson(StepId),
    Back,
    Next,
    /// As a clicker goes: through a slide's steps before the next slide.
    StepForward,
    StepBack,
    Check,
    Hint,
    Reveal,
    /// Leaves a lesson, a slide or an exercise.
    Leave,
    /// Goes back to a document that was replaced.
    ReturnTo(DocumentId),
    Arrange(Layout),
}

impl Context {
    pub fn update(&mut self, action: Action, around: Surroundings) -> Effects {
        match action {
            Action::VisitLab(true) => self.enter_lab(),
            Action::VisitLab(false) => self.leave_lab(),
            Action::OpenLesson(step) => self.open_lesson(step, around.storage),
            Action::Back | Action::StepBack if self.lesson().is_some() => {
                self.go_back_in_lesson(around.storage)
            }
            Action::Next | Action::StepForward if self.lesson().is_some() => {
                self.go_on_in_lesson(around.storage)
            }
            Action::Back => self.turn_slide(-1),
            Action::StepBack => self.step_back_in_slides(),
            Action::Next if !self.holds_back() => self.turn_slide(1),
            Action::Next | Action::StepForward => self.step_on_in_slides(),
            Action::Check => self.check(),
            Action::Hint => {
                self.give_hint();
                Vec::new()
            }
            Action::Reveal => self.reveal(around.screen),
            Action::ReturnTo(id) => self.edit(|study| study.return_to(id)),
            Action::Leave => self.show_own(),
            Action::Arrange(layout) if self.rights(around.screen).may_edit => vec![Effect::Arrange(layout)],
            Action::Arrange(_) => Vec::new(),
        }
    }

    pub fn apply(&mut self, change: Change, around: Surroundings) -> Effects {
        match change {
            Change::Study(action) => self.change_study(action, around.screen),
            Change::SelectFirst(walk) => {
                self.study_mut().select(walk);
                Vec::new()
            }
            Change::Uncover => {
                self.edit(|study| study.change_view(|view, instance| view.open(Panel::Matrix, instance)))
            }
            Change::OpenDrawing(drawing, origin) => self.open(self.own.document_for(drawing), origin),
            Change::OpenDocument(document, origin) => self.open_whole(*document, origin, around.screen),
            Change::OpenExercise(document) => self.open_exercise(&document),
            Change::OpenInLab(drawing, origin) => self.open_in_lab(drawing, origin),
            Change::Retype(_) if !self.rights(around.screen).may_edit => Vec::new(),
            Change::Rebuild(drawing) | Change::Retype(drawing) => {
                self.edit(|study| study.edit(|editor| editor.replace_and_fit(drawing)))
            }
            Change::Arrange(graph, positions) => {
                self.edit(|study| study.edit(|editor| editor.arrange(graph, positions)))
            }
            Change::OpenLesson { name, step } => match StepId::named(&name, step) {
                Some(step) => self.open_lesson(step, around.storage),
                None => vec![problem("This link names a lesson that is not here. Choose one under Lessons.")],
            },
            Change::ShowSlide(at) => self.show_slide(around.deck, at),
            Change::EnterLab => self.enter_lab(),
            Change::ShowOwn => self.show_own(),
            Change::Travel(scene) => self.travel(scene, around),
        }
    }

    /// Shows a document as the user's own.
    pub(super) fn open(&mut self, document: Document, origin: Origin) -> Effects {
        let mut effects = self.show_own();
        let replaced = (!self.own.drawing().positions.is_empty()).then(|| self.own.id());
        self.own.open(document);
        self.mode = Mode::Free;
        self.follow_tab();
        effects.extend([
            Effect::Cancel(Lane::Chores),
            Effect::CloseDialog,
            PaneRequest::Hold(false).into(),
            Effect::Opened { origin, replaced },
        ]);
        effects
    }

    /// The same for one that comes with its view.
    pub(super) fn open_whole(&mut self, document: Document, origin: Origin, screen: &Screen) -> Effects {
        let mut effects = self.open(document, origin);
        // In an embed, Undo must not lead to the reader's own drawings.
        if screen.is_embedded() {
            self.own.forget_history();
        }
        effects.push(self.fresh_panes());
        effects
    }

    fn travel(&mut self, scene: Scene, around: Surroundings) -> Effects {
        if self.scene(around.screen) == (Scene { has_dialog: false, ..scene.clone() }) {
            return Vec::new();
        }
        let mut effects = self.show_own();
        if self.own.is_in_lab() && !scene.in_lab {
            effects.extend(self.leave_lab());
        }
        effects.extend(self.edit(|study| study.return_to(scene.id)));
        if scene.in_lab {
            effects.extend(self.enter_lab());
        }
        effects.push(Effect::WithdrawOffers);
        effects.extend(match scene.place {
            Place::Own => Vec::new(),
            Place::Lesson(step) => self.open_lesson(step, around.storage),
            Place::Slide(at) => self.show_slide(around.deck, at),
            Place::Exercise(fragment) => {
                Document::of_fragment(&fragment).map_or(Vec::new(), |document| self.open_exercise(&document))
            }
        });
        effects
    }

    pub fn tick(&mut self, clock: &Clock) -> Effects {
        self.study_mut().tick(clock).map(Effect::from).into_iter().collect()
    }

    /// A slide keeps its own framing. Anything else is shown whole, on the wall and after it.
    pub fn on_presenting(&mut self) {
        if self.slide().is_none() {
            self.study_mut().edit(Editor::fit);
        }
    }

    /// Brings the mode up to date with the slides and the screen, and stores the user's answer or sketch.
    pub fn follow(&mut self, around: Surroundings) -> Effects {
        let mut effects = self.follow_deck(around.deck);
        if !self.rights(around.screen).may_edit {
            self.study_mut().edit(Editor::stop_editing);
        }
        if !self.study().editor().is_dragging() {
            effects.extend(self.keep_answer_to_lesson());
            effects.extend(self.keep_sketch(around));
        }
        effects
    }
}
