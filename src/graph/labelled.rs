use super::Vertex;
use serde::{Deserialize, Serialize};

pub const MAX_VERTICES: usize = 2_000;
pub const MAX_EDGES: usize = 20_000;
pub const MAX_LABEL_CHARS: usize = 200;

/// A graph or digraph as the user gave it. Labels are distinct, and no edge is a loop or a repeat.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct LabelledGraph {
    pub directed: bool,
    pub labels: Vec<String>,
    pub edges: Vec<[Vertex; 2]>,
}

pub fn is_whole_number(label: &str) -> bool {
    !label.is_empty() && label.bytes().all(|byte| byte.is_ascii_digit())
}

impl LabelledGraph {
    /// The vertices 1, …, `order`, with `edges` counted from 0.
    pub fn numbered(directed: bool, order: usize, edges: impl IntoIterator<Item = (usize, usize)>) -> Self {
        Self {
            directed,
            labels: (1..=order).map(|number| number.to_string()).collect(),
            edges: edges.into_iter().map(|(a, b)| [Vertex::at(a), Vertex::at(b)]).collect(),
        }
    }

    pub fn order(&self) -> usize {
        self.labels.len()
    }

    pub fn label(&self, v: Vertex) -> &str {
        &self.labels[v.index()]
    }

    pub fn find(&self, label: &str) -> Option<Vertex> {
        self.labels.iter().position(|other| other == label).map(Vertex::at)
    }

    pub fn has_edge(&self, a: Vertex, b: Vertex) -> bool {
        self.edges.iter().any(|&edge| edge == [a, b] || (!self.directed && edge == [b, a]))
    }

    /// The arcs of a digraph, or both arcs for each edge of a graph.
    pub fn arcs(&self) -> Vec<[Vertex; 2]> {
        self.edges
            .iter()
            .flat_map(|&[a, b]| [[a, b], [b, a]].into_iter().take(if self.directed { 1 } else { 2 }))
            .collect()
    }

    pub fn edge_labels(&self) -> impl Iterator<Item = [&str; 2]> {
        self.edges.iter().map(|ends| ends.map(|v| self.label(v)))
    }

    /// The vertices with whole-number labels first, by value, and the others as they stand.
    pub fn label_order(&self) -> Vec<Vertex> {
        let mut order: Vec<Vertex> = (0..self.order()).map(Vertex::at).collect();
        order.sort_unstable_by_key(|&v| {
            let digits = is_whole_number(self.label(v)).then(|| self.label(v).trim_start_matches('0'));
            (digits.map_or(usize::MAX, str::len), digits, v)
        });
        order
    }

    /// The labels that must stand before a list of the edges, for it to give these vertices in this order.
    pub fn labels_to_declare(&self) -> impl Iterator<Item = &str> {
        let mut seen = vec![false; self.order()];
        let met = self.edges.iter().flatten().filter(|v| !std::mem::replace(&mut seen[v.index()], true));
        let words_met: Vec<&str> =
            met.map(|&v| self.label(v)).filter(|label| !is_whole_number(label)).collect();
        let in_order = self.labels.iter().filter(|label| !is_whole_number(label)).eq(words_met);
        let needed = move |(label, seen): &(&String, bool)| !seen || !(in_order || is_whole_number(label));
        self.labels.iter().zip(seen).filter(needed).map(|(label, _)| label.as_str())
    }

    /// The subgraph induced on `kept`, with its vertices in that order.
    pub fn induced(&self, kept: &[Vertex]) -> Self {
        let mut place = vec![None; self.order()];
        kept.iter().enumerate().for_each(|(new, old)| place[old.index()] = Some(Vertex::at(new)));
        Self {
            directed: self.directed,
            labels: kept.iter().map(|&v| self.label(v).to_owned()).collect(),
            edges: self
                .edges
                .iter()
                .filter_map(|[a, b]| Some([place[a.index()]?, place[b.index()]?]))
                .collect(),
        }
    }

    /// The undirected graph with the same vertices, in which opposite arcs are one edge.
    pub fn underlying(&self) -> Self {
        let mut seen = std::collections::HashSet::new();
        let edges = self.edges.iter().copied().filter(|&ends| seen.insert(super::unordered(ends))).collect();
        Self { directed: false, labels: self.labels.clone(), edges }
    }
}
