//! The Caccetta–Häggkvist lab's constructions, its search and its scores. What it shows of a digraph is in the view.

mod building;

pub use building::{Building, Source};

use super::command::Lane;
use super::document::{LabView, Setup, lab as setup};
use super::effect::{Change, Effect, Effects, Offer, Origin, offering, problem, work_lost};
use super::exhibits::Diagram;
use super::fields::{Field, Fields};
use super::findings::{NearMissSearch, Rank};
use super::study::{self, Study};
use super::subject;
use crate::conjecture::Record;
use crate::editor::{self, Tool};
use crate::engine::{Hunted, Request};
use crate::graph::{Drawing, LabelledGraph, named};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    ChooseSource(Source),
    TypeSteps(String),
    TypeArcs(String),
    /// The label of the vertex to replace, or `None` for every vertex.
    ChooseVertex(Option<String>),
    /// Whether digraphs are numbered from 0, the one shown too.
    NumberFromZero(bool),
    DrawSource,
    Substitute,
    /// The circulant with this n and the steps 1 to this r.
    DrawTight(usize, usize),
    StartChallenge,
    StartSearch,
    StopSearch,
    ShowFound(Rank),
}

/// All but the form for building outlasts a reload.
#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Lab {
    #[serde(skip)]
    building: Building,
    numbers_from_zero: bool,
    /// The last search. It goes on, and its results stay, whatever is on the screen.
    search: Option<Rc<NearMissSearch>>,
    /// For each n and ℓ of the challenge, the greatest least out-degree so far.
    scores: Vec<([usize; 2], usize)>,
}

fn setting(action: setup::Action) -> Effect {
    study::Action::Lab(action).into()
}

impl Lab {
    pub fn building(&self) -> &Building {
        &self.building
    }

    pub fn numbers_from_zero(&self) -> bool {
        self.numbers_from_zero
    }

    pub fn search(&self) -> Option<&Rc<NearMissSearch>> {
        self.search.as_ref()
    }

    /// The chart of the view. That of Build and search is the search's progress.
    pub fn chart(&self, source: &subject::Source) -> Option<Diagram> {
        match source.study.exhibit()?.setup.view {
            LabView::Build => {
                self.search.clone().filter(|search| search.latest.is_some()).map(Diagram::Progress)
            }
            _ => source.diagram(),
        }
    }

    pub fn best_score(&self, order: usize, length: usize) -> usize {
        self.scores.iter().find(|(key, _)| *key == [order, length]).map_or(0, |&(_, best)| best)
    }

    /// A digraph whose labels count up from 0 or 1, with them counting as the user wants.
    fn renumbered(&self, drawing: Drawing) -> Drawing {
        let from = |first: usize| {
            (first..first + drawing.graph.order()).map(|number| number.to_string()).collect::<Vec<_>>()
        };
        let first = usize::from(!self.numbers_from_zero);
        if drawing.graph.labels != from(1 - first) {
            return drawing;
        }
        Drawing::new(LabelledGraph { labels: from(first), ..(*drawing.graph).clone() }, drawing.positions)
    }

    fn show(&self, drawing: Drawing) -> Effect {
        Change::OpenInLab(self.renumbered(drawing), Origin::Example).into()
    }

    fn show_found(&self, rank: Rank) -> Effects {
        let found = self.search.as_ref().and_then(|search| search.drawing_of(rank));
        found.map_or(Vec::new(), |drawing| {
            vec![self.show(drawing.clone()), setting(setup::Action::LightShortCycles(true))]
        })
    }

    /// Ends the search if it is running, and stores each of its digraphs.
    fn end_search(&mut self) -> Effects {
        let Some(search) = self.search.as_mut().filter(|search| search.is_running()) else {
            return Vec::new();
        };
        Rc::make_mut(search).end();
        let search = search.clone();
        let keep = |(rank, record): (Rank, Record)| {
            let name =
                format!("Found for n = {}, r = {}: girth {}", search.order, search.out_degree, record.girth);
            Some(Effect::KeepAside(name, self.renumbered(search.drawing_of(rank)?.clone())))
        };
        search.records().into_iter().filter_map(keep).chain([Effect::Cancel(Lane::Hunt)]).collect()
    }

