//! Whether a given walk is among the results of a query.

use super::{Condition, Family, Part, Query};
use crate::algebra::{Kind, QUICK, Walk, is_generator_within};
use crate::graph::Instance;

impl Query {
    /// `walk` must repeat no vertex at an even distance.
    pub fn contains(&self, instance: &Instance, walk: &Walk) -> bool {
        let length = if self.family.is_directed() { walk.len() / 2 } else { walk.len() };
        let has_role = |role| walk.roles(&instance.graph, QUICK).0.contains(&role);
        let is_met = self.conditions.0.iter().all(|condition| condition.is_met_by(instance, walk));
        is_met
            && self.allows(length)
            && self.role.is_none_or(has_role)
            && self.family.contains(instance, walk)
    }
}

impl Condition {
    fn is_met_by(self, instance: &Instance, walk: &Walk) -> bool {
        match self.part {
            Part::Edge(edge) => walk.edges().contains(&edge) == self.is_through,
            part => part.vertices(instance).iter().all(|v| walk.vertices().contains(v) == self.is_through),
        }
    }
}

impl Family {
    pub(crate) fn contains(self, instance: &Instance, walk: &Walk) -> bool {
        match self {
            Self::Circuits => matches!(walk.kind(), Kind::Cycle | Kind::Circuit),
            Self::Cycles => walk.kind() == Kind::Cycle,
            Self::Minors => walk.repeated_edge().is_none(),
            Self::Walks => walk.is_primitive(),
            Self::Generators => {
                walk.is_primitive()
                    && is_generator_within(&instance.graph, walk.vertices(), QUICK) == Some(true)
            }
            Self::Directed => walk.directed_cycle(instance).is_some(),
            Self::Chordless => walk.directed_cycle(instance).zip(instance.digraph.as_ref()).is_some_and(
                |(cycle, digraph)| {
                    cycle
                        .iter()
                        .all(|&v| digraph.successors(v).iter().filter(|w| cycle.contains(w)).count() == 1)
                },
            ),
        }
    }
}
