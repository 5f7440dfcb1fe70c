//! Gives each component its part of the app's state.

mod dialog;
mod panel;
mod presenting;

use super::detail::{Guidance, NoResults, PickDetail, Prompt, ResultDetail, Room};
use super::editor::{Bipartite, Canvas, EditorPane, Footer, ShareKey, Spoken, TextPane, Toolbar};
use super::embed_header::EmbedHeader;
use super::handout::{self, Handout};
use super::header::{Header, welcome};
use super::lab::{LabDetail, LabHeading, Morph};
use super::lesson::Lesson;
use super::panels::{Deferred, Tabs};
use super::present::Wall;
use super::results::{Findings, HiddenResults, Status};
use super::slides::{SlideBar, SlideHandout, SlideHeading};
use super::workspace::{DividerLine, PaneBox, RestoreBar, Stage};
use crate::app::effect::Target;
use crate::app::lab::witness;
use crate::app::slides::Way;
use crate::app::study::{Panel, Pictures};
use crate::app::teaching::Station;
use crate::app::workspace::{Layout, Pane, Rect, Shape};
use crate::app::{App, showing::words};
use crate::editor::Tool;
use crate::graph::Point;
use crate::lessons::Exercise;
use crate::search::Family;
use crate::web::platform::{Companions, dom, pointing, speech};
use dialog::dialog;
use panel::{Enlarged, enlargement, panel};
use std::rc::Rc;
use yew::prelude::*;

/// With more edges than this, painting takes longer than a first result, so one painting serves both.
const DENSE: usize = 48;
const ON_LAYERS: &str = "Click a vertex to start there. Some arcs are hidden.";

pub fn whole(app: &App, companions: Companions) -> Html {
    let screen = app.screen();
    let shape = match app.workspace().shape(screen) {
        Shape::Wide | Shape::Tall => "roomy",
        Shape::Narrow => "cramped narrow",
        Shape::Short => "cramped short",
        Shape::Projector => "presenting",
    };
    let class = classes!(
        "app",
        shape,
        screen.is_embedded().then_some("embedded"),
        app.teaching().station().map(|_| "teaching"),
        app.panes_of_step().map(|_| "in-lesson")
    );
    html! {
        <>
            <style>{format!("html{{font-size:{:.0}%}}", screen.scale() * 100.0)}</style>
            <style>{pointing::glow_rule(&app.glowing())}</style>
            <div {class}>
                if screen.is_embedded() {
                    <EmbedHeader full_page={app.address().full_page()} />
                } else {
                    <Header directed={app.study().instance().is_directed()} in_lab={app.study().panel() == Panel::Lab} />
                }
                if app.slides().is_out() && !screen.is_embedded() {
                    <SlideBar deck={app.slides().deck().clone()} shown={app.teaching().slide()} />
                }
                <main id={dom::id_of(Target::Stage)} tabindex="-1" aria-busy={app.is_awaiting().to_string()}>
                    {app.is_welcoming().then(welcome)}
                    {heading(app)}
                    {stage(app)}
                    {presenting::pointer(app)}
                </main>
                {presenting::controls(app)}
                {dialog(app, companions)}
                <div id={speech::REGION} class="unseen" aria-live="polite" />
            </div>
            if screen.is_printing() {
                {handout(app)}
            }
        </>
    }
}

fn stage(app: &App) -> Html {
    if let Some(subject) = app.subject() {
        return html! {
            <>
                <Wall subject={subject.clone()} canvas={editor(app)} />
                if !app.screen().is_presenting() {
                    <Status class="unseen" results={app.feed().results().clone()} stopped={app.feed().is_stopped()} />
                }
            </>
        };
    }
    html! {
        <>
            if let Some(exhibit) = app.study().exhibit() {
                <LabHeading exhibit={exhibit.clone()} stands_alone={app.teaching().station().is_none()} />
            }
            <Stage>
                if app.is_awaiting() {
                    <p class="waiting">{"Reading the graph…"}</p>
                } else {
                    {panes(app)}
                }
            </Stage>
        </>
    }
}

fn heading(app: &App) -> Html {
    let teaching = app.teaching();
    let verdict = teaching.verdict(app.study()).cloned();
    let hints = teaching.hints();
    match teaching.station() {
        Some(Station::Lesson(place)) => {
            html!(<Lesson {place} {verdict} is_solved={teaching.is_solved()} {hints} />)
        }
        Some(Station::Slide(at)) => html! {
            <SlideHeading deck={app.slides().deck().clone()} {at} {verdict} {hints} is_exercise={teaching.exercise().is_some()}
                holds_back={teaching.holds_back(app.study())} is_presenting={app.screen().is_presenting()} is_guarded={app.is_guarded()} />
        },
        None => Html::default(),
    }
}

