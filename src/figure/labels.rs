//! Places the names of edges, and of vertices too small to hold theirs, clear of everything else.
//!
//! The lit walk's labels choose first and are always placed. The others get what room is left.

use super::marks::Tone;
use super::picture::{EdgeLook, Picture};
use crate::graph::{Name, Point};

/// With more lit edges in view than this, no placing would make their labels legible.
const MOST_LIT: usize = 150;
/// Lit edges that are in no term of a binomial give up their labels sooner.
const MOST_USED: usize = 30;
/// Past this many edges, those that are not lit have no label. Beside a lit walk they give way sooner.
const MOST_PLAIN: usize = 60;
const MOST_PLAIN_BESIDE_LIT: usize = 24;
/// Past this many edges, a label may lie across those that are not lit.
const MOST_AVOIDED: usize = 500;
/// The costs of a place. A label that is not needed is left out if its best place costs more than `TOLERATED`.
const COLLISION: f64 = 100.0;
const CROSSING: f64 = 20.0;
const TOLERATED: f64 = 14.0;
/// The cost of a place where a label would be taken for that of another edge.
const MISREADING: f64 = 15.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Owner {
    Vertex(usize),
    Edge(usize),
}

pub struct Label {
    pub owner: Owner,
    pub name: Name,
    pub centre: Point,
    /// Half its width and height.
    pub reach: Point,
    pub size: f64,
    /// Whether an edge runs behind it.
    pub is_crossed: bool,
}

/// The width of a name, as a multiple of the size of its type.
pub fn width_of(name: &Name) -> f64 {
    0.55 * name.base.chars().count() as f64 + 0.36 * name.subscript.chars().count() as f64
}

/// How deeply two boxes overlap, from 0 to 1. Each is a centre, with half its width and height.
fn overlap(a: Point, b: Point, reaches: Point) -> f64 {
    let depth = |gap: f64, reach: f64| (1.0 - gap.abs() / reach).max(0.0);
    depth(a.x - b.x, reaches.x).min(depth(a.y - b.y, reaches.y))
}

/// How far a box reaches from its centre in a direction.
fn reach_towards(reach: Point, direction: Point) -> f64 {
    reach.x * direction.x.abs() + reach.y * direction.y.abs()
}

struct Placer<'a> {
    picture: &'a Picture,
    size: f64,
    middle: Point,
    /// The edges that labels keep off.
    avoided: Vec<usize>,
    placed: Vec<Label>,
}

