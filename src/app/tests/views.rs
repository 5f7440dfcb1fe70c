//! A view is kept whole, and its subject fits any room.

use super::actions::{one_of, use_at_random};
use super::browser::{Tab, at};
use super::random_use::pass_time;
use crate::app::document::{self, Panel, Step, View};
use crate::app::showing::table::Entries;
use crate::app::study::{self, Pace};
use crate::app::subject::{Part, Subject, arrange};
use crate::graph::{Point, Random};

pub fn tally(tab: &Tab) -> document::Tally {
    let document::Tab::Algorithm(run) = &tab.app.study().view().tab else {
        panic!("the algorithm is not open")
    };
    run.tally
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
fn a_random_subject_fits_any_room() {
    for seed in 0..40 {
        let mut random = Random::seeded(seed);
        let mut tab = Tab::new();
        for step in 0..100 {
            use_at_random(&mut tab, &mut random);
            pass_time(&mut tab, &mut random);
            if step % 10 == 0 {
                let room = one_of(&mut random, &[Point::new(1000.0, 520.0), Point::new(380.0, 640.0)]);
                assert_fits(&Subject::on_paper(&tab.app.source()), room);
            }
        }
    }
}

#[test]
fn the_algorithm_goes_on_from_where_it_was_kept() {
    let mut tab = at("#g=K4");
    let seek = |tab: &mut Tab| {
        tab.act(study::Action::RunAlgorithm(Pace::Seeking));
        tab.wait(100.0);
        (tally(tab), tab.app.study().focus().cloned())
    };
    tab.add_vertex(0);
    tab.act(study::Action::OpenPanel(Panel::Algorithm));
    assert_eq!(seek(&mut tab).0.hits, 1);
    let mut linked = at(&tab.app.study().document().link().fragment());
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
        let drawing = crate::graph::named::cycle(4);
        let view = View::of_words(words, &crate::graph::Instance::new(drawing.graph.clone()));
        assert_eq!(view.tab, view.panel().fresh(), "{words}");
    }
}

#[test]
fn a_subject_has_the_matrix_of_its_tab_and_says_if_that_is_cut() {
    let grid_of = |fragment: &str| {
        let mut tab = at(fragment);
        tab.act(study::Action::OpenPanel(Panel::Steps));
        tab.act(study::Action::ShowStep(Step::Presentation));
        let Some(Part::Grid(grid)) = Subject::on_paper(&tab.app.source()).parts.pop() else {
            panic!("it has no matrix")
        };
        grid
    };
    let whole = grid_of("");
    assert!(
        whole.table.entries == Entries::Presentation && whole.is_whole() && whole.table.column_count() == 28
    );
    let cut = grid_of("#g=K8");
    assert!(cut.title.ends_with("the first 24 of 28 rows, the first 48 of 378 columns"), "{}", cut.title);
}
