//! The earlier and later states of a set of slides.

use crate::editor::Editor;
use crate::formats::slides::Deck;
use crate::graph::Drawing;
use std::rc::Rc;

/// A field that is being typed in. One run of typing is one change.
#[derive(Clone, Copy, PartialEq)]
pub enum Typing {
    Name,
    Title(usize),
    Text(usize),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Way {
    Back,
    Forward,
}

struct Step {
    deck: Rc<Deck>,
    /// What was on the canvas then, which places the change among the edits of the drawing.
    drawing: Rc<Drawing>,
    /// The edit that was undone just before this change was, and so is redone just after it.
    undone: Option<Rc<Drawing>>,
}

#[derive(Default)]
pub struct History {
    /// By `Way`, the nearest last.
    steps: [Vec<Step>; 2],
    typing: Option<Typing>,
}

impl History {
    pub fn note(&mut self, before: Rc<Deck>, drawing: &Rc<Drawing>, typing: Option<Typing>) {
        let goes_on = typing.is_some() && self.typing == typing;
        if !goes_on {
            self.steps[Way::Back as usize].push(Step {
                deck: before,
                drawing: drawing.clone(),
                undone: None,
            });
        }
        self.steps[Way::Forward as usize].clear();
        self.typing = typing;
    }

    pub fn leads(&self, way: Way) -> bool {
        !self.steps[way as usize].is_empty()
    }

    /// Whether the next step that way comes before the editor's own.
    pub fn is_next_at(&self, way: Way, editor: &Editor) -> bool {
        let is_in_turn =
            |step: &Step| step.undone.as_ref().map(Rc::as_ptr) == editor.undone().map(Rc::as_ptr);
        self.steps[way as usize].last().is_some_and(|step| {
            Rc::ptr_eq(&step.drawing, editor.drawing()) && (way == Way::Back || is_in_turn(step))
        })
    }

    pub fn go(&mut self, way: Way, present: Rc<Deck>, editor: &Editor) -> Option<Rc<Deck>> {
        let Step { deck, drawing, .. } = self.steps[way as usize].pop()?;
        self.steps[1 - way as usize].push(Step { deck: present, drawing, undone: editor.undone().cloned() });
        self.typing = None;
        Some(deck)
    }
}
