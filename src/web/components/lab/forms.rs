use super::degrees::degrees;
use crate::app::Action;
use crate::app::lab::sentences;
use crate::app::study::{self, Exhibit, Panel, setup};
use crate::graph::Vertex;
use crate::search::{Family, walk_of};
use crate::web::components::controls::{Button, OptionalNumber};
use crate::web::hooks::use_dispatch;
use crate::web::typeset::{self, line, prose};
use std::rc::Rc;
use yew::prelude::*;

const ON_READING: &str = "The paper words the second form with the ideal of minors. It is read here as asking for a \
    minor that is itself a binomial, since that ideal also holds differences of monomial minors.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
}

/// A shortest cycle has no chord, so its binomial is in every generating set of J.
fn three_forms(exhibit: &Exhibit, cycle: &[Vertex]) -> Html {
    let q = cycle.len();
    let walk = walk_of(exhibit.instance(), Family::Directed, cycle);
    let show_in = |panel| {
        Action::All(vec![study::Action::OpenPanel(panel).into(), study::Action::Select(walk.clone()).into()])
    };
    html! {
        <ol class="forms">
            <li><p>{prose(&format!("A [directed cycle] of length {q} in D"))}</p></li>
            <li>
                <p>{prose(&format!("A {q} × {q} [minor] with one term in the [matching]"))}</p>
                <Button label="In the matrix" action={show_in(Panel::Matrix)} />
            </li>
            <li>
                <p>{prose(&format!("A [generator] of J of degree {q}"))}</p>
                <Button label="In J" action={show_in(Panel::Rees)} />
            </li>
        </ol>
    }
}

/// The conjecture's three forms, for the digraph that is shown.
#[component]
pub fn Forms(Props { exhibit }: &Props) -> Html {
    let choose_length = use_dispatch().on(setup::Action::ChooseLength);
    let check = &exhibit.check;
    let placeholder = check.bound().map_or(String::new(), |bound| bound.to_string());
    html! {
        <div class="bench" tabindex="0">
            <p class="outcome">{line(&sentences::verdict(exhibit))}</p>
            if let Some(cycle) = &exhibit.cycle {
                {three_forms(exhibit, cycle)}
            }
            {degrees(exhibit, exhibit.length().map_or(1, |length| check.order.div_ceil(length)))}
            <OptionalNumber label="Choose ℓ" value={exhibit.setup.length} {placeholder} onchange={choose_length} />
            if let Some(coverage) = sentences::own_coverage(exhibit) {
                <p>{line(&coverage)}</p>
            }
            <details>
                <summary>{"On the second form"}</summary>
                <p class="muted">{typeset::text(ON_READING)}</p>
            </details>
        </div>
    }
}
