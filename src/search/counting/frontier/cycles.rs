//! The frontier's rules for cycles. A turn takes one vertex, and a state says how disjoint paths end.

use super::rules::{Follower, RULES_BYTES, Rules, State, Turn};
use crate::search::piece::Piece;

/// A state has room for this many vertices, beside the one being taken.
pub const WIDEST: usize = RULES_BYTES - 1;

/// A place of a state holds one of these, or else the end of a path: see `end`.
const SPENT: u8 = 0;
const UNTOUCHED: u8 = 1;

/// The end of a path whose other end is at `mate`. Only a directed path has a head.
#[inline(always)]
fn end(mate: usize, is_head: bool) -> u8 {
    2 + 2 * mate as u8 + u8::from(is_head)
}

/// What a vertex of the frontier can still become, given the edges that it has to come.
struct Prospect {
    place: usize,
    can_be_passed: bool,
    is_wanted: bool,
    /// Whether a path can go on from it: as a tail, and as a head.
    can_go_on: [bool; 2],
}

/// One way to join a vertex to the frontier.
#[derive(Clone, Copy)]
struct Way {
    /// The place that it is entered from, and the one that it is left for.
    entry: Option<usize>,
    exit: Option<usize>,
    /// The places `entry` and `exit`, as a set of bits.
    uses: u32,
}

enum Joined {
    Impossible,
    Paths,
    Cycle,
}

/// Adds the edge or arc between two places.
#[inline(always)]
fn join(state: &mut State, from: usize, to: usize, directed: bool) -> Joined {
    let (leaving, entering) = (state[from], state[to]);
    let is_wrong_way = directed
        && ((leaving > UNTOUCHED && leaving & 1 == 0) || (entering > UNTOUCHED && entering & 1 == 1));
    if leaving == SPENT || entering == SPENT || is_wrong_way {
        return Joined::Impossible;
    }
    let tail = if leaving == UNTOUCHED { from } else { usize::from(leaving / 2 - 1) };
    let head = if entering == UNTOUCHED { to } else { usize::from(entering / 2 - 1) };
    state[from] = SPENT;
    state[to] = SPENT;
    if tail == to {
        return Joined::Cycle;
    }
    state[tail] = end(head, false);
    state[head] = end(tail, directed);
    Joined::Paths
}

/// As bits, the places that cannot be joined, and the ends of paths that must be joined now or never.
#[inline(always)]
fn constraints(state: &State, prospects: &[Prospect]) -> (u32, u32) {
    let mut spent = 0;
    let mut urgent = 0;
    let mut at = 0;
    while at < prospects.len() {
        let prospect = &prospects[at];
        let held = state[prospect.place];
        spent |= u32::from(held == SPENT) << prospect.place;
        urgent |=
            u32::from((held > UNTOUCHED) & !prospect.can_go_on[usize::from(held & 1)]) << prospect.place;
        at += 1;
    }
    (spent, urgent)
}

/// Forgets what no longer matters. Returns whether every path can still be closed.
#[inline(always)]
fn settle(state: &mut State, prospects: &[Prospect]) -> bool {
    let mut is_alive = true;
    let mut at = 0;
    while at < prospects.len() {
        let prospect = &prospects[at];
        let held = state[prospect.place];
        // This is written without branches, since the processor cannot predict which case holds.
        let is_left_out = (held == UNTOUCHED) & !prospect.can_be_passed;
        is_alive &= ((held <= UNTOUCHED) | prospect.can_go_on[usize::from(held & 1)])
            & !(is_left_out & prospect.is_wanted);
        state[prospect.place] = held - u8::from(is_left_out);
        at += 1;
    }
    is_alive
}

/// A neighbour, and the place of the edge to it.
type Link = (usize, usize);

pub struct Cycles {
    piece: Piece,
    /// The vertices not yet taken, the next one last.
    to_take: Vec<usize>,
    /// For each vertex, its predecessors and its successors. In a graph they are the same.
    links: Vec<[Vec<Link>; 2]>,
    places: Vec<Option<usize>>,
    free: Vec<usize>,
    /// The rest are of the present turn: the place of its vertex, the ways to join that, and what
    /// can become of it and its neighbours.
    place: usize,
    ways: Vec<Way>,
    prospects: Vec<Prospect>,
    /// The places of the wanted vertices; `None` while one has yet to be taken.
    wanted: Option<Vec<usize>>,
}

impl Cycles {
    /// The frontier of `order` must be at most `WIDEST`.
    pub fn new(piece: &Piece, order: &[usize]) -> Self {
        let mut links = vec![[Vec::new(), Vec::new()]; order.len()];
        for (edge, ends) in piece.edges.iter().enumerate() {
            let [a, b] = ends.map(|v| v.index());
            for [from, to] in [[a, b], [b, a]].into_iter().take(if piece.is_directed() { 1 } else { 2 }) {
                links[to][0].push((from, edge));
                links[from][1].push((to, edge));
            }
        }
        Self {
            piece: piece.clone(),
            to_take: order.iter().rev().copied().collect(),
            links,
            places: vec![None; order.len()],
            free: (0..=WIDEST).rev().collect(),
            place: 0,
            ways: Vec::new(),
            prospects: Vec::new(),
            wanted: None,
        }
    }

