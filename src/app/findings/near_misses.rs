//! How far the search for near misses has come, and the digraphs that it ended on.

use crate::conjecture::{Record, Standing, cyclic_order};
use crate::engine::{Hunted, Request};
use crate::graph::{Digraph, Drawing, LabelledGraph, layout, ranks};
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Rank {
    Leader,
    RunnerUp,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct NearMissSearch {
    pub order: usize,
    pub out_degree: usize,
    pub seed: u64,
    pub latest: Option<Hunted>,
    /// A digraph for each of its records. `None` while it runs.
    pub found: Option<Vec<(Rank, Drawing)>>,
}

impl NearMissSearch {
    pub fn request(&self) -> Request {
        Request::Hunt { order: self.order, out_degree: self.out_degree, seed: self.seed }
    }

    pub fn is_running(&self) -> bool {
        self.found.is_none()
    }

    pub fn bound(&self) -> usize {
        self.order.div_ceil(self.out_degree)
    }

    pub fn standing(&self, rank: Rank) -> Option<&Standing> {
        self.latest.as_ref().map(|hunted| match rank {
            Rank::Leader => &hunted.leader,
            Rank::RunnerUp => &hunted.runner_up,
        })
    }

    /// The runner-up is worth showing only if it has fewer short cycles.
    pub fn records(&self) -> Vec<(Rank, Record)> {
        let [leader, runner_up] =
            [Rank::Leader, Rank::RunnerUp].map(|rank| Some((rank, self.standing(rank)?.best()?)));
        let count = |best: Option<(Rank, Record)>| best?.1.short_cycles;
        let has_fewer = count(runner_up).zip(count(leader)).is_some_and(|(few, many)| few < many);
        leader.into_iter().chain(if has_fewer { runner_up } else { None }).collect()
    }

    /// Its vertices are numbered in the order in which it goes round.
    fn drawing(&self, standing: &Standing, girth: usize) -> Drawing {
        let sequence = cyclic_order(&Digraph::new(self.order, standing.arcs.clone()), girth);
        let place = ranks(self.order, &sequence);
        let mut arcs: Vec<(usize, usize)> =
            standing.arcs.iter().map(|[tail, head]| (place[tail.index()], place[head.index()])).collect();
        arcs.sort_unstable();
        Drawing::new(LabelledGraph::numbered(true, self.order, arcs), layout::circle(self.order))
    }

    pub fn end(&mut self) {
        let drawn =
            |(rank, record): (Rank, Record)| Some((rank, self.drawing(self.standing(rank)?, record.girth)));
        self.found = Some(self.records().into_iter().filter_map(drawn).collect());
    }

    pub fn drawing_of(&self, rank: Rank) -> Option<&Drawing> {
        self.found.iter().flatten().find(|found| found.0 == rank).map(|found| &found.1)
    }

    /// Which of its digraphs this is, if it is one.
    pub fn rank_of(&self, graph: &LabelledGraph) -> Option<Rank> {
        self.found.iter().flatten().find(|found| found.1.graph.edges == graph.edges).map(|found| found.0)
    }
}
