//! Estimates what an order of the vertices will cost.
//!
//! The frontier is the vertices taken that still have a neighbour to come. Each multiplies the number of
//! states by more, the more neighbours it has to come.

use super::{cacti, cycles};
use crate::graph::unordered;
use crate::search::piece::{Goal, Piece};

/// What a planner adds to the heaviness for each vertex that waits next to the frontier. Without it, an order
/// strays from one cluster into the next and has to carry both.
const WEIGHT_OF_WAITING: i32 = 4;

#[derive(Clone, Default)]
pub struct Order {
    pub vertices: Vec<usize>,
    /// Roughly how many states the count will visit.
    pub cost: f64,
}

/// A piece as the planners see it, with no direction.
pub struct Terrain {
    pub neighbours: Vec<Vec<usize>>,
    /// Ten times the binary logarithm of the states that a vertex adds, by how many neighbours it has to come.
    weights: [i32; 5],
    widest: usize,
}

/// The start of an order.
#[derive(Clone)]
pub struct Prefix {
    pub is_taken: Vec<bool>,
    pub to_come: Vec<u16>,
    /// The sum of the frontier's weights.
    pub heaviness: i32,
    pub cost: f64,
    width: usize,
    waiting: i32,
}

/// Roughly how many states a frontier of this heaviness has.
pub fn states(heaviness: i32) -> f64 {
    (1_u64 << (heaviness / 10).min(60)) as f64 * (1.0 + f64::from(heaviness % 10) / 10.0)
}

impl Terrain {
    pub fn of(piece: &Piece) -> Self {
        let mut edges: Vec<_> = piece.edges.iter().map(|&ends| unordered(ends)).collect();
        edges.sort_unstable();
        edges.dedup();
        let mut neighbours = vec![Vec::new(); piece.order()];
        for [a, b] in edges {
            neighbours[a.index()].push(b.index());
            neighbours[b.index()].push(a.index());
        }
        let (weights, widest) = match piece.goal {
            Goal::Circuits | Goal::Decomposable => ([0, 17, 23, 29, 31], cacti::WIDEST),
            Goal::Walks | Goal::MinimalWalks => ([0, 23, 31, 34, 35], cacti::WIDEST),
            Goal::DirectedCycles
            | Goal::ChordlessDirected
            | Goal::BipartiteCycles
            | Goal::EvenCycles
            | Goal::ChordlessCycles
            | Goal::MinimalCycles => ([0, 15, 21, 24, 24], cycles::WIDEST),
        };
        Self { neighbours, weights, widest }
    }

    pub fn order(&self) -> usize {
        self.neighbours.len()
    }

    pub fn start(&self) -> Prefix {
        let to_come = self.neighbours.iter().map(|list| list.len() as u16).collect();
        Prefix { is_taken: vec![false; self.order()], to_come, heaviness: 0, cost: 0.0, width: 0, waiting: 0 }
    }

    #[inline(always)]
    fn weight(&self, to_come: u16) -> i32 {
        self.weights[if to_come < 4 { to_come as usize } else { 4 }]
    }

    /// Whether `v` is not taken, but has a neighbour that is.
    #[inline(always)]
    pub fn is_waiting(&self, prefix: &Prefix, v: usize) -> bool {
        !prefix.is_taken[v] && usize::from(prefix.to_come[v]) < self.neighbours[v].len()
    }

    /// How much heavier the frontier gets by taking `v`.
    #[inline(always)]
    pub fn growth(&self, prefix: &Prefix, v: usize) -> i32 {
        let mut growth = self.weight(prefix.to_come[v]);
        for &w in &self.neighbours[v] {
            if prefix.is_taken[w] {
                growth += self.weight(prefix.to_come[w] - 1) - self.weight(prefix.to_come[w]);
            }
        }
        growth
    }

    /// How many vertices wait once `v` is taken.
    #[inline(always)]
    fn waiting_after(&self, prefix: &Prefix, v: usize) -> i32 {
        let mut waiting = prefix.waiting - i32::from(self.is_waiting(prefix, v));
        for &w in &self.neighbours[v] {
            waiting += i32::from(!prefix.is_taken[w] && !self.is_waiting(prefix, w));
        }
        waiting
    }

    /// The heaviness after taking `v`, with an allowance for what must follow.
    #[inline(always)]
    pub fn prospect(&self, prefix: &Prefix, v: usize) -> i32 {
        prefix.heaviness + self.growth(prefix, v) + WEIGHT_OF_WAITING * self.waiting_after(prefix, v)
    }

    /// Returns whether the frontier still fits in a state.
    pub fn take(&self, prefix: &mut Prefix, v: usize) -> bool {
        prefix.waiting = self.waiting_after(prefix, v);
        prefix.heaviness += self.growth(prefix, v);
        prefix.cost += states(prefix.heaviness);
        prefix.is_taken[v] = true;
        prefix.width += usize::from(prefix.to_come[v] > 0);
        for &w in &self.neighbours[v] {
            prefix.to_come[w] -= 1;
            prefix.width -= usize::from(prefix.is_taken[w] && prefix.to_come[w] == 0);
        }
        prefix.width <= self.widest
    }
}
