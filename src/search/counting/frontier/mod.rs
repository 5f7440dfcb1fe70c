//! Counts the results of a sparse piece by the frontier method.
//!
//! The edges are decided in turns. What has been chosen matters only by how it meets the frontier, the vertices
//! with edges on both sides. So all choices that meet it in one way are one state, with a count. The cost is
//! the number of states, which is exponential in the frontier's width.

mod beam;
mod cacti;
mod cell;
mod cycles;
mod diagram;
mod engine;
mod estimate;
mod greedy;
mod layer;
mod order;
mod rules;

pub use estimate::Order;
pub use order::Planner;

use super::method::{Method, Task};
use crate::search::piece::Piece;
use engine::Frontier;

/// `None` if the frontier of this order is too wide for a state, or the memory too small to begin.
pub fn method(piece: &Piece, order: &Order, task: Task) -> Option<Box<dyn Method>> {
    Some(if piece.goal.is_of_all_cycles() {
        Box::new(Frontier::new(cycles::Cycles::new(piece, &order.vertices), piece, task)?)
    } else {
        Box::new(Frontier::new(cacti::Cacti::new(piece, &order.vertices)?, piece, task)?)
    })
}
