//! Chords that cut a walk into two shorter even closed walks, which then generate its binomial.

use super::pairings::twins;
use crate::graph::{Graph, Vertex};

/// A chord between two places of a route, at an odd distance.
pub struct Splitting {
    /// The walk, or another with the same binomial.
    route: Vec<Vertex>,
    places: [usize; 2],
}

impl Splitting {
    /// `walk` must be primitive. Any chord will do, unless it joins two vertices of one block at an even distance.
    pub fn of(graph: &Graph, walk: &[Vertex]) -> Option<Self> {
        let twin = twins(walk);
        let mut visits: Vec<(Vertex, usize)> = walk.iter().copied().zip(0..).collect();
        visits.sort_unstable();
        let place_of = |v: Vertex| Some(visits[visits.binary_search_by_key(&v, |visit| visit.0).ok()?].1);
        let are_beside = |i: usize, j: usize| i.abs_diff(j) == 1 || i.abs_diff(j) == walk.len() - 1;
        let loops: Vec<[usize; 2]> =
            (0..walk.len()).filter(|&at| at < twin[at]).map(|at| [at, twin[at]]).collect();
        for i in 0..walk.len() {
            for j in graph.neighbours(walk[i]).filter_map(place_of) {
                if [i, twin[i]].iter().any(|&i| are_beside(i, j) || are_beside(i, twin[j])) {
                    continue;
                }
                if (i + j) % 2 == 1 {
                    return Some(Self { route: walk.to_vec(), places: [i, j] });
                }
                // A loop has odd length, so going round it the other way changes the parity of its places.
                let is_inside = |[start, end]: [usize; 2], at: usize| start < at && at < end;
                let parts_ends = |&&ends: &&[usize; 2]| is_inside(ends, i) != is_inside(ends, j);
                if let Some(&[start, end]) = loops.iter().find(parts_ends) {
                    let mut route = walk.to_vec();
                    route[start..=end].reverse();
                    let moved = |at: usize| if is_inside([start, end], at) { start + end - at } else { at };
                    return Some(Self { route, places: [moved(i), moved(j)] });
                }
            }
        }
        None
    }

    pub fn chord(&self, graph: &Graph) -> Option<crate::graph::Edge> {
        graph.edge_between(self.route[self.places[0]], self.route[self.places[1]])
    }

    /// The two closed walks. The last step of each is along the chord.
    pub fn parts(&self) -> [Vec<Vertex>; 2] {
        let [i, j] = self.places;
        let (first, second) = (i.min(j), i.max(j));
        [self.route[first..=second].to_vec(), [&self.route[second..], &self.route[..=first]].concat()]
    }
}
