//! A part of the graph that can hold results, and what it is searched for.

use super::bits::Bits;
use super::conditions::Parts;
use crate::graph::{Vertex, unordered};
use std::collections::HashMap;

/// What a piece is searched for. `Circuits` and the goals after it leave out the cycles, which other pieces hold.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    DirectedCycles,
    /// The directed cycles that have no chord.
    ChordlessDirected,
    BipartiteCycles,
    /// The even cycles of a block that also has odd ones.
    EvenCycles,
    /// The cycles of a bipartite block that have no chord.
    ChordlessCycles,
    /// The even cycles, and the other primitive walks, that their chords allow to be minimal generators.
    MinimalCycles,
    Circuits,
    Walks,
    MinimalWalks,
    /// The qualifying minors that are not indecomposable circuits.
    Decomposable,
}

impl Goal {
    pub fn is_directed(self) -> bool {
        use Goal::*;
        match self {
            DirectedCycles | ChordlessDirected => true,
            BipartiteCycles | EvenCycles | ChordlessCycles | MinimalCycles => false,
            Circuits | Walks | MinimalWalks | Decomposable => false,
        }
    }

    /// Whether each result is a cycle of an undirected graph.
    pub fn is_of_undirected_cycles(self) -> bool {
        use Goal::*;
        match self {
            BipartiteCycles | EvenCycles | ChordlessCycles | MinimalCycles => true,
            DirectedCycles | ChordlessDirected | Circuits | Walks | MinimalWalks | Decomposable => false,
        }
    }

    /// Whether it is every cycle of its kind, with no test of chords.
    pub fn is_of_all_cycles(self) -> bool {
        use Goal::*;
        match self {
            DirectedCycles | BipartiteCycles | EvenCycles => true,
            ChordlessDirected | ChordlessCycles | MinimalCycles => false,
            Circuits | Walks | MinimalWalks | Decomposable => false,
        }
    }

    /// Whether it is every circuit or every primitive walk that is not a cycle, with no test of chords.
    pub fn is_of_all_cacti(self) -> bool {
        use Goal::*;
        match self {
            Circuits | Walks => true,
            MinimalWalks | Decomposable | DirectedCycles | ChordlessDirected => false,
            BipartiteCycles | EvenCycles | ChordlessCycles | MinimalCycles => false,
        }
    }

    /// Whether a result may cross a bridge, and so use that edge twice.
    pub fn allows_bridges(self) -> bool {
        use Goal::*;
        match self {
            Walks | MinimalWalks => true,
            Circuits | Decomposable | DirectedCycles | ChordlessDirected => false,
            BipartiteCycles | EvenCycles | ChordlessCycles | MinimalCycles => false,
        }
    }

    /// The goal for just those results that their chords allow to be minimal generators.
    /// If the piece has avoided edges, these are chords too, and may be of either parity.
    pub fn only_minimal(self, has_avoided_edges: bool) -> Self {
        use Goal::*;
        match self {
            BipartiteCycles if has_avoided_edges => MinimalCycles,
            BipartiteCycles => ChordlessCycles,
            EvenCycles => MinimalCycles,
            Walks => MinimalWalks,
            ChordlessCycles | MinimalCycles | MinimalWalks => self,
            DirectedCycles | ChordlessDirected | Circuits | Decomposable => self,
        }
    }

    /// A cycle is a toric circuit and in the universal Gröbner basis, and a chordless one has every role.
    pub fn needs_sieve(self) -> bool {
        use Goal::*;
        match self {
            MinimalCycles | Walks | MinimalWalks => true,
            BipartiteCycles | EvenCycles | ChordlessCycles => false,
            DirectedCycles | ChordlessDirected | Circuits | Decomposable => false,
        }
    }
}

