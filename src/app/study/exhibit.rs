//! What the lab shows of a digraph, given the user's choices.

use super::{Facts, Focus, ShownMinor};
use crate::app::document::lab::{LabView, Setup, is_missing};
use crate::conjecture::{Check, Layers, closing_arcs, missing_hypothesis};
use crate::figure::{Ink, Marks, Tone};
use crate::graph::{Digraph, Instance, Vertex, steps};
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub struct Exhibit {
    pub facts: Rc<Facts>,
    /// Without the choices that count only in another view.
    pub setup: Setup,
    pub check: Check,
    /// In the view of that name, unless columns are picked.
    pub layers: Option<Layers>,
    /// The cycle of D that is lit, and its submatrix. Until one closes, that is the staircase on the way to it.
    pub cycle: Option<Vec<Vertex>>,
    pub focus: Option<Rc<Focus>>,
}

/// The cycle that the picked arcs close: the one that the latest leads to, if it leads to one.
/// Its latest arc comes last.
fn closed_by(digraph: &Digraph, picks: &[usize]) -> Option<Vec<Vertex>> {
    let mut next = vec![None; digraph.order()];
    for &arc in picks {
        let [tail, head] = digraph.arcs()[arc];
        next[tail.index()] = Some(head);
    }
    let mut cycle = picks.iter().rev().find_map(|&arc| {
        let mut path = Vec::new();
        let mut here = digraph.arcs()[arc][0];
        // Taking each arc away spares later starts the paths that led nowhere.
        while let Some(head) = next[here.index()].take() {
            path.push(here);
            here = head;
        }
        let start = path.iter().position(|&v| v == here)?;
        Some(path.split_off(start))
    })?;
    let latest =
        picks.iter().rev().find_map(|&arc| cycle.iter().position(|&v| v == digraph.arcs()[arc][0]))?;
    cycle.rotate_left(latest + 1);
    Some(cycle)
}

/// The arcs from the root to the newest layer, along the cycle if there is one.
fn way_out(digraph: &Digraph, layers: &Layers, depth: usize) -> Vec<[Vertex; 2]> {
    let stops = layers.cycle.clone().or_else(|| {
        let mut back =
            digraph.cycle_closed_by([layers.layers[layers.layers.len() - 1][0], layers.layers[0][0]])?;
        back.rotate_left(1);
        Some(back)
    });
    stops.unwrap_or_default().windows(2).take(depth).map(|pair| [pair[0], pair[1]]).collect()
}

impl Exhibit {
    /// `None` for an undirected graph.
    pub fn of(facts: &Rc<Facts>, setup: &Setup) -> Option<Self> {
        let (digraph, check) = facts.instance.digraph.as_ref().zip(facts.check())?;
        let instance = &facts.instance;
        let setup = match setup.view {
            LabView::WhatIf => setup.clone(),
            _ => Setup { limit: None, supposed: None, ..setup.clone() },
        };
        let has_layers = setup.view == LabView::Layers && digraph.order() > 0 && setup.picks.is_empty();
        let layers = has_layers.then(|| Layers::from(digraph, Vertex(setup.root)));
        let cycle = match (&layers, setup.view) {
            (Some(layers), _) if setup.depth < layers.steps() => None,
            (Some(layers), _) => layers.cycle.clone(),
            (None, LabView::Layers) => closed_by(digraph, &setup.picks),
            _ => check.cycle.clone().filter(|cycle| setup.limit.is_none_or(|limit| cycle.len() <= limit)),
        };
        let focus = match (&cycle, setup.view) {
            (Some(cycle), LabView::Layers) => Focus::of_cycle_in_order(instance, cycle),
            (Some(cycle), _) => Some(Focus::of_directed_cycle(instance, cycle)),
            (None, LabView::Layers) => {
                let picked = || setup.picks.iter().map(|&at| digraph.arcs()[at]).collect();
                let arcs: Vec<_> =
                    layers.as_ref().map_or_else(picked, |layers| way_out(digraph, layers, setup.depth));
                (!arcs.is_empty()).then(|| Focus::of_arcs(instance, &arcs))
            }
            (None, _) => None,
        };
        let focus = focus.map(Rc::new);
        Some(Self { facts: facts.clone(), setup, check: check.clone(), layers, cycle, focus })
    }

    pub fn can_grow(&self) -> bool {
        self.layers.as_ref().is_some_and(|layers| self.setup.depth < layers.steps())
    }

    pub fn instance(&self) -> &Rc<Instance> {
        &self.facts.instance
    }

    pub fn digraph(&self) -> &Digraph {
        self.facts.instance.digraph.as_ref().expect("an exhibit is of a digraph")
    }

    /// The one ℓ of the view: the challenge's, the user's own, or ⌈n/r⌉.
    pub fn length(&self) -> Option<usize> {
        match self.setup.view {
            LabView::WhatIf => self.setup.limit.or(self.check.bound()),
            LabView::Forms => self.setup.length.or(self.check.bound()),
            _ => self.check.bound(),
        }
    }

