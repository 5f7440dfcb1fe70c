//! Fills in the table of a recurrence, set by set.
//!
//! A pass backwards finds how many ways each cell has to be completed. A term's value times that is the number
//! of results with its edge. A draw goes down from an ending, and chooses each term by its value.

use super::recurrence::{ONE, Recurrence, Term};
use crate::graph::Random;
use crate::search::counting::method::{Counted, Method, Outcome, Task};
use crate::search::counting::natural::Natural;
use crate::search::kernel::Fuel;
use crate::search::piece::Piece;

#[inline(always)]
fn value(term: Term, values: &[u64]) -> u64 {
    let second = if term.cells[1] == ONE { 1 } else { values[term.cells[1]] };
    values[term.cells[0]].wrapping_mul(second).wrapping_mul(term.factor)
}

/// The pass backwards.
struct Completions {
    /// For each cell, the ways to complete it to a result. This can overflow only where the cell itself is 0.
    ways: Vec<u64>,
    /// How many results use each edge, indexed by its tail and then its head.
    by_ends: Vec<Vec<u128>>,
}

impl Completions {
    /// `term` can be completed in this many `ways`.
    #[inline(always)]
    fn add(&mut self, term: Term, ways: u64, values: &[u64]) {
        let [a, b] = term.cells;
        let scaled = ways.wrapping_mul(term.factor);
        self.ways[a] = self.ways[a].wrapping_add(scaled.wrapping_mul(values[b]));
        self.ways[b] = self.ways[b].wrapping_add(scaled.wrapping_mul(values[a]));
        if let Some([tail, head]) = term.edge {
            self.by_ends[tail][head] += u128::from(ways) * u128::from(value(term, values));
        }
    }
}

pub struct Subsets<R: Recurrence> {
    recurrence: R,
    piece: Piece,
    task: Task,
    values: Vec<u64>,
    /// How many sets have been filled in, and how many the pass backwards has yet to do.
    filled: u32,
    to_pass: u32,
    /// The nodes of the set that is being worked on.
    nodes: Vec<R::Node>,
    /// The sums of the endings.
    by_length: Vec<u128>,
    /// For random draws: the sum of the endings of all sets up to each one.
    running_totals: Vec<u128>,
    completions: Completions,
}

impl<R: Recurrence> Subsets<R> {
    pub fn new(recurrence: R, piece: &Piece, task: Task) -> Option<Self> {
        let (order, cells) = (piece.order(), recurrence.cells());
        let bytes = 8 * cells * (1 + usize::from(task.by_edge)) + (usize::from(task.draws) << order) * 16;
        if bytes > task.memory {
            return None;
        }
        let mut values = vec![0; cells];
        values[ONE] = 1;
        let ways = vec![0; if task.by_edge { cells } else { 0 }];
        Some(Self {
            recurrence,
            piece: piece.clone(),
            task,
            values,
            filled: 0,
            to_pass: u32::from(task.by_edge) << order,
            nodes: Vec::new(),
            by_length: vec![0; piece.longest_result() + 1],
            running_totals: Vec::new(),
            completions: Completions { ways, by_ends: vec![vec![0; order]; order] },
        })
    }

    /// The endings of the lengths that are asked for.
    #[inline(always)]
    fn endings(recurrence: &R, task: Task, set: u32, mut visit: impl FnMut(usize, Term)) {
        recurrence.endings(
            set,
            #[inline(always)]
            |length, term| {
                if task.allows(length) {
                    visit(length, term);
                }
            },
        );
    }

