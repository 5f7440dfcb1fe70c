//! What a search finds, as walks of the algebra.

use super::{Family, Listing, Query, Step};
use crate::algebra::Walk;
use crate::graph::{Instance, Vertex};
use std::rc::Rc;

/// The standard walk, in G or G(D), for what a search of `family` found.
pub fn walk_of(instance: &Instance, family: Family, found: &[Vertex]) -> Walk {
    let vertices = if family.is_directed() { instance.lift(found) } else { found.to_vec() };
    Walk::new(&instance.graph, vertices).expect("a search finds even closed walks").standard(instance)
}

/// The shortest results of a family, and whether they are all of them.
pub fn shortest_results(instance: &Rc<Instance>, query: &Query, most: usize) -> (Vec<Walk>, bool) {
    const SLICES: usize = 2000;
    const SLICE: i64 = 100_000;
    let mut listing = Listing::new(instance.clone(), query.clone(), Listing::LITTLE_MEMORY);
    let mut walks = Vec::new();
    for _ in 0..SLICES {
        let mut fuel = SLICE;
        listing.count_on(SLICE);
        loop {
            match listing.advance(&mut fuel) {
                Step::Found if walks.len() == most => return (walks, false),
                Step::Found => walks.push(walk_of(instance, query.family, listing.walk())),
                Step::Paused => break,
                Step::Done => return (walks, true),
            }
        }
    }
    (walks, false)
}
