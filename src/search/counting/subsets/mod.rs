//! Counts the results of a small dense piece by their sets of vertices.

mod branches;
mod engine;
mod paths;
mod recurrence;

use super::method::{Method, Task};
use crate::search::piece::Piece;
use engine::Subsets;

/// Roughly how many terms the count takes. `None` if the piece is too large.
pub fn cost(piece: &Piece) -> Option<f64> {
    let order = piece.order();
    let (most, base) = if piece.goal.is_of_all_cycles() {
        (paths::MOST_VERTICES, 2.0_f64)
    } else {
        (branches::MOST_VERTICES, 3.0)
    };
    (order <= most).then(|| base.powi(order as i32) * (order * order) as f64 / 4.0)
}

/// For a piece that has a `cost`. `None` if the tables do not fit in the memory.
pub fn method(piece: &Piece, task: Task) -> Option<Box<dyn Method>> {
    Some(if piece.goal.is_of_all_cycles() {
        Box::new(Subsets::new(paths::Paths::new(piece), piece, task)?)
    } else {
        Box::new(Subsets::new(branches::Branches::new(piece), piece, task)?)
    })
}
