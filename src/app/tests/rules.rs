//! One rule a test.

use super::browser::{Tab, at};
use super::views::tally;
use crate::app::command::Lane;
use crate::app::document::Panel;
use crate::app::effect::Offer;
use crate::app::examples::Example;
use crate::app::exporting::{self, Choice};
use crate::app::keys::Stroke;
use crate::app::results::{self, ListPlace};
use crate::app::scene::Dialog;
use crate::app::study::{self, Pace};
use crate::app::{Action, context, library, opening, screen, typing};
use crate::editor;
use crate::formats::{Format, Reading, Target};
use crate::graph::Vertex;
use crate::graph::layout::Layout;

const BOWTIE: &str = "#g=1-2,2-3,1-3,3-4,4-5,3-5";

fn status(tab: &Tab) -> String {
    tab.app.list().results().status(tab.app.list().is_stopped())
}

/// The names and orders of the saved drawings, as they are listed.
fn saved(tab: &Tab) -> Vec<(String, usize)> {
    let entries = Tab::open(&tab.profile, "").app.library().entries();
    let summary = |entry: &std::rc::Rc<crate::app::browser::storage::Entry>| {
        let saved = entry.saved().as_ref().unwrap();
        (saved.name.clone(), saved.drawing.graph.order())
    };
    entries.iter().map(summary).collect()
}

#[test]
fn a_link_is_saved_and_leaves_the_address_at_its_first_change() {
    let mut tab = at(BOWTIE);
    assert_eq!(
        (status(&tab).as_str(), tab.fragment.as_str(), saved(&tab)),
        ("1 even circuit", BOWTIE, vec![])
    );
    tab.add_vertex(0);
    assert_eq!((tab.fragment.as_str(), saved(&tab)), ("", vec![(String::new(), 6)]));
    tab.reload();
    assert_eq!(tab.order(), 6);
}

#[test]
fn an_example_does_not_write_over_the_drawing_before_it() {
    let mut tab = at("");
    tab.act(Action::Library(library::Action::Save("Week 3".into())));
    tab.act(Action::Example(Example::Bowtie));
    tab.add_vertex(0);
    assert_eq!(saved(&tab), [("Week 3".into(), 8), (String::new(), 6)]);
}

#[test]
fn two_tabs_that_change_one_drawing_keep_both_versions() {
    let mut first = at("");
    first.add_vertex(0);
    let mut second = Tab::open(&first.profile, "");
    second.add_vertex(3);
    second.add_vertex(4);
    first.add_vertex(1);
    assert_eq!(saved(&first), [(String::new(), 10), (String::new(), 11)]);
}

#[test]
fn an_embed_neither_shows_nor_touches_the_readers_drawings() {
    let mut own = at("");
    own.add_vertex(0);
    let mut embed =
        Tab::open(&own.profile, &(at(BOWTIE).app.study().document().link().fragment() + "&embed"));
    assert!(!embed.app.study().editor().can_undo());
    embed.add_vertex(0);
    assert_eq!(saved(&own), [(String::new(), 9)]);
}

#[test]
fn a_failed_import_keeps_the_drawing_and_offers_both_readings() {
    let mut tab = at(BOWTIE);
    tab.paste("0 1\n1 0");
    tab.finish();
    assert_eq!(
        (tab.order(), &tab.app.notices().shown()[0].offers[..]),
        (5, &[Format::Matrix, Format::Edges].map(Reading::As).map(Offer::Reading)[..])
    );
    tab.act(Action::Open(opening::Action::Reread(Reading::As(Format::Matrix))));
    assert_eq!(tab.edges(), "1-2");
}

#[test]
fn a_late_import_layout_or_typed_text_does_not_undo_what_came_after_it() {
    let mut tab = at(BOWTIE);
    tab.paste("1-2");
    tab.act(Action::Example(Example::Petersen));
    assert_eq!(tab.order(), 10);

    tab.send(context::Action::Arrange(Layout::Circle));
    tab.act(editor::Action::Undo);
    assert!(tab.app.study().editor().can_redo());

    tab.send(Action::Type(typing::Action::Toggle));
    tab.send(Action::Type(typing::Action::Type("7-8".into())));
    tab.act(editor::Action::Redo);
    assert_eq!(tab.order(), 10);
}

#[test]
fn a_search_that_keeps_crashing_stops_until_it_is_continued() {
    let mut tab = Tab::new();
    for _ in 0..3 {
        tab.crash(Lane::Results);
    }
    tab.finish();
    assert_eq!(status(&tab), "At least 0 even circuits; stopped");
    tab.act(results::Action::List(results::Control::Continue));
    assert_eq!(status(&tab), "3 even circuits");
}

#[test]
fn a_worker_that_holds_up_a_newer_search_is_replaced() {
    let mut tab = Tab::new();
    tab.replies.clear();
    tab.send(Action::Example(Example::Petersen));
    tab.wait(250.0);
    tab.finish();
    assert_eq!((status(&tab).as_str(), tab.notices().as_str()), ("25 even circuits", "Opened."));
}

