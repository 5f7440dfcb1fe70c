//! Counts the cycles of a sparse piece by the frontier method.
//!
//! The vertices are taken in order. A set of disjoint paths among those taken matters only by how it
//! meets the frontier, so all the sets that meet it in one way are one state, with a count.

use super::layer::{Layer, State};
use super::{Natural, Outcome, order::WIDEST};
use crate::search::Fuel;
use crate::search::pieces::{Goal, Piece};

/// A place of a state holds one of these, or else the end of a path: see `end`.
const SPENT: u8 = 0;
const UNTOUCHED: u8 = 1;
const PARITY: usize = WIDEST + 1;

/// The end of a path whose other end is at `mate`. Only a directed path has a head.
#[inline(always)]
fn end(mate: usize, is_head: bool) -> u8 {
    2 + 2 * mate as u8 + u8::from(is_head)
}

/// What a vertex of the frontier can still become, given the edges that it has to come.
struct Prospect {
    place: usize,
    can_be_passed: bool,
    /// Whether a path can go on from it: as a tail, and as a head.
    can_go_on: [bool; 2],
}

/// One way to join a vertex to the frontier.
#[derive(Clone, Copy)]
struct Way {
    /// The place that it is entered from, and the one that it is left for.
    entry: Option<usize>,
    exit: Option<usize>,
    /// The same, as bits.
    uses: u32,
}

impl Way {
    fn new(entry: Option<usize>, exit: Option<usize>) -> Self {
        Self { entry, exit, uses: entry.map_or(0, |place| 1 << place) | exit.map_or(0, |place| 1 << place) }
    }
}

/// The taking of one vertex.
struct Turn {
    place: usize,
    ways: Vec<Way>,
    /// For it and its neighbours.
    prospects: Vec<Prospect>,
}

/// Hands out the turns, and the places of the state.
struct Schedule {
    directed: bool,
    /// The vertices not yet taken, the next one last.
    to_take: Vec<usize>,
    /// For each vertex, its predecessors and its successors. In a graph they are the same.
    neighbours: Vec<[Vec<usize>; 2]>,
    places: Vec<Option<usize>>,
    free: Vec<usize>,
}

impl Schedule {
    fn next(&mut self) -> Option<Turn> {
        let v = self.to_take.pop()?;
        let place = self.free.pop()?;
        self.places[v] = Some(place);
        let places = &self.places;
        let [entries, exits] = [0, 1].map(|side| {
            let taken = self.neighbours[v][side].iter().filter_map(|&w| places[w]);
            std::iter::once(None).chain(taken.map(Some)).collect::<Vec<_>>()
        });
        let mut ways = Vec::new();
        for &entry in &entries {
            ways.extend(
                exits
                    .iter()
                    .filter(|&&exit| self.directed || exit.is_none() || entry > exit)
                    .map(|&exit| Way::new(entry, exit)),
            );
        }
        let mut prospects: Vec<Prospect> = Vec::new();
        for &w in self.neighbours[v].iter().flatten().chain([&v]) {
            let Some(place) =
                places[w].filter(|&place| prospects.iter().all(|prospect| prospect.place != place))
            else {
                continue;
            };
            let to_come = [0, 1].map(|side| {
                self.neighbours[w][side].iter().filter(|&&other| places[other].is_none()).count()
            });
            let can_be_passed = to_come[0].min(to_come[1]) >= if self.directed { 1 } else { 2 };
            prospects.push(Prospect { place, can_be_passed, can_go_on: to_come.map(|count| count > 0) });
            self.free.extend((to_come == [0, 0]).then_some(place));
        }
        Some(Turn { place, ways, prospects })
    }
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
        // These cases are too evenly matched for a branch to be guessed.
        is_alive &= (held <= UNTOUCHED) | prospect.can_go_on[usize::from(held & 1)];
        state[prospect.place] = held - u8::from((held == UNTOUCHED) & !prospect.can_be_passed);
        at += 1;
    }
    is_alive
}

pub struct Frontier {
    schedule: Schedule,
    turn: Option<Turn>,
    /// The greatest length, if lengths are told apart. A state's k-th number is then for 2k edges, plus its parity.
    longest: Option<usize>,
    memory: usize,
    current: Layer,
    next: Layer,
    /// How many states of `current` have been carried over.
    carried: usize,
    /// The cycles closed in this turn, and in those before it.
    closing: Vec<Natural>,
    closed: Vec<Natural>,
}

impl Frontier {
    pub fn new(piece: &Piece, mut order: Vec<usize>, longest: Option<usize>, memory: usize) -> Option<Self> {
        let directed = piece.goal == Goal::DirectedCycles;
        let mut neighbours = vec![[Vec::new(), Vec::new()]; order.len()];
        for ends in piece.edges() {
            let [a, b] = ends.map(|v| v.index());
            for [from, to] in [[a, b], [b, a]].into_iter().take(if directed { 1 } else { 2 }) {
                neighbours[to][0].push(from);
                neighbours[from][1].push(to);
            }
        }
        let mut current = Layer::default();
        current.reset(1, 1, 1, memory)?;
        current.add(&State::default(), &[1], 0, memory)?;
        let closed = vec![Natural::default(); longest.unwrap_or(0) + 1];
        let places = vec![None; order.len()];
        order.reverse();
        let schedule =
            Schedule { directed, to_take: order, neighbours, places, free: (0..=WIDEST).rev().collect() };
        Some(Self {
            schedule,
            turn: None,
            longest,
            memory,
            current,
            next: Layer::default(),
            carried: 0,
            closing: closed.clone(),
            closed,
        })
    }

