//! What the ways of counting without visiting have in common.

use super::natural::Natural;
use crate::graph::Random;
use crate::search::kernel::Fuel;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Paused,
    Done,
    OutOfMemory,
}

/// What is asked of a method, about one piece.
#[derive(Clone, Copy, Debug)]
pub struct Task {
    pub min_length: usize,
    pub max_length: Option<usize>,
    pub by_length: bool,
    pub by_edge: bool,
    /// Whether results are to be drawn at random afterwards.
    pub draws: bool,
    /// The most bytes that the method may use.
    pub memory: usize,
}

impl Task {
    pub fn allows(self, length: usize) -> bool {
        self.min_length <= length && self.max_length.is_none_or(|most| length <= most)
    }
}

/// How many results there are, of the lengths that the task allows.
pub enum Counted {
    Total(Natural),
    ByLength(Vec<Natural>),
}

impl Counted {
    pub fn total(self) -> Natural {
        match self {
            Self::Total(total) => total,
            Self::ByLength(counts) => counts.iter().fold(Natural::default(), |mut total, count| {
                total.add(count);
                total
            }),
        }
    }
}

/// Edges are places among those of the piece.
pub trait Method {
    fn work(&mut self, fuel: &mut Fuel) -> Outcome;

    /// The results that are known to exist, which are all of them once it is done.
    fn counted(&self) -> Counted;

    /// How many results use each edge, once it is done and if the task asked for that.
    fn by_edge(&self) -> Vec<Natural>;

    /// The edges of a uniformly drawn result, once it is done and if the task asked for that. There must be one.
    fn draw(&self, random: &mut Random) -> Vec<usize>;
}
