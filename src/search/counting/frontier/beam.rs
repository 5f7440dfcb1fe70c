//! A beam search for an order: of all prefixes of one length, only the most promising are extended.

use super::estimate::{Order, Prefix, Terrain, states};
use crate::graph::Random;
use std::collections::HashSet;

/// A prefix is judged as if its frontier stayed as it is for this many more vertices.
const OUTLOOK: f64 = 4.0;

struct Entry {
    prefix: Prefix,
    /// A hash of the set of vertices in the order so far.
    key: u64,
}

#[derive(Clone, Copy)]
struct Extension {
    /// A place in the beam.
    parent: usize,
    vertex: usize,
    score: f64,
}

/// The extensions that may still beat `bound`, the most promising first.
fn extensions(
    terrain: &Terrain,
    beam: &[Entry],
    is_first: bool,
    bound: f64,
    work: &mut usize,
) -> Vec<Extension> {
    let mut extensions = Vec::new();
    for (parent, Entry { prefix, .. }) in beam.iter().enumerate() {
        *work += terrain.order() / 4;
        for vertex in (0..terrain.order()).filter(|&v| is_first || terrain.is_waiting(prefix, v)) {
            *work += 8 + terrain.neighbours[vertex].len();
            let cost = prefix.cost + states(prefix.heaviness + terrain.growth(prefix, vertex));
            if cost < bound {
                let score = cost + OUTLOOK * states(terrain.prospect(prefix, vertex));
                extensions.push(Extension { parent, vertex, score });
            }
        }
    }
    extensions
        .sort_unstable_by_key(|extension| (extension.score.to_bits(), extension.parent, extension.vertex));
    extensions
}

/// An order that costs less than `bound`, if a beam of this `width` finds one. Adds its steps to `work`.
pub fn search(terrain: &Terrain, width: usize, bound: f64, work: &mut usize) -> Option<Order> {
    let mut random = Random::seeded(0);
    let keys: Vec<u64> = (0..terrain.order()).map(|_| random.bits()).collect();
    let mut beam = vec![Entry { prefix: terrain.start(), key: 0 }];
    // For each length, how each entry of that beam came about.
    let mut history: Vec<Vec<Extension>> = Vec::new();
    while history.len() < terrain.order() && !beam.is_empty() {
        let mut seen = HashSet::new();
        let (mut next, mut taken) = (Vec::new(), Vec::new());
        for extension in extensions(terrain, &beam, history.is_empty(), bound, work) {
            let parent = &beam[extension.parent];
            let key = parent.key ^ keys[extension.vertex];
            if next.len() == width {
                break;
            } else if seen.insert(key) {
                let mut prefix = parent.prefix.clone();
                if terrain.take(&mut prefix, extension.vertex) {
                    next.push(Entry { prefix, key });
                    taken.push(extension);
                }
            }
        }
        beam = next;
        history.push(taken);
    }
    let cost = beam.first()?.prefix.cost;
    let mut vertices = Vec::new();
    let mut at = 0;
    for taken in history.iter().rev() {
        vertices.push(taken[at].vertex);
        at = taken[at].parent;
    }
    vertices.reverse();
    Some(Order { vertices, cost })
}
