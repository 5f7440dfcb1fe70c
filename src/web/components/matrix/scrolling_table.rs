use super::cells::Cells;
use super::metrics::{Metrics, Role};
use crate::app::study::Focus;
use crate::app::table::Table;
use crate::web::hooks::{Axis, use_look, use_viewport};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub table: Table,
    pub role: Role,
    pub focus: Option<Rc<Focus>>,
}

/// A matrix of any size. It scrolls to the submatrix when that changes, unless the user is picking it.
#[component]
pub fn ScrollingTable(Props { table, role, focus }: &Props) -> Html {
    let metrics = Metrics::of(table, *role, &use_look());
    let [rows, columns] = match focus {
        Some(focus) if *role == Role::Whole => table.spans(&focus.submatrix),
        _ => [None; 2],
    };
    let viewport = use_viewport([
        Axis { count: table.rows.len() as u64, cell: metrics.row, header: metrics.head, reveal: rows },
        Axis { count: table.column_count(), cell: metrics.column, header: metrics.side, reveal: columns },
    ]);
    let cells = html! {
        <Cells table={table.clone()} role={*role} {metrics} focus={focus.clone()} rows={viewport.rows.clone()} columns={viewport.columns.clone()} />
    };
    let id = if role.is_submatrix() { "submatrix-scroll" } else { "panel-scroll" };
    html! {
        <div ref={&viewport.node} {id} class="scroller" tabindex="0" onscroll={&viewport.onscroll}>{viewport.around(cells)}</div>
    }
}
