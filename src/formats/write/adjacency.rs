//! Adjacency lists.

use super::edges::typed;
use crate::formats::conventions::DIRECTED_MARK;
use crate::graph::{Digraph, LabelledGraph};

pub fn write(graph: &LabelledGraph) -> String {
    let lists = Digraph::new(graph.order(), graph.arcs());
    let line = |v| {
        let heads: String =
            lists.successors(v).iter().map(|&w| format!(" {}", typed(graph.label(w)))).collect();
        format!("{}:{heads}\n", typed(graph.label(v)))
    };
    let mark = graph.directed.then(|| format!("{}\n", DIRECTED_MARK));
    mark.into_iter().chain(lists.vertices().map(line)).collect()
}
