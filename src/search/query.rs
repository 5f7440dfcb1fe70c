//! What to search for.

use super::conditions::Conditions;
use super::family::Family;
use crate::algebra::Role;
use crate::graph::Instance;

/// A length counts the edges of a walk, or the arcs of a directed cycle.
#[derive(Clone, Debug, PartialEq, Eq, serde::Serialize, serde::Deserialize)]
pub struct Query {
    pub family: Family,
    /// 0 for no bound.
    pub min_length: usize,
    pub max_length: Option<usize>,
    /// Keeps the primitive walks that have it. It is only for that family.
    pub role: Option<Role>,
    pub conditions: Conditions,
}

impl Query {
    pub const fn all(family: Family) -> Self {
        Self { family, min_length: 0, max_length: None, role: None, conditions: Conditions::NONE }
    }

    /// The same results, of every length.
    pub fn unbounded(&self) -> Self {
        Self { min_length: 0, max_length: None, ..self.clone() }
    }

    pub fn is_bounded(&self) -> bool {
        self.min_length > 0 || self.max_length.is_some()
    }

    pub fn allows(&self, length: usize) -> bool {
        self.min_length <= length && self.max_length.is_none_or(|most| length <= most)
    }

    /// Such as " of length ≤ 8 (minimal) through T3"; empty if all of the family is wanted.
    pub fn filters_in_words(&self, instance: &Instance) -> String {
        let role = self.role.map_or(String::new(), |role| format!(" ({})", role.term()));
        let lengths = match (self.min_length, self.max_length) {
            (0, None) => String::new(),
            (0, Some(most)) => format!(" of length ≤ {most}"),
            (least, None) => format!(" of length ≥ {least}"),
            (least, Some(most)) if least == most => format!(" of length {most}"),
            (least, Some(most)) => format!(" of length {least} to {most}"),
        };
        lengths + &role + &self.conditions.in_words(instance)
    }
}
