//! The paper's algorithm as printed: try every square submatrix, smallest first.

use super::{ReducedDual, Submatrix};
use crate::graph::{Graph, Vertex};

/// A cursor over all t × t submatrices, for t from 1 to the rank.
#[derive(Clone, Debug)]
pub struct LiteralAlgorithm {
    rows: Vec<u64>,
    columns: Vec<u64>,
    row_count: u64,
    column_count: u64,
    rank: usize,
}

/// Moves to the next subset of `0..bound` of the same size, or wraps round and returns false.
fn advance(subset: &mut [u64], bound: u64) -> bool {
    let size = subset.len();
    let movable = (0..size).rev().find(|&i| subset[i] + ((size - i) as u64) < bound);
    let (from, first) = movable.map_or((0, 0), |i| (i, subset[i] + 1));
    subset[from..].iter_mut().zip(first..).for_each(|(slot, value)| *slot = value);
    movable.is_some()
}

impl LiteralAlgorithm {
    pub fn new(graph: &Graph, dual: &ReducedDual) -> Self {
        let (row_count, column_count) = (graph.order() as u64, dual.column_count());
        Self { rows: Vec::new(), columns: Vec::new(), row_count, column_count, rank: super::rank(graph) }
    }

    /// The rows of the last submatrix, and the places of its columns.
    pub fn place(&self) -> [&[u64]; 2] {
        [&self.rows, &self.columns]
    }

    /// The algorithm at such a place, if it has one.
    pub fn at(self, rows: Vec<u64>, columns: Vec<u64>) -> Option<Self> {
        let is_subset =
            |places: &[u64], bound| places.is_sorted_by(|a, b| a < b) && places.last() < Some(&bound);
        let is_place = rows.len() == columns.len()
            && rows.len() <= self.rank
            && is_subset(&rows, self.row_count)
            && is_subset(&columns, self.column_count);
        is_place.then_some(Self { rows, columns, ..self })
    }

    /// The next submatrix, or `None` when all have been tried.
    pub fn next(&mut self, graph: &Graph, dual: &ReducedDual) -> Option<Submatrix> {
        if self.rows.len() > self.rank {
            return None;
        }
        if !advance(&mut self.columns, self.column_count) && !advance(&mut self.rows, self.row_count) {
            self.columns.push(self.columns.len() as u64);
            self.rows.push(self.rows.len() as u64);
        }
        self.last(graph, dual)
    }

    /// The submatrix that `next` last gave.
    pub fn last(&self, graph: &Graph, dual: &ReducedDual) -> Option<Submatrix> {
        (1..=self.rank).contains(&self.rows.len()).then(|| Submatrix {
            rows: self.rows.iter().map(|&row| Vertex(row as u32)).collect(),
            columns: self
                .columns
                .iter()
                .filter_map(|&place| dual.columns_from(graph, place).next())
                .collect(),
        })
    }
}

/// How many submatrices the algorithm tries: exactly, or else as a base-10 logarithm.
pub fn submatrix_count(rows: u64, columns: u64, rank: usize) -> Result<u64, f64> {
    let (mut exact, mut of_rows, mut of_columns) = (Some(0_u64), 1_u128, 1_u128);
    let (mut log_term, mut log_sum) = (0.0, f64::NEG_INFINITY);
    for t in 1..=rank as u64 {
        exact = exact.and_then(|sum| {
            of_rows = of_rows * u128::from(rows + 1 - t) / u128::from(t);
            of_columns = of_columns * u128::from(columns + 1 - t) / u128::from(t);
            sum.checked_add(u64::try_from(of_rows.checked_mul(of_columns)?).ok()?)
        });
        log_term += ((rows + 1 - t) as f64 * (columns + 1 - t) as f64 / (t * t) as f64).log10();
        log_sum = log_sum.max(log_term) + (1.0 + 10_f64.powf(-(log_sum - log_term).abs())).log10();
    }
    exact.ok_or(log_sum)
}
