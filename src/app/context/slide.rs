//! Showing a slide, and playing its steps: the hidden answer, further layers, further hits.

use super::{Context, Mode, Scratch, exercise_of};
use crate::app::document::{Document, lab};
use crate::app::effect::Effects;
use crate::app::study::{self, Study};
use crate::formats::slides::{Deck, Slide, SlideMode};
use crate::graph::{Drawing, LabelledGraph};
use crate::search::{Conditions, Query};
use std::rc::Rc;

/// A slide of the algorithm goes on to this many more hits, each if it comes within so many tries.
const MOST_HITS: usize = 2;
const MOST_TRIES: u32 = 30_000;

pub struct SlideRun {
    deck: Rc<Deck>,
    pub at: usize,
    /// How many of the slide's steps have been played.
    pub played: usize,
}

impl SlideRun {
    pub fn slide(&self) -> &Slide {
        &self.deck.slides[self.at]
    }
}

/// An empty canvas whose results are counted as the model's are.
fn blank_for(model: &Document) -> Document {
    let graph = LabelledGraph::numbered(model.drawing.graph.directed, 0, []);
    let mut blank = Document::plain(Drawing::new(graph, Vec::new()));
    blank.view.query = Query { conditions: Conditions::NONE, ..model.view.query.clone() };
    blank
}

impl Scratch {
    /// A slide as it begins.
    pub fn of_slide(slide: &Slide) -> Self {
        let model = Document::of_link(slide.link.clone());
        match exercise_of(slide) {
            Ok(Some(exercise)) if exercise.asks_for_drawing() => Self::asking(blank_for(&model), exercise),
            Ok(Some(exercise)) => Self::asking(model, exercise),
            _ if slide.mode == SlideMode::Shown => Self::showing(model),
            _ => Self::hiding(&model),
        }
    }

    fn holds_answer(&self) -> bool {
        self.is_hidden || self.task.is_some()
    }

    /// An exercise's answer is the slide itself. Results that were only hidden show on what has been drawn since.
    fn show_answer(&mut self, slide: &Slide) {
        let model = Document::of_link(slide.link.clone());
        if self.task.take().is_some() {
            let mut answer = Study::of(model);
            answer.take_over_from(&mut self.study);
            self.began = answer.drawing().clone();
            self.study = answer;
            self.sketch = None;
        } else {
            self.study.forget_history();
            self.study.set_view(model.view_on(self.study.drawing()));
        }
        self.is_hidden = false;
    }

    /// Plays the slide's next step, if it has one. `played` have gone before.
    pub fn step_on(&mut self, slide: &Slide, played: usize) -> bool {
        if self.holds_answer() {
            self.show_answer(slide);
            return true;
        }
        if self.is_drawn_on() {
            return false;
        }
        match self.study.exhibit() {
            Some(exhibit) if exhibit.can_grow() => {
                self.study.update(study::Action::Lab(lab::Action::Grow(exhibit.setup.depth + 1)));
                true
            }
            Some(_) => false,
            None => played < MOST_HITS && self.study.seek_hit(MOST_TRIES),
        }
    }
}

impl Context {
    /// Whether the slide has results to reveal or layers to grow, which come before the next slide.
    pub fn holds_back(&self) -> bool {
        let Mode::Slide(scratch, run) = &self.mode else { return false };
        let can_grow =
            scratch.study.exhibit().is_some_and(|exhibit| exhibit.can_grow()) && !scratch.is_drawn_on();
        !run.slide().mode.is_exercise() && (scratch.is_hidden || can_grow)
    }

    /// Whether the slide on the screen is a question, and has an answer that is not showing.
    pub fn withholds_answer(&self) -> bool {
        matches!(&self.mode, Mode::Slide(scratch, _) if scratch.holds_answer())
    }

    /// What a slide that is made now is to hold. A question keeps its answer, on the drawing as it now is.
    pub fn document_for_slide(&self) -> Document {
        let shown = self.study().document();
        let Mode::Slide(scratch, run) = &self.mode else { return shown };
        let model = Document::of_link(run.slide().link.clone());
        match &scratch.task {
            Some(task) if task.exercise.asks_for_drawing() => model,
            _ if scratch.is_hidden => Document { view: model.view_on(scratch.study.drawing()), ..shown },
            _ => shown,
        }
    }

    /// A slide is made anew at each visit, so it returns as it was, whatever was drawn on it.
    pub(super) fn show_slide(&mut self, deck: &Rc<Deck>, at: usize) -> Effects {
        let Some(last) = deck.slides.len().checked_sub(1) else { return Vec::new() };
        let run = SlideRun { deck: deck.clone(), at: at.min(last), played: 0 };
        self.last_slide = run.at;
        // A sketch that has become a slide needs no word.
        if let Some(scratch) = self.mode.scratch_mut() {
            let is_slide =
                |drawing: &Drawing| deck.slides.iter().any(|slide| slide.link.drawing.graph == drawing.graph);
            scratch.sketch.take_if(|sketch| is_slide(&sketch.drawing));
        }
        self.begin(Mode::Slide(Box::new(Scratch::of_slide(run.slide())), run))
    }

    pub(super) fn turn_slide(&mut self, by: isize) -> Effects {
        let Mode::Slide(_, run) = &self.mode else { return Vec::new() };
        let (deck, at) = (run.deck.clone(), run.at.saturating_add_signed(by));
        if at < deck.slides.len() { self.show_slide(&deck, at) } else { Vec::new() }
    }

    /// Returns whether the slide had another step.
    pub(super) fn play_step(&mut self) -> bool {
        let Mode::Slide(scratch, run) = &mut self.mode else { return false };
        self.turns += u64::from(scratch.holds_answer());
        let has_stepped = scratch.step_on(run.slide(), run.played);
        run.played += usize::from(has_stepped);
        has_stepped
    }

    pub(super) fn step_on_in_slides(&mut self) -> Effects {
        if self.play_step() { Vec::new() } else { self.turn_slide(1) }
    }

    pub(super) fn step_back_in_slides(&mut self) -> Effects {
        let Mode::Slide(_, run) = &self.mode else { return Vec::new() };
        let Some(played) = run.played.checked_sub(1) else { return self.turn_slide(-1) };
        let effects = self.turn_slide(0);
        for _ in 0..played {
            self.play_step();
        }
        effects
    }

    /// Keeps to the same slide when the set changes, or leaves if that has gone.
    pub(super) fn follow_deck(&mut self, deck: &Rc<Deck>) -> Effects {
        let Mode::Slide(_, run) = &mut self.mode else { return Vec::new() };
        if Rc::ptr_eq(&run.deck, deck) {
            return Vec::new();
        }
        let shown = run.slide().clone();
        let is_shorter = deck.slides.len() < run.deck.slides.len();
        let in_place = deck.slides.get(run.at);
        let place = match deck.slides.iter().position(|slide| *slide == shown) {
            _ if in_place == Some(&shown) => run.at,
            Some(moved) => moved,
            None if is_shorter => return self.show_own(),
            None if in_place.is_some_and(|slide| (&slide.link, slide.mode) == (&shown.link, shown.mode)) => {
                run.at
            }
            None => {
                let at = run.at;
                return self.show_slide(deck, at);
            }
        };
        (run.deck, run.at) = (deck.clone(), place);
        Vec::new()
    }
}
