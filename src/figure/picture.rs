//! What to show of each vertex and edge, before it is turned into shapes.

use super::geometry::Geometry;
use super::marks::{Marks, Tone};
use super::shapes::Ink;
use crate::graph::{Edge, Instance, Name, Vertex};
use crate::search::{Condition, Part};

#[derive(Clone, Default)]
pub struct VertexLook {
    pub row: bool,
    pub mid_point: bool,
    pub glows: bool,
    pub selected: bool,
    pub flagged: bool,
    pub shade: Option<Ink>,
    /// Whether the results go through it or avoid it, if they must do either.
    pub is_through: Option<bool>,
}

#[derive(Clone, Default)]
pub struct EdgeLook {
    pub tone: Tone,
    pub matching: bool,
    pub glows: bool,
    pub selected: bool,
    pub is_through: Option<bool>,
    pub weight: f64,
}

impl VertexLook {
    pub fn is_lit(&self) -> bool {
        self.row || self.mid_point
    }
}

impl EdgeLook {
    pub fn is_lit(&self) -> bool {
        self.tone != Tone::Plain
    }
}

pub struct Picture {
    pub geometry: Geometry,
    pub names: Vec<Name>,
    pub vertices: Vec<VertexLook>,
    pub edges: Vec<EdgeLook>,
    /// For each edge of the picture, the edge of G or G(D) that it shows.
    pub variables: Vec<Edge>,
    pub forbidden: Vec<[Vertex; 2]>,
    pub supposed: Option<[Vertex; 2]>,
}

impl Picture {
    pub fn edge_name(&self, edge: usize) -> Name {
        Name::of_edge(self.variables[edge])
    }

    /// How far a vertex's disc or diamond reaches from its centre.
    pub fn reach_of(&self, v: usize) -> f64 {
        let share = match self.vertices[v] {
            VertexLook { mid_point: true, row: true, .. } => 1.6,
            VertexLook { mid_point: true, .. } => 1.35,
            _ => 1.0,
        };
        (share * self.geometry.radius_of(v)).min(self.geometry.room_of(v))
    }

    /// Whether most vertices are large enough for a name with a legible subscript.
    pub fn has_room_for_names(&self) -> bool {
        self.geometry.radius >= 12.0
    }

    /// Whether all names have one letter, so that a number alone tells them apart.
    pub fn has_one_letter(&self) -> bool {
        let mut letters = self.names.iter().filter(|name| !name.subscript.is_empty()).map(|name| &name.base);
        letters.next().is_none_or(|first| letters.all(|letter| letter == first))
    }

    /// G, or G(D): the graph that the matrix is about.
    pub fn of_graph(instance: &Instance, geometry: Geometry, marks: &Marks) -> Self {
        let graph = &instance.graph;
        let mut vertices = vec![VertexLook::default(); graph.order()];
        let look = |edge: Edge| EdgeLook {
            tone: marks.tone(edge),
            matching: instance.in_matching(edge),
            weight: marks.weights.get(edge.index()).copied().unwrap_or(0.0),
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
        for &Condition { part, is_through } in &marks.conditions.0 {
            if let Part::Edge(edge) = part {
                edges[edge.index()].is_through = Some(is_through);
            }
            for v in part.vertices(instance) {
                vertices[v.index()].is_through = Some(is_through);
            }
        }
        let names = graph.vertices().map(|v| instance.name(v).shortened()).collect();

        Self {
            geometry,
            names,
            vertices,
            edges,
            variables: graph.edges().collect(),
            forbidden: Vec::new(),
            supposed: None,
        }
    }

    /// The user's drawing. In D, a vertex is marked when its edge of M_D is.
    pub fn of_drawn(instance: &Instance, geometry: Geometry, marks: &Marks) -> Self {
        let mut picture = Self::of_graph(instance, geometry, marks);
        let source = &instance.source;
        let order = source.order();
        if instance.is_directed() {
            let look = |v: usize| VertexLook {
                row: picture.edges[v].is_lit(),
                glows: picture.edges[v].glows
                    || picture.vertices[v].glows
                    || picture.vertices[order + v].glows,
                is_through: picture.vertices[v].is_through.or(picture.edges[v].is_through),
                ..VertexLook::default()
            };
            picture.vertices = (0..order).map(look).collect();
            picture.edges.drain(..order);
            picture.names = (0..order).map(|v| Name::of_drawn(source, Vertex::at(v)).shortened()).collect();
            picture.variables.drain(..order);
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
        for (look, &shade) in picture.vertices.iter_mut().zip(&marks.shades) {
            look.shade = shade;
        }
        picture.supposed = marks.supposed;
        picture.forbidden.clone_from(&marks.forbidden);
        picture
    }
}
