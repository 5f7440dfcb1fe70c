use crate::graph::{Digraph, Vertex};

/// The lengths of the shortest cycles through each vertex, and through each arc that is or might be there.
pub struct Distances {
    /// `to[w][v]` is the number of arcs on a shortest path from v to w.
    to: Vec<Vec<Option<usize>>>,
    pub through: Vec<Option<usize>>,
}

impl Distances {
    /// Past this, the table would take long to make and its picture would be too fine to read.
    pub const MOST_VERTICES: usize = 120;

    pub fn of(digraph: &Digraph) -> Self {
        let to = digraph.vertices().map(|v| digraph.distances_to(v)).collect();
        let mut distances = Self { to, through: Vec::new() };
        let through =
            |v: Vertex| digraph.successors(v).iter().filter_map(|&w| distances.closed_by([v, w])).min();
        distances.through = digraph.vertices().map(through).collect();
        distances
    }

    pub fn closed_by(&self, [tail, head]: [Vertex; 2]) -> Option<usize> {
        Some(self.to[tail.index()][head.index()]? + 1)
    }
}
