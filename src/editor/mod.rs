//! The editor without a browser: a drawing, its history, and the gestures that change it.

mod action;
mod camera;
mod draft;
mod edits;
mod gestures;
mod hints;
mod history;
mod hit;
mod keyboard;
mod lettering;
mod snapping;

pub use action::{Action, Event};
pub use camera::Camera;
pub use edits::Selection;
pub use gestures::{Press, Tool};
pub use hints::Offers;
pub use history::{DocumentId, Snapshot};
pub use hit::{Hit, hit};
pub use keyboard::Key;

use crate::figure::Geometry;
use crate::formats::link::Framing;
use crate::graph::{Drawing, Point, Vertex};
use gestures::Gesture;
use history::History;
use std::rc::Rc;

/// One drawing with its history, and the state of the pointer over it.
#[derive(Default)]
pub struct Editor {
    history: History,
    camera: Camera,
    tool: Tool,
    selection: Selection,
    gesture: Gesture,
    /// The fingers or buttons that are down.
    pointers: Vec<(i32, Point)>,
    /// The end of the path being drawn click by click.
    anchor: Option<Vertex>,
    /// Where the pointer or the keyboard's cursor is on the canvas.
    pointer: Option<Point>,
    keyboard_cursor: bool,
    /// Where on the drawing that cursor was when the canvas lost the focus.
    parked_cursor: Option<Point>,
    /// Whether the last press was by finger or pen.
    was_touched: bool,
    /// Whether the key is held that turns snapping off.
    moves_freely: bool,
    hover: Option<Hit>,
    /// What the last action did, or why it was declined.
    outcome: Option<Result<String, String>>,
    /// The vertex being renamed, and what has been typed.
    renaming: Option<(Vertex, String)>,
}

impl Editor {
    pub fn showing(drawing: Drawing) -> Self {
        let history = History::starting_with(drawing);
        let mut editor = Self { history, ..Self::default() };
        editor.fit();
        editor
    }

    pub fn snapshot(&self) -> &Snapshot {
        self.history.current()
    }

    pub fn drawing(&self) -> &Rc<Drawing> {
        &self.snapshot().drawing
    }

    pub fn camera(&self) -> Camera {
        self.camera
    }

    pub fn selection(&self) -> &Selection {
        &self.selection
    }

    pub fn hover(&self) -> Option<Hit> {
        self.hover
    }

    pub fn renaming(&self) -> Option<&str> {
        self.renaming.as_ref().map(|(_, typed)| typed.as_str())
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    /// What Redo would bring back.
    pub fn undone(&self) -> Option<&Rc<Drawing>> {
        self.history.next().map(|snapshot| &snapshot.drawing)
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    /// Shows what something done on the canvas has led to, or why it was declined.
    pub fn report(&mut self, outcome: Result<String, String>) {
        self.outcome = Some(outcome);
    }

    pub fn forget_outcome(&mut self) {
        self.outcome = None;
    }

    fn geometry(&self) -> Geometry {
        self.camera.geometry(self.drawing())
    }

    fn hit(&self, at: Point, coarse: bool) -> Option<Hit> {
        hit(&self.geometry(), at, coarse)
    }

    /// Starts a new document with a drawing. Undo returns to the old one.
    pub fn open(&mut self, drawing: Drawing) {
        self.interrupt();
        self.history.push(Rc::new(drawing), self.history.unused_id());
        self.outcome = None;
        self.parked_cursor = None;
        self.fit();
    }

    /// Goes back to a document as it last was, as a new step of history.
    pub fn return_to(&mut self, id: DocumentId) {
        if let Some(drawing) = self.last_of(id).map(|last| last.drawing.clone()) {
            self.interrupt();
            self.history.push(drawing, id);
            self.fit();
        }
    }

    /// The last state of a document that is not showing.
    pub fn last_of(&self, id: DocumentId) -> Option<&Snapshot> {
        self.history.last_of(id)
    }

    /// Whether Undo or Redo can reach the step with this number.
    pub fn remembers(&self, step: u64) -> bool {
        self.history.has(step)
    }

    pub fn forget_history(&mut self) {
        self.history.forget();
    }

    /// Changes the drawing of this document, as one step of history, and shows all of it.
    pub fn replace_and_fit(&mut self, drawing: Drawing) {
        if drawing != **self.drawing() {
            self.interrupt();
            self.commit(drawing);
        }
        self.fit();
    }

    fn commit(&mut self, drawing: Drawing) {
        self.history.push(Rc::new(drawing), self.snapshot().id);
    }

    /// Ends any path, too.
    pub fn deselect(&mut self) {
        self.selection = Selection::default();
        self.anchor = None;
    }

    /// Forgets everything that refers to a vertex or edge by its place.
    fn interrupt(&mut self) {
        self.deselect();
        self.gesture = Gesture::Idle;
        self.hover = None;
        self.renaming = None;
    }

    fn travel(&mut self, step: fn(&mut History) -> bool, done: &str) {
        let id = self.snapshot().id;
        if step(&mut self.history) {
            self.interrupt();
            self.report(Ok(done.into()));
            if self.snapshot().id != id || self.camera.framing().is_none() {
                self.fit();
            }
        }
    }

    /// Whether the view has been moved off every vertex.
    pub fn is_out_of_sight(&self) -> bool {
        let positions = &self.drawing().positions;
        !positions.is_empty() && !self.is_dragging() && !positions.iter().any(|&p| self.camera.shows(p))
    }

    pub fn adopt_framing(&mut self, view: Framing) {
        self.camera.adopt(view, &self.history.current().drawing.positions);
    }

    pub fn reveal(&mut self, vertices: impl Iterator<Item = Vertex>) {
        let points: Vec<Point> = vertices.map(|v| self.drawing().position(v)).collect();
        self.camera.reveal(&points);
    }

    pub fn fit(&mut self) {
        self.camera.fit(&self.history.current().drawing.positions);
    }
}

#[cfg(test)]
mod tests;
