//! The Rees ideal's tab: which generators it lists, and which witness is lit.

use super::settings::Settings;
use super::{Panel, Study};
use crate::algebra::Splitting;
use crate::figure::{Marks, Tone};
use crate::graph::{Edge, Graph, steps};
use crate::rees::{Report, independent_edges};
use std::rc::Rc;

/// What is lit in place of the selected walk.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Witness {
    IndependentEdges,
    OddCycles,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Choices {
    pub lists_linear: bool,
    pub shows_redundant: bool,
    pub witness: Option<Witness>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    ListLinear(bool),
    ShowRedundant(bool),
    Light(Option<Witness>),
}

fn lighting(graph: &Graph, edges: impl IntoIterator<Item = Edge>) -> Marks {
    let mut tones = vec![Tone::Plain; graph.size()];
    for edge in edges {
        tones[edge.index()] = Tone::Used;
    }
    Marks { tones: tones.into(), ..Marks::default() }
}

impl Choices {
    /// Each with its name in links.
    const WITNESSES: [(Witness, &str); 2] =
        [(Witness::IndependentEdges, "free-edges"), (Witness::OddCycles, "odd-cycles")];

    pub fn update(&mut self, action: Action) {
        match action {
            Action::ListLinear(on) => self.lists_linear = on,
            Action::ShowRedundant(on) => self.shows_redundant = on,
            Action::Light(witness) => self.witness = witness,
        }
    }

    pub fn write(self, settings: &mut Settings) {
        settings.put_if("linear", self.lists_linear);
        settings.put_if("redundant", self.shows_redundant);
        settings.put("witness", self.witness.map(|witness| Self::WITNESSES[witness as usize].1));
    }

    pub fn read(settings: &Settings) -> Self {
        let witness = Self::WITNESSES.iter().find(|witness| Some(witness.1) == settings.word("witness"));
        Self {
            lists_linear: settings.is_on("linear"),
            shows_redundant: settings.is_on("redundant"),
            witness: witness.map(|witness| witness.0),
        }
    }

    /// The marks of the witness, if one is lit.
    pub fn marks(self, graph: &Graph, report: &Report) -> Option<Marks> {
        Some(match self.witness? {
            Witness::IndependentEdges => lighting(graph, independent_edges(graph)),
            Witness::OddCycles => {
                let edges = report.odd_cycles.iter().flatten().flat_map(|cycle| steps(cycle));
                lighting(graph, edges.filter_map(|[a, b]| graph.edge_between(a, b)))
            }
        })
    }
}

/// Adds the chord that shows why the selected walk is no generator.
pub fn mark_chord(marks: &mut Marks, study: &Study) {
    let graph = &study.instance().graph;
    let walk = study.selected().filter(|walk| study.panel() == Panel::Why && walk.is_primitive());
    let chord = walk.and_then(|walk| Splitting::of(graph, walk.vertices())?.chord(graph));
    if let Some(chord) = chord.filter(|chord| chord.index() < marks.tones.len()) {
        Rc::make_mut(&mut marks.tones)[chord.index()] = Tone::Used;
    }
}
