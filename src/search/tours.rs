//! The search for results that are not cycles.
//!
//! Each has a vertex, the root, that it visits twice, at an odd distance. So it is a *first loop* of
//! odd length from the root, then a second one. A family's [`Rules`] say which steps are allowed.

use super::kernel::{Fuel, Kernel, Scope, Step};
use super::piece::Piece;
use super::{bits::Bits, guide::Guide, reach};
use crate::graph::Vertex;

/// The state of the walk on arriving at one of its vertices.
#[derive(Clone, Copy)]
pub struct Stop<const W: usize> {
    pub vertex: usize,
    /// The vertices that may still be visited at an even place, and at an odd place.
    pub allowed: [Bits<W>; 2],
    /// The place at which the first loop ended, or 0 while it is under way.
    pub rejoined: usize,
    /// How many vertices have been visited twice.
    pub returns: usize,
    untried: Bits<W>,
}

impl<const W: usize> Stop<W> {
    /// The vertices not yet visited.
    #[inline(always)]
    pub fn free(&self) -> Bits<W> {
        self.allowed[0] & self.allowed[1]
    }
}

pub trait Rules<const W: usize> {
    /// Whether every block of the walk is a cycle left by its lesser neighbour, which allows sharper pruning.
    const BLOCKS_ARE_CYCLES: bool;

    /// What is allowed after a step from the last of `stops` to `next`, or `None` to refuse it.
    fn step(&mut self, stops: &[Stop<W>], next: usize) -> Option<[Bits<W>; 2]>;

    /// What is still allowed after `stop`, the last, which is at `place`.
    #[inline(always)]
    fn narrowed(&self, stop: &Stop<W>, _place: usize) -> [Bits<W>; 2] {
        stop.allowed
    }

    /// Whether a finished walk is the one that stands for its binomial.
    fn accepts(&self, walk: &[Vertex], fuel: &mut Fuel) -> bool;
}

pub struct Tours<const W: usize, R> {
    rules: R,
    names: Vec<Vertex>,
    /// Each vertex's neighbours. Unless edges may repeat, those walked so far are taken out.
    neighbours: Vec<Bits<W>>,
    edges_repeat: bool,
    scope: Scope,
    guide: Option<Box<Guide<W>>>,
    roots: Bits<W>,
    stops: Vec<Stop<W>>,
    /// Steps since the last result.
    barren: usize,
}

impl<const W: usize, R: Rules<W>> Tours<W, R> {
    pub(super) fn new(rules: R, piece: Piece, mut scope: Scope) -> Self {
        let [neighbours, _] = piece.neighbours::<W>();
        let edges_repeat = piece.goal.allows_bridges();
        let least_degree = if edges_repeat { 3 } else { 4 };
        scope.max_length = scope.max_length.min(2 * neighbours.len()) / 2 * 2;
        let can_be_root = |&v: &usize| scope.max_length >= 6 && neighbours[v].count() >= least_degree;
        let roots = (0..neighbours.len()).filter(can_be_root).collect();
        Self {
            rules,
            guide: Guide::of(&piece, scope.max_length),
            names: piece.names,
            neighbours,
            edges_repeat,
            scope,
            roots,
            stops: Vec::new(),
            barren: 0,
        }
    }

    fn start(&mut self, root: usize, walk: &mut Vec<Vertex>, fuel: &mut Fuel) {
        let mut allowed = [(0..self.names.len()).collect::<Bits<W>>(); 2];
        if self.guide.as_mut().is_some_and(|guide| !guide.allows(0, root, allowed[0], fuel)) {
            return;
        }
        walk.push(self.names[root]);
        allowed[0].remove(root);
        self.stops.push(Stop {
            vertex: root,
            allowed,
            rejoined: 0,
            returns: 0,
            untried: self.neighbours[root],
        });
    }

    /// Takes the last step's edge out of the graph, or puts it back.
    #[inline(always)]
    fn mark_last_edge(&mut self, mark: impl Fn(&mut Bits<W>, usize)) {
        if let ([.., from, to], false) = (self.stops.as_slice(), self.edges_repeat) {
            mark(&mut self.neighbours[from.vertex], to.vertex);
            mark(&mut self.neighbours[to.vertex], from.vertex);
        }
    }

