//! What the pointer will do, derived from the editor's state: as words, a cursor and an overlay.

use super::gestures::Gesture;
use super::{Editor, Hit, Tool};
use crate::figure::{FULL_RADIUS, Ink, Shape, Stroke};
use crate::graph::{Edge, Name, Point, Vertex, bounds};

/// What can be done with the selection.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Offers {
    pub rename: bool,
    pub rename_all: bool,
    pub reverse: bool,
    pub duplicate: bool,
    pub subdivide: bool,
    pub delete: bool,
}

impl Editor {
    pub fn offers(&self) -> Offers {
        if self.selection.is_empty() || self.is_dragging() {
            return Offers::default();
        }
        let reverse = self.drawing().graph.directed && !self.selection.edges.is_empty();
        let duplicate = self.selection.vertices.len() > 1;
        let subdivide = !self.selection.edges.is_empty() && !duplicate;
        let rename_all = self.relettered().is_some();
        Offers {
            rename: self.active_vertex().is_some(),
            rename_all,
            reverse,
            duplicate,
            subdivide,
            delete: true,
        }
    }

    /// What the pointer will do, or why the last action was declined. A finger has `touched`.
    pub fn hint(&self, touched: bool, has_many_results: bool) -> Result<String, String> {
        match &self.outcome {
            Some(Err(reason)) => Err(reason.clone()),
            _ if self.renaming.is_some() => Ok("Type its name.".into()),
            _ => Ok(self.advice(touched, has_many_results)),
        }
    }

    /// What a screen reader is told: what the last action did, or else where the cursor is.
    pub fn announcement(&self) -> Option<String> {
        match &self.outcome {
            Some(Ok(words) | Err(words)) => Some(words.clone()),
            None => self.cursor_description(),
        }
    }

    fn advice(&self, touched: bool, has_many_results: bool) -> String {
        let graph = &self.drawing().graph;
        let name = |v| Name::of_drawn(graph, v);
        let edge = if graph.directed { "an arc" } else { "an edge" };
        let click = if touched { "Tap" } else { "Click" };
        // A finger does not hover, and has no keys beside it.
        let hover = if !touched || self.is_dragging() { self.hover } else { None };
        let with_keys = |words: &'static str| if touched { "" } else { words };
        match (&self.gesture, self.tool, self.anchor, hover) {
            (&Gesture::Joining { from, .. }, .., Some(Hit::Vertex(to))) if from != to => {
                format!("Release to join {} to {}.", name(from), name(to))
            }
            (Gesture::Joining { .. }, ..) => {
                "Release on a vertex to join it, or on empty space to add one.".into()
            }
            (Gesture::Moving { .. }, ..) => {
                format!("Release to drop{}.", with_keys("; Alt stops snapping, and Escape puts it back"))
            }
            (Gesture::Boxing { .. }, Tool::Erase, ..) => "Release to erase everything in the box.".into(),
            (Gesture::Boxing { .. }, ..) => "Release to select everything in the box.".into(),
            (Gesture::Panning | Gesture::Pinching, ..) => "Moving the view.".into(),
            (_, Tool::Trace, ..) => {
                format!("{click} vertex after vertex along a closed walk, and end where you began.")
            }
            (_, Tool::Erase, _, Some(Hit::Vertex(v))) => {
                format!("{click} to erase {} and its edges.", name(v))
            }
            (_, Tool::Erase, ..) => format!("{click} a vertex or {edge} to erase it, or drag a box."),
            (_, Tool::Move, _, Some(Hit::Vertex(v))) => {
                format!("Drag to move {}; Shift-click selects several; double-click renames.", name(v))
            }
            (_, _, _, Some(Hit::Edge(at))) => {
                let [from, to] = graph.edges[at].map(name);
                format!("{click} to select the edge from {from} to {to}, and ask about it.")
            }
            (_, Tool::Move, ..) => "Drag a vertex to move it, or drag a box to select several.".into(),
            (_, _, Some(from), Some(Hit::Vertex(to))) if from != to => {
                format!("{click} to join {} to {}.", name(from), name(to))
            }
            (_, _, Some(from), _) => {
                format!(
                    "{click} the next vertex of the path. {click} {} again{} to stop.",
                    name(from),
                    with_keys(", or press Escape,")
                )
            }
            (_, _, _, Some(Hit::Vertex(v))) => {
                format!(
                    "Drag from {} to draw {edge}; click starts a path, and double-click renames.",
                    name(v)
                )
            }
            _ if has_many_results => {
                format!("{click} {edge} or vertex to filter; elsewhere, to add.")
            }
            _ => format!("{click} to add a vertex; drag from one to draw {edge}."),
        }
    }

