//! Counting by length, and listing shortest first.

use super::{Family, Fuel, Query, Search, Step};
use crate::graph::{Instance, Vertex};
use std::rc::Rc;

/// A resumable count of the results of each length.
pub struct Tally {
    search: Search,
    by_length: Vec<u64>,
    total: u64,
    complete: bool,
}

impl Tally {
    pub fn new(instance: &Instance, query: Query) -> Self {
        let search = Search::new(&instance.graph, instance.digraph.as_ref(), query);
        Self { search, by_length: vec![0; 2 * instance.graph.order() + 1], total: 0, complete: false }
    }

    pub fn work(&mut self, mut fuel: Fuel) {
        while !self.complete {
            match self.search.advance(&mut fuel) {
                Step::Found => {
                    self.by_length[self.search.walk().len()] += 1;
                    self.total += 1;
                }
                Step::Paused => return,
                Step::Done => self.complete = true,
            }
        }
    }

    #[cfg(feature = "web")]
    pub fn total(&self) -> u64 {
        self.total
    }

    #[cfg(feature = "web")]
    pub fn is_complete(&self) -> bool {
        self.complete
    }
}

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
    pub fn new(instance: Rc<Instance>, query: Query) -> Self {
        let tally = Tally::new(&instance, query);
        let digraph = instance.digraph.as_ref().filter(|_| query.family == Family::Directed);
        let shortest = digraph.and_then(|digraph| digraph.shortest_cycle()).map_or(4, |cycle| cycle.len());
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
        let stride = if self.query.family == Family::Directed { 1 } else { 2 };
        let longest = self.query.max_length.unwrap_or(usize::MAX).min(self.tally.by_length.len() - 1);
        let mut lengths = ((self.length + stride).max(self.shortest)..=longest).step_by(stride);
        lengths.find(|&length| !self.tally.complete || self.tally.by_length[length] > 0)
    }

    pub fn advance(&mut self, fuel: &mut Fuel) -> Step {
        while !self.finished {
            if self.tally.complete && self.tally.by_length[self.length] == self.found_in_pass {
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
        let Instance { graph, digraph, .. } = &*self.instance;
        *fuel -= 64 * graph.size() as Fuel;
        self.pass =
            Some(Search::new(graph, digraph.as_ref(), Query { max_length: Some(length), ..self.query }));
        (self.length, self.found_in_pass) = (length, 0);
    }

    /// Spends `fuel` on the count.
    pub fn count_on(&mut self, fuel: Fuel) {
        if !self.finished {
            self.tally.work(fuel);
        }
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

    pub fn listed(&self) -> u64 {
        self.listed
    }

    /// How many results are known to exist, and whether that is all.
    pub fn count(&self) -> (u64, bool) {
        (self.tally.total.max(self.listed), self.tally.complete || self.finished)
    }
}
