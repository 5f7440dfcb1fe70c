//! Even cycles with no chord at an odd distance. Only these can be minimal generators.
//!
//! Once the path has left a vertex, that vertex's other neighbours are barred from the places of the
//! other parity. In a bipartite graph this leaves the chordless cycles, with polynomial delay.

use super::kernel::{Fuel, Kernel, Scope, Step};
use super::{bits::Bits, guide::Guide, piece::Piece, reach};
use crate::graph::Vertex;

#[derive(Clone, Copy)]
struct Frame<const W: usize> {
    untried: Bits<W>,
    /// The vertices that may come after the next one, at an even place and at an odd place.
    allowed: [Bits<W>; 2],
}

pub struct MinimalCycles<const W: usize> {
    names: Vec<Vertex>,
    neighbours: Vec<Bits<W>>,
    /// Each vertex's neighbours, also by avoided edges: a cycle cannot use such an edge, but it is still a chord.
    all_neighbours: Vec<Bits<W>>,
    scope: Scope,
    guide: Option<Box<Guide<W>>>,
    roots: Bits<W>,
    /// The neighbours of the root at which the cycle may end. At an odd place, it must.
    closers: Bits<W>,
    /// One frame for each vertex of the path.
    frames: Vec<Frame<W>>,
}

impl<const W: usize> MinimalCycles<W> {
    pub(super) fn new(piece: Piece, mut scope: Scope) -> Self {
        let [neighbours, _] = piece.neighbours();
        scope.max_length = scope.max_length.min(neighbours.len()) / 2 * 2;
        let roots = if scope.max_length < 4 { Bits::EMPTY } else { (0..neighbours.len()).collect() };
        let ([all_neighbours, _], guide) = (piece.all_neighbours(), Guide::of(&piece, scope.max_length));
        Self {
            names: piece.names,
            neighbours,
            all_neighbours,
            scope,
            guide,
            roots,
            closers: Bits::EMPTY,
            frames: Vec::new(),
        }
    }

    /// The frame for `v` at `place`, with only the steps from which a closer is still in reach.
    #[inline(always)]
    fn frame(&self, v: usize, place: usize, mut allowed: [Bits<W>; 2], fuel: &mut Fuel) -> Frame<W> {
        let next = (place + 1) % 2;
        allowed[0].remove(v);
        allowed[1].remove(v);
        let options = self.neighbours[v] & allowed[next];
        allowed[next] = allowed[next] - self.all_neighbours[v];
        let closing = if next == 1 { options & self.closers } else { Bits::EMPTY };
        let room = self.scope.max_length - place - 2;
        let mut untried = options;
        // A forced step needs no test: the next branching will make it.
        if room == 0 || options.has_several() {
            let reached = reach::by_walks(&self.neighbours, allowed, (self.closers, 1), room, fuel);
            untried = closing | (options & reached[1 - next].expand(&self.neighbours, fuel));
        }
        Frame { untried, allowed }
    }
}

impl<const W: usize> Kernel for MinimalCycles<W> {
    fn advance(&mut self, walk: &mut Vec<Vertex>, fuel: &mut Fuel) -> Step {
        while *fuel > 0 {
            *fuel -= W as Fuel;
            let place = self.frames.len();
            let Some(frame) = self.frames.last_mut() else {
                let Some(root) = self.roots.next() else { return Step::Done };
                if self.guide.as_mut().is_some_and(|guide| !guide.allows(0, root, self.roots, fuel)) {
                    continue;
                }
                let untried = self.neighbours[root] & self.roots;
                self.frames
                    .push(Frame { untried, allowed: [self.roots, self.roots - self.all_neighbours[root]] });
                walk.push(self.names[root]);
                continue;
            };
            let Some(v) = frame.untried.next() else {
                self.frames.pop();
                walk.pop();
                continue;
            };
            let mut allowed = frame.allowed;
            if place == 1 {
                // Each cycle is found in one direction only: the one that leaves the root by the lesser of its two
                // neighbours.
                self.closers = frame.untried;
                allowed[1] = allowed[1] | self.closers;
            }
            walk.push(self.names[v]);
            let open = allowed[0] | allowed[1];
            if !self.scope.share.explores(walk)
                || self.guide.as_mut().is_some_and(|guide| !guide.allows(place, v, open, fuel))
            {
                walk.pop();
            } else if place % 2 == 1 && self.closers.has(v) {
                self.frames.push(Frame { untried: Bits::EMPTY, allowed });
                if self.scope.share.reports(walk)
                    && self.guide.as_mut().is_none_or(|guide| guide.accepts(place + 1))
                {
                    return Step::Found;
                }
            } else {
                let frame = self.frame(v, place, allowed, fuel);
                self.frames.push(frame);
            }
        }
        Step::Paused
    }
}
