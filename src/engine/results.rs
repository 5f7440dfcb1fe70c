//! The results that the page has received, packed.

use super::{Count, Progress};
use crate::algebra::Walk;
use crate::graph::{Instance, Vertex};
use crate::search::{Family, Query, walk_of};

const FIRST_CAP: u64 = 10_000;
const LAST_CAP: u64 = 1_000_000;
/// Long walks lower the cap, so that the list stays near 60 MB.
const MOST_NUMBERS: usize = 30_000_000;

pub struct Results {
    pub query: Query,
    pub cap: u64,
    pub finished: bool,
    numbers: Vec<u16>,
    starts: Vec<u32>,
    counts: Vec<Count>,
}

impl Results {
    pub fn new(query: Query) -> Self {
        Self {
            query,
            cap: FIRST_CAP,
            finished: false,
            numbers: Vec::new(),
            starts: Vec::new(),
            counts: Vec::new(),
        }
    }

    pub fn absorb(&mut self, progress: Progress) {
        let mut at = self.numbers.len();
        self.numbers.extend(progress.walks);
        while let Some(&length) = self.numbers.get(at) {
            self.starts.push(at as u32);
            at += 1 + usize::from(length);
        }
        (self.counts, self.finished) = (progress.counts, progress.finished);
        if self.numbers.len() > MOST_NUMBERS {
            self.cap = self.len() as u64;
        }
    }

    pub fn len(&self) -> usize {
        self.starts.len()
    }

    /// The length of a result, as the query counts it.
    pub fn length(&self, index: usize) -> usize {
        self.numbers[self.starts[index] as usize].into()
    }

    fn found(&self, index: usize) -> &[u16] {
        &self.numbers[self.starts[index] as usize + 1..][..self.length(index)]
    }

    pub fn walk(&self, instance: &Instance, index: usize) -> Walk {
        walk_of(
            instance,
            self.query.family,
            &self.found(index).iter().map(|&v| Vertex(v.into())).collect::<Vec<_>>(),
        )
    }

    /// The first result with at least this length.
    pub fn first_of_length(&self, length: usize) -> usize {
        self.starts.partition_point(|&start| usize::from(self.numbers[start as usize]) < length)
    }

    /// The place, from `from` on, of the result with the binomial of `walk`.
    pub fn position(&self, instance: &Instance, walk: &Walk, from: usize) -> Option<usize> {
        let directed = self.query.family == Family::Directed;
        let vertices = if directed { walk.directed_cycle(instance)? } else { walk.vertices().to_vec() };
        // Comparing sums of squares first saves building most of the walks.
        let square = |v: u32| u64::from(v + 1).pow(2);
        let sum: u64 = vertices.iter().map(|v| square(v.0)).sum();
        let mut candidates =
            from.max(self.first_of_length(vertices.len()))..self.first_of_length(vertices.len() + 1);
        let binomial = walk.binomial();
        candidates.find(|&at| {
            self.found(at).iter().map(|&v| square(v.into())).sum::<u64>() == sum
                && self.walk(instance, at).binomial() == binomial
        })
    }

    pub fn count_of(&self, family: Family) -> Option<Count> {
        self.counts.iter().copied().find(|count| count.family == family)
    }

    pub fn count(&self) -> Count {
        self.count_of(self.query.family).unwrap_or(Count {
            family: self.query.family,
            found: 0,
            complete: false,
        })
    }

    /// Whether every result there is has been listed.
    pub fn is_whole(&self) -> bool {
        self.count().complete && self.count().found == self.len() as u64
    }

    pub fn is_capped(&self) -> bool {
        self.len() as u64 >= self.cap && !self.is_whole()
    }

    /// The cap that asking for more would give, unless the list is as long as it may get.
    pub fn next_cap(&self) -> Option<u64> {
        (self.cap < LAST_CAP && self.numbers.len() <= MOST_NUMBERS).then_some(10 * self.cap)
    }
}
