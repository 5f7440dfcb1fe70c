use super::{Digraph, Edge, Graph, LabelledGraph, Name, Vertex};
use std::rc::Rc;

/// A user's graph together with the graph that the algebra runs on: itself, or G(D) for a digraph.
#[derive(Debug)]
pub struct Instance {
    pub source: Rc<LabelledGraph>,
    pub graph: Graph,
    pub digraph: Option<Digraph>,
}

impl Instance {
    pub fn new(source: Rc<LabelledGraph>) -> Self {
        let digraph = source.directed.then(|| Digraph::new(source.order(), source.edges.clone()));
        let graph = match &digraph {
            Some(digraph) => digraph.bipartite_graph(),
            None => Graph::new(source.order(), source.edges.clone()),
        };
        Self { source, graph, digraph }
    }

    pub fn is_directed(&self) -> bool {
        self.source.directed
    }

    /// The drawn vertex behind a vertex of `graph`: z_i for both x_i and y_i.
    pub fn drawn_vertex(&self, v: Vertex) -> Vertex {
        Vertex::at(v.index() % self.source.order())
    }

    /// The edge of `graph` for the drawn edge or arc at `index`.
    pub fn edge_of_drawn(&self, index: usize) -> Edge {
        Edge::at(self.graph.size() - self.source.edges.len() + index)
    }

    /// The edge of `graph` for the drawn edge or arc between two drawn vertices.
    pub fn edge_from(&self, tail: Vertex, head: Vertex) -> Option<Edge> {
        let shift = if self.is_directed() { self.source.order() } else { 0 };
        self.graph.edge_between(tail, Vertex::at(head.index() + shift))
    }

    pub fn in_matching(&self, edge: Edge) -> bool {
        self.is_directed() && edge.index() < self.source.order()
    }

    pub fn name(&self, v: Vertex) -> Name {
        if !self.is_directed() {
            return Name::of_drawn(&self.source, v);
        }
        Name::new(self.side(v), &Name::of_label(self.source.label(self.drawn_vertex(v))).to_string())
    }

    fn side(&self, v: Vertex) -> &'static str {
        if v.index() < self.source.order() { "x" } else { "y" }
    }

    /// The label in machine-readable output: as written, with `x` or `y` before it in G(D).
    pub fn label(&self, v: Vertex) -> String {
        let side = if self.is_directed() { self.side(v) } else { "" };
        format!("{side}{}", self.source.label(self.drawn_vertex(v)))
    }

    /// The cycle y₁ x₁ y₂ x₂ … of G(D) for the directed cycle z₁ → z₂ → ….
    pub fn lift(&self, cycle: &[Vertex]) -> Vec<Vertex> {
        cycle.iter().flat_map(|&z| [Vertex::at(self.source.order() + z.index()), z]).collect()
    }
}

/// Two instances are equal if their source graphs are, since the rest is derived from that.
impl PartialEq for Instance {
    fn eq(&self, other: &Self) -> bool {
        self.source == other.source
    }
}

impl Eq for Instance {}
