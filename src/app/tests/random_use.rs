//! Random actions, with replies that come late and out of order.

use super::browser::Tab;
use crate::algebra::{Binomial, Kind, Walk};
use crate::app::effect::Lane;
use crate::app::results::{self, ListPlace, Results};
use crate::app::screen::{self, Dialog};
use crate::app::sources::examples::Example;
use crate::app::study::{self, Pace, Panel};
use crate::app::{Action, lab, slides, sources::typing, teaching};
use crate::editor::{self, Key, Tool};
use crate::figure::{self, Picture};
use crate::formats::slides::SlideMode;
use crate::graph::layout::Layout;
use crate::graph::{Instance, Point, Random};
use crate::oracle;
use crate::search::{Family, walk_of};

const TEXTS: [&str; 6] = [
    "1-2, 2-3, 3-4, 4-1",
    "1-2, 2-3, 1-3, 3-4, 4-5, 3-5",
    "a->b, b->c, c->a, b->a",
    "1-2, 1-3, 1-4, 1-5, 2-3, 2-4, 2-5, 3-4, 3-5, 4-5",
    "C~\nCr\n",
    "1-2, 2-",
];
const EXAMPLES: [Example; 5] =
    [Example::TwoSquares, Example::Dumbbell, Example::PaperDigraph, Example::EightEdges, Example::Random];

pub fn one_of<T: Clone>(random: &mut Random, items: &[T]) -> T {
    items[random.below(items.len())].clone()
}

/// A vertex of the drawing, or now and then a spot of a coarse grid.
fn spot(tab: &Tab, random: &mut Random) -> Point {
    let editor = tab.app.study().editor();
    match &editor.drawing().positions[..] {
        positions if !positions.is_empty() && random.below(4) > 0 => {
            editor.camera().to_screen(one_of(random, positions))
        }
        _ => Point::new(40.0 + 130.0 * random.below(4) as f64, 40.0 + 130.0 * random.below(3) as f64),
    }
}

fn some_action(random: &mut Random) -> Action {
    use editor::Action::*;
    let flag = random.below(2) == 0;
    match random.below(19) {
        0 => SetTool(one_of(random, &[Tool::Draw, Tool::Draw, Tool::Move, Tool::Erase])).into(),
        1 => one_of(random, &[Undo, Undo, Redo, Clear, SetDirected(flag), Fit, ZoomOut]).into(),
        2 => {
            one_of(random, &[Key(self::Key::NextEdge { back: flag }), SelectHovered, Delete, Reverse]).into()
        }
        3 => Action::All(vec![
            StartRenaming.into(),
            TypeName(one_of(random, &["a", "9", ""]).into()).into(),
            Rename.into(),
            RenameAll.into(),
        ]),
        4 => Action::Example(one_of(random, &EXAMPLES)),
        5 => study::Action::ChooseFamily(one_of(random, &Family::ALL)).into(),
        6 => study::Action::Lengths(
            one_of(random, &[0, 0, 0, 4, 5]),
            one_of(random, &[None, None, Some(3), Some(4), Some(6)]),
        )
        .into(),
        7 => study::Action::OpenPanel(one_of(random, &Panel::NAMES).0).into(),
        8 => Action::Choose(one_of(
            random,
            &[ListPlace::By(1), ListPlace::By(-1), ListPlace::At(7), ListPlace::Last],
        )),
        9 => {
            use study::Action::*;
            let actions =
                [StepForm(-1), ToggleWalk, ExtendToMaximal, ToggleTracing, RunAlgorithm(Pace::Playing)];
            one_of(random, &actions).into()
        }
        10 => Action::Results(one_of(random, &[results::Action::Stop, results::Action::Continue])),
        11 => Action::Type(if flag {
            typing::Action::Toggle
        } else {
            typing::Action::Type(one_of(random, &TEXTS).into())
        }),
        12 => Action::Arrange(one_of(random, &[Layout::Circle, Layout::Force, Layout::Bipartite])),
        13 => {
            use teaching::Action::*;
            let lesson = Open(teaching::StepId { lesson: random.below(7), step: 0 });
            Action::Teach(one_of(random, &[lesson, Next, Next, Back, Check, Leave, Leave]))
        }
        14 => one_of(random, &[screen::Action::Show(Dialog::Export), screen::Action::CloseDialog]).into(),
        15 => one_of(random, &[Duplicate, Subdivide, Key(self::Key::SelectAll)]).into(),
        17 => {
            use study::Action::*;
            let asking = [ToggleCondition { is_through: flag }, DropConditions(None), ShowShares(flag)];
            let select =
                Action::All(vec![Key(self::Key::NextEdge { back: flag }).into(), SelectHovered.into()]);
            Action::All(vec![
                one_of(random, &[select, Action::ChooseAtRandom]),
                one_of(random, &asking).into(),
            ])
        }
        16 => {
            use slides::Action::*;
            let at = random.below(3);
            let mode = one_of(random, &SlideMode::ALL).0;
            Action::Slides(one_of(
                random,
                &[
                    Add,
                    Add,
                    Show(at),
                    Update(at),
                    Remove(at),
                    Swap(0, at),
                    SetMode(at, mode),
                    Duplicate(at),
                    PutAway,
                ],
            ))
        }
        _ => {
            use study::setup::Action::*;
            let place = random.below(9);
            let in_lab = [
                Show(one_of(random, &study::LabView::ALL).0),
                Pick(place),
                ChooseRoot(crate::graph::Vertex::at(place)),
                Grow(place),
                Point(Some([place, 1])),
                ColourVertices(flag),
                ChooseLimit(flag.then_some(3)),
                LightShortCycles(flag),
            ];
            let in_lab = one_of(random, &in_lab).into();
            one_of(
                random,
                &[Action::Escape, Action::Lab(lab::Action::StartChallenge), Action::VisitLab(flag), in_lab],
            )
        }
    }
}

