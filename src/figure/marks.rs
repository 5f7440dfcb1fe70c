use super::shapes::Ink;
use crate::graph::{Edge, Vertex};
use crate::search::Conditions;
use std::rc::Rc;

/// An edge's part in the submatrix under study.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tone {
    #[default]
    Plain,
    /// In a column, but in no binomial.
    Used,
    Plus,
    Minus,
}

/// Everything that is laid over the bare graph.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Marks {
    /// The tone of each edge of G or G(D). It is empty if none is lit.
    pub tones: Rc<[Tone]>,
    pub rows: Vec<Vertex>,
    pub mid_points: Vec<Vertex>,
    pub glowing_vertices: Vec<Vertex>,
    pub glowing_edges: Vec<Edge>,
    /// What the results must go through, or avoid.
    pub conditions: Conditions,
    /// By edge, from 0 to 1: how heavy a band lies under it. Empty if none does.
    pub weights: Rc<[f64]>,
    /// This field and those below refer to the drawing, which for a digraph is D and not G(D).
    pub selected_vertices: Vec<Vertex>,
    pub selected_edges: Vec<usize>,
    /// Vertices that miss a hypothesis, and absent arcs that would break one.
    pub flagged: Vec<Vertex>,
    pub forbidden: Vec<[Vertex; 2]>,
    /// An absent arc that is shown as if it were there.
    pub supposed: Option<[Vertex; 2]>,
    /// Each vertex's colour. It is empty if none is coloured.
    pub shades: Vec<Option<Ink>>,
}

impl Marks {
    pub fn tone(&self, edge: Edge) -> Tone {
        self.tones.get(edge.index()).copied().unwrap_or_default()
    }
}
