use super::Hit;
use crate::algebra::Column;
use crate::graph::{Edge, Instance, Vertex};

/// Vertices, edges and a column of G or G(D).
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Pointed {
    pub vertices: Vec<Vertex>,
    pub edges: Vec<Edge>,
    pub column: Option<Column>,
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
}
