use super::matrix_explorer::MatrixExplorer;
use crate::app::document::matrix::Options;
use crate::app::showing::table::{Columns, Entries, Table};
use crate::app::study::{Action, Facts, Focus};
use crate::web::components::controls::{Button, Toggle};
use crate::web::components::matrix::Role;
use crate::web::hooks::use_look;
use crate::web::typeset::prose;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub focus: Option<Rc<Focus>>,
    pub options: Options,
    pub tracing: bool,
}

#[component]
pub fn PickPanel(Props { facts, focus, options, tracing }: &Props) -> Html {
    let look = use_look();
    let above = html! {
        <>
            <h2>{ prose("Any [minor]") }</h2>
            <p>
                { look.prose("Click row and column headings to pick them, or trace a closed walk on the graph.") }
            </p>
            <div class="row">
                <Toggle label="Trace a walk" pressed={*tracing} action={Action::ToggleTracing} />
                <Button label="Start again" action={Action::ClearPick} />
            </div>
        </>
    };
    let table = Table::whole(facts, Entries::Reduced, Columns::Linear, options.hides_zero_rows());
    html!(<MatrixExplorer name="picking" {table} role={Role::Pickable} focus={focus.clone()} {above} />)
}
