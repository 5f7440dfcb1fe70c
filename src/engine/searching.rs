use crate::graph::{Instance, LabelledGraph};
use crate::search::{Family, Fuel, Listing, Query, Step, Tally};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The work between two looks at the clock.
const ROUND: Fuel = 30_000;
/// How many rounds each family that is not being listed gets for its count.
const SIDE_ROUNDS: u32 = 400;
/// The first slice ends at this many results, so that the page has them at once.
const FIRST_BATCH: u64 = 200;
const BATCH_NUMBERS: usize = 200_000;

/// How many results of a family are known to exist, and whether that is all of them.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Count {
    pub family: Family,
    pub found: u64,
    pub complete: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// The new results, each as its length and then its vertices.
    pub walks: Vec<u16>,
    /// The listed family first.
    pub counts: Vec<Count>,
    /// Whether another slice would add nothing.
    pub finished: bool,
}

pub struct Searching {
    instance: Rc<Instance>,
    query: Query,
    listing: Listing,
    /// Each is started only when the list has had its first slice.
    others: Vec<(Family, Option<Tally>)>,
    rounds: u32,
}

impl Searching {
    pub fn new(graph: Rc<LabelledGraph>, query: Query, others: Vec<Family>) -> Self {
        let instance = Rc::new(Instance::new(graph));
        let others = others.into_iter().map(|family| (family, None)).collect();
        Self { listing: Listing::new(instance.clone(), query), instance, query, others, rounds: 0 }
    }

    fn list_round(&mut self, cap: u64, walks: &mut Vec<u16>) {
        let mut fuel = ROUND;
        while self.listing.listed() < cap && self.listing.advance(&mut fuel) == Step::Found {
            let walk = self.listing.walk();
            walks.push(walk.len() as u16);
            walks.extend(walk.iter().map(|v| v.0 as u16));
        }
    }

    fn count_others(&mut self) {
        for (family, tally) in &mut self.others {
            tally
                .get_or_insert_with(|| Tally::new(&self.instance, Query { family: *family, ..self.query }))
                .work(ROUND);
        }
    }

    fn finished(&self, cap: u64) -> bool {
        let (found, complete) = self.listing.count();
        let others_done = self.others.iter().all(|(_, tally)| tally.as_ref().is_some_and(Tally::is_complete));
        complete && self.listing.listed() >= found.min(cap) && (others_done || self.rounds > SIDE_ROUNDS)
    }

    pub fn slice(&mut self, cap: u64, has_time: &mut dyn FnMut() -> bool) -> Progress {
        let first = self.rounds == 0;
        let mut walks = Vec::new();
        loop {
            self.rounds = self.rounds.saturating_add(1);
            self.list_round(if first { cap.min(FIRST_BATCH) } else { cap }, &mut walks);
            if first && self.listing.listed() >= FIRST_BATCH {
                break;
            }
            self.listing.count_on(ROUND);
            if self.rounds <= SIDE_ROUNDS {
                self.count_others();
            }
            if self.finished(cap) || walks.len() > BATCH_NUMBERS || !has_time() {
                break;
            }
        }
        let (found, complete) = self.listing.count();
        let others = self.others.iter().filter_map(|(family, tally)| {
            tally.as_ref().map(|tally| Count {
                family: *family,
                found: tally.total(),
                complete: tally.is_complete(),
            })
        });
        let counts =
            std::iter::once(Count { family: self.query.family, found, complete }).chain(others).collect();
        Progress { walks, counts, finished: self.finished(cap) }
    }
}
