//! The choices of every turn, kept as a diagram in which each result is one path.
//!
//! A pass backwards counts the ways to finish from each state, which is enough for a uniform draw. A pass
//! forwards then counts the results through each edge. Numbers have as many limbs as the total needs, and wrap
//! round: one that is greater belongs to a state on no result, and is only ever multiplied by zero.

use crate::graph::Random;
use crate::search::counting::method::Outcome;
use crate::search::counting::natural::Natural;
use crate::search::kernel::Fuel;

/// The target of an arc that completes a result, where other arcs have a state of the next turn.
const COMPLETE: u32 = u32::MAX;

#[derive(Clone, Copy)]
struct Arc {
    to: u32,
    choice: u32,
}

#[derive(Default)]
struct Level {
    choices: Vec<Vec<usize>>,
    /// For each state, the place of its first arc.
    starts: Vec<u32>,
    arcs: Vec<Arc>,
    /// For each state, the ways to finish from it.
    finishes: Vec<u64>,
}

impl Level {
    #[inline(always)]
    fn arcs_of(&self, state: usize) -> &[Arc] {
        let end = self.starts.get(state + 1).map_or(self.arcs.len(), |&end| end as usize);
        &self.arcs[self.starts[state] as usize..end]
    }

    fn bytes(&self) -> usize {
        4 * self.starts.capacity() + size_of::<Arc>() * self.arcs.capacity()
    }
}

/// Adds `a` times `b` to `sum`, all of one length.
#[inline(always)]
fn add_product(sum: &mut [u64], a: &[u64], b: &[u64]) {
    if let ([sum], [a], [b]) = (&mut *sum, a, b) {
        *sum = sum.wrapping_add(a.wrapping_mul(*b));
        return;
    }
    for (shift, &digit) in a.iter().enumerate().filter(|(_, digit)| **digit != 0) {
        let mut carry = 0;
        for (total, &other) in sum[shift..].iter_mut().zip(b) {
            carry += u128::from(*total) + u128::from(digit) * u128::from(other);
            *total = carry as u64;
            carry >>= 64;
        }
    }
}

pub struct Diagram {
    levels: Vec<Level>,
    /// The memory taken by all levels but the last.
    earlier_bytes: usize,
    /// The number 1, with as many limbs as every number here.
    one: Vec<u64>,
    /// How many levels each pass has done.
    passed_backwards: usize,
    passed_forwards: usize,
    /// For each state of the level that the pass forwards has reached, the ways to get there.
    arrivals: Vec<u64>,
    /// How many results use each edge. It is empty if the task does not ask for that.
    by_edge: Vec<Natural>,
}

impl Diagram {
    pub fn new(edges: usize, by_edge: bool) -> Self {
        Self {
            levels: Vec::new(),
            earlier_bytes: 0,
            one: Vec::new(),
            passed_backwards: 0,
            passed_forwards: 0,
            arrivals: Vec::new(),
            by_edge: vec![Natural::default(); if by_edge { edges } else { 0 }],
        }
    }

    pub fn bytes(&self) -> usize {
        self.earlier_bytes + self.levels.last().map_or(0, Level::bytes)
    }

    pub fn begin_turn(&mut self, choices: Vec<Vec<usize>>) {
        if let Some(level) = self.levels.last_mut() {
            level.starts.shrink_to_fit();
            level.arcs.shrink_to_fit();
            self.earlier_bytes += level.bytes();
        }
        self.levels.push(Level { choices, ..Level::default() });
    }

    #[inline(always)]
    fn last(&mut self) -> &mut Level {
        self.levels.last_mut().expect("a turn has begun")
    }

    pub fn clear_turn(&mut self) {
        self.last().starts.clear();
        self.last().arcs.clear();
    }

    #[inline(always)]
    pub fn begin_state(&mut self) {
        let level = self.last();
        level.starts.push(level.arcs.len() as u32);
    }

    /// Records that `choice` leads to a state of the next turn, or else to a complete result.
    #[inline(always)]
    pub fn add_arc(&mut self, choice: usize, to: Option<usize>) {
        self.last().arcs.push(Arc { to: to.map_or(COMPLETE, |to| to as u32), choice: choice as u32 });
    }

