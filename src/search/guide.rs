//! Steers a search through the vertices and edges that are wanted.
//!
//! A walk is dropped as soon as one of them is passed over, cut off, or too far for the length that is left.

use super::kernel::Fuel;
use super::piece::{Goal, Piece};
use super::{bits::Bits, reach};
use crate::graph::Vertex;

/// Distances are kept for at most this many wanted vertices.
const MOST_MEASURED: usize = 16;
const FAR: usize = usize::MAX / 4;

/// A wanted vertex, with each vertex's distance to it and from it.
struct Landmark {
    vertex: usize,
    to: Vec<usize>,
    from: Vec<usize>,
}

pub struct Guide<const W: usize> {
    goal: Goal,
    is_directed: bool,
    successors: Vec<Bits<W>>,
    vertices: Bits<W>,
    edges: Vec<[usize; 2]>,
    landmarks: Vec<Landmark>,
    max_length: usize,
    path: Vec<usize>,
    /// For each vertex, the places of its last two visits. One counts only if the path still has it there.
    visits: Vec<[usize; 2]>,
    /// Steps since the last result.
    barren: usize,
}

fn distances<const W: usize>(start: usize, neighbours: &[Bits<W>]) -> Vec<usize> {
    let mut distances = vec![FAR; neighbours.len()];
    let mut layer = Bits::<W>::from_iter([start]);
    let mut reached = layer;
    for distance in 0..neighbours.len() {
        layer.for_each(|v| distances[v] = distance);
        layer = layer.expand(neighbours, &mut 0) - reached;
        reached = reached | layer;
    }
    distances
}

impl<const W: usize> Guide<W> {
    /// `None` if nothing is wanted.
    pub fn of(piece: &Piece, max_length: usize) -> Option<Box<Self>> {
        if piece.wanted_vertices.is_empty() {
            return None;
        }
        let [successors, predecessors] = piece.neighbours::<W>();
        let landmark = |&vertex: &usize| Landmark {
            vertex,
            to: distances(vertex, &predecessors),
            from: distances(vertex, &successors),
        };
        Some(Box::new(Self {
            goal: piece.goal,
            is_directed: piece.is_directed(),
            vertices: piece.wanted_vertices.iter().copied().collect(),
            edges: piece.wanted_edges.iter().map(|&at| piece.edges[at].map(Vertex::index)).collect(),
            landmarks: piece.wanted_vertices.iter().take(MOST_MEASURED).map(landmark).collect(),
            successors,
            max_length,
            path: Vec::new(),
            visits: vec![[FAR; 2]; piece.order()],
            barren: 0,
        }))
    }

    /// The places at which the path visits `v`.
    fn places(&self, v: usize) -> impl Iterator<Item = usize> + '_ {
        self.visits[v].into_iter().filter(move |&place| self.path.get(place) == Some(&v))
    }

    /// With `is_closed`, the step back to the root counts too.
    fn has_walked(&self, [a, b]: [usize; 2], is_closed: bool) -> bool {
        let after_last = if is_closed { self.path.first() } else { None };
        let after = |place: usize| self.path.get(place + 1).or(after_last);
        let goes = |from: usize, to: usize| self.places(from).any(|place| after(place) == Some(&to));
        goes(a, b) || (!self.is_directed && goes(b, a))
    }

    /// The vertices that the walk has yet to enter, besides its return to the root.
    fn missing(&self) -> Bits<W> {
        let (root, last) = (self.path[0], self.path[self.path.len() - 1]);
        let mut missing: Bits<W> = self.vertices.filter(|&v| self.places(v).next().is_none()).collect();
        for &[a, b] in self.edges.iter().filter(|&&ends| !self.has_walked(ends, false)) {
            let is_either_way = !self.is_directed;
            if a != last && !(is_either_way && a == root) {
                missing.insert(a);
            }
            if b != root && !(is_either_way && b == last) {
                missing.insert(b);
            }
        }
        missing
    }

    /// Takes a step to `v` at `place`, after which the vertices of `open` may still be entered.
    /// Returns whether the walk may yet go through all that is wanted.
    #[cold]
    pub fn allows(&mut self, place: usize, v: usize, open: Bits<W>, fuel: &mut Fuel) -> bool {
        self.path.truncate(place);
        let earlier = self.places(v).next().unwrap_or(FAR);
        self.visits[v] = [earlier, place];
        self.path.push(v);
        self.barren += 1;
        *fuel -= (4 + self.landmarks.len() + self.edges.len()) as Fuel;
        let missing = self.missing();
        if missing.is_empty() {
            return true;
        }
        let root = self.path[0];
        let is_too_far = |landmark: &Landmark| {
            missing.has(landmark.vertex) && place + landmark.to[v] + landmark.from[root] > self.max_length
        };
        if !(missing - open).is_empty()
            || place + missing.count() >= self.max_length
            || self.landmarks.iter().any(is_too_far)
        {
            return false;
        }
        let is_of_cycles = self.goal.is_of_undirected_cycles();
        let reached = if is_of_cycles && self.barren > self.successors.len() {
            reach::on_paths(&self.successors, open, [v, root].map(|end| self.successors[end] & open), fuel)
        } else {
            reach::from(&self.successors, open, self.successors[v], fuel)
        };
        (missing - reached).is_empty()
    }

    /// Whether the first `length` vertices of the walk, closed up, go through all that is wanted.
    #[cold]
    pub fn accepts(&mut self, length: usize) -> bool {
        self.path.truncate(length);
        let has_vertices = self.vertices.into_iter().all(|v| self.places(v).next().is_some());
        let is_met = has_vertices && self.edges.iter().all(|&ends| self.has_walked(ends, true));
        if is_met {
            self.barren = 0;
        }
        is_met
    }
}
