//! A view is kept whole, and its subject fits any room.

use super::browser::{Tab, at};
use super::random_use::{one_of, pass_time, use_at_random};
use crate::algebra::Column;
use crate::app::showing::table::Entries;
use crate::app::study::{self, Pace, Panel, Pictures, Study, matrix, rees};
use crate::app::subject::{Part, Subject, arrange};
use crate::editor::Tool;
use crate::graph::{Point, Random, Vertex};

fn choose_at_random(tab: &mut Tab, random: &mut Random) {
    let study = tab.app.study();
    let graph = &study.instance().graph;
    let vertex = Vertex::at(random.below(graph.order().max(1)));
    let columns: Vec<Column> = study.facts().dual.columns_from(graph, 0).take(20).collect();
    let flag = random.below(3) > 0;
    let action = match random.below(7) {
        0 => {
            use matrix::Action::*;
            let choices = [
                Fold(flag),
                MatchingColumns(flag),
                HideZeroRows(flag),
                HideZeroColumns(flag),
                BlockForm(flag),
            ];
            study::Action::Matrix(one_of(random, &choices))
        }
        1 => {
            use rees::{Action::*, Witness};
            study::Action::Rees(one_of(
                random,
                &[ListLinear(flag), ShowRedundant(flag), Light(Some(Witness::IndependentEdges))],
            ))
        }
        2 => study::Action::ShowPictures(one_of(random, &Pictures::ALL).0),
        3 if !columns.is_empty() => one_of(
            random,
            &[
                study::Action::ToggleColumn(columns[vertex.index() % columns.len()]),
                study::Action::ToggleRow(vertex),
            ],
        ),
        4 if !columns.is_empty() => study::Action::TraceAt(vertex),
        5 => study::Action::RunAlgorithm(Pace::OneStep),
        _ => study::Action::OpenPanel(one_of(random, &[Panel::Pick, Panel::Algorithm, Panel::Rees])),
    };
    tab.send(action);
    tab.wait(1.0);
}

/// Compares what is shown, and not what is stored, which would be equal if both forgot the same.
fn assert_same(kept: &Study, shown: &Study, link: &str) {
    let common = |study: &Study| {
        (
            study.query().clone(),
            study.panel(),
            study.focus().cloned(),
            study.matrix_options(),
            study.pictures(),
            study.shows_shares(),
        )
    };
    assert_eq!(common(kept), common(shown), "{link}");
    match shown.panel() {
        Panel::Algorithm => assert_eq!(kept.tally(), shown.tally(), "{link}"),
        Panel::Rees => assert_eq!(kept.rees_choices(), shown.rees_choices(), "{link}"),
        Panel::Lab => assert!(kept.exhibit() == shown.exhibit(), "{link}"),
        Panel::Pick => {
            let tracing = |study: &Study| (study.trace().clone(), study.editor().tool() == Tool::Trace);
            assert_eq!(tracing(kept), tracing(shown), "{link}");
        }
        _ => {}
    }
}

fn assert_fits(subject: &Subject, room: Point) {
    let rects: Vec<_> = arrange(subject, room, 2.0)
        .iter()
        .map(|placed| (placed.rect.corner, placed.rect.corner + placed.rect.size))
        .collect();
    assert!((1..=3).contains(&rects.len()));
    for (at, &(low, high)) in rects.iter().enumerate() {
        assert!(low.x >= 0.0 && low.y >= 0.0 && high.x <= room.x && high.y <= room.y);
        assert!(rects[..at].iter().all(|other| other.1.x <= low.x || other.1.y <= low.y));
    }
}

#[test]
fn a_random_view_is_the_same_after_its_capture() {
    let mut with_state = std::collections::BTreeMap::<Panel, usize>::new();
    for seed in 0..40 {
        let mut random = Random::seeded(seed);
        let mut tab = Tab::new();
        for step in 0..150 {
            match random.below(4) {
                0 => use_at_random(&mut tab, &mut random),
                1 => pass_time(&mut tab, &mut random),
                _ => choose_at_random(&mut tab, &mut random),
            }
            let shown = tab.app.study();
            if shown.is_hidden() {
                continue;
            }
            let fragment = shown.link().fragment();
            let link = crate::formats::link::DrawingLink::of_fragment(&fragment).unwrap();
            *with_state.entry(shown.panel()).or_default() += usize::from(link.panel.contains('='));
            let mut kept = Study::new(link.drawing.clone());
            kept.adopt_view(link);
            assert_same(&kept, shown, &fragment);
            if step % 10 == 0 {
                assert_fits(
                    &Subject::on_paper(&kept),
                    one_of(&mut random, &[Point::new(1000.0, 520.0), Point::new(380.0, 640.0)]),
                );
            }
        }
    }
    assert!(
        [Panel::Pick, Panel::Algorithm, Panel::Rees, Panel::Lab].iter().all(|panel| with_state[panel] > 30),
        "{with_state:?}"
    );
}

#[test]
fn the_algorithm_goes_on_from_where_it_was_kept() {
    let mut tab = at("#g=K4");
    let seek = |tab: &mut Tab| {
        tab.act(study::Action::RunAlgorithm(Pace::Seeking));
        tab.wait(100.0);
        (tab.app.study().tally(), tab.app.study().focus().cloned())
    };
    tab.add_vertex(0);
    tab.act(study::Action::OpenPanel(Panel::Algorithm));
    assert_eq!(seek(&mut tab).0.hits, 1);
    let mut linked = at(&tab.app.study().link().fragment());
    tab.reload();
    let next = seek(&mut linked);
    assert_eq!((next.0.hits, &next), (2, &seek(&mut tab)));
}

#[test]
fn settings_that_do_not_fit_the_graph_are_left_out() {
    for words in [
        "pick rows=0,0 columns=0,1",
        "pick rows=9",
        "pick columns=0,2",
        "algorithm at-rows=0,1 at-columns=0,99 tally=5,1",
        "algorithm at-rows=1,0 at-columns=0,1",
    ] {
        let mut study = Study::new(crate::graph::named::cycle(4));
        study.open_named(words);
        assert!(study.focus().is_none_or(|focus| focus.submatrix == Default::default()), "{words}");
        assert_eq!(study.tally().tried, 0);
    }
}

#[test]
fn a_subject_has_the_matrix_of_its_tab_and_says_if_that_is_cut() {
    let grid_of = |fragment: &str, panel| {
        let mut tab = at(fragment);
        tab.act(study::Action::OpenPanel(panel));
        let Some(Part::Grid(grid)) = Subject::on_paper(tab.app.study()).parts.pop() else {
            panic!("it has no matrix")
        };
        grid
    };
    let whole = grid_of("", Panel::Presentation);
    assert!(
        whole.table.entries == Entries::Presentation && whole.is_whole() && whole.table.column_count() == 28
    );
    let cut = grid_of("#g=K8", Panel::Presentation);
    assert!(cut.title.ends_with("the first 24 of 28 rows, the first 48 of 378 columns"), "{}", cut.title);
}
