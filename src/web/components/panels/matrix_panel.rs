use super::matrix_size::MatrixSize;
use super::panel_body::PanelBody;
use super::whole_matrix::WholeMatrix;
use crate::app::Action::Matrix;
use crate::app::study::{Facts, Focus};
use crate::app::table::{Action, Columns, Entries, Options, Table};
use crate::web::components::controls::Checkbox;
use crate::web::components::matrix::Role;
use crate::web::typeset::prose;
use std::rc::Rc;
use yew::prelude::*;

const ON_MATCHING: &str = "Each arc out of a vertex pairs with that vertex’s edge of the [matching]: as many columns as its [out-degree].";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub focus: Option<Rc<Focus>>,
    pub options: Options,
}

#[component]
pub fn MatrixPanel(Props { facts, focus, options }: &Props) -> Html {
    let directed = facts.instance.is_directed();
    let by_mid_point = directed && options.shows_matching_columns();
    let folded = options.is_folded();
    let hides_zero_rows = options.hides_zero_rows();
    let (columns, role) = match focus {
        _ if by_mid_point => (Columns::of_matching(&facts.instance), Role::ByMidPoint),
        Some(focus) if folded => (Columns::in_order(&focus.submatrix.columns), Role::Whole),
        _ => (Columns::Linear, Role::Whole),
    };
    let side = html! {
        <>
            <h2>{prose("[Reduced Jacobian dual]")}{directed.then_some(" of G(D)")}</h2>
            <MatrixSize facts={facts.clone()} />
            <Checkbox label="Fold to the chosen columns" checked={folded} action={Matrix(Action::Fold(!folded))} />
            <Checkbox label="Hide zero rows" checked={hides_zero_rows} action={Matrix(Action::HideZeroRows(!hides_zero_rows))} />
            if directed {
                <Checkbox label="Matching columns, by vertex" checked={by_mid_point} action={Matrix(Action::MatchingColumns(!by_mid_point))} />
            }
            if by_mid_point {
                <p class="muted">{prose(ON_MATCHING)}</p>
            }
        </>
    };
    html! {
        <PanelBody {side}>
            <WholeMatrix table={Table::whole(facts, Entries::Reduced, columns, hides_zero_rows)} {role} focus={focus.clone()} />
        </PanelBody>
    }
}
