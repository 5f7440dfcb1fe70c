//! Positions for graphs that come without any.

mod choice;
mod force;
mod spreading;

pub use choice::Layout;

use super::{LabelledGraph, Point, Vertex, bounds};
use force::force;
use std::collections::HashSet;
use std::f64::consts::TAU;

/// The usual length of an edge, in drawing units.
pub const SPACING: f64 = 110.0;

/// The width over the height of a canvas whose shape is not known.
pub const USUAL_ASPECT: f64 = 1.3;

/// Whether turning the vertices one place round a circle keeps the edges, as in a cycle or a circulant.
fn is_circulant(graph: &LabelledGraph) -> bool {
    let arcs: HashSet<[Vertex; 2]> = graph.arcs().into_iter().collect();
    arcs.iter().all(|arc| arcs.contains(&arc.map(|v| Vertex::at((v.index() + 1) % graph.order()))))
}

/// Forces would put vertices of a dense graph on top of edges, so that goes on a circle.
pub fn automatic(graph: &LabelledGraph, aspect: f64) -> Vec<Point> {
    let order = graph.order();
    let is_dense = 3 * graph.underlying().edges.len() > order * order;
    // A square reads better upright than on a corner.
    let is_ring = graph.edges.is_empty() || (order > 4 && is_circulant(graph));
    if is_dense || is_ring { oval(order, aspect) } else { force(graph, aspect) }
}

/// A circle, which stretches towards the canvas's shape when it has many vertices to keep apart.
fn oval(count: usize, aspect: f64) -> Vec<Point> {
    const MOST_ON_CIRCLE: usize = 16;
    /// How finely the outline is measured, for each vertex.
    const STEPS: usize = 50;
    if count <= MOST_ON_CIRCLE {
        return circle(count);
    }
    let stretch = aspect.clamp(1.0 / 1.5, 1.5);
    let outline = |step: usize| {
        let (sin, cos) = (TAU * step as f64 / (STEPS * count) as f64).sin_cos();
        Point::new(stretch * sin, -cos)
    };
    let mut travelled = vec![0.0];
    for step in 0..STEPS * count {
        travelled.push(travelled[step] + (outline(step + 1) - outline(step)).length());
    }
    let between = travelled[STEPS * count] / count as f64;
    let place = |v: usize| outline(travelled.partition_point(|&distance| distance < v as f64 * between));
    (0..count).map(|v| (place(v) * (SPACING / between)).rounded()).collect()
}

pub fn ring(count: usize, radius: f64) -> Vec<Point> {
    let angle = |i: usize| TAU * i as f64 / count as f64;
    (0..count).map(|i| (Point::new(angle(i).sin(), -angle(i).cos()) * radius).rounded()).collect()
}

pub fn circle(count: usize) -> Vec<Point> {
    ring(count, (count as f64 * SPACING / TAU).max(SPACING))
}

/// Two centred rows; `sides` holds 0 or 1 for each vertex.
pub fn two_rows(sides: &[usize]) -> Vec<Point> {
    let lower: usize = sides.iter().sum();
    let counts = [sides.len() - lower, lower];
    let gap = SPACING * (counts[0].max(lower) as f64 / 2.5).max(1.6);
    let mut next = counts.map(|count| (1.0 - count as f64) / 2.0);
    let place = |&side: &usize| {
        next[side] += 1.0;
        Point::new((next[side] - 1.0) * SPACING, side as f64 * gap).rounded()
    };
    sides.iter().map(place).collect()
}

/// Scales positions from a file whose units are far from ours. The shape stays as it was.
pub fn to_working_scale(points: Vec<Point>) -> Vec<Point> {
    let (low, high) = bounds(&points);
    let extent = (high.x - low.x).max(high.y - low.y);
    let far = low.length().max(high.length()) > 1e6;
    if (extent >= 12.0 || extent == 0.0) && !far {
        return points;
    }
    let factor = SPACING * (points.len() as f64).sqrt() * 1.5 / extent.max(1e-200);
    points.into_iter().map(|p| ((p - low) * factor).rounded()).collect()
}
