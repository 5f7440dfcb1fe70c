//! Directed cycles and even cycles, with polynomial delay.
//!
//! A cycle is found from its least vertex, the root. Wherever the path can branch, a breadth-first
//! search back from the root keeps only the branches that can close within the length bound.

use super::kernel::{Fuel, Kernel, Scope, Step};
use super::piece::Piece;
use super::{bits::Bits, guide::Guide, reach};
use crate::graph::Vertex;

#[derive(Clone, Copy)]
struct Frame<const W: usize> {
    untried: Bits<W>,
    /// The vertices after the root that are not on the path.
    free: Bits<W>,
}

/// The kind of graph whose cycles are wanted. In an undirected one, only the even cycles are.
#[derive(Clone, Copy, PartialEq)]
pub enum GraphKind {
    Directed,
    Bipartite,
    WithOddCycles,
}

pub struct Cycles<const W: usize> {
    kind: GraphKind,
    names: Vec<Vertex>,
    successors: Vec<Bits<W>>,
    predecessors: Vec<Bits<W>>,
    scope: Scope,
    guide: Option<Box<Guide<W>>>,
    roots: Bits<W>,
    /// The vertices at which the path may turn back to the root.
    closers: Bits<W>,
    /// One frame for each vertex of the path.
    frames: Vec<Frame<W>>,
    /// Steps since the last result.
    barren: usize,
}

impl<const W: usize> Cycles<W> {
    pub(super) fn new(kind: GraphKind, piece: Piece, mut scope: Scope) -> Self {
        let [successors, predecessors] = piece.neighbours();
        let order = piece.names.len();
        scope.max_length = scope.max_length.min(order);
        if kind != GraphKind::Directed {
            scope.max_length -= scope.max_length % 2;
        }
        let roots = if scope.max_length < 2 { Bits::EMPTY } else { (0..order).collect() };
        let guide = Guide::of(&piece, scope.max_length);
        let names = piece.names;
        let (closers, frames) = (Bits::EMPTY, Vec::with_capacity(order));
        Self { kind, names, successors, predecessors, scope, guide, roots, closers, frames, barren: 0 }
    }

    /// The `options` that lie within `room` vertices of a closer, inside `free`.
    #[inline(always)]
    fn within_reach(&self, options: Bits<W>, free: Bits<W>, mut room: usize, fuel: &mut Fuel) -> Bits<W> {
        let mut layer = self.closers & free;
        let mut unreached = free - layer;
        while room > 1 && !layer.is_empty() && !(options & unreached).is_empty() {
            layer = layer.expand(&self.predecessors, fuel) & unreached;
            unreached = unreached - layer;
            room -= 1;
        }
        options - unreached
    }

    /// The `options` that can close a path of `length` vertices into an even cycle.
    #[cold]
    fn of_even_parity(&self, options: Bits<W>, free: Bits<W>, length: usize, fuel: &mut Fuel) -> Bits<W> {
        let room = self.scope.max_length - length;
        let near = reach::by_walks(&self.successors, [free; 2], (self.closers, 1), room, fuel)[length % 2];
        reach::by_paths(&self.successors, free, (self.closers, (length + 1) % 2), options & near, fuel)
    }

    /// The `options`, unless too few vertices lie on ways from them to a closer to make a path of `length` long enough.
    #[cold]
    fn long_enough(&self, options: Bits<W>, free: Bits<W>, length: usize, fuel: &mut Fuel) -> Bits<W> {
        let room = self.scope.max_length - length;
        let options = self.within_reach(options, free, room, fuel);
        let ends = [options, self.closers & free];
        let most = match self.kind {
            GraphKind::Directed => reach::between([&self.successors, &self.predecessors], free, ends, fuel),
            GraphKind::Bipartite | GraphKind::WithOddCycles => {
                reach::on_paths_between(&self.successors, free, ends, self.kind == GraphKind::Bipartite, fuel)
            }
        };
        if length + most < self.scope.min_length { Bits::EMPTY } else { options }
    }

    #[inline(always)]
    fn options(&self, v: usize, free: Bits<W>, length: usize, fuel: &mut Fuel) -> Bits<W> {
        let room = self.scope.max_length - length;
        if room == 0 || (self.closers & free).is_empty() {
            return Bits::EMPTY;
        }
        let options = self.successors[v] & free;
        // A forced step needs no test: the next branching will make it.
        if !options.has_several() {
            return options;
        }
        if length < self.scope.min_length {
            return self.long_enough(options, free, length, fuel);
        }
        if self.kind == GraphKind::WithOddCycles && self.barren > 2 * self.names.len() {
            return self.of_even_parity(options, free, length, fuel);
        }
        self.within_reach(options, free, room, fuel)
    }
}

impl<const W: usize> Kernel for Cycles<W> {
    fn advance(&mut self, walk: &mut Vec<Vertex>, fuel: &mut Fuel) -> Step {
        while *fuel > 0 {
            *fuel -= W as Fuel;
            let length = self.frames.len();
            let Some(frame) = self.frames.last_mut() else {
                let is_hopeless = self.scope.min_length > 0 && self.roots.count() < self.scope.min_length;
                if is_hopeless {
                    return Step::Done;
                }
                let Some(root) = self.roots.next() else { return Step::Done };
                if self.guide.as_mut().is_some_and(|guide| !guide.allows(0, root, self.roots, fuel)) {
                    continue;
                }
                self.closers = self.predecessors[root];
                self.frames.push(Frame { untried: self.successors[root] & self.roots, free: self.roots });
                walk.push(self.names[root]);
                continue;
            };
            let Some(v) = frame.untried.next() else {
                self.frames.pop();
                walk.pop();
                continue;
            };
            if length == 1 && self.kind != GraphKind::Directed {
                // Each cycle is found in one direction only: the one that leaves the root by the lesser of its two
                // neighbours.
                self.closers = frame.untried;
            }
            let mut free = frame.free;
            free.remove(v);
            walk.push(self.names[v]);
            if !self.scope.share.explores(walk)
                || self.guide.as_mut().is_some_and(|guide| !guide.allows(length, v, free, fuel))
            {
                walk.pop();
                continue;
            }
            let untried = self.options(v, free, length + 1, fuel);
            self.frames.push(Frame { untried, free });
            self.barren += 1;
            if self.closers.has(v) && (self.kind != GraphKind::WithOddCycles || length % 2 == 1) {
                self.barren = 0;
                if self.scope.share.reports(walk)
                    && self.guide.as_mut().is_none_or(|guide| guide.accepts(length + 1))
                {
                    return Step::Found;
                }
            }
        }
        Step::Paused
    }
}
