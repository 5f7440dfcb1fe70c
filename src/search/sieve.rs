//! The last test of a walk, when only some primitive walks are wanted.

use super::{family::Family, kernel::Fuel, query::Query};
use crate::algebra::{Budget, Fibre, Role};
use crate::graph::{Graph, Vertex};

#[derive(Clone)]
pub struct Sieve {
    graph: Graph,
    /// Without one, the chosen generators pass.
    role: Option<Role>,
}

impl Sieve {
    pub fn of(graph: &Graph, query: &Query) -> Option<Self> {
        let is_needed = query.family == Family::Generators || query.role.is_some();
        is_needed.then(|| Self { graph: graph.clone(), role: query.role })
    }

    pub fn wants_minimal_walks(&self) -> bool {
        self.role.is_none_or(Role::is_generating)
    }

    pub fn passes(&self, walk: &[Vertex], fuel: &mut Fuel) -> bool {
        *fuel -= 16 * walk.len() as Fuel;
        if let Some(role) = self.role.filter(|role| !role.is_generating()) {
            return role.is_played_by(&self.graph, walk, Budget::MAX) == Some(true);
        }
        // The search has ruled out the chords that split a walk.
        let mut fibre = Fibre::of(&self.graph, walk, Budget::MAX);
        let answer = match self.role {
            None => fibre.has_chosen_generator(),
            Some(Role::Indispensable) => fibre.is_pair(),
            Some(_) => fibre.parts_terms(),
        };
        *fuel -= Budget::MAX - fibre.budget();
        answer == Some(true)
    }
}
