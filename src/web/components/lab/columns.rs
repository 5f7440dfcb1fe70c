use super::board::Board;
use crate::app::Action;
use crate::app::lab::columns::arcs_in_order;
use crate::app::lab::sentences::{self, NOTHING};
use crate::app::study::{Exhibit, setup};
use crate::figure::Cell;
use crate::graph::Name;
use crate::web::components::controls::Button;
use crate::web::components::panels::PanelBody;
use crate::web::hooks::use_dispatch;
use crate::web::typeset::{self, line};
use std::rc::Rc;
use yew::prelude::*;

const IDEA: &str = "The number $k$ stands for $T_k$. A choice of one column at every vertex closes a cycle, and the conjecture says that \
    some choice closes a short one.";
/// The chart has the rest.
const MOST_OFFERED: usize = 16;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
}

/// The paper's closing observation, by hand.
#[component]
pub fn Columns(Props { exhibit }: &Props) -> Html {
    let dispatch = use_dispatch();
    let (instance, arcs) = (exhibit.instance(), exhibit.digraph().arcs());
    let places = Rc::new(arcs_in_order(exhibit));
    let here = exhibit.end_of_picks();
    let onward: Vec<usize> =
        places.iter().copied().filter(|&at| Some(arcs[at][0]) == here).take(MOST_OFFERED).collect();
    let name = |v| Name::of_drawn(&instance.source, v).to_string();
    let state = match (&exhibit.cycle, here) {
        (Some(cycle), _) => format!("A cycle of length {} has closed.", cycle.len()),
        (None, Some(v)) if onward.is_empty() => format!("No arc leaves {}.", name(v)),
        (None, Some(v)) => format!("Pick a column at {}, or any in the picture.", name(v)),
        (None, None) => NOTHING.into(),
    };
    let pointed = exhibit.setup.cursor.and_then(|[column, _]| places.get(column)).map(|&at| {
        format!(
            "The column of {} → {}{}",
            name(arcs[at][0]),
            name(arcs[at][1]),
            if exhibit.setup.picks.contains(&at) { ", picked" } else { "" }
        )
    });
    let example =
        exhibit.setup.picks.last().or(places.first()).map(|&arc| sentences::on_column(exhibit, arc));
    let side = html! {
        <>
            <p class="outcome" aria-live="polite">{typeset::text(&state)}</p>
            <div class="row" role="group" aria-label="Follow an arc">
                for at in onward {
                    <button type="button" class="math" aria-pressed={exhibit.setup.picks.contains(&at).to_string()}
                        data-e={instance.edge_of_drawn(at).0.to_string()} onclick={dispatch.sending(setup::Action::Pick(at))}>
                        {"→ "}{typeset::name(Name::of_drawn(&instance.source, arcs[at][1]).shortened())}
                    </button>
                }
                <Button label="Drop all" enabled={!exhibit.setup.picks.is_empty()} action={setup::Action::ClearPicks} />
            </div>
            <p class="muted">{example.as_deref().map(typeset::text)}{" "}{line(IDEA)}</p>
            <p class="unseen" aria-live="polite">{pointed}</p>
        </>
    };
    let choose = Callback::from(move |[column, _]: Cell| {
        Action::All(places.get(column).map(|&at| setup::Action::Pick(at).into()).into_iter().collect())
    });
    html!(<PanelBody {side} class="wide-bench"><Board exhibit={exhibit.clone()} label="The matching’s columns" {choose} by_columns=true /></PanelBody>)
}
