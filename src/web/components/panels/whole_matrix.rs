use crate::app::study::Focus;
use crate::app::table::Table;
use crate::web::components::matrix::{Role, ScrollingTable};
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub table: Table,
    #[prop_or(Role::Whole)]
    pub role: Role,
    pub focus: Option<Rc<Focus>>,
}

#[component]
pub fn WholeMatrix(Props { table, role, focus }: &Props) -> Html {
    html! {
        if table.column_count() == 0 {
            <div class="empty"><p class="muted">{"No two edges meet yet, so the matrix has no nonzero column."}</p></div>
        } else {
            <ScrollingTable table={table.clone()} role={*role} focus={focus.clone()} />
        }
    }
}
