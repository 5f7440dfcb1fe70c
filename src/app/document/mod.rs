//! A drawing and its view: what is stored, linked, put on a slide and undone.

mod algorithm;
mod codec;
mod correspondence;
pub mod lab;
pub mod matrix;
mod pick;
mod pictures;
pub mod rees;
mod restoring;
mod tab;
mod trace;
mod view;
mod words;

pub use algorithm::{Run, Tally};
pub use correspondence::Correspondence;
pub use lab::{LabView, Setup};
pub use pick::Pick;
pub use pictures::Pictures;
pub use tab::{Panel, Step, Tab};
pub use trace::Trace;
pub use view::View;

use crate::formats::link::Framing;
use crate::graph::{Drawing, Instance, Point};
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
pub struct Document {
    pub drawing: Rc<Drawing>,
    pub view: View,
    /// The part of the drawing that the canvas shows. `None` shows all of it.
    pub framing: Option<Framing>,
}

impl Document {
    pub fn plain(drawing: Drawing) -> Self {
        Self { view: View::plain(drawing.graph.directed), drawing: Rc::new(drawing), framing: None }
    }

    /// The same with these pictures of a digraph, whatever the screen.
    pub fn with_pictures(mut self, pictures: Option<Pictures>) -> Self {
        self.view.pictures = pictures;
        self
    }

    /// The same with nothing that gives a result away.
    pub fn question(&self) -> Self {
        Self { view: self.view.question(), ..self.clone() }
    }

    /// Whether its drawing is `other`, as far as a link can tell: that rounds the positions.
    pub fn has_drawing(&self, other: &Drawing) -> bool {
        let rounded = |p: &Point| [p.x.round(), p.y.round()];
        self.drawing.graph == other.graph
            && self.drawing.positions.iter().map(rounded).eq(other.positions.iter().map(rounded))
    }

    /// As much of the view as still holds after edits have led to `drawing`.
    pub fn view_on(&self, drawing: &Drawing) -> View {
        if self.drawing.graph == drawing.graph {
            return self.view.clone();
        }
        let [before, after] = [&*self.drawing, drawing].map(|each| Instance::new(each.graph.clone()));
        self.view.carried(&Correspondence::between((&self.drawing, &before), (drawing, &after)))
    }
}
