use crate::algebra::{self, ReducedDual};
use crate::conjecture::Check;
use crate::graph::{Instance, LabelledGraph};
use crate::search::{Existence, even_circuit};
use std::cell::OnceCell;
use std::rc::Rc;

/// What follows from the graph alone. All but the girth takes linear time.
pub struct Facts {
    pub instance: Rc<Instance>,
    pub dual: ReducedDual,
    pub rank: usize,
    pub existence: Existence,
    check: OnceCell<Option<Check>>,
}

impl Facts {
    pub fn of(source: &Rc<LabelledGraph>) -> Self {
        let instance = Rc::new(Instance::new(source.clone()));
        let graph = &instance.graph;
        Self {
            dual: ReducedDual::new(graph),
            rank: algebra::rank(graph),
            existence: even_circuit(graph),
            check: OnceCell::new(),
            instance,
        }
    }

    /// The conjecture's quantities, for a digraph.
    pub fn check(&self) -> Option<&Check> {
        self.check.get_or_init(|| self.instance.digraph.as_ref().map(Check::of)).as_ref()
    }
}

impl PartialEq for Facts {
    fn eq(&self, other: &Self) -> bool {
        self.instance == other.instance
    }
}

impl Eq for Facts {}
