//! Where vertices and edges lie on the screen, and how large they are. Drawing and pointing both use this.

use super::routing;
use crate::graph::{Instance, LabelledGraph, Point, Vertex, bounds, ranks};

pub const FULL_RADIUS: f64 = 16.0;
/// While there is room for it, a vertex stays large enough for its number.
const NUMBERED_RADIUS: f64 = 9.0;
/// No vertex takes more than this share of the way to its nearest neighbour, so none touch.
const GREATEST_SHARE: f64 = 0.34;
const LEAST_RADIUS: f64 = 1.5;

#[derive(Clone)]
pub struct Geometry {
    pub size: Point,
    pub magnification: f64,
    pub points: Vec<Point>,
    pub edges: Vec<[Vertex; 2]>,
    pub directed: bool,
    /// The usual distance from a vertex to the nearest other.
    pub spacing: f64,
    /// The radius of most vertices. They shrink to dots when they crowd the screen.
    pub radius: f64,
    /// The distance from each vertex to the nearest other.
    gaps: Vec<f64>,
    /// How far each edge's control point lies to its side; 0 for a straight edge.
    bends: Vec<f64>,
}

/// The room left round a fitted drawing, for its labels.
pub fn margin(size: Point, magnification: f64) -> f64 {
    (0.09 * size.x.min(size.y)).clamp(24.0 * magnification, 42.0 * magnification)
}

/// The scale at which a box of this `extent` fills a canvas of this `size`.
pub fn filling_zoom(extent: Point, size: Point, magnification: f64) -> f64 {
    let room = |side: f64| (side - 2.0 * margin(size, magnification)).max(0.5 * side);
    (room(size.x) / extent.x).min(room(size.y) / extent.y)
}

/// The scale at which `points` fit the canvas. A small drawing is not blown up to fill it.
pub fn fitting_zoom(points: &[Point], size: Point, magnification: f64) -> f64 {
    let (low, high) = bounds(points);
    if points.len() < 2 {
        1.0
    } else {
        filling_zoom(high - low, size, magnification).min(1.5 * magnification)
    }
}

/// Sweeps from left to right, so that each point meets only those near it.
fn gaps(points: &[Point]) -> Vec<f64> {
    const FAR: f64 = 1e4;
    let mut order: Vec<usize> = (0..points.len()).collect();
    order.sort_unstable_by(|&a, &b| points[a].x.total_cmp(&points[b].x));
    let mut gaps = vec![FAR; points.len()];
    for (rank, &v) in order.iter().enumerate() {
        let mut meet = |others: &mut dyn Iterator<Item = &usize>| {
            for &other in others {
                if (points[other].x - points[v].x).abs() >= gaps[v] {
                    break;
                }
                gaps[v] = gaps[v].min((points[other] - points[v]).length());
            }
        };
        meet(&mut order[rank + 1..].iter());
        meet(&mut order[..rank].iter().rev());
    }
    gaps
}

impl Geometry {
    fn new(
        points: Vec<Point>,
        edges: Vec<[Vertex; 2]>,
        directed: bool,
        size: Point,
        magnification: f64,
    ) -> Self {
        let gaps = gaps(&points);
        let mut sorted = gaps.clone();
        sorted.sort_unstable_by(f64::total_cmp);
        let spacing = sorted.get(sorted.len() / 2).copied().unwrap_or(f64::MAX);
        let numbered = (0.3 * spacing).min(NUMBERED_RADIUS * magnification);
        // Many edges need room to pass between the vertices.
        let share = if edges.len() > 3 * points.len() { 0.2 } else { 0.25 };
        let radius = (share * spacing).max(numbered).clamp(LEAST_RADIUS, FULL_RADIUS * magnification);
        let bends = routing::bends(&points, &edges, directed, radius);
        Self { size, magnification, points, edges, directed, spacing, radius, gaps, bends }
    }

    /// `points` are the places of the vertices on a screen of this `size`.
    pub fn of_graph(graph: &LabelledGraph, points: Vec<Point>, size: Point, magnification: f64) -> Self {
        Self::new(points, graph.edges.clone(), graph.directed, size, magnification)
    }

