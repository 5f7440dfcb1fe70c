//! The study that a lesson's step or a slide begins with, and the steps of a slide.

use crate::app::study::{self, Panel, Study, setup};
use crate::conjecture::Check;
use crate::editor::{self, Tool};
use crate::formats::slides::{Slide, SlideMode};
use crate::graph::{Drawing, LabelledGraph, Vertex};
use crate::lessons::{Exercise, LessonStep, count_if_small, walk_through};

/// A slide of the algorithm goes on to this many more hits, each if it comes within so many tries.
const MOST_HITS: usize = 2;
const MOST_TRIES: u32 = 30_000;
const MOST_STEPS_ON_PAPER: usize = 12;

fn prepare_for(exercise: Option<&Exercise>, study: &mut Study) {
    let tool = match exercise {
        Some(Exercise::Column(_) | Exercise::Pick(_)) => Tool::Move,
        Some(Exercise::Trace(_)) => Tool::Trace,
        _ => return,
    };
    study.update(study::Action::OpenPanel(Panel::Pick));
    study.update(study::Action::HideResults(true));
    study.update(study::Action::Edit(editor::Action::SetTool(tool)));
}

pub fn study_of_step(step: &LessonStep) -> Option<Study> {
    let mut study = Study::new(step.drawing()?);
    let mut actions = Vec::from_iter(step.family.map(study::Action::ChooseFamily));
    study.open_named(&step.panel);
    let walk = step.select.as_ref().and_then(|labels| walk_through(study.instance(), labels));
    actions.extend(walk.map(study::Action::Select));
    for action in actions {
        study.update(action);
    }
    prepare_for(step.exercise.as_ref(), &mut study);
    Some(study)
}

/// The slide as it was captured, whatever its mode.
fn captured(slide: &Slide) -> Study {
    let mut study = Study::new(slide.link.drawing.clone());
    study.adopt_view(slide.link.clone());
    study
}

/// A slide that asks for a drawing starts with an empty canvas.
pub fn study_of_slide(slide: &Slide, exercise: Option<&Exercise>) -> Study {
    if exercise.is_some_and(Exercise::asks_for_drawing) {
        let mut study = Study::new(Drawing::new(
            LabelledGraph::numbered(slide.link.drawing.graph.directed, 0, []),
            Vec::new(),
        ));
        study.update(study::Action::ChooseFamily(slide.link.query.family));
        return study;
    }
    let mut study = captured(slide);
    if exercise.is_some() {
        study.update(study::Action::ClearPick);
    }
    study.update(study::Action::HideResults(slide.mode != SlideMode::Shown));
    prepare_for(exercise, &mut study);
    study
}

/// The exercise that a slide sets, or why it cannot be of its kind.
pub fn exercise_of(slide: &Slide) -> Result<Option<Exercise>, &'static str> {
    if !slide.mode.is_exercise() {
        return Ok(None);
    }
    let study = captured(slide);
    let instance = study.instance();
    // A label holds no line break, but may hold spaces.
    let labels = |stops: &[Vertex]| stops.iter().map(|&v| instance.label(v)).collect::<Vec<_>>().join("\n");
    let walk = || study.selected().map(|walk| walk.vertices()).ok_or("it has no selected result");
    Ok(Some(match slide.mode {
        SlideMode::Column => Exercise::Column(labels(&walk()?[..3])),
        SlideMode::Pick => Exercise::Pick(labels(walk()?)),
        SlideMode::Trace => Exercise::Trace(vec![labels(walk()?)]),
        SlideMode::Draw if instance.is_directed() => return Err("it is a digraph"),
        SlideMode::Draw => {
            let family = slide.link.query.family;
            Exercise::Draw(vec![(
                family,
                count_if_small(instance, family).ok_or("it has too many results to check")?,
            )])
        }
        _ => {
            let check = Check::of(instance.digraph.as_ref().ok_or("it is not a digraph")?);
            Exercise::Digraph([
                check.order,
                check.min_out_degree,
                check.girth().ok_or("it has no directed cycle")?,
            ])
        }
    }))
}

/// Plays the slide's next step in `study`, if it has one: the hidden answer, a layer, or a hit. `played` have gone before.
pub fn step_on(slide: &Slide, study: &mut Study, played: usize) -> bool {
    if played == 0 && slide.mode.is_exercise() {
        study.swap_for(captured(slide));
        return true;
    }
    if study.is_hidden() {
        study.update(study::Action::HideResults(false));
        return true;
    }
    if study.editor().drawing().graph != slide.link.drawing.graph {
        return false;
    }
    if let Some(exhibit) = study.exhibit().cloned() {
        let grows = exhibit.can_grow();
        if grows {
            study.update(study::Action::Lab(setup::Action::Grow(exhibit.setup.depth + 1)));
        }
        return grows;
    }
    study.panel() == Panel::Algorithm && played < MOST_HITS && study.seek_hit(MOST_TRIES)
}

/// Shows `visit` the slide, and then the slide after each of its steps.
pub fn play(slide: &Slide, visit: &mut dyn FnMut(&Study)) {
    let mut study = study_of_slide(slide, exercise_of(slide).ok().flatten().as_ref());
    visit(&study);
    for played in 0..MOST_STEPS_ON_PAPER {
        if !step_on(slide, &mut study, played) {
            break;
        }
        visit(&study);
    }
}

/// The slide as it begins, except that layers are fully grown.
pub fn for_handout(slide: &Slide) -> Study {
    let mut study = study_of_slide(slide, exercise_of(slide).ok().flatten().as_ref());
    study.update(study::Action::Lab(setup::Action::Grow(usize::MAX)));
    study
}

/// The key under which the answer to a slide's exercise is stored. It is a 64-bit FNV-1a hash, so it goes with the slide.
pub fn key_of_answer(slide: &Slide) -> String {
    let exercise = format!("{} {}", SlideMode::ALL[slide.mode as usize].1, slide.link.fragment());
    let hash = exercise
        .bytes()
        .fold(0xcbf2_9ce4_8422_2325_u64, |hash, byte| (hash ^ u64::from(byte)).wrapping_mul(0x100_0000_01b3));
    format!("{}slide:{hash:016x}", crate::app::browser::storage::ANSWER)
}
