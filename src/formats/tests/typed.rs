//! Text as people type and paste it. The expectations in these files are model-labelled.

use super::*;
use serde_json::Value;
use std::collections::{BTreeMap, BTreeSet};

const TYPED: [&str; 3] = [
    include_str!("../../../tests/inputs/typed.json"),
    include_str!("../../../tests/inputs/typed-more.json"),
    include_str!("../../../tests/inputs/typed-third.json"),
];
const KINDS: &str = include_str!("../../../tests/inputs/kinds.txt");

/// Each case of `kinds.txt`: what is expected, and the text.
fn kinds() -> impl Iterator<Item = (&'static str, &'static str)> {
    KINDS.split("\n@@ ").skip(1).filter_map(|case| case.split_once('\n'))
}

fn typed() -> Vec<(String, Value)> {
    TYPED.iter().flat_map(|file| serde_json::from_str::<BTreeMap<String, Value>>(file).unwrap()).collect()
}

pub fn all_texts() -> impl Iterator<Item = String> {
    let texts = typed().into_iter().map(|(_, case)| case["text"].as_str().unwrap().to_owned());
    texts.chain(kinds().map(|(_, text)| text.to_owned()))
}

/// Tries every way to match the vertices, one at a time.
fn is_isomorphic(a: &LabelledGraph, b: &LabelledGraph) -> bool {
    type Arcs = BTreeSet<[usize; 2]>;
    fn extends(matched: &mut Vec<usize>, order: usize, a: &Arcs, b: &Arcs) -> bool {
        let v = matched.len();
        v == order
            || (0..order).any(|image| {
                let agrees = |(u, &other): (usize, &usize)| {
                    other != image
                        && a.contains(&[u, v]) == b.contains(&[other, image])
                        && a.contains(&[v, u]) == b.contains(&[image, other])
                };
                matched.iter().enumerate().all(agrees) && {
                    matched.push(image);
                    extends(matched, order, a, b) || matched.pop().is_none()
                }
            })
    }
    let arcs =
        |graph: &LabelledGraph| graph.arcs().iter().map(|ends| ends.map(Vertex::index)).collect::<Arcs>();
    (a.directed, a.order()) == (b.directed, b.order())
        && extends(&mut Vec::new(), a.order(), &arcs(a), &arcs(b))
}

fn meant(graph: &Value) -> LabelledGraph {
    let mut places = BTreeMap::new();
    let mut place = |label: &Value| {
        let next = places.len();
        *places.entry(label.to_string()).or_insert(next)
    };
    let edges: Vec<_> =
        graph["edges"].as_array().unwrap().iter().map(|ends| (place(&ends[0]), place(&ends[1]))).collect();
    LabelledGraph::numbered(graph["directed"] == true, graph["order"].as_u64().unwrap() as usize, edges)
}

fn has_labels_of(graph: &LabelledGraph, meant: &Value) -> bool {
    let has_edge = |ends: &Value| {
        graph
            .edge_labels()
            .any(|[a, b]| (ends[0] == a && ends[1] == b) || (!graph.directed && ends[0] == b && ends[1] == a))
    };
    meant["edges"].as_array().unwrap().iter().all(has_edge)
}

#[test]
fn typed_text_is_the_graph_that_was_meant() {
    let holds = |case: &Value| {
        let text = case["text"].as_str().unwrap().as_bytes();
        let is_meant = |imported: &Imported| {
            !case["graph"].is_null()
                && is_isomorphic(&imported.graph, &meant(&case["graph"]))
                && (case["labels"] != true || has_labels_of(&imported.graph, &case["graph"]))
        };
        match read(text, ReadOptions::default()) {
            Err(_) => case["graph"].is_null() || case["or"] == "refuse",
            Ok(imported) if case["or"] == "warn" => {
                let offered = |reading: &Reading| read(text, reading.applied_to(ReadOptions::default()));
                let is_on_offer = imported.readings.iter().flat_map(offered).any(|other| is_meant(&other));
                !imported.warnings.is_empty() && (is_meant(&imported) || is_on_offer)
            }
            Ok(imported) => is_meant(&imported),
        }
    };
    let cases = typed();
    assert_eq!(cases.len(), 125 + 24 + 41);
    let failures = cases.iter().filter(|(_, case)| !holds(case));
    let failures: Vec<_> = failures
        .map(|(name, case)| format!("{name} {}: {}", case["text"], graph(case["text"].as_str().unwrap())))
        .collect();
    assert!(failures.is_empty(), "{}", failures.join("\n"));
}

#[test]
fn each_kind_of_text_is_read_or_doubted_or_refused() {
    let mut failures = Vec::new();
    for (expected, text) in kinds() {
        let outcome = read(text.as_bytes(), ReadOptions::default());
        let warnings = outcome.as_ref().map_or(String::new(), |imported| imported.warnings.join("; "));
        let holds = match (expected.strip_prefix("refused: "), expected.split_once(" ? ")) {
            (Some(cause), _) => outcome.is_err_and(|error| error.to_string().contains(cause)),
            (_, Some((expected, warning))) => graph(text) == expected && warnings.contains(warning),
            _ => graph(text).trim_end() == expected && warnings.is_empty(),
        };
        if !holds {
            failures
                .push(format!("{text:?}\n  expected {expected}\n  got      {} ? {warnings}", graph(text)));
        }
    }
    assert!(kinds().count() > 100 && failures.is_empty(), "{}", failures.join("\n"));
}
