//! Graphs as data in Python, NumPy, MATLAB and Mathematica.

use super::{matrix::bit_rows, quoted};
use crate::graph::{LabelledGraph, is_whole_number};

/// A number if the label is one as these languages write it, and otherwise a string.
fn name(label: &str) -> String {
    let is_number = is_whole_number(label) && (label == "0" || !label.starts_with('0'));
    if is_number { label.to_owned() } else { quoted(label) }
}

fn vertices(graph: &LabelledGraph) -> String {
    graph.labels.iter().map(|label| name(label)).collect::<Vec<_>>().join(", ")
}

fn edges(graph: &LabelledGraph, edge: impl Fn(String, String) -> String) -> String {
    graph.edge_labels().map(|[a, b]| edge(name(a), name(b))).collect::<Vec<_>>().join(", ")
}

/// The vertices and the edges as Python lists.
pub fn python_lists(graph: &LabelledGraph) -> [String; 2] {
    [vertices(graph), edges(graph, |a, b| format!("({a}, {b})"))].map(|items| format!("[{items}]"))
}

pub fn write_python(graph: &LabelledGraph) -> String {
    let [vertices, edges] = python_lists(graph);
    let class = if graph.directed { "DiGraph" } else { "Graph" };
    format!(
        "import networkx as nx\nG = nx.{class}()\nG.add_nodes_from({vertices})\nG.add_edges_from({edges})\n"
    )
}

pub fn write_numpy(graph: &LabelledGraph) -> String {
    let rows: String = bit_rows(graph, ",").iter().map(|row| format!("    [{row}],\n")).collect();
    format!("import numpy as np\nA = np.array([\n{rows}])\n")
}

pub fn write_matlab(graph: &LabelledGraph) -> String {
    format!(
        "G = {}([\n{}]);\n",
        if graph.directed { "digraph" } else { "graph" },
        bit_rows(graph, " ").join(";\n")
    )
}

pub fn write_mathematica(graph: &LabelledGraph) -> String {
    let sign = if graph.directed { "->" } else { "<->" };
    format!("Graph[{{{}}}, {{{}}}]\n", vertices(graph), edges(graph, |a, b| format!("{a} {sign} {b}")))
}
