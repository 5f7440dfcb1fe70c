//! Conditions on the results, as they are set at the drawing and follow its edits.

use super::Study;
use super::focus::image_after;
use crate::graph::{Drawing, Instance};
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
        let is_bound = |&part: &Part| self.query.conditions.0.contains(&Condition { part, is_through });
        (!parts.is_empty() && self.lists_results()).then(|| parts.iter().all(is_bound))
    }

    fn set_conditions(&mut self, conditions: Vec<Condition>) {
        self.set_query(Query { conditions: Conditions(conditions), ..self.query.clone() });
    }

    /// Puts the condition on what is selected, in place of the opposite one. A second time, it takes it off.
    pub(super) fn toggle_condition(&mut self, is_through: bool) {
        let Some(was_bound) = self.is_selection_bound(is_through) else { return };
        let parts = self.selected_parts();
        let mut conditions = self.query.conditions.0.clone();
        conditions.retain(|condition| !parts.contains(&condition.part));
        conditions
            .extend(parts.into_iter().filter(|_| !was_bound).map(|part| Condition { part, is_through }));
        self.set_conditions(conditions);
        self.editor.deselect();
    }

    /// With no part, all are dropped.
    pub(super) fn drop_conditions(&mut self, part: Option<Part>) {
        let kept = self
            .query
            .conditions
            .0
            .iter()
            .filter(|condition| part.is_some_and(|part| part != condition.part));
        self.set_conditions(kept.copied().collect());
    }
}

/// The conditions whose vertex or edge is still there after an edit.
pub fn carried_over(
    conditions: &Conditions,
    before: (&Drawing, &Instance),
    after: (&Drawing, &Instance),
) -> Conditions {
    let image = |v| image_after(v, before.0, after.0);
    let carry = |&Condition { part, is_through }: &Condition| {
        let part = match part {
            Part::Vertex(v) => Part::Vertex(image(v)?),
            Part::Side(_) => return None,
            Part::Edge(edge) => {
                let [tail, head] = before.1.graph.ends(edge).map(|v| image(before.1.drawn_vertex(v)));
                Part::Edge(after.1.edge_from(tail?, head?)?)
            }
        };
        Some(Condition { part, is_through })
    };
    Conditions::of_distinct(conditions.0.iter().filter_map(carry))
}
