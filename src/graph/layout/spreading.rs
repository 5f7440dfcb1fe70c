//! Stretches a layout towards the canvas's shape, and moves vertices off each other and off edges.

use super::SPACING;
use crate::graph::{LabelledGraph, Point, bounds};

/// A smaller graph has room to spare, and keeps its natural shape.
const LEAST_STRETCHED: usize = 10;
const GREATEST_STRETCH: f64 = 1.7;
/// A larger graph has too many edges for its vertices to find gaps between them.
const MOST_CLEARED: usize = 60;

/// `points` must lie flat: wider than tall. `aspect` is the canvas's width over its height.
pub fn spread(graph: &LabelledGraph, mut points: Vec<Point>, aspect: f64) -> Vec<Point> {
    if points.len() >= LEAST_STRETCHED {
        let (low, high) = bounds(&points);
        let wanted = aspect.max(1.0 / aspect) * (high.y - low.y) / (high.x - low.x);
        let stretch = wanted.clamp(1.0 / GREATEST_STRETCH, GREATEST_STRETCH);
        for point in &mut points {
            *point = Point::new(point.x * stretch.max(1.0), point.y / stretch.min(1.0));
        }
    }
    separate(graph, &mut points);
    let upright = |p: Point| if aspect < 0.9 { Point::new(p.y, p.x) } else { p };
    points.into_iter().map(|p| upright(p).rounded()).collect()
}

fn separate(graph: &LabelledGraph, points: &mut [Point]) {
    let (low, high) = bounds(points);
    // Each vertex's share of the box, if they were spread evenly.
    let even = ((high.x - low.x) * (high.y - low.y) / points.len() as f64).sqrt();
    let gap = (0.85 * even).min(1.1 * SPACING);
    let rounds = if points.len() <= 200 { 80 } else { 4 };
    for round in 0..rounds {
        // The last rounds only keep vertices apart, which matters more.
        if points.len() <= MOST_CLEARED && round < rounds - 20 {
            clear_edges(graph, points, 0.36 * gap);
        }
        for a in 0..points.len() {
            for b in 0..a {
                let between = points[a] - points[b];
                if between.dot(between) < gap * gap {
                    let push = between.unit() * (0.5 * (gap - between.length()));
                    points[a] = points[a] + push;
                    points[b] = points[b] - push;
                }
            }
        }
        for point in points.iter_mut() {
            *point = point.max(low).min(high);
        }
    }
}

fn clear_edges(graph: &LabelledGraph, points: &mut [Point], clearance: f64) {
    for ends in &graph.edges {
        let [a, b] = ends.map(|v| v.index());
        for v in (0..points.len()).filter(|&v| v != a && v != b) {
            let shortfall = clearance - points[v].distance_to_segment(points[a], points[b]);
            if shortfall > 0.0 {
                let normal = (points[b] - points[a]).unit().perpendicular();
                let push = normal * (0.3 * shortfall).copysign((points[v] - points[a]).dot(normal));
                points[v] = points[v] + push;
                points[a] = points[a] - push * 0.5;
                points[b] = points[b] - push * 0.5;
            }
        }
    }
}
