//! The Caccetta–Häggkvist lab: its constructions, its challenge, and its search in a worker.

use super::effect::{Effect, Effects, Lane, Origin, problem};
use super::fields::{Field, Fields};
use crate::conjecture::{closing_arcs, missing_hypothesis};
use crate::engine::{Hunted, Request};
use crate::figure::Marks;
use crate::graph::{Digraph, Drawing, LabelledGraph, Vertex, layout, named};

/// The search's progress is shown this often, in milliseconds.
const REFRESH: f64 = 150.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Bench {
    #[default]
    Check,
    Build,
    Challenge,
    Search,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Show(Bench),
    ChooseLength(Option<usize>),
    TypeSteps(String),
    DrawCirculant,
    DrawProduct,
    DrawRandom,
    StartChallenge,
    StartHunt,
    StopHunt,
    HuntPastBound(bool),
}

/// How far the search for large girth has come.
#[derive(Clone, Copy, PartialEq)]
pub struct Progress {
    pub girth: usize,
    pub bound: usize,
    pub moves: u64,
}

struct Hunt {
    order: usize,
    out_degree: usize,
    best: Option<Hunted>,
    shown_at: f64,
}

pub struct Lab {
    bench: Bench,
    /// The user's own ℓ.
    length: Option<usize>,
    steps: String,
    hunts_past_bound: bool,
    hunt: Option<Hunt>,
    progress: Option<Progress>,
}

impl Default for Lab {
    fn default() -> Self {
        let steps = "1, 2".to_owned();
        Self { bench: Bench::Check, length: None, steps, hunts_past_bound: false, hunt: None, progress: None }
    }
}

fn show(drawing: Drawing) -> Effects {
    vec![Effect::OpenInLab(drawing, Origin::Example)]
}

fn product(fields: &Fields) -> Drawing {
    let factor =
        |order, degree| named::circulant(fields.number(order), &Vec::from_iter(1..=fields.number(degree)));
    let outer = factor(Field::OuterOrder, Field::OuterDegree);
    let inner = factor(Field::InnerOrder, Field::InnerDegree);
    named::lexicographic_product(&outer.graph, &inner.graph)
}

fn on_circle(order: usize, arcs: Vec<[Vertex; 2]>) -> Drawing {
    let graph = LabelledGraph { edges: arcs, ..LabelledGraph::numbered(true, order, []) };
    Drawing::new(graph, layout::circle(order))
}

impl Lab {
    pub fn bench(&self) -> Bench {
        self.bench
    }

    pub fn length(&self) -> Option<usize> {
        self.length
    }

    pub fn steps(&self) -> &str {
        &self.steps
    }

    pub fn hunts_past_bound(&self) -> bool {
        self.hunts_past_bound
    }

    pub fn is_hunting(&self) -> bool {
        self.hunt.is_some()
    }

    pub fn progress(&self) -> Option<Progress> {
        self.progress
    }

    /// Marks the vertices that miss the hypothesis, or the arcs from `active` that would close a short cycle.
    pub fn warn(&self, marks: &mut Marks, digraph: &Digraph, active: Option<Vertex>, fields: &Fields) {
        match (self.bench, self.length, active) {
            (Bench::Check, Some(length), _) => marks.flagged = missing_hypothesis(digraph, length),
            (Bench::Challenge, _, Some(tail)) => {
                let heads = closing_arcs(digraph, tail, fields.number(Field::ChallengeLength));
                marks.forbidden = heads.into_iter().map(|head| [tail, head]).collect();
            }
            _ => {}
        }
    }

    fn circulant(&self, order: usize) -> Effects {
        let mut steps = Vec::new();
        for word in self.steps.split([',', ' ']).filter(|word| !word.is_empty()) {
            match word.parse() {
                Ok(step) if (1..order).contains(&step) => steps.push(step),
                _ => {
                    return vec![problem(format!(
                        "The step “{word}” is not a whole number from 1 to {}.",
                        order - 1
                    ))];
                }
            }
        }
        show(named::circulant(order, &steps))
    }

    fn start_hunt(&mut self, fields: &Fields) -> Effects {
        let order = fields.number(Field::HuntOrder);
        let out_degree = fields.number(Field::HuntDegree);
        if out_degree >= order {
            return vec![problem(format!("On {order} vertices an out-degree is at most {}.", order - 1))];
        }
        self.hunt = Some(Hunt { order, out_degree, best: None, shown_at: f64::MIN });
        self.progress = None;
        let seed = fields.number(Field::Seed) as u64;
        vec![Effect::Ask(Lane::Hunt, Request::Hunt { order, out_degree, seed })]
    }

    fn stop_hunt(&mut self) -> Effects {
        let mut effects = vec![Effect::Cancel(Lane::Hunt)];
        if let Some(Hunt { order, out_degree, best: Some(mut best), .. }) = self.hunt.take() {
            self.progress =
                Some(Progress { girth: best.girth, bound: order.div_ceil(out_degree), moves: best.moves });
            best.arcs.sort_unstable();
            effects.push(Effect::OpenInLab(on_circle(order, best.arcs), Origin::Found));
        }
        effects
    }

    /// Stops at the conjectured bound, unless the user asked to look beyond it.
    pub fn on_hunted(&mut self, best: Hunted, now: f64) -> Effects {
        let Some(hunt) = &mut self.hunt else { return Vec::new() };
        let progress =
            Progress { girth: best.girth, bound: hunt.order.div_ceil(hunt.out_degree), moves: best.moves };
        hunt.best = Some(best);
        if progress.girth >= progress.bound + usize::from(self.hunts_past_bound) {
            return self.stop_hunt();
        }
        if (now - hunt.shown_at).abs() >= REFRESH {
            hunt.shown_at = now;
            self.progress = Some(progress);
        }
        vec![Effect::Ask(Lane::Hunt, Request::HuntOn)]
    }

    pub fn on_worker_lost(&mut self) {
        self.hunt = None;
        self.progress = None;
    }

    pub fn update(&mut self, action: Action, fields: &Fields) -> Effects {
        match action {
            Action::Show(bench) => self.bench = bench,
            Action::ChooseLength(length) => self.length = length,
            Action::TypeSteps(steps) => self.steps = steps,
            Action::HuntPastBound(on) => self.hunts_past_bound = on,
            Action::DrawCirculant => return self.circulant(fields.number(Field::CirculantOrder)),
            Action::DrawProduct => return show(product(fields)),
            Action::DrawRandom => {
                let order = fields.number(Field::DigraphOrder);
                let out_degree = fields.number(Field::DigraphDegree);
                return show(named::random_digraph(order, out_degree, fields.number(Field::Seed) as u64));
            }
            Action::StartChallenge => {
                return show(on_circle(fields.number(Field::ChallengeOrder), Vec::new()));
            }
            Action::StartHunt => return self.start_hunt(fields),
            Action::StopHunt => return self.stop_hunt(),
        }
        Vec::new()
    }
}
