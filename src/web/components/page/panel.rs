//! Gives the open tab, or the lab's view, its part of the app's state.

use crate::app::App;
use crate::app::document::{LabView, Panel, Step, Tab};
use crate::app::showing::rect::Rect;
use crate::app::showing::table::{Columns, Entries, Metrics, Table};
use crate::app::study::Playback;
use crate::web::components::lab::{Atlas, Build, Forms, LayerSteps, WhatIf};
use crate::web::components::panels::{
    AlgorithmPanel, Deferred, MatrixPanel, PickPanel, ReesPanel, StepsPanel, WhyPanel,
};
use crate::web::hooks::{Look, use_look};
use yew::prelude::*;

/// A lesson's small matrix has a pane to itself, and fills it.
pub fn enlargement(app: &App, rect: Rect) -> f64 {
    let study = app.study();
    let (entries, columns) = match study.view().tab {
        _ if app.context().lesson().is_none() => return 1.0,
        Tab::Steps(Step::Presentation) => (Entries::Presentation, Columns::All),
        Tab::Steps(Step::Jacobian) => (Entries::Jacobian, Columns::All),
        Tab::Matrix | Tab::Pick(_) => (Entries::Reduced, Columns::Linear),
        Tab::Steps(_) | Tab::Algorithm(_) | Tab::Rees(_) | Tab::Why | Tab::Lab(_) => return 1.0,
    };
    let table = Table::whole(study.facts(), entries, columns, false);
    let Metrics { row, column, head, side, .. } =
        Metrics::of(&table, study.panel() == Panel::Pick && app.screen().device().coarse);
    let room = rect.size * (0.88 / app.screen().scale());
    (room.x / (side + column * table.column_count() as f64))
        .min(room.y / (head + row * table.rows.len() as f64))
        .clamp(1.0, 1.8)
}

#[derive(PartialEq, Properties)]
pub struct EnlargedProps {
    pub factor: f64,
    pub children: Html,
}

#[component]
pub fn Enlarged(EnlargedProps { factor, children }: &EnlargedProps) -> Html {
    let look = use_look();
    html!(
        <ContextProvider<Look> context={Look { scale: look.scale * factor, ..look }}>
            { children.clone() }
        </ContextProvider<Look>>
    )
}

/// A few results are taken in at a glance, so their filters wait until they are asked for.
pub fn offers_filters(app: &App) -> bool {
    const FEW: u64 = 5;
    let query = app.study().query();
    let is_filtered = query.is_bounded() || query.role.is_some() || !query.conditions.is_empty();
    app.screen().offers_filters()
        || app.context().exercise().is_some()
        || is_filtered
        || app.list().results().count().found() > FEW
        || app.study().shows_shares()
}

pub fn panel(app: &App, rect: Rect) -> Html {
    let study = app.study();
    let facts = study.facts().clone();
    let focus = study.focus().cloned();
    let options = study.view().matrix;
    let of_tab = app.searches().of_tab();
    match &study.view().tab {
        // The first result decides which columns are shown, so the matrix waits for it.
        Tab::Matrix => html! {
            <Deferred is_waiting={app.list().is_starting()} is_costly=true>
                <MatrixPanel
                    {facts}
                    {focus}
                    {options}
                    width={rect.size.x}
                    offers_filters={offers_filters(app)}
                />
            </Deferred>
        },
        &Tab::Steps(step) => html!(<StepsPanel {step} {facts} {focus} {options} />),
        Tab::Pick(pick) => html!(<PickPanel {facts} {focus} {options} tracing={pick.is_tracing} />),
        Tab::Algorithm(run) => {
            let running = matches!(study.playback(), Playback::Algorithm(_));
            html! {
                if let Some(search) = of_tab {
                    <AlgorithmPanel
                        {facts}
                        {focus}
                        {options}
                        {running}
                        tally={run.tally}
                        count={search.results().count()}
                    />
                }
            }
        }
        &Tab::Rees(choices) => html! {
            if let Some(search) = of_tab {
                <ReesPanel
                    {facts}
                    results={search.results().clone()}
                    stopped={search.is_stopped()}
                    selected={study.selected().map(|walk| walk.binomial())}
                    {choices}
                />
            }
        },
        Tab::Why => {
            html!(
                <WhyPanel
                    instance={facts.instance.clone()}
                    drawing={study.drawing().clone()}
                    walk={study.selected().cloned()}
                />
            )
        }
        Tab::Lab(_) => lab(app),
    }
}

fn lab(app: &App) -> Html {
    let Some(exhibit) = app.study().exhibit().cloned() else { return Html::default() };
    let (lab, list) = (app.lab(), app.list());
    let (fields, diagram, cursor) = (app.fields().clone(), app.chart(), app.pointer().cell());
    match exhibit.setup.view {
        LabView::Forms => {
            html!(
                <Forms
                    {exhibit}
                    {diagram}
                    {cursor}
                    results={list.results().clone()}
                    selected={list.selected()}
                />
            )
        }
        LabView::Layers => html!(<LayerSteps {exhibit} {diagram} {cursor} />),
        LabView::WhatIf => {
            let best = lab.best_score(exhibit.check.order, exhibit.length().unwrap_or(0));
            let supposed = app.pointer().supposed_arc(app.study());
            html!(<WhatIf {exhibit} {diagram} {cursor} {supposed} {fields} {best} />)
        }
        LabView::Build => {
            html!(
                <Build
                    {exhibit}
                    {fields}
                    building={lab.building().clone()}
                    numbers_from_zero={lab.numbers_from_zero()}
                    search={lab.search().cloned()}
                />
            )
        }
        LabView::Atlas => {
            diagram.map(|diagram| html!(<Atlas {exhibit} {diagram} {cursor} {fields} />)).unwrap_or_default()
        }
    }
}
