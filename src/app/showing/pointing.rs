//! Pointing at anything lights its counterparts, and pointing at a term of art defines it.

use crate::algebra::Column;
use crate::editor::Hit;
use crate::graph::{Edge, Graph, Instance, Point, Vertex};

/// Vertices, edges and a column of G or G(D).
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pointed {
    pub vertices: Vec<Vertex>,
    pub edges: Vec<Edge>,
    pub column: Option<Column>,
}

/// What the pointer or the keyboard's focus is on, away from the canvas.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pointing {
    pub pointed: Pointed,
    /// Whether the edges pointed at are to be shown alone, as for a part of a circuit.
    pub isolates: bool,
    pub tip: Option<Tip>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Tip {
    pub definition: &'static str,
    /// The point of the window beneath its term.
    pub at: Point,
}

impl Pointed {
    /// A hit on the user's drawing: z_i stands for x_i, y_i and the edge between them.
    pub fn of_drawn(instance: &Instance, hit: Hit) -> Self {
        match hit {
            Hit::Vertex(v) if instance.is_directed() => {
                Self { vertices: instance.lift(&[v]), edges: vec![Edge(v.0)], column: None }
            }
            Hit::Vertex(_) => Self::of_bipartite(hit),
            Hit::Edge(at) => Self { edges: vec![instance.edge_of_drawn(at)], ..Self::default() },
        }
    }

    pub fn of_bipartite(hit: Hit) -> Self {
        match hit {
            Hit::Vertex(v) => Self { vertices: vec![v], ..Self::default() },
            Hit::Edge(at) => Self { edges: vec![Edge::at(at)], ..Self::default() },
        }
    }

    /// Leaves out what `graph` lacks: an event may come from markup made for the graph before it.
    pub fn keep_within(&mut self, graph: &Graph) {
        self.vertices.retain(|v| v.index() < graph.order());
        self.edges.retain(|edge| edge.index() < graph.size());
        self.column.take_if(|column| column.k.index() >= graph.size());
    }
}
