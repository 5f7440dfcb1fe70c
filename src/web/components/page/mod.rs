//! Gives each component its part of the app's state.

mod dialog;
mod editor;
mod panel;
mod presenting;

use super::detail::{Guidance, NoResults, PickDetail, Prompt, ResultDetail, Room};
use super::embed_header::EmbedHeader;
use super::handout::handout;
use super::header::{Header, welcome};
use super::lab::{self, LabDetail, LabHeading};
use super::lesson::Lesson;
use super::panels::{Deferred, Tabs};
use super::present::Wall;
use super::results::{Findings, HiddenResults, Status};
use super::slides::{SlideBar, SlideHandout, SlideHeading};
use super::workspace::{DividerLine, PaneBox, RestoreBar, Stage};
use crate::app::command::Target;
use crate::app::document::Panel;
use crate::app::scene::Place;
use crate::app::screen::Shape;
use crate::app::showing::rect::Rect;
use crate::app::workspace::{Layout, Pane, room_beside_explanation};
use crate::app::{App, words};
use crate::graph::Point;
use crate::lessons::Exercise;
use crate::search::Family;
use crate::web::platform::{Companions, dom, pointing, speech};
use dialog::dialog;
use editor::editor;
use panel::{Enlarged, enlargement, offers_filters, panel};
use yew::prelude::*;

pub fn whole(app: &App, companions: Companions) -> Html {
    let screen = app.screen();
    let shape = match screen.shape() {
        Shape::Wide | Shape::Tall => "roomy",
        Shape::Narrow => "cramped narrow",
        Shape::Short => "cramped short",
        Shape::Projector => "presenting",
    };
    let class = classes!(
        "app",
        shape,
        screen.is_embedded().then_some("embedded"),
        app.context().is_teaching().then_some("teaching"),
        app.context().panes(app.screen()).map(|_| "in-lesson")
    );
    html! {
        <>
            <style>{ format!("html{{font-size:{:.0}%}}", screen.scale() * 100.0) }</style>
            <style>{ pointing::glow_rule(&app.glowing()) }</style>
            <div {class}>
                if screen.is_embedded() {
                    <EmbedHeader full_page={app.links().page()} />
                } else {
                    <Header
                        directed={app.study().instance().is_directed()}
                        in_lab={app.study().is_in_lab()}
                        may_switch={app.rights().may_edit || app.context().has_stand_in()}
                    />
                }
                if app.slides().is_out() && !screen.is_embedded() {
                    <SlideBar deck={app.slides().deck().clone()} shown={app.context().slide()} />
                }
                <main
                    id={dom::id_of(Target::Stage)}
                    tabindex="-1"
                    aria-busy={app.opening().is_awaiting().to_string()}
                >
                    { app.is_welcoming().then(welcome) }
                    { heading(app) }
                    { stage(app) }
                    { presenting::pointer(app) }
                </main>
                { presenting::controls(app) }
                { dialog(app, companions) }
                <div id={speech::REGION} class="unseen" aria-live="polite" />
            </div>
            if screen.is_printing() { { printed(app) } }
        </>
    }
}

fn stage(app: &App) -> Html {
    if let Some(subject) = app.subject() {
        return html! {
            <>
                <Wall subject={subject.clone()} canvas={editor(app)} />
                if !app.screen().is_presenting() {
                    <Status
                        class="unseen"
                        results={app.list().results().clone()}
                        stopped={app.list().is_stopped()}
                    />
                }
            </>
        };
    }
    html! {
        <>
            if let Some(exhibit) = app.study().exhibit() {
                <LabHeading exhibit={exhibit.clone()} stands_alone={!app.context().is_teaching()} />
            }
            <Stage>
                if app.opening().is_awaiting() {
                    <p class="waiting">{ "Reading the graph…" }</p>
                } else {
                    { panes(app) }
                }
            </Stage>
        </>
    }
}

fn heading(app: &App) -> Html {
    let (context, screen) = (app.context(), app.screen());
    let (verdict, hints) = (context.verdict().cloned(), context.hints());
    let has_place_for_it = !context.is_only_looked_at() || app.subject().is_some();
    let offers_drawing = has_place_for_it && !app.rights().may_edit && !screen.is_exploring();
    match context.place() {
        Place::Lesson(place) => html!(<Lesson {place} {verdict} is_solved={context.is_solved()} {hints} />),
        Place::Slide(at) => html! {
            <SlideHeading
                deck={app.slides().deck().clone()}
                {at}
                {verdict}
                {hints}
                is_exercise={context.exercise().is_some()}
                holds_back={context.holds_back()}
                is_presenting={screen.is_presenting()}
                {offers_drawing}
            />
        },
        Place::Own | Place::Exercise(_) => Html::default(),
    }
}

/// For the tab or bar that stands for the results while they are out of sight.
fn brief_count(app: &App) -> Option<String> {
    (app.rights().shows_results).then(|| words::brief_count(&app.list().results().count()))
}

