//! What to show of each vertex and edge, before it is turned into shapes.

use super::geometry::Geometry;
use super::marks::{Marks, Tone};
use crate::graph::{Edge, Instance, Name, Vertex};

#[derive(Clone, Default)]
pub struct VertexLook {
    pub row: bool,
    pub mid_point: bool,
    pub glows: bool,
    pub selected: bool,
    pub flagged: bool,
}

#[derive(Clone, Default)]
pub struct EdgeLook {
    pub tone: Tone,
    pub matching: bool,
    pub glows: bool,
    pub selected: bool,
}

pub struct Picture {
    pub geometry: Geometry,
    pub names: Vec<Name>,
    pub vertices: Vec<VertexLook>,
    pub edges: Vec<EdgeLook>,
    /// The variable of the first edge; the others follow it.
    pub first_edge: Edge,
    pub forbidden: Vec<[Vertex; 2]>,
}

impl Picture {
    /// G, or G(D): the graph that the matrix is about.
    pub fn of_graph(instance: &Instance, geometry: Geometry, marks: &Marks) -> Self {
        let graph = &instance.graph;
        let mut vertices = vec![VertexLook::default(); graph.order()];
        let look = |edge| EdgeLook {
            tone: marks.tone(edge),
            matching: instance.in_matching(edge),
            ..EdgeLook::default()
        };
        let mut edges: Vec<_> = graph.edges().map(look).collect();
        for v in &marks.rows {
            vertices[v.index()].row = true;
        }
        for v in &marks.mid_points {
            vertices[v.index()].mid_point = true;
        }
        for v in &marks.glowing_vertices {
            vertices[v.index()].glows = true;
        }
        for edge in &marks.glowing_edges {
            edges[edge.index()].glows = true;
        }
        let names = graph.vertices().map(|v| instance.name(v)).collect();
        Self { geometry, names, vertices, edges, first_edge: Edge(0), forbidden: Vec::new() }
    }

    /// The user's drawing. In D, a vertex is marked when its edge of M_D is.
    pub fn of_drawn(instance: &Instance, geometry: Geometry, marks: &Marks) -> Self {
        let mut picture = Self::of_graph(instance, geometry, marks);
        let source = &instance.source;
        let order = source.order();
        if instance.is_directed() {
            let look = |v: usize| VertexLook {
                row: picture.edges[v].tone != Tone::Plain,
                glows: picture.edges[v].glows
                    || picture.vertices[v].glows
                    || picture.vertices[order + v].glows,
                ..VertexLook::default()
            };
            picture.vertices = (0..order).map(look).collect();
            picture.edges.drain(..order);
            picture.names = (0..order).map(|v| Name::of_drawn(source, Vertex::at(v))).collect();
            picture.first_edge = Edge::at(order);
        }
        for v in &marks.selected_vertices {
            picture.vertices[v.index()].selected = true;
        }
        for &at in &marks.selected_edges {
            picture.edges[at].selected = true;
        }
        for v in &marks.flagged {
            picture.vertices[v.index()].flagged = true;
        }
        picture.forbidden.clone_from(&marks.forbidden);
        picture
    }
}
