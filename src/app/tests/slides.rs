use super::browser::Tab;
use crate::app::document::{LabView, lab as setup};
use crate::app::examples::Example;
use crate::app::keys::Within;
use crate::app::slides::Action::*;
use crate::app::slides::listing;
use crate::app::{Action, context, screen, study};
use crate::editor;
use crate::formats::slides::SlideMode;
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
    tab.act(Action::from(tab.app.notices().shown()[0].offers[0].clone()));
    tab.reload();
    assert_eq!(titles(&tab), "bacc");
}

#[test]
fn a_slide_is_as_it_was_on_return_unless_it_is_updated() {
    let mut tab = with_three_slides();
    let leave_and_return = |tab: &mut Tab| {
        tab.act(Action::Context(context::Action::Next));
        tab.act(Action::Context(context::Action::Back));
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
    tab.act(Action::Slides(SetMode(1, SlideMode::Digraph)));
    assert!(tab.notices().contains("it is not a digraph"));
    tab.act(Action::Slides(SetMode(1, SlideMode::Trace)));
    let mut student = Tab::open(&Default::default(), &format!("{}&slide=2", tab.app.slides().fragment()));
    assert!(!student.app.rights().shows_results);
    for (stops, is_right) in [(&[0, 1][..], false), (&[2, 3, 4, 2, 0], true)] {
        for &v in stops {
            student.act(study::Action::TraceAt(Vertex(v)));
        }
        student.act(Action::Context(context::Action::Check));
        assert_eq!(student.app.context().verdict().unwrap().is_ok(), is_right);
    }
    assert!(student.profile.store.borrow().keys().all(|key| key.contains(":answer:slide:")));
}

#[test]
fn undo_goes_back_through_every_change_to_a_set_and_to_the_drawing_in_turn() {
    let mut tab = with_three_slides();
    for action in [SetTitle(0, "x".into()), SetTitle(0, "xy".into()), Remove(2), Remove(1)] {
        tab.act(Action::Slides(action));
    }
    tab.add_vertex(0);
    let mut travel = |action: editor::Action| {
        tab.act(action);
        format!("{} {}", titles(&tab), tab.order())
    };
    let undone = [(); 4].map(|()| travel(editor::Action::Undo));
    assert_eq!(undone, ["xy 5", "xyb 5", "xybc 5", "abc 5"]);
    let redone = [(); 4].map(|()| travel(editor::Action::Redo));
    assert_eq!(redone, ["xybc 5", "xyb 5", "xy 5", "xy 6"]);
}

#[test]
fn what_is_drawn_on_a_slide_outlasts_a_reload_and_is_offered_after_leaving_it() {
    let mut tab = with_three_slides();
    tab.act(Action::Slides(Show(1)));
    tab.add_vertex(0);
    tab.reload();
    assert_eq!((tab.order(), tab.app.context().slide()), (6, Some(1)));
    tab.act(context::Action::Next);
    assert_eq!((tab.order(), tab.notices().contains("is kept")), (5, true));
    tab.act(Action::from(tab.app.notices().shown()[0].offers[0].clone()));
    assert_eq!((tab.order(), tab.app.context().slide()), (6, None));
}

#[test]
fn a_clicker_plays_each_step_and_present_outlasts_a_reload() {
    let mut tab = with_three_slides();
    tab.act(Action::Slides(SetMode(0, SlideMode::Hidden)));
    tab.act(Action::Slides(SetMode(1, SlideMode::Trace)));
    tab.act(context::Action::VisitLab(true));
    tab.act(study::Action::Lab(setup::Action::Show(LabView::Layers)));
    tab.act(study::Action::Lab(setup::Action::Grow(1)));
    tab.act(Action::Slides(Update(2)));
    tab.act(screen::Action::Present(true));
    let state = |tab: &Tab| {
        let (study, slide) = (tab.app.study(), tab.app.context().slide().unwrap());
        let depth = study.exhibit().map_or(String::new(), |exhibit| format!(".{}", exhibit.setup.depth));
        format!(
            "{slide}{depth}{}{}",
            if !tab.app.rights().shows_results { "?" } else { "" },
            if tab.app.screen().is_blank() { "-" } else { "" }
        )
    };
    let mut states = vec![state(&tab)];
    for key in
        "PageDown PageDown PageDown PageDown PageDown b PageDown PageDown PageUp . F5 Escape F5".split(' ')
    {
        tab.press(key, Within::Canvas);
        states.push(state(&tab));
    }
    assert_eq!(states.join(" "), "0? 0 1? 1 2.1 2.2 2.2- 2.2 2.3 2.2 2.2- 2.2 2.2 2.2");
    tab.reload();
    assert_eq!((tab.app.screen().is_presenting(), tab.app.context().slide()), (true, Some(2)));
}

#[test]
fn a_stray_click_adds_nothing_in_present_or_on_a_touched_slide() {
    for guard in [screen::Action::Present(true), screen::Action::Touched(true)] {
        let mut tab = with_three_slides();
        tab.act(Action::Slides(Show(1)));
        tab.act(guard);
        tab.add_vertex(0);
        tab.press("Enter", Within::Canvas);
        assert_eq!(tab.order(), 5);
        tab.act(screen::Action::Explore(true));
        tab.add_vertex(0);
        assert_eq!(tab.order(), 6);
    }
}

#[test]
fn a_text_is_kept_whole_or_refused_aloud() {
    let mut tab = with_three_slides();
    let long = "A line.\n".repeat(1000);
    for text in [long.clone(), long.repeat(2)] {
        tab.act(Action::Slides(SetText(0, text)));
    }
    assert!(tab.notices().contains("10,000 characters"));
    tab.reload();
    assert_eq!(tab.app.slides().deck().slides[0].text, long);
}

#[test]
fn two_sets_never_have_one_name() {
    let mut tab = Tab::new();
    for action in [Add, Choose(None), Add, Choose(None), Add, SetTitle(0, "Squares".into())] {
        tab.act(Action::Slides(action));
    }
    let names: Vec<String> = listing(tab.app.library().storage()).into_iter().map(|set| set.name).collect();
    assert_eq!(names, ["Untitled: Squares", "Untitled (2)", "Untitled"]);
}

#[test]
fn next_grows_the_layers_to_their_cycle_before_it_turns_the_slide() {
    let mut tab = with_three_slides();
    tab.act(Action::Example(Example::ThirteenByFour));
    tab.act(context::Action::VisitLab(true));
    tab.act(study::Action::Lab(setup::Action::Show(LabView::Layers)));
    tab.act(study::Action::Lab(setup::Action::Grow(1)));
    tab.act(Action::Slides(Update(0)));
    tab.act(Action::Slides(Show(0)));
    let seen = [(); 4].map(|()| {
        tab.act(Action::Context(context::Action::Next));
        (
            tab.app.context().slide().unwrap(),
            tab.app.study().exhibit().is_some_and(|exhibit| exhibit.cycle.is_some()),
        )
    });
    assert_eq!(seen, [(0, false), (0, false), (0, true), (1, false)]);
}

#[test]
fn an_exercise_on_a_phone_has_only_the_panes_that_it_needs() {
    let mut tab = with_three_slides();
    tab.act(Action::Slides(SetMode(0, SlideMode::Pick)));
    tab.act(Action::Slides(Show(0)));
    let has_tabs = |tab: &Tab| tab.app.workspace().layout(tab.app.screen()).tabs.is_some();
    assert!(has_tabs(&tab));
    tab.set_window(390.0, 844.0, true);
    assert!(!has_tabs(&tab));
}
