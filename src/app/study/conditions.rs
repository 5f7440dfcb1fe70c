//! Conditions on the results, as they are set at the drawing.

use super::Study;
use crate::search::{Condition, Conditions, Part, Query};

impl Study {
    /// A box round vertices also selects the edges between them, which are not what was meant.
    fn selected_parts(&self) -> Vec<Part> {
        let selection = self.editor.selection();
        if selection.vertices.is_empty() {
            selection.edges.iter().map(|&at| Part::Edge(self.instance().edge_of_drawn(at))).collect()
        } else {
            selection.vertices.iter().copied().map(Part::Vertex).collect()
        }
    }

    /// Whether the results must go through, or else avoid, all that is selected. `None` if that cannot be asked.
    pub fn is_selection_bound(&self, is_through: bool) -> Option<bool> {
        let parts = self.selected_parts();
        let is_bound = |&part: &Part| self.query().conditions.0.contains(&Condition { part, is_through });
        (!parts.is_empty() && !self.is_in_lab()).then(|| parts.iter().all(is_bound))
    }

    fn set_conditions(&mut self, conditions: Vec<Condition>) {
        self.set_query(Query { conditions: Conditions(conditions), ..self.query().clone() });
    }

    /// Puts the condition on what is selected, in place of the opposite one. A second time, it takes it off.
    pub(super) fn toggle_condition(&mut self, is_through: bool) {
        let Some(was_bound) = self.is_selection_bound(is_through) else { return };
        let parts = self.selected_parts();
        let mut conditions = self.query().conditions.0.clone();
        conditions.retain(|condition| !parts.contains(&condition.part));
        if !was_bound {
            conditions.extend(parts.into_iter().map(|part| Condition { part, is_through }));
        }
        self.set_conditions(conditions);
        self.editor.deselect();
    }

    /// With no part, all are dropped.
    pub(super) fn drop_conditions(&mut self, part: Option<Part>) {
        let mut conditions = self.query().conditions.0.clone();
        conditions.retain(|condition| part.is_some_and(|part| part != condition.part));
        self.set_conditions(conditions);
    }
}
