//! The reduced Jacobian dual. Its entries are computed on demand and never stored.

use crate::graph::{Edge, Graph, Vertex, blocks};

/// The column of the pair of edges T_j, T_k, with j < k.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Hash)]
pub struct Column {
    pub j: Edge,
    pub k: Edge,
}

/// A nonzero entry ±T.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Entry {
    pub negative: bool,
    pub edge: Edge,
}

impl Column {
    pub fn of(e: Edge, f: Edge) -> Self {
        Self { j: e.min(f), k: e.max(f) }
    }

    /// The vertex that the two edges share. Without one, the column of the reduced dual is zero.
    pub fn mid_point(self, graph: &Graph) -> Option<Vertex> {
        graph.shared_vertex(self.j, self.k)
    }

    /// For the path a – c – b with T_j = ac and T_k = cb: +T_k in row a, and −T_j in row b.
    pub fn entries(self, graph: &Graph) -> Option<[(Vertex, Entry); 2]> {
        let mid_point = self.mid_point(graph)?;
        Some([
            (graph.other_end(self.j, mid_point), Entry { negative: false, edge: self.k }),
            (graph.other_end(self.k, mid_point), Entry { negative: true, edge: self.j }),
        ])
    }

    pub fn entry(self, graph: &Graph, row: Vertex) -> Option<Entry> {
        self.entries(graph)?.into_iter().find(|&(v, _)| v == row).map(|(_, entry)| entry)
    }

    pub fn numbers(self) -> [u32; 2] {
        [self.j.number(), self.k.number()]
    }
}

/// An index of the nonzero columns, ordered by (j, k). It takes one number for each edge.
#[derive(Clone, Debug)]
pub struct ReducedDual {
    /// How many columns come before those that start with each edge; then the total.
    starts: Vec<u64>,
}

fn later_edges(graph: &Graph, j: Edge) -> [&[Edge]; 2] {
    graph.ends(j).map(|end| {
        let incident = graph.incident(end);
        &incident[incident.partition_point(|&k| k <= j)..]
    })
}

fn columns_starting_with(graph: &Graph, j: Edge) -> impl Iterator<Item = Column> + use<> {
    let mut later = later_edges(graph, j).concat();
    later.sort_unstable();
    later.into_iter().map(move |k| Column { j, k })
}

impl ReducedDual {
    pub fn new(graph: &Graph) -> Self {
        let mut starts = vec![0];
        for j in graph.edges() {
            let [left, right] = later_edges(graph, j);
            starts.push(starts[j.index()] + (left.len() + right.len()) as u64);
        }
        Self { starts }
    }

    pub fn column_count(&self) -> u64 {
        self.starts[self.starts.len() - 1]
    }

    /// The columns from place `first` on.
    pub fn columns_from<'a>(&self, graph: &'a Graph, first: u64) -> impl Iterator<Item = Column> + use<'a> {
        let j = self.starts.partition_point(|&start| start <= first) - 1;
        let all = (j..graph.size()).flat_map(|j| columns_starting_with(graph, Edge::at(j)));
        all.skip((first - self.starts[j]) as usize)
    }

    /// The places of the columns whose first edge is `j`.
    pub fn places_starting_with(&self, j: Edge) -> std::ops::Range<u64> {
        self.starts[j.index()]..self.starts[j.index() + 1]
    }

    /// The place of a nonzero column, from 0.
    pub fn place(&self, graph: &Graph, column: Column) -> u64 {
        let before = later_edges(graph, column.j).map(|later| later.partition_point(|&k| k < column.k));
        self.starts[column.j.index()] + (before[0] + before[1]) as u64
    }
}

/// The rank over k(T), in linear time.
///
/// Columns tie together the rows at even distance, so a component has two classes of rows if it is
/// bipartite and one if not. A class loses one dimension unless some even closed walk has a nonzero
/// binomial, and only trees and components with a single, odd cycle have no such walk.
pub fn rank(graph: &Graph) -> usize {
    let of_component = |part: &blocks::Component| match part.size + 1 - part.order {
        0 => part.order.saturating_sub(2),
        1 if part.has_odd_cycle => part.order - 1,
        _ => part.order,
    };
    blocks::components(graph).iter().map(of_component).sum()
}
