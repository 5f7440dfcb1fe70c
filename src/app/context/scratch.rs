//! A lesson's step, a slide or an exercise runs in a study of its own, and what is drawn there is kept aside.

use super::exercises::Task;
use super::lab_visit::Visit;
use super::{Context, Mode, Surroundings};
use crate::app::browser::storage::DRAWING;
use crate::app::command::{Command, Target};
use crate::app::document::{Document, Panel, Pick, Tab};
use crate::app::effect::{Effect, Effects, Offer, PaneRequest, offering};
use crate::app::study::Study;
use crate::editor::DocumentId;
use crate::formats::saved::Saved;
use crate::graph::Drawing;
use crate::lessons::Exercise;
use std::rc::Rc;

/// What was drawn on a slide or an exercise, as it was last stored.
pub(super) struct Sketch {
    pub key: String,
    pub id: DocumentId,
    pub drawing: Rc<Drawing>,
}

pub struct Scratch {
    pub study: Study,
    pub is_hidden: bool,
    pub(super) task: Option<Task>,
    /// The drawing that it began with.
    pub(super) began: Rc<Drawing>,
    pub(super) sketch: Option<Sketch>,
    /// The lab, if the user was there before.
    pub(super) behind: Option<Visit>,
}

fn offer_of_sketch(sketch: Sketch) -> Effect {
    offering("What you drew there is kept, under Open.", Offer::Drawing(sketch.key))
}

impl Scratch {
    pub(super) fn showing(document: Document) -> Self {
        let study = Study::of(document);
        Self {
            began: study.drawing().clone(),
            study,
            is_hidden: false,
            task: None,
            sketch: None,
            behind: None,
        }
    }

    pub(super) fn hiding(document: &Document) -> Self {
        Self { is_hidden: true, ..Self::showing(document.question()) }
    }

    /// An exercise that asks for a pick or a trace hides the results, and opens Any minor.
    pub(super) fn asking(document: Document, exercise: Exercise) -> Self {
        let mut scratch =
            if exercise.asks_for_drawing() { Self::showing(document) } else { Self::hiding(&document) };
        if scratch.is_hidden {
            scratch.study.change_view(|view, instance| {
                view.set_state(Tab::Pick(Pick {
                    is_tracing: matches!(exercise, Exercise::Trace(_)),
                    ..Pick::default()
                }));
                view.open(Panel::Pick, instance);
            });
        }
        Self { task: Some(Task::new(exercise)), ..scratch }
    }

    pub(super) fn is_drawn_on(&self) -> bool {
        self.began.graph != self.study.drawing().graph
    }
}

impl Context {
    /// Takes the canvas for `next`, and says what becomes of a sketch that leaves the screen.
    fn turn_to(&mut self, next: Mode) -> Effects {
        let mut left = std::mem::replace(&mut self.mode, next);
        self.turns += 1;
        let sketch = left.scratch_mut().and_then(|scratch| scratch.sketch.take());
        match (left.scratch_mut(), self.mode.scratch_mut()) {
            (Some(left), Some(next)) => next.study.take_over_from(&mut left.study),
            (Some(left), None) => self.own.take_over_from(&mut left.study),
            (None, Some(next)) => next.study.take_over_from(&mut self.own),
            (None, None) => {}
        }
        let visit = match left {
            Mode::Free => None,
            Mode::Lab(visit) => Some(visit),
            Mode::Lesson(scratch, _) | Mode::Slide(scratch, _) | Mode::Exercise(scratch, _) => scratch.behind,
        };
        match self.mode.scratch_mut() {
            Some(next) => next.behind = visit,
            None => self.mode = visit.map_or(Mode::Free, Mode::Lab),
        }
        sketch.map(offer_of_sketch).into_iter().collect()
    }

    pub(super) fn begin(&mut self, mode: Mode) -> Effects {
        let was_teaching = self.is_teaching();
        let mut effects = vec![Effect::Turned, Effect::WithdrawOffers];
        effects.extend(self.turn_to(mode));
        effects.push(PaneRequest::Afresh { shows_algebra: true }.into());
        if self.is_teaching() && !was_teaching {
            effects.push(Command::Focus(Target::Lesson).into());
        }
        effects
    }

    pub(super) fn show_own(&mut self) -> Effects {
        if self.scratch().is_none() {
            return Vec::new();
        }
        let mut effects = vec![Effect::WithdrawOffers];
        effects.extend(self.turn_to(Mode::Free));
        effects.push(self.fresh_panes());
        effects
    }

    /// A lesson keeps answers, and no sketches.
    pub(super) fn keep_sketch(&mut self, around: Surroundings) -> Effects {
        let (scratch, name) = match &mut self.mode {
            Mode::Slide(scratch, run) => (scratch, format!("Drawn on slide {}", run.at + 1)),
            Mode::Exercise(scratch, _) if !around.screen.is_embedded() => {
                (scratch, "Drawn on an exercise".into())
            }
            Mode::Free | Mode::Lab(_) | Mode::Lesson(..) | Mode::Exercise(..) => return Vec::new(),
        };
        let (id, drawing) = (scratch.study.id(), scratch.study.drawing().clone());
        let mut effects =
            Vec::from_iter(scratch.sketch.take_if(|sketch| sketch.id != id).map(offer_of_sketch));
        let is_new = match &scratch.sketch {
            Some(sketch) => !Rc::ptr_eq(&sketch.drawing, &drawing),
            None => scratch.is_drawn_on(),
        };
        if is_new && !drawing.positions.is_empty() {
            // In another tab, the user may have saved a drawing of their own over the sketch.
            let earlier = scratch.sketch.take().and_then(|sketch| {
                let saved = around.storage.get(&sketch.key)?.saved().as_ref().ok()?;
                saved.is_aside.then(|| (sketch.key, saved.name.clone()))
            });
            let (key, name) = earlier.unwrap_or_else(|| {
                (around.storage.new_key(DRAWING, around.now), around.storage.unused_name(&name))
            });
            let saved = Saved { name, is_aside: true, ..scratch.study.document().saved(around.now) };
            effects.push(Effect::Keep { key: key.clone(), text: saved.write().into() });
            scratch.sketch = Some(Sketch { key, id, drawing });
        }
        effects
    }
}
