//! Decomposable qualifying minors: closed trails with no repeat at an even distance, on which two
//! repeated vertices interleave. The other minors are the indecomposable circuits.
//!
//! The root is the least vertex visited twice, and the walk leaves it by the least of its four
//! neighbours on the trail. Of the walks left for one binomial, [`Pairings`] picks one, so no set of
//! seen results is kept.

use super::tours::{Rules, Stop};
use super::{bits::Bits, kernel::Fuel};
use crate::algebra::pairings::{Pairings, interleaving};
use crate::graph::Vertex;

pub struct Trails;

impl<const W: usize> Rules<W> for Trails {
    const BLOCKS_ARE_CYCLES: bool = false;

    #[inline(always)]
    fn step(&mut self, stops: &[Stop<W>], next: usize) -> Option<[Bits<W>; 2]> {
        let (place, root) = (stops.len(), stops[0].vertex);
        let last = &stops[place - 1];
        let beside_root = if next == root { last.vertex } else { next };
        if place > 1 && (next == root || last.vertex == root) && beside_root < stops[1].vertex {
            return None;
        }
        let mut allowed = last.allowed;
        allowed[place % 2].remove(next);
        if next < root {
            allowed[1 - place % 2].remove(next);
        }
        Some(allowed)
    }

    fn accepts(&self, walk: &[Vertex], fuel: &mut Fuel) -> bool {
        *fuel -= 16 * walk.len() as Fuel;
        interleaving(walk).is_some() && Pairings::of(walk).is_first()
    }
}
