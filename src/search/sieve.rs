//! The last test of a walk, when only some primitive walks are wanted.

use super::{family::Family, kernel::Fuel, query::Query};
use crate::algebra::{Budget, Fibre, Role};
use crate::graph::{Graph, Vertex};

#[derive(Clone)]
pub struct Sieve {
    graph: Graph,
    /// The role that a walk must have. With `None`, it must be one of the chosen generators.
    role: Option<Role>,
}

impl Sieve {
    pub fn of(graph: &Graph, query: &Query) -> Option<Self> {
        let is_needed = match query.family {
            Family::Generators => true,
            Family::Circuits
            | Family::Cycles
            | Family::Minors
            | Family::Walks
            | Family::Directed
            | Family::Chordless => query.role.is_some(),
        };
        is_needed.then(|| Self { graph: graph.clone(), role: query.role })
    }

    pub fn wants_minimal_walks(&self) -> bool {
        self.role.is_none_or(Role::is_generating)
    }

    pub fn passes(&self, walk: &[Vertex], fuel: &mut Fuel) -> bool {
        *fuel -= 16 * walk.len() as Fuel;
        // The search has ruled out the chords that split a walk, so only the fibre is left to ask.
        let mut ask_fibre = |question: fn(&mut Fibre) -> Option<bool>| {
            let mut fibre = Fibre::of(&self.graph, walk, Budget::MAX);
            let answer = question(&mut fibre);
            *fuel -= Budget::MAX - fibre.budget();
            answer
        };
        let answer = match self.role {
            Some(role @ (Role::ToricCircuit | Role::Groebner)) => {
                role.is_played_by(&self.graph, walk, Budget::MAX)
            }
            Some(Role::Minimal) => ask_fibre(|fibre| fibre.parts_terms()),
            Some(Role::Indispensable) => ask_fibre(|fibre| fibre.is_pair()),
            None => ask_fibre(|fibre| fibre.has_chosen_generator()),
        };
        answer == Some(true)
    }
}
