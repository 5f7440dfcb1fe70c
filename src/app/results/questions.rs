//! Asks a worker for the shares of the edges and for random results, while either is wanted.

use super::{PATIENCE, REFRESH};
use crate::algebra::Walk;
use crate::app::command::Lane;
use crate::app::effect::{Effect, Effects};
use crate::app::findings::EdgeShares;
use crate::app::study::Study;
use crate::engine::{Answered, Extent, Request};
use crate::graph::{Instance, Vertex};
use crate::search::{Inquiry, Query, walk_of};
use std::rc::Rc;

/// The tables are built once for this many draws.
const DRAWS: usize = 32;
/// How long a draw waits for a search to finish before it settles for a part, in milliseconds.
const WAIT_FOR_ALL: f64 = 2000.0;

/// The request that the worker is on.
struct Asking {
    by_edge: bool,
    since: f64,
    shown_at: f64,
}

pub struct Questions {
    instance: Rc<Instance>,
    query: Query,
    asking: Option<Asking>,
    shares: Option<Rc<EdgeShares>>,
    /// Whether the shares are as good as they will get.
    has_final_shares: bool,
    is_draw_wanted: bool,
    /// Those not yet shown.
    draws: Vec<Vec<Vertex>>,
    /// How many results the draws are from, if that is only a part.
    drawn_from: Option<String>,
    last_drawn: Option<Walk>,
}

impl Questions {
    pub fn about(study: &Study) -> Self {
        Self {
            instance: study.instance().clone(),
            query: study.query().clone(),
            asking: None,
            shares: None,
            has_final_shares: false,
            is_draw_wanted: false,
            draws: Vec::new(),
            drawn_from: None,
            last_drawn: None,
        }
    }

    pub fn shares(&self) -> Option<&Rc<EdgeShares>> {
        self.shares.as_ref()
    }

    pub fn is_drawing(&self) -> bool {
        self.is_draw_wanted
    }

    /// How many results `selected` was drawn from, if it was drawn from only a part.
    pub fn part_behind(&self, selected: Option<&Walk>) -> Option<&str> {
        let is_drawn = selected.is_some() && selected == self.last_drawn.as_ref();
        if is_drawn { self.drawn_from.as_deref() } else { None }
    }

    pub fn want_draw(&mut self) {
        self.is_draw_wanted = true;
    }

    /// The draw that was wanted, once there is one.
    pub fn take_draw(&mut self) -> Option<Walk> {
        if !self.is_draw_wanted {
            return None;
        }
        let found = self.draws.pop()?;
        self.is_draw_wanted = false;
        self.last_drawn = Some(walk_of(&self.instance, self.query.family, &found));
        self.last_drawn.clone()
    }

    /// Starts or stops the worker, by what `study` needs now.
    pub fn follow(&mut self, study: &Study, now: f64) -> Effects {
        let was_asking = self.asking.is_some();
        if !Rc::ptr_eq(&self.instance, study.instance()) || self.query != *study.query() {
            *self = Self::about(study);
        }
        let by_edge = study.shows_shares() && !self.has_final_shares;
        let needs_draws = self.is_draw_wanted && self.draws.is_empty();
        if !by_edge && !needs_draws {
            self.asking = None;
            return Vec::from_iter(was_asking.then_some(Effect::Cancel(Lane::Questions)));
        }
        if self.asking.as_ref().is_some_and(|asking| asking.by_edge || !by_edge) {
            return Vec::new();
        }
        self.asking = Some(Asking { by_edge, since: now, shown_at: f64::MIN });
        let inquiry = Inquiry { by_edge, draws: DRAWS, seed: now.to_bits() };
        vec![Effect::Ask(
            Lane::Questions,
            Request::Inquire { graph: self.instance.source.clone(), query: self.query.clone(), inquiry },
        )]
    }

    pub fn on_answered(&mut self, answered: Option<Answered>, now: f64) -> Effects {
        let Some(asking) = &mut self.asking else { return Vec::new() };
        let go_on = vec![Effect::Ask(Lane::Questions, Request::InquireOn)];
        let Some(mut answered) = answered else { return go_on };
        let is_final = answered.extent == Extent::All || now - asking.since > PATIENCE;
        if self.draws.is_empty() && (is_final || now - asking.since > WAIT_FOR_ALL) {
            self.draws = std::mem::take(&mut answered.draws);
            self.drawn_from = (answered.extent == Extent::Part).then(|| answered.total.clone());
            self.is_draw_wanted &= !(is_final && self.draws.is_empty());
        }
        if asking.by_edge && (is_final || now - asking.shown_at >= REFRESH) {
            asking.shown_at = now;
            self.shares = Some(Rc::new(EdgeShares::new(&self.instance, &self.query.conditions, answered)));
            self.has_final_shares = is_final;
        }
        if is_final {
            self.asking = None;
            return Vec::new();
        }
        go_on
    }

    /// Nothing is asked again until the graph or the query changes, or another draw is wanted.
    pub fn on_worker_lost(&mut self) {
        (self.asking, self.has_final_shares, self.is_draw_wanted) = (None, true, false);
    }
}
