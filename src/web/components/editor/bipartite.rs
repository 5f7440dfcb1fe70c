use crate::app::exhibits::witness;
use crate::app::showing::pointing::{Pointed, Pointing};
use crate::app::{Action, pointer, study};
use crate::editor::{self, Hit};
use crate::figure::{self, Figure, Geometry, Marks, Picture};
use crate::graph::{Instance, Vertex};
use crate::web::hooks::{use_dispatch, use_look, use_size};
use crate::web::platform::{dom, paint};
use crate::web::typeset;
use std::rc::Rc;
use yew::prelude::*;

#[derive(PartialEq, Properties)]
pub struct Props {
    pub instance: Rc<Instance>,
    pub marks: Rc<Marks>,
    /// The order of the vertices of D; empty for their own.
    pub sequence: Vec<Vertex>,
    /// A directed cycle that is shown in place of the whole.
    pub cycle_alone: Option<Vec<Vertex>>,
}

/// G(D), which always fits its canvas.
#[component]
pub fn Bipartite(Props { instance, marks, sequence, cycle_alone }: &Props) -> Html {
    let dispatch = use_dispatch();
    let look = use_look();
    let node = use_node_ref();
    let size = use_size(&node).unwrap_or_default();
    let geometry = use_memo(
        (instance.clone(), sequence.clone(), size, look.scale, cycle_alone.is_none()),
        |(instance, sequence, size, scale, is_whole)| {
            is_whole.then(|| Geometry::of_bipartite(instance, sequence, *size, *scale))
        },
    );

    let canvas = node.clone();
    let shown = geometry.clone();
    use_effect_with(
        (instance.clone(), marks.clone(), sequence.clone(), cycle_alone.clone(), size, look),
        move |(instance, marks, _, cycle, size, look)| {
            let (Some(canvas), true) = (canvas.cast(), size.x > 0.0) else { return };
            let figure = match (*shown).clone() {
                Some(geometry) => Figure {
                    size: *size,
                    shapes: figure::shapes(&Picture::of_graph(instance, geometry, marks)),
                },
                None => witness::figure(instance, cycle.as_deref().unwrap_or_default(), *size, look.scale),
            };
            paint::on_screen(&canvas, &figure, &look.palette);
        },
    );

    let on_pointer = dispatch.on(move |event: PointerEvent| {
        let is_coarse = event.pointer_type() != "mouse";
        let hit = (*geometry)
            .as_ref()
            .and_then(|geometry| editor::hit(geometry, dom::place_on_target(&event), is_coarse));
        let pointed = hit.map(Pointed::of_bipartite).unwrap_or_default();
        let mut actions = vec![pointer::Action::Point(Pointing { pointed, ..Pointing::default() }).into()];
        if let (Some(Hit::Vertex(v)), "pointerdown") = (hit, event.type_().as_str()) {
            actions.push(study::Action::TraceAt(v).into());
        }
        Action::All(actions)
    });
    let caption = if cycle_alone.is_some() { "The cycle in [G(D)]" } else { "[G(D)], [matching] doubled" };
    html! {
        <div class="sheet bipartite">
            <canvas
                ref={node}
                id="bipartite"
                role="img"
                aria-label="G(D), with the matching as double lines"
                onpointermove={&on_pointer}
                onpointerdown={&on_pointer}
            />
            <p class="caption">
                { typeset::prose(caption) }
            </p>
        </div>
    }
}
