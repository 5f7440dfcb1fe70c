//! Exercises: what a slide asks for, and checking an answer.

use super::{Context, Mode};
use crate::algebra::Walk;
use crate::app::browser::storage::ANSWER;
use crate::app::document::{Document, Panel, Pick};
use crate::app::effect::{Effect, Effects};
use crate::app::study::{Focus, Study};
use crate::conjecture::Check;
use crate::formats::answer::Attempt;
use crate::formats::slides::{Slide, SlideMode};
use crate::graph::{Instance, LabelledGraph, Vertex};
use crate::lessons::{Answer, Exercise, count_if_small};
use std::rc::Rc;

/// Praise for a right answer, or the reason why it is wrong.
pub type Verdict = Result<String, String>;

#[derive(Clone, Default, PartialEq)]
pub struct Hints {
    /// The latest that was asked for.
    pub shown: Option<&'static str>,
    pub given: usize,
    pub total: usize,
}

/// An exercise that is being worked on.
pub struct Task {
    pub exercise: Exercise,
    pub hints_given: usize,
    /// The last verdict, with the answer that it was about.
    judged: Option<(Verdict, Pick, Rc<LabelledGraph>)>,
}

impl Task {
    pub fn new(exercise: Exercise) -> Self {
        Self { exercise, hints_given: 0, judged: None }
    }

    /// Returns whether the answer is right.
    pub fn judge(&mut self, study: &Study) -> bool {
        let verdict = judge(&self.exercise, study);
        self.judged.insert((verdict, study.view().pick(), study.drawing().graph.clone())).0.is_ok()
    }
}

pub fn judge(exercise: &Exercise, study: &Study) -> Verdict {
    let pick = study.view().pick();
    exercise.check(&Answer {
        instance: study.instance(),
        pick: &pick.submatrix,
        traced: pick.trace.closed_walk(),
    })
}

/// A label holds no line break, but may hold spaces.
fn labels(instance: &Instance, stops: &[Vertex]) -> String {
    stops.iter().map(|&v| instance.label(v)).collect::<Vec<_>>().join("\n")
}

/// The submatrix that a slide shows, if it is one of the slide's own graph.
fn shown_focus(study: &Study) -> Result<Rc<Focus>, &'static str> {
    let shown = study.shown_minor().filter(|shown| shown.facts == *study.facts());
    let focus = shown.map(|shown| shown.focus).filter(|focus| !focus.submatrix.columns.is_empty());
    focus.ok_or("it shows no result and no submatrix")
}

/// The walk whose binomial is the whole determinant.
fn walk_of(focus: &Focus) -> Result<Walk, &'static str> {
    let of_minor = || {
        let minor = &focus.judgement.as_ref()?.minor;
        minor.walks.first().filter(|walk| minor.as_binomial() == Some(walk.binomial()))
    };
    focus.walk().or_else(of_minor).cloned().ok_or("its submatrix is not that of one walk")
}

fn column_exercise(study: &Study) -> Result<Exercise, &'static str> {
    let (column, graph) = (shown_focus(study)?.submatrix.columns[0], &study.instance().graph);
    let ([(first, _), (last, _)], mid_point) =
        column.entries(graph).zip(column.mid_point(graph)).ok_or("its first column is zero")?;
    Ok(Exercise::Column(labels(study.instance(), &[first, mid_point, last])))
}

fn pick_exercise(study: &Study) -> Result<Exercise, &'static str> {
    let (instance, focus) = (study.instance(), shown_focus(study)?);
    let exercise = Exercise::Pick(labels(instance, walk_of(&focus)?.vertices()));
    match exercise.check(&Answer { instance, pick: &focus.submatrix, traced: None }) {
        Ok(_) => Ok(exercise),
        Err(_) => Err("its submatrix is not that of one walk"),
    }
}

