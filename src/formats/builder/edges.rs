//! The edges as they are given, each with what the input says of its direction.

use super::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Reading};
use crate::graph::{Vertex, unordered};
use std::collections::HashSet;

/// What an edge becomes in a digraph.
#[derive(Clone, Copy, PartialEq)]
enum Kind {
    OneArc,
    TwoArcs,
    /// Two arcs in an input that also has arcs. Otherwise the user asked for its edges as arcs, and it is one.
    Undirected,
}

#[derive(Default)]
pub struct Edges {
    given: Vec<([Vertex; 2], Kind)>,
    seen: HashSet<[Vertex; 2]>,
    repeats: usize,
    loops: Vec<Vertex>,
    has_arcs: bool,
    /// How many edges came from lists of neighbours, and how many of those were listed from both ends.
    listed: usize,
    listed_twice: usize,
    has_list: HashSet<Vertex>,
}

impl Builder {
    /// An edge with ordered ends: an arc, if the graph turns out to be directed.
    pub fn edge(&mut self, a: Vertex, b: Vertex) -> Result<(), Error> {
        self.add([a, b], Kind::OneArc)
    }

    pub fn edge_between(&mut self, a: &str, b: &str) -> Result<(), Error> {
        let from = self.vertex(a)?;
        let to = self.vertex(b)?;
        self.edge(from, to)
    }

    /// For an input that says that it is directed.
    pub fn state_direction(&mut self) {
        self.directed = true;
        self.edges.has_arcs = true;
    }

    /// An edge that the input says is directed.
    pub fn arc(&mut self, a: Vertex, b: Vertex) -> Result<(), Error> {
        self.state_direction();
        self.edge(a, b)
    }

    /// An edge that the input says is not directed.
    pub fn undirected(&mut self, a: Vertex, b: Vertex) -> Result<(), Error> {
        self.add([a, b], Kind::Undirected)
    }

    /// An edge whose ends have no order: in any digraph it stands for both arcs.
    pub fn two_way(&mut self, a: Vertex, b: Vertex) -> Result<(), Error> {
        self.add([a, b], Kind::TwoArcs)
    }

    pub fn with_arrowheads(&mut self, a: Vertex, b: Vertex, at_a: bool, at_b: bool) -> Result<(), Error> {
        match (at_a, at_b) {
            (false, false) => self.undirected(a, b),
            (false, true) => self.arc(a, b),
            (true, false) => self.arc(b, a),
            (true, true) => self.arc(a, b).and_then(|()| self.arc(b, a)),
        }
    }

    /// Returns whether it is the first list of neighbours for this vertex.
    pub fn begin_list(&mut self, v: Vertex) -> bool {
        let is_first = self.edges.has_list.insert(v);
        if !is_first {
            let warning = format!(
                "{} has more than one list of neighbours; they were joined",
                excerpt(&self.labels[v.index()])
            );
            self.doubt(warning, None);
        }
        is_first
    }

    /// An entry of a list of neighbours, where an undirected edge is normally given from both ends.
    pub fn neighbour(&mut self, a: Vertex, b: Vertex) -> Result<(), Error> {
        if !self.directed && a != b && self.edges.seen.contains(&[b, a]) {
            self.edges.listed_twice += 1;
            return Ok(());
        }
        self.edges.listed += usize::from(a != b);
        self.edge(a, b)
    }

    pub fn has_edges(&self) -> bool {
        !self.edges.given.is_empty()
    }

    /// For an input that says that its arrows mean nothing.
    pub fn forget_direction(&mut self) {
        self.directed = false;
    }

    fn add(&mut self, [a, b]: [Vertex; 2], kind: Kind) -> Result<(), Error> {
        let edges = &mut self.edges;
        let is_new = edges.seen.insert([a, b]);
        if a == b {
            edges.loops.extend(is_new.then_some(a));
        } else if is_new {
            edges.given.push(([a, b], kind));
        } else if kind != Kind::OneArc && edges.has_arcs && edges.seen.insert([b, a]) {
            // Only one of the two arcs of this edge has not been given yet.
            edges.given.push(([b, a], Kind::OneArc));
        } else {
            edges.repeats += 1;
        }
        // Each edge may yet turn out to be given from both ends.
        self.check_size(self.edges.given.len() / 2)
    }

    /// The edges or arcs of the simple graph. What that leaves out is reported.
    pub(super) fn simple_edges(&mut self) -> Result<Vec<[Vertex; 2]>, Error> {
        let Edges { given, mut seen, repeats, loops, has_arcs, listed, listed_twice, .. } =
            std::mem::take(&mut self.edges);
        let directed = self.directed;
        let arcs = |&([a, b], kind): &([Vertex; 2], Kind)| {
            let is_both = directed && (kind == Kind::TwoArcs || (kind == Kind::Undirected && has_arcs));
            [[a, b], [b, a]].into_iter().take(1 + usize::from(is_both))
        };
        let mut edges: Vec<_> = given.iter().flat_map(arcs).collect();
        let count = edges.len() + repeats;
        seen.clear();
        edges.retain(|&ends| seen.insert(if directed { ends } else { unordered(ends) }));
        self.check_size(edges.len())?;
        match loops[..] {
            [] => {}
            [v] => self.warn(format!("the loop at {} was left out", self.labels[v.index()])),
            [v, ..] => self.warn(format!(
                "{} loops were left out, the first at {}",
                loops.len(),
                self.labels[v.index()]
            )),
        }
        if count > edges.len() {
            self.warn(format!("repeated edges were merged ({} left out)", count - edges.len()));
        }
        if directed && has_arcs && given.iter().any(|&(_, kind)| kind == Kind::Undirected) {
            self.warn("the input mixes arcs and edges, so each edge was read as two arcs".into());
        }
        if !directed && !self.is_chosen && !self.has_stated_kind && listed_twice < listed {
            let which = match listed_twice {
                0 => "each neighbour is listed from just one end",
                _ => "some neighbours are listed from both ends and some from one",
            };
            self.doubt(format!("{which}, as in a digraph; all were read as edges"), Some(Reading::Directed));
        }
        Ok(edges)
    }
}
