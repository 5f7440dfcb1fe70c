//! A local search for near misses: digraphs with given n and r, of large girth and with few short cycles.

use super::{count_short_cycles, short_cycles_of_circulant};
use crate::graph::{Digraph, Random, Vertex, named};
use serde::{Deserialize, Serialize};

/// One cooling takes this many sweeps of n moves, and the next starts afresh.
const SWEEPS: u64 = 200;
/// The first and last temperature: while the girth is too small, and then for each short cycle on a usual arc.
const TOWARDS_GIRTH: [f64; 2] = [0.6, 0.1];
const TOWARDS_FEWEST: [f64; 2] = [1.2, 0.12];
/// A cycle costs this many times as much as one that is an arc longer.
const SHORTNESS: f64 = 8.0;
/// Without a price on in-degree, the arcs drain into a few vertices, where cycles are short.
const CROWDING: f64 = 0.5;
/// Once the girth is ℓ, the search ends after this many coolings with no gain.
const PATIENCE: u64 = 80;

/// A digraph that was the best of its kind when it was met.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Record {
    pub moves: u64,
    pub girth: usize,
    /// The number of cycles of length at most ℓ. It is counted only if the girth is at least ℓ − 1.
    pub short_cycles: Option<u64>,
}

/// The records of one kind, the best last, and the arcs of the best digraph.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Standing {
    pub records: Vec<Record>,
    pub arcs: Vec<[Vertex; 2]>,
}

impl Standing {
    pub fn best(&self) -> Option<Record> {
        self.records.last().copied()
    }

    /// Ranks by girth, and then by the number of short cycles.
    fn offer(&mut self, record: Record, arcs: &[[Vertex; 2]]) {
        let rank = |record: Record| (record.girth, u64::MAX - record.short_cycles.unwrap_or(u64::MAX));
        if self.best().is_none_or(|best| rank(record) > rank(best)) {
            self.records.push(record);
            self.arcs = arcs.to_vec();
        }
    }
}

/// Simulated annealing from a random digraph of out-degree r. Each move lifts the arcs of one vertex,
/// and points them where they close few short cycles.
pub struct Hunt {
    order: usize,
    out_degree: usize,
    /// How many short cycles an arc of the circulant is on, or 1 if that is more.
    usual_load: f64,
    /// The arcs of the present digraph, grouped by their tail.
    arcs: Vec<[Vertex; 2]>,
    random: Random,
    pub leader: Standing,
    /// The best digraphs of girth ℓ − 1, if that is at least 3. They may have fewer short cycles than the leader.
    pub runner_up: Standing,
    pub moves: u64,
}

impl Hunt {
    /// Needs 1 ≤ `out_degree` < `order`.
    pub fn new(order: usize, out_degree: usize, seed: u64) -> Self {
        let on_cycles =
            short_cycles_of_circulant(order, out_degree) as f64 * order.div_ceil(out_degree) as f64;
        let mut hunt = Self {
            order,
            out_degree,
            usual_load: (on_cycles / (order * out_degree) as f64).max(1.0),
            arcs: Vec::new(),
            random: Random::seeded(seed),
            leader: Standing::default(),
            runner_up: Standing::default(),
            moves: 0,
        };
        hunt.restart();
        hunt.record();
        hunt
    }

    /// After how many moves a search on `order` vertices starts afresh.
    pub fn period(order: usize) -> u64 {
        SWEEPS * order as u64
    }

    fn restart(&mut self) {
        self.arcs =
            named::random_digraph(self.order, self.out_degree, self.random.bits()).graph.edges.clone();
    }

    fn bound(&self) -> usize {
        self.order.div_ceil(self.out_degree)
    }

    pub fn has_reached_bound(&self) -> bool {
        self.leader.best().is_some_and(|best| best.girth >= self.bound())
    }

    pub fn is_over(&self) -> bool {
        let gains =
            [&self.leader, &self.runner_up].map(|standing| standing.best().map_or(0, |best| best.moves));
        self.has_reached_bound() && self.moves - gains[0].max(gains[1]) >= PATIENCE * Self::period(self.order)
    }

