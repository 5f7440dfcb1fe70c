//! The results that the page has received, packed. A copy shares them, so it is cheap to make and compare.

use crate::algebra::Walk;
use crate::app::words::counted_exactly;
use crate::engine::{Count, Histogram, Progress};
use crate::graph::{Instance, Vertex};
use crate::rees::Report;
use crate::search::{Family, Query, walk_of};
use std::rc::Rc;

const FIRST_CAP: u64 = 10_000;
const LAST_CAP: u64 = 1_000_000;
/// Long walks lower the cap, so that the list stays near 60 MB.
const MOST_NUMBERS: usize = 30_000_000;

/// The results of one reply, each as its length and then its vertices.
#[derive(PartialEq, Eq)]
struct Batch {
    /// The place of its first result in the list.
    first: usize,
    numbers: Vec<u16>,
    starts: Vec<u32>,
}

impl Batch {
    fn found(&self, start: u32) -> &[u16] {
        let length = self.numbers[start as usize];
        &self.numbers[start as usize + 1..][..length.into()]
    }
}

#[derive(Clone, PartialEq, Eq)]
pub struct Results {
    instance: Rc<Instance>,
    query: Query,
    cap: u64,
    finished: bool,
    batches: Vec<Rc<Batch>>,
    counts: Vec<Count>,
    histogram: Rc<Histogram>,
    is_slow: bool,
    report: Option<Rc<Report>>,
}

impl Results {
    pub fn new(instance: Rc<Instance>, query: Query, histogram: Rc<Histogram>) -> Self {
        Self {
            instance,
            query,
            cap: FIRST_CAP,
            finished: false,
            batches: Vec::new(),
            counts: Vec::new(),
            histogram,
            is_slow: false,
            report: None,
        }
    }

    pub fn absorb(&mut self, progress: Progress) {
        self.counts = progress.counts;
        self.finished = progress.finished;
        self.is_slow = progress.is_slow;
        self.report = progress.report;
        if let Some(histogram) = progress.histogram
            && !self.histogram.complete
        {
            self.histogram = Rc::new(histogram);
        }
        let mut starts = Vec::new();
        let mut at = 0;
        while let Some(&length) = progress.walks.get(at) {
            starts.push(at as u32);
            at += 1 + usize::from(length);
        }
        if !starts.is_empty() {
            self.batches.push(Rc::new(Batch { first: self.len(), numbers: progress.walks, starts }));
        }
        if self.is_full() {
            self.cap = self.len() as u64;
        }
    }

    pub fn raise_cap(&mut self) {
        if self.can_list_more() {
            self.cap *= 10;
        }
    }

    fn is_full(&self) -> bool {
        self.batches.iter().map(|batch| batch.numbers.len()).sum::<usize>() > MOST_NUMBERS
    }

    pub fn instance(&self) -> &Rc<Instance> {
        &self.instance
    }

    pub fn histogram(&self) -> &Rc<Histogram> {
        &self.histogram
    }

    /// Whether the count did not fit in memory, and goes one result at a time.
    pub fn is_slow(&self) -> bool {
        self.is_slow
    }

    /// On the Rees ideal, if that was asked for.
    pub fn report(&self) -> Option<&Rc<Report>> {
        self.report.as_ref()
    }

    pub fn query(&self) -> &Query {
        &self.query
    }

    /// How many results are to be listed.
    pub fn cap(&self) -> u64 {
        self.cap
    }

    /// Whether the worker has nothing to add, up to the cap.
    pub fn is_finished(&self) -> bool {
        self.finished && self.len() as u64 >= self.cap.min(self.count().found())
    }

    pub fn len(&self) -> usize {
        self.batches.last().map_or(0, |batch| batch.first + batch.starts.len())
    }

    pub fn is_empty(&self) -> bool {
        self.batches.is_empty()
    }

    fn found(&self, index: usize) -> &[u16] {
        let batch = &self.batches[self.batches.partition_point(|batch| batch.first <= index) - 1];
        batch.found(batch.starts[index - batch.first])
    }

    /// The length of a result, as the query counts it.
    pub fn length(&self, index: usize) -> usize {
        self.found(index).len()
    }

    pub fn walk(&self, index: usize) -> Walk {
        let vertices: Vec<Vertex> = self.found(index).iter().map(|&v| Vertex(v.into())).collect();
        walk_of(&self.instance, self.query.family, &vertices)
    }

    /// The first result with at least this length.
    pub fn first_of_length(&self, length: usize) -> usize {
        for batch in &self.batches {
            let shorter = batch.starts.partition_point(|&start| batch.found(start).len() < length);
            if shorter < batch.starts.len() {
                return batch.first + shorter;
            }
        }
        self.len()
    }

    /// The place, from `from` on, of the result with the binomial of `walk`.
    pub fn position(&self, walk: &Walk, from: usize) -> Option<usize> {
        let vertices = if self.query.family.is_directed() {
            walk.directed_cycle(&self.instance)?
        } else {
            walk.vertices().to_vec()
        };
        // Comparing sums of squares first saves building most of the walks.
        let square = |v: u32| u64::from(v + 1).pow(2);
        let sum: u64 = vertices.iter().map(|v| square(v.0)).sum();
        let binomial = walk.binomial();
        let first = from.max(self.first_of_length(vertices.len()));
        (first..self.first_of_length(vertices.len() + 1)).find(|&at| {
            let same_sum = self.found(at).iter().map(|&v| square(v.into())).sum::<u64>() == sum;
            same_sum && self.walk(at).binomial() == binomial
        })
    }

    pub fn count_of(&self, family: Family) -> Option<Count> {
        self.counts.iter().find(|count| count.family == family).cloned()
    }

    pub fn count(&self) -> Count {
        let family = self.query.family;
        self.count_of(family).unwrap_or(Count { family, digits: "0".into(), complete: false })
    }

    /// Starts with the count if that is exact, and with "At least" if not.
    pub fn status(&self, is_stopped: bool) -> String {
        let Count { digits, complete, family } = self.count();
        let total = counted_exactly(&digits, family.noun()) + &self.query.filters_in_words(&self.instance);
        match (complete, is_stopped) {
            (true, _) => total,
            (false, true) => format!("At least {total}; stopped"),
            (false, false) => format!("At least {total}; searching"),
        }
    }

    /// Whether every result there is has been listed.
    pub fn is_whole(&self) -> bool {
        self.count().complete && self.count().found() == self.len() as u64
    }

    pub fn is_capped(&self) -> bool {
        self.len() as u64 >= self.cap && !self.is_whole()
    }

    pub fn can_list_more(&self) -> bool {
        self.is_capped() && self.cap < LAST_CAP && !self.is_full()
    }
}
