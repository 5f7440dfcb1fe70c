//! Undo and Redo give back what a step took from the view, and keep what the user has chosen since.

use super::{Correspondence, Panel, View};
use crate::search::{Condition, Conditions, Query};
use strum::VariantArray;

/// Three views of the drawing that is returned to.
struct Merger<'a> {
    /// The view as that drawing was left.
    left: &'a View,
    /// The same after the step and back, so without what the step took.
    survived: View,
    present: View,
}

impl Merger<'_> {
    fn part<T: PartialEq>(&self, of: impl Fn(&View) -> T) -> T {
        let was_taken = of(self.left) != of(&self.survived);
        of(if was_taken { self.left } else { &self.present })
    }

    fn conditions(&self) -> Conditions {
        let has = |view: &View, condition: &Condition| view.query.conditions.0.contains(condition);
        let is_wanted =
            |condition: &&Condition| has(&self.present, condition) || !has(&self.survived, condition);
        let earlier = self.left.query.conditions.0.iter().filter(is_wanted);
        Conditions::of_distinct(earlier.chain(&self.present.query.conditions.0).copied())
    }

    fn query(&self) -> Query {
        let (family, role) = self.part(|view| (view.query.family, view.query.role));
        let (min_length, max_length) = self.part(|view| (view.query.min_length, view.query.max_length));
        Query { family, role, min_length, max_length, conditions: self.conditions() }
    }
}

impl View {
    /// The view after going `back` over a step, which had turned the view `left` into `arrived`.
    pub fn restored(&self, left: &Self, arrived: &Self, back: &Correspondence) -> Self {
        if self == arrived {
            return left.clone();
        }
        let merger = Merger { left, survived: arrived.carried(back), present: self.carried(back) };
        let mut view = Self {
            query: left.query.clone(),
            selected: merger.part(|view| view.selected.clone()),
            tab: merger.part(Self::panel).fresh(),
            parked: Default::default(),
            matrix: merger.part(|view| view.matrix),
            pictures: merger.part(|view| view.pictures),
            shows_shares: merger.part(|view| view.shows_shares),
        };
        for &panel in Panel::VARIANTS {
            view.set_state(merger.part(|view| view.state_of(panel)));
        }
        let query = merger.query();
        if query != left.query || view.panel() != left.panel() {
            view.set_query(query, back.instance_after());
        }
        view
    }
}
