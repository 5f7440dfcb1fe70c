//! Gives the open tab, or the lab's view, its part of the app's state.

use crate::app::App;
use crate::app::showing::table::{Columns, Entries, Metrics, Table};
use crate::app::study::{LabView, Panel, Playback};
use crate::app::workspace::Rect;
use crate::editor::Tool;
use crate::search::Family;
use crate::web::components::lab::{Atlas, Build, Forms, LayerSteps, WhatIf};
use crate::web::components::panels::{
    AlgorithmPanel, Deferred, MatrixPanel, PickPanel, ReesPanel, StepsPanel, WhyPanel,
};
use crate::web::hooks::{Look, use_look};
use yew::prelude::*;

/// A lesson's small matrix has a pane to itself, and fills it.
pub fn enlargement(app: &App, rect: Rect) -> f64 {
    let study = app.study();
    let (entries, columns) = match study.panel() {
        _ if app.teaching().place().is_none() => return 1.0,
        Panel::Presentation => (Entries::Presentation, Columns::All),
        Panel::Jacobian => (Entries::Jacobian, Columns::All),
        Panel::Matrix | Panel::Pick => (Entries::Reduced, Columns::Linear),
        _ => return 1.0,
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
    html!(<ContextProvider<Look> context={Look { scale: look.scale * factor, ..look }}>{children.clone()}</ContextProvider<Look>>)
}

pub fn panel(app: &App, rect: Rect) -> Html {
    let study = app.study();
    let facts = study.facts().clone();
    let focus = study.focus().cloned();
    let options = study.matrix_options();
    match study.panel() {
        // The first result decides which columns are shown, so the matrix waits for it.
        Panel::Matrix => html! {
            <Deferred is_waiting={app.feed().is_starting()} is_costly=true>
                <MatrixPanel {facts} {focus} {options} width={rect.size.x} offers_filters={app.offers_filters()} />
            </Deferred>
        },
        Panel::Pick => {
            html!(<PickPanel {facts} {focus} {options} tracing={study.editor().tool() == Tool::Trace} />)
        }
        Panel::Algorithm => {
            // In G(D), which is bipartite, the qualifying minors are the even cycles.
            let family = if study.instance().is_directed() { Family::Cycles } else { Family::Minors };
            let running = matches!(study.playback(), Playback::Algorithm(_));
            html! {
                <AlgorithmPanel {facts} {focus} {options} {running} tally={study.tally()}
                    count={app.feed().results().count_of(family)} bounded={study.query().is_bounded()} />
            }
        }
        Panel::Rees => html! {
            if let Some(feed) = app.generators() {
                <ReesPanel {facts} results={feed.results().clone()} stopped={feed.is_stopped()}
                    selected={study.selected().map(|walk| walk.binomial())} choices={study.rees_choices()} />
            }
        },
        Panel::Why => {
            html!(<WhyPanel instance={facts.instance.clone()} drawing={study.editor().drawing().clone()} walk={study.selected().cloned()} />)
        }
        Panel::Lab => lab(app),
        step => html!(<StepsPanel {step} {facts} {focus} {options} />),
    }
}

fn lab(app: &App) -> Html {
    let Some(exhibit) = app.study().exhibit().cloned() else { return Html::default() };
    let lab = app.lab();
    let fields = app.fields().clone();
    let diagram = app.diagram();
    match exhibit.setup.view {
        LabView::Forms => {
            html!(<Forms {exhibit} {diagram} results={app.feed().results().clone()} selected={app.feed().selected()} />)
        }
        LabView::Layers => html!(<LayerSteps {exhibit} {diagram} />),
        LabView::WhatIf => {
            let best = lab.best_score(exhibit.check.order, exhibit.length().unwrap_or(0));
            html!(<WhatIf {exhibit} {diagram} supposed={app.supposed_arc()} {fields} {best} />)
        }
        LabView::Build => {
            html!(<Build {exhibit} {fields} building={lab.building().clone()} numbers_from_zero={lab.numbers_from_zero()} hunting={lab.hunting().cloned()} />)
        }
        LabView::Atlas => {
            diagram.map(|diagram| html!(<Atlas {exhibit} {diagram} {fields} />)).unwrap_or_default()
        }
    }
}
