use crate::app::document::lab as setup;
use crate::app::exhibits::layered;
use crate::app::study::Exhibit;
use crate::editor::Camera;
use crate::figure::{self, Figure, Geometry, Marks, Picture};
use crate::graph::{Drawing, Instance, Point, Vertex};
use crate::web::hooks::{use_dispatch, use_look};
use crate::web::platform::{dom, paint};
use gloo::timers::callback::Timeout;
use std::rc::Rc;
use yew::prelude::*;

/// In milliseconds.
const DURATION: f64 = 450.0;
const FRAME: u32 = 16;
/// A larger digraph jumps, since its frames would be slow.
const MOST_ANIMATED: usize = 2000;
/// How near a click must be to a vertex, in pixels.
const REACH: f64 = 26.0;

#[derive(PartialEq, Properties)]
pub struct Props {
    /// `None` unless it has layers.
    pub exhibit: Option<Rc<Exhibit>>,
    pub instance: Rc<Instance>,
    pub drawing: Rc<Drawing>,
    pub camera: Camera,
}

struct Motion {
    drawing: Rc<Drawing>,
    from: Vec<Point>,
    to: Vec<Point>,
    start: f64,
    /// Whether it leaves the user's layout or returns to it. All arcs are shown on that way.
    is_crossing: bool,
}

impl Motion {
    fn places_at(&self, now: f64) -> Vec<Point> {
        let share = ((now - self.start) / DURATION).clamp(0.0, 1.0);
        let eased = share * share * (3.0 - 2.0 * share);
        self.from.iter().zip(&self.to).map(|(from, &to)| from.towards(to, eased)).collect()
    }

    fn is_over(&self, now: f64) -> bool {
        !(0.0..DURATION).contains(&(now - self.start))
    }
}

/// Covers the canvas with the layers, and moves the vertices there and back. The drawing is not changed.
#[component]
pub fn Morph(Props { exhibit, instance, drawing, camera }: &Props) -> Html {
    let dispatch = use_dispatch();
    let look = use_look();
    let node = use_node_ref();
    let render = use_force_update();
    let motion = use_mut_ref(|| None::<Motion>);
    let mut motion = motion.borrow_mut();

    let (size, scale, now) = (camera.size(), look.scale, js_sys::Date::now());
    let layered = exhibit.as_ref().and_then(|exhibit| Some((exhibit, exhibit.layers.as_ref()?)));
    let drawn = || drawing.positions.iter().map(|&p| camera.to_screen(p)).collect::<Vec<_>>();
    // There is no way back to another drawing.
    motion.take_if(|motion| !Rc::ptr_eq(&motion.drawing, drawing));
    if layered.is_some() || motion.is_some() {
        let to =
            layered.map_or_else(drawn, |(exhibit, layers)| layered::places(exhibit, layers, size, scale));
        let (before, drawing) = (motion.take(), drawing.clone());
        let jumps = drawing.graph.edges.len() > MOST_ANIMATED
            || dom::matches_media("(prefers-reduced-motion: reduce)");
        let next = match before {
            Some(before) if before.to == to => before,
            _ if jumps => Motion { drawing, from: to.clone(), to, start: 0.0, is_crossing: false },
            Some(before) => {
                let is_crossing = layered.is_none() || (before.is_crossing && !before.is_over(now));
                Motion { drawing, from: before.places_at(now), to, start: now, is_crossing }
            }
            None => Motion { drawing, from: drawn(), to, start: now, is_crossing: true },
        };
        *motion = Some(next).filter(|next| layered.is_some() || !next.is_over(now));
    }

    let is_moving = motion.as_ref().is_some_and(|motion| !motion.is_over(now));
    let places = motion.as_ref().map_or(Vec::new(), |motion| motion.places_at(now));
    let figure = motion.as_ref().map(|motion| match layered {
        Some((exhibit, layers)) if !(is_moving && motion.is_crossing) => {
            layered::figure(exhibit, layers, places.clone(), size, scale)
        }
        _ => {
            let geometry = Geometry::of_graph(&drawing.graph, places.clone(), size, scale);
            Figure {
                size,
                shapes: figure::unlabelled(&Picture::of_drawn(instance, geometry, &Marks::default())),
            }
        }
    });
    let is_shown = figure.is_some();
    let canvas = node.clone();
    use_effect(move || {
        if let Some((canvas, figure)) = canvas.cast().zip(figure) {
            paint::on_screen(&canvas, &figure, &look.palette);
        }
        let next_frame = is_moving.then(|| Timeout::new(FRAME, move || render.force_update()));
        move || drop(next_frame)
    });

    let onclick = move |event: MouseEvent| {
        let distance = |v: usize| (places[v] - dom::place_on_target(&event)).length();
        if let Some(v) =
            (0..places.len()).filter(|&v| distance(v) <= REACH * scale).min_by_key(|&v| distance(v) as u32)
        {
            dispatch.send(setup::Action::ChooseRoot(Vertex::at(v)));
        }
    };
    html! {
        if is_shown {
            <canvas
                ref={node}
                id="layers"
                class={classes!("morph", is_moving.then_some("moving"))}
                role="img"
                aria-label="D in layers"
                {onclick}
            />
        }
    }
}
