//! The primitive walks, other than cycles, that can be minimal generators.
//!
//! Each chord of such a walk joins two vertices of one cyclic block, neither a cut vertex, at an even
//! distance. And no edge of a cyclic block joins two cut vertices: the walk that goes over that edge
//! and back would give a monomial that shares a variable with both terms.

use super::tours::{Rules, Stop};
use super::walks::Cacti;
use super::{bits::Bits, kernel::Fuel, piece::Piece};
use crate::graph::Vertex;

pub struct MinimalCacti<const W: usize> {
    cacti: Cacti,
    neighbours: Vec<Bits<W>>,
    /// For each stop, the vertices that may not be entered after it, at an even and at an odd place.
    barred: Vec<[Bits<W>; 2]>,
}

impl<const W: usize> MinimalCacti<W> {
    pub fn new(piece: &Piece) -> Self {
        let [neighbours, _] = piece.all_neighbours();
        let barred = vec![[Bits::EMPTY; 2]; 2 * neighbours.len() + 2];
        Self { cacti: Cacti::new(piece), neighbours, barred }
    }

    /// The neighbours of the block that a return to `cut` closes, unless a chord leaves that block or meets `cut`.
    fn around_block(&self, stops: &[Stop<W>], cut: usize) -> Option<Bits<W>> {
        let opened = stops.iter().position(|stop| stop.vertex == cut)?;
        let (before, inside) = (&stops[..opened], &stops[opened + 1..]);
        let mut around = Bits::EMPTY;
        let mut chords = Bits::EMPTY;
        for stop in inside {
            around = around | self.neighbours[stop.vertex];
            chords.insert(stop.vertex);
        }
        for stop in before {
            if around.has(stop.vertex) {
                return None;
            }
            chords.insert(stop.vertex);
        }
        for stop in [before.last(), inside.first(), inside.last()].into_iter().flatten() {
            chords.remove(stop.vertex);
        }
        (chords & self.neighbours[cut]).is_empty().then_some(around)
    }
}

impl<const W: usize> Rules<W> for MinimalCacti<W> {
    const BLOCKS_ARE_CYCLES: bool = true;

    #[inline(always)]
    fn step(&mut self, stops: &[Stop<W>], next: usize) -> Option<[Bits<W>; 2]> {
        let place = stops.len();
        let (root, last) = (stops[0].vertex, &stops[place - 1]);
        let mut barred = self.barred[place - 1];
        // The root is a cut vertex, so its neighbours come just after it or just before it.
        if last.vertex != root {
            let previous = &stops[place - 2];
            let around_last = self.neighbours[last.vertex];
            if around_last.has(root) && previous.vertex != root && next != root {
                return None;
            }
            barred[place % 2] = barred[place % 2] | around_last;
            if last.returns > previous.returns {
                barred[1 - place % 2] = barred[1 - place % 2] | around_last;
            }
        }
        let allowed = self.cacti.step(stops, next)?;
        let is_last_step = next == root && last.rejoined > 0;
        if !last.free().has(next) && !is_last_step {
            let around = self.around_block(stops, next)?;
            barred = [barred[0] | around, barred[1] | around];
        }
        self.barred[place] = barred;
        Some(allowed)
    }

    #[inline(always)]
    fn narrowed(&self, stop: &Stop<W>, place: usize) -> [Bits<W>; 2] {
        let [even, odd] = self.barred[place];
        [stop.allowed[0] - (even & stop.free()), stop.allowed[1] - (odd & stop.free())]
    }

    #[inline(always)]
    fn accepts(&self, _: &[Vertex], _: &mut Fuel) -> bool {
        true
    }
}