    fn cursor_description(&self) -> Option<String> {
        let graph = &self.drawing().graph;
        let name = |v| Name::of_drawn(graph, v).to_string();
        let at = self.keyboard_cursor()?;
        Some(match self.hover {
            Some(Hit::Vertex(v)) => {
                let neighbour = |(at, &[tail, head]): (usize, &[Vertex; 2])| match graph.directed {
                    true => (tail == v).then(|| name(head)),
                    false => {
                        let other = if tail == v { head } else { tail };
                        (tail == v || head == v)
                            .then(|| format!("{} by {}", name(other), Name::of_edge(Edge::at(at))))
                    }
                };
                let neighbours: Vec<String> =
                    graph.edges.iter().enumerate().filter_map(neighbour).take(20).collect();
                format!(
                    "Vertex {}, joined to {}.",
                    name(v),
                    if neighbours.is_empty() { "nothing".into() } else { neighbours.join(", ") }
                )
            }
            Some(Hit::Edge(edge)) => {
                format!("Edge from {} to {}.", name(graph.edges[edge][0]), name(graph.edges[edge][1]))
            }
            None => format!("Empty space, {} across and {} down.", at.x as i32, at.y as i32),
        })
    }

    /// The CSS cursor.
    pub fn cursor(&self) -> &'static str {
        match (&self.gesture, self.tool, self.hover) {
            (Gesture::Moving { .. } | Gesture::Panning, ..) => "grabbing",
            (_, Tool::Move, Some(Hit::Vertex(_))) => "grab",
            (_, _, Some(_)) => "pointer",
            (_, Tool::Draw, None) => "crosshair",
            _ => "default",
        }
    }

    /// The edge being drawn, the selection box and the keyboard's cursor.
    pub fn overlay(&self) -> Vec<Shape> {
        let Some(at) = self.pointer else { return Vec::new() };
        let line = |from, to, stroke| Shape::Curve { from, control: None, to, stroke };
        let dashed = Stroke { ink: Ink::Line, width: 2.0, dashed: true };
        let from_vertex = |v| {
            let centre = self.camera.to_screen(self.drawing().position(v));
            let clear = FULL_RADIUS + 2.0;
            ((at - centre).length() > clear).then(|| line(centre + (at - centre).unit() * clear, at, dashed))
        };
        let mut shapes: Vec<Shape> = match self.gesture {
            Gesture::Joining { from, .. } => from_vertex(from).into_iter().collect(),
            Gesture::Boxing { origin } => {
                let (low, high) = bounds(&[origin, at]);
                let corners = [low, Point::new(high.x, low.y), high, Point::new(low.x, high.y), low];
                corners.windows(2).map(|side| line(side[0], side[1], dashed)).collect()
            }
            Gesture::Moving { .. } => self
                .guides()
                .into_iter()
                .map(|[from, to]| line(from, to, Stroke { ink: Ink::Faint, width: 1.0, dashed: true }))
                .collect(),
            _ => self.anchor.and_then(from_vertex).into_iter().collect(),
        };
        if self.keyboard_cursor {
            let arms = [(1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (0.0, -1.0)].map(|(x, y)| Point::new(x, y));
            shapes.extend(
                arms.map(|arm| line(at + arm * 19.0, at + arm * 30.0, Stroke::solid(Ink::Warning, 3.0))),
            );
        }
        shapes
    }
}
