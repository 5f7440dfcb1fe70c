use super::board::Board;
use super::challenge::Challenge;
use crate::app::Action;
use crate::app::document::lab as setup;
use crate::app::exhibits::{Diagram, sentences};
use crate::app::fields::Fields;
use crate::app::study::Exhibit;
use crate::conjecture::Distances;
use crate::figure::Cell;
use crate::graph::Vertex;
use crate::web::components::announced::Announced;
use crate::web::components::controls::Checkbox;
use crate::web::hooks::use_look;
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

const ADVICE: &str = "Each missing arc, from a row to a column, by the length of the shortest cycle that it \
    would close. Click one.";

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
    pub diagram: Option<Diagram>,
    /// The cell of the chart that is pointed at.
    pub cursor: Option<Cell>,
    pub supposed: Option<[Vertex; 2]>,
    pub fields: Fields,
    /// The challenge's best score.
    pub best: usize,
}

#[component]
pub fn WhatIf(Props { exhibit, diagram, cursor, supposed, fields, best }: &Props) -> Html {
    let look = use_look();
    let colours = exhibit.setup.colours_vertices;
    let choose = Callback::from(|[head, tail]: Cell| {
        Action::from(setup::Action::Suppose([tail, head].map(Vertex::at)))
    });
    let chosen = exhibit.setup.supposed.map(|[tail, head]| [head.index(), tail.index()]);
    let is_challenge = exhibit.setup.limit.is_some();
    let (class, words) = match *supposed {
        Some(arc) => (classes!("supposing", "outcome"), typeset::text(&sentences::consequence(exhibit, arc))),
        None if exhibit.check.order < 2 => (classes!("supposing"), sentences::NOTHING.into()),
        None => (classes!("supposing"), look.prose(ADVICE)),
    };
    html! {
        <div class="bench what-if" tabindex="0">
            if is_challenge {
                <Announced
                    class={classes!("outcome", "verdict", exhibit.cycle.is_some().then_some("fails"))}
                >
                    { sentences::score(exhibit) }
                </Announced>
            }
            <Announced
                {class}
            >
                { words }
            </Announced>
            if let Some(diagram) = diagram {
                <Board
                    diagram={diagram.clone()}
                    cursor={*cursor}
                    {chosen}
                    label="Missing arcs, from each row to each column"
                    {choose}
                />
                <Checkbox
                    label="Colour vertices by their shortest cycle"
                    checked={colours}
                    action={setup::Action::ColourVertices(!colours)}
                />
            } else if exhibit.facts.distances().is_none() {
                <p class="muted">
                    { format!("The chart and the colours are for up to {} vertices.", Distances::MOST_VERTICES) }
                </p>
            }
            <Challenge exhibit={exhibit.clone()} fields={fields.clone()} best={*best} />
        </div>
    }
}
