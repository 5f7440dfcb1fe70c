//! Graphs, digraphs, their structure and their drawings.

pub mod blocks;
mod digraph;
mod drawing;
mod instance;
mod labelled;
pub mod layout;
mod name;
pub mod named;
mod random;
pub mod substitution;
mod undirected;

pub use digraph::Digraph;
pub use drawing::{Drawing, Point, bounds};
pub use instance::Instance;
pub use labelled::{LabelledGraph, MAX_EDGES, MAX_LABEL_CHARS, MAX_VERTICES, is_whole_number};
pub use name::{Name, greek_command, greek_letter, plain_digit, reading_order};
pub use random::Random;
pub use undirected::Graph;

use serde::{Deserialize, Serialize};

/// A vertex, by its place in the vertex order, from 0.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Vertex(pub u32);

/// An edge, by its place in the input, from 0: `Edge(k)` is the variable T_(k+1).
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash, Serialize, Deserialize)]
#[serde(transparent)]
pub struct Edge(pub u32);

impl Vertex {
    pub fn at(index: usize) -> Self {
        Self(index as u32)
    }

    #[inline(always)]
    pub fn index(self) -> usize {
        self.0 as usize
    }
}

impl Edge {
    pub fn at(index: usize) -> Self {
        Self(index as u32)
    }

    pub fn index(self) -> usize {
        self.0 as usize
    }

    /// The k of T_k.
    pub fn number(self) -> u32 {
        self.0 + 1
    }
}

/// The steps of a closed walk, the last one back to its start.
pub fn steps(walk: &[Vertex]) -> impl Iterator<Item = [Vertex; 2]> + '_ {
    (0..walk.len()).map(|i| [walk[i], walk[(i + 1) % walk.len()]])
}

/// The place of each of `order` vertices in `sequence`. If that is empty, each keeps its own.
pub fn ranks(order: usize, sequence: &[Vertex]) -> Vec<usize> {
    let mut ranks: Vec<usize> = (0..order).collect();
    for (rank, v) in sequence.iter().enumerate() {
        ranks[v.index()] = rank;
    }
    ranks
}

/// The two ends of an edge, the lesser first.
pub fn unordered([a, b]: [Vertex; 2]) -> [Vertex; 2] {
    [a.min(b), a.max(b)]
}
