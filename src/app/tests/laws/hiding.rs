//! Law 6. While results are hidden, no pane, export or link shows them or the answer.

use super::{MODES, act, holds_in};
use crate::app::document::{Document, Panel};
use crate::app::exporting::Choice;
use crate::app::study;
use crate::app::subject::{Part, Section, Subject};
use crate::app::tests::actions::one_of;
use crate::app::tests::browser::{Tab, at, fragment_of};
use crate::figure::Tone;
use crate::formats::link;
use crate::graph::Random;

fn assert_shows_nothing(tab: &Tab) {
    let (app, study) = (&tab.app, tab.app.study());
    assert!(!app.rights().shows_results && study.selected().is_none() && !study.shows_shares());
    assert!([Panel::Matrix, Panel::Steps, Panel::Pick].contains(&study.panel()));
    assert!(app.list().results().count().digits == "0" && app.searches().of_tab().is_none());
    if study.view().pick().is_empty() {
        assert!(app.source().picture().marks.tones.iter().all(|&tone| tone == Tone::Plain));
    }
    let has_minor = |subject: &Subject| subject.parts.iter().any(|part| matches!(part, Part::Minor { .. }));
    assert!(!has_minor(&Subject::on_paper(&app.source())));
    assert!(
        !app.handout()
            .sections
            .iter()
            .any(|section| matches!(section, Section::Subject(subject) if has_minor(subject)))
    );
}

/// Neither the link's text nor the page that it opens has an answer.
fn assert_hides(fragment: &str) {
    let written = Document::of_fragment(fragment).unwrap().view;
    assert!(written.selected.is_none() && written.pick().is_empty(), "{fragment}");
    assert_eq!(written.state_of(Panel::Algorithm), Panel::Algorithm.fresh());
    let reader = at(fragment);
    assert!(reader.app.study().view().pick().is_empty());
    assert_shows_nothing(&reader);
}

/// A figure links to the exercise. Any other export is the same whatever the results are.
fn check_export(tab: &mut Tab, random: &mut Random) {
    let choice = one_of(random, &Choice::all().collect::<Vec<_>>());
    tab.send(study::Action::Lengths(0, None));
    let with_results = tab.exported(choice);
    if choice.is_figure() {
        return assert_hides(&link::find_in(&with_results.unwrap()).unwrap());
    }
    tab.send(study::Action::Lengths(0, Some(1)));
    assert_eq!(tab.exported(choice), with_results, "{choice:?}");
}

#[test]
fn nothing_shows_hidden_results() {
    holds_in(&MODES[2..], 6, |tab, random| {
        assert_hides(fragment_of(&tab.app.links().exercise()));
        if tab.app.rights().shows_results {
            return false;
        }
        act(tab, random, |user| user.choose());
        assert_shows_nothing(tab);
        assert_hides(fragment_of(&tab.app.links().drawing()));
        assert_hides(fragment_of(&tab.app.links().embed()));
        check_export(tab, random);
        true
    });
}
