//! Adjacency matrices.

use super::table;
use crate::formats::conventions::DIRECTED_MARK;
use crate::graph::{LabelledGraph, is_whole_number};

/// The rows of 0s and 1s, with `gap` between the entries.
pub fn bit_rows(graph: &LabelledGraph, gap: &str) -> Vec<String> {
    let mut rows = vec![vec![false; graph.order()]; graph.order()];
    graph.arcs().iter().for_each(|[a, b]| rows[a.index()][b.index()] = true);
    let written =
        |row: &Vec<bool>| row.iter().map(|&bit| if bit { "1" } else { "0" }).collect::<Vec<_>>().join(gap);
    rows.iter().map(written).collect()
}

/// Labels are written unless they are 1, …, n and the bare matrix would be read as one.
pub fn write(graph: &LabelledGraph) -> String {
    let numbered = (1..)
        .zip(&graph.labels)
        .all(|(number, label)| is_whole_number(label) && *label == number.to_string());
    let symmetric = 2 * graph.underlying().edges.len() == graph.arcs().len();
    // Where two arcs enter every vertex, the matrix could be one of incidence.
    let could_be_incidence = graph.edges.len() == 2 * graph.order();
    let mark = if graph.directed && (symmetric || could_be_incidence) {
        format!("{}\n", DIRECTED_MARK)
    } else {
        String::new()
    };
    if numbered && graph.order() > 2 {
        return mark + &bit_rows(graph, " ").join("\n") + "\n";
    }
    let top: Vec<&str> = std::iter::once("").chain(graph.labels.iter().map(String::as_str)).collect();
    let row = |(label, bits): (&String, String)| format!("{},{bits}\n", table::line(&[label]).trim_end());
    mark + &table::line(&top) + &graph.labels.iter().zip(bit_rows(graph, ",")).map(row).collect::<String>()
}
