//! The edge ideal.

use crate::graph::{Instance, Vertex, is_whole_number};

/// The variables are x_label if the labels are numbers, and are numbered in vertex order if not.
pub fn write(instance: &Instance) -> String {
    let (source, graph) = (&instance.source, &instance.graph);
    let numbers = source.labels.iter().all(|label| is_whole_number(label));
    let variable = |v: Vertex| {
        let index = instance.drawn_vertex(v);
        let side = if index == v { "x" } else { "y" };
        if numbers {
            format!("{side}_{}", source.label(index))
        } else {
            format!("{side}_{}", index.index() + 1)
        }
    };
    let products: Vec<String> = graph.edges().map(|edge| graph.ends(edge).map(variable).join("*")).collect();
    format!("ideal({})\n", if products.is_empty() { "0".into() } else { products.join(", ") })
}
