use crate::app::study::Action;
use crate::graph::Instance;
use crate::search::{Condition, Conditions, Part};
use crate::web::components::controls::{Button, Icon};
use crate::web::hooks::use_dispatch;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

/// With more conditions than this, one button drops them all.
const FEW: usize = 2;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub instance: Rc<Instance>,
    pub conditions: Conditions,
}

/// A chip for each condition, which drops it.
#[component]
pub fn ConditionChips(Props { instance, conditions }: &Props) -> Html {
    let dispatch = use_dispatch();
    let chip = |&Condition { part, is_through }: &Condition| {
        let name = match part {
            Part::Edge(edge) => typeset::variable(edge),
            Part::Vertex(v) if instance.is_directed() => typeset::drawn_vertex(instance, v),
            Part::Vertex(v) | Part::Side(v) => typeset::vertex(instance, v),
        };
        let verb = if is_through { "through" } else { "avoid" };
        html! {
            <button
                type="button"
                class={classes!("chip", verb)}
                title="Drop this condition"
                onclick={dispatch.sending(Action::DropConditions(Some(part)))}
            >
                <span class="unseen">{ "Drop: " }</span>
                { verb }
                { " " }
                <span class="math">{ name }</span>
                { Icon::Close.view() }
            </button>
        }
    };
    html! {
        if !conditions.is_empty() {
            <div class="chips" role="group" aria-label="Conditions">
                { for conditions.0.iter().map(chip) }
                if conditions.0.len() > FEW {
                    <Button label="Drop all" class="chip" action={Action::DropConditions(None)} />
                }
            </div>
        }
    }
}