fn trace_exercise(study: &Study) -> Result<Exercise, &'static str> {
    let stops = match study.view().pick().trace.closed_walk() {
        Some(traced) if study.panel() == Panel::Pick => traced.to_vec(),
        _ => walk_of(&*shown_focus(study)?)?.vertices().to_vec(),
    };
    Ok(Exercise::Trace(vec![labels(study.instance(), &stops)]))
}

fn count_exercise(study: &Study) -> Result<Exercise, &'static str> {
    if study.instance().is_directed() {
        return Err("it is a digraph");
    }
    let count = count_if_small(study.instance(), study.query()).ok_or("it has too many results to check")?;
    Ok(Exercise::Count(study.query().clone(), count))
}

fn digraph_exercise(study: &Study) -> Result<Exercise, &'static str> {
    let check = Check::of(study.instance().digraph.as_ref().ok_or("it is not a digraph")?);
    Ok(Exercise::Digraph([
        check.order,
        check.min_out_degree,
        check.girth().ok_or("it has no directed cycle")?,
    ]))
}

/// The exercise whose answer is what a slide shows, or why the slide cannot be of its kind.
pub fn exercise_of(slide: &Slide) -> Result<Option<Exercise>, &'static str> {
    let make = match slide.mode {
        SlideMode::Shown | SlideMode::Hidden => return Ok(None),
        SlideMode::Column => column_exercise,
        SlideMode::Pick => pick_exercise,
        SlideMode::Trace => trace_exercise,
        SlideMode::Draw => count_exercise,
        SlideMode::Digraph => digraph_exercise,
    };
    make(&Study::of(Document::of_link(slide.link.clone()))).map(Some)
}

/// The key under which the answer to a slide's exercise is stored.
/// It is a 64-bit FNV-1a hash, so it goes with the slide.
pub fn key_of_answer(slide: &Slide) -> String {
    let exercise = format!("{} {}", slide.mode.name(), slide.link.fragment());
    let hash = exercise
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    format!("{ANSWER}slide:{hash:016x}")
}

impl Context {
    /// The verdict on the answer, as long as that has not changed.
    pub fn verdict(&self) -> Option<&Verdict> {
        let (verdict, pick, graph) = self.scratch()?.task.as_ref()?.judged.as_ref()?;
        let study = self.study();
        (*pick == study.view().pick() && *graph == study.drawing().graph).then_some(verdict)
    }

    pub fn hints(&self) -> Hints {
        let Some(task) = self.scratch().and_then(|scratch| scratch.task.as_ref()) else {
            return Hints::default();
        };
        let all: Vec<&'static str> = match self.lesson() {
            Some(step) => step.content().hints.iter().map(String::as_str).collect(),
            None => task.exercise.general_hints().to_vec(),
        };
        // After the last, they come round again.
        let place = task.hints_given.checked_sub(1).and_then(|asked| asked.checked_rem(all.len()));
        Hints { shown: place.map(|at| all[at]), given: place.map_or(0, |at| at + 1), total: all.len() }
    }

    pub(super) fn give_hint(&mut self) {
        if let Some(task) = self.mode.scratch_mut().and_then(|scratch| scratch.task.as_mut()) {
            task.hints_given += 1;
            task.judged = None;
        }
    }

    pub(super) fn check(&mut self) -> Effects {
        let Some(scratch) = self.mode.scratch_mut() else { return Vec::new() };
        let Some(task) = &mut scratch.task else { return Vec::new() };
        let is_right = task.judge(&scratch.study);
        match &mut self.mode {
            Mode::Lesson(scratch, run) if is_right || !run.is_solved => {
                run.is_solved = is_right;
                vec![run.keep(&scratch.study)]
            }
            // A slide returns as it was, so its answer is kept only to be handed in.
            Mode::Slide(scratch, run) => {
                let attempt = Attempt { is_solved: is_right, ..scratch.study.attempt() };
                vec![Effect::Keep { key: key_of_answer(run.slide()), text: attempt.write().into() }]
            }
            Mode::Free | Mode::Lab(_) | Mode::Lesson(..) | Mode::Exercise(..) => Vec::new(),
        }
    }
}
