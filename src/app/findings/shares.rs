//! What share of the results uses each edge.

use crate::app::words::{counted_exactly, grouped};
use crate::engine::{Answered, Extent};
use crate::graph::{Edge, Instance, Name};
use crate::search::{Conditions, Family, Part};
use std::cmp::Reverse;
use std::rc::Rc;

const RUNNERS_UP: usize = 3;

#[derive(PartialEq)]
pub struct EdgeShares {
    pub extent: Extent,
    total: String,
    counts: Vec<String>,
    /// The drawn edges that most results use, and their share.
    heaviest: Vec<Edge>,
    pub greatest: f64,
    /// The next few, in order.
    runners_up: Vec<Edge>,
    has_wanted_edges: bool,
    /// By edge: its share over the greatest, at most 1.
    pub weights: Rc<[f64]>,
}

/// The quotient of two decimal numbers, which may be too long for a float.
fn quotient(part: &str, whole: &str) -> f64 {
    let dropped = whole.len().saturating_sub(100);
    let value = |digits: &str| digits[..digits.len().saturating_sub(dropped)].parse().unwrap_or(0.0);
    value(part) / f64::max(value(whole), 1.0)
}

/// Only none is 0%, and only all is 100%.
fn percent(part: &str, whole: &str) -> String {
    match 100.0 * quotient(part, whole) {
        _ if part == "0" => "0%".into(),
        _ if part == whole => "100%".into(),
        ..0.05 => "under 0.1%".into(),
        99.95.. => "over 99.9%".into(),
        share => format!("{share:.1}%"),
    }
}

fn name_with_ends(instance: &Instance, edge: Edge) -> String {
    match instance.graph.ends(edge).map(|v| instance.drawn_vertex(v)) {
        [a, b] if a == b => Name::of_edge(edge).to_string(),
        ends => {
            let [a, b] = ends.map(|v| Name::of_drawn(&instance.source, v).shortened());
            format!("{} ({a}{}{b})", Name::of_edge(edge), if instance.is_directed() { "→" } else { "–" })
        }
    }
}

impl EdgeShares {
    /// An edge that the results must go through is in them all, so it is left out of the comparison.
    pub fn new(instance: &Instance, conditions: &Conditions, answered: Answered) -> Self {
        let Answered { extent, total, by_edge: counts, .. } = answered;
        let is_free = |&edge: &Edge| conditions.parts(true).all(|part| part != Part::Edge(edge));
        let drawn = (0..instance.source.edges.len()).map(|at| instance.edge_of_drawn(at));
        let compared: Vec<Edge> = drawn.filter(is_free).collect();
        let count = |edge: Edge| counts[edge.index()].as_str();
        let most = compared
            .iter()
            .map(|&edge| count(edge))
            .max_by_key(|&digits| (digits.len(), digits))
            .unwrap_or("0");
        let weight = |edge| if is_free(&edge) { quotient(count(edge), most).min(1.0) } else { 0.0 };
        let mut runners_up: Vec<Edge> =
            compared.iter().copied().filter(|&edge| count(edge) != most).collect();
        runners_up.sort_by_key(|&edge| Reverse((count(edge).len(), count(edge))));
        runners_up.truncate(RUNNERS_UP);
        Self {
            extent,
            runners_up,
            has_wanted_edges: compared.len() < instance.source.edges.len(),
            heaviest: compared.into_iter().filter(|&edge| count(edge) == most).collect(),
            greatest: quotient(most, &total),
            weights: instance.graph.edges().map(weight).collect(),
            total,
            counts,
        }
    }

    fn whole(&self, family: Family) -> String {
        let results = counted_exactly(&self.total, family.noun());
        if self.extent == Extent::All { results } else { format!("the {results} met so far") }
    }

    /// The edges that come after those that carry most, if any do.
    pub fn runners_up(&self, instance: &Instance) -> Option<String> {
        let entry = |&edge: &Edge| {
            format!("{} {}", name_with_ends(instance, edge), percent(&self.counts[edge.index()], &self.total))
        };
        let entries: Vec<String> = self.runners_up.iter().map(entry).collect();
        (!entries.is_empty()).then(|| format!("Then {}.", entries.join(", ")))
    }

    /// On the edge that is pointed at, or else on those that carry most.
    pub fn sentence(&self, instance: &Instance, family: Family, pointed: Option<Edge>) -> String {
        if self.total == "0" {
            return format!(
                "No {} to share out{}.",
                family.noun(),
                if self.extent == Extent::All { "" } else { " so far" }
            );
        }
        let Some(edge) = pointed.or(self.heaviest.first().copied()) else { return String::new() };
        let name = |edge| name_with_ends(instance, edge);
        let (name, last) = (name(edge), self.heaviest.last().copied().map(name).unwrap_or_default());
        let among = if self.has_wanted_edges { "Of the other edges, " } else { "" };
        let subject = match (pointed, self.heaviest.len() - 1) {
            (Some(_), _) => format!("{name} is in"),
            (None, 0) => format!("{among}{name} carries most:"),
            (None, 1) => format!("{among}{name} and {last} carry most: each"),
            (None, ties) => format!("{among}{name} and {} more carry most: each", grouped(ties)),
        };
        let count = &self.counts[edge.index()];
        format!("{subject} {} of {} ({}).", grouped(count), self.whole(family), percent(count, &self.total))
    }
}
