//! Our own JSON file, and NetworkX's node-link JSON.

use crate::formats::conventions::FILE_VERSION;
use crate::graph::Drawing;
use serde_json::Value;

pub fn string(text: &str) -> String {
    Value::from(text).to_string()
}

fn list(items: impl Iterator<Item = String>) -> String {
    format!("[{}\n  ]", items.map(|item| format!("\n    {item}")).collect::<Vec<_>>().join(","))
}

fn vertices(drawing: &Drawing, key: &str) -> String {
    let placed = drawing.graph.labels.iter().zip(&drawing.positions);
    list(placed.map(|(label, p)| format!("{{\"{key}\": {}, \"x\": {}, \"y\": {}}}", string(label), p.x, p.y)))
}

pub fn write(drawing: &Drawing) -> String {
    format!(
        "{{\n  \"format\": \"circuit-minors\",\n  \"version\": {FILE_VERSION},\n  \"directed\": \
         {},\n  \"vertices\": {},\n  \"edges\": {}\n}}\n",
        drawing.graph.directed,
        vertices(drawing, "label"),
        list(drawing.graph.edge_labels().map(|[a, b]| format!("[{}, {}]", string(a), string(b))))
    )
}

/// NetworkX looks for `links` before version 3.6, and for `edges` since, so the list is given under both.
pub fn write_node_link(drawing: &Drawing) -> String {
    let edge = |[a, b]: [&str; 2]| format!("{{\"source\": {}, \"target\": {}}}", string(a), string(b));
    let edges = list(drawing.graph.edge_labels().map(edge));
    format!(
        "{{\n  \"directed\": {},\n  \"multigraph\": false,\n  \"graph\": {{}},\n  \"nodes\": \
         {},\n  \"edges\": {edges},\n  \"links\": {edges}\n}}\n",
        drawing.graph.directed,
        vertices(drawing, "id"),
    )
}
