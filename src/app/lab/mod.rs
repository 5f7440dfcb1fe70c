//! The Caccetta–Häggkvist lab: its constructions, its search and its challenge. What it shows of a
//! digraph belongs to the study, so that it goes into links and slides.

pub mod atlas;
mod building;
pub mod columns;
mod diagram;
pub mod generators;
mod hunting;
pub mod layered;
mod missing_arcs;
mod progress;
pub mod sentences;
pub mod witness;

pub use building::{Building, Source};
pub use diagram::Diagram;
pub use hunting::{NearMissSearch, Rank};

use super::effect::{Effect, Effects, Lane, Origin, problem};
use super::sources::fields::{Field, Fields};
use super::study::{LabView, Study};
use crate::engine::Hunted;
use crate::graph::{Drawing, LabelledGraph, named};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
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
    StartHunt,
    StopHunt,
    ShowFound(Rank),
}

#[derive(Default)]
pub struct Lab {
    building: Building,
    numbers_from_zero: bool,
    hunting: Option<Rc<NearMissSearch>>,
    /// For each n and ℓ of the challenge, the greatest least out-degree so far.
    scores: Vec<([usize; 2], usize)>,
}

fn show(made: Result<Drawing, String>) -> Effects {
    vec![made.map_or_else(problem, |drawing| Effect::OpenInLab(drawing, Origin::Example))]
}

impl Lab {
    pub fn building(&self) -> &Building {
        &self.building
    }

    pub fn numbers_from_zero(&self) -> bool {
        self.numbers_from_zero
    }

    /// A digraph whose labels count up from 0 or 1, with them counting as the user wants.
    pub fn renumbered(&self, drawing: Drawing) -> Drawing {
        let from = |first: usize| {
            (first..first + drawing.graph.order()).map(|number| number.to_string()).collect::<Vec<_>>()
        };
        let first = usize::from(!self.numbers_from_zero);
        if drawing.graph.labels != from(1 - first) {
            return drawing;
        }
        Drawing::new(LabelledGraph { labels: from(first), ..(*drawing.graph).clone() }, drawing.positions)
    }

    /// The search that is running, or whose digraph is shown.
    pub fn hunting(&self) -> Option<&Rc<NearMissSearch>> {
        self.hunting.as_ref()
    }

    pub fn best_score(&self, order: usize, length: usize) -> usize {
        self.scores.iter().find(|(key, _)| *key == [order, length]).map_or(0, |&(_, best)| best)
    }

    /// Keeps the score, and drops a search that is no longer about what is shown.
    pub fn follow(&mut self, study: &Study) -> Effects {
        let exhibit = study.exhibit();
        if let Some(exhibit) =
            exhibit.filter(|exhibit| exhibit.setup.limit.is_some() && exhibit.cycle.is_none())
            && let Some(length) = exhibit.length()
            && exhibit.check.min_out_degree > self.best_score(exhibit.check.order, length)
        {
            self.scores.insert(0, ([exhibit.check.order, length], exhibit.check.min_out_degree));
        }
        let is_stale = |hunting: &mut Rc<NearMissSearch>| match &hunting.found {
            Some((_, found)) => found.edges != study.instance().source.edges,
            None => !exhibit.is_some_and(|exhibit| exhibit.setup.view == LabView::Build),
        };
        self.hunting.take_if(is_stale).map_or(Vec::new(), |_| vec![Effect::Cancel(Lane::Hunt)])
    }

    fn running(&mut self) -> Option<&mut NearMissSearch> {
        self.hunting.as_mut().filter(|hunting| hunting.found.is_none()).map(Rc::make_mut)
    }

    pub fn on_hunted(&mut self, hunted: Hunted) -> Effects {
        self.running().map_or(Vec::new(), |hunting| hunting.on_hunted(hunted))
    }

    pub fn on_worker_lost(&mut self) {
        self.hunting = None;
    }

    pub fn update(&mut self, action: Action, fields: &Fields, shown: &Drawing) -> Effects {
        match action {
            Action::ChooseSource(source) => self.building.source = source,
            Action::TypeSteps(steps) => self.building.steps = steps,
            Action::TypeArcs(arcs) => self.building.arcs = arcs,
            Action::ChooseVertex(label) => self.building.vertex = label,
            Action::NumberFromZero(on) => self.numbers_from_zero = on,
            Action::DrawSource => return show(self.building.drawing(fields, shown)),
            Action::Substitute => {
                return vec![self.building.substitute(fields, shown).map_or_else(problem, Effect::Rebuild)];
            }
            Action::ShowFound(place) => {
                return self
                    .hunting
                    .iter_mut()
                    .flat_map(|hunting| Rc::make_mut(hunting).show(place))
                    .collect();
            }
            Action::DrawTight(order, r) => return show(Ok(named::tight_circulant(order, r))),
            Action::StartChallenge => {
                return show(Ok(named::circulant(fields.number(Field::ChallengeOrder), &[])));
            }
            Action::StartHunt => match NearMissSearch::start(fields) {
                Ok((hunting, asking)) => {
                    self.hunting = Some(Rc::new(hunting));
                    return vec![asking];
                }
                Err(reason) => return vec![problem(reason)],
            },
            Action::StopHunt => {
                let effects = self.running().map_or(Vec::new(), |hunting| hunting.show(Rank::Leader));
                self.hunting.take_if(|hunting| hunting.found.is_none());
                return effects;
            }
        }
        Vec::new()
    }
}
