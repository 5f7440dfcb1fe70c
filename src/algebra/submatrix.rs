use super::Column;
use crate::graph::Vertex;

/// Distinct rows and distinct nonzero columns of the reduced dual, in the order shown.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Submatrix {
    pub rows: Vec<Vertex>,
    pub columns: Vec<Column>,
}
