//! Every change to the drawing. Each is one step of history, and says what it did or why not.

use super::draft::Draft;
use super::{Editor, Hit};
use crate::formats::{check_label, composed};
use crate::graph::{Drawing, LabelledGraph, MAX_EDGES, Point, Vertex, layout, reading_order};
use std::rc::Rc;

/// Selected vertices, and selected edges by their place in the drawing.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Selection {
    pub vertices: Vec<Vertex>,
    pub edges: Vec<usize>,
}

fn toggle<T: PartialEq>(list: &mut Vec<T>, item: T) {
    match list.iter().position(|other| *other == item) {
        Some(at) => drop(list.remove(at)),
        None => list.push(item),
    }
}

impl Selection {
    pub fn of(hit: Hit) -> Self {
        let mut selection = Self::default();
        selection.toggle(hit);
        selection
    }

    pub fn is_empty(&self) -> bool {
        self.vertices.is_empty() && self.edges.is_empty()
    }

    pub fn toggle(&mut self, hit: Hit) {
        match hit {
            Hit::Vertex(v) => toggle(&mut self.vertices, v),
            Hit::Edge(edge) => toggle(&mut self.edges, edge),
        }
    }
}

impl Editor {
    /// Applies `change` if it succeeds, and returns whether it did.
    fn edit(&mut self, change: &mut dyn FnMut(&mut Draft) -> Result<String, String>) -> bool {
        let mut draft =
            Draft { graph: (*self.drawing().graph).clone(), positions: self.drawing().positions.clone() };
        let outcome = self.outcome.insert(change(&mut draft)).is_ok();
        if outcome {
            self.camera.hold();
            self.commit(Drawing::new(draft.graph, draft.positions));
        }
        outcome
    }

    /// Adds a vertex at a point of the screen, joined to `from` if that is given.
    pub(super) fn add_vertex(&mut self, at: Point, from: Option<Vertex>) -> Option<Vertex> {
        let at = self.camera.to_drawing(at);
        let added = self.edit(&mut |draft| {
            let v = Vertex::at(draft.graph.order());
            draft.add_vertices(vec![at])?;
            let joined = from.map(|from| draft.add_edge(from, v)).transpose()?;
            Ok(format!("Added the vertex {}. {}", draft.name(v), joined.unwrap_or_default()))
        });
        added.then(|| Vertex::at(self.drawing().positions.len() - 1))
    }

    pub(super) fn add_edge(&mut self, a: Vertex, b: Vertex) {
        self.edit(&mut |draft| draft.add_edge(a, b));
    }

    pub(super) fn delete_selection(&mut self) {
        let Selection { mut vertices, mut edges } = std::mem::take(&mut self.selection);
        if vertices.is_empty() && edges.is_empty() {
            return;
        }
        vertices.sort_unstable();
        edges.sort_unstable();
        self.interrupt();
        self.edit(&mut |draft| {
            let (size, mut places) = (draft.graph.edges.len(), 0..);
            draft.graph.edges.retain(|_| places.next().is_some_and(|at| edges.binary_search(&at).is_err()));
            let kept =
                (0..draft.graph.order()).map(Vertex::at).filter(|v| vertices.binary_search(v).is_err());
            draft.keep(&kept.collect::<Vec<_>>());
            let gone = size - draft.graph.edges.len();
            let vertices =
                if vertices.len() == 1 { "1 vertex".into() } else { format!("{} vertices", vertices.len()) };
            Ok(format!("Deleted {vertices} and {gone} edge{}.", if gone == 1 { "" } else { "s" }))
        });
    }

    pub(super) fn rename_all(&mut self, labels: &[String]) -> bool {
        let renamed = self.edit(&mut |draft| {
            labels
                .iter()
                .try_for_each(|label| check_label(label))
                .map_err(|fault| format!("Not renamed: {fault}."))?;
            draft.graph.labels = labels.to_vec();
            Ok("Renamed every vertex.".into())
        });
        if renamed {
            self.interrupt();
        }
        renamed
    }

    pub(super) fn rename(&mut self, v: Vertex, label: &str) -> bool {
        let label = &composed(label.trim());
        let renamed = self.edit(&mut |draft| {
            check_label(label).map_err(|fault| format!("Not renamed: {fault}."))?;
            match draft.look_alike(label).filter(|&other| other != v).map(|other| draft.graph.label(other)) {
                Some(other) if other == label => {
                    return Err(format!("Another vertex is already called {label}."));
                }
                Some(other) => {
                    return Err(format!("That would look the same as the vertex called “{other}”."));
                }
                None => {}
            }
            // An order that the user gave, as in a file, is left as it is.
            let was_sorted = draft.graph.labels.is_sorted_by_key(|label| reading_order(label));
            label.clone_into(&mut draft.graph.labels[v.index()]);
            let mut order = draft.graph.label_order();
            if was_sorted {
                order.sort_by_cached_key(|&v| reading_order(draft.graph.label(v)));
            }
            draft.keep(&order);
            Ok(format!("Renamed the vertex to {label}."))
        });
        if renamed {
            self.interrupt();
        }
        renamed
    }

