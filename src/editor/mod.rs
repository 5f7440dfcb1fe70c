//! The editor without a browser: document, history, gestures, focus and scene.

mod camera;
mod edits;
mod focus;
mod gestures;
mod hints;
mod history;
mod hit;
mod keyboard;
mod pointed;
mod stepper;
mod study;
mod trace;

pub use camera::Camera;
pub use edits::{Selection, keeping_positions};
pub use focus::{Focus, carried_over};
pub use gestures::{Press, Tool};
pub use hit::{Hit, hit};
pub use keyboard::Key;
pub use pointed::Pointed;
pub use stepper::Stepper;
pub use study::{Panel, Study};

use crate::figure::Geometry;
use crate::graph::{Drawing, Point, Vertex};
use gestures::Gesture;
use history::{History, Snapshot};
use std::rc::Rc;

/// One drawing with its history, and the state of the pointer over it.
#[derive(Default)]
pub struct Editor {
    history: History,
    pub camera: Camera,
    tool: Tool,
    pub selection: Selection,
    gesture: Gesture,
    /// The fingers or buttons that are down.
    pointers: Vec<(i32, Point)>,
    /// The end of the path being drawn click by click.
    anchor: Option<Vertex>,
    /// Where the pointer or the keyboard's cursor is on the canvas.
    pointer: Option<Point>,
    keyboard_cursor: bool,
    pub hover: Option<Hit>,
    /// What the last action did, or why it was declined.
    pub outcome: Option<Result<String, String>>,
    /// A vertex chosen with the Trace tool, for the page to take.
    pub traced: Option<Vertex>,
}

impl Editor {
    pub fn showing(drawing: Drawing) -> Self {
        Self {
            history: History::starting_with(Snapshot { drawing: Rc::new(drawing), sheet: 0 }),
            ..Self::default()
        }
    }

    pub fn drawing(&self) -> &Rc<Drawing> {
        &self.history.current().drawing
    }

    /// Which of the drawings opened here is showing. Each sheet is saved on its own.
    pub fn sheet(&self) -> u32 {
        self.history.current().sheet
    }

    pub fn geometry(&self) -> Geometry {
        self.camera.geometry(self.drawing())
    }

    fn hit(&self, at: Point, coarse: bool) -> Option<Hit> {
        hit(&self.geometry(), at, coarse)
    }

    /// Puts a drawing on a new sheet. Undo returns to the old one.
    pub fn open(&mut self, drawing: Drawing) {
        self.interrupt();
        self.history.push(Snapshot { drawing: Rc::new(drawing), sheet: self.history.unused_sheet() });
        self.fit();
    }

    /// Changes the drawing on this sheet, as one step of history.
    pub fn replace(&mut self, drawing: Drawing) {
        if drawing != **self.drawing() {
            self.interrupt();
            self.commit(drawing);
        }
    }

    fn commit(&mut self, drawing: Drawing) {
        self.history.push(Snapshot { drawing: Rc::new(drawing), sheet: self.sheet() });
    }

    /// Forgets everything that refers to a vertex or edge by its place.
    fn interrupt(&mut self) {
        (self.selection, self.anchor, self.hover, self.gesture) = Default::default();
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn undo(&mut self) {
        self.travel(History::undo, "Undone.");
    }

    pub fn redo(&mut self) {
        self.travel(History::redo, "Redone.");
    }

    fn travel(&mut self, step: fn(&mut History) -> bool, done: &str) {
        let sheet = self.sheet();
        if step(&mut self.history) {
            self.interrupt();
            self.outcome = Some(Ok(done.into()));
            if self.sheet() != sheet || self.camera.fitted {
                self.fit();
            }
        }
    }

    pub fn fit(&mut self) {
        self.camera.fit(&self.history.current().drawing.positions);
    }

    pub fn resize(&mut self, size: Point, magnification: f64) {
        (self.camera.size, self.camera.magnification) = (size, magnification);
        if self.camera.fitted {
            self.fit();
        }
    }
}

#[cfg(test)]
mod tests;
