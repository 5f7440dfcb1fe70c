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
    /// In both, the nearest is last.
    past: Vec<Step>,
    future: Vec<Step>,
    typing: Option<Typing>,
}

impl History {
    pub fn note(&mut self, before: Rc<Deck>, drawing: &Rc<Drawing>, typing: Option<Typing>) {
        let goes_on = typing.is_some() && self.typing == typing;
        if !goes_on {
            self.past.push(Step { deck: before, drawing: drawing.clone(), undone: None });
        }
        self.future.clear();
        self.typing = typing;
    }

    fn steps(&self, way: Way) -> &[Step] {
        match way {
            Way::Back => &self.past,
            Way::Forward => &self.future,
        }
    }

    pub fn leads(&self, way: Way) -> bool {
        !self.steps(way).is_empty()
    }

    /// Whether the next step that way comes before the editor's own.
    pub fn is_next_at(&self, way: Way, editor: &Editor) -> bool {
        let is_in_turn =
            |step: &Step| step.undone.as_ref().map(Rc::as_ptr) == editor.undone().map(Rc::as_ptr);
        self.steps(way).last().is_some_and(|step| {
            Rc::ptr_eq(&step.drawing, editor.drawing()) && (way == Way::Back || is_in_turn(step))
        })
    }

    pub fn go(&mut self, way: Way, present: Rc<Deck>, editor: &Editor) -> Option<Rc<Deck>> {
        let (ahead, behind) = match way {
            Way::Back => (&mut self.past, &mut self.future),
            Way::Forward => (&mut self.future, &mut self.past),
        };
        let Step { deck, drawing, .. } = ahead.pop()?;
        behind.push(Step { deck: present, drawing, undone: editor.undone().cloned() });
        self.typing = None;
        Some(deck)
    }
}
