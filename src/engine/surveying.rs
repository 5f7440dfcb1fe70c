//! What one slide needs on paper, in a single answer. The work is bounded, so an answer may be partial.

use super::generating::Generating;
use super::inquiring::{Answered, Inquiring};
use super::progress::{Histogram, Progress, ROUND};
use crate::graph::{Instance, LabelledGraph};
use crate::search::{CountOptions, Fuel, Inquiry, Query, Tally};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

const MOST_ROUNDS: u32 = 400;
/// A slide has room for fewer generators than this.
const MOST_LISTED: u64 = 100;

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Wanted {
    pub histogram: bool,
    pub shares: bool,
    pub generators: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Survey {
    pub histogram: Option<Histogram>,
    pub shares: Option<Answered>,
    pub generators: Option<Progress>,
}

fn for_a_while() -> impl FnMut() -> bool {
    let mut rounds = 0..MOST_ROUNDS;
    move || rounds.next().is_some()
}

fn histogram(graph: Rc<LabelledGraph>, query: &Query) -> Histogram {
    let mut tally =
        Tally::new(&Instance::new(graph), &query.unbounded(), CountOptions { by_length: true, memory: 0 });
    tally.work(Fuel::from(MOST_ROUNDS) * ROUND);
    let bars = tally.by_length().into_iter().map(|(length, count)| (length, count.to_string())).collect();
    Histogram { bars, complete: tally.is_complete() }
}

pub fn survey(graph: &Rc<LabelledGraph>, query: &Query, wanted: Wanted) -> Survey {
    let by_edge = Inquiry { by_edge: true, ..Inquiry::default() };
    let shares = || Inquiring::new(graph.clone(), query, by_edge).slice(&mut for_a_while());
    Survey {
        histogram: wanted.histogram.then(|| histogram(graph.clone(), query)),
        shares: wanted.shares.then(shares).flatten(),
        generators: wanted
            .generators
            .then(|| Generating::new(graph.clone()).slice(MOST_LISTED, &mut for_a_while())),
    }
}
