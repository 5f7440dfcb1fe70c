use super::fitted_submatrix::{FittedSubmatrix, Room};
use super::verdicts::Verdicts;
use crate::app::Action;
use crate::app::document::matrix;
use crate::app::study::{Facts, Focus};
use crate::web::components::announced::Announced;
use crate::web::components::controls::Checkbox;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

const MOST_WALKS: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub focus: Rc<Focus>,
    pub room: Room,
    /// Whether the user's pick is rearranged; `None` for a submatrix that the algorithm tried.
    pub block_form: Option<bool>,
}

/// Any square submatrix.
#[component]
pub fn PickDetail(Props { facts, focus, room, block_form }: &Props) -> Html {
    let instance = &facts.instance;
    let Some(judgement) = &focus.judgement else { return Html::default() };
    let minor = &judgement.minor;
    let size = focus.submatrix.rows.len();
    let title = match block_form {
        Some(_) if size == facts.rank => "maximal minor",
        Some(_) => "your minor",
        None if judgement.qualifies() => "a hit",
        None => "rejected",
    };
    let rearranged = *block_form == Some(true);
    // Rearranging may change the sign, so the determinant is that of the matrix as shown.
    let shown = if rearranged { focus.in_block_form(instance) } else { focus.clone() };
    let spoken = shown
        .judgement
        .as_ref()
        .map(|shown| typeset::determinant("Its determinant is ", &shown.minor, typeset::LONGEST));
    let block = if rearranged && !minor.binomials.is_empty() { minor.peeled } else { 0 };
    html! {
        <>
            <FittedSubmatrix facts={facts.clone()} focus={shown} room={*room} {title} {block} />
            if block_form.is_some() { <Announced is_hidden=true>{ spoken }</Announced> }
            <Verdicts focus={focus.clone()} />
            for walk in minor.walks.iter().take(MOST_WALKS) {
                <p>{ "Walk: " }{ typeset::walk(instance, walk) }</p>
            }
            if block > 0 {
                <p class="muted">
                    { format!("Block form: the first {block} × {block} block has a monomial determinant, \
                        and the rest is cyclic.") }
                </p>
            }
            if let Some(checked) = *block_form {
                <Checkbox
                    label="Rearrange into block form"
                    {checked}
                    action={Action::from(matrix::Action::BlockForm(!checked))}
                />
            }
        </>
    }
}
