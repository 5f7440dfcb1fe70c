//! What a worker says of a search, after each slice of it.

use crate::graph::Vertex;
use crate::rees::Report;
use crate::search::{Family, Fuel};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// The work between two looks at the clock.
pub const ROUND: Fuel = 30_000;
/// A slice ends once its results take this many numbers.
pub const BATCH_NUMBERS: usize = 200_000;

/// How many results of a family are known to exist, and whether that is all of them.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub struct Count {
    pub family: Family,
    /// In decimal.
    pub digits: String,
    pub complete: bool,
}

impl Count {
    /// `u64::MAX` stands for itself and anything greater.
    pub fn found(&self) -> u64 {
        self.digits.parse().unwrap_or(u64::MAX)
    }
}

/// The results of every length, whatever lengths are listed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Histogram {
    /// Each length that is known to have results, with their number in decimal.
    pub bars: Vec<(usize, String)>,
    pub complete: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Progress {
    /// The new results, each as its length and then its vertices.
    pub walks: Vec<u16>,
    /// The listed family first.
    pub counts: Vec<Count>,
    /// `None` if the page has it already.
    pub histogram: Option<Histogram>,
    /// Whether the count did not fit in memory, and goes one result at a time.
    pub is_slow: bool,
    pub report: Option<Rc<Report>>,
    /// Whether another slice would add nothing.
    pub finished: bool,
}

/// Appends a result to the `walks` of a reply.
pub fn pack(walk: &[Vertex], walks: &mut Vec<u16>) {
    walks.push(walk.len() as u16);
    walks.extend(walk.iter().map(|v| v.0 as u16));
}
