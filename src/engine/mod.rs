//! What a worker does: it answers one request at a time, each in a short slice of work.
//!
//! The page asks for every slice, so a search that is no longer wanted stops by not being asked.

mod chores;
mod generating;
mod inquiring;
mod progress;
mod retyping;
mod searching;
mod surveying;

pub use chores::{Export, Opened};
pub use inquiring::{Answered, Extent};
pub use progress::{Count, Histogram, Progress};
pub use surveying::{Survey, Wanted};

use crate::conjecture::{Hunt, Standing};
use crate::formats::{Error, ReadOptions};
use crate::graph::{Drawing, LabelledGraph, Point, layout::Layout};
use crate::search::{Family, Inquiry, Query};
use generating::Generating;
use inquiring::Inquiring;
use searching::Searching;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Request {
    /// Starts listing `query`, and counting the `others` for a while.
    Search {
        graph: Rc<LabelledGraph>,
        query: Query,
        others: Vec<Family>,
        /// Whether the page has the count of every length already.
        has_histogram: bool,
        cap: u64,
    },
    /// Starts listing the generators of J, with the report on it.
    Generate {
        graph: Rc<LabelledGraph>,
        cap: u64,
    },
    /// One more slice of the search, listing up to `cap` results in all.
    SearchOn {
        cap: u64,
    },
    Inquire {
        graph: Rc<LabelledGraph>,
        query: Query,
        inquiry: Inquiry,
    },
    InquireOn,
    /// Reads the graph at `index` of a file.
    Import {
        bytes: Rc<Vec<u8>>,
        options: ReadOptions,
        index: usize,
        /// The width of the canvas over its height, for laying out.
        aspect: f64,
    },
    /// Reads the text pane. Vertices stay where `around` has them.
    Retype {
        text: String,
        around: Rc<Drawing>,
        aspect: f64,
    },
    Arrange {
        graph: Rc<LabelledGraph>,
        layout: Layout,
        aspect: f64,
    },
    Export {
        drawing: Rc<Drawing>,
        query: Query,
        export: Export,
    },
    Hunt {
        order: usize,
        out_degree: usize,
        seed: u64,
    },
    HuntOn,
    Survey {
        graph: Rc<LabelledGraph>,
        query: Query,
        wanted: Wanted,
    },
}

/// How far the search for near misses has come.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Hunted {
    pub leader: Standing,
    pub runner_up: Standing,
    pub moves: u64,
    pub is_over: bool,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub enum Reply {
    Progress(Progress),
    /// `None` while exact answers are on their way.
    Answered(Option<Answered>),
    /// The graph asked for, and how many the file holds.
    Opened(Result<Opened, Error>, usize),
    Retyped(Result<Opened, Error>),
    Arranged(Rc<LabelledGraph>, Result<Vec<Point>, String>),
    Exported(Result<String, Error>),
    Hunted(Hunted),
    Surveyed(Box<Survey>),
    /// There was nothing to go on with.
    Nothing,
}

/// A worker serves one lane, and so only ever has one of these.
#[derive(Default)]
pub struct Engine {
    searching: Option<Searching>,
    generating: Option<Generating>,
    inquiring: Option<Inquiring>,
    hunt: Option<Hunt>,
}

impl Engine {
    /// `has_time` says whether the slice may go on.
    pub fn answer(&mut self, request: Request, has_time: &mut dyn FnMut() -> bool) -> Reply {
        match request {
            Request::Search { graph, query, others, has_histogram, cap } => {
                (self.searching, self.generating) =
                    (Some(Searching::new(graph, query, others, has_histogram)), None);
                self.answer(Request::SearchOn { cap }, has_time)
            }
            Request::Generate { graph, cap } => {
                (self.searching, self.generating) = (None, Some(Generating::new(graph)));
                self.answer(Request::SearchOn { cap }, has_time)
            }
            Request::SearchOn { cap } => match (&mut self.searching, &mut self.generating) {
                (Some(searching), _) => Reply::Progress(searching.slice(cap, has_time)),
                (_, Some(generating)) => Reply::Progress(generating.slice(cap, has_time)),
                _ => Reply::Nothing,
            },
            Request::Inquire { graph, query, inquiry } => {
                self.inquiring = Some(Inquiring::new(graph, &query, inquiry));
                self.answer(Request::InquireOn, has_time)
            }
            Request::InquireOn => self
                .inquiring
                .as_mut()
                .map_or(Reply::Nothing, |inquiring| Reply::Answered(inquiring.slice(has_time))),
            Request::Import { bytes, options, index, aspect } => {
                let (opened, total) = chores::import(&bytes, options, index, aspect);
                Reply::Opened(opened, total)
            }
            Request::Retype { text, around, aspect } => {
                Reply::Retyped(chores::retype(&text, &around, aspect))
            }
            Request::Arrange { graph, layout, aspect } => {
                Reply::Arranged(graph.clone(), layout.positions(&graph, aspect))
            }
            Request::Export { drawing, query, export } => {
                Reply::Exported(chores::export(&drawing, &query, export))
            }
            Request::Hunt { order, out_degree, seed } => {
                self.hunt = Some(Hunt::new(order, out_degree, seed));
                self.answer(Request::HuntOn, has_time)
            }
            Request::Survey { graph, query, wanted } => {
                Reply::Surveyed(surveying::survey(&graph, &query, wanted).into())
            }
            Request::HuntOn => self.hunt.as_mut().map_or(Reply::Nothing, |hunt| {
                while !hunt.is_over() && has_time() {
                    hunt.step();
                }
                Reply::Hunted(Hunted {
                    leader: hunt.leader.clone(),
                    runner_up: hunt.runner_up.clone(),
                    moves: hunt.moves,
                    is_over: hunt.is_over(),
                })
            }),
        }
    }
}
