//! Writes results as lines. Nearly all results are cycles, so those are put together from ready-made pieces.

use super::pen::{Buffer, Pen, Piece};
use crate::formats::records::Found;
use crate::graph::{Graph, Instance, Vertex, steps};
use crate::search::{Family, walk_of};
use serde::Serialize;

/// Up to this many vertices, the edge between two is looked up in a table.
const MOST_TABULATED: usize = 512;

struct EdgeTable<'a> {
    graph: &'a Graph,
    order: usize,
    edges: Vec<u32>,
}

impl<'a> EdgeTable<'a> {
    fn new(graph: &'a Graph) -> Self {
        let order = graph.order();
        if order > MOST_TABULATED {
            return Self { graph, order, edges: Vec::new() };
        }
        let mut edges = vec![0; order * order];
        for edge in graph.edges() {
            let [a, b] = graph.ends(edge).map(Vertex::index);
            edges[a * order + b] = edge.0;
            edges[b * order + a] = edge.0;
        }
        Self { graph, order, edges }
    }

    #[inline(always)]
    fn between(&self, a: Vertex, b: Vertex) -> u32 {
        match self.edges.get(a.index() * self.order + b.index()) {
            Some(&edge) => edge,
            None => self.graph.edge_between(a, b).expect("a search follows edges").0,
        }
    }
}

#[inline(always)]
fn insert(set: &mut [u64], edge: u32) {
    set[edge as usize / 64] |= 1 << (edge % 64);
}

#[derive(Serialize)]
struct Numbered {
    graph: u64,
    #[serde(flatten)]
    found: Found,
}

pub struct Lines<'a> {
    instance: &'a Instance,
    family: Family,
    /// The graph's place in the input, if the lines are JSON.
    json: Option<u64>,
    pub gives_roles: bool,
    opening: String,
    variables: Vec<Piece>,
    /// The written labels of the vertices of G or G(D), and of the vertices of D.
    labels: Vec<Piece>,
    drawn_labels: Vec<Piece>,
    /// The most bytes that one step of a walk adds to a line.
    step_bytes: usize,
    edge_table: EdgeTable<'a>,
    vertices: Vec<Vertex>,
    edges: Vec<u32>,
    terms: [Vec<u64>; 2],
    visited: Vec<bool>,
}

impl<'a> Lines<'a> {
    pub fn new(instance: &'a Instance, family: Family, json: Option<u64>) -> Self {
        let graph = &instance.graph;
        let label = |label: &str, gap: &str| {
            Piece::new(if json.is_some() {
                format!("{},", serde_json::json!(label))
            } else {
                format!("{label}{gap}")
            })
        };
        let variable = |number: u32| {
            Piece::new(if json.is_some() { format!("{number},") } else { format!("T{number}*") })
        };
        let labels: Vec<Piece> = graph.vertices().map(|v| label(&instance.label(v), " ")).collect();
        let order = graph.order();
        Self {
            instance,
            family,
            json,
            gives_roles: false,
            opening: format!("{{\"graph\":{},\"walk\":[", json.unwrap_or(0)),
            variables: graph.edges().map(|edge| variable(edge.number())).collect(),
            drawn_labels: instance.source.labels.iter().map(|text| label(text, " -> ")).collect(),
            step_bytes: 24 + 3 * labels.iter().map(Piece::width).max().unwrap_or(0),
            labels,
            edge_table: EdgeTable::new(graph),
            vertices: Vec::new(),
            edges: Vec::new(),
            terms: [(); 2].map(|()| vec![0; graph.size().div_ceil(64)]),
            visited: vec![false; order],
        }
    }

    fn is_plain_cycle(&mut self, found: &[Vertex]) -> bool {
        // An even cycle of G(D) is never plain: it may be a directed cycle too, which takes more work to tell.
        match self.family {
            Family::Directed | Family::Chordless => true,
            Family::Cycles => !self.instance.is_directed(),
            Family::Circuits | Family::Minors | Family::Walks | Family::Generators => {
                if self.instance.is_directed() {
                    return false;
                }
                let repeats = found.iter().any(|v| std::mem::replace(&mut self.visited[v.index()], true));
                found.iter().for_each(|v| self.visited[v.index()] = false);
                !repeats
            }
        }
    }

    /// The search starts at the least vertex, whose edge of the matching is the least edge.
    fn standardise_directed(&mut self, found: &[Vertex]) {
        let order = self.drawn_labels.len() as u32;
        let arc = |tail: Vertex, head: Vertex| self.edge_table.between(tail, Vertex(order + head.0));
        let [matching, arcs] = self.terms.each_mut().map(Vec::as_mut_slice);
        let mut tail = found[found.len() - 1];
        for &head in found {
            insert(matching, head.0);
            insert(arcs, arc(tail, head));
            tail = head;
        }
        if self.json.is_some() {
            self.edges.clear();
            self.vertices.clear();
            for [tail, head] in steps(found) {
                self.vertices.extend([Vertex(order + tail.0), tail]);
                self.edges.extend([tail.0, arc(tail, head)]);
            }
        }
    }