/// For the tab or bar that stands for the results while they are out of sight.
fn brief_count(app: &App) -> Option<String> {
    (!app.study().is_hidden()).then(|| words::brief_count(&app.feed().results().count()))
}

fn panes(app: &App) -> Html {
    let layout = app.workspace().layout(app.screen());
    let pane = |pane: Pane, content: &dyn Fn(Rect) -> Html| {
        let Some(&placement) = layout.panes.get(&pane) else { return Html::default() };
        let count = brief_count(app).filter(|_| pane == Pane::Results);
        html!(<PaneBox {pane} {placement} {count}>{layout.open(pane).map(content)}</PaneBox>)
    };
    let has_status = layout.open(Pane::Results).is_some() || app.screen().is_presenting();
    html! {
        <>
            if !has_status && !app.study().is_hidden() {
                <Status class="unseen" results={app.feed().results().clone()} stopped={app.feed().is_stopped()} />
            }
            {layout.restore.map(|rect| html!(<RestoreBar {rect} />)).unwrap_or_default()}
            {pane(Pane::Canvas, &|_| editor(app))}
            {pane(Pane::Submatrix, &|rect| html!(<Deferred is_waiting={app.feed().is_starting()}>{detail(app, rect, &layout)}</Deferred>))}
            {pane(Pane::Results, &|_| results(app))}
            {layout.tabs.map(|rect| tabs(app, rect, &layout)).unwrap_or_default()}
            {pane(Pane::Algebra, &|rect| html!(<Enlarged factor={enlargement(app, rect)}>{panel(app, rect)}</Enlarged>))}
            <>
                for &divider in &layout.dividers {
                    <DividerLine key={divider.pane.name()} {divider} />
                }
            </>
        </>
    }
}

fn tabs(app: &App, rect: Rect, layout: &Layout) -> Html {
    let study = app.study();
    let has_results = app.workspace().shape(app.screen()).docks_results();
    let open = [Pane::Algebra, Pane::Results].into_iter().find(|&pane| layout.open(pane).is_some());
    html! {
        <Tabs {rect} current={study.panel()} {open} {has_results} hidden={study.is_hidden()}
            count={brief_count(app).filter(|_| has_results)}
            embedded={app.screen().is_embedded()} />
    }
}

fn editor(app: &App) -> Html {
    let screen = app.screen();
    let editor = app.study().editor();
    let instance = app.study().instance();
    let marks = Rc::new(app.marks());
    let pictures = app.pictures();
    let can_undo = editor.can_undo() || app.travels_in_slides(Way::Back);
    let can_redo = editor.can_redo() || app.travels_in_slides(Way::Forward);
    let is_moved = editor.camera().framing().is_some();
    let toolbar = app.offers_tools().then(|| {
        html! {
            <Toolbar tool={editor.tool()} {is_moved} {can_undo} {can_redo} shows_text={app.typing().pane().is_some()} />
        }
    });
    let study = app.study();
    let conditions = study
        .is_selection_bound(true)
        .zip(study.is_selection_bound(false))
        .filter(|_| app.panes_of_step().is_none());
    let has_shares = study.lists_results()
        && app.panes_of_step().is_none()
        && app.offers_tools()
        && app.offers_filters()
        && (study.shows_shares() || app.feed().results().count().found() > 1);
    let layered = app.study().exhibit().filter(|exhibit| exhibit.layers.is_some());
    let hint = match pictures {
        _ if app.is_guarded() => Ok(String::new()),
        Some(Pictures::Bipartite) => Ok("G(D) follows D. Show D to draw.".to_owned()),
        _ if layered.is_some() => Ok(words::for_pointer(ON_LAYERS, screen.is_touched())),
        _ => editor.hint(screen.is_touched(), has_shares),
    };
    let greatest_share = app.questions().shares().map(|shares| shares.greatest).filter(|&share| share > 0.0);
    let runners_up = app
        .questions()
        .shares()
        .filter(|_| app.edge_in_question().is_none())
        .and_then(|shares| shares.runners_up(instance));
    let sequence = layered.map_or(Vec::new(), |exhibit| exhibit.sequence());
    let cycle_alone = study.exhibit().and_then(|_| witness::cycle_alone(instance, study.focus()));
    let has_begun = study.trace().is_under_way() || study.pick().submatrix != Default::default();
    let can_start_again = app.panes_of_step().is_some() && has_begun;
    let switch = pictures.filter(|_| app.subject().is_none());
    let footer = html! {
        <>
            if study.shows_shares() {
                <ShareKey greatest={greatest_share} sentence={app.sentence_on_shares()} {runners_up} />
            }
            <Footer {can_start_again} {conditions} shows_shares={has_shares.then(|| study.shows_shares())} {hint} renaming={editor.renaming().map(str::to_owned)} offers={editor.offers()} pictures={switch}
                place_in_file={app.opening().place_in_file(editor.snapshot().id)} />
            <Spoken instance={instance.clone()} />
        </>
    };
    html! {
        <EditorPane {toolbar} {is_moved} {footer} announcement={editor.announcement()}>
            if pictures != Some(Pictures::Bipartite) {
                <Deferred is_waiting={app.feed().is_starting()} is_costly={instance.source.edges.len() > DENSE} size={editor.camera().size()}>
                    <Canvas instance={instance.clone()} drawing={editor.drawing().clone()} camera={editor.camera()} marks={marks.clone()}
                        overlay={editor.overlay()} cursor={editor.cursor()} out_of_sight={editor.is_out_of_sight()}>
                        <Morph exhibit={layered.cloned()} instance={instance.clone()} drawing={editor.drawing().clone()} camera={editor.camera()} />
                    </Canvas>
                </Deferred>
            }
            if matches!(pictures, Some(Pictures::Bipartite | Pictures::Both)) {
                <Deferred is_waiting={app.feed().is_starting()} is_costly={instance.source.edges.len() > DENSE}>
                    <Bipartite instance={instance.clone()} {marks} {sequence} {cycle_alone} />
                </Deferred>
            }
            if let Some(pane) = app.typing().pane() {
                <TextPane pane={pane.clone()} />
            }
        </EditorPane>
    }
}

