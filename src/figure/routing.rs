//! Bends edges round the vertices in their way, and opposite arcs away from each other.
//!
//! An edge is a parabola whose control point lies `bend` to the side of its middle. A share t of the
//! way along, it is then 2t(1 − t) · `bend` to the side. So each vertex near the edge rules out one
//! interval of bends, and the edge takes the nearest bend to its usual one that no vertex rules out.

use crate::graph::{Point, Vertex, bounds};

/// Past this many pairs of an edge and a vertex, vertices are dots, and edges ignore them.
const MOST_PAIRS: usize = 150_000;
/// They do so too past this many edges, if there are over ten for each vertex. Their curves would only make a tangle.
const MOST_IF_DENSE: usize = 500;
/// The greatest bend, as a share of the edge's length.
const STEEPEST: f64 = 0.7;

/// A vertex beside an edge: the share of the way along at which it lies, and its signed distance.
struct Obstacle {
    share: f64,
    offset: f64,
}

struct Route {
    length: f64,
    obstacles: Vec<Obstacle>,
}

impl Route {
    fn new(points: &[Point], ends: [Vertex; 2], radius: f64) -> Self {
        let [a, b] = ends.map(|v| points[v.index()]);
        let length = (b - a).length();
        let direction = (b - a).unit();
        let obstacle = |&p: &Point| {
            let along = (p - a).dot(direction);
            let offset = (p - a).dot(direction.perpendicular());
            let is_between = along > 0.5 * radius && along < length - 0.5 * radius;
            (is_between && offset.abs() < STEEPEST * length)
                .then(|| Obstacle { share: along / length, offset })
        };
        Self { length, obstacles: points.iter().filter_map(obstacle).collect() }
    }

    /// The bends that come within `clearance` of an obstacle.
    fn ruled_out(&self, obstacle: &Obstacle, clearance: f64) -> [f64; 2] {
        let Obstacle { share, offset } = *obstacle;
        let leverage = 2.0 * share * (1.0 - share);
        [-1.0, 1.0].map(|side: f64| {
            // Where the curve slopes, it passes closer than its offset says.
            let level = (offset + side * clearance) / leverage;
            let slope = 2.0 * level * (1.0 - 2.0 * share) / self.length;
            (offset + side * clearance * (1.0 + slope * slope).sqrt()) / leverage
        })
    }

    /// The nearest bend to `usual` that keeps `clearance` and is `allowed`.
    /// The allowed bends are an interval round `usual`.
    fn clear_bend(&self, usual: f64, clearance: f64, allowed: &dyn Fn(f64) -> bool) -> Option<f64> {
        let intervals: Vec<[f64; 2]> =
            self.obstacles.iter().map(|obstacle| self.ruled_out(obstacle, clearance)).collect();
        // Steps out of the intervals on one side, each time to the farthest end of those that it is in.
        let way_out = |side: usize| {
            let mut bend = usual;
            loop {
                let mut farthest = bend;
                for interval in &intervals {
                    let is_inside = interval[0] < bend && bend < interval[1];
                    if is_inside && (interval[side] - usual).abs() > (farthest - usual).abs() {
                        farthest = interval[side];
                    }
                }
                if farthest == bend {
                    return Some(bend);
                }
                if farthest.abs() > STEEPEST * self.length || !allowed(farthest) {
                    return None;
                }
                bend = farthest;
            }
        };
        [0, 1].into_iter().filter_map(way_out).min_by(|a, b| (a - usual).abs().total_cmp(&(b - usual).abs()))
    }
}

/// For each edge, how far its control point lies to its side. `radius` is that of the vertices.
pub fn bends(points: &[Point], edges: &[[Vertex; 2]], directed: bool, radius: f64) -> Vec<f64> {
    let mut arcs = if directed { edges.to_vec() } else { Vec::new() };
    arcs.sort_unstable();
    let is_tangle = edges.len() > MOST_IF_DENSE.max(10 * points.len());
    let avoids_vertices = points.len() * edges.len() <= MOST_PAIRS && !is_tangle;
    let (low, high) = bounds(points);
    let bend = |&[a, b]: &[Vertex; 2]| {
        let from = points[a.index()];
        let to = points[b.index()];
        let has_opposite = arcs.binary_search(&[b, a]).is_ok();
        let usual = if has_opposite { (0.2 * (to - from).length()).min(2.4 * radius) } else { 0.0 };
        if !avoids_vertices {
            return usual;
        }
        let route = Route::new(points, [a, b], radius);
        let least = if has_opposite { 0.25 * usual } else { f64::MIN };
        // With a vertex dead ahead, this lean sends the edge round the outside of the drawing.
        let outwards = (from - low.towards(high, 0.5)).dot((to - from).perpendicular());
        let leaning = usual + 0.01_f64.copysign(outwards);
        // A gentle curve that just clears a vertex is better than a wide one, or one that leaves the drawing.
        let normal = (to - from).unit().perpendicular();
        let overhang = Point::new(1.0, 1.0) * (1.5 * radius + 5.0);
        let stays_inside = |bend: f64| {
            let apex = from.towards(to, 0.5) + normal * (0.5 * bend);
            apex.max(low - overhang).min(high + overhang) == apex
        };
        let within = |reach: f64, bend: f64| {
            bend >= least && (bend - usual).abs() <= reach * radius && stays_inside(bend)
        };
        let found = route
            .clear_bend(leaning, 1.35 * radius + 4.0, &|bend| within(4.0, bend))
            .or_else(|| route.clear_bend(leaning, radius + 2.5, &|bend| within(7.0, bend)))
            .or_else(|| route.clear_bend(leaning, radius + 1.0, &|bend| within(f64::INFINITY, bend)))
            .or_else(|| route.clear_bend(leaning, radius + 1.0, &|bend| bend >= least));
        found.filter(|&bend| bend != leaning).unwrap_or(usual)
    };
    edges.iter().map(bend).collect()
}
