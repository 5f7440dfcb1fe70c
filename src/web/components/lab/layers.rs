use super::board::Board;
use crate::app::lab::sentences;
use crate::app::study::{Exhibit, setup};
use crate::graph::Vertex;
use crate::web::components::controls::{Button, Pager};
use crate::web::components::panels::PanelBody;
use crate::web::typeset::line;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
}

/// Grows the layers, beside the matching's columns in their order.
#[component]
pub fn LayerSteps(Props { exhibit }: &Props) -> Html {
    let Some(layers) = &exhibit.layers else {
        return html!(<div class="bench"><p>{sentences::NOTHING}</p></div>);
    };
    let depth = exhibit.setup.depth.min(layers.steps());
    let (root, order) = (exhibit.setup.root as usize, exhibit.check.order);
    let turn = |by: usize| Some(setup::Action::ChooseRoot(Vertex::at((root + by) % order)).into());
    let (label, next) = match layers.steps() - depth {
        0 => ("Start again", 0),
        1 if layers.cycle.is_some() => ("Look for an arc back", depth + 1),
        _ => ("Next layer", depth + 1),
    };
    let side = html! {
        <>
            <div class="row">
                <Button label="Back a layer" enabled={depth > 0} action={setup::Action::Grow(depth.saturating_sub(1))} />
                <Button {label} class="primary" action={setup::Action::Grow(next)} />
                <Button label="All" enabled={depth < layers.steps()} action={setup::Action::Grow(order)} />
            </div>
            <p class="outcome" aria-live="polite">{sentences::growth(exhibit, layers)}</p>
            <Pager label="Root" noun="root" place={format!("root {} of {order}", root + 1)}
                back={turn(order - 1)} forward={turn(1)} />
            <p class="muted">{line(&sentences::on_layers(exhibit))}</p>
        </>
    };
    html!(<PanelBody {side} class="wide-bench"><Board exhibit={exhibit.clone()} label="The matching’s columns, layer by layer" /></PanelBody>)
}