fn panes(app: &App) -> Html {
    let layout = app.workspace().layout(app.screen());
    let pane = |pane: Pane, content: &dyn Fn(Rect) -> Html| {
        let Some(&placement) = layout.panes.get(&pane) else { return Html::default() };
        let count = if pane == Pane::Results { brief_count(app) } else { None };
        html!(<PaneBox {pane} {placement} {count}>{ layout.open(pane).map(content) }</PaneBox>)
    };
    let is_waiting = app.list().is_starting();
    let submatrix = |rect| html!(<Deferred {is_waiting}>{ detail(app, rect, &layout) }</Deferred>);
    let algebra = |rect| html!(<Enlarged factor={enlargement(app, rect)}>{ panel(app, rect) }</Enlarged>);
    let has_status = layout.open(Pane::Results).is_some() || app.screen().is_presenting();
    html! {
        <>
            if !has_status && app.rights().shows_results {
                <Status
                    class="unseen"
                    results={app.list().results().clone()}
                    stopped={app.list().is_stopped()}
                />
            }
            { layout.restore.map(|rect| html!(<RestoreBar {rect} />)).unwrap_or_default() }
            { pane(Pane::Canvas, &|_| editor(app)) }
            { pane(Pane::Submatrix, &submatrix) }
            { pane(Pane::Results, &|_| results(app)) }
            { layout.tabs.map(|rect| tabs(app, rect, &layout)).unwrap_or_default() }
            { pane(Pane::Algebra, &algebra) }
            <>
                for &divider in &layout.dividers { <DividerLine key={divider.pane.name()} {divider} /> }
            </>
        </>
    }
}

fn tabs(app: &App, rect: Rect, layout: &Layout) -> Html {
    let study = app.study();
    let has_results = app.screen().shape().docks_results();
    let open = [Pane::Algebra, Pane::Results].into_iter().find(|&pane| layout.open(pane).is_some());
    html! {
        <Tabs
            {rect}
            current={study.panel()}
            {open}
            {has_results}
            hidden={!app.rights().shows_results}
            count={has_results.then(|| brief_count(app)).flatten()}
            embedded={app.screen().is_embedded()}
        />
    }
}

fn detail(app: &App, rect: Rect, layout: &Layout) -> Html {
    let screen = app.screen();
    let size = rect.size * (1.0 / screen.scale()) - Point::new(0.0, screen.target_size());
    let room = Room { size, is_maximised: layout.restore.is_some(), is_shared: false };
    let beside_words = if app.is_welcoming() { room_beside_explanation(app.study(), size) } else { size };
    let result_room = Room { size: beside_words, is_shared: beside_words != size, ..room };
    let is_far = screen.shape().docks_results() || layout.open(Pane::Results).is_none();
    let has_pager = is_far && app.context().panes(app.screen()).is_none();
    let study = app.study();
    let facts = study.facts().clone();
    let results = app.list().results();
    if let Some(exhibit) = study.exhibit() {
        return html!(
            <LabDetail
                exhibit={exhibit.clone()}
                focus={study.focus().cloned()}
                supposed={app.pointer().supposed_arc(study)}
                {room}
            />
        );
    }
    let lists_walks = matches!(study.query().family, Family::Walks | Family::Generators);
    let shows_roles = lists_walks || study.panel().in_strip() == Panel::Rees;
    match study.focus().cloned() {
        Some(focus) if focus.walk().is_some() => html! {
            <ResultDetail
                {facts}
                {focus}
                room={result_room}
                {has_pager}
                playing={study.played().is_some()}
                place={app.list().selected()}
                {shows_roles}
            />
        },
        Some(focus) if focus.judgement.is_some() => {
            let block_form = (study.panel() == Panel::Pick).then(|| study.view().matrix.uses_block_form());
            html!(<PickDetail {facts} {focus} {room} {block_form} />)
        }
        Some(focus) => html! {
            <Guidance
                instance={study.instance().clone()}
                trace={study.view().pick().trace}
                wants_column={matches!(app.context().exercise(), Some(Exercise::Column(_)))}
                is_tracing={study.is_tracing()}
                rows={focus.submatrix.rows.len()}
                columns={focus.submatrix.columns.len()}
            />
        },
        None if study.panel() == Panel::Algorithm => Prompt::Algorithm.view(),
        None if !app.rights().shows_results => Prompt::Exercise.view(),
        None if !results.is_empty() => Prompt::Select.view(),
        None if results.is_whole() => html!(<NoResults {facts} query={study.query().clone()} />),
        None if app.list().is_stopped() => Prompt::Stopped.view(),
        None => Prompt::Searching.view(),
    }
}

fn results(app: &App) -> Html {
    let feed = app.list();
    let hidden = !app.rights().shows_results;
    if hidden {
        html!(<HiddenResults task={words::task(app.study().query(), app.study().instance())} />)
    } else {
        html! {
            <Findings
                results={feed.results().clone()}
                stopped={feed.is_stopped()}
                selected={feed.selected()}
                offers_filters={offers_filters(app)}
                is_bipartite={app.study().facts().is_bipartite}
                families={app.study().families()}
                change={app.searches().change_of_count()}
                is_drawing={app.searches().questions().is_drawing()}
                drawn_from={app.searches().questions().part_behind(app.study().selected()).map(str::to_owned)}
            />
        }
    }
}

fn printed(app: &App) -> Html {
    match app.slides().publication() {
        Some(publication) if app.screen().prints_slides() => {
            html!(<SlideHandout publication={publication.clone()} />)
        }
        _ => {
            let opening = app
                .study()
                .exhibit()
                .map(|exhibit| html!(<>{ lab::statement() }{ lab::figures(exhibit) }</>));
            handout(app.handout(), opening.unwrap_or_default())
        }
    }
}