impl Placer<'_> {
    /// Places to try, each with what it costs for being far from the ideal.
    fn candidates(&self, owner: Owner, reach: Point) -> Vec<(Point, f64)> {
        let geometry = &self.picture.geometry;
        let mut candidates = Vec::new();
        let mut add = |anchor: Point, direction: Point, clearance: f64, cost: f64| {
            let inwards = f64::from(direction.dot(anchor - self.middle) < 0.0);
            for further in [0.0, 0.5, 1.2] {
                let distance = clearance + reach_towards(reach, direction) + further * self.size;
                candidates.push((anchor + direction * distance, cost + 0.2 * inwards + 22.0 * further));
            }
        };
        match owner {
            Owner::Edge(edge) => {
                for share in [0.5, 0.4, 0.6, 0.3, 0.7, 0.2, 0.8] {
                    let heading = geometry.along(edge, share + 0.01) - geometry.along(edge, share - 0.01);
                    for side in [1.0, -1.0] {
                        let direction = heading.unit().perpendicular() * side;
                        add(
                            geometry.along(edge, share),
                            direction,
                            0.27 * self.size,
                            5.0 * (share - 0.5_f64).abs(),
                        );
                    }
                }
            }
            Owner::Vertex(v) => {
                let edges = self
                    .avoided
                    .iter()
                    .filter(|&&edge| geometry.edges[edge].iter().any(|end| end.index() == v));
                let pull = edges.fold(Point::default(), |sum, &edge| {
                    sum + (geometry.along(edge, 0.5) - geometry.points[v]).unit()
                });
                for eighth in 0..8 {
                    let (sin, cos) = (f64::from(eighth) * std::f64::consts::FRAC_PI_4).sin_cos();
                    add(
                        geometry.points[v],
                        Point::new(sin, cos),
                        self.picture.reach_of(v) + 2.0,
                        f64::from(eighth % 2) + 1.0 + Point::new(sin, cos).dot(pull.unit()),
                    );
                }
            }
        }
        candidates
    }

    fn collisions(&self, centre: Point, reach: Point, near: &[usize]) -> f64 {
        let geometry = &self.picture.geometry;
        let with_label = |label: &Label| overlap(centre, label.centre, reach + label.reach);
        let with_vertex = |&v: &usize| {
            let gap = geometry.points[v] - centre;
            let outside = Point::new((gap.x.abs() - reach.x).max(0.0), (gap.y.abs() - reach.y).max(0.0));
            (1.0 - outside.length() / self.picture.reach_of(v)).max(0.0)
        };
        let is_whole = geometry.is_in_view(centre - reach) && geometry.is_in_view(centre + reach);
        let depths =
            self.placed.iter().map(|label| 3.0 * with_label(label)).chain(near.iter().map(with_vertex));
        depths.filter(|&depth| depth > 0.0).map(|depth| 0.2 + 2.0 * depth).sum::<f64>()
            + 3.0 * f64::from(!is_whole)
    }

    /// How much the edges other than its own run through a label: those that are lit, and the rest.
    fn crossings(&self, owner: Owner, centre: Point, reach: Point) -> [f64; 2] {
        let geometry = &self.picture.geometry;
        let mut crossings = [0.0; 2];
        for &edge in self.avoided.iter().filter(|&&edge| Owner::Edge(edge) != owner) {
            let distance = geometry.distance_to_edge(centre, edge);
            if distance < reach.length() + 2.0 {
                let [a, b] = geometry.ends(edge);
                let needed = reach_towards(reach, (b - a).unit().perpendicular()) + 2.0;
                crossings[usize::from(!self.picture.edges[edge].is_lit())] +=
                    (1.0 - distance / needed).max(0.0);
            }
        }
        crossings
    }

    /// Whether an edge of the same colour is nearer to this place than the label's own.
    fn misleads(&self, owner: Owner, centre: Point) -> bool {
        let Owner::Edge(own) = owner else { return false };
        let Picture { geometry, edges, .. } = self.picture;
        let distance = geometry.distance_to_edge(centre, own);
        let mut alike =
            self.avoided.iter().filter(|&&edge| edge != own && edges[edge].tone == edges[own].tone);
        alike.any(|&edge| geometry.distance_to_edge(centre, edge) < distance)
    }

    fn place(&mut self, owner: Owner, name: Name, needed: bool) {
        let points = &self.picture.geometry.points;
        let reach = Point::new(0.5 * width_of(&name) + 0.05, 0.5) * self.size;
        let candidates = self.candidates(owner, reach);
        let ideal = candidates[0].0;
        let span = candidates.iter().map(|(centre, _)| (*centre - ideal).length()).fold(0.0, f64::max);
        let horizon = span + reach.length() + 2.0 * self.picture.geometry.radius;
        let near: Vec<usize> =
            (0..points.len()).filter(|&v| (points[v] - ideal).length() < horizon).collect();
        let mut best = (f64::INFINITY, ideal, false);
        for (centre, distance_cost) in candidates {
            if distance_cost >= best.0 {
                continue;
            }
            // Crossings take the longest to find, so they are left until they could matter.
            let least_cost = distance_cost + COLLISION * self.collisions(centre, reach, &near);
            if least_cost >= best.0 {
                continue;
            }
            let [lit, plain] = self.crossings(owner, centre, reach);
            // A needed label may hide a faded edge, which matters less than staying by its own.
            let plain_cost = if needed { (0.2 * CROSSING * plain).min(8.0) } else { CROSSING * plain };
            let mut cost = least_cost + COLLISION * lit + plain_cost;
            if cost < best.0 && self.misleads(owner, centre) {
                cost += MISREADING;
            }
            if cost < best.0 {
                best = (cost, centre, plain > 0.0);
            }
        }
        let (cost, centre, is_crossed) = best;
        if needed || cost < TOLERATED {
            let is_crossed = is_crossed || self.avoided.len() < self.picture.edges.len();
            self.placed.push(Label {
                owner,
                name,
                centre,
                reach,
                size: self.size,
                is_crossed: needed && is_crossed,
            });
        }
    }
}