    /// G(D) in two lines along the longer side of the canvas, each x_i across from its y_i.
    /// They follow `sequence`, unless that is empty.
    pub fn of_bipartite(instance: &Instance, sequence: &[Vertex], size: Point, magnification: f64) -> Self {
        let order = instance.source.order();
        let ranks = ranks(order, sequence);
        // Labels fit better between edges that lie flat, so the lines stand upright unless room is lost.
        let is_upright = size.x < 1.25 * size.y;
        let (long, short) = if is_upright { (size.y, size.x) } else { (size.x, size.y) };
        let step = ((long - 44.0 * magnification) / (order as f64 - 1.0).max(1.0)).min(110.0 * magnification);
        let half_gap = (short / 2.0 - 42.0 * magnification).min(110.0 * magnification).max(0.25 * short);
        let point = |v: Vertex| {
            let along = (ranks[v.index() % order] as f64 - (order as f64 - 1.0) / 2.0) * step;
            let across = if v.index() < order { half_gap } else { -half_gap };
            size * 0.5 + if is_upright { Point::new(-across, along) } else { Point::new(along, across) }
        };
        let graph = &instance.graph;
        let edges = graph.edges().map(|edge| graph.ends(edge)).collect();
        Self::new(graph.vertices().map(point).collect(), edges, false, size, magnification)
    }

    /// A vertex that is closer than usual to another is smaller than usual.
    pub fn radius_of(&self, v: usize) -> f64 {
        self.radius.min(GREATEST_SHARE * self.gaps[v]).max(LEAST_RADIUS)
    }

    /// How far a mark round a vertex may reach without touching that of another.
    pub fn room_of(&self, v: usize) -> f64 {
        (0.48 * self.gaps[v]).max(LEAST_RADIUS)
    }

    /// Bends an edge so that its middle passes `clearance` above every vertex.
    pub fn arch(&mut self, edge: usize, clearance: f64) {
        let [a, b] = self.ends(edge);
        let top = bounds(&self.points).0.y - self.radius - clearance;
        let side = (b - a).unit().perpendicular().y;
        self.bends[edge] = 2.0 * (top - a.towards(b, 0.5).y) / side.abs().max(0.5) * side.signum();
    }

    pub fn ends(&self, edge: usize) -> [Point; 2] {
        self.edges[edge].map(|v| self.points[v.index()])
    }

    pub fn control(&self, edge: usize) -> Option<Point> {
        let [a, b] = self.ends(edge);
        (self.bends[edge] != 0.0)
            .then(|| a.towards(b, 0.5) + (b - a).unit().perpendicular() * self.bends[edge])
    }

    /// The point a `share` of the way along an edge.
    pub fn along(&self, edge: usize, share: f64) -> Point {
        let [a, b] = self.ends(edge);
        let control = self.control(edge).unwrap_or(a.towards(b, 0.5));
        a.towards(control, share).towards(control.towards(b, share), share)
    }

    pub fn distance_to_edge(&self, p: Point, edge: usize) -> f64 {
        const PIECES: u32 = 6;
        let [a, b] = self.ends(edge);
        let straight = p.distance_to_segment(a, b);
        // Far from a curve, the line under it gives the distance well enough.
        if self.bends[edge] == 0.0 || straight > self.bends[edge].abs() + 60.0 {
            return straight;
        }
        let stop = |piece: u32| self.along(edge, f64::from(piece) / f64::from(PIECES));
        (0..PIECES)
            .map(|piece| p.distance_to_segment(stop(piece), stop(piece + 1)))
            .fold(f64::INFINITY, f64::min)
    }

    pub fn is_in_view(&self, p: Point) -> bool {
        (0.0..=self.size.x).contains(&p.x) && (0.0..=self.size.y).contains(&p.y)
    }

    /// Shrinks the box to the picture, curves included, with a margin for labels.
    pub fn cropped(mut self, margin: Point) -> Self {
        let mut extremes = self.points.clone();
        extremes.extend((0..self.edges.len()).map(|edge| self.along(edge, 0.5)));
        let (low, high) = bounds(&extremes);
        for point in &mut self.points {
            *point = *point - low + margin;
        }
        self.size = high - low + margin * 2.0;
        self
    }
}
