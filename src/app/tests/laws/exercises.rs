//! Law 7. The answer that an exercise reveals is one that it accepts.

use super::{act, holds_in};
use crate::algebra::Submatrix;
use crate::app::document::Panel;
use crate::app::tests::actions::one_of;
use crate::app::tests::browser::Tab;
use crate::app::{Action, context, screen, slides, study, typing};
use crate::formats::slides::SlideMode;
use crate::formats::write;
use crate::graph::Vertex;

const EXERCISES: [SlideMode; 7] = [
    SlideMode::Column,
    SlideMode::Pick,
    SlideMode::Pick,
    SlideMode::Trace,
    SlideMode::Trace,
    SlideMode::Draw,
    SlideMode::Digraph,
];

fn shown_submatrix(tab: &Tab) -> Submatrix {
    tab.app.study().shown_minor().unwrap().focus.submatrix.clone()
}

/// The walk that is lit, or was traced.
fn shown_walk(tab: &Tab) -> Vec<Vertex> {
    let study = tab.app.study();
    let focus = study.shown_minor().unwrap().focus;
    match study.view().pick().trace.closed_walk() {
        Some(traced) if study.panel() == Panel::Pick => traced.to_vec(),
        _ => focus
            .walk()
            .unwrap_or_else(|| &focus.judgement.as_ref().unwrap().minor.walks[0])
            .vertices()
            .to_vec(),
    }
}

/// What a student does who copies the answer from the screen.
fn copying(tab: &Tab, mode: SlideMode) -> Vec<Action> {
    use study::Action::{ToggleColumn, ToggleRow, TraceAt};
    match mode {
        SlideMode::Column => vec![ToggleColumn(shown_submatrix(tab).columns[0]).into()],
        SlideMode::Pick => {
            let Submatrix { rows, columns } = shown_submatrix(tab);
            rows.into_iter()
                .map(ToggleRow)
                .chain(columns.into_iter().map(ToggleColumn))
                .map(Action::from)
                .collect()
        }
        SlideMode::Trace => {
            let walk = shown_walk(tab);
            walk.iter().chain(&walk[..1]).map(|&v| TraceAt(v).into()).collect()
        }
        SlideMode::Draw | SlideMode::Digraph => {
            let text = write::edge_list(&tab.app.study().drawing().graph);
            [typing::Action::Toggle, typing::Action::Type(text)].map(Action::Type).into()
        }
        SlideMode::Shown | SlideMode::Hidden => unreachable!("these are no exercises"),
    }
}

#[test]
fn an_exercise_accepts_the_answer_that_it_reveals() {
    holds_in(&["free", "lab", "lesson", "slide"], 7, |tab, random| {
        act(tab, random, |user| user.choose());
        let (mode, at) = (one_of(random, &EXERCISES), tab.app.slides().deck().slides.len());
        // A typed graph may list its vertices in another order, and conditions name them by their places.
        let names_parts = mode == SlideMode::Draw && !tab.app.study().drawing().graph.labels.is_sorted();
        if tab.app.context().withholds_answer() || !tab.app.rights().shows_results || names_parts {
            return false;
        }
        tab.send(Action::Slides(slides::Action::Add));
        tab.send(Action::Slides(slides::Action::SetMode(at, mode)));
        if tab.app.slides().deck().slides[at].mode != mode || tab.order() == 0 {
            return false;
        }
        let prepared = copying(tab, mode);
        tab.send(screen::Action::Present(false));
        tab.send(Action::Slides(slides::Action::Show(at)));
        if random.below(2) == 0 {
            tab.send(Action::Slides(slides::Action::Update(at)));
        }
        tab.send(context::Action::StepForward);
        tab.comes_to_rest();
        let (revealed, count) = (copying(tab, mode), tab.app.list().results().count());
        assert_eq!(revealed, prepared);
        tab.send(context::Action::StepBack);
        tab.send(Action::All(revealed));
        tab.comes_to_rest();
        tab.send(context::Action::Check);
        let praise = tab.app.context().verdict().unwrap().as_ref().unwrap();
        if mode == SlideMode::Draw && count.complete {
            assert!(praise.starts_with(&format!("Your graph has {} ", count.digits)), "{praise}");
        }
        true
    });
}
