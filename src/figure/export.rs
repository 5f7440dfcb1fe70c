//! A whole drawing as a figure of its own size.

use super::geometry::{Geometry, fitting_zoom};
use super::marks::Marks;
use super::picture::Picture;
use super::scene::shapes;
use super::shapes::Figure;
use crate::graph::{Drawing, Instance, Point};

fn margin_for(instance: &Instance) -> Point {
    let longest = instance.source.labels.iter().map(|label| label.chars().count()).max().unwrap_or(0);
    Point::new((4.5 * longest as f64).max(36.0), if longest > 2 { 48.0 } else { 36.0 })
}

/// The user's drawing, fitted to `room` and then cropped.
pub fn of_drawn_alone(instance: &Instance, drawing: &Drawing, marks: &Marks, room: Point) -> Figure {
    let zoom = fitting_zoom(&drawing.positions, room, 1.0);
    let points = drawing.positions.iter().map(|&p| p * zoom).collect();
    let geometry = Geometry::of_graph(&drawing.graph, points, room, 1.0).cropped(margin_for(instance));
    Figure { size: geometry.size, shapes: shapes(&Picture::of_drawn(instance, geometry, marks)) }
}

/// G(D), fitted to `room` and then cropped.
pub fn of_bipartite_alone(instance: &Instance, marks: &Marks, room: Point) -> Figure {
    let geometry = Geometry::of_bipartite(instance, &[], room, 1.0).cropped(margin_for(instance));
    Figure { size: geometry.size, shapes: shapes(&Picture::of_graph(instance, geometry, marks)) }
}

/// The room in which a drawing is comfortable.
pub fn room_for(drawing: &Drawing) -> Point {
    let items = drawing.graph.edges.len().max(drawing.positions.len());
    let side = (100.0 * (items as f64).sqrt()).clamp(340.0, 2400.0);
    Point::new(1.3 * side, side)
}

/// A digraph has G(D) beside it.
pub fn of_drawing(instance: &Instance, drawing: &Drawing, marks: &Marks) -> Figure {
    let mut figure = of_drawn_alone(instance, drawing, marks, room_for(drawing));
    if instance.is_directed() {
        let beside = of_bipartite_alone(instance, marks, room_for(drawing));
        let shift = Point::new(figure.size.x + 20.0, ((figure.size.y - beside.size.y) / 2.0).max(0.0));
        figure.size = Point::new(shift.x + beside.size.x, figure.size.y.max(beside.size.y));
        figure.shapes.extend(beside.shapes.into_iter().map(|shape| shape.moved(shift)));
    }
    figure
}
