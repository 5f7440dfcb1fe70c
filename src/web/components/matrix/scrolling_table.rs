use super::cells::{Cells, Role};
use crate::app::showing::table::{Metrics, Table};
use crate::app::study::Focus;
use crate::web::hooks::{Axis, Viewport, use_viewport};
use std::rc::Rc;
use yew::prelude::*;

#[derive(Clone, PartialEq, Properties)]
pub struct Props {
    /// Each name keeps its own scroll position.
    pub name: &'static str,
    pub table: Table,
    pub role: Role,
    pub metrics: Metrics,
    pub focus: Option<Rc<Focus>>,
}

/// The table and its viewport. It scrolls to the submatrix when that changes, unless the user is picking it.
#[hook]
pub fn use_table(props: Props) -> (Html, Viewport) {
    let Props { name, table, role, metrics, focus } = props;
    let [rows, columns] = match &focus {
        Some(focus) if role == Role::Whole => table.spans(&focus.submatrix),
        _ => [None; 2],
    };
    let viewport = use_viewport(
        name,
        [
            Axis { count: table.rows.len() as u64, cell: metrics.row, header: metrics.head, reveal: rows },
            Axis { count: table.column_count(), cell: metrics.column, header: metrics.side, reveal: columns },
        ],
    );
    let table_width = table.column_count();
    let content = if table_width == 0 {
        html!(
            <div class="empty">
                <p class="muted">{ "No two edges meet yet, so the matrix has no nonzero column." }</p>
            </div>
        )
    } else {
        viewport.around(html!(
            <Cells
                {table}
                {role}
                {metrics}
                {focus}
                rows={viewport.rows.clone()}
                columns={viewport.columns.clone()}
            />
        ))
    };
    let id = if role.is_submatrix() { "submatrix-scroll" } else { "panel-scroll" };
    let style = format!("scroll-padding:{}px 0 0 {}px", metrics.head, metrics.side);
    let across = &viewport.visible[1];
    let class = classes!(
        "scroller",
        (across.start > 0).then_some("goes-back"),
        (across.end < table_width).then_some("goes-on")
    );
    let scroller = html!(
        <div ref={&viewport.node} {id} {class} {style} tabindex="0" onscroll={&viewport.onscroll}>
            { content }
        </div>
    );
    (scroller, viewport)
}

/// A matrix of any size.
#[component]
pub fn ScrollingTable(props: &Props) -> Html {
    use_table(props.clone()).0
}
