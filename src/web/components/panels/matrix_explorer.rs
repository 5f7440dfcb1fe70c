use super::panel_body::PanelBody;
use crate::app::Action;
use crate::app::document::matrix;
use crate::app::showing::table::{Columns, Metrics, Table};
use crate::app::study::Focus;
use crate::web::components::matrix::{Overview, Role, TableProps, use_table};
use crate::web::hooks::{use_dispatch, use_look};
use std::ops::Range;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub name: &'static str,
    pub table: Table,
    #[prop_or(Role::Whole)]
    pub role: Role,
    pub focus: Option<Rc<Focus>>,
    /// The notes and controls above the overview, and those below it.
    pub above: Html,
    #[prop_or_default]
    pub below: Html,
}

/// Where some of a table's columns are in the whole matrix, as runs of neighbours.
fn runs(table: &Table, places: Range<u64>) -> Vec<Range<u64>> {
    let mut runs: Vec<Range<u64>> = Vec::new();
    for column in table.columns_at(places) {
        let place = table.facts.dual.place(&table.instance().graph, column);
        match runs.last_mut() {
            Some(run) if run.end == place => run.end += 1,
            _ => runs.push(place..place + 1),
        }
    }
    runs
}

/// The reduced dual as a table, beside its overview.
#[component]
pub fn MatrixExplorer(Props { name, table, role, focus, above, below }: &Props) -> Html {
    let dispatch = use_dispatch();
    let look = use_look();
    let metrics = Metrics::of(table, *role == Role::Pickable && look.coarse).scaled(look.scale);
    let (scroller, viewport) =
        use_table(TableProps { name, table: table.clone(), role: *role, metrics, focus: focus.clone() });

    let [visible_rows, visible_columns] = viewport.visible;
    let vertices = &table.rows[visible_rows.start as usize..visible_rows.end as usize];
    let rows = vertices
        .first()
        .zip(vertices.last())
        .map_or(0..0, |(&first, &last)| first.into()..u64::from(last) + 1);
    let all_rows = table.rows.clone();
    let is_folded = table.columns != Columns::Linear;
    let is_all_in_view = !is_folded
        && [&visible_rows, &visible_columns].map(|span| span.end - span.start)
            == [table.rows.len() as u64, table.column_count()];
    let onpick = Callback::from(move |[vertex, column]: [u64; 2]| {
        if is_folded {
            dispatch.send(Action::from(matrix::Action::Fold(false)));
        }
        viewport.go_to.emit([all_rows.partition_point(|&row| u64::from(row) < vertex) as u64, column]);
    });
    let side = html! {
        <>
            { above.clone() }
            if table.facts.dual.column_count() > 0 && !is_all_in_view {
                <Overview
                    facts={table.facts.clone()}
                    focus={focus.clone()}
                    {rows}
                    columns={runs(table, visible_columns)}
                    {onpick}
                />
            }
            { below.clone() }
        </>
    };
    html!(<PanelBody class={*name} {side}>{ scroller }</PanelBody>)
}