    /// Whether this cooling is for the runner-up. Every other one is, once the girth is ℓ.
    fn is_lenient(&self) -> bool {
        self.has_reached_bound() && self.bound() > 3 && self.moves / Self::period(self.order) % 2 == 1
    }

    fn record(&mut self) {
        let girth =
            Digraph::new(self.order, self.arcs.clone()).shortest_cycle().map_or(0, |cycle| cycle.len());
        let is_runner_up = girth + 1 == self.bound() && girth > 2;
        let is_counted = is_runner_up || girth >= self.bound();
        let short_cycles =
            is_counted.then(|| count_short_cycles(self.order, &self.arcs, girth, self.bound())).flatten();
        let record = Record { moves: self.moves, girth, short_cycles };
        self.leader.offer(record, &self.arcs);
        if is_runner_up {
            self.runner_up.offer(record, &self.arcs);
        }
    }

    /// For each head, the weight of the closed walks of at most `longest` arcs that an arc from `tail` would make.
    fn short_cycles_closed(&self, tail: Vertex, longest: usize) -> Vec<f64> {
        let mut total = vec![0.0; self.order];
        let mut walks = total.clone();
        let mut longer = total.clone();
        walks[tail.index()] = 1.0;
        for length in 2..=longest {
            let shortness = if length == longest && self.is_lenient() { 1.0 } else { SHORTNESS };
            longer.fill(0.0);
            for [from, to] in &self.arcs {
                longer[from.index()] += walks[to.index()];
            }
            longer[tail.index()] = 0.0;
            for (total, more) in total.iter_mut().zip(&longer) {
                *total = shortness * *total + more;
            }
            std::mem::swap(&mut walks, &mut longer);
        }
        total
    }

    /// Gumbel noise, which picks each head with probability proportional to exp(−cost / temperature).
    fn noise(&mut self) -> f64 {
        let uniform = (self.random.below(1 << 30) as f64 + 0.5) / f64::from(1 << 30);
        (-uniform.ln()).ln()
    }

    fn temperature(&self, [hottest, coldest]: [f64; 2]) -> f64 {
        let period = Self::period(self.order);
        hottest * (coldest / hottest).powf((self.moves % period) as f64 / period as f64)
    }

    /// While the girth is too small, a head costs little more for a thousand short cycles than for one.
    fn costs_towards_girth(&mut self, tail: Vertex) -> Vec<f64> {
        let temperature = self.temperature(TOWARDS_GIRTH);
        let mut costs = self.short_cycles_closed(tail, self.bound() - 1);
        for cost in &mut costs {
            *cost = (1.0 + *cost).ln() + temperature * self.noise();
        }
        for [_, head] in self.arcs.iter().filter(|arc| arc[0] != tail) {
            costs[head.index()] += CROWDING;
        }
        costs
    }

    fn costs_towards_fewest(&mut self, tail: Vertex) -> Vec<f64> {
        let temperature = self.usual_load * self.temperature(TOWARDS_FEWEST);
        let costs = self.short_cycles_closed(tail, self.bound());
        costs.into_iter().map(|cost| cost + temperature * self.noise()).collect()
    }

    pub fn step(&mut self) {
        let tail = Vertex::at(self.random.below(self.order));
        let mut costs = if self.has_reached_bound() {
            self.costs_towards_fewest(tail)
        } else {
            self.costs_towards_girth(tail)
        };
        costs[tail.index()] = f64::INFINITY;
        for arc in &mut self.arcs[tail.index() * self.out_degree..][..self.out_degree] {
            let head = (0..self.order).min_by(|&a, &b| costs[a].total_cmp(&costs[b])).unwrap_or(0);
            costs[head] = f64::INFINITY;
            arc[1] = Vertex::at(head);
        }
        self.moves += 1;
        if self.moves.is_multiple_of(self.order as u64) {
            self.record();
        }
        if self.moves.is_multiple_of(Self::period(self.order)) {
            self.restart();
        }
    }
}