    fn start_search(&mut self, fields: &Fields) -> Effects {
        let [order, out_degree, seed] =
            [Field::HuntOrder, Field::HuntDegree, Field::Seed].map(|field| fields.number(field));
        if out_degree >= order {
            return vec![problem(format!("On {order} vertices an out-degree is at most {}.", order - 1))];
        }
        let mut effects = self.end_search();
        self.search =
            Some(Rc::new(NearMissSearch { order, out_degree, seed: seed as u64, latest: None, found: None }));
        effects.extend(self.resume_search());
        effects
    }

    /// A seed decides all of a search, so after a reload it soon comes to where it was.
    pub fn resume_search(&self) -> Option<Effect> {
        self.search
            .as_ref()
            .filter(|search| search.is_running())
            .map(|search| Effect::Ask(Lane::Hunt, search.request()))
    }

    /// A search that ends replaces the drawing only if the user is watching it.
    pub fn on_hunted(&mut self, hunted: Hunted, study: &Study) -> Effects {
        let Some(search) = self.search.as_mut().filter(|search| search.is_running()) else {
            return Vec::new();
        };
        let is_over = hunted.is_over;
        if search.latest.as_ref().is_none_or(|latest| latest.moves <= hunted.moves) {
            Rc::make_mut(search).latest = Some(hunted);
        }
        if !is_over {
            return vec![Effect::Ask(Lane::Hunt, Request::HuntOn)];
        }
        let mut effects = self.end_search();
        if study.exhibit().is_some_and(|exhibit| exhibit.setup.view == LabView::Build) {
            effects.extend(self.show_found(Rank::Leader));
        } else {
            effects.push(offering(
                "The lab’s search has ended. What it found is kept, under Open.",
                Offer::NearMiss,
            ));
        }
        effects
    }

    pub fn on_worker_lost(&mut self) -> Effects {
        let mut effects = self.end_search();
        effects.push(work_lost());
        effects
    }

    /// Keeps the challenge's score.
    pub fn follow(&mut self, study: &Study) {
        if let Some(exhibit) = study.exhibit().filter(|exhibit| exhibit.cycle.is_none())
            && let Some(limit) = exhibit.setup.limit
            && exhibit.check.min_out_degree > self.best_score(exhibit.check.order, limit)
        {
            self.scores.insert(0, ([exhibit.check.order, limit], exhibit.check.min_out_degree));
        }
    }

    /// The lab's buttons do nothing once it has been left.
    pub fn update(&mut self, action: Action, fields: &Fields, study: &Study) -> Effects {
        let Some(exhibit) = study.exhibit() else { return Vec::new() };
        let shown = study.drawing();
        match action {
            Action::ChooseSource(source) => self.building.source = source,
            Action::TypeSteps(steps) => self.building.steps = steps,
            Action::TypeArcs(arcs) => self.building.arcs = arcs,
            Action::ChooseVertex(label) => self.building.vertex = label,
            Action::NumberFromZero(on) => {
                self.numbers_from_zero = on;
                return vec![Change::Rebuild(self.renumbered((**shown).clone())).into()];
            }
            Action::DrawSource => {
                return vec![
                    self.building.drawing(fields, shown).map_or_else(problem, |drawing| self.show(drawing)),
                ];
            }
            Action::Substitute => {
                let substituted = self.building.substitute(fields, shown);
                return vec![substituted.map_or_else(problem, |drawing| Change::Rebuild(drawing).into())];
            }
            Action::DrawTight(order, r) => return vec![self.show(named::tight_circulant(order, r))],
            Action::StartChallenge => {
                let limit = exhibit.setup.limit.unwrap_or(Setup::USUAL_LIMIT);
                return vec![
                    self.show(named::circulant(fields.number(Field::ChallengeOrder), &[])),
                    setting(setup::Action::ChooseLimit(Some(limit))),
                    study::Action::Edit(editor::Action::SetTool(Tool::Draw)).into(),
                ];
            }
            Action::StartSearch => return self.start_search(fields),
            Action::StopSearch => {
                let mut effects = self.end_search();
                effects.extend(self.show_found(Rank::Leader));
                return effects;
            }
            Action::ShowFound(rank) => return self.show_found(rank),
        }
        Vec::new()
    }
}