/// `outside` are the vertices whose names do not fit inside them.
pub fn place(picture: &Picture, outside: &[usize]) -> Vec<Label> {
    let geometry = &picture.geometry;
    let in_view =
        |edge: &usize| [0.2, 0.5, 0.8].iter().any(|&share| geometry.is_in_view(geometry.along(*edge, share)));
    let edges = || 0..picture.edges.len();
    let mut lit: Vec<usize> = edges().filter(|&edge| picture.edges[edge].is_lit()).filter(in_view).collect();
    let is_used = |edge: &usize| picture.edges[*edge].tone == Tone::Used;
    if lit.iter().filter(|edge| is_used(edge)).count() > MOST_USED {
        lit.retain(|edge| !is_used(edge));
    }
    let most_plain =
        if picture.edges.iter().any(EdgeLook::is_lit) { MOST_PLAIN_BESIDE_LIT } else { MOST_PLAIN };
    let is_legible = lit.len() <= MOST_LIT;
    lit.retain(|_| is_legible);
    // The edges of G(D) all run between two lines, and leave less room.
    let share = if picture.edges.iter().any(|look| look.matching) { 0.27 } else { 0.36 };
    let mut placer = Placer {
        picture,
        size: (share * geometry.spacing).clamp(11.5 * geometry.magnification, 17.0 * geometry.magnification),
        middle: geometry.points.iter().fold(Point::default(), |sum, &p| sum + p)
            * (1.0 / geometry.points.len().max(1) as f64),
        avoided: if edges().len() <= MOST_AVOIDED { edges().collect() } else { lit.clone() },
        placed: Vec::new(),
    };
    let (needed, spare): (Vec<usize>, Vec<usize>) = outside
        .iter()
        .filter(|&&v| geometry.is_in_view(geometry.points[v]))
        .partition(|&&v| picture.vertices[v].glows || (is_legible && picture.vertices[v].is_lit()));

    for v in needed {
        placer.place(Owner::Vertex(v), picture.names[v].clone(), true);
    }
    let pointed_at = edges().filter(|&edge| picture.edges[edge].glows && !picture.edges[edge].is_lit());
    for edge in lit.into_iter().chain(pointed_at.filter(in_view).take(MOST_LIT)) {
        placer.place(Owner::Edge(edge), picture.edge_name(edge), true);
    }
    // An early label may have taken the only place of a later one, so each chooses again, knowing the rest.
    for _ in 0..2 * placer.placed.len() {
        let label = placer.placed.remove(0);
        if placer.collisions(label.centre, label.reach, &[]) > 0.0 {
            placer.place(label.owner, label.name, true);
        } else {
            placer.placed.push(label);
        }
    }
    if spare.len() <= MOST_PLAIN && geometry.spacing >= placer.size {
        for v in spare {
            // Where there is room for most vertices, one with a long name is not left without it.
            placer.place(Owner::Vertex(v), picture.names[v].clone(), picture.has_room_for_names());
        }
    }
    if edges().len() <= most_plain {
        for edge in edges()
            .filter(|&edge| !picture.edges[edge].glows && !picture.edges[edge].is_lit())
            .filter(in_view)
        {
            placer.place(Owner::Edge(edge), picture.edge_name(edge), false);
        }
    }
    placer.placed
}
