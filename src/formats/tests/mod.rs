mod expressions;
mod mangled;
mod reading;
mod stored;
mod tables;
mod typed;
mod writing;

use super::link::{DrawingLink, Fragment};
use super::saved::Saved;
use super::*;
use crate::graph::{Drawing, Instance, LabelledGraph, Point, Random, Vertex, named, unordered};
use crate::oracle;
use crate::search::{Family, Query, shortest_results};
use strum::VariantArray;

const AWKWARD_LABELS: [&str; 24] = [
    "a",
    "007",
    "St. Gallen",
    "<b>x</b>",
    "50%_&$",
    "=1+1",
    "'=x",
    "-",
    "a-b",
    "#1",
    "a,b;c",
    "say \"hi\"",
    "back\\",
    "α",
    "a -> b",
    "node",
    "source",
    "{",
    "x:y",
    "Edge",
    "it's",
    "a*b",
    "ideal(",
    "// c",
];

fn graph(text: &str) -> String {
    match read(text.as_bytes(), ReadOptions::default()) {
        Ok(Imported { graph, .. }) => {
            let edges: Vec<_> =
                graph.edge_labels().map(|ends| ends.join(if graph.directed { ">" } else { "-" })).collect();
            format!("{} | {}", graph.labels.join(" "), edges.join(" "))
        }
        Err(error) => error.to_string(),
    }
}

fn laid_out(graph: LabelledGraph) -> Drawing {
    Drawing::laid_out(graph, crate::graph::layout::USUAL_ASPECT)
}

fn written(drawing: &Drawing, target: Target) -> Result<String, Error> {
    let query = Query::all(Family::default_for(drawing.graph.directed));
    write::drawing(drawing, target, &query)
}

/// Graphs and digraphs, with numbers for labels and then with awkward ones.
fn samples() -> impl Iterator<Item = (Drawing, bool)> {
    let tiny = [(1, vec![]), (2, vec![]), (2, vec![(0, 1)])]
        .into_iter()
        .map(|(order, edges)| LabelledGraph::numbered(false, order, edges));
    let graphs = oracle::random_graphs(40, 18, 24)
        .chain(oracle::random_digraphs(40))
        .map(|instance| (*instance.source).clone());
    let mut random = Random::seeded(2);
    graphs.chain(tiny).flat_map(move |graph| {
        let labels = random.sample(AWKWARD_LABELS.map(String::from).to_vec(), graph.order());
        let awkward = LabelledGraph { labels, ..graph.clone() };
        [(laid_out(graph), true), (laid_out(awkward.induced(&awkward.label_order())), false)]
    })
}