    /// The order of the vertices in G(D) and in the matrix.
    pub fn sequence(&self) -> Vec<Vertex> {
        match &self.layers {
            Some(layers) => layers.sequence(self.check.order),
            // The chart keeps its order as columns are picked in it.
            None if self.setup.view == LabView::Layers && self.check.order > 0 => {
                Layers::from(self.digraph(), Vertex(self.setup.root)).sequence(self.check.order)
            }
            None => self.digraph().vertices().collect(),
        }
    }

    /// Where following the picked columns has led.
    pub fn end_of_picks(&self) -> Option<Vertex> {
        let arcs = self.digraph().arcs();
        let first = self.digraph().vertices().nth(self.setup.root as usize);
        self.setup.picks.last().map_or(first, |&arc| Some(arcs[arc][1]))
    }

    /// The colour for a cycle of this length: green for the girth, or for the least that a challenge
    /// allows, and warmer for a shorter one.
    pub fn shade(&self, length: usize) -> Ink {
        let place = (length + 2)
            .saturating_sub(self.setup.limit.map(|limit| limit + 1).or(self.check.girth()).unwrap_or(4));
        Ink::SHADES[place.min(Ink::SHADES.len() - 1)]
    }

    /// Whether What if can show what `arc` would close.
    pub fn can_suppose(&self, arc: [Vertex; 2]) -> bool {
        self.setup.view == LabView::WhatIf && is_missing(self.digraph(), arc)
    }

    /// The digraph with one more arc, and the submatrix of the shortest cycle through that.
    pub fn with_arc(&self, arc: [Vertex; 2]) -> Option<ShownMinor> {
        let cycle = self.digraph().cycle_closed_by(arc)?;
        let mut graph = (*self.instance().source).clone();
        graph.edges.push(arc);
        let facts = Facts::of(&Rc::new(graph));
        let focus = Focus::of_directed_cycle(&facts.instance, &cycle);
        Some(ShownMinor { facts: Rc::new(facts), focus: Rc::new(focus) })
    }

    /// The arcs that are lit beside the cycle: those picked, those into the newest layer, or those on a short cycle.
    fn arcs_in_use(&self) -> Vec<usize> {
        match &self.layers {
            Some(layers) => {
                let depths = layers.depths(self.check.order, self.setup.depth);
                let is_newest = |[tail, head]: [Vertex; 2]| {
                    depths[head.index()] == Some(self.setup.depth)
                        && depths[tail.index()].map(|depth| depth + 1) == depths[head.index()]
                };
                (0..self.digraph().arcs().len()).filter(|&at| is_newest(self.digraph().arcs()[at])).collect()
            }
            None if self.setup.view == LabView::Layers => self.setup.picks.clone(),
            None if self.setup.view == LabView::Build && self.setup.lights_short_cycles => {
                let Some((distances, length)) = self.facts.distances().zip(self.length()) else {
                    return Vec::new();
                };
                let is_short = |&at: &usize| {
                    distances.closed_by(self.digraph().arcs()[at]).is_some_and(|closed| closed <= length)
                };
                (0..self.digraph().arcs().len()).filter(is_short).collect()
            }
            None => Vec::new(),
        }
    }

    /// `focus` is lit, unless a missing arc is `supposed`. `active` is the vertex that the user is drawing from.
    pub fn marks(
        &self,
        focus: Option<&Focus>,
        supposed: Option<[Vertex; 2]>,
        active: Option<Vertex>,
    ) -> Marks {
        let (instance, digraph) = (self.instance(), self.digraph());
        let mut marks = match (focus, supposed) {
            (Some(focus), None) => focus.marks(&instance.graph),
            _ => Marks::default(),
        };
        let mut tones: Vec<Tone> = instance.graph.edges().map(|edge| marks.tone(edge)).collect();
        for edge in self.arcs_in_use().into_iter().map(|at| instance.edge_of_drawn(at)) {
            if tones[edge.index()] == Tone::Plain {
                tones[edge.index()] = Tone::Used;
            }
        }
        for arc in steps(&supposed.and_then(|arc| digraph.cycle_closed_by(arc)).unwrap_or_default()) {
            tones[arc[0].index()] = Tone::Plus;
            if let Some(edge) = instance.edge_from(arc[0], arc[1]) {
                tones[edge.index()] = Tone::Minus;
            }
        }
        marks.tones = tones.into();
        marks.supposed = supposed;
        match (self.setup.view, self.length(), active) {
            (LabView::Forms, Some(length), _) => marks.flagged = missing_hypothesis(digraph, length),
            (LabView::WhatIf, Some(length), Some(tail)) if self.setup.limit.is_some() => {
                marks.forbidden =
                    closing_arcs(digraph, tail, length).into_iter().map(|head| [tail, head]).collect();
            }
            _ => {}
        }
        if self.setup.view == LabView::WhatIf && self.setup.colours_vertices {
            let through = self.facts.distances().map_or(&[][..], |distances| &distances.through);
            marks.shades = through.iter().map(|length| length.map(|length| self.shade(length))).collect();
        }
        marks
    }
}
