use super::board::Board;
use crate::app::Action;
use crate::app::document::{Setup, lab as setup};
use crate::app::exhibits::columns::arcs_in_order;
use crate::app::exhibits::{Diagram, sentences};
use crate::app::study::Exhibit;
use crate::conjecture::Layers;
use crate::figure::Cell;
use crate::graph::{Name, Vertex};
use crate::web::components::announced::Announced;
use crate::web::components::controls::{Button, Pager};
use crate::web::components::panels::PanelBody;
use crate::web::hooks::use_dispatch;
use crate::web::platform::Dispatch;
use crate::web::typeset::{self, line};
use std::rc::Rc;
use yew::prelude::*;

const ON_CHOICES: &str = "One column at every vertex always closes a cycle. The conjecture says that some \
    choice closes a short one.";
/// The chart has the rest.
const MOST_OFFERED: usize = 8;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
    /// The cell of the chart that is pointed at.
    pub cursor: Option<Cell>,
    pub diagram: Option<Diagram>,
}

fn growing(exhibit: &Exhibit, layers: &Layers) -> Html {
    let depth = exhibit.setup.depth.min(layers.steps());
    let (root, order) = (exhibit.setup.root as usize, exhibit.check.order);
    let turn = |by: usize| Some(setup::Action::ChooseRoot(Vertex::at((root + by) % order)).into());
    let (label, next) = match layers.steps() - depth {
        0 => ("Grow them again", 1),
        1 if layers.cycle.is_some() => ("Look for an arc back", depth + 1),
        _ => ("Next layer", depth + 1),
    };
    let place = format!("root {}", Name::of_drawn(&exhibit.instance().source, Vertex::at(root)).shortened());
    html! {
        <>
            <div class="row">
                <Button
                    {label}
                    class="primary"
                    enabled={layers.steps() > 1}
                    action={setup::Action::Grow(next)}
                />
                if depth < layers.steps() {
                    <Button label="Back" enabled={depth > 1} action={setup::Action::Grow(depth - 1)} />
                    <Button label="All" action={setup::Action::Grow(Setup::FULL_DEPTH)} />
                } else {
                    <Pager label="Root" noun="root" {place} back={turn(order - 1)} forward={turn(1)} />
                }
            </div>
            <Announced class="outcome">{ sentences::growth(exhibit, layers) }</Announced>
        </>
    }
}

/// Buttons for the columns at the vertex that the picks have reached.
fn following(exhibit: &Exhibit, places: &[usize], dispatch: &Dispatch) -> Html {
    let (instance, arcs, picks) = (exhibit.instance(), exhibit.digraph().arcs(), &exhibit.setup.picks);
    let onward =
        places.iter().copied().filter(|&at| Some(arcs[at][0]) == exhibit.end_of_picks()).take(MOST_OFFERED);
    html! {
        <div class="row follow" role="group" aria-label="Follow an arc">
            if picks.is_empty() { <span>{ "Or pick columns:" }</span> }
            for at in onward {
                <button
                    type="button"
                    class="math"
                    aria-pressed={picks.contains(&at).to_string()}
                    data-e={instance.edge_of_drawn(at).0.to_string()}
                    onclick={dispatch.sending(setup::Action::Pick(at))}
                >
                    { "→ " }
                    { typeset::name(Name::of_drawn(&instance.source, arcs[at][1]).shortened()) }
                </button>
            }
            if !picks.is_empty() {
                <Button label="Back to the layers" action={setup::Action::ClearPicks} />
            }
        </div>
    }
}

/// Grows the layers, or follows picked columns, beside the matching's columns in the layers' order.
#[component]
pub fn LayerSteps(Props { exhibit, diagram, cursor }: &Props) -> Html {
    let dispatch = use_dispatch();
    let Some(diagram) = diagram.clone() else {
        return html!(<div class="bench"><p>{ sentences::NOTHING }</p></div>);
    };
    let places = arcs_in_order(exhibit);
    let pointed = cursor.and_then(|[column, _]| places.get(column));
    let described = pointed.or(exhibit.setup.picks.last()).map(|&arc| sentences::on_column(exhibit, arc));
    let side = html! {
        <>
            if let Some(layers) = &exhibit.layers {
                { growing(exhibit, layers) }
            } else {
                <Announced class="outcome">{ typeset::text(&sentences::on_picks(exhibit)) }</Announced>
            }
            { following(exhibit, &places, &dispatch) }
            <Announced
                class="muted"
            >
                { described.map_or_else(|| line(&sentences::on_layers(exhibit)), |words| typeset::text(&words)) }
            </Announced>
            if exhibit.layers.is_none() { <p class="muted">{ ON_CHOICES }</p> }
        </>
    };
    let choose = Callback::from(move |[column, _]: Cell| {
        Action::All(places.get(column).map(|&at| setup::Action::Pick(at).into()).into_iter().collect())
    });
    html! {
        <PanelBody {side} class="wide-bench">
            <Board {diagram} cursor={*cursor} label="The matching’s columns" {choose} by_columns=true />
        </PanelBody>
    }
}
