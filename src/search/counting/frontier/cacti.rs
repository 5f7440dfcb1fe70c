//! The frontier's rules for the circuits and primitive walks that are not cycles. A turn decides one edge.
//!
//! Such a result is connected, its blocks are cycles or, for walks, bridges, and no vertex is in more than
//! two blocks. Each cycle has an even number of *plain* vertices, those that are not cut vertices, and
//! both ends of a bridge are cut vertices. A cycle that is under way is a set of open paths.

use super::cell::{Cell, End, Kind, PLACES};
use super::rules::{Follower, Rules, State, Turn};
use crate::search::piece::Piece;

/// A state has room for this many vertices, beside the one being taken.
pub const WIDEST: usize = PLACES - 1;
/// The byte that says whether there is a cut vertex yet.
const HAS_CUT: usize = 2 * PLACES;
/// No part has this name.
const NO_PART: usize = 15;

/// One end of the edge that is being decided.
#[derive(Clone, Copy, Default)]
struct Corner {
    place: usize,
    is_new: bool,
    is_wanted: bool,
    /// How many of its edges come after this one.
    to_come: usize,
}

#[derive(Clone, Default)]
struct Decision {
    edge: usize,
    corners: [Corner; 2],
    is_wanted: bool,
    /// The places of the wanted vertices; `None` while something that is wanted has yet to come.
    wanted: Option<Vec<usize>>,
    /// How many vertices have entered the frontier.
    entered: usize,
}

/// One way for an edge of a cycle to meet a vertex.
#[derive(Clone, Copy)]
struct Meeting {
    /// The end that it continues, with the vertex counted if that is plain. With none, a path starts here.
    joins: Option<End>,
    /// What the vertex is afterwards, and the end that it keeps.
    kind: Kind,
    keeps: Option<End>,
    is_plain: bool,
    makes_cut: bool,
}

impl Meeting {
    const START: Self =
        Self { joins: None, kind: Kind::Undecided, keeps: None, is_plain: false, makes_cut: false };

    /// The `which`-th way to meet a vertex, counted from 0.
    #[inline(always)]
    fn of(cell: Cell, which: usize) -> Option<Self> {
        let (first, second) = (cell.end(0), cell.end(1));
        let rest = if second.is_some() { Kind::Open } else { Kind::Idle };
        Some(match (cell.kind(), which) {
            (Kind::Idle, 0) if cell == Cell::EMPTY => Self::START,
            (Kind::Undecided, 0) => Self { joins: first, kind: Kind::Idle, is_plain: true, ..Self::START },
            (Kind::Undecided, 1) => Self { joins: first, kind: Kind::Owed, makes_cut: true, ..Self::START },
            (Kind::Undecided, 2) => Self { kind: Kind::Open, keeps: first, makes_cut: true, ..Self::START },
            (Kind::Open, 0) => Self { joins: first, kind: rest, keeps: second, ..Self::START },
            (Kind::Open, 1) if second.is_some() => {
                Self { joins: second, kind: rest, keeps: first, ..Self::START }
            }
            (Kind::Owed, 0) => Self { kind: Kind::Open, ..Self::START },
            _ => return None,
        })
    }

    /// The far end of the path on this side of the edge, as seen from the edge.
    #[inline(always)]
    fn far_end(self, place: usize) -> End {
        match self.joins {
            Some(end) => End { mate: end.mate, is_odd: end.is_odd != self.is_plain },
            None => End { mate: place, is_odd: false },
        }
    }

    /// Leaves the vertex at `place` as it is afterwards, and gives the far end on this side its `new` mate.
    #[inline(always)]
    fn apply(self, state: &mut State, place: usize, part: usize, new: Option<End>) {
        let starts = if self.joins.is_none() { new } else { None };
        let cell = if self.kind == Kind::Idle {
            Cell::SPENT
        } else {
            Cell::new(self.kind, part, [self.keeps, starts])
        };
        cell.put(state, place);
        if let (Some(end), Some(new)) = (self.joins, new) {
            Cell::at(state, end.mate).redirected(place, new).put(state, end.mate);
        }
        state[HAS_CUT] |= u8::from(self.makes_cut);
    }
}

/// What a vertex is after a bridge has met it.
#[inline(always)]
fn after_bridge(cell: Cell, part: usize) -> Option<Cell> {
    match cell.kind() {
        Kind::Idle if cell == Cell::EMPTY => Some(Cell::new(Kind::Owed, part, [None; 2])),
        Kind::Undecided => Some(Cell::new(Kind::Open, part, [cell.end(0), None])),
        Kind::Owed => Some(Cell::SPENT),
        _ => None,
    }
}

