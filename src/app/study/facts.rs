use crate::algebra::{self, ReducedDual};
use crate::conjecture::{Check, Distances, circulant_order, count_short_cycles, has_unlike_vertices};
use crate::graph::blocks::BlockForest;
use crate::graph::{Instance, LabelledGraph};
use crate::search::{Existence, even_circuit};
use std::cell::OnceCell;
use std::rc::Rc;

/// What follows from the graph alone. What takes more than linear time waits until it is asked for.
pub struct Facts {
    pub instance: Rc<Instance>,
    pub dual: ReducedDual,
    pub rank: usize,
    pub is_bipartite: bool,
    pub existence: Existence,
    check: OnceCell<Option<Check>>,
    distances: OnceCell<Option<Distances>>,
    short_cycles: OnceCell<Option<u64>>,
    has_unlike_vertices: OnceCell<bool>,
}

impl Facts {
    pub fn of(source: &Rc<LabelledGraph>) -> Self {
        let instance = Rc::new(Instance::new(source.clone()));
        let graph = &instance.graph;
        Self {
            dual: ReducedDual::new(graph),
            rank: algebra::rank(graph),
            is_bipartite: BlockForest::of(graph).is_bipartite(),
            existence: even_circuit(graph),
            check: OnceCell::new(),
            distances: OnceCell::new(),
            short_cycles: OnceCell::new(),
            has_unlike_vertices: OnceCell::new(),
            instance,
        }
    }

    /// The conjecture's quantities, for a digraph.
    pub fn check(&self) -> Option<&Check> {
        self.check.get_or_init(|| self.instance.digraph.as_ref().map(Check::of)).as_ref()
    }

    /// For a digraph that is small enough.
    pub fn distances(&self) -> Option<&Distances> {
        let digraph =
            self.instance.digraph.as_ref().filter(|digraph| digraph.order() <= Distances::MOST_VERTICES);
        self.distances.get_or_init(|| digraph.map(Distances::of)).as_ref()
    }

    /// How many cycles have at most ⌈n/r⌉ arcs, for a digraph that is small enough and whose girth is over
    /// half of that.
    pub fn short_cycles(&self) -> Option<u64> {
        *self.short_cycles.get_or_init(|| {
            let check = self.check().filter(|check| check.order <= Distances::MOST_VERTICES)?;
            count_short_cycles(check.order, &self.instance.source.edges, check.girth()?, check.bound()?)
        })
    }

    /// Where this is false, it may be a circulant or not.
    pub fn is_surely_no_circulant(&self) -> bool {
        *self
            .has_unlike_vertices
            .get_or_init(|| self.instance.digraph.as_ref().is_some_and(has_unlike_vertices))
    }

    pub fn is_tight_circulant(&self) -> bool {
        self.instance.digraph.as_ref().and_then(circulant_order).is_some()
    }
}

impl PartialEq for Facts {
    fn eq(&self, other: &Self) -> bool {
        self.instance == other.instance
    }
}

impl Eq for Facts {}
