use super::browser::Tab;
use crate::app::examples::Example;
use crate::app::slides::Action::*;
use crate::app::{Action, study, teaching};
use crate::formats::slides::Mode;
use crate::graph::Vertex;

fn with_three_slides() -> Tab {
    let mut tab = Tab::new();
    for (at, example) in [Example::TwoSquares, Example::Bowtie, Example::PaperDigraph].into_iter().enumerate()
    {
        tab.act(Action::Example(example));
        tab.act(Action::Slides(Add));
        tab.act(Action::Slides(SetTitle(at, ["a", "b", "c"][at].into())));
    }
    tab
}

fn titles(tab: &Tab) -> String {
    tab.app.slides().deck().slides.iter().map(|slide| slide.title.as_str()).collect()
}

#[test]
fn slides_are_reordered_duplicated_and_removed_and_outlast_a_reload() {
    let mut tab = with_three_slides();
    for action in [Swap(0, 1), Duplicate(2), Remove(1)] {
        tab.act(Action::Slides(action));
    }
    assert_eq!(titles(&tab), "bcc");
    tab.act(Action::Accept(tab.app.notices().shown()[0].offers[0].clone()));
    tab.reload();
    assert_eq!(titles(&tab), "bacc");
}

#[test]
fn a_slide_is_as_it_was_on_return_unless_it_is_updated() {
    let mut tab = with_three_slides();
    let leave_and_return = |tab: &mut Tab| {
        tab.act(Action::Teach(teaching::Action::Next));
        tab.act(Action::Teach(teaching::Action::Back));
        tab.order()
    };
    tab.act(Action::Slides(Show(0)));
    tab.add_vertex(0);
    assert_eq!((tab.order(), leave_and_return(&mut tab)), (9, 8));
    tab.add_vertex(0);
    tab.act(Action::Slides(Update(0)));
    assert_eq!(leave_and_return(&mut tab), 9);
}

#[test]
fn a_slide_is_a_checked_exercise_only_of_a_kind_that_fits_it() {
    let mut tab = with_three_slides();
    tab.act(Action::Slides(SetMode(1, Mode::Digraph)));
    assert!(tab.notices().contains("it is not a digraph"));
    tab.act(Action::Slides(SetMode(1, Mode::Trace)));
    let mut student = Tab::open(&Default::default(), &format!("{}&slide=2", tab.app.teaching().deck_link()));
    assert!(student.app.study().is_hidden());
    for (stops, is_right) in [(&[0, 1][..], false), (&[2, 3, 4, 2, 0], true)] {
        for &v in stops {
            student.act(study::Action::TraceAt(Vertex(v)));
        }
        student.act(Action::Teach(teaching::Action::Check));
        assert_eq!(student.app.teaching().verdict(student.app.study()).unwrap().is_ok(), is_right);
    }
    assert!(student.profile.store.borrow().is_empty());
}
