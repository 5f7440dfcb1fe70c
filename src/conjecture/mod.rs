//! The Caccetta–Häggkvist conjecture: least out-degree r ≥ 1 on n vertices forces a directed cycle
//! of length at most ⌈n/r⌉.

mod distances;
mod hunt;
mod known;
mod layers;
mod short_cycles;
mod structure;

pub use distances::Distances;
pub use hunt::{Hunt, Record, Standing};
pub use known::{KNOWN, Route, SOURCES, covering_results};
pub use layers::Layers;
pub use short_cycles::{count_short_cycles, short_cycles_of_circulant};
pub use structure::{circulant_order, cyclic_order, has_unlike_vertices};

use crate::graph::{Digraph, Vertex};

/// The conjecture's quantities for one digraph.
#[derive(Clone, Debug, PartialEq)]
pub struct Check {
    pub order: usize,
    pub min_out_degree: usize,
    /// A shortest directed cycle, from its least vertex.
    pub cycle: Option<Vec<Vertex>>,
}

impl Check {
    /// Takes O(nm) time, however many cycles there are.
    pub fn of(digraph: &Digraph) -> Self {
        let min_out_degree = digraph.vertices().map(|v| digraph.successors(v).len()).min().unwrap_or(0);
        Self { order: digraph.order(), min_out_degree, cycle: digraph.shortest_cycle() }
    }

    /// ℓ = ⌈n/r⌉, unless r = 0.
    pub fn bound(&self) -> Option<usize> {
        (self.min_out_degree > 0).then(|| self.order.div_ceil(self.min_out_degree))
    }

    pub fn girth(&self) -> Option<usize> {
        self.cycle.as_ref().map(Vec::len)
    }

    /// With r = 0 the conjecture claims nothing, and so it holds.
    pub fn holds(&self) -> bool {
        self.bound().is_none_or(|bound| self.girth().is_some_and(|girth| girth <= bound))
    }
}

/// The vertices whose out-degree is below n/ℓ.
pub fn missing_hypothesis(digraph: &Digraph, length: usize) -> Vec<Vertex> {
    digraph.vertices().filter(|&v| digraph.successors(v).len() * length < digraph.order()).collect()
}

/// The heads of the absent arcs from `tail` that would close a cycle of at most `length` arcs.
pub fn closing_arcs(digraph: &Digraph, tail: Vertex, length: usize) -> Vec<Vertex> {
    let distance = digraph.distances_to(tail);
    let absent = digraph.vertices().filter(|&head| head != tail && !digraph.successors(tail).contains(&head));
    absent.filter(|head| distance[head.index()].is_some_and(|steps| steps < length)).collect()
}

#[cfg(test)]
mod tests;