#[test]
fn a_result_survives_the_edits_that_keep_it() {
    let mut tab = at("");
    let selected = |tab: &Tab| {
        let study = tab.app.study();
        study
            .selected()
            .map(|walk| walk.vertices().iter().map(|&v| study.instance().label(v)).collect::<String>())
    };
    let click = |tab: &mut Tab, v| {
        let editor = tab.app.study().editor();
        let at = editor.camera().to_screen(editor.drawing().position(Vertex(v)));
        tab.stroke(at, at);
    };
    tab.act(Action::from(ListPlace::At(1)));
    assert_eq!(selected(&tab).unwrap(), "1456");
    click(&mut tab, 1);
    tab.send(editor::Action::Delete);
    click(&mut tab, 0);
    for action in
        [editor::Action::StartRenaming, editor::Action::TypeName("a".into()), editor::Action::Rename]
    {
        tab.send(action);
    }
    assert_eq!(selected(&tab).unwrap(), "4a65");
    click(&mut tab, 2);
    tab.act(editor::Action::Delete);
    assert_eq!(selected(&tab), None);
}

#[test]
fn a_lesson_leaves_the_drawing_alone_and_its_verdict_lasts_until_the_answer_changes() {
    let mut tab = at(BOWTIE);
    tab.act(Action::Navigate("#lesson=square&step=4".into()));
    tab.act(Action::Context(context::Action::Check));
    assert!(tab.app.context().verdict().unwrap().is_err());
    tab.act(study::Action::ToggleRow(Vertex(0)));
    assert_eq!(tab.app.context().verdict(), None);
    tab.act(Action::Context(context::Action::Next));
    assert_eq!(tab.fragment, "#lesson=square&step=5");
    tab.act(Action::Context(context::Action::Leave));
    assert_eq!((tab.order(), tab.fragment.as_str(), saved(&tab)), (5, "", vec![]));
}

#[test]
fn the_algorithm_plays_on_a_timer_and_stops_at_a_hit() {
    let mut tab = at(BOWTIE);
    tab.act(study::Action::OpenPanel(Panel::Algorithm));
    tab.act(study::Action::RunAlgorithm(Pace::Playing));
    for _ in 0..3 {
        tab.wait(500.0);
    }
    assert_eq!(tally(&tab).tried, 3);
    tab.act(study::Action::RunAlgorithm(Pace::Seeking));
    for _ in 0..3 {
        tab.wait(500.0);
    }
    assert_eq!(tally(&tab).hits, 1);
}

#[test]
fn an_export_follows_a_layout_that_arrives_while_it_is_open() {
    let mut tab = at("#g=1-2");
    tab.send(context::Action::Arrange(Layout::Circle));
    tab.send(Action::Export(exporting::Action::Choose(Choice::Graph(Target::Json))));
    tab.act(screen::Action::Show(Dialog::Export));
    assert!(tab.app.exporting().text().unwrap().as_ref().unwrap().contains("\"x\": 0, \"y\": -110"));
}

#[test]
fn shortcuts_follow_the_letter_on_latin_layouts_and_the_place_on_others() {
    let tab = at("");
    let with_control = |key: &str, code: &str, composing| {
        tab.app.action_for(&Stroke {
            key: key.into(),
            code: code.into(),
            command: true,
            composing,
            ..Stroke::default()
        })
    };
    let undo = Some(editor::Action::Undo.into());
    // Russian, Greek, Hebrew and Korean; then German and French, whose Z is elsewhere.
    for (key, code) in
        [("я", "KeyZ"), ("ζ", "KeyZ"), ("ז", "KeyZ"), ("ㅋ", "KeyZ"), ("z", "KeyY"), ("z", "KeyW")]
    {
        assert_eq!(with_control(key, code, false), undo, "{key}");
    }
    assert_eq!(with_control("w", "KeyZ", false), None);
    assert_eq!(with_control("Escape", "Escape", true), None);
}

#[test]
fn a_search_that_cannot_finish_stops_after_a_while_and_sooner_when_hidden() {
    let stops_within = |tab: &mut Tab, milliseconds: f64| {
        for _ in 0..20 {
            tab.profile.time.set(tab.profile.time.get() + milliseconds / 20.0);
            if !tab.replies.is_empty() {
                tab.deliver(0);
            }
        }
        tab.replies.is_empty() && status(tab).ends_with("stopped")
    };
    let mut tab = Tab::open(&Default::default(), "#g=K14");
    assert!(!stops_within(&mut tab, 20_000.0) && stops_within(&mut tab, 20_000.0));
    tab.send(results::Action::List(results::Control::Continue));
    assert!(!stops_within(&mut tab, 4000.0));
    tab.send(Action::Hidden(true));
    assert!(stops_within(&mut tab, 4000.0));
}