    /// The ways to finish after an arc of the level at `at`. `None` after the last turn, where there are none.
    #[inline(always)]
    fn finishes_after(&self, at: usize, arc: Arc) -> Option<&[u64]> {
        if arc.to == COMPLETE {
            return Some(&self.one);
        }
        let start = arc.to as usize * self.one.len();
        Some(&self.levels.get(at + 1)?.finishes[start..start + self.one.len()])
    }

    fn pass_backwards(&mut self, at: usize) {
        let level = &self.levels[at];
        let mut finishes = vec![0; level.starts.len() * self.one.len()];
        for (state, sum) in finishes.chunks_mut(self.one.len()).enumerate() {
            for &arc in level.arcs_of(state) {
                if let Some(after) = self.finishes_after(at, arc) {
                    add_product(sum, &self.one, after);
                }
            }
        }
        self.levels[at].finishes = finishes;
    }

    fn pass_forwards(&mut self, at: usize) {
        let (level, limbs) = (&self.levels[at], self.one.len());
        let mut arrivals = vec![0; self.levels.get(at + 1).map_or(0, |next| next.finishes.len())];
        let mut by_choice = vec![0; level.choices.len() * limbs];
        for (state, before) in self.arrivals.chunks(limbs).enumerate() {
            for &arc in level.arcs_of(state) {
                let Some(after) = self.finishes_after(at, arc) else { continue };
                add_product(&mut by_choice[arc.choice as usize * limbs..][..limbs], before, after);
                if arc.to != COMPLETE {
                    add_product(&mut arrivals[arc.to as usize * limbs..][..limbs], &self.one, before);
                }
            }
        }
        for (edges, count) in level.choices.iter().zip(by_choice.chunks(limbs)) {
            for repeats in edges.chunk_by(|a, b| a == b) {
                self.by_edge[repeats[0]].add_limbs(count);
            }
        }
        self.arrivals = arrivals;
    }

    /// Makes the passes, once every turn is recorded. The total has this many `limbs`.
    pub fn work(&mut self, limbs: usize, memory: usize, fuel: &mut Fuel) -> Outcome {
        if self.one.is_empty() {
            let states = self.levels.iter().map(|level| level.starts.len());
            let numbers = states.clone().sum::<usize>() + 2 * states.max().unwrap_or(0);
            if self.bytes().saturating_add(numbers.saturating_mul(8 * limbs)) > memory {
                return Outcome::OutOfMemory;
            }
            self.one = (0..limbs).map(|limb| u64::from(limb == 0)).collect();
            self.arrivals = self.one.clone();
        }
        while *fuel > 0 {
            let at = if self.passed_backwards < self.levels.len() {
                self.passed_backwards += 1;
                let at = self.levels.len() - self.passed_backwards;
                self.pass_backwards(at);
                at
            } else if self.passed_forwards < self.levels.len() && !self.by_edge.is_empty() {
                self.pass_forwards(self.passed_forwards);
                self.passed_forwards += 1;
                self.passed_forwards - 1
            } else {
                return Outcome::Done;
            };
            *fuel -= (1 + self.levels[at].arcs.len() * limbs) as Fuel;
        }
        Outcome::Paused
    }

    pub fn by_edge(&self) -> Vec<Natural> {
        self.by_edge.clone()
    }

    /// Follows the path whose place among all paths is drawn.
    pub fn draw(&self, random: &mut Random) -> Vec<usize> {
        let mut place = Natural::of_limbs(&self.levels[0].finishes).random_below(random);
        let mut edges = Vec::new();
        let mut state = 0;
        for (at, level) in self.levels.iter().enumerate() {
            let holds_place = |arc: &&Arc| {
                let paths = Natural::of_limbs(self.finishes_after(at, **arc).unwrap_or_default());
                let holds = place < paths;
                if !holds {
                    place = place.difference(&paths);
                }
                holds
            };
            let arc = level
                .arcs_of(state)
                .iter()
                .find(holds_place)
                .expect("the place is below the number of paths");
            edges.extend(&level.choices[arc.choice as usize]);
            if arc.to == COMPLETE {
                break;
            }
            state = arc.to as usize;
        }
        edges
    }
}
