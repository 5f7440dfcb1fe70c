//! Keeps the drawing as still as it can while its edge list is typed.

use crate::graph::{Drawing, LabelledGraph, Point, bounds, layout};
use std::collections::HashMap;

/// Draws `graph` with each vertex where `old` has its label, and new vertices on a ring around those.
pub fn keeping_positions(graph: LabelledGraph, old: &Drawing, aspect: f64) -> Drawing {
    let known: HashMap<&str, Point> =
        old.graph.labels.iter().map(String::as_str).zip(old.positions.iter().copied()).collect();
    let kept: Vec<Point> =
        graph.labels.iter().filter_map(|label| known.get(label.as_str()).copied()).collect();
    if 2 * kept.len() < graph.order() {
        return Drawing::laid_out(graph, aspect);
    }
    let (low, high) = bounds(&kept);
    // Turning by the golden angle keeps vertices that are typed one by one apart.
    let spare = |at: usize| {
        let (sin, cos) = (2.4 * at as f64).sin_cos();
        (low.towards(high, 0.5)
            + Point::new(cos, sin) * (0.4 * (high - low).length() + 0.7 * layout::SPACING))
            .rounded()
    };
    let positions = graph
        .labels
        .iter()
        .enumerate()
        .map(|(at, label)| known.get(label.as_str()).copied().unwrap_or_else(|| spare(at)))
        .collect();
    Drawing::new(graph, positions)
}