    fn fill(&mut self, set: u32, fuel: &mut Fuel) {
        let Self { recurrence, values, nodes, by_length, .. } = self;
        nodes.clear();
        recurrence.nodes(set, nodes);
        let mut terms = 0;
        for &node in nodes.iter() {
            let mut sum: u64 = 0;
            recurrence.terms(
                node,
                #[inline(always)]
                |term| {
                    sum = sum.wrapping_add(value(term, values));
                    terms += 1;
                },
            );
            values[recurrence.cell_of(node)] = sum;
        }
        let mut total = self.running_totals.last().copied().unwrap_or(0);
        Self::endings(
            recurrence,
            self.task,
            set,
            #[inline(always)]
            |length, term| {
                by_length[length] += u128::from(value(term, values));
                total += u128::from(value(term, values));
            },
        );
        if self.task.draws {
            self.running_totals.push(total);
        }
        *fuel -= 1 + nodes.len() as Fuel + terms / 2;
    }

    fn pass_backwards(&mut self, set: u32, fuel: &mut Fuel) {
        let Self { recurrence, values, nodes, completions, .. } = self;
        Self::endings(recurrence, self.task, set, |_, term| completions.add(term, 1, values));
        nodes.clear();
        recurrence.nodes(set, nodes);
        *fuel -= 1 + nodes.len() as Fuel;
        for &node in nodes.iter().rev() {
            let cell = recurrence.cell_of(node);
            let ways = completions.ways[cell];
            if ways != 0 && values[cell] != 0 {
                recurrence.terms(
                    node,
                    #[inline(always)]
                    |term| {
                        completions.add(term, ways, values);
                        *fuel -= 1;
                    },
                );
            }
        }
    }

    /// The term at which the values of `terms` add up to more than `place`.
    fn term_at(&self, mut place: u128, terms: impl FnOnce(&mut dyn FnMut(Term))) -> Term {
        let mut found = None;
        terms(&mut |term| match place.checked_sub(value(term, &self.values).into()) {
            Some(rest) => place = rest,
            None => found = found.or(Some(term)),
        });
        found.expect("the place is below the sum of the terms")
    }
}

fn random_below(bound: u128, random: &mut Random) -> u128 {
    loop {
        let candidate =
            (u128::from(random.bits()) << 64 | u128::from(random.bits())) >> bound.leading_zeros();
        if candidate < bound {
            return candidate;
        }
    }
}

impl<R: Recurrence> Method for Subsets<R> {
    fn work(&mut self, fuel: &mut Fuel) -> Outcome {
        while *fuel > 0 {
            if self.filled < 1 << self.piece.order() {
                self.fill(self.filled, fuel);
                self.filled += 1;
            } else if self.to_pass > 0 {
                self.to_pass -= 1;
                self.pass_backwards(self.to_pass, fuel);
            } else {
                return Outcome::Done;
            }
        }
        Outcome::Paused
    }

    fn counted(&self) -> Counted {
        Counted::ByLength(self.by_length.iter().map(|sum| (sum / self.recurrence.copies()).into()).collect())
    }

    fn by_edge(&self) -> Vec<Natural> {
        let by_ends = &self.completions.by_ends;
        let count =
            |[a, b]: [usize; 2]| by_ends[a][b] + if self.piece.is_directed() { 0 } else { by_ends[b][a] };
        self.piece
            .edges
            .iter()
            .map(|ends| (count(ends.map(|v| v.index())) / self.recurrence.copies()).into())
            .collect()
    }

    fn draw(&self, random: &mut Random) -> Vec<usize> {
        let totals = &self.running_totals;
        let place = random_below(totals[totals.len() - 1], random);
        let set = totals.partition_point(|&total| total <= place);
        let place = place - set.checked_sub(1).map_or(0, |before| totals[before]);
        let mut pending = vec![self.term_at(place, |visit| {
            Self::endings(&self.recurrence, self.task, set as u32, |_, term| visit(term))
        })];
        let mut edges = Vec::new();
        while let Some(term) = pending.pop() {
            edges.extend(term.edge.and_then(|ends| self.piece.edge_from(ends)));
            for cell in term.cells.into_iter().filter(|&cell| cell != ONE) {
                let place = random_below(self.values[cell].into(), random);
                pending.push(
                    self.term_at(place, |visit| self.recurrence.terms(self.recurrence.node_of(cell), visit)),
                );
            }
        }
        edges
    }
}
