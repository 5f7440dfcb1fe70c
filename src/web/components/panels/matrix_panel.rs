use super::matrix_explorer::MatrixExplorer;
use super::matrix_size::MatrixSize;
use super::panel_body::room_beside_notes;
use crate::app::document::matrix::{Action, Options};
use crate::app::showing::table::{Columns, Entries, Metrics, Table};
use crate::app::study::{Facts, Focus};
use crate::web::components::controls::Checkbox;
use crate::web::components::matrix::Role;
use crate::web::hooks::use_look;
use crate::web::typeset::prose;
use std::rc::Rc;
use yew::prelude::*;

const ON_ENTRIES: &str = "A row for each vertex, and a column for each path of two edges. A path’s edges \
    stand in the rows of its ends.";
const ON_MATCHING: &str = "Each arc out of a vertex pairs with that vertex’s edge of the [matching]: as \
    many columns as its [out-degree].";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub focus: Option<Rc<Focus>>,
    pub options: Options,
    /// That of the pane, in pixels.
    pub width: f64,
    /// Whether folding is offered even for a matrix that fits.
    pub offers_filters: bool,
}

/// Whether all the chosen columns can be in view at once, in a table this wide.
fn chosen_columns_fit(whole: &Table, focus: &Focus, width: f64) -> bool {
    let Metrics { side, column, .. } = Metrics::of(whole, false);
    whole.spans(&focus.submatrix)[1]
        .is_none_or(|[first, last]| side + (last - first + 1) as f64 * column <= width)
}

#[component]
pub fn MatrixPanel(Props { facts, focus, options, width, offers_filters }: &Props) -> Html {
    let room = room_beside_notes(width / use_look().scale);
    let directed = facts.instance.is_directed();
    let by_mid_point = directed && options.shows_matching_columns();
    let hides_zero_rows = options.hides_zero_rows();
    let whole = Table::whole(facts, Entries::Reduced, Columns::Linear, hides_zero_rows);
    let Metrics { side, column, .. } = Metrics::of(&whole, false);
    let is_wide = side + column * whole.column_count() as f64 > room;
    let has_zero_rows =
        Table::whole(facts, Entries::Reduced, Columns::Linear, true).rows.len() < whole.rows.len();
    let folded = !by_mid_point
        && options.is_folded(focus.as_ref().is_none_or(|focus| chosen_columns_fit(&whole, focus, room)));
    let (table, role) = match focus {
        _ if by_mid_point => {
            (Table { columns: Columns::of_matching(&facts.instance), ..whole }, Role::ByMidPoint)
        }
        Some(focus) if folded => (whole.folded_to(&focus.submatrix, hides_zero_rows), Role::Whole),
        _ => (whole, Role::Whole),
    };
    let above = html! {
        <div>
            <h2>{ prose("[Reduced Jacobian dual]") }{ directed.then_some(" of G(D)") }</h2>
            <MatrixSize facts={facts.clone()} />
            if !is_wide && !by_mid_point { <p class="muted">{ ON_ENTRIES }</p> }
        </div>
    };
    let below = html! {
        <div class="options">
            if folded || is_wide || *offers_filters {
                <Checkbox label="Fold to the chosen columns" checked={folded} action={Action::Fold(!folded)} />
            }
            if hides_zero_rows || has_zero_rows {
                <Checkbox
                    label="Hide zero rows"
                    checked={hides_zero_rows}
                    action={Action::HideZeroRows(!hides_zero_rows)}
                />
            }
            if directed {
                <Checkbox
                    label="Matching columns, by vertex"
                    checked={by_mid_point}
                    action={Action::MatchingColumns(!by_mid_point)}
                />
            }
            if by_mid_point {
                <p class="muted">{ prose(ON_MATCHING) }</p>
            }
        </div>
    };
    html!(<MatrixExplorer name="whole" {table} {role} focus={focus.clone()} {above} {below} />)
}
