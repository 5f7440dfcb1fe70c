//! One digraph in place of a vertex of another. The arcs at that vertex then join the whole copy.

use super::{Drawing, LabelledGraph, Point, Vertex, bounds, layout};
use std::collections::{BTreeMap, HashSet};

/// A copy reaches this share of the way to the nearest vertex or group beside it.
const REACH: f64 = 0.26;
/// The nearest two vertices are then moved this far apart, unless the drawing would grow past `WIDEST`.
const GAP: f64 = 0.6 * layout::SPACING;
const WIDEST: f64 = 50_000.0;

/// The order and size of the result. `places` are the vertices that are replaced.
pub fn measure(outer: &LabelledGraph, places: &[Vertex], inner: &LabelledGraph) -> [u64; 2] {
    let mut counts = vec![1; outer.order()];
    places.iter().for_each(|v| counts[v.index()] = inner.order() as u64);
    let between: u64 =
        outer.edges.iter().map(|[tail, head]| counts[tail.index()] * counts[head.index()]).sum();
    [counts.iter().sum(), between + places.len() as u64 * inner.edges.len() as u64]
}

/// The vertices in place of 3 are named 3.1, 3.2 and so on, so the labels tell what is grouped with what.
/// This is the distance from `v` to the centre of the nearest other member of its group.
fn room_round(outer: &Drawing, v: Vertex) -> f64 {
    let label = outer.graph.label(v);
    let group = &label[..label.rfind('.').map_or(0, |dot| dot + 1)];
    let mut members: BTreeMap<&str, Vec<Point>> = BTreeMap::new();
    for (other, &position) in outer.graph.labels.iter().zip(&outer.positions).filter(|other| other.0 != label)
    {
        let member = other.strip_prefix(group).and_then(|rest| rest.split('.').next());
        members.entry(member.unwrap_or(other)).or_default().push(position);
    }
    let distances = members.values().map(|points| (centre(points) - outer.position(v)).length());
    distances.reduce(f64::min).unwrap_or(layout::SPACING).max(1.0)
}

fn centre(points: &[Point]) -> Point {
    points.iter().fold(Point::default(), |sum, &p| sum + p) * (1.0 / points.len().max(1) as f64)
}

/// The points about their centre, within a circle of radius 1.
fn in_unit_circle(points: &[Point]) -> Vec<Point> {
    let middle = centre(points);
    let radius = points.iter().map(|&p| (p - middle).length()).fold(f64::MIN_POSITIVE, f64::max);
    points.iter().map(|&p| (p - middle) * (1.0 / radius)).collect()
}

fn spread(points: &[Point]) -> Vec<Point> {
    let gaps =
        points.iter().enumerate().flat_map(|(at, &p)| points[..at].iter().map(move |&q| (p - q).length()));
    let (low, high) = bounds(points);
    let zoom = (GAP / gaps.fold(GAP, f64::min)).min(WIDEST / (high - low).length().max(1.0));
    points.iter().map(|&p| (p * zoom).rounded()).collect()
}

pub fn substitute(outer: &Drawing, places: &[Vertex], inner: &Drawing) -> Drawing {
    let copy = in_unit_circle(&inner.positions);
    let middle = centre(&outer.positions);
    let mut taken: HashSet<String> = outer.graph.labels.iter().cloned().collect();
    let (mut labels, mut positions, mut arcs, mut images) = (Vec::new(), Vec::new(), Vec::new(), Vec::new());
    for v in (0..outer.graph.order()).map(Vertex::at) {
        let (first, label) = (labels.len(), outer.graph.label(v));
        if places.contains(&v) {
            let unused =
                (1..).map(|number| format!("{label}.{number}")).filter(|name| taken.insert(name.clone()));
            labels.extend(unused.take(copy.len()));
            let radius = REACH * room_round(outer, v);
            // The twist keeps the vertices of different copies out of line.
            let outwards = outer.position(v) - middle;
            let twist = outwards.y.atan2(outwards.x) + 0.3;
            positions.extend(copy.iter().map(|p| outer.position(v) + p.turned(twist) * radius));
            arcs.extend(inner.graph.edges.iter().map(|arc| arc.map(|end| Vertex::at(first + end.index()))));
        } else {
            labels.push(label.to_owned());
            positions.push(outer.position(v));
        }
        images.push(first..labels.len());
    }
    for [tail, head] in &outer.graph.edges {
        for from in images[tail.index()].clone() {
            arcs.extend(images[head.index()].clone().map(|to| [from, to].map(Vertex::at)));
        }
    }
    Drawing::new(LabelledGraph { directed: true, labels, edges: arcs }, spread(&positions))
}
