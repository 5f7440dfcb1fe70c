//! Graphviz's DOT language.

use super::quoted;
use crate::graph::Drawing;

pub fn write(drawing: &Drawing) -> String {
    let graph = &drawing.graph;
    let (kind, sign) = if graph.directed { ("digraph", "->") } else { ("graph", "--") };
    let nodes = graph
        .labels
        .iter()
        .zip(&drawing.positions)
        .map(|(label, p)| format!("  {} [pos=\"{},{}\"];\n", quoted(label), p.x, 0.0 - p.y));
    let edges = (1..).zip(graph.edge_labels()).map(|(k, [a, b]): (usize, _)| {
        let number = k + if graph.directed { graph.order() } else { 0 };
        format!("  {} {sign} {} [label=\"T{number}\"];\n", quoted(a), quoted(b))
    });
    format!("{kind} G {{\n{}}}\n", nodes.chain(edges).collect::<String>())
}
