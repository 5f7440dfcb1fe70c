use crate::app::study::{Action, Facts};
use crate::search::{Existence, Family, Query};
use crate::web::components::announced::Announced;
use crate::web::components::controls::Button;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub facts: Rc<Facts>,
    pub query: Query,
}

/// The reasons, and where to look instead.
fn explain(facts: &Facts, query: &Query) -> (Vec<&'static str>, Option<(&'static str, Action)>) {
    let exists = match query.family {
        Family::Directed | Family::Chordless => facts.check().is_some_and(|check| check.cycle.is_some()),
        Family::Walks | Family::Generators => !facts.existence.is_linear_type(),
        _ => matches!(facts.existence, Existence::Witness(_)),
    };
    match &facts.existence {
        _ if facts.instance.source.edges.is_empty() => {
            (vec!["Draw some edges. A square is the smallest graph with an [even circuit]."], None)
        }
        _ if !query.conditions.is_empty() => {
            let reason = if query.is_bounded() || query.role.is_some() {
                "None meets the conditions and the other filters."
            } else {
                "None meets the conditions."
            };
            (vec![reason], Some(("Drop the conditions", Action::DropConditions(None))))
        }
        _ if exists && query.role.is_some() && !query.is_bounded() => {
            (vec!["None has this role."], Some(("Show every role", Action::ChooseRole(None))))
        }
        _ if exists && query.role.is_some() => (
            vec!["None has both this role and such a length."],
            Some(("Show every length", Action::Lengths(0, None))),
        ),
        _ if exists && query.is_bounded() => {
            (vec!["None has such a length."], Some(("Show every length", Action::Lengths(0, None))))
        }
        _ if query.family.is_directed() => (
            vec![
                "The digraph is acyclic: no route along the arcs comes back to its start, so there is no \
                 [directed cycle].",
            ],
            None,
        ),
        Existence::Witness(_) => (
            vec![
                "Every cycle is odd. But two of them share a vertex, and together they make an [even circuit].",
            ],
            Some(("Show the even circuits", Action::ChooseFamily(Family::Circuits))),
        ),
        Existence::JoinedOddCycles => (
            vec![facts.existence.reason(), "That is a [primitive walk], but not a circuit."],
            Some(("Show the primitive walk", Action::ChooseFamily(Family::Walks))),
        ),
        existence => (vec![existence.reason()], None),
    }
}

/// Why a finished search found nothing.
#[component]
pub fn NoResults(Props { facts, query }: &Props) -> Html {
    let (reasons, offer) = explain(facts, query);
    html! {
        <div class="empty">
            <h2>{ format!("No {}", query.family.noun()) }</h2>
            for reason in reasons { <p>{ typeset::prose(reason) }</p> }
            if let Some((label, action)) = offer {
                <Announced is_hidden=true>
                    { format!("Under “No {}”, there is a button: {label}", query.family.noun()) }
                </Announced>
                <Button {label} class="primary" {action} />
            }
        </div>
    }
}
