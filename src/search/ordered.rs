//! Listing shortest first.

use super::{CountOptions, Fuel, Query, Search, Step, Tally};
use crate::graph::{Instance, Vertex};
use std::rc::Rc;

/// A search that gives its results shortest first, by one bounded pass for each length.
///
/// A tally runs beside the passes. Once it is complete, it tells which lengths to skip and when to stop.
pub struct Listing {
    instance: Rc<Instance>,
    query: Query,
    tally: Tally,
    pass: Option<Search>,
    /// No result is shorter than this.
    shortest: usize,
    length: usize,
    found_in_pass: u64,
    listed: u64,
    finished: bool,
}

impl Listing {
    /// Enough for the count of most graphs whose results can all be listed.
    pub const LITTLE_MEMORY: usize = 16 * CountOptions::MEGABYTE;

    /// `memory` is for the count, in bytes.
    pub fn new(instance: Rc<Instance>, query: Query, memory: usize) -> Self {
        let tally = Tally::new(&instance, &query, CountOptions { by_length: true, memory });
        let digraph = if query.family.is_directed() { instance.digraph.as_ref() } else { None };
        let shortest = digraph.and_then(|digraph| digraph.shortest_cycle()).map_or(4, |cycle| cycle.len());
        let least = if query.family.is_directed() {
            query.min_length
        } else {
            query.min_length.min(1 << 20).next_multiple_of(2)
        };
        let shortest = shortest.max(least);
        Self {
            instance,
            query,
            tally,
            pass: None,
            shortest,
            length: 0,
            found_in_pass: 0,
            listed: 0,
            finished: false,
        }
    }

    /// The next length that may have results.
    fn next_length(&self) -> Option<usize> {
        let stride = if self.query.family.is_directed() { 1 } else { 2 };
        let longest = self.query.max_length.unwrap_or(usize::MAX).min(self.tally.longest());
        let mut lengths = ((self.length + stride).max(self.shortest)..=longest).step_by(stride);
        lengths.find(|&length| self.tally.settled(length) != Some(0))
    }

    pub fn advance(&mut self, fuel: &mut Fuel) -> Step {
        while !self.finished {
            if self.tally.settled(self.length) == Some(self.found_in_pass) {
                self.pass = None;
            }
            let Some(pass) = &mut self.pass else {
                if *fuel <= 0 {
                    return Step::Paused;
                }
                self.start_pass(fuel);
                continue;
            };
            match pass.advance(fuel) {
                Step::Found if pass.walk().len() == self.length => {
                    self.found_in_pass += 1;
                    self.listed += 1;
                    return Step::Found;
                }
                Step::Found => {}
                Step::Paused => return Step::Paused,
                Step::Done => self.pass = None,
            }
        }
        Step::Done
    }

    fn start_pass(&mut self, fuel: &mut Fuel) {
        let Some(length) = self.next_length() else {
            self.finished = true;
            return;
        };
        *fuel -= 64 * self.instance.graph.size() as Fuel;
        // Pruning by a least length pays only where short results are not wanted at all.
        let min_length = if self.query.min_length > 0 { length } else { 0 };
        let query = Query { min_length, max_length: Some(length), ..self.query.clone() };
        self.pass = Some(Search::new(&self.instance, &query));
        (self.length, self.found_in_pass) = (length, 0);
    }

    /// Spends `fuel` on the count.
    pub fn count_on(&mut self, fuel: Fuel) {
        self.tally.work(fuel);
    }

    /// Runs on to the next result, however long that takes.
    pub fn next_walk(&mut self) -> Option<&[Vertex]> {
        const SLICE: Fuel = 20_000;
        let mut fuel = SLICE;
        loop {
            match self.advance(&mut fuel) {
                Step::Found => return Some(self.walk()),
                Step::Done => return None,
                Step::Paused => {
                    self.count_on(SLICE - fuel);
                    fuel = SLICE;
                }
            }
        }
    }

    /// The result just found.
    pub fn walk(&self) -> &[Vertex] {
        self.pass.as_ref().map_or(&[], Search::walk)
    }

    pub fn tally(&self) -> &Tally {
        &self.tally
    }

    pub fn listed(&self) -> u64 {
        self.listed
    }

    pub fn is_all_listed(&self) -> bool {
        self.finished || (self.tally.is_complete() && self.tally.total().saturated() == self.listed)
    }

    /// How many results are known to exist, and whether that is all.
    pub fn count(&self) -> (super::Natural, bool) {
        let mut total = self.tally.total();
        total.add_limbs(&[self.listed.saturating_sub(total.saturated())]);
        (total, self.tally.is_complete() || self.finished)
    }
}
