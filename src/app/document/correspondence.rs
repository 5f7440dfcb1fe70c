//! Which vertex, edge or walk after an edit is the same as one before it.

use crate::algebra::{Column, Walk};
use crate::graph::{Drawing, Edge, Instance, Vertex};
use crate::search::{Condition, Conditions, Part};

pub struct Correspondence<'a> {
    drawings: [&'a Drawing; 2],
    before: &'a Instance,
    after: &'a Instance,
    /// Whether only the labels differ, as when all vertices are numbered anew.
    is_relabelling: bool,
}

impl<'a> Correspondence<'a> {
    pub fn between(before: (&'a Drawing, &'a Instance), after: (&'a Drawing, &'a Instance)) -> Self {
        let is_relabelling =
            before.0.positions == after.0.positions && before.0.graph.edges == after.0.graph.edges;
        Self { drawings: [before.0, after.0], before: before.1, after: after.1, is_relabelling }
    }

    pub fn instance_after(&self) -> &'a Instance {
        self.after
    }

    /// Whether a graph has become a digraph, or the other way round.
    pub fn changes_kind(&self) -> bool {
        self.before.is_directed() != self.after.is_directed()
    }

    /// A drawn vertex is known by its label, or, if it was renamed, by its position.
    pub fn drawn_vertex(&self, v: Vertex) -> Option<Vertex> {
        if self.is_relabelling {
            return Some(v);
        }
        let [before, after] = self.drawings;
        let is_renamed = |&w: &Vertex| {
            after.position(w) == before.position(v) && before.graph.find(after.graph.label(w)).is_none()
        };
        let renamed = || (0..after.graph.order()).map(Vertex::at).find(is_renamed);
        after.graph.find(before.graph.label(v)).or_else(renamed)
    }

    /// A vertex of G or G(D).
    pub fn vertex(&self, v: Vertex) -> Option<Vertex> {
        if self.changes_kind() {
            return None;
        }
        let drawn = self.drawn_vertex(self.before.drawn_vertex(v))?;
        // In G(D) the y's come after all the x's.
        let side = v.index() / self.before.source.order();
        Some(Vertex::at(drawn.index() + side * self.after.source.order()))
    }

    /// An edge of G or G(D). An arc that was reversed is still that arc.
    pub fn edge(&self, edge: Edge) -> Option<Edge> {
        let [old_tail, old_head] = self.before.graph.ends(edge).map(|v| self.before.drawn_vertex(v));
        let (tail, head) = (self.drawn_vertex(old_tail)?, self.drawn_vertex(old_head)?);
        let had_opposite = self.before.edge_from(old_head, old_tail).is_some_and(|other| other != edge);
        match self.after.edge_from(tail, head) {
            None if !had_opposite => self.after.edge_from(head, tail),
            same => same,
        }
    }

    /// An arc of D, by its place in the drawing.
    pub fn arc(&self, place: usize) -> Option<usize> {
        if self.changes_kind() {
            return None;
        }
        Some(self.edge(self.before.edge_of_drawn(place))?.index() - self.after.source.order())
    }

    pub fn column(&self, column: Column) -> Option<Column> {
        let mid_point = self.vertex(column.mid_point(&self.before.graph)?)?;
        let image = Column::of(self.edge(column.j)?, self.edge(column.k)?);
        (image.mid_point(&self.after.graph) == Some(mid_point)).then_some(image)
    }

    pub fn walk(&self, walk: &Walk) -> Option<Walk> {
        let vertices = walk.vertices().iter().map(|&v| self.vertex(v)).collect::<Option<_>>()?;
        Walk::new(&self.after.graph, vertices).filter(|walk| walk.even_repeat().is_none())
    }

    /// Those whose vertex or edge is still there.
    pub fn conditions(&self, conditions: &Conditions) -> Conditions {
        let carry = |&Condition { part, is_through }: &Condition| {
            let part = match part {
                Part::Vertex(v) => Part::Vertex(self.drawn_vertex(v)?),
                Part::Side(v) => Part::Side(self.vertex(v)?),
                Part::Edge(edge) => Part::Edge(self.edge(edge)?),
            };
            Some(Condition { part, is_through })
        };
        Conditions::of_distinct(conditions.0.iter().filter_map(carry))
    }
}
