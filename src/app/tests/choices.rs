//! Choices that are easily lost where two features meet, one case a test. `laws/` has the general rules.

use super::browser::{Tab, at, fragment_of};
use super::questions::{bind, select, status};
use crate::algebra::Walk;
use crate::app::document::lab::Action::{ChooseLimit, Show, Suppose};
use crate::app::document::{LabView, Panel};
use crate::app::exporting::{Choice, Output};
use crate::app::fields::{self, Field};
use crate::app::findings::Rank;
use crate::app::keys::Within;
use crate::app::scene::Dialog;
use crate::app::subject::{Section, Subject};
use crate::app::{Action, context, exporting, lab, pointer, screen, slides, study};
use crate::editor::Action::{Clear, Delete, Redo, Reverse, Subdivide, Undo};
use crate::formats::slides::SlideMode;
use crate::graph::Vertex;

const GRID: &str = "#g=4x4 grid";

fn pick(tab: &mut Tab, stops: &[u32]) {
    let walk =
        Walk::new(&tab.app.study().instance().graph, stops.iter().copied().map(Vertex).collect()).unwrap();
    let submatrix = walk.submatrix();
    tab.act(study::Action::OpenPanel(Panel::Pick));
    tab.act(study::Action::ClearPick);
    submatrix.rows.into_iter().for_each(|row| tab.act(study::Action::ToggleRow(row)));
    submatrix.columns.into_iter().for_each(|column| tab.act(study::Action::ToggleColumn(column)));
}

fn ends_of(tab: &Tab, place: usize) -> [usize; 2] {
    tab.app.study().drawing().graph.edges[place].map(Vertex::index)
}

fn is_accepted(tab: &mut Tab) -> bool {
    tab.act(context::Action::Check);
    tab.app.context().verdict().unwrap().is_ok()
}

#[test]
fn undo_brings_back_the_condition_that_an_edit_took() {
    for edit in [Clear, Subdivide, Delete] {
        let mut tab = at(GRID);
        let ends = ends_of(&tab, 4);
        bind(&mut tab, ends, true);
        let before = status(&tab);
        select(&mut tab, ends);
        tab.act(edit.clone());
        assert_eq!(tab.notices().contains("“through T5” went"), edit != Clear, "{}", tab.notices());
        tab.act(Undo);
        assert!(before.ends_with("even circuits through T5") && status(&tab) == before);
    }
}

#[test]
fn a_condition_stays_on_a_reversed_arc_and_clear_drops_every_filter() {
    let mut tab = at("#g=1->2->3->1,1->4->2");
    bind(&mut tab, [0, 1], false);
    select(&mut tab, [0, 1]);
    tab.act(Reverse);
    assert_eq!(status(&tab), "1 directed cycle avoiding T5");
    tab.act(study::Action::Lengths(9, None));
    tab.act(Clear);
    assert_eq!(status(&tab), "0 directed cycles");
}

#[test]
fn the_lab_gives_a_digraph_back_with_its_filters() {
    let mut tab = at("#g=1->2->3->1,1->4->2");
    bind(&mut tab, [0, 1], true);
    let before = status(&tab);
    tab.act(context::Action::VisitLab(true));
    tab.reload();
    tab.act(context::Action::VisitLab(false));
    assert_eq!(status(&tab), before);
}

#[test]
fn the_atlas_is_headed_by_the_case_that_is_drawn() {
    let mut tab = at("#lab");
    tab.act(Show(LabView::Atlas));
    for (order, r) in [(22, 6), (90, 2)] {
        tab.send(Action::Lab(lab::Action::DrawTight(order, r)));
        tab.send(pointer::Action::PointAtCell(Some([25, 0])));
        let reader = Tab::open(&Default::default(), fragment_of(&tab.app.links().page()));
        assert!(Subject::of(&reader.app.source()).caption.starts_with(&format!("$n={order}$, $r={r}$")));
    }
}

#[test]
fn the_challenge_outlasts_a_look_at_another_view_and_a_reload() {
    let mut tab = at("#g=1-2-3");
    tab.act(context::Action::VisitLab(true));
    tab.act(Show(LabView::WhatIf));
    tab.act(ChooseLimit(Some(2)));
    tab.act(Action::Lab(lab::Action::StartChallenge));
    tab.act(Show(LabView::Forms));
    tab.reload();
    tab.act(Show(LabView::WhatIf));
    let limit = tab.app.study().exhibit().unwrap().setup.limit;
    assert_eq!(
        (tab.order(), tab.edges(), limit, tab.app.lab().best_score(13, 2)),
        (7, String::new(), Some(2), 4)
    );
    tab.act(context::Action::VisitLab(false));
    assert_eq!(tab.edges(), "1-2 2-3");
}

#[test]
fn a_search_goes_on_behind_other_views_and_both_its_digraphs_are_kept() {
    let mut tab = at("#lab");
    tab.act(Show(LabView::Build));
    for (field, number) in [(Field::HuntOrder, "22"), (Field::HuntDegree, "6")] {
        tab.act(Action::Field(fields::Action::Type(field, number.into())));
    }
    tab.send(Action::Lab(lab::Action::StartSearch));
    tab.send(Show(LabView::Forms));
    tab.reload();
    tab.finish();
    assert_eq!((tab.order(), tab.app.library().entries().len()), (13, 2));
    tab.act(Action::from(tab.app.notices().shown()[0].offers[0].clone()));
    for action in [Undo, Redo] {
        tab.act(action);
    }
    tab.reload();
    let search = tab.app.lab().search().unwrap();
    assert_eq!(
        (search.records().len(), search.rank_of(&tab.app.study().drawing().graph)),
        (2, Some(Rank::Leader))
    );
}

