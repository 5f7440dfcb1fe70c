//! Edge lists.

use super::quoted;
use crate::formats::conventions::{DIRECTED_MARK, is_heading};
use crate::graph::{LabelledGraph, is_whole_number};

/// A label as it can be typed: bare if it is a number or a short word, and otherwise in quotes.
pub fn typed(label: &str) -> String {
    let bare =
        label.chars().all(char::is_alphanumeric) && (label.chars().count() <= 2 || is_whole_number(label));
    let capitalised_word = label.starts_with(char::is_uppercase) && label.chars().all(char::is_alphabetic);
    if bare || (capitalised_word && !is_heading(label) && !label.eq_ignore_ascii_case("ideal")) {
        label.to_owned()
    } else {
        quoted(label)
    }
}

pub fn write(graph: &LabelledGraph) -> String {
    let sign = if graph.directed { "->" } else { "--" };
    let mark = (graph.directed && graph.edges.is_empty()).then(|| format!("{DIRECTED_MARK}\n"));
    // Alone on a line, a bare word could be graph6, and 12 an edge.
    let lone = |label: &str| {
        if is_whole_number(label) && (label.len() == 1 || !graph.edges.is_empty()) {
            format!("{label}\n")
        } else {
            quoted(label) + "\n"
        }
    };
    let edges = graph.edge_labels().map(|[a, b]| format!("{} {sign} {}\n", typed(a), typed(b)));
    mark.into_iter().chain(graph.labels_to_declare().map(lone)).chain(edges).collect()
}
