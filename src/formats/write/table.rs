//! CSV.

use crate::formats::conventions::FORMULA_STARTS;
use crate::graph::LabelledGraph;

/// One line of CSV whose cells a spreadsheet will show as text.
pub fn line(cells: &[&str]) -> String {
    let cell = |text: &&str| {
        let guard = if text.trim_start_matches('\'').starts_with(FORMULA_STARTS) { "'" } else { "" };
        match text.chars().all(char::is_alphanumeric) {
            true => (*text).to_owned(),
            false => format!("\"{guard}{}\"", text.replace('"', "\"\"")),
        }
    };
    cells.iter().map(cell).collect::<Vec<_>>().join(",") + "\n"
}

pub fn write(graph: &LabelledGraph) -> String {
    let row = |cells: [&str; 3]| line(&cells[..if graph.directed { 3 } else { 2 }]);
    let lone = graph.labels_to_declare().map(|label| row([label, "", "directed"]));
    let edges = graph.edge_labels().map(|[a, b]| row([a, b, "directed"]));
    // A row whose names are both vertices would be read as an edge.
    let is_taken = !graph.directed
        && ["source", "target"].iter().all(|name| graph.labels.iter().any(|label| label == name));
    let heading = if is_taken { ["Source", "Target", "Type"] } else { ["source", "target", "type"] };
    std::iter::once(row(heading)).chain(lone).chain(edges).collect()
}
