//! A count of a whole graph, piece by piece.

use super::inquiry::{Answers, Host, Inquiry, Visits};
use super::job::Job;
use super::method::Task;
use super::natural::Natural;
use crate::graph::{Instance, Random};
use crate::search::kernel::{Fuel, Share};
use crate::search::query::Query;
use crate::search::unordered::Search;

/// The two kinds of work take turns this often.
pub(super) const SLICE: Fuel = 100_000;

#[derive(Clone, Copy)]
pub struct Options {
    /// Whether each length is counted apart. If not, only the total is meaningful.
    pub by_length: bool,
    /// The most bytes for tables. Past that, results are visited one by one.
    pub memory: usize,
}

impl Options {
    pub const MEGABYTE: usize = 1 << 20;
}

struct Inquiring {
    inquiry: Inquiry,
    host: Host,
    random: Random,
    /// The answers to the inquiry, for the pieces that are finished.
    answers: Answers,
}

/// A resumable count.
pub struct Tally {
    task: Task,
    /// A search that holds the pieces that are not yet begun.
    pub(super) rest: Search,
    pub(super) job: Option<Job>,
    /// How many results of each length the finished pieces have.
    pub(super) by_length: Vec<Natural>,
    inquiring: Option<Inquiring>,
    ran_out_of_memory: bool,
}

impl Tally {
    pub fn new(instance: &Instance, query: &Query, Options { by_length, memory }: Options) -> Self {
        let Query { min_length, max_length, .. } = *query;
        Self {
            task: Task { min_length, max_length, by_length, by_edge: false, draws: false, memory },
            rest: Search::new(instance, query),
            job: None,
            by_length: vec![Natural::default(); 2 * instance.graph.order() + 1],
            inquiring: None,
            ran_out_of_memory: false,
        }
    }

    /// A count with no lengths that also has `answers`.
    pub fn inquiring(instance: &Instance, query: &Query, memory: usize, inquiry: Inquiry) -> Self {
        let tally = Self::new(instance, query, Options { by_length: false, memory });
        let host = Host::new(instance, query.family.is_directed());
        let by_edge = vec![Natural::default(); if inquiry.by_edge { host.size() } else { 0 }];
        let answers = Answers { by_edge, ..Answers::default() };
        Self {
            task: Task { by_edge: inquiry.by_edge, draws: inquiry.draws > 0, ..tally.task },
            inquiring: Some(Inquiring { inquiry, host, random: Random::seeded(inquiry.seed), answers }),
            ..tally
        }
    }

    pub fn longest(&self) -> usize {
        self.by_length.len() - 1
    }

    fn next_job(&mut self) -> Option<Job> {
        let piece = self.rest.take_piece()?;
        let search = self.rest.recipe().search(piece.clone(), Share::WHOLE);
        let visits = self.inquiring.as_mut().map(|Inquiring { inquiry, host, random, .. }| {
            Visits::new(host.clone(), *inquiry, random.bits())
        });
        Some(Job::new(piece, search, self.task, visits))
    }

    fn finish_job(&mut self, job: &Job) {
        job.add_to(&mut self.by_length);
        if let Some((Inquiring { inquiry, host, random, answers }, visits)) =
            self.inquiring.as_mut().zip(job.visits.as_ref())
        {
            let of_piece = job.winner().map_or_else(
                || visits.answers(),
                |method| host.answers(method, &job.piece, *inquiry, random),
            );
            answers.merge(of_piece, random);
        }
    }

    pub fn work(&mut self, mut fuel: Fuel) {
        while fuel > 0
            && let Some(mut job) = self.job.take().or_else(|| self.next_job())
        {
            let allowed = fuel.min(SLICE);
            let mut left = allowed;
            let is_finished = job.work(&mut left);
            self.ran_out_of_memory |= job.ran_out_of_memory;
            fuel -= (allowed - left).max(1);
            if is_finished {
                self.finish_job(&job);
            } else {
                self.job = Some(job);
            }
        }
    }

    pub fn is_complete(&self) -> bool {
        self.job.is_none() && !self.rest.has_pieces_left()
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
            job.add_to(&mut counts);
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

    /// The answers to the inquiry. Until the count is complete they are about the results that have been visited,
    /// and those of the finished pieces.
    pub fn answers(&self) -> Answers {
        let Some(inquiring) = &self.inquiring else { return Answers::default() };
        let mut answers = inquiring.answers.clone();
        if let Some(visits) = self.job.as_ref().and_then(|job| job.visits.as_ref()) {
            answers.merge(visits.answers(), &mut inquiring.random.clone());
        }
        answers
    }

    /// Whether some piece has proved slow to count, and no counting method can take over from the search.
    pub fn is_left_to_search(&self) -> bool {
        self.job.as_ref().is_some_and(Job::is_left_to_search)
    }
}
