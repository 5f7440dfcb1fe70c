//! Where vertices and edges lie on the screen. Drawing and pointing both use this.

use crate::graph::{Instance, LabelledGraph, Point, Vertex, bounds};

pub const FULL_RADIUS: f64 = 16.0;

#[derive(Clone)]
pub struct Geometry {
    pub size: Point,
    pub magnification: f64,
    pub points: Vec<Point>,
    pub edges: Vec<[Vertex; 2]>,
    pub directed: bool,
    /// Vertices shrink to dots when they crowd the screen.
    pub radius: f64,
    /// Whether each arc has an opposite, from which it curves away.
    bent: Vec<bool>,
}

pub fn distance_to_segment(p: Point, a: Point, b: Point) -> f64 {
    let share = (p - a).dot(b - a) / (b - a).dot(b - a).max(1e-9);
    (p - a.towards(b, share.clamp(0.0, 1.0))).length()
}

/// The scale at which `points` fill a canvas of this `size`, with a margin for labels.
pub fn fitting_zoom(points: &[Point], size: Point, magnification: f64) -> f64 {
    if points.len() < 2 {
        return 1.0;
    }
    let (low, high) = bounds(points);
    let room = |side: f64| (side - 84.0 * magnification).max(0.6 * side);
    let zoom = (room(size.x) / (high.x - low.x)).min(room(size.y) / (high.y - low.y));
    zoom.min(1.5 * magnification)
}

/// The usual distance from a vertex to the nearest other, judged from a sample.
fn spacing(points: &[Point]) -> f64 {
    let nearest = |(at, &p): (usize, &Point)| {
        let others = points.iter().enumerate().filter(|other| other.0 != at);
        others.map(|(_, &q)| (q - p).dot(q - p)).fold(1e12, f64::min).sqrt() as usize
    };
    let mut gaps: Vec<usize> =
        points.iter().enumerate().step_by(points.len() / 16 + 1).map(nearest).collect();
    gaps.sort_unstable();
    gaps.get(gaps.len() / 2).map_or(1e6, |&gap| gap as f64)
}

impl Geometry {
    fn new(
        points: Vec<Point>,
        edges: Vec<[Vertex; 2]>,
        directed: bool,
        size: Point,
        magnification: f64,
    ) -> Self {
        let mut bent = vec![false; edges.len()];
        if directed {
            let mut sorted = edges.clone();
            sorted.sort_unstable();
            bent = edges.iter().map(|&[a, b]| sorted.binary_search(&[b, a]).is_ok()).collect();
        }
        let radius = (0.38 * spacing(&points)).clamp(2.0, FULL_RADIUS * magnification);
        Self { size, magnification, points, edges, directed, radius, bent }
    }

    /// `points` are the places of the vertices on a screen of this `size`.
    pub fn of_graph(graph: &LabelledGraph, points: Vec<Point>, size: Point, magnification: f64) -> Self {
        Self::new(points, graph.edges.clone(), graph.directed, size, magnification)
    }

    /// G(D) in two lines along the longer side of the canvas, each x_i across from its y_i.
    pub fn of_bipartite(instance: &Instance, size: Point, magnification: f64) -> Self {
        let order = instance.source.order();
        let margin = 34.0 * magnification;
        let (long, short) = (size.x.max(size.y), size.x.min(size.y));
        let step = ((long - 2.0 * margin) / (order as f64 - 1.0).max(1.0)).min(3.2 * margin);
        let half_gap = (short / 2.0 - 1.2 * margin).min(3.0 * margin).max(0.25 * short);
        let point = |v: Vertex| {
            let along = ((v.index() % order) as f64 - (order as f64 - 1.0) / 2.0) * step;
            let across = if v.index() < order { half_gap } else { -half_gap };
            size * 0.5 + if size.x >= size.y { Point::new(along, across) } else { Point::new(-across, along) }
        };
        let graph = &instance.graph;
        Self::new(
            graph.vertices().map(point).collect(),
            graph.edges().map(|edge| graph.ends(edge)).collect(),
            false,
            size,
            magnification,
        )
    }

    pub fn ends(&self, edge: usize) -> [Point; 2] {
        self.edges[edge].map(|v| self.points[v.index()])
    }

    pub fn control(&self, edge: usize) -> Option<Point> {
        let [a, b] = self.ends(edge);
        let bend = (0.2 * (b - a).length()).min(2.4 * self.radius);
        self.bent[edge].then(|| a.towards(b, 0.5) + (b - a).unit().perpendicular() * bend)
    }

    /// The point a `share` of the way along an edge.
    pub fn along(&self, edge: usize, share: f64) -> Point {
        let [a, b] = self.ends(edge);
        let control = self.control(edge).unwrap_or(a.towards(b, 0.5));
        a.towards(control, share).towards(control.towards(b, share), share)
    }

    pub fn distance_to_edge(&self, p: Point, edge: usize) -> f64 {
        let [a, b] = self.ends(edge);
        if !self.bent[edge] {
            return distance_to_segment(p, a, b);
        }
        let stops = [a, self.along(edge, 0.25), self.along(edge, 0.5), self.along(edge, 0.75), b];
        stops.windows(2).map(|pair| distance_to_segment(p, pair[0], pair[1])).fold(f64::INFINITY, f64::min)
    }

    /// Shrinks the box to the picture, with a margin for labels.
    pub fn cropped(mut self, margin: Point) -> Self {
        let (low, high) = bounds(&self.points);
        self.points.iter_mut().for_each(|p| *p = *p - low + margin);
        self.size = high - low + margin * 2.0;
        self
    }
}