    /// Sets `vertices`, `edges` and `terms` to those of the standard walk of a cycle.
    fn standardise(&mut self, found: &[Vertex]) {
        if self.family.is_directed() {
            return self.standardise_directed(found);
        }
        let edges = &mut self.edges;
        edges.clear();
        self.vertices.clear();
        let after = |at: usize| *found.get(at + 1).unwrap_or(&found[0]);
        edges.extend((0..found.len()).map(|at| self.edge_table.between(found[at], after(at))));
        let least = (0..found.len()).min_by_key(|&at| edges[at]).unwrap_or(0);
        self.vertices.extend(found[least..].iter().chain(&found[..least]));
        edges.rotate_left(least);
        if found[least] > after(least) {
            self.vertices.swap(0, 1);
            self.vertices[2..].reverse();
            edges[1..].reverse();
        }
        for pair in edges.as_chunks::<2>().0 {
            insert(&mut self.terms[0], pair[0]);
            insert(&mut self.terms[1], pair[1]);
        }
    }

    fn cycle_as_text(&mut self, found: &[Vertex], pen: &mut Pen) {
        pen.members(&mut self.terms[0], &self.variables);
        pen.end_list(1, b" - ");
        pen.members(&mut self.terms[1], &self.variables);
        pen.end_list(1, b"\tcycle\t");
        if self.family.is_directed() {
            found.iter().for_each(|z| pen.piece(&self.drawn_labels[z.index()]));
            pen.end_list(4, b"\n");
        } else {
            self.vertices.iter().for_each(|v| pen.piece(&self.labels[v.index()]));
            pen.end_list(1, b"\n");
        }
    }

    fn cycle_as_json(&mut self, found: &[Vertex], pen: &mut Pen) {
        pen.text(self.opening.as_bytes());
        self.vertices.iter().for_each(|v| pen.piece(&self.labels[v.index()]));
        pen.end_list(1, b"],\"plus\":[");
        pen.members(&mut self.terms[0], &self.variables);
        pen.end_list(1, b"],\"minus\":[");
        pen.members(&mut self.terms[1], &self.variables);
        pen.end_list(1, b"],\"rows\":[");
        self.vertices.as_chunks::<2>().0.iter().for_each(|pair| pen.piece(&self.labels[pair[0].index()]));
        pen.end_list(1, b"],\"columns\":[");
        for pair in self.edges.as_chunks::<2>().0 {
            pen.text(b"[");
            pen.piece(&self.variables[pair[0].min(pair[1]) as usize]);
            pen.piece(&self.variables[pair[0].max(pair[1]) as usize]);
            pen.end_list(1, b"],");
        }
        pen.end_list(1, b"],\"mid_points\":[");
        self.vertices.as_chunks::<2>().0.iter().for_each(|pair| pen.piece(&self.labels[pair[1].index()]));
        pen.end_list(1, b"],\"kind\":\"cycle\"");
        if self.family.is_directed() {
            pen.text(b",\"cycle\":[");
            found.iter().for_each(|z| pen.piece(&self.drawn_labels[z.index()]));
            pen.end_list(1, b"]");
        }
        pen.text(b"}\n");
    }

    /// The line for a result of any kind.
    fn general(&self, found: &[Vertex]) -> String {
        let walk = walk_of(self.instance, self.family, found);
        let describe = if self.gives_roles { Found::with_roles } else { Found::new };
        let found = describe(self.instance, &walk);
        match self.json {
            Some(graph) => {
                serde_json::to_string(&Numbered { graph, found })
                    .expect("a result has only strings and numbers")
                    + "\n"
            }
            None => {
                let route = found.cycle.map_or_else(|| found.walk.join(" "), |cycle| cycle.join(" -> "));
                let roles = found.roles.map_or(String::new(), |roles| format!("\t{}", roles.join(" ")));
                format!("{}\t{}\t{route}{roles}\n", walk.binomial(), found.kind)
            }
        }
    }

    #[inline(never)]
    pub fn write(&mut self, found: &[Vertex], buffer: &mut Buffer) {
        if self.gives_roles || !self.is_plain_cycle(found) {
            let line = self.general(found);
            return buffer.extend(line.len(), |pen| pen.text(line.as_bytes()));
        }
        self.standardise(found);
        buffer.extend(200 + 2 * found.len() * self.step_bytes, |pen| match self.json {
            Some(_) => self.cycle_as_json(found, pen),
            None => self.cycle_as_text(found, pen),
        });
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::graph::LabelledGraph;
    use crate::oracle;

    #[test]
    fn the_quick_line_of_a_cycle_is_the_general_one() {
        let ring =
            oracle::instance(LabelledGraph::numbered(false, 600, (0..600).map(|v| (v, (v + 1) % 600))));
        let mut compared = 0;
        for plain in oracle::random_graphs(60, 9, 16).chain(oracle::random_digraphs(60)).chain([ring]) {
            let mut graph = (*plain.source).clone();
            graph.labels[0] = "a name of more than one chunk, with \"quotes\"".into();
            let instance = oracle::instance(graph);
            let family = Family::default_for(instance.is_directed());
            for json in [None, Some(7)] {
                let mut lines = Lines::new(&instance, family, json);
                for found in oracle::found(&instance, family, None) {
                    let mut buffer = Buffer::default();
                    lines.write(&found, &mut buffer);
                    assert_eq!(String::from_utf8_lossy(buffer.filled()), lines.general(&found));
                    compared += 1;
                }
            }
        }
        assert!(compared > 1000);
    }
}
