//! A closed walk traced vertex by vertex.

use crate::algebra::{Submatrix, Walk};
use crate::graph::{Edge, Instance, Vertex};

const NO_ROWS: &str =
    "This walk has no submatrix: whichever alternate vertices are its rows, one comes twice.";

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Trace {
    vertices: Vec<Vertex>,
    closed: bool,
}

impl Trace {
    /// Goes on to `v`; going straight back takes the last step away. Gives the submatrix on closing.
    pub fn step(&mut self, instance: &Instance, v: Vertex) -> Result<Option<Submatrix>, String> {
        if self.closed {
            *self = Self::default();
        }
        match self.vertices[..] {
            [.., last] if last == v => {}
            [.., before, _] if before == v => self.vertices.truncate(self.vertices.len() - 1),
            [.., last] if instance.graph.edge_between(last, v).is_none() => {
                return Err(format!("No edge joins {} to {}.", instance.name(last), instance.name(v)));
            }
            [first, ..] if first == v && self.vertices.len().is_multiple_of(2) => {
                self.closed = true;
                let walk =
                    Walk::new(&instance.graph, self.vertices.clone()).and_then(Walk::with_distinct_rows);
                return Ok(Some(walk.ok_or(NO_ROWS)?.submatrix()));
            }
            _ => self.vertices.push(v),
        }
        Ok(None)
    }

    /// Opens a closed walk again, or else takes its last vertex away. Returns whether there was a step.
    pub fn take_back(&mut self) -> bool {
        std::mem::take(&mut self.closed) || self.vertices.pop().is_some()
    }

    pub fn vertices(&self) -> &[Vertex] {
        &self.vertices
    }

    /// The steps that make it again.
    pub fn stops(&self) -> Vec<Vertex> {
        let closing = if self.closed { self.vertices.first() } else { None };
        self.vertices.iter().chain(closing).copied().collect()
    }

    /// The vertices, with the first not repeated, once the walk has closed.
    pub fn closed_walk(&self) -> Option<&[Vertex]> {
        self.closed.then_some(&self.vertices)
    }

    pub fn is_under_way(&self) -> bool {
        !self.closed && !self.vertices.is_empty()
    }

    pub fn edges(&self, instance: &Instance) -> Vec<Edge> {
        self.vertices.windows(2).filter_map(|step| instance.graph.edge_between(step[0], step[1])).collect()
    }
}
