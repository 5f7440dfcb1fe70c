//! The searches that the document on the screen needs. While the results are hidden, none runs.

mod change;
mod live_search;
mod questions;

pub use live_search::{Control, ListPlace, LiveSearch};
pub use questions::Questions;

use super::command::Lane;
use super::context::{Context, Rights};
use super::document::{Panel, lab};
use super::effect::{self, Effect, Effects};
use super::findings::Findings;
use super::screen::Screen;
use super::study::{self, Study};
use crate::algebra::Walk;
use crate::editor::DocumentId;
use crate::engine::{Answered, Progress};
use change::Change;
use std::rc::Rc;

/// A running search updates the page this often, in milliseconds.
const REFRESH: f64 = 100.0;
/// A search that has not finished in this time stops, and offers to go on.
const PATIENCE: f64 = 30_000.0;

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    List(Control),
    OfTab(Control),
    /// Selects the result at a place in the list.
    Choose(ListPlace),
    /// Selects a uniformly drawn result.
    ChooseAtRandom,
}

pub struct Searches {
    list: LiveSearch,
    /// The document that `list` is of, and how its count compares with the one before.
    searched: Option<(u64, DocumentId)>,
    change: Change,
    /// For a tab that speaks of other results than those listed.
    of_tab: Option<LiveSearch>,
    questions: Questions,
}

fn showing(walk: Walk, study: &Study) -> Effects {
    let mut effects = Vec::new();
    if study.panel().covers_selection() {
        effects.push(effect::Change::Uncover.into());
    }
    effects.push(study::Action::Select(walk).into());
    effects
}

impl Searches {
    pub fn new(study: &Study) -> Self {
        Self {
            list: LiveSearch::idle(Lane::Results, study.instance(), study.query()),
            searched: None,
            change: Change::default(),
            of_tab: None,
            questions: Questions::about(study),
        }
    }

    pub fn list(&self) -> &LiveSearch {
        &self.list
    }

    pub fn of_tab(&self) -> Option<&LiveSearch> {
        self.of_tab.as_ref()
    }

    pub fn questions(&self) -> &Questions {
        &self.questions
    }

    pub fn has_search_for(&self, study: &Study) -> bool {
        self.list.is_search_of(study.instance(), study.query()) && !self.list.is_idle()
    }

    /// The place in the list of the selected result, unless the tab is about something else.
    pub fn place_of_lit(&self, study: &Study) -> Option<usize> {
        if matches!(study.panel(), Panel::Matrix | Panel::Steps) { self.list.selected() } else { None }
    }

    /// Such as "3 more than before".
    pub fn change_of_count(&self) -> Option<String> {
        self.change.in_words(self.list.results())
    }

    pub fn findings(&self, study: &Study) -> Findings {
        let wanted = Findings::wanted_for(study);
        let mut findings = Findings::default();
        if wanted.histogram {
            findings.histogram = self.list.results().histogram().clone();
        }
        if wanted.shares {
            findings.shares = self.questions.shares().cloned();
        }
        if wanted.generators {
            findings.generators = self.of_tab.as_ref().map(|search| search.results().clone());
        }
        findings
    }

    /// The wall has no list beside it, so there a clicker goes through the generators that the Rees tab shows.
    fn steps_through_tab(study: &Study, screen: &Screen) -> bool {
        study.panel() == Panel::Rees && screen.is_presenting() && !screen.is_exploring()
    }

    /// The search whose results are stepped through.
    pub fn stepped(&self, study: &Study, screen: &Screen) -> &LiveSearch {
        match &self.of_tab {
            Some(of_tab) if Self::steps_through_tab(study, screen) => of_tab,
            _ => &self.list,
        }
    }

    fn choose(&mut self, place: ListPlace, study: &Study, screen: &Screen) -> Effects {
        // A clicker grows the layers.
        if let (Some(exhibit), ListPlace::By(steps)) = (study.exhibit(), place)
            && let Some(layers) = &exhibit.layers
        {
            let depth = exhibit.setup.depth.min(layers.steps()).saturating_add_signed(steps);
            return vec![study::Action::Lab(lab::Action::Grow(depth)).into()];
        }
        let search = match &mut self.of_tab {
            Some(of_tab) if Self::steps_through_tab(study, screen) => of_tab,
            _ => &mut self.list,
        };
        search.choose(place).map_or(Vec::new(), |walk| showing(walk, study))
    }

