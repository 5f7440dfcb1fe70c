//! The search for near misses, which runs in a worker.

use crate::app::effect::{Effect, Effects, Lane, Origin};
use crate::app::sources::fields::{Field, Fields};
use crate::conjecture::{Record, Standing, cyclic_order};
use crate::engine::{Hunted, Request};
use crate::graph::{Digraph, Drawing, LabelledGraph, layout, ranks};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Rank {
    Leader,
    RunnerUp,
}

#[derive(Clone, PartialEq)]
pub struct NearMissSearch {
    pub order: usize,
    pub out_degree: usize,
    pub latest: Option<Hunted>,
    /// The digraph that is shown, once it has ended.
    pub found: Option<(Rank, Rc<LabelledGraph>)>,
}

impl NearMissSearch {
    pub fn start(fields: &Fields) -> Result<(Self, Effect), String> {
        let order = fields.number(Field::HuntOrder);
        let out_degree = fields.number(Field::HuntDegree);
        if out_degree >= order {
            return Err(format!("On {order} vertices an out-degree is at most {}.", order - 1));
        }
        let request = Request::Hunt { order, out_degree, seed: fields.number(Field::Seed) as u64 };
        Ok((Self { order, out_degree, latest: None, found: None }, Effect::Ask(Lane::Hunt, request)))
    }

    pub fn bound(&self) -> usize {
        self.order.div_ceil(self.out_degree)
    }

    pub fn on_hunted(&mut self, hunted: Hunted) -> Effects {
        let is_over = hunted.is_over;
        self.latest = Some(hunted);
        if is_over { self.show(Rank::Leader) } else { vec![Effect::Ask(Lane::Hunt, Request::HuntOn)] }
    }

    pub fn standing(&self, place: Rank) -> Option<&Standing> {
        self.latest
            .as_ref()
            .map(|hunted| if place == Rank::Leader { &hunted.leader } else { &hunted.runner_up })
    }

    /// The runner-up is worth showing only if it has fewer short cycles.
    pub fn records(&self) -> Vec<(Rank, Record)> {
        let [leader, runner_up] =
            [Rank::Leader, Rank::RunnerUp].map(|place| Some((place, self.standing(place)?.best()?)));
        let count = |best: Option<(Rank, Record)>| best?.1.short_cycles;
        let has_fewer = count(runner_up).zip(count(leader)).is_some_and(|(few, many)| few < many);
        leader.into_iter().chain(runner_up.filter(|_| has_fewer)).collect()
    }

    /// Ends the search, and shows a digraph, numbered in the order in which it goes round.
    pub fn show(&mut self, which: Rank) -> Effects {
        let mut effects = vec![Effect::Cancel(Lane::Hunt)];
        if let Some((arcs, best)) =
            self.standing(which).and_then(|standing| Some((&standing.arcs, standing.best()?)))
        {
            let sequence = cyclic_order(&Digraph::new(self.order, arcs.clone()), best.girth);
            let place = ranks(self.order, &sequence);
            let mut arcs: Vec<(usize, usize)> =
                arcs.iter().map(|[tail, head]| (place[tail.index()], place[head.index()])).collect();
            arcs.sort_unstable();
            let drawing =
                Drawing::new(LabelledGraph::numbered(true, self.order, arcs), layout::circle(self.order));
            self.found = Some((which, drawing.graph.clone()));
            effects.push(Effect::OpenInLab(drawing, Origin::Found));
        }
        effects
    }
}
