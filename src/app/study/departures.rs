//! Keeps the view in step with the editor's history.

use super::{Derived, Facts, Playback, Study};
use crate::app::document::{Correspondence, Document, View};
use crate::editor::{DocumentId, Editor, Snapshot};
use std::collections::BTreeMap;
use std::rc::Rc;

/// How a step of the history was last left. The way back to it starts from the step that it was left for.
struct Departure {
    left: Document,
    /// The view on arriving at that other step.
    arrived: View,
}

/// By the numbers of the steps.
#[derive(Default)]
pub struct Departures(BTreeMap<u64, Departure>);

impl Study {
    /// Changes the editor, and brings the view up to date.
    pub fn edit<T>(&mut self, change: impl FnOnce(&mut Editor) -> T) -> T {
        let before = self.editor.snapshot().clone();
        let framing = self.editor.camera().framing();
        let outcome = change(&mut self.editor);
        if self.editor.snapshot().step != before.step {
            let left = Document { drawing: before.drawing.clone(), view: self.view.clone(), framing };
            self.arrive_from(&before);
            self.departures.0.insert(before.step, Departure { left, arrived: self.view.clone() });
            self.departures.0.retain(|&step, _| self.editor.remembers(step));
        }
        outcome
    }

    fn arrive_from(&mut self, before: &Snapshot) {
        let now = self.editor.snapshot().clone();
        let old_facts = self.facts.clone();
        let is_same_graph = before.drawing.graph == now.drawing.graph;
        if !is_same_graph {
            self.facts = Rc::new(Facts::of(&now.drawing.graph));
            self.derived = Derived::default();
            self.playback = Playback::Still;
        }
        let instance = self.instance().clone();
        let step =
            || Correspondence::between((&before.drawing, &old_facts.instance), (&now.drawing, &instance));
        match (self.departures.0.remove(&now.step), before.id == now.id) {
            (_, true) if is_same_graph => {}
            (None, true) => self.set_view(self.view.carried(&step())),
            (Some(Departure { left, arrived }), true) => {
                self.set_view(self.view.restored(&left.view, &arrived, &step()));
            }
            (None, false) => {
                self.set_view(
                    self.view.for_another_drawing(before.drawing.graph.directed, instance.is_directed()),
                );
            }
            (Some(Departure { left, .. }), false) => self.adopt_view(left),
        }
    }

    /// Goes back to a document as it last was, as a new step of history.
    pub fn return_to(&mut self, id: DocumentId) {
        let departure = self.editor.last_of(id).and_then(|last| self.departures.0.get(&last.step));
        if let Some(document) = departure.map(|departure| departure.left.clone())
            && id != self.id()
        {
            self.edit(|editor| editor.return_to(id));
            self.adopt_view(document);
        }
    }

    pub fn forget_history(&mut self) {
        self.editor.forget_history();
        self.departures = Departures::default();
    }
}
