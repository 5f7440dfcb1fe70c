//! Renaming every vertex at once, after the pattern of one: if 3 becomes v_3, then 4 becomes v_4.

use super::Editor;
use crate::formats::composed;
use crate::graph::{Name, is_whole_number};
use std::collections::HashSet;

/// What stands before the number at the end of a label, that number, and the brace that may close it.
fn split_at_number(label: &str) -> Option<[&str; 3]> {
    let open = label.strip_suffix('}').unwrap_or(label);
    let letters = open.trim_end_matches(|c: char| c.is_ascii_digit());
    let number = &open[letters.len()..];
    is_whole_number(number).then_some([letters, number, &label[open.len()..]])
}

impl Editor {
    /// Every label after the pattern of the name that is being typed, if that changes them all and keeps them apart.
    pub(super) fn relettered(&self) -> Option<Vec<String>> {
        let (v, typed) = self.renaming.as_ref()?;
        let graph = &self.drawing().graph;
        let typed = composed(typed.trim());
        let [before, number, after] = split_at_number(&typed)?;
        let [old_before, old_number, _] = split_at_number(graph.label(*v))?;
        if number != old_number || before == old_before || graph.order() < 2 {
            return None;
        }
        let reletter =
            |label: &String| split_at_number(label).map(|[_, number, _]| format!("{before}{number}{after}"));
        let labels: Vec<String> = graph.labels.iter().map(reletter).collect::<Option<_>>()?;
        let names: HashSet<Name> =
            labels.iter().map(|label| Name::of_vertex(label, graph.directed)).collect();
        (names.len() == labels.len()).then_some(labels)
    }
}