    pub fn update(&mut self, action: Action, study: &Study, screen: &Screen) -> Effects {
        match action {
            _ if self.list.is_idle() => Vec::new(),
            Action::List(control) => self.list.update(control),
            Action::OfTab(control) => {
                self.of_tab.iter_mut().flat_map(|search| search.update(control)).collect()
            }
            Action::Choose(place) => self.choose(place, study, screen),
            Action::ChooseAtRandom => {
                self.questions.want_draw();
                Vec::new()
            }
        }
    }

    fn search_on(&mut self, lane: Lane) -> Option<&mut LiveSearch> {
        if lane == Lane::Results { Some(&mut self.list) } else { self.of_tab.as_mut() }
    }

    pub fn on_progress(&mut self, lane: Lane, progress: Progress, now: f64, is_watched: bool) -> Effects {
        self.search_on(lane).map_or(Vec::new(), |search| search.on_progress(progress, now, is_watched))
    }

    pub fn on_answered(&mut self, answered: Option<Answered>, now: f64) -> Effects {
        self.questions.on_answered(answered, now)
    }

    pub fn on_worker_lost(&mut self, lane: Lane) -> Effects {
        if lane == Lane::Questions {
            self.questions.on_worker_lost();
            return vec![effect::work_lost()];
        }
        self.search_on(lane).map_or(Vec::new(), LiveSearch::on_worker_lost)
    }

    fn follow_list(&mut self, context: &Context) -> Effects {
        let study = context.study();
        let (instance, query) = (study.instance(), study.query());
        if self.has_search_for(study) {
            return Vec::new();
        }
        let others = study.families().into_iter().filter(|&family| family != query.family).collect();
        let histogram = self.list.histogram_for(instance, query);
        let (list, mut effects) = LiveSearch::start(Lane::Results, instance, query, others, histogram);
        let is_same_document = self.searched.replace(context.identity()) == Some(context.identity());
        self.change = Change::from(self.list.results(), query, is_same_document);
        self.list = list;
        effects.push(Effect::SearchBegan);
        effects
    }

    fn follow_tab(&mut self, study: &Study) -> Effects {
        let instance = study.instance();
        match study.panel().own_query(instance) {
            None => self.of_tab.take().map(|_| Effect::Cancel(Lane::Tab)).into_iter().collect(),
            Some(query)
                if self.of_tab.as_ref().is_some_and(|search| search.is_search_of(instance, &query)) =>
            {
                Vec::new()
            }
            Some(query) => {
                let (search, effects) =
                    LiveSearch::start(Lane::Tab, instance, &query, Vec::new(), Rc::default());
                self.of_tab = Some(search);
                effects
            }
        }
    }

    /// Starts and stops the searches, and selects the first result if none is selected.
    pub fn follow(&mut self, context: &Context, rights: Rights, now: f64) -> Effects {
        let study = context.study();
        if !rights.shows_results {
            if self.list.is_idle() && self.list.is_search_of(study.instance(), study.query()) {
                return Vec::new();
            }
            *self = Self::new(study);
            return [Lane::Results, Lane::Tab, Lane::Questions].map(Effect::Cancel).into();
        }
        let mut effects = self.follow_list(context);
        effects.extend(self.follow_tab(study));
        effects.extend(self.questions.follow(study, now));
        if let Some(walk) = self.questions.take_draw() {
            effects.extend(showing(walk, study));
        } else if study.selected().is_none() && context.selects_first_result() {
            effects.extend(
                self.list.choose(ListPlace::At(0)).map(|walk| effect::Change::SelectFirst(walk).into()),
            );
        }
        effects
    }

    /// Finds the selected result in the list.
    pub fn locate(&mut self, study: &Study) {
        for search in std::iter::once(&mut self.list).chain(&mut self.of_tab) {
            search.locate(study.selected());
        }
    }
}
