use crate::graph::Drawing;
use std::{collections::VecDeque, rc::Rc};

/// Old steps are dropped once the history holds this many vertices and edges in all.
const CAPACITY: usize = 3_000_000;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Snapshot {
    pub drawing: Rc<Drawing>,
    /// Which of the drawings opened here it is a state of. Each document is saved on its own.
    pub id: u32,
}

#[derive(Default)]
pub struct History {
    past: VecDeque<Snapshot>,
    current: Snapshot,
    future: Vec<Snapshot>,
    last_id: u32,
}

impl History {
    pub fn starting_with(current: Snapshot) -> Self {
        Self { current, ..Self::default() }
    }

    pub fn current(&self) -> &Snapshot {
        &self.current
    }

    pub fn last_of(&self, id: u32) -> Option<&Snapshot> {
        self.past.iter().rev().chain(&self.future).find(|step| step.id == id)
    }

    pub fn unused_id(&self) -> u32 {
        self.last_id + 1
    }

    pub fn push(&mut self, next: Snapshot) {
        self.last_id = self.last_id.max(next.id);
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
