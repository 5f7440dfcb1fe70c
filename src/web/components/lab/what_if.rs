use super::board::Board;
use super::challenge::Challenge;
use crate::app::Action;
use crate::app::lab::{Diagram, sentences};
use crate::app::sources::fields::Fields;
use crate::app::study::{Exhibit, setup};
use crate::conjecture::Distances;
use crate::figure::Cell;
use crate::graph::{Name, Vertex};
use crate::web::components::announced::Announced;
use crate::web::components::controls::Checkbox;
use crate::web::hooks::use_look;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

const ADVICE: &str = "Each missing arc, from a row to a column, by the length of the shortest cycle that it would close. Click one.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
    pub diagram: Option<Diagram>,
    pub supposed: Option<[Vertex; 2]>,
    pub fields: Fields,
    /// The challenge's best score.
    pub best: usize,
}

fn consequence(exhibit: &Exhibit, arc: [Vertex; 2]) -> String {
    let [tail, head] = arc.map(|v| Name::of_drawn(&exhibit.instance().source, v).shortened());
    match exhibit.digraph().cycle_closed_by(arc) {
        Some(cycle) => format!("{tail} → {head} would close a cycle of length {}.", cycle.len()),
        None => format!("{tail} → {head} would close no cycle."),
    }
}

#[component]
pub fn WhatIf(Props { exhibit, diagram, supposed, fields, best }: &Props) -> Html {
    let look = use_look();
    let colours = exhibit.setup.colours_vertices;
    let choose = Callback::from(|cell: Cell| Action::from(setup::Action::Point(Some(cell))));
    let is_failing = exhibit.setup.limit.is_some() && exhibit.cycle.is_some();
    let (class, words) = match *supposed {
        Some(arc) => (classes!("outcome"), typeset::text(&consequence(exhibit, arc))),
        None if exhibit.setup.limit.is_some() => {
            (classes!("outcome", is_failing.then_some("fails")), sentences::score(exhibit).into())
        }
        None if exhibit.check.order < 2 => (classes!(), sentences::NOTHING.into()),
        None => (classes!(), look.prose(ADVICE)),
    };
    html! {
        <div class="bench what-if" tabindex="0">
            <Announced {class}>{words}</Announced>
            if let Some(diagram) = diagram {
                <Board diagram={diagram.clone()} cursor={exhibit.setup.cursor} label="Missing arcs, from each row to each column" {choose} />
                <Checkbox label="Colour vertices by their shortest cycle" checked={colours} action={setup::Action::ColourVertices(!colours)} />
            } else if exhibit.facts.distances().is_none() {
                <p class="muted">{format!("The chart and the colours are for up to {} vertices.", Distances::MOST_VERTICES)}</p>
            }
            <Challenge exhibit={exhibit.clone()} fields={fields.clone()} best={*best} />
        </div>
    }
}
