//! The steps of the lessons, and the answers that are stored for them.

use super::{Context, Mode, Scratch};
use crate::app::browser::storage::{ANSWER, StorageCache};
use crate::app::document::{Document, Pick, View};
use crate::app::effect::{Effect, Effects, confirmation};
use crate::app::study::Study;
use crate::app::words::counted;
use crate::formats::answer::Attempt;
use crate::graph::{Drawing, Instance};
use crate::lessons::{self, StepId, walk_through};
use crate::search::Query;
use std::rc::Rc;

pub struct LessonRun {
    pub step: StepId,
    pub is_solved: bool,
    /// The answer as it was last stored, or as the step began.
    kept: (Pick, Rc<Drawing>),
}

fn key_of(step: StepId) -> String {
    format!("{ANSWER}{}:{}", lessons::all()[step.lesson].name, step.step + 1)
}

fn answer_in(study: &Study) -> (Pick, Rc<Drawing>) {
    (study.view().pick(), study.drawing().clone())
}

pub fn attempt_at(step: StepId, storage: &StorageCache) -> Option<Attempt> {
    step.content().exercise.as_ref().and(Attempt::read(storage.text(&key_of(step))?))
}

/// How many exercises of a lesson have been solved.
pub fn solved_in(lesson: usize, storage: &StorageCache) -> usize {
    let steps = (0..lessons::all()[lesson].steps.len()).map(|step| StepId { lesson, step });
    steps.filter_map(|step| attempt_at(step, storage)).filter(|attempt| attempt.is_solved).count()
}

impl LessonRun {
    pub fn keep(&mut self, study: &Study) -> Effect {
        self.kept = answer_in(study);
        let attempt = Attempt { is_solved: self.is_solved, ..study.attempt() };
        Effect::Keep { key: key_of(self.step), text: attempt.write().into() }
    }
}

impl Scratch {
    /// A lesson's step as it begins.
    pub fn of_step(step: StepId) -> Option<Self> {
        let content = step.content();
        let drawing = content.drawing()?;
        let instance = Instance::new(drawing.graph.clone());
        let mut view = View::of_words(&content.panel, &instance);
        if let Some(family) = content.family {
            view.set_query(Query::all(family), &instance);
        }
        if let Some(walk) = content.select.as_ref().and_then(|labels| walk_through(&instance, labels)) {
            view.select(walk, 0, &instance);
        }
        let document = Document { view, ..Document::plain(drawing) };
        Some(match content.exercise.clone() {
            Some(exercise) => Self::asking(document, exercise),
            None => Self::showing(document),
        })
    }
}

impl Context {
    pub fn is_solved(&self) -> bool {
        matches!(&self.mode, Mode::Lesson(_, run) if run.is_solved)
    }

    pub(super) fn open_lesson(&mut self, step: StepId, storage: &StorageCache) -> Effects {
        let Some(mut scratch) = Scratch::of_step(step) else { return Vec::new() };
        let attempt = attempt_at(step, storage);
        let is_solved = attempt.as_ref().is_some_and(|attempt| attempt.is_solved);
        if let Some(attempt) = attempt {
            scratch.study.resume(attempt);
        }
        let run = LessonRun { step, is_solved, kept: answer_in(&scratch.study) };
        self.begin(Mode::Lesson(Box::new(scratch), run))
    }

    pub(super) fn go_back_in_lesson(&mut self, storage: &StorageCache) -> Effects {
        let Some(now) = self.lesson() else { return Vec::new() };
        self.open_lesson(StepId { step: now.step.saturating_sub(1), ..now }, storage)
    }

    pub(super) fn go_on_in_lesson(&mut self, storage: &StorageCache) -> Effects {
        let Some(now) = self.lesson() else { return Vec::new() };
        let mut effects = match now.next() {
            Some(next) => self.open_lesson(next, storage),
            None => self.show_own(),
        };
        if now.next().is_none_or(|next| next.lesson != now.lesson) {
            let exercises = counted(lessons::all()[now.lesson].exercise_count() as u64, "exercise");
            let solved = solved_in(now.lesson, storage);
            effects.push(confirmation(format!(
                "End of lesson {}: you solved {solved} of {exercises}.",
                now.lesson + 1
            )));
        }
        effects
    }

    /// Stores the answer whenever it changes. Once the exercise is solved, only another right answer replaces it,
    /// so that playing on spoils nothing that is handed in.
    pub(super) fn keep_answer_to_lesson(&mut self) -> Option<Effect> {
        let Mode::Lesson(scratch, run) = &mut self.mode else { return None };
        let is_open = scratch.task.is_some() && !run.is_solved;
        (is_open && run.kept != answer_in(&scratch.study)).then(|| run.keep(&scratch.study))
    }
}