pub struct Cacti {
    has_bridges: bool,
    /// The decisions still to be made, as a stack with the next one on top.
    decisions: Vec<Decision>,
    decision: Decision,
    /// How many places are ever in use.
    width: usize,
}

impl Cacti {
    /// Each vertex of `order` brings its edges to the earlier ones. `None` if the frontier is too wide.
    pub fn new(piece: &Piece, order: &[usize]) -> Option<Self> {
        let mut links = vec![Vec::new(); order.len()];
        for (edge, ends) in piece.edges.iter().enumerate() {
            links[ends[0].index()].push((ends[1].index(), edge));
            links[ends[1].index()].push((ends[0].index(), edge));
        }
        let mut to_come: Vec<usize> = links.iter().map(Vec::len).collect();
        let mut is_taken = vec![false; order.len()];
        let mut places: Vec<Option<usize>> = vec![None; order.len()];
        let mut is_free = [true; PLACES];
        let mut decisions: Vec<Decision> = Vec::new();
        let (mut entered, mut wanted_edges_left) = (0, piece.wanted_edges.len());
        for &v in order {
            is_taken[v] = true;
            let mut earlier: Vec<(usize, usize)> =
                links[v].iter().copied().filter(|&(w, _)| is_taken[w]).collect();
            // A neighbour that is nearly finished goes first, to leave the frontier soon.
            earlier.sort_by_key(|&(w, _)| to_come[w]);
            for (w, edge) in earlier {
                let mut corners = [Corner::default(); 2];
                for (corner, end) in corners.iter_mut().zip([w, v]) {
                    let is_new = places[end].is_none();
                    let place = places[end].or_else(|| is_free.iter().position(|&is| is))?;
                    places[end] = Some(place);
                    is_free[place] = false;
                    entered += usize::from(is_new);
                    to_come[end] -= 1;
                    *corner = Corner {
                        place,
                        is_new,
                        is_wanted: piece.wanted_vertices.contains(&end),
                        to_come: to_come[end],
                    };
                }
                let is_wanted = piece.wanted_edges.contains(&edge);
                wanted_edges_left -= usize::from(is_wanted);
                let present = piece.wanted_vertices.iter().filter(|&&end| to_come[end] > 0);
                let wanted =
                    if wanted_edges_left == 0 { present.map(|&end| places[end]).collect() } else { None };
                decisions.push(Decision { edge, corners, is_wanted, wanted, entered });
                for corner in corners {
                    is_free[corner.place] = corner.to_come == 0;
                }
            }
        }
        decisions.reverse();
        let width = places.iter().flatten().max().map_or(0, |last| last + 1);
        Some(Self {
            has_bridges: piece.goal.allows_bridges(),
            decisions,
            decision: Decision::default(),
            width,
        })
    }

    /// Forgets of a corner what no longer matters. Returns whether it has enough edges to come.
    #[inline(always)]
    fn settle(&self, state: &mut State, corner: Corner) -> bool {
        // A second block takes two edges, or one bridge.
        let for_block = if self.has_bridges { 1 } else { 2 };
        let cell = Cell::at(state, corner.place);
        match (cell.kind(), cell.end(0)) {
            (Kind::Idle, _) if cell == Cell::EMPTY && corner.to_come < 2 => {
                Cell::SPENT.put(state, corner.place);
                !corner.is_wanted
            }
            (Kind::Undecided, Some(end)) if corner.to_come <= for_block => {
                // It can only be plain, so it is counted now.
                let is_odd = !end.is_odd;
                Cell::new(Kind::Open, cell.part(), [Some(End { is_odd, ..end }), None])
                    .put(state, corner.place);
                Cell::at(state, end.mate)
                    .redirected(corner.place, End { mate: corner.place, is_odd })
                    .put(state, end.mate);
                corner.to_come > 0
            }
            (Kind::Open, _) => corner.to_come > usize::from(cell.end(1).is_some()),
            (Kind::Owed, _) => corner.to_come >= for_block,
            _ => true,
        }
    }