    /// Copies the selected vertices, with the edges between them, and selects the copy.
    pub(super) fn duplicate_selection(&mut self) {
        let mut originals = self.selection.vertices.clone();
        originals.extend(self.selection.edges.iter().flat_map(|&at| self.drawing().graph.edges[at]));
        originals.sort_unstable();
        originals.dedup();
        let order = self.drawing().graph.order();
        let size = self.drawing().graph.edges.len();
        let copied = !originals.is_empty()
            && self.edit(&mut |draft| {
                let part = draft.graph.induced(&originals);
                if size + part.edges.len() > MAX_EDGES {
                    return Err(format!("A graph can have at most {MAX_EDGES} edges."));
                }
                // The copy goes to the right of everything, where it covers nothing.
                let right = draft.positions.iter().map(|p| p.x).fold(f64::MIN, f64::max);
                let left = originals.iter().map(|v| draft.positions[v.index()].x).fold(f64::MAX, f64::min);
                draft.add_vertices(
                    originals
                        .iter()
                        .map(|v| draft.positions[v.index()] + Point::new(right - left + layout::SPACING, 0.0))
                        .collect(),
                )?;
                draft
                    .graph
                    .edges
                    .extend(part.edges.iter().map(|ends| ends.map(|v| Vertex::at(order + v.index()))));
                Ok("Duplicated. The copy is selected.".into())
            });
        if copied {
            self.interrupt();
            self.selection.vertices = (order..order + originals.len()).map(Vertex::at).collect();
            self.selection.edges = (size..self.drawing().graph.edges.len()).collect();
            self.fit();
        }
    }

    /// Puts a new vertex in the middle of each selected edge.
    pub(super) fn subdivide_selection(&mut self) {
        let chosen = self.selection.edges.clone();
        let geometry = self.geometry();
        let middles: Vec<Point> =
            chosen.iter().map(|&at| self.camera.to_drawing(geometry.along(at, 0.5))).collect();
        let subdivided = !chosen.is_empty()
            && self.edit(&mut |draft| {
                if draft.graph.edges.len() + chosen.len() > MAX_EDGES {
                    return Err(format!("A graph can have at most {MAX_EDGES} edges."));
                }
                let first = draft.graph.order();
                draft.add_vertices(middles.clone())?;
                for (&at, middle) in chosen.iter().zip((first..).map(Vertex::at)) {
                    let head = std::mem::replace(&mut draft.graph.edges[at][1], middle);
                    draft.graph.edges.push([middle, head]);
                }
                Ok("Subdivided.".into())
            });
        if subdivided {
            self.interrupt();
        }
    }

    pub(super) fn reverse_selection(&mut self) {
        let mut chosen = self.selection.edges.clone();
        chosen.sort_unstable();
        if chosen.is_empty() || !self.drawing().graph.directed {
            return;
        }
        self.edit(&mut |draft| {
            for &at in &chosen {
                draft.graph.edges[at].reverse();
            }
            let mut arcs = draft.graph.edges.clone();
            arcs.sort_unstable();
            match arcs.windows(2).find(|pair| pair[0] == pair[1]) {
                Some(&[[a, b], _]) => {
                    Err(format!("There is already an arc from {} to {}.", draft.name(a), draft.name(b)))
                }
                _ => Ok("Reversed.".into()),
            }
        });
    }

    pub(super) fn set_directed(&mut self, directed: bool) {
        let old = self.drawing().clone();
        if old.graph.directed != directed {
            let graph = LabelledGraph { directed, ..old.graph.underlying() };
            let merged = if graph.edges.len() < old.graph.edges.len() {
                " Opposite arcs became one edge."
            } else {
                ""
            };
            self.replace_and_fit(Drawing::new(graph, old.positions.clone()));
            self.outcome = Some(Ok(format!("Now a {}graph.{merged}", if directed { "di" } else { "" })));
        }
    }

    /// Starts an empty document, so that the old drawing stays saved.
    pub(super) fn clear(&mut self) {
        self.open(Drawing::new(LabelledGraph::numbered(self.drawing().graph.directed, 0, []), Vec::new()));
        self.set_tool(super::Tool::Draw);
        self.outcome = Some(Ok("Cleared.".into()));
    }

    /// Takes a layout of `graph`, unless the drawing has since become another graph.
    pub fn arrange(&mut self, graph: Rc<LabelledGraph>, positions: Result<Vec<Point>, String>) {
        if graph == self.drawing().graph {
            let graph = self.drawing().graph.clone();
            let outcome = positions.map(|positions| self.replace_and_fit(Drawing { graph, positions }));
            self.report(outcome.map(|()| "Laid out.".into()));
        }
    }

    /// `start` with the selected vertices moved by `pixels` on the screen. The graph is shared, not copied.
    pub(super) fn shifted(&self, start: &Drawing, pixels: Point) -> Drawing {
        let mut moved = start.clone();
        for v in &self.selection.vertices {
            moved.positions[v.index()] = (start.position(*v) + pixels * (1.0 / self.camera.zoom())).rounded();
        }
        moved
    }
}
