//! A search in a worker, kept in step with the graph and the query.

use super::{PATIENCE, REFRESH};
use crate::algebra::Walk;
use crate::app::command::Lane;
use crate::app::effect::{Effect, Effects, problem};
use crate::app::findings::Results;
use crate::engine::{Histogram, Progress, Request};
use crate::graph::Instance;
use crate::search::{Family, Query};
use std::rc::Rc;

/// In a hidden tab, a search stops after this many milliseconds.
const PATIENCE_UNWATCHED: f64 = 1000.0;
/// A search that keeps crashing is not restarted for ever.
const MOST_RESTARTS: u32 = 2;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Control {
    Stop,
    Continue,
    ListMore,
}

/// A place in the list.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum ListPlace {
    At(usize),
    /// Counted from the selected result.
    By(isize),
    Last,
}

/// Where the selected result is in the list.
struct Located {
    walk: Walk,
    index: Option<usize>,
    /// How many results it has been compared with.
    compared: usize,
}

pub struct LiveSearch {
    lane: Lane,
    /// The families that are counted beside the listed one.
    others: Vec<Family>,
    latest: Results,
    /// What the page shows: a copy of `latest` from a moment ago.
    shown: Rc<Results>,
    shown_at: f64,
    located: Option<Located>,
    is_idle: bool,
    /// Whether a slice has been asked for.
    working: bool,
    stopped: bool,
    restarts: u32,
    /// When the first answer came since the search was started or continued.
    running_since: Option<f64>,
}

impl LiveSearch {
    pub fn start(
        lane: Lane,
        instance: &Rc<Instance>,
        query: &Query,
        others: Vec<Family>,
        histogram: Rc<Histogram>,
    ) -> (Self, Effects) {
        let has_histogram = histogram.complete;
        let latest = Results::new(instance.clone(), query.clone(), histogram);
        let (graph, cap) = (instance.source.clone(), latest.cap());
        let request = match (lane, query.family) {
            (Lane::Tab, Family::Generators) => Request::Generate { graph, cap },
            _ => Request::Search { graph, query: query.clone(), others: others.clone(), has_histogram, cap },
        };
        let search = Self { others, working: true, is_idle: false, ..Self::on(lane, latest) };
        (search, vec![Effect::Ask(lane, request)])
    }

    /// One that has not begun, and never will.
    pub fn idle(lane: Lane, instance: &Rc<Instance>, query: &Query) -> Self {
        Self::on(lane, Results::new(instance.clone(), query.clone(), Rc::default()))
    }

    fn on(lane: Lane, latest: Results) -> Self {
        Self {
            lane,
            others: Vec::new(),
            shown: Rc::new(latest.clone()),
            latest,
            shown_at: f64::MIN,
            located: None,
            is_idle: true,
            working: false,
            stopped: false,
            restarts: 0,
            running_since: None,
        }
    }

    pub fn is_idle(&self) -> bool {
        self.is_idle
    }

    fn start_again(&mut self, restarts: u32) -> Effects {
        let (search, effects) = Self::start(
            self.lane,
            self.latest.instance(),
            self.latest.query(),
            self.others.clone(),
            Rc::default(),
        );
        *self = Self { restarts, ..search };
        effects
    }

    pub fn is_search_of(&self, instance: &Rc<Instance>, query: &Query) -> bool {
        Rc::ptr_eq(self.latest.instance(), instance) && self.latest.query() == query
    }

    /// The histogram, if it is also that of this graph and query.
    pub fn histogram_for(&self, instance: &Rc<Instance>, query: &Query) -> Rc<Histogram> {
        let is_same = Rc::ptr_eq(self.latest.instance(), instance)
            && self.latest.query().unbounded() == query.unbounded();
        if is_same { self.latest.histogram().clone() } else { Rc::default() }
    }

    pub fn results(&self) -> &Rc<Results> {
        &self.shown
    }

    /// Whether the first answer, which is due within a slice of work, has yet to come.
    pub fn is_starting(&self) -> bool {
        self.shown_at == f64::MIN && !self.stopped && !self.is_idle
    }

    pub fn is_stopped(&self) -> bool {
        self.stopped
    }

    /// The place of the selected result, if it has arrived.
    pub fn selected(&self) -> Option<usize> {
        self.located.as_ref()?.index
    }

    /// Looks for the selected result among those that are new since the last look.
    pub fn locate(&mut self, selected: Option<&Walk>) {
        if self.located.as_ref().map(|located| &located.walk) != selected {
            self.located = selected.map(|walk| Located { walk: walk.clone(), index: None, compared: 0 });
        }
        let is_lost = |located: &&mut Located| located.index.is_none() && located.compared < self.shown.len();
        if let Some(located) = self.located.as_mut().filter(is_lost) {
            located.index = self.shown.position(&located.walk, located.compared);
            located.compared = self.shown.len();
        }
    }

    /// The walk at `place`, which becomes the selected place.
    pub fn choose(&mut self, place: ListPlace) -> Option<Walk> {
        let last = self.shown.len().checked_sub(1)?;
        let index = match place {
            ListPlace::At(index) => index,
            ListPlace::By(steps) => self.selected().map_or(0, |at| at.saturating_add_signed(steps)),
            ListPlace::Last => last,
        };
        let index = index.min(last);
        let walk = self.shown.walk(index);
        self.located = Some(Located { walk: walk.clone(), index: Some(index), compared: 0 });
        Some(walk)
    }

    fn publish(&mut self) {
        self.shown = Rc::new(self.latest.clone());
    }

    /// A stopped search simply is not asked for its next slice.
    fn go_on(&mut self) -> Effects {
        if self.working || self.stopped || self.latest.is_finished() {
            return Vec::new();
        }
        self.working = true;
        vec![Effect::Ask(self.lane, Request::SearchOn { cap: self.latest.cap() })]
    }

    pub fn on_progress(&mut self, progress: Progress, now: f64, is_watched: bool) -> Effects {
        self.working = false;
        self.latest.absorb(progress);
        if self.latest.is_finished() {
            self.restarts = 0;
        }
        let patience = if is_watched { PATIENCE } else { PATIENCE_UNWATCHED };
        self.stopped |= now - *self.running_since.get_or_insert(now) > patience && !self.latest.is_finished();
        let effects = self.go_on();
        let first_results = self.shown.is_empty() && !self.latest.is_empty();
        if !self.working || first_results || (now - self.shown_at).abs() >= REFRESH {
            self.shown_at = now;
            self.publish();
        }
        effects
    }

    pub fn on_worker_lost(&mut self) -> Effects {
        self.restarts += 1;
        if self.restarts > MOST_RESTARTS {
            self.working = false;
            self.stopped = true;
            let notice = problem("The search keeps crashing, so it was stopped. Your drawing is safe.");
            return vec![Effect::Cancel(self.lane), notice];
        }
        let mut effects = self.start_again(self.restarts);
        effects.push(problem("The search crashed and was restarted. Your drawing is safe."));
        effects
    }

    pub fn update(&mut self, control: Control) -> Effects {
        self.stopped = control == Control::Stop;
        self.running_since = None;
        if !self.stopped && self.restarts > MOST_RESTARTS {
            return self.start_again(0);
        }
        if control == Control::ListMore {
            self.latest.raise_cap();
        }
        self.publish();
        self.go_on()
    }
}
