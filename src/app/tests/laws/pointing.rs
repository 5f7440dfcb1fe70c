//! Law 4. Moving the pointer changes no document.

use super::{MODES, act, holds_in};
use crate::app::pointer;
use crate::app::showing::pointing::Pointing;
use crate::app::subject::Subject;
use crate::app::tests::browser::Tab;
use crate::editor;

fn take_pointer_away(tab: &mut Tab) {
    tab.send(editor::Action::Blur);
    tab.send(editor::Action::Leave);
    tab.send(pointer::Action::Point(Pointing::default()));
    tab.send(pointer::Action::PointAtCell(None));
}

#[test]
fn moving_the_pointer_changes_no_document_and_leaves_no_mark() {
    holds_in(&MODES, 4, |tab, random| {
        take_pointer_away(tab);
        let lasting = |tab: &Tab| {
            let stored = tab.profile.store.borrow().clone();
            (tab.app.study().document(), tab.app.links().page(), stored, tab.fragment.clone())
        };
        let (before, subject, marks) = (lasting(tab), Subject::on_paper(&tab.app.source()), tab.app.marks());
        for _ in 0..6 {
            act(tab, random, |user| user.point());
            assert_eq!(lasting(tab), before);
            assert!(Subject::on_paper(&tab.app.source()) == subject);
        }
        take_pointer_away(tab);
        assert_eq!(tab.app.marks(), marks);
        true
    });
}
