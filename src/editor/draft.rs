use crate::graph::{LabelledGraph, MAX_EDGES, MAX_VERTICES, Name, Point, Vertex};
use std::collections::HashSet;

/// A drawing being changed.
pub struct Draft {
    pub graph: LabelledGraph,
    pub positions: Vec<Point>,
}

impl Draft {
    pub fn name(&self, v: Vertex) -> Name {
        Name::of_drawn(&self.graph, v)
    }

    /// The vertex whose name is typeset as `label` would be.
    pub fn look_alike(&self, label: &str) -> Option<Vertex> {
        let name = Name::of_vertex(label, self.graph.directed);
        (0..self.graph.order()).map(Vertex::at).find(|&v| self.name(v) == name)
    }

    pub fn add_vertices(&mut self, places: Vec<Point>) -> Result<(), String> {
        if self.graph.order() + places.len() > MAX_VERTICES {
            return Err(format!("A graph can have at most {MAX_VERTICES} vertices."));
        }
        let greatest =
            self.graph.labels.iter().filter_map(|label| label.parse::<u32>().ok()).max().unwrap_or(0);
        let taken: HashSet<Name> = (0..self.graph.order()).map(|v| self.name(Vertex::at(v))).collect();
        let directed = self.graph.directed;
        let unused = (u64::from(greatest) + 1..)
            .map(|number| number.to_string())
            .filter(|label| !taken.contains(&Name::of_vertex(label, directed)));
        self.graph.labels.extend(unused.take(places.len()));
        self.positions.extend(places.into_iter().map(Point::rounded));
        Ok(())
    }

    pub fn add_edge(&mut self, a: Vertex, b: Vertex) -> Result<String, String> {
        let (from, to) = (self.name(a), self.name(b));
        let edge = if self.graph.directed {
            format!("arc from {from} to {to}")
        } else {
            format!("edge between {from} and {to}")
        };
        if a == b {
            Err("No loops: an edge needs two different ends.".into())
        } else if self.graph.has_edge(a, b) {
            Err(format!("There is already an {edge}."))
        } else if self.graph.edges.len() >= MAX_EDGES {
            Err(format!("A graph can have at most {MAX_EDGES} edges."))
        } else {
            self.graph.edges.push([a, b]);
            Ok(format!("Added the {edge}."))
        }
    }

    pub fn keep(&mut self, kept: &[Vertex]) {
        self.positions = kept.iter().map(|v| self.positions[v.index()]).collect();
        self.graph = self.graph.induced(kept);
    }
}
