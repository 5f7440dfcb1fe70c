use super::{Digraph, Edge, Graph, LabelledGraph, Vertex, is_whole_number};
use std::{fmt, rc::Rc};

/// A user's graph together with the graph that the algebra runs on: itself, or G(D) for a digraph.
#[derive(Debug)]
pub struct Instance {
    pub source: Rc<LabelledGraph>,
    pub graph: Graph,
    pub digraph: Option<Digraph>,
}

/// A typeset name such as x₃. A label that is a word has no subscript.
#[derive(Clone, Debug, PartialEq)]
pub struct Name {
    pub base: String,
    pub subscript: String,
}

impl Name {
    pub fn new(base: &str, subscript: &str) -> Self {
        Self { base: base.to_owned(), subscript: subscript.to_owned() }
    }

    /// The CSS font style of the base: a number is upright.
    pub fn slant(&self) -> &'static str {
        if is_whole_number(&self.base) { "normal" } else { "italic" }
    }

    pub fn of_edge(edge: Edge) -> Self {
        Self::new("T", &edge.number().to_string())
    }

    /// The name of a vertex as drawn: x₃ in a graph, z₃ in a digraph.
    pub fn of_drawn(graph: &LabelledGraph, v: Vertex) -> Self {
        match graph.label(v) {
            number if is_whole_number(number) => Self::new(if graph.directed { "z" } else { "x" }, number),
            word => Self::new(word, ""),
        }
    }
}

impl fmt::Display for Name {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        write!(f, "{}{}", self.base, self.subscript)
    }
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
    #[cfg(feature = "web")]
    pub fn edge_of_drawn(&self, index: usize) -> Edge {
        Edge::at(self.graph.size() - self.source.edges.len() + index)
    }

    pub fn in_matching(&self, edge: Edge) -> bool {
        self.is_directed() && edge.index() < self.source.order()
    }

    pub fn name(&self, v: Vertex) -> Name {
        if !self.is_directed() {
            return Name::of_drawn(&self.source, v);
        }
        let side = if v.index() < self.source.order() { "x" } else { "y" };
        Name::new(side, self.source.label(self.drawn_vertex(v)))
    }

    /// The label in machine-readable output: as written, with `x` or `y` before it in G(D).
    pub fn label(&self, v: Vertex) -> String {
        if self.is_directed() { self.name(v).to_string() } else { self.source.label(v).to_owned() }
    }

    /// The cycle y₁ x₁ y₂ x₂ … of G(D) for the directed cycle z₁ → z₂ → ….
    pub fn lift(&self, cycle: &[Vertex]) -> Vec<Vertex> {
        cycle.iter().flat_map(|&z| [Vertex::at(self.source.order() + z.index()), z]).collect()
    }
}

/// All else follows from the source.
impl PartialEq for Instance {
    fn eq(&self, other: &Self) -> bool {
        self.source == other.source
    }
}

impl Eq for Instance {}