#[test]
fn what_if_exports_the_submatrix_of_the_supposed_arc() {
    let mut tab = at("#lab");
    tab.act(Show(LabView::WhatIf));
    tab.act(Suppose([Vertex(0), Vertex(5)]));
    assert!(tab.exported(Choice::Page(Output::Submatrix)).unwrap().contains("{*{3}{r}}"));
}

#[test]
fn a_handouts_question_names_the_filters() {
    let mut tab = at(GRID);
    tab.act(study::Action::Lengths(6, Some(6)));
    tab.act(Action::Export(exporting::Action::PrintAnswers(false)));
    let task = "Find the even circuits of length 6.";
    let asks = |section: &Section| matches!(section, Section::Sentence(words) if words.starts_with(task));
    assert!(tab.app.handout().sections.iter().any(asks));
}

#[test]
fn a_stored_exercise_link_hides_its_pick_through_a_click_and_a_reload() {
    let mut author = at("");
    pick(&mut author, &[0, 1, 2, 3]);
    let mut tab = at(&(author.app.study().document().link().fragment() + "&exercise"));
    assert!(tab.app.study().view().pick().is_empty());
    tab.add_vertex(0);
    tab.reload();
    assert_eq!((tab.order(), tab.app.rights().shows_results), (9, false));
    tab.act(context::Action::Reveal);
    tab.reload();
    assert_eq!((tab.order(), status(&tab).as_str()), (9, "3 even circuits"));
}

#[test]
fn a_slide_asks_for_the_pick_that_it_shows() {
    let mut tab = at("");
    pick(&mut tab, &[0, 1, 2, 3, 4, 5]);
    for action in [
        slides::Action::Add,
        slides::Action::SetMode(0, SlideMode::Pick),
        slides::Action::Show(0),
        slides::Action::Update(0),
    ] {
        tab.act(Action::Slides(action));
    }
    pick(&mut tab, &[0, 1, 2, 3]);
    assert!(!is_accepted(&mut tab));
    pick(&mut tab, &[0, 1, 2, 3, 4, 5]);
    assert!(is_accepted(&mut tab));
}

/// The Petersen graph has ten 6-cycles, and fifteen 8-cycles.
#[test]
fn a_slide_asks_for_the_count_that_it_shows() {
    let mut tab = at("#g=Petersen");
    tab.act(study::Action::Lengths(6, Some(6)));
    for action in [
        slides::Action::Add,
        slides::Action::SetMode(0, SlideMode::Draw),
        slides::Action::Show(0),
        slides::Action::Update(0),
    ] {
        tab.act(Action::Slides(action));
    }
    tab.act(context::Action::Check);
    assert_eq!(
        tab.app.context().verdict(),
        Some(&Err("Your graph has 0 even circuits of length 6, but should have 10.".into()))
    );
}

#[test]
fn a_restart_opens_the_users_own_work_and_not_a_sketch() {
    let mut tab = at("#g=K5");
    tab.add_vertex(0);
    tab.act(Action::Slides(slides::Action::Add));
    tab.act(Action::Slides(slides::Action::Show(0)));
    tab.add_vertex(3);
    assert_eq!((tab.order(), Tab::open(&tab.profile, "").order()), (7, 6));
}

#[test]
fn the_sheet_of_a_students_work_outlasts_a_reload() {
    let mut tab = at(&crate::formats::link::of_work(include_str!("../../../tests/fixtures/work-v1.json")));
    tab.reload();
    assert_eq!(
        (tab.app.screen().dialog(), tab.app.submissions().shown().1.len()),
        (Some(Dialog::Received), 2)
    );
}

#[test]
fn backspace_takes_back_a_step_of_a_trace() {
    let mut tab = at("#lesson=square&step=5");
    for v in [0, 1, 2] {
        tab.act(study::Action::TraceAt(Vertex(v)));
    }
    let order = tab.order();
    tab.press("n", Within::Canvas);
    tab.press("Backspace", Within::Canvas);
    assert_eq!(
        (tab.order(), tab.app.study().view().pick().trace.stops()),
        (order, vec![Vertex(0), Vertex(1)])
    );
}

#[test]
fn the_page_itself_never_counts_shares_for_an_export() {
    let mut tab = Tab::open(&Default::default(), "#g=K30");
    tab.comes_to_rest();
    tab.send(study::Action::ShowShares(true));
    tab.send(screen::Action::Show(Dialog::Export));
    assert!(tab.app.exporting().text().is_some() && tab.app.source().findings.shares.is_none());
}

/// Of the 30 even circuits of K5, none of the 15 bowties is a generator.
#[test]
fn a_clicker_goes_through_the_generators_that_are_on_the_wall() {
    let mut tab = at("#g=K5");
    tab.act(study::Action::OpenPanel(Panel::Rees));
    tab.act(screen::Action::Present(true));
    for _ in 0..30 {
        tab.press("ArrowDown", Within::Elsewhere);
        assert_eq!(tab.app.study().selected().unwrap().len(), 4);
    }
}
