//! The pointer as a state machine. Nothing is added until the pointer lifts, so a second finger or
//! Escape can always call a gesture off.

use super::{Editor, Event, Hit, Selection};
use crate::graph::{Drawing, Point, Vertex, bounds};
use std::rc::Rc;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Tool {
    #[default]
    Draw,
    Move,
    Erase,
    /// Chooses vertices for a closed walk, and changes nothing.
    Trace,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Press {
    pub id: i32,
    pub at: Point,
    /// Whether no other finger is down.
    pub first: bool,
    /// A finger or pen, which wobbles more than a mouse.
    pub coarse: bool,
    pub shift: bool,
    /// The middle or right button, which pans with any tool.
    pub pans: bool,
}

#[derive(Clone, Default)]
pub enum Gesture {
    #[default]
    Idle,
    /// Down, and not yet far enough from where it landed to be a drag.
    Pressed(Press, Option<Hit>),
    Joining {
        from: Vertex,
        coarse: bool,
    },
    Moving {
        origin: Point,
        held: Vertex,
        start: Rc<Drawing>,
    },
    Boxing {
        origin: Point,
    },
    Panning,
    Pinching,
}

impl Editor {
    pub fn tool(&self) -> Tool {
        self.tool
    }

    pub(super) fn set_tool(&mut self, tool: Tool) {
        self.cancel_gesture();
        self.tool = tool;
        self.anchor = None;
        self.outcome = None;
    }

    /// The one vertex that is selected, or that an edge is being drawn from.
    pub fn active_vertex(&self) -> Option<Vertex> {
        match (&self.gesture, &self.selection.vertices[..]) {
            (&Gesture::Joining { from, .. }, _) | (_, &[from]) => Some(from),
            _ => None,
        }
    }

    /// Whether a drag is under way, so that the drawing is not yet worth saving.
    pub fn is_dragging(&self) -> bool {
        !matches!(self.gesture, Gesture::Idle | Gesture::Pressed(..))
    }

    pub(super) fn press(&mut self, press: Press) {
        // A first finger starts afresh, even if the release of an earlier one never came.
        if press.first {
            self.pointers.clear();
        }
        self.pointers.retain(|&(id, _)| id != press.id);
        self.pointers.push((press.id, press.at));
        self.pointer = Some(press.at);
        self.keyboard_cursor = false;
        self.parked_cursor = None;
        self.was_touched = press.coarse;
        self.outcome = None;
        self.cancel_gesture();
        self.gesture = match self.pointers.len() {
            1 if press.pans => Gesture::Panning,
            1 => Gesture::Pressed(press, self.hit(press.at, press.coarse)),
            _ => Gesture::Pinching,
        };
    }

    pub(super) fn drag(&mut self, id: i32, at: Point) {
        self.pointer = Some(at);
        self.keyboard_cursor = false;
        let Some(index) = self.pointers.iter().position(|pointer| pointer.0 == id) else {
            let hover = self.hit(at, false);
            // A reason stays in the hint line until the pointer reaches something else.
            if std::mem::replace(&mut self.hover, hover) != hover && hover.is_some() {
                self.outcome = None;
            }
            return;
        };
        let mut before = std::mem::replace(&mut self.pointers[index].1, at);
        if let Gesture::Pressed(press, hit) = self.gesture
            && (at - press.at).length() > if press.coarse { 10.0 } else { 4.0 }
        {
            self.begin_drag(press, hit);
            before = press.at;
        }
        match self.gesture.clone() {
            Gesture::Joining { coarse, .. } => {
                self.hover = self.hit(at, coarse).filter(|hit| matches!(hit, Hit::Vertex(_)))
            }
            Gesture::Moving { origin, held, start } => {
                self.history.amend(self.shifted(&start, self.snapped(&start, held, at - origin)))
            }
            Gesture::Panning => self.camera.pan(at - before),
            Gesture::Pinching if index < 2 && self.pointers.len() > 1 => {
                let other = self.pointers[1 - index].1;
                self.camera.zoom_by(
                    (at - other).length().max(1.0) / (before - other).length().max(1.0),
                    before.towards(other, 0.5),
                );
                self.camera.pan((at - before) * 0.5);
            }
            _ => {}
        }
    }

    fn begin_drag(&mut self, press: Press, hit: Option<Hit>) {
        self.anchor = None;
        self.gesture = match (self.tool, hit) {
            (Tool::Draw, Some(Hit::Vertex(from))) if !press.shift => {
                self.selection = Selection::default();
                Gesture::Joining { from, coarse: press.coarse }
            }
            (Tool::Draw | Tool::Move, Some(Hit::Vertex(v))) => {
                if !self.selection.vertices.contains(&v) {
                    self.selection = Selection::of(Hit::Vertex(v));
                }
                let start = self.drawing().clone();
                self.camera.hold();
                self.commit((*start).clone());
                Gesture::Moving { origin: press.at, held: v, start }
            }
            (Tool::Move | Tool::Erase, _) => Gesture::Boxing { origin: press.at },
            (Tool::Draw, _) if press.shift => Gesture::Boxing { origin: press.at },
            _ => Gesture::Panning,
        };
    }

    pub(super) fn release(&mut self, id: i32, at: Point) -> Option<Event> {
        if !self.pointers.iter().any(|pointer| pointer.0 == id) {
            return None;
        }
        self.drag(id, at);
        self.pointers.retain(|pointer| pointer.0 != id);
        if !self.pointers.is_empty() {
            return None;
        }
        let mut event = None;
        match (std::mem::take(&mut self.gesture), self.hover) {
            (Gesture::Pressed(press, hit), _) => event = self.click(press.at, hit, press.shift),
            (Gesture::Joining { from, .. }, Some(Hit::Vertex(to))) => self.add_edge(from, to),
            (Gesture::Joining { from, .. }, _) if self.camera.is_on_canvas(at) => {
                self.add_vertex(at, Some(from));
            }
            (Gesture::Boxing { origin }, _) => self.finish_box(origin, at),
            (Gesture::Moving { .. }, _) => self.outcome = Some(Ok("Moved.".into())),
            _ => {}
        }
        self.hover = self.hit(at, false);
        event
    }

    fn finish_box(&mut self, origin: Point, corner: Point) {
        let (low, high) = bounds(&[origin, corner]);
        let geometry = self.geometry();
        let inside = |v: &Vertex| {
            (low.x..=high.x).contains(&geometry.points[v.index()].x)
                && (low.y..=high.y).contains(&geometry.points[v.index()].y)
        };
        self.selection.vertices = (0..geometry.points.len()).map(Vertex::at).filter(inside).collect();
        self.selection.edges =
            (0..geometry.edges.len()).filter(|&edge| geometry.edges[edge].iter().all(inside)).collect();
        if self.tool == Tool::Erase {
            self.delete_selection();
        }
    }

    pub(super) fn click(&mut self, at: Point, hit: Option<Hit>, shift: bool) -> Option<Event> {
        let anchor = self.anchor.take();
        match (self.tool, hit) {
            (Tool::Trace, Some(Hit::Vertex(v))) => return Some(Event::Traced(v)),
            (Tool::Trace, _) => {}
            (Tool::Erase, Some(hit)) => {
                self.selection = Selection::of(hit);
                self.delete_selection();
            }
            (_, Some(hit)) if shift => self.selection.toggle(hit),
            (Tool::Draw, Some(Hit::Vertex(v))) if anchor != Some(v) => {
                if let Some(from) = anchor {
                    self.add_edge(from, v);
                }
                self.continue_path(Some(v));
            }
            (Tool::Draw, Some(Hit::Vertex(_))) => self.continue_path(None),
            (_, Some(hit)) => self.selection = Selection::of(hit),
            (Tool::Draw, None) => {
                let added = self.add_vertex(at, anchor);
                self.continue_path(anchor.and(added));
            }
            (_, None) => self.selection = Selection::default(),
        }
        None
    }

    /// Selects the vertex at a point, unless the tool has other uses for it.
    pub(super) fn select_vertex_at(&mut self, at: Point) -> bool {
        let hit = self
            .hit(at, false)
            .filter(|hit| matches!((hit, self.tool), (Hit::Vertex(_), Tool::Draw | Tool::Move)));
        if let Some(hit) = hit {
            self.anchor = None;
            self.selection = Selection::of(hit);
        }
        hit.is_some()
    }

    fn continue_path(&mut self, from: Option<Vertex>) {
        self.anchor = from;
        self.selection = Selection { vertices: from.into_iter().collect(), edges: Vec::new() };
    }

    fn cancel_gesture(&mut self) {
        if let Gesture::Moving { .. } = std::mem::take(&mut self.gesture) {
            self.history.abandon();
        }
    }

    pub(super) fn lose_pointers(&mut self) {
        self.cancel_gesture();
        self.pointers.clear();
    }

    pub(super) fn leave(&mut self) {
        if self.pointers.is_empty() && !self.keyboard_cursor {
            self.pointer = None;
            self.hover = None;
        }
    }

    /// Whether Escape has anything to call off.
    pub fn is_busy(&self) -> bool {
        self.is_dragging() || !self.selection.is_empty()
    }

    /// Calls off whatever would lead to an edit. Panning, zooming and tracing go on.
    pub fn stop_editing(&mut self) {
        let is_harmless = match self.gesture {
            Gesture::Idle | Gesture::Panning | Gesture::Pinching => true,
            Gesture::Pressed(..) => self.tool == Tool::Trace,
            Gesture::Joining { .. } | Gesture::Moving { .. } | Gesture::Boxing { .. } => false,
        };
        if !is_harmless {
            self.lose_pointers();
        }
        self.deselect();
        self.renaming = None;
    }

    pub(super) fn escape(&mut self) {
        self.lose_pointers();
        self.continue_path(None);
        self.outcome = None;
    }
}
