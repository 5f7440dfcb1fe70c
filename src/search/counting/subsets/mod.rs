//! Counts the cycles of a small dense piece, in 2ⁿ n² steps.
//!
//! A cycle is counted from its greatest vertex, the root. The table holds how many paths from the root
//! run through just a set of lesser vertices, and end at one of them.

use super::{Natural, Outcome};
use crate::search::Fuel;
use crate::search::pieces::{Goal, Piece};

/// Up to 20! paths fit in a word.
pub const MOST_VERTICES: usize = 21;

pub struct Subsets {
    directed: bool,
    predecessors: Vec<u32>,
    root: usize,
    /// The set that comes next.
    set: u32,
    paths: Vec<u64>,
    /// In a graph, each cycle is met in both directions.
    met: Vec<u128>,
}

impl Subsets {
    pub fn bytes_for(order: usize) -> usize {
        (8 * (order - 1)) << (order - 1)
    }

    pub fn new(piece: &Piece) -> Self {
        let order = piece.names.len();
        let directed = piece.goal == Goal::DirectedCycles;
        let mut predecessors = vec![0; order];
        for [from, to] in piece.edges() {
            predecessors[to.index()] |= 1 << from.0;
            predecessors[from.index()] |= u32::from(!directed) << to.0;
        }
        Self {
            directed,
            predecessors,
            root: 1,
            set: 1,
            paths: vec![0; Self::bytes_for(order) / 8],
            met: vec![0; order + 1],
        }
    }

    /// The cycles found so far, by length.
    pub fn counts(&self) -> Vec<Natural> {
        let count = |(length, &met): (usize, &u128)| {
            let mut count = Natural::default();
            let cycles = if self.directed { met } else { met / 2 };
            if self.directed || (length > 2 && length % 2 == 0) {
                count.add_limbs(&[cycles as u64, (cycles >> 64) as u64]);
            }
            count
        };
        self.met.iter().enumerate().map(count).collect()
    }

    #[inline(always)]
    fn fill(&mut self, set: u32) {
        let root = self.root;
        let mut ends = set;
        while ends != 0 {
            let last = ends.trailing_zeros() as usize;
            ends &= ends - 1;
            let rest = set ^ (1 << last);
            let mut count = u64::from(rest == 0 && (self.predecessors[last] >> root) & 1 == 1);
            let mut before = rest & self.predecessors[last];
            while before != 0 {
                count += self.paths[rest as usize * root + before.trailing_zeros() as usize];
                before &= before - 1;
            }
            self.paths[set as usize * root + last] = count;
            if (self.predecessors[root] >> last) & 1 == 1 {
                self.met[set.count_ones() as usize + 1] += u128::from(count);
            }
        }
    }

    pub fn work(&mut self, fuel: &mut Fuel) -> Outcome {
        while self.root < self.predecessors.len() {
            if *fuel <= 0 {
                return Outcome::Paused;
            }
            self.fill(self.set);
            *fuel -= 2 * self.root as Fuel;
            self.set += 1;
            if self.set == 1 << self.root {
                self.root += 1;
                self.set = 1;
            }
        }
        Outcome::Done
    }
}
