//! The drawing of a subject, as a figure of any size.

use crate::app::document::Pictures;
use crate::app::exhibits::{layered, witness};
use crate::app::study::{Exhibit, Study};
use crate::figure::{self, Figure, Geometry, Marks};
use crate::graph::{Drawing, Instance, Point, Vertex, bounds};
use std::rc::Rc;

/// The usual distance between neighbouring vertices, when they are comfortable to read.
const SPACING: f64 = 62.0;
const MARGINS: Point = Point::new(70.0, 60.0);
/// The share of the width that D has beside G(D).
const SHARE_OF_DIGRAPH: f64 = 0.56;

#[derive(PartialEq)]
pub struct Picture {
    instance: Rc<Instance>,
    drawing: Rc<Drawing>,
    pub marks: Marks,
    pictures: Pictures,
    /// While the lab lays the digraph out by layers.
    layered: Option<Rc<Exhibit>>,
    /// What stands for all of G(D) in the lab, if anything does.
    cycle_alone: Option<Vec<Vertex>>,
    /// That at which it is comfortable.
    pub(super) size: Point,
}

fn size_of_drawing(drawing: &Drawing) -> Point {
    if drawing.positions.len() < 2 {
        return MARGINS * 3.0;
    }
    let (low, high) = bounds(&drawing.positions);
    let spacing = Geometry::of_graph(&drawing.graph, drawing.positions.clone(), high - low, 1.0).spacing;
    // A large graph is seen as a whole, and must not take all the room.
    ((high - low) * (SPACING / spacing.max(1.0))).min(Point::new(520.0, 400.0)) + MARGINS
}

impl Picture {
    /// As its view shows it, which in the lab may be by layers.
    pub(super) fn of(study: &Study, pictures: Option<Pictures>, marks: Marks) -> Self {
        Self::new(study, study.exhibit(), pictures, marks)
    }

    pub(super) fn as_drawn(study: &Study, pictures: Option<Pictures>, marks: Marks) -> Self {
        Self::new(study, None, pictures, marks)
    }

    fn new(study: &Study, exhibit: Option<&Rc<Exhibit>>, pictures: Option<Pictures>, marks: Marks) -> Self {
        let drawing = study.drawing().clone();
        let pictures = match pictures {
            Some(pictures) if drawing.graph.directed => pictures,
            _ => Pictures::Digraph,
        };
        let layered = exhibit.filter(|exhibit| exhibit.layers.is_some()).cloned();
        let drawn = if layered.is_some() { Point::new(440.0, 300.0) } else { size_of_drawing(&drawing) };
        let cycle_alone = exhibit.and_then(|_| witness::cycle_alone(study.instance(), study.focus()));
        let length =
            (36.0 * cycle_alone.as_ref().map_or(drawing.graph.order(), Vec::len) as f64).min(460.0) + 30.0;
        let size = match pictures {
            Pictures::Digraph => drawn,
            Pictures::Bipartite => Point::new(length, 220.0),
            Pictures::Both => Point::new(drawn.x / SHARE_OF_DIGRAPH, drawn.y).max(Point::new(440.0, length)),
        };
        Self { instance: study.instance().clone(), drawing, marks, pictures, layered, cycle_alone, size }
    }

    /// For a picture that only goes with the subject.
    pub(super) fn in_second_place(self) -> Self {
        Self { size: self.size * 0.85, ..self }
    }

    /// For a picture that is to leave room on its page.
    pub(super) fn no_taller_than(self, height: f64) -> Self {
        Self { size: self.size * (height / self.size.y).min(1.0), ..self }
    }

    fn drawn(&self, room: Point) -> Figure {
        match self.layered.as_ref().and_then(|exhibit| Some((exhibit, exhibit.layers.as_ref()?))) {
            Some((exhibit, layers)) => {
                layered::figure(exhibit, layers, layered::places(exhibit, layers, room, 1.0), room, 1.0)
            }
            None => figure::of_drawn_alone(&self.instance, &self.drawing, &self.marks, room),
        }
    }

    fn bipartite(&self, room: Point) -> Figure {
        if let Some(cycle) = &self.cycle_alone {
            return witness::figure(&self.instance, cycle, room, 1.0);
        }
        let sequence = self.layered.as_ref().map_or(Vec::new(), |exhibit| exhibit.sequence());
        let geometry = Geometry::of_bipartite(&self.instance, &sequence, room, 1.0);
        Figure {
            size: room,
            shapes: figure::shapes(&figure::Picture::of_graph(&self.instance, geometry, &self.marks)),
        }
    }

    /// For a file.
    pub fn name(&self) -> &'static str {
        if self.layered.is_some() { "layers" } else { "graph" }
    }

    /// At a size of its own, for an export.
    pub fn exported(&self) -> Figure {
        if self.layered.is_some() || self.cycle_alone.is_some() {
            return self.figure(self.size * 1.4);
        }
        let (instance, drawing, marks) = (&self.instance, &self.drawing, &self.marks);
        match self.pictures {
            Pictures::Digraph => figure::of_drawn_alone(instance, drawing, marks, figure::room_for(drawing)),
            Pictures::Bipartite => figure::of_bipartite_alone(instance, marks, figure::room_for(drawing)),
            Pictures::Both => figure::of_drawing(instance, drawing, marks),
        }
    }

    /// About as large as `room`.
    pub fn figure(&self, room: Point) -> Figure {
        let part = |share: f64| Point::new(share * room.x, room.y);
        match self.pictures {
            Pictures::Digraph => self.drawn(room),
            Pictures::Bipartite => self.bipartite(room),
            Pictures::Both => {
                self.drawn(part(SHARE_OF_DIGRAPH)).beside(self.bipartite(part(1.0 - SHARE_OF_DIGRAPH)))
            }
        }
    }
}
