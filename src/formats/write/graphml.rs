//! GraphML.

use super::escape_xml;
use crate::graph::Drawing;

pub fn write(drawing: &Drawing) -> String {
    let graph = &drawing.graph;
    let nodes = graph.labels.iter().zip(&drawing.positions).map(|(label, p)| {
        format!(
            "    <node id=\"{}\"><data key=\"x\">{}</data><data key=\"y\">{}</data></node>\n",
            escape_xml(label),
            p.x,
            p.y
        )
    });
    let edges = graph
        .edge_labels()
        .map(|[a, b]| format!("    <edge source=\"{}\" target=\"{}\"/>\n", escape_xml(a), escape_xml(b)));
    let keys = ["x", "y"].map(|axis| {
        format!("  <key id=\"{axis}\" for=\"node\" attr.name=\"{axis}\" attr.type=\"double\"/>\n")
    });
    format!(
        "<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n<graphml xmlns=\"http://graphml.graphdrawing.org/xmlns\">\n{}  \
         <graph edgedefault=\"{}\">\n{}  </graph>\n</graphml>\n",
        keys.concat(),
        if graph.directed { "directed" } else { "undirected" },
        nodes.chain(edges).collect::<String>()
    )
}
