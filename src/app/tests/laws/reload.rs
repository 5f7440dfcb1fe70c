//! Law 1. A reload shows what was there: document, mode, and what was waiting.

use super::{MODES, holds_in};
use crate::app::context;
use crate::app::document::Document;
use crate::app::scene::Dialog;
use crate::app::tests::browser::Tab;
use std::fmt::Debug;

fn seen(document: &Document) -> impl PartialEq + Debug + use<> {
    (document.drawing.clone(), document.view.clone())
}

fn all_that_is_there(tab: &Tab) -> impl PartialEq + Debug + use<> {
    let (app, context) = (&tab.app, tab.app.context());
    let documents = (
        seen(&app.study().document()),
        seen(&context.own().document()),
        context.waiting().map(|(_, document)| seen(document)),
    );
    let mode = (
        context.place(),
        app.rights().shows_results,
        context.exercise().is_some(),
        app.screen().is_presenting(),
    );
    // A link rounds the framing, and drops one that shows no vertex.
    let editor = app.study().editor();
    let is_framed = editor.camera().framing().is_some() && tab.order() > 0 && !editor.is_out_of_sight();
    let sheet =
        (app.screen().dialog() == Some(Dialog::Received)).then(|| app.submissions().shown().0.clone());
    let lab = (app.lab().search().cloned(), [5, 7].map(|order| app.lab().best_score(order, 3)));
    (
        documents,
        is_framed,
        context.verdict().cloned(),
        context.hints().given,
        mode,
        sheet,
        lab,
        app.slides().deck().clone(),
        app.slides().is_out(),
        context.has_stand_in(),
    )
}

#[test]
fn a_reload_shows_what_was_there() {
    holds_in(&MODES, 1, |tab, _| {
        let before = all_that_is_there(tab);
        let waiting = tab.app.context().waiting().map(|(_, document)| document.drawing.clone());
        tab.reload();
        assert_eq!(all_that_is_there(tab), before);
        if tab.app.context().has_stand_in() {
            tab.send(context::Action::VisitLab(false));
            assert_eq!(Some(tab.app.study().drawing().clone()), waiting);
        }
        true
    });
}
