//! Where the drawing may not be edited, no gesture, key or text changes it.

use super::{MODES, act, holds_in};
use crate::app::keys::Within;
use crate::app::screen;
use crate::app::slides::Way;
use crate::app::tests::actions::one_of;
use crate::editor;

const KEYS: [&str; 9] = ["Backspace", "Delete", "Enter", "n", "g", "r", "s", "e", "F2"];

#[test]
fn a_drawing_that_may_not_be_edited_stays_as_it_is() {
    holds_in(&MODES, 9, |tab, random| {
        if random.below(2) == 0 {
            tab.send(screen::Action::Present(true));
            tab.comes_to_rest();
        }
        // In the lab, Graph is a way out, and brings back the drawing that waits.
        if tab.app.rights().may_edit || tab.app.context().has_stand_in() {
            return false;
        }
        let before = tab.app.study().drawing().clone();
        for _ in 0..4 {
            act(tab, random, |user| user.handle_canvas());
            act(tab, random, |user| user.edit());
            tab.press(one_of(random, &KEYS), Within::Canvas);
            if !tab.app.rights().may_undo && !tab.app.slides_have_turn(Way::Back) {
                tab.send(editor::Action::Undo);
            }
            assert_eq!(*tab.app.study().drawing(), before);
        }
        true
    });
}
