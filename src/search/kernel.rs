//! What the depth-first searches have in common.

use crate::graph::Vertex;

/// How much more work a search may do before it pauses; a unit is about one step along an edge.
pub type Fuel = i64;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Step {
    Found,
    Paused,
    Done,
}

/// One of `count` disjoint shares of a search, for one thread.
#[derive(Clone, Copy, Debug)]
pub struct Share {
    pub index: u64,
    pub count: u64,
}

impl Share {
    pub const WHOLE: Self = Self { index: 0, count: 1 };
    /// Walks are dealt out by this many first vertices. Shorter results all go to share 0.
    const DEPTH: usize = 6;

    #[inline(always)]
    pub fn explores(self, walk: &[Vertex]) -> bool {
        let mix = |hash: u64, v: &Vertex| (hash ^ u64::from(v.0)).wrapping_mul(0x9e37_79b9_7f4a_7c15);
        self.count == 1
            || walk.len() != Self::DEPTH
            || (walk.iter().fold(1, mix) >> 32) % self.count == self.index
    }

    #[inline(always)]
    pub fn reports(self, walk: &[Vertex]) -> bool {
        self.index == 0 || walk.len() >= Self::DEPTH
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Scope {
    pub min_length: usize,
    pub max_length: usize,
    pub share: Share,
}

/// A depth-first search of one piece. It extends and shortens `walk` in place.
pub trait Kernel {
    fn advance(&mut self, walk: &mut Vec<Vertex>, fuel: &mut Fuel) -> Step;
}
