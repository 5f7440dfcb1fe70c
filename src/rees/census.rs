//! Fills in a report, a slice of work at a time. Its three parts take turns, so none waits for another.

use super::linear::needed_with;
use super::odd_cycles::OddCycles;
use super::report::{Report, add_under};
use crate::algebra::{Budget, Fibre};
use crate::graph::{Edge, Instance, Vertex, blocks::BlockForest};
use crate::search::{Family, Fuel, Query, Search, Step};
use std::rc::Rc;

pub struct Census {
    instance: Rc<Instance>,
    report: Report,
    generators: Search,
    /// In a bipartite graph, no generator can be replaced.
    is_bipartite: bool,
    linear_counts: Vec<u32>,
    odd_cycles: OddCycles,
}

impl Census {
    pub fn new(instance: Rc<Instance>) -> Self {
        let graph = &instance.graph;
        let is_bipartite = BlockForest::of(graph).is_bipartite();
        Self {
            report: Report { is_normal: is_bipartite.then_some(true), ..Report::begin(graph) },
            generators: Search::new(&instance, &Query::all(Family::Generators)),
            is_bipartite,
            linear_counts: Vec::new(),
            odd_cycles: OddCycles::default(),
            instance,
        }
    }

    pub fn report(&self) -> &Report {
        &self.report
    }

    fn note_generator(&mut self, fuel: &mut Fuel) {
        let walk = self.generators.walk();
        let report = &mut self.report;
        if walk.len() / 2 > report.relation_type() {
            report.longest = Some(walk.to_vec());
        }
        add_under(&mut report.degrees, walk.len() / 2);
        if self.is_bipartite {
            return;
        }
        let mut fibre = Fibre::of(&self.instance.graph, walk, Budget::MAX);
        for factor in fibre.share_of_choices().into_iter().flatten().filter(|&factor| factor > 1) {
            add_under(&mut report.choices, factor);
            report.replaceable.get_or_insert_with(|| walk.to_vec());
        }
        *fuel -= Budget::MAX - fibre.budget();
    }

    fn find_generators(&mut self, mut fuel: Fuel, found: &mut dyn FnMut(&[Vertex])) {
        while !self.report.has_all_generators {
            match self.generators.advance(&mut fuel) {
                Step::Found => {
                    found(self.generators.walk());
                    self.note_generator(&mut fuel);
                }
                Step::Paused => return,
                Step::Done => self.report.has_all_generators = true,
            }
        }
    }

    fn count_linear_equations(&mut self, mut fuel: Fuel) {
        let graph = &self.instance.graph;
        while fuel > 0 && self.report.linear_counts.is_none() {
            let next = self.linear_counts.len();
            if next == graph.size() {
                self.report.linear_counts = Some(std::mem::take(&mut self.linear_counts));
            } else {
                self.linear_counts.push(needed_with(graph, Edge::at(next)).count() as u32);
                fuel -= 1 + (graph.size() - next) as Fuel / 4;
            }
        }
    }

    /// Gives each part that is not settled this much `fuel`. Each new generator is `found`.
    pub fn work(&mut self, mut fuel: Fuel, found: &mut dyn FnMut(&[Vertex])) {
        self.find_generators(fuel, found);
        self.count_linear_equations(fuel);
        if self.report.is_normal.is_none()
            && let Some(cycles) = self.odd_cycles.advance(&self.instance.graph, &mut fuel)
        {
            self.report.is_normal = Some(cycles.is_none());
            self.report.odd_cycles = cycles;
        }
    }

    /// Works to the end. `watch` is called often.
    pub fn finish(mut self, watch: &mut dyn FnMut(&Report)) -> Report {
        while !self.report.is_complete() {
            self.work(100_000, &mut |_| {});
            watch(self.report());
        }
        self.report
    }
}
