//! Which entries of T·φ a minimal generating set of J needs.
//!
//! The three paths in a triangle give entries of which any two generate the third, so the last is
//! left out. The entry of two disjoint edges follows from two paths if some edge joins them.

use crate::algebra::Column;
use crate::graph::{Edge, Graph};

pub fn is_needed(graph: &Graph, column: Column) -> bool {
    match column.mid_point(graph) {
        Some(mid_point) => {
            let [a, b] = [column.j, column.k].map(|edge| graph.other_end(edge, mid_point));
            graph.edge_between(a, b).is_none_or(|third| third > column.j)
        }
        None => {
            let [first, second] = [column.j, column.k].map(|edge| graph.ends(edge));
            first.iter().all(|&a| second.iter().all(|&b| graph.edge_between(a, b).is_none()))
        }
    }
}

/// The needed columns whose first edge is `j`.
pub fn needed_with(graph: &Graph, j: Edge) -> impl Iterator<Item = Column> {
    let own = graph.ends(j);
    let mut is_near = vec![false; graph.order()];
    for v in own.iter().flat_map(|&end| graph.neighbours(end)) {
        is_near[v.index()] = true;
    }
    (j.index() + 1..graph.size()).map(move |k| Column { j, k: Edge::at(k) }).filter(move |&column| {
        let [a, b] = graph.ends(column.k);
        let is_apart = !is_near[a.index()] && !is_near[b.index()];
        is_apart || ((own.contains(&a) || own.contains(&b)) && is_needed(graph, column))
    })
}

/// The needed columns from place `first` on. `counts` says how many begin with each edge.
pub fn needed_from(graph: &Graph, counts: &[u32], mut first: u64) -> impl Iterator<Item = Column> {
    let mut start = 0;
    while counts.get(start).is_some_and(|&count| u64::from(count) <= first) {
        first -= u64::from(counts[start]);
        start += 1;
    }
    let edges = (start..counts.len()).filter(|&j| counts[j] > 0).map(Edge::at);
    edges.flat_map(|j| needed_with(graph, j)).skip(first as usize)
}
