//! Positions for graphs that come without any.

#[cfg(feature = "web")]
mod choice;
mod force;

#[cfg(feature = "web")]
pub use choice::Layout;

use super::{LabelledGraph, Point, bounds};
use force::force;
use std::f64::consts::TAU;

/// The usual length of an edge, in drawing units.
pub const SPACING: f64 = 110.0;

/// Forces would put vertices of a dense graph on top of edges, so that goes on a circle.
pub fn automatic(graph: &LabelledGraph) -> Vec<Point> {
    let (order, size) = (graph.order(), graph.underlying().edges.len());
    if size == 0 || 3 * size > order * order { circle(order) } else { force(graph) }
}

pub fn ring(count: usize, radius: f64) -> Vec<Point> {
    let angle = |i: usize| TAU * i as f64 / count as f64;
    (0..count).map(|i| (Point::new(angle(i).sin(), -angle(i).cos()) * radius).rounded()).collect()
}

pub fn circle(count: usize) -> Vec<Point> {
    ring(count, (count as f64 * SPACING / TAU).max(SPACING))
}

/// Two centred rows; `sides` holds 0 or 1 for each vertex.
#[cfg(feature = "web")]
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
