//! Work that is handed in.

use super::browser::{Tab, at};
use crate::formats::work::Work;

const STORED: &str = include_str!("../../../tests/fixtures/work-v1.json");

fn verdicts(tab: &Tab) -> Vec<Option<bool>> {
    tab.app.submissions().shown().1.iter().map(|marked| marked.verdict.as_ref().map(Result::is_ok)).collect()
}

fn opened(file: &str) -> Tab {
    at(&crate::formats::link::of_work(file))
}

#[test]
fn version_1_opens_whole_as_a_file_and_as_a_link() {
    assert_eq!(Work::read(STORED).unwrap().write(), STORED);
    let mut pasted = Tab::new();
    pasted.paste(STORED);
    pasted.finish();
    for tab in [pasted, opened(STORED)] {
        assert_eq!(
            (tab.app.submissions().shown().0.as_str(), verdicts(&tab)),
            ("A student", vec![Some(true), None])
        );
        assert!(tab.profile.store.borrow().keys().all(|key| !key.contains("answer")));
    }
}

#[test]
fn an_answer_that_only_says_it_is_solved_is_not() {
    let mut work = Work::read(STORED).unwrap();
    let right = work.items[0].answer.clone().unwrap();
    work.items[1].answer = Some(right.clone());
    assert_eq!(verdicts(&opened(&work.write())), [Some(true), Some(false)]);

    // The same pick, in a graph with one edge fewer.
    let mut graph = (*right.drawing.graph).clone();
    graph.edges.pop();
    work.items[0].answer.as_mut().unwrap().drawing.graph = graph.into();
    assert_eq!(verdicts(&opened(&work.write()))[0], Some(false));
}

#[test]
fn damaged_work_is_refused_with_its_place() {
    for (from, to, fault) in [
        ("\"step\":6", "\"step\":60", "answer 2 is to an exercise that is not here"),
        ("\"rows\"", "\"row\"", "answer 1 is damaged"),
        ("work\",\"version\":1", "work\",\"version\":2", "newer"),
    ] {
        let tab = opened(&STORED.replace(from, to));
        assert!(tab.notices().contains(fault) && verdicts(&tab).is_empty(), "{}", tab.notices());
    }
}

#[test]
fn playing_on_after_a_right_answer_spoils_nothing_that_is_handed_in() {
    use crate::app::{Action, context, screen};
    let mut tab = at("#lesson=generators&step=6");
    let hexagon_with_chord = "1-2-3-4-5-6-1, 1-4";
    tab.act(Action::Type(crate::app::typing::Action::Toggle));
    tab.act(Action::Type(crate::app::typing::Action::Type(hexagon_with_chord.into())));
    tab.act(Action::Context(context::Action::Check));
    assert!(tab.app.context().is_solved());
    tab.act(crate::editor::Action::Clear);
    tab.act(Action::Context(context::Action::Check));
    assert!(tab.app.context().verdict().unwrap().is_err());
    tab.act(screen::Action::Show(crate::app::scene::Dialog::HandIn));
    assert_eq!(verdicts(&tab).last(), Some(&Some(true)));
}
