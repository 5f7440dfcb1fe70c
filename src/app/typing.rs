//! The text pane, which shows the edge list and stays in step with the canvas.

use super::command::Lane;
use super::effect::{Change, Effect, Effects};
use crate::engine::{Opened, Request};
use crate::formats::{self, Error};
use crate::graph::{Drawing, LabelledGraph};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    Toggle,
    Type(String),
    /// The text while an input method is composing it. It is shown, and not yet read.
    Compose(String),
}

#[derive(Clone, PartialEq)]
pub struct TextPane {
    pub text: Rc<str>,
    pub fault: Option<String>,
    /// The line that could not be read, from 1.
    pub faulty_line: Option<usize>,
}

#[derive(Default)]
pub struct Typing {
    /// The pane, if it is open, and the graph that its text stands for.
    open: Option<(TextPane, Rc<LabelledGraph>)>,
    /// Whether the worker is reading the pane's present text.
    reading: bool,
}

impl Typing {
    pub fn pane(&self) -> Option<&TextPane> {
        self.open.as_ref().map(|(pane, _)| pane)
    }

    pub fn close(&mut self) {
        self.open = None;
    }

    fn write(&mut self, graph: &Rc<LabelledGraph>) {
        let pane = TextPane { text: formats::write::edge_list(graph).into(), fault: None, faulty_line: None };
        self.open = Some((pane, graph.clone()));
        self.reading = false;
    }

    /// Rewrites the text when the graph has changed by any other means.
    pub fn follow(&mut self, graph: &Rc<LabelledGraph>) {
        if self.open.as_ref().is_some_and(|(_, written)| written != graph) {
            self.write(graph);
        }
    }

    pub fn update(&mut self, action: Action, drawing: &Rc<Drawing>, aspect: f64) -> Effects {
        match (action, &mut self.open) {
            (Action::Toggle, Some(_)) => self.open = None,
            (Action::Toggle, None) => self.write(&drawing.graph),
            (Action::Type(text), Some((pane, _))) => {
                pane.text = text.as_str().into();
                self.reading = true;
                return vec![Effect::Ask(
                    Lane::Chores,
                    Request::Retype { text, around: drawing.clone(), aspect },
                )];
            }
            (Action::Compose(text), Some((pane, _))) => pane.text = text.into(),
            (Action::Type(_) | Action::Compose(_), None) => {}
        }
        Vec::new()
    }

    /// Draws what the text now stands for, unless it has a fault or was overtaken by an edit.
    pub fn on_read(&mut self, opened: Result<Opened, Error>) -> Effects {
        let (Some((pane, graph)), true) = (&mut self.open, self.reading) else { return Vec::new() };
        pane.faulty_line = opened.as_ref().err().and_then(Error::line);
        match opened {
            Ok(Opened { drawing, warnings, .. }) => {
                pane.fault = warnings.into_iter().next();
                *graph = drawing.graph.clone();
                vec![Change::Retype(drawing).into()]
            }
            Err(error) => {
                pane.fault = Some(error.to_string());
                Vec::new()
            }
        }
    }
}
