//! Exact counts, in total and by length. Cycles are counted without being visited, where memory allows.

mod frontier;
mod job;
mod layer;
mod natural;
mod order;
mod subsets;
#[cfg(not(target_arch = "wasm32"))]
mod threads;

pub use natural::Natural;

use super::{Fuel, Query, Search};
use crate::graph::Instance;
use job::Job;

/// The two kinds of work take turns this often.
const SLICE: Fuel = 100_000;

#[derive(Clone, Copy, Debug, PartialEq)]
enum Outcome {
    Paused,
    Done,
    OutOfMemory,
}

#[derive(Clone, Copy)]
pub struct Options {
    /// Without this, only the total means anything.
    pub by_length: bool,
    /// The most bytes for tables. Past that, results are visited one by one.
    pub memory: usize,
}

impl Options {
    pub const MEGABYTE: usize = 1 << 20;
}

/// A resumable count, piece by piece.
pub struct Tally {
    query: Query,
    options: Options,
    /// It holds the pieces that are not yet begun.
    rest: Search,
    job: Option<Job>,
    /// Of the finished pieces.
    by_length: Vec<Natural>,
    ran_out_of_memory: bool,
}

impl Tally {
    pub fn new(instance: &Instance, query: Query, options: Options) -> Self {
        let rest = Search::new(&instance.graph, instance.digraph.as_ref(), query);
        let by_length = vec![Natural::default(); 2 * instance.graph.order() + 1];
        Self { query, options, rest, job: None, by_length, ran_out_of_memory: false }
    }

    pub fn longest(&self) -> usize {
        self.by_length.len() - 1
    }

    pub fn work(&mut self, mut fuel: Fuel) {
        while fuel > 0 && !self.is_complete() {
            let longest = self.longest();
            let job = self.job.get_or_insert_with(|| Job::new(self.rest.split_off_piece(), longest));
            let allowed = fuel.min(SLICE);
            let mut left = allowed;
            let is_finished = job.work(&mut left, self.query, self.options);
            self.ran_out_of_memory |= job.ran_out_of_memory;
            fuel -= (allowed - left).max(1);
            if is_finished {
                job.add_to(&mut self.by_length, self.query);
                self.job = None;
            }
        }
    }

    pub fn is_complete(&self) -> bool {
        self.job.is_none() && self.rest.pending.is_empty()
    }

    /// Whether some piece was too wide for the memory, and so was left to the search.
    pub fn ran_out_of_memory(&self) -> bool {
        self.ran_out_of_memory
    }

    /// How many results have this length, once the count is complete.
    pub fn settled(&self, length: usize) -> Option<u64> {
        self.is_complete().then(|| self.by_length[length].saturated())
    }

    /// The lengths that are known to have results, with how many are known.
    pub fn by_length(&self) -> Vec<(usize, Natural)> {
        let mut counts = self.by_length.clone();
        if let Some(job) = &self.job {
            job.add_to(&mut counts, self.query);
        }
        counts.into_iter().enumerate().filter(|(_, count)| !count.is_zero()).collect()
    }

    /// How many results are known to exist.
    pub fn total(&self) -> Natural {
        let mut total = Natural::default();
        for (_, count) in self.by_length() {
            total.add(&count);
        }
        total
    }
}

#[cfg(test)]
mod tests;
