//! Conditions, shares, random draws, and how a count has changed.

use super::browser::{Tab, at};
use crate::app::examples::Example;
use crate::app::exporting::{self, Choice};
use crate::app::results::ListPlace;
use crate::app::scene::Dialog;
use crate::app::{Action, context, screen, slides, study};
use crate::editor::{self, Tool};
use crate::graph::{Edge, Point};
use crate::lessons::StepId;
use crate::search::Family;
use std::collections::BTreeSet;

/// It has 15 squares and 15 bowties, so each of its ten edges is in 6 and 9.
const K5: &str = "#g=1-2,1-3,1-4,1-5,2-3,2-4,2-5,3-4,3-5,4-5";

pub fn status(tab: &Tab) -> String {
    tab.app.list().results().status(tab.app.list().is_stopped())
}

fn sentence_on_shares(tab: &Tab) -> String {
    let study = tab.app.study();
    tab.app.searches().questions().shares().unwrap().sentence(study.instance(), study.query().family, None)
}

fn conditions(tab: &Tab) -> String {
    tab.app.study().query().conditions.in_words(tab.app.study().instance())
}

/// Selects the vertex, if both places are the same, or else the edge between them.
pub fn select(tab: &mut Tab, places: [usize; 2]) {
    tab.act(editor::Action::SetTool(Tool::Move));
    let editor = tab.app.study().editor();
    let [a, b] = places.map(|at| editor.camera().to_screen(editor.drawing().positions[at]));
    let middle = Point::new((a.x + b.x) / 2.0, (a.y + b.y) / 2.0);
    tab.stroke(middle, middle);
}

pub fn bind(tab: &mut Tab, places: [usize; 2], is_through: bool) {
    select(tab, places);
    tab.act(study::Action::ToggleCondition { is_through });
}

#[test]
fn the_count_is_not_compared_with_that_of_a_lesson() {
    let mut tab = Tab::new();
    tab.act(Action::Context(context::Action::OpenLesson(StepId { lesson: 0, step: 0 })));
    tab.act(Action::Context(context::Action::Leave));
    assert_eq!((status(&tab).as_str(), tab.app.searches().change_of_count()), ("3 even circuits", None));
}

#[test]
fn conditions_combine_and_the_change_is_told() {
    let mut tab = at(K5);
    assert_eq!((status(&tab).as_str(), tab.app.searches().change_of_count()), ("30 even circuits", None));
    bind(&mut tab, [0, 1], true);
    assert_eq!(tab.app.searches().change_of_count().unwrap(), "15 fewer than before");
    bind(&mut tab, [4, 4], false);
    assert_eq!(conditions(&tab), " through T1, avoiding x5");
    assert_eq!(tab.app.list().results().count().digits, "2");
    bind(&mut tab, [0, 1], false);
    assert_eq!((conditions(&tab).as_str(), tab.app.list().results().len()), (" avoiding x5 and T1", 1));
    tab.act(study::Action::DropConditions(None));
    assert_eq!(tab.app.searches().change_of_count().unwrap(), "29 more than before");
    tab.act(study::Action::ChooseFamily(Family::Cycles));
    assert_eq!(tab.app.searches().change_of_count(), None);
}

#[test]
fn a_condition_follows_its_edge_through_edits_and_goes_with_it() {
    let mut tab = at(K5);
    bind(&mut tab, [3, 4], true);
    tab.act(Action::from(ListPlace::Last));
    let kept = tab.app.study().selected().unwrap().vertices().to_vec();
    tab.act(editor::Action::SetTool(Tool::Draw));
    tab.add_vertex(0);
    tab.finish();
    assert_eq!(tab.app.study().selected().unwrap().vertices(), kept);
    assert_eq!(tab.app.searches().change_of_count().unwrap(), "As many as before");
    for (deleted, left) in [([0, 1], " through T9"), ([3, 4], "")] {
        select(&mut tab, deleted);
        tab.act(editor::Action::Delete);
        assert_eq!(conditions(&tab), left);
    }
    bind(&mut tab, [0, 0], true);
    tab.act(Action::Example(Example::TwoSquares));
    assert_eq!((conditions(&tab).as_str(), tab.app.searches().change_of_count()), ("", None));
}

#[test]
fn conditions_and_shading_go_into_links_slides_and_exports() {
    let mut tab = at(K5);
    bind(&mut tab, [0, 1], true);
    tab.act(study::Action::ShowShares(true));
    let opened = at(&tab.app.study().document().link().fragment());
    assert_eq!((conditions(&opened).as_str(), opened.app.list().results().len()), (" through T1", 15));
    assert_eq!(
        sentence_on_shares(&opened),
        "Of the other edges, T2 (x1–x3) and 8 more carry most: each 7 of 15 even circuits (46.7%)."
    );
    tab.act(Action::Slides(slides::Action::Add));
    tab.act(study::Action::DropConditions(None));
    tab.act(Action::Slides(slides::Action::Show(0)));
    assert_eq!((conditions(&tab).as_str(), tab.app.study().shows_shares()), (" through T1", true));
    tab.act(screen::Action::Show(Dialog::Export));
    tab.act(Action::Export(exporting::Action::Choose(Choice::Page(exporting::Output::ResultsCsv))));
    assert_eq!(tab.app.exporting().text().unwrap().as_ref().unwrap().lines().count(), 1 + 15);
}

/// On a ladder with five rungs, a rung is in 4 of the 10 cycles, and the rails after the k-th in k(5 − k).
#[test]
fn the_edges_that_come_next_are_named_in_order() {
    let mut tab = at("#g=1-2-3-4-5,6-7-8-9-10,1-6,2-7,3-8,4-9,5-10,1-11");
    tab.act(study::Action::ShowShares(true));
    assert!(sentence_on_shares(&tab).contains("3 more carry most: each 6 of 10"));
    assert_eq!(
        tab.app.searches().questions().shares().unwrap().runners_up(tab.app.study().instance()).unwrap(),
        "Then T1 (x1–x2) 40.0%, T4 (x4–x5) 40.0%, T5 (x6–x7) 40.0%."
    );
}

#[test]
fn shares_follow_the_family_and_the_lengths() {
    let mut tab = at(K5);
    tab.act(study::Action::ShowShares(true));
    assert_eq!(
        sentence_on_shares(&tab),
        "T1 (x1–x2) and 9 more carry most: each 15 of 30 even circuits (50.0%)."
    );
    tab.act(study::Action::Lengths(6, None));
    let sentence = |tab: &Tab| {
        let shares = tab.app.searches().questions().shares().unwrap();
        shares.sentence(tab.app.study().instance(), Family::Circuits, Some(Edge(9)))
    };
    assert_eq!(sentence(&tab), "T10 (x4–x5) is in 9 of 15 even circuits (60.0%).");
    tab.act(study::Action::Lengths(8, None));
    assert_eq!(sentence(&tab), "No even circuit to share out.");
}

#[test]
fn a_draw_meets_the_conditions_and_reaches_every_result() {
    let mut tab = at(K5);
    bind(&mut tab, [0, 1], true);
    tab.act(study::Action::Lengths(6, None));
    let mut drawn = BTreeSet::new();
    for _ in 0..100 {
        tab.wait(7.0);
        tab.act(crate::app::results::Action::ChooseAtRandom);
        let walk = tab.app.study().selected().unwrap();
        assert!(walk.len() == 6 && walk.edges().contains(&Edge(0)));
        assert_eq!(tab.app.searches().questions().part_behind(Some(walk)), None);
        drawn.insert(walk.binomial());
    }
    assert_eq!(drawn.len(), 9);
}
