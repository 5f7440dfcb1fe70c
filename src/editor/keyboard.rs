//! Drawing by keyboard: a cursor that the keys move, and that clicks as the pointer would.

use super::{Editor, Event, Hit, Selection};
use crate::graph::{Name, Point, Vertex};

/// How far an arrow key moves the cursor, in pixels. One step clears a vertex.
const STRIDE: f64 = 45.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Key {
    /// Moves the cursor in a direction.
    Arrow(Point),
    /// Moves the selected vertices in a direction.
    Nudge(Point),
    Click {
        shift: bool,
    },
    NextVertex {
        back: bool,
    },
    NextEdge {
        back: bool,
    },
    SelectAll,
}

impl Editor {
    /// Where the keyboard's cursor is, while it is shown.
    pub(super) fn keyboard_cursor(&self) -> Option<Point> {
        if self.keyboard_cursor { self.pointer } else { None }
    }

    pub(super) fn key(&mut self, key: Key) -> Option<Event> {
        if let Some(parked) = self.parked_cursor.take() {
            self.put_cursor(self.camera.to_screen(parked), None);
        }
        let geometry = self.geometry();
        let cursor = self.keyboard_cursor().unwrap_or(self.camera.size() * 0.5);
        let hover = if self.keyboard_cursor { self.hover } else { self.hit(cursor, false) };
        let next = |at: Option<usize>, count: usize, back: bool| match (self.keyboard_cursor().and(at), back)
        {
            (Some(at), true) => (at + count - 1) % count,
            (None, true) => count - 1,
            (at, false) => at.map_or(0, |at| (at + 1) % count),
        };
        match key {
            Key::Arrow(direction) => self.put_cursor(cursor + direction * STRIDE, None),
            Key::Nudge(direction) if !self.selection.vertices.is_empty() => {
                self.camera.hold();
                self.commit(self.shifted(self.drawing(), direction * (STRIDE / 3.0)));
                self.put_cursor(cursor + direction * (STRIDE / 3.0), None);
            }
            Key::Click { shift } => {
                self.put_cursor(cursor, hover);
                let anchor_before = self.anchor;
                let event = self.click(cursor, hover, shift);
                self.report_path(anchor_before);
                self.hover = self.hit(cursor, false);
                return event;
            }
            Key::NextVertex { back } if !geometry.points.is_empty() => {
                let at = next(
                    if let Some(Hit::Vertex(v)) = hover { Some(v.index()) } else { None },
                    geometry.points.len(),
                    back,
                );
                self.put_cursor(geometry.points[at], Some(Hit::Vertex(Vertex::at(at))));
            }
            Key::NextEdge { back } if !geometry.edges.is_empty() => {
                let at = next(
                    if let Some(Hit::Edge(edge)) = hover { Some(edge) } else { None },
                    geometry.edges.len(),
                    back,
                );
                self.put_cursor(geometry.along(at, 0.5), Some(Hit::Edge(at)));
            }
            Key::SelectAll => {
                self.anchor = None;
                self.selection = Selection {
                    vertices: (0..geometry.points.len()).map(Vertex::at).collect(),
                    edges: (0..geometry.edges.len()).collect(),
                };
            }
            _ => {}
        }
        None
    }

    /// Says what the dashed line to the cursor shows: that a path has begun, goes on or has ended.
    fn report_path(&mut self, anchor_before: Option<Vertex>) {
        let name = |v| Name::of_drawn(&self.drawing().graph, v);
        let news = match (anchor_before, self.anchor) {
            (None, None) => return,
            (None, Some(v)) => {
                format!("A path starts at {}. Enter joins it to the next vertex, and Escape stops.", name(v))
            }
            (Some(_), Some(v)) => format!("The path goes on from {}.", name(v)),
            (Some(_), None) => "The path has ended.".to_owned(),
        };
        match &mut self.outcome {
            Some(Ok(done)) => *done = format!("{} {news}", done.trim_end()),
            Some(Err(_)) => {}
            None => self.outcome = Some(Ok(news)),
        }
    }

    /// Puts the cursor at a point, and pans if that is off the canvas.
    fn put_cursor(&mut self, at: Point, on: Option<Hit>) {
        let within = |value: f64, side: f64| value.clamp(side.min(40.0) / 2.0, side - side.min(40.0) / 2.0);
        let shown = Point::new(within(at.x, self.camera.size().x), within(at.y, self.camera.size().y));
        if shown != at {
            self.camera.pan(shown - at);
        }
        self.pointer = Some(shown);
        self.keyboard_cursor = true;
        self.outcome = None;
        self.hover = on.or_else(|| self.hit(shown, false));
    }

    pub(super) fn hide_cursor(&mut self) {
        if std::mem::take(&mut self.keyboard_cursor) {
            self.parked_cursor = self.pointer.map(|at| self.camera.to_drawing(at));
            self.leave();
        }
    }

    pub(super) fn select_hovered(&mut self) {
        if let Some(hit) = self.hover
            && self.selection.is_empty()
        {
            self.selection = Selection::of(hit);
        }
    }
}