    /// Sets the ways to join `v` that use each of its wanted edges, and returns the edges of each.
    fn choose_ways(&mut self, v: usize) -> Vec<Vec<usize>> {
        let [entries, exits] = [0, 1].map(|side| {
            let taken = self.links[v][side].iter().filter_map(|&(w, edge)| Some((self.places[w]?, edge)));
            std::iter::once(None).chain(taken.map(Some)).collect::<Vec<_>>()
        });
        let decided = entries.iter().chain(&exits).flatten().map(|&(_, edge)| edge);
        let wanted: Vec<usize> = decided.filter(|edge| self.piece.wanted_edges.contains(edge)).collect();
        let mut choices = Vec::new();
        self.ways.clear();
        for (entry, exit) in entries.iter().flat_map(|&entry| exits.iter().map(move |&exit| (entry, exit))) {
            let is_repeat = !self.piece.is_directed() && exit.is_some() && entry <= exit;
            let (places, edges): (Vec<usize>, Vec<usize>) = entry.into_iter().chain(exit).unzip();
            if !is_repeat && wanted.iter().all(|edge| edges.contains(edge)) {
                let uses = places.iter().fold(0, |bits, place| bits | 1 << place);
                self.ways.push(Way { entry: entry.map(|link| link.0), exit: exit.map(|link| link.0), uses });
                choices.push(edges);
            }
        }
        choices
    }

    /// Sets the prospects of `v` and its neighbours, and frees the places of those with no edge to come.
    fn look_ahead(&mut self, v: usize) {
        self.prospects.clear();
        for w in self.links[v].iter().flatten().map(|link| link.0).chain([v]) {
            let is_new = |&place: &usize| self.prospects.iter().all(|prospect| prospect.place != place);
            let Some(place) = self.places[w].filter(is_new) else { continue };
            let to_come = [0, 1]
                .map(|side| self.links[w][side].iter().filter(|link| self.places[link.0].is_none()).count());
            self.prospects.push(Prospect {
                place,
                can_be_passed: to_come[0].min(to_come[1]) >= if self.piece.is_directed() { 1 } else { 2 },
                is_wanted: self.piece.wanted_vertices.contains(&w),
                can_go_on: to_come.map(|count| count > 0),
            });
            self.free.extend((to_come == [0, 0]).then_some(place));
        }
    }

    /// Whether a cycle that has just closed is all that was chosen, and goes through all that is wanted.
    #[inline(always)]
    fn is_result(&self, state: &State) -> bool {
        state[..RULES_BYTES].iter().all(|&held| held <= UNTOUCHED)
            && self
                .wanted
                .as_ref()
                .is_some_and(|places| places.iter().all(|&place| state[place] != UNTOUCHED))
    }
}

impl Rules for Cycles {
    fn needs_even_length(&self) -> bool {
        !self.piece.is_directed()
    }

    fn next_turn(&mut self) -> Option<Turn> {
        let v = self.to_take.pop()?;
        self.place = self.free.pop()?;
        let choices = self.choose_ways(v);
        self.places[v] = Some(self.place);
        // A vertex that has left the frontier has given its place to another.
        let is_in_frontier = |w: usize| {
            self.links[w].iter().flatten().any(|link| link.0 == v || self.places[link.0].is_none()) || w == v
        };
        let wanted =
            self.piece.wanted_vertices.iter().filter(|&&w| self.places[w].is_none() || is_in_frontier(w));
        self.wanted = wanted.map(|&w| self.places[w]).collect();
        self.look_ahead(v);
        Some(Turn { choices, most_length: self.places.len() - self.to_take.len() })
    }

    #[inline(always)]
    fn carry(&self, state: &State, follower: &mut impl Follower) {
        let directed = self.piece.is_directed();
        let mut before = *state;
        before[self.place] = UNTOUCHED;
        let (spent, urgent) = constraints(&before, &self.prospects);
        let mut next_way = 0;
        while next_way < self.ways.len() {
            let way = next_way;
            next_way += 1;
            let Way { entry, exit, uses } = self.ways[way];
            if (uses & spent) | (urgent & !uses) != 0 {
                continue;
            }
            let mut state = before;
            let mut joined = Joined::Paths;
            if let Some(entry) = entry {
                joined = join(&mut state, entry, self.place, directed);
            }
            if let (Some(exit), Joined::Paths) = (exit, &joined) {
                joined = join(&mut state, self.place, exit, directed);
            }
            match joined {
                Joined::Paths if settle(&mut state, &self.prospects) => follower.go_on(way, &mut state),
                Joined::Cycle if self.is_result(&state) => follower.complete(way),
                _ => {}
            }
        }
    }
}
