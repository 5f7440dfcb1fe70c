//! Input for 4ti2.

use crate::graph::Instance;

/// The incidence matrix, whose Graver basis is the primitive walks.
pub fn write(instance: &Instance) -> String {
    let graph = &instance.graph;
    let mut text = format!("{} {}\n", graph.order(), graph.size());
    for v in graph.vertices() {
        text += &graph
            .edges()
            .map(|edge| if graph.ends(edge).contains(&v) { "1" } else { "0" })
            .collect::<Vec<_>>()
            .join(" ");
        text.push('\n');
    }
    text
}
