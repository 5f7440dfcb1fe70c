//! Law 2. A link or a slide gives the same subject to someone else.

use super::{MODES, holds_in};
use crate::app::subject::Subject;
use crate::app::tests::browser::{Tab, fragment_of};
use crate::app::{Action, slides, study};

/// The reader has a phone, on which the page would choose other pictures of a digraph.
fn assert_gives(fragment: &str, author: &Tab) {
    let mut reader = Tab::open(&Default::default(), fragment);
    reader.set_window(390.0, 720.0, true);
    assert!(reader.comes_to_rest());
    let [given, meant] = [&reader, author].map(|tab| tab.app.source());
    assert_eq!(
        (given.study.view().tab.clone(), given.pictures),
        (meant.study.view().tab.clone(), meant.pictures),
        "{fragment}"
    );
    assert_eq!(
        (given.study.query(), given.is_question),
        (meant.study.query(), meant.is_question),
        "{fragment}"
    );
    assert!(Subject::on_paper(&given) == Subject::on_paper(&meant), "{fragment}");
}

#[test]
fn a_link_or_a_slide_gives_the_same_subject() {
    holds_in(&MODES, 2, |tab, _| {
        // The link of a question has no one's try at the answer.
        if !tab.app.rights().shows_results {
            tab.send(study::Action::ClearPick);
        }
        // A reader gets the first result selected, where a lesson's step may have none.
        let lacks_selection = tab.app.study().selected().is_none() && !tab.app.list().results().is_empty();
        if lacks_selection || !tab.has_all_findings() {
            return false;
        }
        assert_gives(fragment_of(&tab.app.links().drawing()), tab);
        if !tab.app.context().withholds_answer() {
            tab.send(Action::Slides(slides::Action::Add));
            let slides = tab.app.slides();
            assert_gives(&format!("{}&slide={}", slides.fragment(), slides.deck().slides.len()), tab);
        }
        true
    });
}
