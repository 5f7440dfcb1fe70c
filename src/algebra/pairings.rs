//! The different closed walks that have one binomial.
//!
//! Take a walk that repeats no vertex at an even distance. Join each edge to the next one, but at a
//! vertex visited twice, to the edge that leaves on the other visit. The edges then fall into closed
//! *strands*. Every other such walk with the same binomial comes from reversing some strands, and a
//! choice of strands gives one exactly when the route stays in one piece.

use crate::graph::{Vertex, unordered};

/// For each place in a walk, another place with the same vertex, or itself if there is none.
pub fn twins(walk: &[Vertex]) -> Vec<usize> {
    let mut twin: Vec<usize> = (0..walk.len()).collect();
    let mut visits: Vec<(Vertex, usize)> = walk.iter().copied().zip(0..).collect();
    visits.sort_unstable();
    for pair in visits.windows(2).filter(|pair| pair[0].0 == pair[1].0) {
        (twin[pair[0].1], twin[pair[1].1]) = (pair[1].1, pair[0].1);
    }
    twin
}

/// Places i < j < k < l with one vertex at i and k, and another at j and l.
pub fn interleaving(walk: &[Vertex]) -> Option<[usize; 4]> {
    let twin = twins(walk);
    let mut open = Vec::new();
    for (at, &other) in twin.iter().enumerate() {
        if other > at {
            open.push(at);
        } else if other < at {
            let inner = open.pop()?;
            if inner != other {
                return Some([other, inner, at, twin[inner]]);
            }
        }
    }
    None
}

pub struct Pairings<'a> {
    walk: &'a [Vertex],
    twin: Vec<usize>,
    /// The bit that reverses each edge's strand. It is 0 for the first edge's strand, which fixes the
    /// direction, and for an edge walked there and back, which reversing leaves as it is.
    bit: Vec<u64>,
    /// The strands whose least edge runs from its greater end to its lesser.
    descending: u64,
}

impl<'a> Pairings<'a> {
    pub fn of(walk: &'a [Vertex]) -> Self {
        let (length, twin) = (walk.len(), twins(walk));
        let ends = |edge: usize| [walk[edge], walk[(edge + 1) % length]];
        let mut seen = vec![false; length];
        let mut least_edges = Vec::new();
        for start in 0..length {
            let (mut edge, mut least, mut size) = (start, start, 0);
            while !std::mem::replace(&mut seen[edge], true) {
                least = std::cmp::min_by_key(least, edge, |&e| unordered(ends(e)));
                (edge, size) = (twin[(edge + 1) % length], size + 1);
            }
            if start > 0 && size > 2 {
                least_edges.push(least);
            }
        }
        least_edges.sort_unstable_by_key(|&edge| unordered(ends(edge)));
        // No search gets through 2^63 choices, so further strands may stay as they are.
        least_edges.truncate(63);
        let (mut bit, mut descending) = (vec![0; length], 0);
        for (place, &least) in least_edges.iter().enumerate() {
            descending |= u64::from(ends(least) != unordered(ends(least))) << place;
            let mut edge = least;
            while bit[edge] == 0 {
                bit[edge] = 1 << place;
                edge = twin[(edge + 1) % length];
            }
        }
        Self { walk, twin, bit, descending }
    }

    /// The number of choices of strands to reverse.
    pub fn count(&self) -> u64 {
        self.bit.iter().fold(0, |all, bit| all | bit) + 1
    }

    /// The walk with the strands in `flips` reversed, if it stays in one piece.
    pub fn route(&self, flips: u64) -> Option<Vec<Vertex>> {
        let length = self.walk.len();
        let reversed = |edge: usize| self.bit[edge] & flips != 0;
        let before = |place: usize| (place + length - 1) % length;
        let mut route = Vec::with_capacity(length);
        let mut edge = 0;
        while edge != 0 || route.is_empty() {
            let after = (edge + 1) % length;
            route.push(self.walk[if reversed(edge) { after } else { edge }]);
            edge = match reversed(edge) {
                false if reversed(after) => before(self.twin[after]),
                false => after,
                true if reversed(before(edge)) => before(edge),
                true => self.twin[edge],
            };
        }
        (route.len() == length).then_some(route)
    }

    /// True for exactly one of the walks that share this binomial and this first step.
    pub fn is_first(&self) -> bool {
        (0..self.descending).all(|earlier| self.route(earlier ^ self.descending).is_none())
    }
}