    /// The vertices to which the walk may step from `stop`, where it now ends.
    #[inline(always)]
    fn options(&self, stop: &Stop<W>, fuel: &mut Fuel) -> Bits<W> {
        let (length, root) = (self.stops.len(), self.stops[0].vertex);
        let mut options = self.neighbours[stop.vertex] & self.rules.narrowed(stop, length - 1)[length % 2];
        // A second loop takes at least three more edges.
        let last_place = self.scope.max_length - if stop.rejoined == 0 { 3 } else { 0 };
        if length >= last_place {
            let mut only_root = Bits::EMPTY;
            only_root.insert(root);
            options = options & only_root;
        } else if self.barren > 16 + self.names.len() && options.has_several() {
            options = options & self.promising(stop, last_place - length, fuel);
        }
        options
    }

    /// From where each vertex may still be entered. A block that was left by one neighbour must
    /// close by a later one, so a walk that set out the wrong way round is seen to fail at once.
    fn entries(&self, stop: &Stop<W>) -> Vec<Bits<W>> {
        let mut entries = self.neighbours.clone();
        if R::BLOCKS_ARE_CYCLES && stop.rejoined > 0 {
            for pair in self.stops[stop.rejoined..].windows(2) {
                entries[pair[0].vertex] = entries[pair[0].vertex].filter(|&v| v >= pair[1].vertex).collect();
            }
        }
        entries
    }

    /// The vertices from which the walk might still be finished, with `room` more before the root.
    #[cold]
    fn promising(&self, stop: &Stop<W>, room: usize, fuel: &mut Fuel) -> Bits<W> {
        let (length, root) = (self.stops.len(), self.stops[0].vertex);
        let entries = self.entries(stop);
        let around_root = entries[root];
        let mut allowed = self.rules.narrowed(stop, length - 1);
        allowed.iter_mut().for_each(|set| set.remove(root));
        let mut reach_root =
            |parity, room| reach::by_walks(&entries, allowed, (around_root, parity), room, fuel);
        let mut promising = if stop.rejoined > 0 {
            reach_root(1, room)[length % 2]
        } else if (reach_root(1, room + 2)[0] & around_root).is_empty() {
            return Bits::EMPTY;
        } else {
            reach_root(0, room)[length % 2]
        };
        if stop.rejoined == 0 && R::BLOCKS_ARE_CYCLES {
            let closers = around_root.filter(|&v| v > self.stops[1].vertex).collect();
            promising =
                reach::by_paths(&self.neighbours, stop.free(), (closers, length % 2), promising, fuel);
        }
        promising.insert(root);
        promising
    }
}

impl<const W: usize, R: Rules<W>> Kernel for Tours<W, R> {
    fn advance(&mut self, walk: &mut Vec<Vertex>, fuel: &mut Fuel) -> Step {
        while *fuel > 0 {
            *fuel -= 2 * W as Fuel;
            let place = self.stops.len();
            let Some(last) = self.stops.last_mut() else {
                let Some(root) = self.roots.next() else { return Step::Done };
                self.start(root, walk, fuel);
                continue;
            };
            let Some(next) = last.untried.next() else {
                self.mark_last_edge(Bits::insert);
                self.stops.pop();
                walk.pop();
                continue;
            };
            let (mut rejoined, returns) = (last.rejoined, last.returns + usize::from(!last.free().has(next)));
            let Some(mut allowed) = self.rules.step(&self.stops, next) else { continue };
            self.barren += 1;
            if next == self.stops[0].vertex {
                if rejoined > 0 {
                    if self.guide.as_mut().is_none_or(|guide| guide.accepts(place))
                        && self.rules.accepts(walk, fuel)
                    {
                        self.barren = 0;
                        if self.scope.share.reports(walk) {
                            return Step::Found;
                        }
                    }
                    continue;
                }
                rejoined = place;
                allowed[0].insert(next);
            }
            walk.push(self.names[next]);
            let open = allowed[0] | allowed[1];
            if !self.scope.share.explores(walk)
                || self.guide.as_mut().is_some_and(|guide| !guide.allows(place, next, open, fuel))
            {
                walk.pop();
                continue;
            }
            let stop = Stop { vertex: next, allowed, rejoined, returns, untried: Bits::EMPTY };
            self.stops.push(stop);
            self.mark_last_edge(Bits::remove);
            self.stops[place].untried = self.options(&stop, fuel);
        }
        Step::Paused
    }
}
