//! Chooses the order in which the frontier method takes the vertices, which decides its cost.
//!
//! A greedy order comes first. Ever wider beam searches follow, for as long as they cost little beside the count.

use super::estimate::{Order, Terrain};
use super::{beam, greedy};
use crate::search::kernel::Fuel;
use crate::search::piece::Piece;

const FIRST_WIDTH: usize = 8;
const WIDENING: usize = 4;
/// The steps of planning that one estimated state is worth.
const STEPS_A_STATE: f64 = 0.08;
/// No beam search is begun that would take more steps than this.
const MOST_WORK: usize = 40_000_000;
/// Past this estimate, no order is likely to bring the count within reach.
const HOPELESS: f64 = 1e14;

pub struct Planner {
    terrain: Terrain,
    best: Option<Order>,
    width: usize,
    /// What the next beam search is expected to take.
    next_work: usize,
}

impl Planner {
    pub fn new(piece: &Piece, fuel: &mut Fuel) -> Self {
        let terrain = Terrain::of(piece);
        let (best, work) = greedy::best(&terrain);
        *fuel -= work as Fuel;
        let next_work = FIRST_WIDTH * terrain.order() * (100 + terrain.order() / 4);
        Self { terrain, best, width: FIRST_WIDTH, next_work }
    }

    /// `None` if no order is known whose frontier fits in a state.
    pub fn best(&self) -> Option<&Order> {
        self.best.as_ref()
    }

    /// Makes one more search, if that is worth its price. Returns whether it was.
    pub fn improve(&mut self, fuel: &mut Fuel) -> bool {
        let cost = self.best.as_ref().map_or(f64::INFINITY, |order| order.cost);
        let is_hopeless = cost > HOPELESS && self.width > WIDENING * FIRST_WIDTH;
        if is_hopeless || self.next_work > MOST_WORK || self.next_work as f64 > STEPS_A_STATE * cost {
            return false;
        }
        let mut work = 0;
        if let Some(better) = beam::search(&self.terrain, self.width, cost, &mut work) {
            self.best = Some(better);
        }
        *fuel -= work as Fuel;
        self.width *= WIDENING;
        self.next_work = WIDENING * work.max(self.next_work / 2);
        true
    }
}
