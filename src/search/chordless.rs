//! Directed cycles with no other arc between their vertices, in either direction.
//!
//! A cycle is found from its least vertex, the root. Once the path has left a vertex, all that vertex's other
//! neighbours are barred. A branch is kept only while the root can be reached round what is barred.

use super::kernel::{Fuel, Kernel, Scope, Step};
use super::{bits::Bits, guide::Guide, piece::Piece};
use crate::graph::Vertex;

#[derive(Clone, Copy)]
struct Frame<const W: usize> {
    untried: Bits<W>,
    /// The vertices that may come after the next one.
    free: Bits<W>,
}

pub struct Chordless<const W: usize> {
    names: Vec<Vertex>,
    successors: Vec<Bits<W>>,
    predecessors: Vec<Bits<W>>,
    /// Each vertex's successors, also by avoided arcs: a cycle cannot use such an arc, but it is still a chord.
    all_successors: Vec<Bits<W>>,
    all_predecessors: Vec<Bits<W>>,
    scope: Scope,
    guide: Option<Box<Guide<W>>>,
    roots: Bits<W>,
    /// The vertices with an arc to the root. The path must close at the first that it meets.
    closers: Bits<W>,
    /// One frame for each vertex of the path.
    frames: Vec<Frame<W>>,
}

impl<const W: usize> Chordless<W> {
    pub(super) fn new(piece: Piece, mut scope: Scope) -> Self {
        let [successors, predecessors] = piece.neighbours();
        let [all_successors, all_predecessors] = piece.all_neighbours();
        scope.max_length = scope.max_length.min(piece.order());
        let roots = if scope.max_length < 2 { Bits::EMPTY } else { (0..piece.order()).collect() };
        let guide = Guide::of(&piece, scope.max_length);
        Self {
            names: piece.names,
            successors,
            predecessors,
            all_successors,
            all_predecessors,
            scope,
            guide,
            roots,
            closers: Bits::EMPTY,
            frames: Vec::new(),
        }
    }

    fn frame_of_root(&mut self, root: usize) -> Frame<W> {
        self.closers = self.predecessors[root];
        let allowed = self.roots - (self.all_predecessors[root] - self.closers);
        Frame { untried: self.successors[root] & allowed, free: allowed - self.all_successors[root] }
    }

    /// The frame for `v`, which ends a path of `length` vertices.
    #[inline(always)]
    fn frame(&self, v: usize, length: usize, free: Bits<W>, fuel: &mut Fuel) -> Frame<W> {
        let free = free - self.all_predecessors[v];
        let options = self.successors[v] & free;
        let free = free - self.all_successors[v];
        let mut untried = options & self.closers;
        let mut layer = self.closers & free;
        let mut unreached = free - layer;
        for _ in length + 1..self.scope.max_length {
            if layer.is_empty() || (options - untried).is_empty() {
                break;
            }
            let before = layer.expand(&self.predecessors, fuel);
            untried = untried | (options & before);
            layer = before & unreached;
            unreached = unreached - layer;
        }
        Frame { untried, free }
    }
}

impl<const W: usize> Kernel for Chordless<W> {
    fn advance(&mut self, walk: &mut Vec<Vertex>, fuel: &mut Fuel) -> Step {
        while *fuel > 0 {
            *fuel -= W as Fuel;
            let place = self.frames.len();
            let Some(frame) = self.frames.last_mut() else {
                let Some(root) = self.roots.next() else { return Step::Done };
                if self.guide.as_mut().is_none_or(|guide| guide.allows(0, root, self.roots, fuel)) {
                    let frame = self.frame_of_root(root);
                    self.frames.push(frame);
                    walk.push(self.names[root]);
                }
                continue;
            };
            let Some(v) = frame.untried.next() else {
                self.frames.pop();
                walk.pop();
                continue;
            };
            let free = frame.free;
            walk.push(self.names[v]);
            if !self.scope.share.explores(walk)
                || self.guide.as_mut().is_some_and(|guide| !guide.allows(place, v, free, fuel))
            {
                walk.pop();
            } else if self.closers.has(v) {
                self.frames.push(Frame { untried: Bits::EMPTY, free });
                if self.scope.share.reports(walk)
                    && self.guide.as_mut().is_none_or(|guide| guide.accepts(place + 1))
                {
                    return Step::Found;
                }
            } else if place + 1 < self.scope.max_length {
                let frame = self.frame(v, place + 1, free, fuel);
                self.frames.push(frame);
            } else {
                walk.pop();
            }
        }
        Step::Paused
    }
}
