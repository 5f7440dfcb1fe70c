use super::degrees::degrees;
use crate::app::document::{LabView, lab as setup};
use crate::app::exhibits::sentences;
use crate::app::showing::fitting;
use crate::app::study::{Exhibit, Focus, ShownMinor};
use crate::graph::{Point, Vertex};
use crate::search::{Family, Query};
use crate::web::components::controls::Checkbox;
use crate::web::components::detail::{FittedSubmatrix, Room, fitted_matrix};
use crate::web::hooks::use_look;
use crate::web::typeset::{self, line, prose};
use std::cmp::Ordering;
use std::rc::Rc;
use yew::prelude::*;

/// The height of the cycle and the generator, in pixels at the usual scale.
const WITNESSES: f64 = 76.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub exhibit: Rc<Exhibit>,
    pub focus: Option<Rc<Focus>>,
    pub supposed: Option<[Vertex; 2]>,
    pub room: Room,
}

/// With no cycle to show, the out-degrees say how far the digraph is from having to have one.
fn out_degrees(exhibit: &Exhibit) -> Html {
    let order = exhibit.check.order;
    let (words, needed) = match (exhibit.setup.limit, exhibit.length()) {
        (Some(limit), _) => (
            "No cycle is too short. Each out-degree is to reach the line.",
            sentences::conjectured_limit(order, limit),
        ),
        (None, length) => (
            if exhibit.check.cycle.is_some() {
                "No arc leaves the root."
            } else {
                "There is no [directed cycle], and so no such [minor] or [generator]."
            },
            length.map_or(1, |length| order.div_ceil(length)),
        ),
    };
    html!(<div class="bench"><p>{ prose(words) }</p>{ degrees(exhibit, needed) }</div>)
}

/// Columns that have not closed a cycle.
fn staircase(exhibit: &Exhibit, focus: &Rc<Focus>, room: Room, scale: f64) -> Html {
    let form = fitting::fit_staircase(exhibit.instance(), &focus.submatrix, room.size);
    let (rows, columns) = (focus.submatrix.rows.len(), focus.submatrix.columns.len());
    html! {
        <div class="fitted">
            <div class="fitted-head">
                <h2>
                    <span class="kind">{ "The columns so far" }</span>
                    <span class="dimensions">{ format!(" {rows} × {columns}") }</span>
                </h2>
            </div>
            { fitted_matrix(&exhibit.facts, focus, form, scale, 0) }
            <p class="muted">
                { "An arc back to an earlier vertex puts an entry in the corner, and makes a square." }
            </p>
        </div>
    }
}

/// How near the digraph comes to beating the conjecture.
fn nearness(exhibit: &Exhibit) -> Html {
    let lights = exhibit.setup.lights_short_cycles;
    html! {
        <div class="nearness">
            <p>{ line(&sentences::caption(exhibit)) }</p>
            if exhibit.facts.distances().is_some() {
                <Checkbox
                    label={typeset::text("Light every cycle of length at most ℓ")}
                    checked={lights}
                    action={setup::Action::LightShortCycles(!lights)}
                />
            }
        </div>
    }
}

/// The lit cycle, its minor with its size beside ℓ, and its binomial in J.
#[component]
pub fn LabDetail(Props { exhibit, focus, supposed, room }: &Props) -> Html {
    let scale = use_look().scale;
    let shown = match supposed {
        Some(arc) => exhibit.with_arc(*arc),
        None => focus.clone().map(|focus| ShownMinor { facts: exhibit.facts.clone(), focus }),
    };
    let Some(ShownMinor { facts, focus }) = shown else {
        let harmless =
            supposed.map(|_| html!(<div class="bench"><p>{ "That arc would close no cycle." }</p></div>));
        return harmless.unwrap_or_else(|| out_degrees(exhibit));
    };
    let instance = facts.instance.clone();
    let Some((walk, cycle)) =
        focus.walk().and_then(|walk| Some((walk.clone(), walk.directed_cycle(&instance)?)))
    else {
        return staircase(exhibit, &focus, *room, scale);
    };
    let comparison = exhibit.length().map(|length| {
        let sign = match cycle.len().cmp(&length) {
            Ordering::Less => '<',
            Ordering::Equal => '=',
            Ordering::Greater => '>',
        };
        line(&format!("size ${}{sign}\\ell$", cycle.len()))
    });
    let is_generator = Query::all(Family::Chordless).contains(&instance, &walk);
    // Where it can spare the room, the submatrix leaves the lines under it in view.
    let spared = if room.size.y > 3.5 * WITNESSES { WITNESSES } else { 0.0 };
    let room = Room { size: room.size - Point::new(0.0, spared), ..*room };
    let title = if supposed.is_some() { "With that arc" } else { "Its minor" };
    let needed = exhibit.length().map(|length| exhibit.check.order.div_ceil(length));
    let missed = needed
        .filter(|&needed| exhibit.setup.view == LabView::Forms && needed > exhibit.check.min_out_degree);
    html! {
        <>
            <FittedSubmatrix {facts} {focus} {room} {title}>
                <p class="beside-bound">{ comparison }</p>
            </FittedSubmatrix>
            <dl class="witnesses">
                <dt>{ prose("[Cycle|directed cycle] in D") }</dt>
                <dd>{ typeset::directed_cycle(&instance, &cycle) }</dd>
                <dt>{ prose(if is_generator { "[Generator] of J" } else { "In the [Rees ideal] J" }) }</dt>
                <dd>{ typeset::binomial(&walk.binomial()) }</dd>
            </dl>
            if exhibit.setup.view == LabView::Build { { nearness(exhibit) } }
            { missed.map(|needed| degrees(exhibit, needed)) }
        </>
    }
}
