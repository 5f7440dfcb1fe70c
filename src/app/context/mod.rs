//! The user's document, and the one mode that the page is in.

mod action;
mod editing;
mod exercises;
mod hiding;
mod lab_visit;
mod lesson;
mod memory;
mod rights;
mod scratch;
mod slide;

pub use action::Action;
pub use exercises::{Hints, Verdict, exercise_of, judge, key_of_answer};
pub use lesson::{attempt_at, solved_in};
pub use memory::ScratchMemory;
pub use rights::Rights;
pub use scratch::Scratch;

use super::browser::storage::StorageCache;
use super::document::Document;
use super::scene::{Place, Scene};
use super::screen::Screen;
use super::study::Study;
use crate::editor::DocumentId;
use crate::formats::slides::Deck;
use crate::lessons::{Exercise, Panes, StepId};
use lab_visit::Visit;
use lesson::LessonRun;
use slide::SlideRun;
use std::rc::Rc;

enum Mode {
    Free,
    Lab(Visit),
    Lesson(Box<Scratch>, LessonRun),
    Slide(Box<Scratch>, SlideRun),
    /// A link whose results are hidden, with its fragment.
    Exercise(Box<Scratch>, Rc<str>),
}

pub struct Context {
    /// It waits untouched during a lesson, a slide or an exercise.
    own: Study,
    mode: Mode,
    /// How often another study has taken the screen.
    turns: u64,
    last_slide: usize,
    /// Whether the page began on its example, for want of anything saved.
    began_with_example: bool,
}

/// What the context may read of the rest of the page.
#[derive(Clone, Copy)]
pub struct Surroundings<'a> {
    pub screen: &'a Screen,
    pub storage: &'a StorageCache,
    pub deck: &'a Rc<Deck>,
    pub now: f64,
}

impl Context {
    pub fn new(document: Document, began_with_example: bool) -> Self {
        let mut context =
            Self { own: Study::of(document), mode: Mode::Free, turns: 0, last_slide: 0, began_with_example };
        context.follow_tab();
        context
    }

    pub fn own(&self) -> &Study {
        &self.own
    }

    fn scratch(&self) -> Option<&Scratch> {
        match &self.mode {
            Mode::Free | Mode::Lab(_) => None,
            Mode::Lesson(scratch, _) | Mode::Slide(scratch, _) | Mode::Exercise(scratch, _) => Some(scratch),
        }
    }

    /// The study that is on the screen.
    pub fn study(&self) -> &Study {
        self.scratch().map_or(&self.own, |scratch| &scratch.study)
    }

    fn study_mut(&mut self) -> &mut Study {
        self.mode.scratch_mut().map_or(&mut self.own, |scratch| &mut scratch.study)
    }

    /// Tells the document on the screen from any other that has been there.
    pub fn identity(&self) -> (u64, DocumentId) {
        (self.turns, self.study().id())
    }

    pub fn place(&self) -> Place {
        match &self.mode {
            Mode::Free | Mode::Lab(_) => Place::Own,
            Mode::Lesson(_, run) => Place::Lesson(run.step),
            Mode::Slide(_, run) => Place::Slide(run.at),
            Mode::Exercise(_, fragment) => Place::Exercise(fragment.clone()),
        }
    }

    pub fn scene(&self, screen: &Screen) -> Scene {
        Scene {
            id: self.own.id(),
            in_lab: self.own.is_in_lab(),
            place: self.place(),
            has_dialog: screen.dialog().is_some(),
        }
    }

    pub fn lesson(&self) -> Option<StepId> {
        if let Mode::Lesson(_, run) = &self.mode { Some(run.step) } else { None }
    }

    pub fn slide(&self) -> Option<usize> {
        if let Mode::Slide(_, run) = &self.mode { Some(run.at) } else { None }
    }

    /// Whether a lesson or a slide has its words above the stage.
    pub fn is_teaching(&self) -> bool {
        matches!(self.mode, Mode::Lesson(..) | Mode::Slide(..))
    }

    pub fn last_slide(&self) -> usize {
        self.last_slide
    }

    /// What a lesson's step or a slide asks for.
    pub fn exercise(&self) -> Option<&Exercise> {
        Some(&self.scratch()?.task.as_ref()?.exercise)
    }

    /// Whether the page is still on the example that a newcomer meets.
    pub fn is_on_first_example(&self) -> bool {
        self.began_with_example && matches!(self.mode, Mode::Free) && self.own.id() == DocumentId::default()
    }

    /// A step that only explains selects what it speaks of, and nothing else.
    pub fn selects_first_result(&self) -> bool {
        self.lesson().is_none() || self.exercise().is_some() || self.study().is_in_lab()
    }

    /// A lesson's step has only the panes that it needs, and so has a slide's exercise on a small screen.
    pub fn panes(&self, screen: &Screen) -> Option<Panes> {
        match self.lesson() {
            Some(step) => Some(step.content().panes()),
            None if screen.shape().docks_results() && !screen.is_exploring() => {
                self.exercise().map(Panes::for_exercise)
            }
            None => None,
        }
    }
}

impl Mode {
    fn scratch_mut(&mut self) -> Option<&mut Scratch> {
        match self {
            Self::Free | Self::Lab(_) => None,
            Self::Lesson(scratch, _) | Self::Slide(scratch, _) | Self::Exercise(scratch, _) => Some(scratch),
        }
    }
}
