//! Law 3. Undo restores the drawing, and all that the edit took from the view. Redo then gives back all that Undo took.

use super::{MODES, act, holds_in};
use crate::app::document::{Panel, View};
use crate::app::slides::Way;
use crate::app::tests::browser::Tab;
use crate::editor;
use crate::graph::{Drawing, Random};
use std::rc::Rc;

fn seen(tab: &Tab) -> (Rc<Drawing>, View) {
    (tab.app.study().drawing().clone(), tab.app.study().view().clone())
}

/// Where the editor is in its history, and which study has the screen.
fn place(tab: &Tab) -> (u64, u64) {
    (tab.app.context().identity().0, tab.app.study().editor().snapshot().step)
}

fn travel(tab: &mut Tab, action: editor::Action) -> bool {
    tab.send(action);
    tab.comes_to_rest()
}

/// Makes one step of history, if it can. It may open another document.
fn take_step(tab: &mut Tab, random: &mut Random) -> bool {
    let (turn, step) = place(tab);
    let is_latest = !tab.app.study().editor().can_redo();
    let is_at_rest = match random.below(4) {
        0 => act(tab, random, |user| user.use_lab()),
        _ => act(tab, random, |user| user.edit()),
    };
    tab.app.rights().may_undo
        && is_latest
        && is_at_rest
        && place(tab) == (turn, step + 1)
        && !tab.app.slides_have_turn(Way::Back)
}

#[test]
fn undo_gives_back_the_whole_document_and_so_does_redo() {
    holds_in(&MODES[..2], 3, |tab, random| {
        // Turning to another view of the lab is no part of the step.
        act(tab, random, |user| user.ask());
        let (before, turn) = (seen(tab), tab.app.study().exhibit().map(|exhibit| exhibit.setup.view));
        if !take_step(tab, random) {
            return false;
        }
        let after = seen(tab);
        let has_turned =
            turn.zip(tab.app.study().exhibit()).is_some_and(|(view, exhibit)| view != exhibit.setup.view);
        travel(tab, editor::Action::Undo);
        assert_eq!(seen(tab).0, before.0);
        if !has_turned && before.1.selected.is_some() {
            assert_eq!(seen(tab).1, before.1);
        }
        if !tab.app.slides_have_turn(Way::Forward) {
            travel(tab, editor::Action::Redo);
            assert_eq!(seen(tab), after);
        }
        true
    });
}

#[test]
fn undo_keeps_what_was_chosen_since_the_edit() {
    holds_in(&["free", "lab", "slide", "exercise"], 8, |tab, random| {
        let (before, id) = (seen(tab), tab.app.study().id());
        if !take_step(tab, random) || tab.app.study().id() != id {
            return false;
        }
        let (edited, step) = (seen(tab), place(tab));
        act(tab, random, |user| user.choose());
        let chosen = seen(tab);
        if place(tab) != step || before.0.graph.directed != chosen.0.graph.directed {
            return false;
        }
        travel(tab, editor::Action::Undo);
        let undone = seen(tab).1;
        assert_eq!(
            (undone.panel(), undone.query.family, undone.matrix),
            (chosen.1.panel(), chosen.1.query.family, chosen.1.matrix)
        );
        if chosen.1.query.conditions == edited.1.query.conditions && undone.panel() != Panel::Lab {
            assert_eq!(undone.query.conditions, before.1.query.conditions);
        }
        if !tab.app.slides_have_turn(Way::Forward) && chosen.1.selected.is_some() {
            travel(tab, editor::Action::Redo);
            assert_eq!(seen(tab), chosen);
        }
        true
    });
}
