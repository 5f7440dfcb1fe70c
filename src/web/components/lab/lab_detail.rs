use crate::app::study::{Exhibit, Facts, Focus, View};
use crate::graph::{Point, Vertex};
use crate::search::{Family, Query};
use crate::web::components::detail::{FittedSubmatrix, Room};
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

fn waiting(exhibit: &Exhibit) -> &'static str {
    match exhibit.setup.view {
        View::Layers => "When an arc returns to the root, the [minor] of its cycle appears here.",
        View::Columns => "When the columns that you pick close a cycle, its [minor] appears here.",
        View::Challenge => "A cycle that is too short would appear here, with its [minor].",
        _ if exhibit.check.cycle.is_some() => {
            "Choose a bar of the histogram to see a [directed cycle] of that length."
        }
        _ => "With no [directed cycle], there is no such [minor] or [generator] either.",
    }
}

/// The digraph with one more arc, and the submatrix of the shortest cycle through that.
fn with_arc(exhibit: &Exhibit, arc: [Vertex; 2]) -> Option<(Rc<Facts>, Rc<Focus>)> {
    let cycle = exhibit.digraph().cycle_closed_by(arc)?;
    let mut graph = (*exhibit.instance().source).clone();
    graph.edges.push(arc);
    let facts = Facts::of(&Rc::new(graph));
    let focus = Focus::of_directed_cycle(&facts.instance, &cycle);
    Some((Rc::new(facts), Rc::new(focus)))
}

/// The lit cycle, its minor with its size beside ℓ, and its binomial in J.
#[component]
pub fn LabDetail(Props { exhibit, focus, supposed, room }: &Props) -> Html {
    let shown = match supposed {
        Some(arc) => with_arc(exhibit, *arc),
        None => focus.clone().map(|focus| (exhibit.facts.clone(), focus)),
    };
    let Some((facts, focus)) = shown else {
        return html!(<div class="empty"><p>{prose(waiting(exhibit))}</p></div>);
    };
    let instance = facts.instance.clone();
    let Some((walk, cycle)) =
        focus.walk().and_then(|walk| Some((walk.clone(), walk.directed_cycle(&instance)?)))
    else {
        return Html::default();
    };
    let comparison = exhibit.length().map(|length| {
        let sign = match cycle.len().cmp(&length) {
            Ordering::Less => '<',
            Ordering::Equal => '=',
            Ordering::Greater => '>',
        };
        line(&format!("size ${}{sign}\\ell$", cycle.len()))
    });
    let is_generator = Query::all(Family::Generators).contains(&instance, &walk);
    // Where it can spare the room, the submatrix leaves the lines under it in view.
    let spared = if room.size.y > 3.5 * WITNESSES { WITNESSES } else { 0.0 };
    let room = Room { size: room.size - Point::new(0.0, spared), ..*room };
    let title = if supposed.is_some() { "With that arc" } else { "Its minor" };
    html! {
        <>
            <FittedSubmatrix {facts} {focus} {room} {title}>
                <p class="beside-bound">{comparison}</p>
            </FittedSubmatrix>
            <dl class="witnesses">
                <dt>{prose("[Cycle|directed cycle] in D")}</dt>
                <dd>{typeset::directed_cycle(&instance, &cycle)}</dd>
                <dt>{prose(if is_generator { "[Generator] of J" } else { "In the [Rees ideal] J" })}</dt>
                <dd>{typeset::binomial(&walk.binomial())}</dd>
            </dl>
        </>
    }
}
