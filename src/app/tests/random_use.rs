//! Random actions, with replies that come late and out of order.

use super::actions::{one_of, use_at_random};
use super::browser::Tab;
use crate::algebra::{Binomial, Kind, Walk};
use crate::app::command::Lane;
use crate::app::findings::Results;
use crate::app::results::{self};
use crate::app::{Action, context};
use crate::figure::{self, Picture};
use crate::graph::{Instance, Random};
use crate::oracle;
use crate::search::{Family, walk_of};

/// One thing that the browser might do.
pub fn pass_time(tab: &mut Tab, random: &mut Random) {
    match random.below(40) {
        0 => tab.crash(one_of(random, &[Lane::Results, Lane::Tab, Lane::Chores, Lane::Questions])),
        1..8 => tab.wait(one_of(random, &[50.0, 250.0, 700.0])),
        _ if !tab.replies.is_empty() => {
            // Storage answers in order, and workers in any.
            let place = random.below(tab.replies.len());
            tab.deliver(if matches!(tab.replies[place], Action::Worker(_)) { place } else { 0 });
        }
        _ => {}
    }
}

/// The results by their definitions; `None` for generators and roles, which have no short one.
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
        Family::Walks if query.role.is_some() => return None,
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
    assert_eq!(tab.app.list().results().query(), study.query());
    if let Some(walk) = study.selected() {
        assert_eq!(Walk::new(&shown.graph, walk.vertices().to_vec()).as_ref(), Some(walk));
    }
    if let Some(place) = tab.app.list().selected() {
        assert_eq!(
            Some(tab.app.list().results().walk(place).binomial()),
            study.selected().map(Walk::binomial)
        );
    }
    let mut checked = 0;
    for feed in std::iter::once(tab.app.list()).chain(tab.app.searches().of_tab()) {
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
        let picture = tab.app.source().picture();
        assert!(picture.exported().shapes.len() >= tab.order());
        assert!(tab.app.chart().is_none_or(|diagram| diagram.exported().size.x.is_finite()));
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
        tab.send(context::Action::Leave);
        tab.act(results::Action::List(results::Control::Continue));
        let results = tab.app.list().results();
        let is_listed = results.is_whole() || results.is_capped();
        assert!(results.count().complete && is_listed, "seed {seed}: the search never finished");
    }
    assert!(checked > 5000, "only {checked} results were checked");
}
