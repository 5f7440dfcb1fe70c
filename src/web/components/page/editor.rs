//! Gives the canvas, its toolbar and its footer their part of the app's state.

use super::panel::offers_filters;
use crate::app::document::Pictures;
use crate::app::exhibits::witness;
use crate::app::slides::Way;
use crate::app::study::Exhibit;
use crate::app::{App, words};
use crate::web::components::editor::{
    Bipartite, Canvas, EditorPane, Footer, ShareKey, Spoken, TextPane, Toolbar,
};
use crate::web::components::lab::Morph;
use crate::web::components::panels::Deferred;
use std::rc::Rc;
use yew::prelude::*;

/// With more edges than this, painting takes longer than a first result, so one painting serves both.
const DENSE: usize = 48;
const ON_LAYERS: &str = "Click a vertex to start there. Some arcs are hidden.";

/// An embed has no room for them.
fn offers_tools(app: &App) -> bool {
    app.rights().may_edit && !app.screen().is_embedded()
}

fn layered(app: &App) -> Option<&Rc<Exhibit>> {
    app.study().exhibit().filter(|exhibit| exhibit.layers.is_some())
}

fn toolbar(app: &App) -> Html {
    let editor = app.study().editor();
    let can_undo = editor.can_undo() || app.slides_have_turn(Way::Back);
    let can_redo = editor.can_redo() || app.slides_have_turn(Way::Forward);
    let (is_moved, shows_text) = (editor.camera().framing().is_some(), app.typing().pane().is_some());
    html!(<Toolbar tool={editor.tool()} {is_moved} {can_undo} {can_redo} {shows_text} />)
}

fn hint(app: &App, has_shares: bool) -> Result<String, String> {
    let (study, is_touched) = (app.study(), app.screen().is_touched());
    let takes_clicks = app.rights().may_edit || study.is_tracing();
    if layered(app).is_some() && !app.context().is_teaching() {
        Ok(words::for_pointer(ON_LAYERS, is_touched))
    } else if !takes_clicks {
        Ok(String::new())
    } else if app.pictures() == Some(Pictures::Bipartite) && !study.is_tracing() {
        Ok("G(D) follows D. Show D to draw.".into())
    } else {
        study.editor().hint(is_touched, has_shares)
    }
}

fn share_key(app: &App) -> Html {
    let (study, shares) = (app.study(), app.searches().questions().shares());
    let (instance, edge) = (study.instance(), app.edge_in_question());
    let greatest = shares.map(|shares| shares.greatest).filter(|&share| share > 0.0);
    let sentence = shares
        .map_or("Counting by edge…".into(), |shares| shares.sentence(instance, study.query().family, edge));
    let runners_up =
        if edge.is_none() { shares.and_then(|shares| shares.runners_up(instance)) } else { None };
    html!(<ShareKey {greatest} {sentence} {runners_up} />)
}

fn footer(app: &App) -> Html {
    let (study, editor) = (app.study(), app.study().editor());
    let has_own_panes = app.context().panes(app.screen()).is_some();
    let has_list = app.rights().shows_results && !study.is_in_lab() && !has_own_panes;
    let conditions =
        if has_list { study.is_selection_bound(true).zip(study.is_selection_bound(false)) } else { None };
    let is_worth_shading = study.shows_shares() || app.list().results().count().found() > 1;
    let has_shares = has_list && offers_tools(app) && offers_filters(app) && is_worth_shading;
    let pick = study.view().pick();
    html! {
        <>
            { study.shows_shares().then(|| share_key(app)) }
            <Footer
                can_start_again={has_own_panes && !pick.is_empty()}
                can_step_back={study.is_tracing() && !pick.trace.vertices().is_empty()}
                {conditions}
                shows_shares={has_shares.then(|| study.shows_shares())}
                hint={hint(app, has_shares)}
                renaming={editor.renaming().map(str::to_owned)}
                offers={editor.offers()}
                pictures={if app.subject().is_none() { app.pictures() } else { None }}
                place_in_file={app.opening().place_in_file(app.context())}
            />
            <Spoken instance={study.instance().clone()} />
        </>
    }
}

pub fn editor(app: &App) -> Html {
    let study = app.study();
    let (editor, instance, drawing) = (study.editor(), study.instance(), study.drawing());
    let (marks, pictures, camera) = (Rc::new(app.marks()), app.pictures(), editor.camera());
    let (is_waiting, is_costly) = (app.list().is_starting(), instance.source.edges.len() > DENSE);
    let sequence = layered(app).map_or(Vec::new(), |exhibit| exhibit.sequence());
    let cycle_alone = study.exhibit().and_then(|_| witness::cycle_alone(instance, study.focus()));
    let text = if app.rights().may_edit { app.typing().pane() } else { None };
    html! {
        <EditorPane
            toolbar={offers_tools(app).then(|| toolbar(app))}
            is_moved={camera.framing().is_some()}
            footer={footer(app)}
            announcement={editor.announcement()}
        >
            if pictures != Some(Pictures::Bipartite) {
                <Deferred {is_waiting} {is_costly} size={camera.size()}>
                    <Canvas
                        instance={instance.clone()}
                        drawing={drawing.clone()}
                        {camera}
                        marks={marks.clone()}
                        overlay={editor.overlay()}
                        cursor={editor.cursor()}
                        out_of_sight={editor.is_out_of_sight()}
                    >
                        <Morph
                            exhibit={layered(app).cloned()}
                            instance={instance.clone()}
                            drawing={drawing.clone()}
                            {camera}
                        />
                    </Canvas>
                </Deferred>
            }
            if matches!(pictures, Some(Pictures::Bipartite | Pictures::Both)) {
                <Deferred {is_waiting} {is_costly}>
                    <Bipartite instance={instance.clone()} {marks} {sequence} {cycle_alone} />
                </Deferred>
            }
            if let Some(pane) = text { <TextPane pane={pane.clone()} /> }
        </EditorPane>
    }
}