/// A subgraph with its vertices renumbered from 0, in their old order.
#[derive(Clone, Debug)]
pub struct Piece {
    pub goal: Goal,
    pub names: Vec<Vertex>,
    pub edges: Vec<[Vertex; 2]>,
    /// Edges between its vertices that results avoid. As chords they still decide what is minimal.
    pub avoided: Vec<[Vertex; 2]>,
    /// The vertices that every result goes through, the ends of `wanted_edges` among them.
    pub wanted_vertices: Vec<usize>,
    /// The edges that every result uses, as indices into `edges`.
    pub wanted_edges: Vec<usize>,
}

impl Piece {
    pub fn new(goal: Goal, edges: &[[Vertex; 2]]) -> Self {
        let mut names = edges.concat();
        names.sort_unstable();
        names.dedup();
        let local = |v: Vertex| Vertex::at(names.partition_point(|&name| name < v));
        let edges = edges.iter().map(|ends| ends.map(local)).collect();
        Self {
            goal,
            names,
            edges,
            avoided: Vec::new(),
            wanted_vertices: Vec::new(),
            wanted_edges: Vec::new(),
        }
    }

    pub fn order(&self) -> usize {
        self.names.len()
    }

    pub fn is_directed(&self) -> bool {
        self.goal.is_directed()
    }

    /// No result visits a vertex more than twice.
    pub fn longest_result(&self) -> usize {
        if self.goal.is_of_all_cycles() || self.is_directed() { self.order() } else { 2 * self.order() }
    }

    /// The place of the edge or arc from one vertex to another. It is for small pieces.
    pub fn edge_from(&self, [tail, head]: [usize; 2]) -> Option<usize> {
        let is_it =
            |[a, b]: [usize; 2]| [a, b] == [tail, head] || (!self.is_directed() && [b, a] == [tail, head]);
        self.edges.iter().position(|ends| is_it(ends.map(Vertex::index)))
    }

    fn local(&self, name: Vertex) -> Option<Vertex> {
        self.names.binary_search(&name).ok().map(Vertex::at)
    }

    pub fn local_ends(&self, [a, b]: [Vertex; 2]) -> Option<[Vertex; 2]> {
        Some([self.local(a)?, self.local(b)?])
    }

    /// `None` if it lacks one of the parts, and so has no result through them all.
    pub fn through(mut self, parts: &Parts) -> Option<Self> {
        for &v in parts.vertices.iter().chain(parts.edges.iter().flatten()) {
            self.wanted_vertices.push(self.local(v)?.index());
        }
        if !parts.edges.is_empty() {
            let key = |ends| if self.is_directed() { ends } else { unordered(ends) };
            let places: HashMap<_, _> = self.edges.iter().map(|&ends| key(ends)).zip(0..).collect();
            let wanted = parts.edges.iter().map(|&ends| places.get(&key(self.local_ends(ends)?)).copied());
            self.wanted_edges = wanted.collect::<Option<_>>()?;
        }
        for list in [&mut self.wanted_vertices, &mut self.wanted_edges] {
            list.sort_unstable();
            list.dedup();
        }
        Some(self)
    }

    fn sets<const W: usize>(&self, lists: &[&[[Vertex; 2]]]) -> [Vec<Bits<W>>; 2] {
        [0, 1].map(|from| {
            let mut sets = vec![Bits::EMPTY; self.order()];
            for ends in lists.iter().copied().flatten() {
                sets[ends[from].index()].insert(ends[1 - from].index());
                if !self.is_directed() {
                    sets[ends[1 - from].index()].insert(ends[from].index());
                }
            }
            sets
        })
    }

    /// The successors and the predecessors of each vertex.
    pub fn neighbours<const W: usize>(&self) -> [Vec<Bits<W>>; 2] {
        self.sets(&[&self.edges])
    }

    /// The successors and the predecessors of each vertex, counting the avoided edges too.
    pub fn all_neighbours<const W: usize>(&self) -> [Vec<Bits<W>>; 2] {
        self.sets(&[&self.edges, &self.avoided])
    }
}
