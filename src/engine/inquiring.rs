//! The results by edge, and results drawn at random.

use super::progress::ROUND;
use crate::graph::{Instance, LabelledGraph, Vertex};
use crate::search::{CountOptions, Inquiry, Query, Tally};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

const MEMORY: usize = 256 * CountOptions::MEGABYTE;

/// What the answers are about.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Extent {
    All,
    /// The results that a search has met so far, where only a search can count them.
    Part,
}

/// Numbers are in decimal.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Answered {
    pub extent: Extent,
    pub total: String,
    pub by_edge: Vec<String>,
    pub draws: Vec<Vec<Vertex>>,
}

pub struct Inquiring(Tally);

impl Inquiring {
    pub fn new(graph: Rc<LabelledGraph>, query: &Query, inquiry: Inquiry) -> Self {
        Self(Tally::inquiring(&Instance::new(graph), query, MEMORY, inquiry))
    }

    /// `None` while exact answers are on their way.
    pub fn slice(&mut self, has_time: &mut dyn FnMut() -> bool) -> Option<Answered> {
        let tally = &mut self.0;
        tally.work(ROUND);
        while !tally.is_complete() && has_time() {
            tally.work(ROUND);
        }
        let extent = if tally.is_complete() {
            Extent::All
        } else {
            tally.is_left_to_search().then_some(Extent::Part)?
        };
        let answers = tally.answers();
        Some(Answered {
            extent,
            total: answers.total.to_string(),
            by_edge: answers.by_edge.iter().map(ToString::to_string).collect(),
            draws: answers.draws.iter().map(|walk| walk.to_vec()).collect(),
        })
    }
}
