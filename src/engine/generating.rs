//! The generators of J for the Rees ideal's tab, by one search that both fills in the report and gives the list.
//!
//! That search does not meet the shortest first. So while it is long, bounded passes start the list.

use super::progress::{BATCH_NUMBERS, Count, Progress, ROUND, pack};
use crate::graph::{Instance, LabelledGraph, Vertex};
use crate::rees::Census;
use crate::search::{Family, Listing, Query, Step};
use std::rc::Rc;

/// The search has this many rounds to itself, and then this many times the fuel of the passes.
const HEAD_START: u32 = 8;
const LEAD: i64 = 8;
/// How many numbers of found generators are kept. Past that, the passes give the whole list.
const MOST_KEPT: usize = 16_000_000;

/// The generators that have been found, by length, with their vertices end to end.
struct Kept {
    by_length: Vec<Vec<u16>>,
    numbers: usize,
}

impl Kept {
    fn add(&mut self, walk: &[Vertex]) {
        self.numbers += walk.len();
        if self.is_whole() {
            self.by_length[walk.len()].extend(walk.iter().map(|v| v.0 as u16));
        } else {
            self.by_length = Vec::new();
        }
    }

    fn is_whole(&self) -> bool {
        self.numbers <= MOST_KEPT
    }

    /// In the order of the passes.
    fn shortest_first(&self) -> impl Iterator<Item = &[u16]> {
        self.by_length.iter().enumerate().skip(1).flat_map(|(length, walks)| walks.chunks(length))
    }
}

pub struct Generating {
    census: Census,
    kept: Kept,
    passes: Listing,
    listed: u64,
    rounds: u32,
}

impl Generating {
    pub fn new(graph: Rc<LabelledGraph>) -> Self {
        let instance = Rc::new(Instance::new(graph));
        Self {
            census: Census::new(instance.clone()),
            kept: Kept { by_length: vec![Vec::new(); 2 * instance.graph.order() + 1], numbers: 0 },
            passes: Listing::new(instance, Query::all(Family::Generators), 0),
            listed: 0,
            rounds: 0,
        }
    }

    fn list_round(&mut self, cap: u64, walks: &mut Vec<u16>) {
        if self.census.report().has_all_generators && self.kept.is_whole() {
            for walk in self.kept.shortest_first().take(cap as usize).skip(self.listed as usize) {
                if walks.len() > BATCH_NUMBERS {
                    break;
                }
                walks.push(walk.len() as u16);
                walks.extend(walk);
                self.listed += 1;
            }
        } else if self.rounds > HEAD_START {
            let mut fuel = if self.kept.is_whole() { ROUND / LEAD } else { ROUND };
            while self.listed < cap && self.passes.advance(&mut fuel) == Step::Found {
                pack(self.passes.walk(), walks);
                self.listed += 1;
            }
        }
    }

    fn is_finished(&self, cap: u64) -> bool {
        let report = self.census.report();
        report.is_complete() && self.listed >= cap.min(report.generators())
    }

    pub fn slice(&mut self, cap: u64, has_time: &mut dyn FnMut() -> bool) -> Progress {
        let mut walks = Vec::new();
        loop {
            self.rounds = self.rounds.saturating_add(1);
            self.census.work(ROUND, &mut |walk| self.kept.add(walk));
            self.list_round(cap, &mut walks);
            if self.is_finished(cap) || walks.len() > BATCH_NUMBERS || !has_time() {
                break;
            }
        }
        let report = self.census.report();
        let digits = report.generators().max(self.listed).to_string();
        Progress {
            walks,
            counts: vec![Count { family: Family::Generators, digits, complete: report.has_all_generators }],
            histogram: None,
            is_slow: false,
            report: Some(Rc::new(report.clone())),
            finished: self.is_finished(cap),
        }
    }
}
