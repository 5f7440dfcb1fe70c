//! What lies under the pointer.

use crate::figure::Geometry;
use crate::graph::{Point, Vertex};

/// An edge goes by its place in the picture.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Hit {
    Vertex(Vertex),
    Edge(usize),
}

/// The place of the least distance, if that is within `reach`.
fn nearest(distances: impl Iterator<Item = f64>, reach: f64) -> Option<usize> {
    let within = distances.enumerate().filter(|&(_, distance)| distance <= reach);
    within.min_by(|a, b| a.1.total_cmp(&b.1)).map(|(place, _)| place)
}

/// A finger is `coarse`, and gets targets 44 pixels across.
pub fn hit(geometry: &Geometry, at: Point, coarse: bool) -> Option<Hit> {
    let reach = (geometry.radius + 4.0).max(if coarse { 24.0 } else { 8.0 });
    if let Some(v) = nearest(geometry.points.iter().map(|&p| (p - at).length()), reach) {
        return Some(Hit::Vertex(Vertex::at(v)));
    }
    let distances = (0..geometry.edges.len()).map(|edge| geometry.distance_to_edge(at, edge));
    nearest(distances, if coarse { 12.0 } else { 8.0 }).map(Hit::Edge)
}