fn detail(app: &App, rect: Rect, layout: &Layout) -> Html {
    let screen = app.screen();
    let size = rect.size * (1.0 / screen.scale()) - Point::new(0.0, screen.target_size());
    let room = Room { size, is_maximised: layout.restore.is_some(), is_shared: false };
    let beside_words = app.room_for_result(size);
    let result_room = Room { size: beside_words, is_shared: beside_words != size, ..room };
    let is_far = app.workspace().shape(screen).docks_results() || layout.open(Pane::Results).is_none();
    let has_pager = is_far && app.panes_of_step().is_none();
    let study = app.study();
    let facts = study.facts().clone();
    let results = app.feed().results();
    if let Some(exhibit) = study.exhibit() {
        return html!(<LabDetail exhibit={exhibit.clone()} focus={study.focus().cloned()} supposed={app.supposed_arc()} {room} />);
    }
    match study.focus().cloned() {
        Some(focus) if focus.walk().is_some() => html! {
            <ResultDetail {facts} {focus} room={result_room} {has_pager} playing={study.played().is_some()} place={app.feed().selected()}
                shows_roles={study.panel().is_of_rees_ideal() || matches!(study.query().family, Family::Walks | Family::Generators)} />
        },
        Some(focus) if focus.judgement.is_some() => {
            let block_form = (study.panel() == Panel::Pick).then(|| study.matrix_options().uses_block_form());
            html!(<PickDetail {facts} {focus} {room} {block_form} />)
        }
        Some(focus) => html! {
            <Guidance instance={study.instance().clone()} trace={study.trace().clone()}
                wants_column={matches!(app.teaching().exercise(), Some(Exercise::Column(_)))} is_tracing={study.editor().tool() == Tool::Trace}
                rows={focus.submatrix.rows.len()} columns={focus.submatrix.columns.len()} />
        },
        None if study.panel() == Panel::Algorithm => Prompt::Algorithm.view(),
        None if study.is_hidden() => Prompt::Exercise.view(),
        None if !results.is_empty() => Prompt::Select.view(),
        None if results.is_whole() => html!(<NoResults {facts} query={study.query().clone()} />),
        None if app.feed().is_stopped() => Prompt::Stopped.view(),
        None => Prompt::Searching.view(),
    }
}

fn results(app: &App) -> Html {
    let feed = app.feed();
    let hidden = app.study().is_hidden();
    if hidden {
        html!(<HiddenResults />)
    } else {
        html! {
            <Findings results={feed.results().clone()} stopped={feed.is_stopped()} selected={feed.selected()}
                offers_filters={app.offers_filters()} is_bipartite={app.study().facts().is_bipartite}
                families={app.study().families()} change={app.change_of_count()} is_drawing={app.questions().is_drawing()}
                drawn_from={app.questions().part_behind(app.study().selected()).map(str::to_owned)} />
        }
    }
}

fn handout(app: &App) -> Html {
    if app.screen().prints_slides() {
        return html!(<SlideHandout deck={app.slides().deck().clone()} />);
    }
    let study = app.study();
    if let Some(exhibit) = study.exhibit() {
        return handout::of_lab(study, exhibit);
    }
    let with_answers = app.exporting().prints_answers() && !study.is_hidden();
    html! {
        <Handout facts={study.facts().clone()} drawing={study.editor().drawing().clone()} results={app.feed().results().clone()}
            stopped={app.feed().is_stopped()} focus={study.focus().cloned()}
            answers={with_answers.then(|| app.exporting().printed().clone())} />
    }
}
