//! A directed cycle in G(D), alone, for when all of G(D) would be too fine to read.

use crate::app::study::Focus;
use crate::figure::{self, Figure, Geometry, Marks, Picture};
use crate::graph::{Edge, Instance, LabelledGraph, Point, Vertex, steps};
use std::rc::Rc;

/// G(D) is shown whole up to this order of D.
const MOST_IN_FULL: usize = 14;

/// The lit cycle, if it is to be shown alone.
pub fn cycle_alone(instance: &Instance, focus: Option<&Rc<Focus>>) -> Option<Vec<Vertex>> {
    if instance.source.order() <= MOST_IN_FULL {
        return None;
    }
    focus?.walk()?.directed_cycle(instance)
}

pub fn figure(instance: &Instance, cycle: &[Vertex], size: Point, scale: f64) -> Figure {
    let places: Vec<Vertex> = (0..cycle.len()).map(Vertex::at).collect();
    let labels = cycle.iter().map(|&v| instance.source.label(v).to_owned()).collect();
    let part =
        Instance::new(Rc::new(LabelledGraph { directed: true, labels, edges: steps(&places).collect() }));
    let marks =
        Focus::of_cycle_in_order(&part, &places).map_or(Marks::default(), |focus| focus.marks(&part.graph));
    let mut picture = Picture::of_graph(&part, Geometry::of_bipartite(&part, &[], size, scale), &marks);
    let arcs = steps(cycle).filter_map(|[tail, head]| instance.edge_from(tail, head));
    picture.variables = cycle.iter().map(|v| Edge::at(v.index())).chain(arcs).collect();
    Figure { size, shapes: figure::shapes(&picture) }
}
