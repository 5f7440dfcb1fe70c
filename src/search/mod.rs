//! Lazy searches for the families of walks, behind one interface.
//!
//! Two results are the same when their binomials agree up to sign, and each comes once. A search
//! keeps only the walk that it is on, so memory does not grow with the number of results.

mod bits;
mod cycles;
mod existence;
mod family;
mod found;
#[cfg(feature = "web")]
mod membership;
mod minors;
mod ordered;
mod pieces;
mod reach;
mod tours;
mod walks;

pub use existence::{Existence, even_circuit};
pub use family::Family;
pub use found::{shortest_results, walk_of};
pub use ordered::Listing;
#[cfg(feature = "web")]
pub use ordered::Tally;

use crate::algebra::is_generator_within;
use crate::graph::{Digraph, Graph, Vertex};
use pieces::{Goal, Piece};

/// How much more work a search may do before it pauses; a unit is about one step along an edge.
pub type Fuel = i64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Found,
    Paused,
    Done,
}

/// What to search for. A length counts the edges of a walk, or the arcs of a directed cycle.
#[derive(Clone, Copy, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Query {
    pub family: Family,
    pub max_length: Option<usize>,
}

/// One of `count` disjoint shares of a search, for one thread.
#[derive(Clone, Copy, Debug)]
struct Share {
    index: u64,
    count: u64,
}

impl Share {
    const WHOLE: Self = Self { index: 0, count: 1 };
    /// Walks are dealt out by this many first vertices. Shorter results all go to share 0.
    const DEPTH: usize = 6;

    #[inline(always)]
    fn explores(self, walk: &[Vertex]) -> bool {
        let mix = |hash: u64, v: &Vertex| (hash ^ u64::from(v.0)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        self.count == 1
            || walk.len() != Self::DEPTH
            || (walk.iter().fold(1, mix) >> 32) % self.count == self.index
    }

    #[inline(always)]
    fn reports(self, walk: &[Vertex]) -> bool {
        self.index == 0 || walk.len() >= Self::DEPTH
    }
}

#[derive(Clone, Copy, Debug)]
struct Scope {
    max_length: usize,
    share: Share,
}

/// A depth-first search of one piece. It extends and shortens `walk` in place.
trait Kernel {
    fn advance(&mut self, walk: &mut Vec<Vertex>, fuel: &mut Fuel) -> Step;
}

/// A resumable search, in no particular order but for this: even cycles come before other walks.
pub struct Search {
    pending: Vec<Piece>,
    kernel: Option<Box<dyn Kernel>>,
    scope: Scope,
    walk: Vec<Vertex>,
    /// The graph, when only generators are wanted.
    generators_of: Option<Graph>,
}

impl Search {
    /// `digraph` is D when `graph` is G(D). Without one there are no directed cycles.
    pub fn new(graph: &Graph, digraph: Option<&Digraph>, query: Query) -> Self {
        let mut pending = match query.family {
            Family::Directed => digraph.map(pieces::strong_components).unwrap_or_default(),
            _ => pieces::blocks(graph),
        };
        pending.extend(match query.family {
            Family::Directed | Family::Cycles => Vec::new(),
            Family::Circuits => pieces::odd_cores(graph, Goal::Circuits),
            Family::Minors => pieces::for_minors(graph),
            Family::Walks | Family::Generators => pieces::odd_cores(graph, Goal::Walks),
        });
        pending.reverse();
        Self {
            pending,
            kernel: None,
            scope: Scope { max_length: query.max_length.unwrap_or(usize::MAX), share: Share::WHOLE },
            walk: Vec::new(),
            generators_of: (query.family == Family::Generators).then(|| graph.clone()),
        }
    }

    /// Works until the next result, the end of the fuel or the end of the search.
    #[inline(always)]
    pub fn advance(&mut self, fuel: &mut Fuel) -> Step {
        loop {
            let step = match &mut self.kernel {
                Some(kernel) => kernel.advance(&mut self.walk, fuel),
                None => Step::Done,
            };
            match (step, &self.generators_of) {
                (Step::Found, Some(graph)) => {
                    *fuel -= 16 * self.walk.len() as Fuel;
                    if is_generator_within(graph, &self.walk, Fuel::MAX) == Some(true) {
                        return step;
                    }
                }
                (Step::Done, _) => {
                    let Some(piece) = self.pending.pop() else { return step };
                    *fuel -= piece.size() as Fuel;
                    self.kernel = Some(piece.kernel(self.scope));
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
    #[inline(always)]
    #[cfg(not(target_arch = "wasm32"))]
    pub fn next_walk(&mut self) -> Option<&[Vertex]> {
        let mut fuel = Fuel::MAX;
        (self.advance(&mut fuel) == Step::Found).then_some(&self.walk)
    }

    /// How many results there are, if `fuel` is enough to visit them all.
    fn count_within(mut self, mut fuel: Fuel) -> Option<u64> {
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

/// Counts by visiting every result.
pub fn count(graph: &Graph, digraph: Option<&Digraph>, query: Query) -> u64 {
    Search::new(graph, digraph, query).count_within(Fuel::MAX).expect("no search uses up the most fuel")
}

#[cfg(not(target_arch = "wasm32"))]
pub fn count_in_parallel(graph: &Graph, digraph: Option<&Digraph>, query: Query, threads: usize) -> u64 {
    // Starting threads would take longer than a small search.
    const SMALL: Fuel = 50_000;
    let start = || Search::new(graph, digraph, query);
    if let Some(count) = start().count_within(SMALL) {
        return count;
    }
    let count_share = |index: usize| {
        let mut search = start();
        search.scope.share = Share { index: index as u64, count: threads as u64 };
        search.count_within(Fuel::MAX).expect("no search uses up the most fuel")
    };
    std::thread::scope(|scope| {
        let shares: Vec<_> = (0..threads).map(|index| scope.spawn(move || count_share(index))).collect();
        shares.into_iter().map(|share| share.join().expect("a search does not panic")).sum()
    })
}

#[cfg(test)]
mod tests;