/// One thing that a user might do.
pub fn use_at_random(tab: &mut Tab, random: &mut Random) {
    match random.below(10) {
        0..3 => {
            let from = spot(tab, random);
            let to = if random.below(3) == 0 { from } else { spot(tab, random) };
            tab.stroke(from, to);
        }
        3 => tab.paste(one_of(random, &TEXTS)),
        _ => tab.send(some_action(random)),
    }
}

/// One thing that the browser might do.
pub fn pass_time(tab: &mut Tab, random: &mut Random) {
    match random.below(40) {
        0 => tab.crash(one_of(random, &[Lane::Results, Lane::Generators, Lane::Chores, Lane::Questions])),
        1..8 => tab.wait(one_of(random, &[50.0, 250.0, 700.0])),
        _ if !tab.replies.is_empty() => {
            // Storage answers in order, and workers in any.
            let place = random.below(tab.replies.len());
            tab.deliver(if matches!(tab.replies[place], Action::Worker(_)) { place } else { 0 });
        }
        _ => {}
    }
}

/// The results by their definitions; `None` for generators, which have no short one.
fn expected(instance: &Instance, results: &Results) -> Option<Vec<Binomial>> {
    let query = results.query();
    let short = |length: usize| query.allows(length);
    let is_met = |walk: &Walk| oracle::meets(instance, walk, &query.conditions);
    let is_kind: fn(&Walk) -> bool = match query.family {
        Family::Directed | Family::Chordless => {
            let has_chord = |cycle: &[_]| {
                instance.source.edges.iter().filter(|arc| arc.iter().all(|v| cycle.contains(v))).count()
                    > cycle.len()
            };
            let cycles = oracle::plain_directed_cycles(&instance.source).into_iter().filter(|cycle| {
                short(cycle.len()) && !(query.family == Family::Chordless && has_chord(cycle))
            });
            return Some(
                cycles
                    .map(|cycle| walk_of(instance, Family::Directed, &cycle))
                    .filter(is_met)
                    .map(|walk| walk.binomial())
                    .collect(),
            );
        }
        Family::Cycles => |walk| walk.kind() == Kind::Cycle,
        Family::Circuits => |walk| matches!(walk.kind(), Kind::Cycle | Kind::Circuit),
        Family::Minors => |walk| walk.repeated_edge().is_none(),
        Family::Walks => Walk::is_primitive,
        Family::Generators => return None,
    };
    Some(oracle::plain_search(&instance.graph, |walk| short(walk.len()) && is_kind(walk) && is_met(walk)))
}

