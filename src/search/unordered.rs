//! The search of a whole graph, piece by piece.

use super::cycles::{Cycles, GraphKind};
use super::kernel::{Fuel, Kernel, Scope, Share, Step};
use super::piece::{Goal, Piece};
use super::{chordless::Chordless, minimal_cycles::MinimalCycles, minimal_walks::MinimalCacti};
use super::{minors::Trails, query::Query, sieve::Sieve, splitting, tours::Tours, walks::Cacti};
use crate::graph::{Instance, MAX_VERTICES, Vertex};

/// A search with the narrowest sets that hold the piece. The widest holds G(D) at the limits.
fn kernel(piece: Piece, scope: Scope) -> Box<dyn Kernel> {
    match piece.order().div_ceil(64) {
        ..=1 => kernel_of_width::<1>(piece, scope),
        2..=4 => kernel_of_width::<4>(piece, scope),
        5..=16 => kernel_of_width::<16>(piece, scope),
        _ => kernel_of_width::<{ (2 * MAX_VERTICES).div_ceil(64).next_power_of_two() }>(piece, scope),
    }
}

fn kernel_of_width<const W: usize>(piece: Piece, scope: Scope) -> Box<dyn Kernel> {
    match piece.goal {
        Goal::Circuits | Goal::Walks => Box::new(Tours::<W, _>::new(Cacti::new(&piece), piece, scope)),
        Goal::MinimalWalks => Box::new(Tours::<W, _>::new(MinimalCacti::new(&piece), piece, scope)),
        Goal::ChordlessCycles | Goal::MinimalCycles => Box::new(MinimalCycles::<W>::new(piece, scope)),
        Goal::ChordlessDirected => Box::new(Chordless::<W>::new(piece, scope)),
        Goal::Decomposable => Box::new(Tours::<W, _>::new(Trails, piece, scope)),
        Goal::DirectedCycles => Box::new(Cycles::<W>::new(GraphKind::Directed, piece, scope)),
        Goal::BipartiteCycles => Box::new(Cycles::<W>::new(GraphKind::Bipartite, piece, scope)),
        Goal::EvenCycles => Box::new(Cycles::<W>::new(GraphKind::WithOddCycles, piece, scope)),
    }
}

/// What a search asks for, apart from its pieces. Threads can share it.
pub struct Recipe<'a> {
    scope: Scope,
    sieve: &'a Option<Sieve>,
}

impl Recipe<'_> {
    pub fn search(&self, piece: Piece, share: Share) -> Search {
        Search::of_pieces(vec![piece], Scope { share, ..self.scope }, self.sieve.clone())
    }
}

/// A resumable search, in no particular order but for this: even cycles come before other walks.
pub struct Search {
    pending: Vec<Piece>,
    kernel: Option<Box<dyn Kernel>>,
    scope: Scope,
    walk: Vec<Vertex>,
    sieve: Option<Sieve>,
    /// Whether the results of the present piece go through the sieve.
    is_sifting: bool,
}

impl Search {
    pub fn new(instance: &Instance, query: &Query) -> Self {
        let mut pending = splitting::pieces(instance, query);
        pending.reverse();
        let sieve = Sieve::of(&instance.graph, query);
        if sieve.as_ref().is_some_and(Sieve::wants_minimal_walks) {
            for piece in &mut pending {
                piece.goal = piece.goal.only_minimal(!piece.avoided.is_empty());
            }
        }
        let scope = Scope {
            min_length: query.min_length,
            max_length: query.max_length.unwrap_or(usize::MAX),
            share: Share::WHOLE,
        };
        Self::of_pieces(pending, scope, sieve)
    }

    fn of_pieces(pending: Vec<Piece>, scope: Scope, sieve: Option<Sieve>) -> Self {
        Self { pending, kernel: None, scope, walk: Vec::new(), sieve, is_sifting: false }
    }

    /// Gives up the next piece that it has not begun.
    pub fn take_piece(&mut self) -> Option<Piece> {
        self.pending.pop()
    }

    pub fn has_pieces_left(&self) -> bool {
        !self.pending.is_empty()
    }

    pub fn recipe(&self) -> Recipe<'_> {
        Recipe { scope: self.scope, sieve: &self.sieve }
    }

    /// Whether it keeps only some of the primitive walks.
    pub fn sifts(&self) -> bool {
        self.sieve.is_some()
    }

    /// Works until the next result, the end of the fuel or the end of the search.
    #[inline(always)]
    pub fn advance(&mut self, fuel: &mut Fuel) -> Step {
        loop {
            let step = match &mut self.kernel {
                Some(kernel) => kernel.advance(&mut self.walk, fuel),
                None => Step::Done,
            };
            match (step, &self.sieve) {
                (Step::Found, _) if self.walk.len() < self.scope.min_length => {}
                (Step::Found, Some(sieve)) if self.is_sifting => {
                    if sieve.passes(&self.walk, fuel) {
                        return step;
                    }
                }
                (Step::Done, _) => {
                    let Some(piece) = self.pending.pop() else { return step };
                    *fuel -= piece.edges.len() as Fuel;
                    self.is_sifting = piece.goal.needs_sieve();
                    self.kernel = Some(kernel(piece, self.scope));
                }
                _ => return step,
            }
        }
    }

    /// The result just found: the vertices of a closed walk, or of a directed cycle in D.
    #[inline(always)]
    pub fn walk(&self) -> &[Vertex] {
        &self.walk
    }

    /// Runs on to the next result, however long that takes.
    #[cfg(test)]
    pub fn next_walk(&mut self) -> Option<&[Vertex]> {
        let mut fuel = Fuel::MAX;
        (self.advance(&mut fuel) == Step::Found).then_some(&self.walk)
    }

    /// How many results there are, if `fuel` is enough to visit them all.
    #[cfg(test)]
    pub fn count_within(mut self, mut fuel: Fuel) -> Option<u64> {
        let mut count = 0;
        loop {
            match self.advance(&mut fuel) {
                Step::Found => count += 1,
                Step::Paused => return None,
                Step::Done => return Some(count),
            }
        }
    }
}
