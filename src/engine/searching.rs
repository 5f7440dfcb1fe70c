//! The list of one family's results, with the counts of that family and of the others.

use super::progress::{BATCH_NUMBERS, Count, Histogram, Progress, ROUND, pack};
use crate::graph::{Instance, LabelledGraph, blocks::BlockForest};
use crate::search::{CountOptions, Family, Listing, Natural, Query, Step, Tally};
use std::rc::Rc;

/// How many rounds each family that is not being listed gets for its count.
const SIDE_ROUNDS: u32 = 400;
/// The first slice ends at this many results, or with any after this many rounds, so that the page has them at once.
const FIRST_BATCH: u64 = 200;
const FIRST_ROUNDS: u32 = 4;
/// The counts have 256 MB in all. Each of up to four other families has a little, and the listed one the rest.
const SIDE_MEMORY: usize = 8 * CountOptions::MEGABYTE;
const MAIN_MEMORY: usize = 224 * CountOptions::MEGABYTE;

pub struct Searching {
    instance: Rc<Instance>,
    query: Query,
    listing: Listing,
    /// How many results of each length have been listed.
    listed: Vec<u64>,
    /// The count of every length, if only some are listed.
    whole: Option<Tally>,
    /// The families that need a count of their own. Each count starts only after the first slice of the list.
    others: Vec<(Family, Option<Tally>)>,
    /// The other families whose results are exactly the listed ones, as happens in a bipartite graph.
    alike: Vec<Family>,
    rounds: u32,
}

impl Searching {
    pub fn new(graph: Rc<LabelledGraph>, query: Query, others: Vec<Family>, has_histogram: bool) -> Self {
        let instance = Rc::new(Instance::new(graph));
        let is_bipartite = BlockForest::of(&instance.graph).is_bipartite();
        let is_cycles = |family: Family| is_bipartite && family.is_cycles_if_bipartite();
        let (alike, others): (Vec<_>, Vec<_>) = others
            .into_iter()
            .partition(|&family| is_cycles(family) && is_cycles(query.family) && query.role.is_none());
        let needs_whole = query.is_bounded() && !has_histogram;
        let memory = if needs_whole { MAIN_MEMORY / 2 } else { MAIN_MEMORY };
        let whole = needs_whole
            .then(|| Tally::new(&instance, &query.unbounded(), CountOptions { by_length: true, memory }));
        let others = others.into_iter().map(|family| (family, None)).collect();
        Self {
            listed: vec![0; 2 * instance.graph.order() + 1],
            listing: Listing::new(instance.clone(), query.clone(), memory),
            instance,
            query,
            whole,
            others,
            alike,
            rounds: 0,
        }
    }

    fn list_round(&mut self, cap: u64, walks: &mut Vec<u16>) {
        let mut fuel = ROUND;
        while self.listing.listed() < cap && self.listing.advance(&mut fuel) == Step::Found {
            let walk = self.listing.walk();
            self.listed[walk.len()] += 1;
            pack(walk, walks);
        }
    }

    fn count_others(&mut self) {
        let options = CountOptions { by_length: false, memory: SIDE_MEMORY };
        for (family, tally) in &mut self.others {
            tally
                .get_or_insert_with(|| {
                    Tally::new(
                        &self.instance,
                        &Query { family: *family, role: None, ..self.query.clone() },
                        options,
                    )
                })
                .work(ROUND);
        }
    }

    /// Whether no work is left. The counts of the other families and of the unlisted lengths are given up after a
    /// fixed number of rounds.
    fn finished(&self, cap: u64) -> bool {
        let has_listed = self.listing.tally().is_complete()
            && (self.listing.listed() >= cap || self.listing.is_all_listed());
        let others_done = self.others.iter().all(|(_, tally)| tally.as_ref().is_some_and(Tally::is_complete));
        let whole_done = self.whole.as_ref().is_none_or(Tally::is_complete) || self.rounds > 10 * SIDE_ROUNDS;
        has_listed && whole_done && (others_done || self.rounds > SIDE_ROUNDS)
    }

    /// A count that is under way may have met only long results, while the list has the short ones.
    fn bars(&self, tally: &Tally) -> Vec<(usize, String)> {
        let mut counted = tally.by_length().into_iter().peekable();
        let bar = |(length, &listed): (usize, &u64)| match counted.next_if(|(next, _)| *next == length) {
            Some((_, count)) if count.saturated() >= listed => Some((length, count.to_string())),
            _ => (listed > 0).then(|| (length, listed.to_string())),
        };
        self.listed.iter().enumerate().filter_map(bar).collect()
    }

    fn progress(&self, walks: Vec<u16>, cap: u64) -> Progress {
        let count = |family, total: &Natural, complete| Count { family, digits: total.to_string(), complete };
        let (total, complete) = self.listing.count();
        let mut counts: Vec<Count> = std::iter::once(&self.query.family)
            .chain(&self.alike)
            .map(|&family| count(family, &total, complete))
            .collect();
        counts.extend(self.others.iter().filter_map(|(family, tally)| {
            tally.as_ref().map(|tally| count(*family, &tally.total(), tally.is_complete()))
        }));
        let of_every_length =
            self.whole.as_ref().or((!self.query.is_bounded()).then(|| self.listing.tally()));
        let histogram =
            of_every_length.map(|tally| Histogram { bars: self.bars(tally), complete: tally.is_complete() });
        Progress {
            walks,
            counts,
            histogram,
            is_slow: self.listing.tally().ran_out_of_memory() && !complete,
            report: None,
            finished: self.finished(cap),
        }
    }

    pub fn slice(&mut self, cap: u64, has_time: &mut dyn FnMut() -> bool) -> Progress {
        let first = self.rounds == 0;
        let mut walks = Vec::new();
        loop {
            self.rounds = self.rounds.saturating_add(1);
            self.list_round(if first { cap.min(FIRST_BATCH) } else { cap }, &mut walks);
            if first
                && (self.listing.listed() >= FIRST_BATCH || (self.rounds > FIRST_ROUNDS && !walks.is_empty()))
            {
                break;
            }
            // An empty first reply would cost the page a render before its first results.
            if first && walks.is_empty() && self.rounds <= FIRST_ROUNDS && !self.listing.is_all_listed() {
                continue;
            }
            self.listing.count_on(ROUND);
            if let Some(whole) = &mut self.whole {
                whole.work(ROUND);
            }
            if self.rounds <= SIDE_ROUNDS {
                self.count_others();
            }
            if self.finished(cap) || walks.len() > BATCH_NUMBERS || !has_time() {
                break;
            }
        }
        self.progress(walks, cap)
    }
}
