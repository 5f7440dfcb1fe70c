//! Runs a lesson or a slide in a study of its own, while the user's waits untouched.

mod place;
mod steps;

pub use place::StepId;
pub use steps::{exercise_of, for_handout, key_of_answer, play, study_of_slide, study_of_step};

use super::browser::storage::StorageCache;
use super::effect::{Command, Effect, Effects, Target, confirmation, problem};
use super::showing::words::counted;
use super::study::{Focus, Study};
use crate::formats::answer::Attempt;
use crate::formats::link;
use crate::formats::slides::{Deck, SlideMode};
use crate::graph::Drawing;
use crate::lessons::{self, Answer, Exercise};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Station {
    Lesson(StepId),
    /// Counted from 0.
    Slide(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Open(StepId),
    OpenNamed {
        name: String,
        step: usize,
    },
    Back,
    Next,
    /// As a clicker goes: through a slide's steps before the next slide.
    StepForward,
    StepBack,
    Check,
    Hint,
    Leave,
}

/// Praise for a right answer, or the reason why it is wrong.
pub type Verdict = Result<String, String>;

#[derive(Clone, Default, PartialEq)]
pub struct Hints {
    /// The latest that was asked for.
    pub shown: Option<&'static str>,
    pub given: usize,
    pub total: usize,
}

struct Running {
    station: Station,
    exercise: Option<Exercise>,
    /// The pick and the drawing as they were last stored.
    kept: (Rc<Focus>, Rc<Drawing>),
    is_solved: bool,
    hints_given: usize,
    /// The drawing that it began with, and how many of the slide's steps have been played.
    began: Rc<Drawing>,
    played: usize,
}

#[derive(Default)]
pub struct Teaching {
    running: Option<Running>,
    /// The user's own study, while something is running.
    own: Option<Study>,
    deck: Rc<Deck>,
    /// The deck's link, which is too long to make at every action.
    deck_link: String,
    /// Changes whenever a slide or a step is shown or left.
    showing: u64,
    last_slide: usize,
    /// The last verdict, with the pick that it was about. Every edit makes a new pick.
    judged: Option<(Verdict, Rc<Focus>)>,
}

pub fn judge(exercise: &Exercise, study: &Study) -> Verdict {
    exercise.check(&Answer {
        instance: study.instance(),
        pick: &study.pick().submatrix,
        traced: study.trace().closed_walk(),
    })
}

fn progress_in(lesson: usize, storage: &StorageCache) -> String {
    let exercises = counted(lessons::all()[lesson].exercise_count() as u64, "exercise");
    format!("End of lesson {}: you solved {} of {exercises}.", lesson + 1, StepId::solved_in(lesson, storage))
}

impl Teaching {
    pub fn station(&self) -> Option<Station> {
        self.running.as_ref().map(|running| running.station)
    }

    pub fn place(&self) -> Option<StepId> {
        if let Station::Lesson(place) = self.station()? { Some(place) } else { None }
    }

    pub fn slide(&self) -> Option<usize> {
        if let Station::Slide(at) = self.station()? { Some(at) } else { None }
    }

    pub fn exercise(&self) -> Option<&Exercise> {
        self.running.as_ref()?.exercise.as_ref()
    }

    pub fn is_solved(&self) -> bool {
        self.running.as_ref().is_some_and(|running| running.is_solved)
    }

    pub fn hints(&self) -> Hints {
        let all: Vec<&'static str> = match (self.place(), self.exercise()) {
            (Some(place), _) => place.content().hints.iter().map(String::as_str).collect(),
            (None, exercise) => exercise.map_or(&[][..], Exercise::general_hints).to_vec(),
        };
        // After the last, they come round again.
        let asked = self.running.as_ref().and_then(|running| running.hints_given.checked_sub(1));
        let place = asked.and_then(|asked| asked.checked_rem(all.len()));
        Hints { shown: place.map(|at| all[at]), given: place.map_or(0, |at| at + 1), total: all.len() }
    }

    pub fn showing(&self) -> u64 {
        self.showing
    }

    pub fn last_slide(&self) -> usize {
        self.last_slide
    }

    pub fn is_drawn_on(&self, study: &Study) -> bool {
        self.running.as_ref().is_some_and(|running| running.began.graph != study.editor().drawing().graph)
    }

    /// Whether the slide has results to reveal or layers to grow, which come before the next slide.
    pub fn holds_back(&self, study: &Study) -> bool {
        let Some(slide) = self.slide().map(|at| &self.deck.slides[at]) else { return false };
        let can_grow = study.exhibit().is_some_and(|exhibit| exhibit.can_grow()) && !self.is_drawn_on(study);
        (slide.mode == SlideMode::Hidden && study.is_hidden()) || (can_grow && !slide.mode.is_exercise())
    }

    pub fn own_study(&self) -> Option<&Study> {
        self.own.as_ref()
    }

    pub fn deck_link(&self) -> &str {
        &self.deck_link
    }

    pub fn fragment(&self) -> Option<String> {
        Some(match self.station()? {
            Station::Lesson(place) => {
                format!("#lesson={}&step={}", lessons::all()[place.lesson].name, place.step + 1)
            }
            Station::Slide(at) => format!("{}&slide={}", self.deck_link, at + 1),
        })
    }

    /// A step that only explains selects what it speaks of, and nothing else.
    pub fn selects_first_result(&self) -> bool {
        self.place().is_none() || self.exercise().is_some()
    }

    /// The verdict on the answer, as long as that has not changed.
    pub fn verdict(&self, study: &Study) -> Option<&Verdict> {
        self.judged.as_ref().filter(|(_, pick)| Rc::ptr_eq(pick, study.pick())).map(|(verdict, _)| verdict)
    }

    fn begin(
        &mut self,
        station: Station,
        exercise: Option<Exercise>,
        study: &mut Study,
        next: Study,
    ) -> Effects {
        let left = study.swap_for(next);
        let kept = (study.pick().clone(), study.editor().drawing().clone());
        let began = kept.1.clone();
        self.running =
            Some(Running { station, exercise, kept, is_solved: false, hints_given: 0, began, played: 0 });
        self.showing += 1;
        let mut effects = vec![Effect::StartAfresh, Effect::WithdrawOffers];
        if self.own.is_none() {
            self.own = Some(left);
            effects.push(Command::Focus(Target::Lesson).into());
        }
        effects
    }

    fn open(&mut self, place: StepId, study: &mut Study, storage: &StorageCache) -> Effects {
        let Some(mut next) = steps::study_of_step(place.content()) else { return Vec::new() };
        let attempt = place.attempt(storage);
        let is_solved = attempt.as_ref().is_some_and(|attempt| attempt.is_solved);
        if let Some(attempt) = attempt {
            next.resume(attempt);
        }
        let effects = self.begin(Station::Lesson(place), place.content().exercise.clone(), study, next);
        if let Some(running) = &mut self.running {
            running.is_solved = is_solved;
        }
        effects
    }

    /// A slide is made anew at each visit, so it returns as it was, whatever was drawn on it.
    pub fn show_slide(&mut self, at: usize, study: &mut Study) -> Effects {
        let at = at.min(self.deck.slides.len().saturating_sub(1));
        let Some(slide) = self.deck.slides.get(at).cloned() else { return Vec::new() };
        let exercise = exercise_of(&slide).ok().flatten();
        let next = steps::study_of_slide(&slide, exercise.as_ref());
        let keeps_view =
            slide.link.camera.filter(|_| !exercise.as_ref().is_some_and(Exercise::asks_for_drawing));
        self.last_slide = at;
        let effects = self.begin(Station::Slide(at), exercise, study, next);
        if let Some(view) = keeps_view {
            study.edit(|editor| editor.adopt_framing(view));
        }
        effects
    }

    /// Returns whether the slide had another step.
    fn step_on(&mut self, at: usize, study: &mut Study) -> bool {
        let Some(running) = &mut self.running else { return false };
        let has_stepped = steps::step_on(&self.deck.slides[at], study, running.played);
        running.played += usize::from(has_stepped);
        if has_stepped && running.exercise.take().is_some() {
            running.began = study.editor().drawing().clone();
            self.showing += 1;
        }
        has_stepped
    }

    fn step_back(&mut self, at: usize, study: &mut Study) -> Effects {
        let Some(played) = self.running.as_ref().and_then(|running| running.played.checked_sub(1)) else {
            return self.show_slide(at.saturating_sub(1), study);
        };
        let effects = self.show_slide(at, study);
        for _ in 0..played {
            self.step_on(at, study);
        }
        effects
    }

    /// Keeps to the same slide when the set changes, or leaves if that has gone.
    pub fn follow_deck(&mut self, deck: &Rc<Deck>, study: &mut Study) {
        if Rc::ptr_eq(&self.deck, deck) {
            return;
        }
        let before = std::mem::replace(&mut self.deck, deck.clone());
        self.deck_link = link::of_slides(&deck.write());
        let (Some(at), Some(running)) = (self.slide(), &mut self.running) else { return };
        let shown = &before.slides[at];
        let moved = deck
            .slides
            .iter()
            .position(|slide| slide == shown)
            .filter(|_| deck.slides.get(at) != Some(shown));
        match moved {
            Some(to) => running.station = Station::Slide(to),
            None if deck.slides.len() < before.slides.len() && deck.slides.get(at) != Some(shown) => {
                self.leave(study)
            }
            None if (&deck.slides[at].link, deck.slides[at].mode) != (&shown.link, shown.mode) => {
                drop(self.show_slide(at, study))
            }
            None => {}
        }
    }

    fn keep_attempt(&mut self, study: &Study) -> Effects {
        let (Some(place), Some(running)) = (self.place(), &mut self.running) else { return Vec::new() };
        running.kept = (study.pick().clone(), study.editor().drawing().clone());
        let attempt = Attempt { is_solved: running.is_solved, ..study.attempt() };
        vec![Effect::Keep { key: place.key(), text: attempt.write().into() }]
    }

    /// Stores the answer to a lesson's exercise whenever it changes. Once it is solved, only another right answer
    /// replaces it, so that playing on spoils nothing that is handed in.
    pub fn follow(&mut self, study: &Study) -> Effects {
        let has_changed = |Running { exercise, kept: (pick, drawing), is_solved, .. }: &Running| {
            exercise.is_some()
                && !is_solved
                && !(Rc::ptr_eq(pick, study.pick()) && Rc::ptr_eq(drawing, study.editor().drawing()))
        };
        if self.running.as_ref().is_some_and(has_changed) && !study.editor().is_dragging() {
            self.keep_attempt(study)
        } else {
            Vec::new()
        }
    }

    fn check(&mut self, study: &Study) -> Effects {
        let Some(Running { exercise: Some(exercise), is_solved, .. }) = &mut self.running else {
            return Vec::new();
        };
        let verdict = judge(exercise, study);
        let would_spoil = *is_solved && verdict.is_err();
        *is_solved |= verdict.is_ok();
        let attempt = Attempt { is_solved: *is_solved, ..study.attempt() };
        self.judged = Some((verdict, study.pick().clone()));
        match self.slide() {
            // A slide returns as it was, so its answer is kept only to be handed in.
            Some(at) => {
                vec![Effect::Keep { key: key_of_answer(&self.deck.slides[at]), text: attempt.write().into() }]
            }
            None if would_spoil => Vec::new(),
            None => self.keep_attempt(study),
        }
    }

    fn leave(&mut self, study: &mut Study) {
        self.running = None;
        self.showing += 1;
        if let Some(own) = self.own.take() {
            study.swap_for(own);
        }
    }

    pub fn update(&mut self, action: Action, study: &mut Study, storage: &StorageCache) -> Effects {
        match (action, self.station()) {
            (Action::Open(place), _) => self.open(place, study, storage),
            (Action::OpenNamed { name, step }, _) => match StepId::named(&name, step) {
                Some(place) => self.open(place, study, storage),
                None => vec![problem("This link names a lesson that is not here. Choose one under Lessons.")],
            },
            (Action::Back | Action::StepBack, Some(Station::Lesson(place))) => {
                self.open(StepId { step: place.step.saturating_sub(1), ..place }, study, storage)
            }
            (Action::Next | Action::StepForward, Some(Station::Lesson(place))) => {
                let next = place.next();
                let mut effects =
                    next.map_or(vec![Effect::LeaveLesson], |next| self.open(next, study, storage));
                if next.is_none_or(|next| next.lesson != place.lesson) {
                    effects.push(confirmation(progress_in(place.lesson, storage)));
                }
                effects
            }
            (Action::StepBack, Some(Station::Slide(at))) => self.step_back(at, study),
            (Action::StepForward, Some(Station::Slide(at))) => {
                if self.step_on(at, study) {
                    Vec::new()
                } else {
                    self.update(Action::Next, study, storage)
                }
            }
            (Action::Back, Some(Station::Slide(at))) => self.show_slide(at.saturating_sub(1), study),
            (Action::Next, Some(Station::Slide(at))) if self.holds_back(study) => {
                self.step_on(at, study);
                Vec::new()
            }
            (Action::Next, Some(Station::Slide(at))) if at + 1 < self.deck.slides.len() => {
                self.show_slide(at + 1, study)
            }
            (Action::Next, Some(Station::Slide(_))) => Vec::new(),
            (Action::Hint, _) => {
                self.running.iter_mut().for_each(|running| running.hints_given += 1);
                self.judged = None;
                Vec::new()
            }
            (Action::Check, _) => self.check(study),
            (Action::Leave, _) | (_, None) => {
                self.leave(study);
                Vec::new()
            }
        }
    }
}
