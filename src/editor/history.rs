use crate::graph::Drawing;
use std::{collections::VecDeque, rc::Rc};

/// Old steps are dropped once the history holds this many vertices and edges in all.
const CAPACITY: usize = 3_000_000;

/// Tells the documents that were opened in one editor apart. A later one is greater.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, PartialOrd, Ord)]
pub struct DocumentId(u32);

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Snapshot {
    pub drawing: Rc<Drawing>,
    /// The document that it is a state of. Each is saved on its own.
    pub id: DocumentId,
    /// No two steps of a history have the same number, and a later one has a greater.
    pub step: u64,
}

#[derive(Default)]
pub struct History {
    past: VecDeque<Snapshot>,
    current: Snapshot,
    future: Vec<Snapshot>,
    last_id: DocumentId,
    last_step: u64,
}

impl History {
    pub fn starting_with(drawing: Drawing) -> Self {
        Self { current: Snapshot { drawing: Rc::new(drawing), ..Snapshot::default() }, ..Self::default() }
    }

    pub fn current(&self) -> &Snapshot {
        &self.current
    }

    pub fn last_of(&self, id: DocumentId) -> Option<&Snapshot> {
        self.past.iter().rev().chain(&self.future).find(|step| step.id == id)
    }

    pub fn unused_id(&self) -> DocumentId {
        DocumentId(self.last_id.0 + 1)
    }

    /// Whether Undo or Redo can reach the step with this number.
    pub fn has(&self, step: u64) -> bool {
        self.past.binary_search_by_key(&step, |past| past.step).is_ok()
            || self.future.binary_search_by(|future| step.cmp(&future.step)).is_ok()
    }

    pub fn forget(&mut self) {
        self.past.clear();
        self.future.clear();
    }

    pub fn push(&mut self, drawing: Rc<Drawing>, id: DocumentId) {
        self.last_id = self.last_id.max(id);
        self.last_step += 1;
        let next = Snapshot { drawing, id, step: self.last_step };
        self.past.push_back(std::mem::replace(&mut self.current, next));
        self.future.clear();
        let weight = |step: &Snapshot| step.drawing.positions.len() + step.drawing.graph.edges.len();
        while self.past.iter().map(weight).sum::<usize>() > CAPACITY {
            self.past.pop_front();
        }
    }

    /// Changes the last step, so that a whole drag is undone at once.
    pub fn amend(&mut self, drawing: Drawing) {
        self.current.drawing = Rc::new(drawing);
    }

    /// Takes back the last step for good.
    pub fn abandon(&mut self) {
        self.undo();
        self.future.clear();
    }

    pub fn can_undo(&self) -> bool {
        !self.past.is_empty()
    }

    pub fn can_redo(&self) -> bool {
        !self.future.is_empty()
    }

    pub fn next(&self) -> Option<&Snapshot> {
        self.future.last()
    }

    pub fn undo(&mut self) -> bool {
        self.past
            .pop_back()
            .map(|step| self.future.push(std::mem::replace(&mut self.current, step)))
            .is_some()
    }

    pub fn redo(&mut self) -> bool {
        self.future
            .pop()
            .map(|step| self.past.push_back(std::mem::replace(&mut self.current, step)))
            .is_some()
    }
}
