//! Primitive walks, and so indecomposable circuits, that are not cycles.
//!
//! Such a walk goes round a tree of blocks, each a cycle or an edge walked there and back. Returning
//! to a vertex closes a block and retires the block's other vertices, so that repeats cannot
//! interleave. Two rules make each binomial come once: a block is left by the lesser of the two
//! neighbours on it, and the first loop is the leaf block that is left by the least vertex.

use super::tours::{Rules, Stop};
use super::{bits::Bits, kernel::Fuel, piece::Piece};
use crate::graph::Vertex;

pub struct Cacti {
    /// The place of the first visit to each vertex on the walk.
    first_visit: Vec<usize>,
}

impl Cacti {
    pub fn new(piece: &Piece) -> Self {
        Self { first_visit: vec![0; piece.names.len()] }
    }
}

impl<const W: usize> Rules<W> for Cacti {
    const BLOCKS_ARE_CYCLES: bool = true;

    #[inline(always)]
    fn step(&mut self, stops: &[Stop<W>], next: usize) -> Option<[Bits<W>; 2]> {
        let place = stops.len();
        let last = &stops[place - 1];
        let mut allowed = last.allowed;
        if last.free().has(next) {
            self.first_visit[next] = place;
            allowed[place % 2].remove(next);
            if last.rejoined == 0 {
                allowed[1 - place % 2].remove(next);
            }
            return Some(allowed);
        }
        let opened = if next == stops[0].vertex { last.rejoined } else { self.first_visit[next] };
        let (base, second) = (&stops[opened], stops[opened + 1].vertex);
        let is_leaf = base.returns == last.returns;
        if second > last.vertex || (is_leaf && second < stops[1].vertex) {
            return None;
        }
        let mut open = [base.allowed[0] - base.free(), base.allowed[1] - base.free()];
        open[place % 2].remove(next);
        Some([open[0] | last.free(), open[1] | last.free()])
    }

    #[inline(always)]
    fn accepts(&self, _: &[Vertex], _: &mut Fuel) -> bool {
        true
    }
}