    /// Follows a choice that took the edge, and so made one part of the two `parts`.
    #[inline(always)]
    fn follow(&self, choice: usize, state: &mut State, parts: [usize; 2], follower: &mut impl Follower) {
        let [a, b] = self.decision.corners;
        if !(self.settle(state, a) && self.settle(state, b)) {
            return;
        }
        let mut name = NO_PART;
        let mut has_others = false;
        let mut place = 0;
        while place < self.width {
            let cell = Cell::at(state, place);
            if cell.kind() != Kind::Idle {
                if cell.part() == parts[0] || cell.part() == parts[1] {
                    name = if name == NO_PART { place } else { name };
                    cell.in_part(name).put(state, place);
                } else {
                    has_others = true;
                }
            }
            place += 1;
        }
        if name != NO_PART {
            follower.go_on(choice, state);
        } else if !has_others && state[HAS_CUT] == 1 && self.has_all_wanted(state) {
            follower.complete(choice);
        }
    }

    fn has_all_wanted(&self, state: &State) -> bool {
        let is_met = |&place: &usize| Cell::at(state, place) != Cell::EMPTY;
        self.decision.wanted.as_ref().is_some_and(|places| places.iter().all(is_met))
    }

    /// Takes the edge for a cycle, meeting its ends in these ways.
    #[inline(always)]
    fn take(&self, before: &State, meetings: [Meeting; 2], parts: [usize; 2], follower: &mut impl Follower) {
        let (a, b) = (self.decision.corners[0].place, self.decision.corners[1].place);
        let (from_a, from_b) = (meetings[0].far_end(a), meetings[1].far_end(b));
        let mut state = *before;
        if parts[0] != parts[1] {
            let is_odd = from_a.is_odd != from_b.is_odd;
            meetings[0].apply(&mut state, a, parts[0], Some(End { mate: from_b.mate, is_odd }));
            meetings[1].apply(&mut state, b, parts[1], Some(End { mate: from_a.mate, is_odd }));
        } else if from_a.mate == b && from_b.mate == a && from_a.is_odd == meetings[1].is_plain {
            // The blocks form a tree, so within one part an edge can only close a path on itself.
            meetings[0].apply(&mut state, a, parts[0], None);
            meetings[1].apply(&mut state, b, parts[1], None);
        } else {
            return;
        }
        self.follow(TAKE, &mut state, parts, follower);
    }
}

const SKIP: usize = 0;
const TAKE: usize = 1;
const BRIDGE: usize = 2;

impl Rules for Cacti {
    /// The rules keep the parity of plain vertices on each path, so every result is already of even length.
    fn needs_even_length(&self) -> bool {
        false
    }

    fn next_turn(&mut self) -> Option<Turn> {
        self.decision = self.decisions.pop()?;
        let Decision { edge, entered, .. } = self.decision;
        let most_length = if self.has_bridges { 2 * entered } else { 3 * entered / 2 };
        Some(Turn { choices: vec![Vec::new(), vec![edge], vec![edge, edge]], most_length })
    }

    #[inline(always)]
    fn carry(&self, state: &State, follower: &mut impl Follower) {
        let [a, b] = self.decision.corners;
        let mut before = *state;
        for corner in [a, b] {
            if corner.is_new {
                Cell::EMPTY.put(&mut before, corner.place);
            }
        }
        let mut skipped = before;
        if !self.decision.is_wanted && self.settle(&mut skipped, a) && self.settle(&mut skipped, b) {
            follower.go_on(SKIP, &mut skipped);
        }

        let cells = [Cell::at(&before, a.place), Cell::at(&before, b.place)];
        // An empty vertex is a part by itself, and no other part is named by its place.
        let part =
            |cell: Cell, corner: Corner| if cell.kind() == Kind::Idle { corner.place } else { cell.part() };
        let parts = [part(cells[0], a), part(cells[1], b)];
        let mut first = 0;
        while let Some(at_a) = Meeting::of(cells[0], first) {
            let mut second = 0;
            while let Some(at_b) = Meeting::of(cells[1], second) {
                self.take(&before, [at_a, at_b], parts, follower);
                second += 1;
            }
            first += 1;
        }

        if self.has_bridges
            && parts[0] != parts[1]
            && let (Some(at_a), Some(at_b)) =
                (after_bridge(cells[0], parts[0]), after_bridge(cells[1], parts[1]))
        {
            at_a.put(&mut before, a.place);
            at_b.put(&mut before, b.place);
            before[HAS_CUT] = 1;
            self.follow(BRIDGE, &mut before, parts, follower);
        }
    }
}
