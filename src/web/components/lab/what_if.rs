use super::board::Board;
use crate::app::Action;
use crate::app::results::Results;
use crate::app::study::{Exhibit, setup};
use crate::conjecture::Distances;
use crate::figure::{Cell, Ink, Pattern, swatch};
use crate::graph::{Name, Vertex};
use crate::search::Family;
use crate::web::components::controls::{Checkbox, Sketch};
use crate::web::components::results::LengthBars;
use crate::web::hooks::use_look;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

const ADVICE: &str =
    "Point at a missing arc: a coloured cell here, or on the canvas, click its tail and point at its head.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
    pub supposed: Option<[Vertex; 2]>,
    pub results: Rc<Results>,
}

fn consequence(exhibit: &Exhibit, arc: [Vertex; 2]) -> String {
    let [tail, head] = arc.map(|v| Name::of_drawn(&exhibit.instance().source, v).shortened());
    match exhibit.digraph().cycle_closed_by(arc) {
        Some(cycle) => format!("{tail} → {head} would close a cycle of length {}.", cycle.len()),
        None => format!("{tail} → {head} would close no cycle."),
    }
}

/// Each colour that a length of 2 or more can have, with the lengths that have it.
fn key(exhibit: &Exhibit, scale: f64) -> Html {
    let entry = |ink: Ink| {
        let mut lengths = (2..=exhibit.check.order).filter(|&length| exhibit.shade(length) == ink);
        let least = lengths.next()?;
        let words = lengths.next_back().map_or(least.to_string(), |most| format!("{least}–{most}"));
        Some(
            html!(<li><Sketch label="Colour" figure={swatch(ink, Pattern::Plain, 13.0 * scale)} />{words}</li>),
        )
    };
    html!(<ul class="key lengths-key" aria-label="Colours, by length">{for Ink::SHADES.into_iter().filter_map(entry)}</ul>)
}

#[component]
pub fn WhatIf(Props { exhibit, supposed, results }: &Props) -> Html {
    let look = use_look();
    let colours = exhibit.setup.colours_vertices;
    let choose = Callback::from(|cell: Cell| Action::from(setup::Action::Point(Some(cell))));
    let histogram = results.histogram();
    html! {
        <div class="bench what-if" tabindex="0">
            <p class={supposed.map(|_| "outcome")} aria-live="polite">
                {supposed.map_or_else(|| look.prose(ADVICE), |arc| typeset::text(&consequence(exhibit, arc)))}
            </p>
            if exhibit.facts.distances().is_some() {
                <Board exhibit={exhibit.clone()} label="Missing arcs, from each row to each column" {choose} />
                {key(exhibit, look.scale)}
                <Checkbox label="Colour vertices by their shortest cycle" checked={colours} action={setup::Action::ColourVertices(!colours)} />
            } else {
                <p class="muted">{format!("The chart and the colours are for up to {} vertices.", Distances::MOST_VERTICES)}</p>
            }
            if results.query().family == Family::Directed {
                <div class="by-length">
                    <p class="muted">{if histogram.complete { "Directed cycles, by length" } else { "Directed cycles found so far, by length" }}</p>
                    <LengthBars histogram={histogram.clone()} query={results.query().clone()} marked={exhibit.length()} />
                </div>
            }
        </div>
    }
}