    /// The cycles among the vertices taken so far: by length, or else all at place 0.
    pub fn counts(&self) -> &[Natural] {
        &self.closed
    }

    fn memory_left(&self) -> usize {
        self.memory.saturating_sub(self.current.bytes())
    }

    fn begin_turn(&mut self) -> Option<()> {
        let taken = self.schedule.places.len() - self.schedule.to_take.len();
        let lengths = self.longest.map_or(1, |longest| longest.min(taken) / 2 + 1);
        self.carried = 0;
        self.closing.fill(Natural::default());
        self.next.reset(lengths, self.current.limbs, self.current.states.len(), self.memory_left())
    }

    /// Counts the state at `at` as cycles, with `edges` more than its numbers stand for.
    fn close(&mut self, at: usize, edges: usize) {
        for (pairs, number) in self.current.counts_of(at).chunks(self.current.limbs).enumerate() {
            let length = if self.longest.is_some() { 2 * pairs + edges } else { 0 };
            if let Some(total) = self.closing.get_mut(length) {
                total.add_limbs(number);
            }
        }
    }

    /// Carries one state over to the next layer in every way. `None` if memory runs out.
    #[inline(always)]
    fn carry(&mut self, at: usize, turn: &Turn, memory: usize) -> Option<()> {
        let directed = self.schedule.directed;
        let mut before = self.current.states[at];
        before[turn.place] = UNTOUCHED;
        let (spent, urgent) = constraints(&before, &turn.prospects);
        let mut way = 0;
        while way < turn.ways.len() {
            let Way { entry, exit, uses } = turn.ways[way];
            way += 1;
            if (uses & spent) | (urgent & !uses) != 0 {
                continue;
            }
            let mut state = before;
            let mut joined = Joined::Paths;
            let mut edges = usize::from(state[PARITY]);
            if let Some(entry) = entry {
                joined = join(&mut state, entry, turn.place, directed);
                edges += 1;
            }
            if let (Some(exit), Joined::Paths) = (exit, &joined) {
                joined = join(&mut state, turn.place, exit, directed);
                edges += 1;
            }
            match joined {
                Joined::Paths if settle(&mut state, &turn.prospects) => {
                    let mut counts = self.current.counts_of(at);
                    let mut offset = 0;
                    if self.longest.is_some() {
                        offset = edges / 2 * self.next.limbs;
                        counts = &counts[..counts
                            .len()
                            .min((self.next.lengths * self.next.limbs).saturating_sub(offset))];
                        // A state whose paths are all past the bound goes no further.
                        if counts.iter().rev().all(|&word| word == 0) {
                            continue;
                        }
                    }
                    state[PARITY] = if directed && self.longest.is_none() { 0 } else { edges as u8 & 1 };
                    self.next.add(&state, counts, offset, memory)?;
                }
                Joined::Cycle
                    if (directed || edges & 1 == 0)
                        && state[..PARITY].iter().all(|&held| held <= UNTOUCHED) =>
                {
                    self.close(at, edges)
                }
                _ => {}
            }
        }
        Some(())
    }

    /// Returns whether the count is finished; `None` if memory runs out.
    fn go_on(&mut self, fuel: &mut Fuel) -> Option<bool> {
        while *fuel > 0 {
            let Some(turn) = self.turn.take() else {
                self.turn = self.schedule.next();
                if self.turn.is_none() {
                    return Some(true);
                }
                self.begin_turn()?;
                *fuel -= 200 + self.closing.len() as Fuel;
                continue;
            };
            let memory = self.memory_left();
            let price = (2 * turn.ways.len() + self.next.lengths * self.next.limbs) as Fuel;
            while self.carried < self.current.states.len() && *fuel > 0 && !self.next.has_overflowed {
                self.carry(self.carried, &turn, memory)?;
                self.carried += 1;
                *fuel -= price;
            }
            if self.next.has_overflowed {
                // The turn is taken again, with longer numbers.
                self.next = Layer::default();
                self.current.widen(self.memory)?;
                self.begin_turn()?;
            } else if self.carried == self.current.states.len() {
                for (total, new) in
                    self.closed.iter_mut().zip(&self.closing).filter(|(_, new)| !new.is_zero())
                {
                    total.add(new);
                }
                std::mem::swap(&mut self.current, &mut self.next);
                continue;
            }
            self.turn = Some(turn);
        }
        Some(false)
    }

    pub fn work(&mut self, fuel: &mut Fuel) -> Outcome {
        match self.go_on(fuel) {
            Some(true) => Outcome::Done,
            Some(false) => Outcome::Paused,
            None => Outcome::OutOfMemory,
        }
    }
}
