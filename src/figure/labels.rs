//! Places edge labels so that they avoid each other, the vertices and the edges.

use super::marks::Tone;
use super::picture::Picture;
use crate::graph::Point;

/// Past this many edges, only those that are lit get a label.
const MOST_LABELS: usize = 60;

/// A centre for each edge that gets a label. Lit edges choose first.
pub fn place(picture: &Picture, size: f64) -> Vec<(usize, Point)> {
    let geometry = &picture.geometry;
    let all = 0..picture.edges.len();
    let urgency = |at: usize| {
        [picture.edges[at].tone != Tone::Plain, picture.edges[at].glows, all.len() <= MOST_LABELS]
            .iter()
            .position(|&is| is)
    };
    let long_enough = |&at: &usize| {
        picture.edges[at].glows
            || (geometry.ends(at)[0] - geometry.ends(at)[1]).length() > 2.0 * geometry.radius + size
    };
    let of_urgency = |level| {
        all.clone().filter(move |&at| urgency(at) == Some(level)).filter(long_enough).take(MOST_LABELS)
    };
    let crossable = if all.len() <= 4 * MOST_LABELS { all.clone() } else { 0..0 };
    let mut placed: Vec<(usize, Point)> = Vec::new();
    let middle = geometry.points.iter().fold(Point::default(), |sum, &p| sum + p)
        * (1.0 / geometry.points.len().max(1) as f64);
    for edge in (0..3).flat_map(of_urgency) {
        let [a, b] = geometry.ends(edge);
        let normal = (b - a).unit().perpendicular();
        // A label is wider than it is tall, so it stands further from an upright edge.
        let offset = normal * (size * (0.72 + 0.2 * normal.x.abs()));
        let cost = |(share, centre): (f64, Point)| {
            let overlaps =
                |p: Point, reach: Point| (p.x - centre.x).abs() < reach.x && (p.y - centre.y).abs() < reach.y;
            let labels =
                placed.iter().filter(|other| overlaps(other.1, Point::new(1.5 * size, 1.1 * size))).count();
            let vertices = geometry
                .points
                .iter()
                .filter(|&&p| {
                    overlaps(p, Point::new(geometry.radius + 0.7 * size, geometry.radius + 0.55 * size))
                })
                .count();
            let nearness = |other: usize| (0.95 - geometry.distance_to_edge(centre, other) / size).max(0.0);
            let edges: f64 = crossable.clone().filter(|&other| other != edge).map(nearness).sum();
            let inwards = f64::from((centre - geometry.along(edge, share)).dot(centre - middle) < 0.0);
            100.0 * (labels + vertices) as f64
                + 20.0 * edges.min(4.0)
                + 5.0 * (share - 0.5).abs()
                + 0.2 * inwards
        };
        let candidates = [0.5, 0.4, 0.6, 0.3, 0.7, 0.22, 0.78]
            .into_iter()
            .flat_map(|share| [1.0, -1.0].map(|side| (share, geometry.along(edge, share) + offset * side)));
        let best =
            candidates.map(|candidate| (cost(candidate), candidate.1)).min_by(|a, b| a.0.total_cmp(&b.0));
        // A label lost among lines helps nobody, and pointing at its edge still brings it up.
        let tolerated = if picture.edges[edge].tone == Tone::Plain { 14.0 } else { 100.0 };
        placed.extend(
            best.filter(|best| best.0 < tolerated || picture.edges[edge].glows).map(|best| (edge, best.1)),
        );
    }
    placed
}
