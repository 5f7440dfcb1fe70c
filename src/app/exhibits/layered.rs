//! D laid out by distance from a root. The layers stand side by side, and the other vertices wait below.

use crate::app::study::Exhibit;
use crate::conjecture::Layers;
use crate::figure::{self, Figure, Geometry, Ink, Marks, Picture, Shape, Tone};
use crate::graph::{Instance, LabelledGraph, Name, Point, Vertex};
use std::rc::Rc;

/// In pixels at the usual scale. The top leaves room for the arc that returns.
const SIDE: f64 = 30.0;
const TOP: f64 = 54.0;
const WAITING: f64 = 44.0;
/// Vertices that are this far apart have room for their numbers.
const LEAST_PITCH: f64 = 24.0;

/// Where each vertex goes on a canvas of this size.
pub fn places(exhibit: &Exhibit, layers: &Layers, size: Point, scale: f64) -> Vec<Point> {
    let order = exhibit.check.order;
    let width = (size.x - 2.0 * SIDE * scale).max(1.0);
    let in_one_row = (width / order as f64).max(LEAST_PITCH * scale);
    let pitch = (WAITING * scale).min(in_one_row).min((0.25 * size.y * width / order as f64).sqrt());
    let across = ((width / pitch) as usize + 1).min(order);
    let reached: usize = layers.layers.iter().take(exhibit.setup.depth + 1).map(Vec::len).sum();
    let pool_top = size.y - pitch * ((order - reached).div_ceil(across) as f64 - 0.3).max(0.0);
    let mut places = vec![Point::default(); order];
    for (at, v) in layers.sequence(order).into_iter().skip(reached).enumerate() {
        let along = (at % across) as f64 - (across.min(order - reached) - 1) as f64 / 2.0;
        places[v.index()] = Point::new(size.x / 2.0 + pitch * along, pool_top + pitch * (at / across) as f64);
    }
    let gaps = (layers.layers.len() - 1) as f64;
    let tallest = layers.layers.iter().map(Vec::len).max().unwrap_or(1);
    let top = (TOP * scale).min(0.2 * size.y);
    let height = (pool_top - top - (if reached < order { 76.0 } else { 56.0 } * scale).min(0.28 * size.y))
        .max(0.3 * size.y);
    let step = Point::new(width / gaps.max(1.0), height / (tallest as f64 - 1.0).max(1.0))
        .min(Point::new(220.0, 110.0) * scale);
    let top = top + 0.5 * (height - step.y * (tallest - 1) as f64);
    for (depth, layer) in layers.layers.iter().enumerate().take(exhibit.setup.depth + 1) {
        for (row, v) in layer.iter().enumerate() {
            places[v.index()] =
                Point::new(size.x / 2.0 + step.x * (depth as f64 - gaps / 2.0), top + step.y * row as f64);
        }
    }
    places
}

/// The vertices at `places`, with only the arcs from each layer to the next, and the one that returns.
pub fn figure(exhibit: &Exhibit, layers: &Layers, places: Vec<Point>, size: Point, scale: f64) -> Figure {
    let source = &exhibit.instance().source;
    let order = source.order();
    let marks = exhibit.marks(exhibit.focus.as_deref(), None, None);
    let depths = layers.depths(order, exhibit.setup.depth);
    let goes_on = |[tail, head]: [Vertex; 2]| {
        depths[tail.index()].is_some_and(|depth| depths[head.index()] == Some(depth + 1))
    };
    let tone_of = |at: usize| marks.tone(exhibit.instance().edge_of_drawn(at));
    let shown: Vec<usize> = (0..source.edges.len())
        .filter(|&at| goes_on(source.edges[at]) || tone_of(at) == Tone::Minus)
        .collect();
    let part = Instance::new(Rc::new(LabelledGraph {
        edges: shown.iter().map(|&at| source.edges[at]).collect(),
        ..(**source).clone()
    }));
    let tones = marks.tones[..order].iter().copied().chain(shown.iter().map(|&at| tone_of(at))).collect();

    let mut geometry = Geometry::of_graph(&part.source, places, size, scale);
    if let Some(returning) = part.source.edges.iter().position(|&arc| !goes_on(arc)) {
        geometry.arch(returning, (14.0 * scale).min(0.05 * size.y));
    }
    let mut sizes = Vec::new();
    for layer in layers.layers.iter().take(exhibit.setup.depth + 1) {
        let centre =
            geometry.points[layer[layer.len() - 1].index()] + Point::new(0.0, geometry.radius + 13.0 * scale);
        let name = Name::new(&format!("+{}", layer.len()), "");
        let type_size = (0.6 * size.x / layers.layers.len() as f64).min(19.0 * scale);
        sizes.extend((type_size >= 8.0).then_some(Shape::Label {
            centre,
            name,
            size: type_size,
            ink: Ink::Text,
        }));
    }
    let waiting = (0..order).filter(|&v| depths[v].is_none()).map(|v| geometry.points[v]).reduce(Point::min);
    // In a low figure, the words stand before the waiting vertices, if anywhere.
    let place_of_words = |corner: Point| match size.y > 240.0 * scale {
        true => Some(Point::new(size.x / 2.0, corner.y - geometry.radius - 8.0 * scale)),
        false => {
            Some(corner - Point::new(geometry.radius + 40.0 * scale, 0.0)).filter(|at| at.x > 32.0 * scale)
        }
    };
    let words = |centre| Shape::Label {
        centre,
        name: Name::new("in no layer", ""),
        size: 13.0 * scale,
        ink: Ink::Line,
    };
    sizes.extend(waiting.and_then(place_of_words).map(words));
    let mut shapes =
        figure::unlabelled(&Picture::of_drawn(&part, geometry, &Marks { tones, ..Marks::default() }));
    shapes.extend(sizes);
    Figure { size, shapes }
}