/// Returns how many results it checked against their definition.
fn check_results_belong(tab: &Tab) -> usize {
    let study = tab.app.study();
    let shown = Instance::new(study.editor().drawing().graph.clone());
    assert_eq!(**study.instance(), shown);
    assert_eq!(tab.app.feed().results().query(), study.query());
    if let Some(walk) = study.selected() {
        assert_eq!(Walk::new(&shown.graph, walk.vertices().to_vec()).as_ref(), Some(walk));
    }
    if let Some(place) = tab.app.feed().selected() {
        assert_eq!(
            Some(tab.app.feed().results().walk(place).binomial()),
            study.selected().map(Walk::binomial)
        );
    }
    let mut checked = 0;
    for feed in std::iter::once(tab.app.feed()).chain(tab.app.generators()) {
        let results = feed.results();
        assert_eq!(**results.instance(), shown);
        let mut listed: Vec<Binomial> =
            (0..results.len()).map(|place| results.walk(place).binomial()).collect();
        if !results.is_whole() || shown.source.edges.len() > 10 {
            continue;
        }
        if let Some(mut expected) = expected(&shown, results) {
            expected.sort();
            listed.sort();
            assert_eq!(listed, expected);
            checked += listed.len();
        }
    }
    checked
}

fn check_it_can_be_drawn(tab: &Tab) {
    let study = tab.app.study();
    let geometry = study.editor().camera().geometry(study.editor().drawing());
    let shapes = figure::shapes(&Picture::of_drawn(study.instance(), geometry, &tab.app.marks()));
    assert!(shapes.len() >= tab.order());
    if let Some(exhibit) = study.exhibit() {
        assert_eq!(exhibit.instance(), study.instance());
        let picture = crate::app::subject::Subject::picture_in_lab(study, exhibit, tab.app.pictures());
        assert!(picture.exported().shapes.len() >= tab.order());
        assert!(tab.app.diagram().is_none_or(|diagram| diagram.exported().size.x.is_finite()));
    }
}

#[test]
fn results_always_belong_to_the_graph_shown() {
    let mut checked = 0;
    for seed in 0..40 {
        let mut random = Random::seeded(seed);
        let mut tab = Tab::new();
        for _ in 0..250 {
            if random.below(3) == 0 {
                use_at_random(&mut tab, &mut random)
            } else {
                pass_time(&mut tab, &mut random)
            }
            checked += check_results_belong(&tab);
            check_it_can_be_drawn(&tab);
        }
        tab.act(Action::Results(results::Action::Continue));
        let results = tab.app.feed().results();
        let is_listed = results.is_whole() || results.is_capped();
        assert!(results.count().complete && is_listed, "seed {seed}: the search never finished");
    }
    assert!(checked > 5000, "only {checked} results were checked");
}

#[test]
fn undo_restores_the_graph_and_its_results() {
    let mut undone = 0;
    for seed in 0..40 {
        let mut random = Random::seeded(seed);
        let mut tab = Tab::new();
        for _ in 0..200 {
            let before = tab.app.study().editor().snapshot().clone();
            let was_teaching = tab.app.teaching().station();
            let could_redo = tab.app.study().editor().can_redo();
            if random.below(2) == 0 {
                use_at_random(&mut tab, &mut random)
            } else {
                pass_time(&mut tab, &mut random)
            }
            let after = tab.app.study().editor().snapshot().clone();
            // A lesson has a history of its own, and a step of Undo or Redo is no edit.
            let travelled = could_redo || tab.app.study().editor().can_redo();
            if before == after || travelled || was_teaching.or(tab.app.teaching().station()).is_some() {
                continue;
            }
            tab.send(editor::Action::Undo);
            assert_eq!(*tab.app.study().editor().snapshot(), before, "seed {seed}");
            check_results_belong(&tab);
            tab.send(editor::Action::Redo);
            assert_eq!(*tab.app.study().editor().snapshot(), after, "seed {seed}");
            undone += 1;
        }
    }
    assert!(undone > 300, "only {undone} edits were undone");
}
