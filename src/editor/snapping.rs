//! A dragged vertex snaps to the rows and columns of the others.

use super::Editor;
use super::gestures::Gesture;
use crate::graph::{Drawing, Point, Vertex};

/// In pixels.
const REACH: f64 = 7.0;
/// Among more vertices than this, every place is in some row.
const MOST_VERTICES: usize = 150;

impl Editor {
    fn unmoved<'a>(&'a self, drawing: &'a Drawing) -> impl Iterator<Item = Point> + 'a {
        let snaps = !self.moves_freely && drawing.positions.len() <= MOST_VERTICES;
        let places = drawing.positions.iter().enumerate().filter(move |_| snaps);
        places.filter(|&(v, _)| !self.selection.vertices.contains(&Vertex::at(v))).map(|(_, &p)| p)
    }

    /// A movement of `held` on the screen, corrected so that it ends in line with a vertex that is nearly so.
    pub(super) fn snapped(&self, start: &Drawing, held: Vertex, pixels: Point) -> Point {
        let at = self.camera.to_screen(start.position(held)) + pixels;
        let correction = |along: fn(Point) -> f64| {
            let gaps = self.unmoved(start).map(|p| along(self.camera.to_screen(p) - at));
            gaps.filter(|gap| gap.abs() <= REACH).min_by(|a, b| a.abs().total_cmp(&b.abs())).unwrap_or(0.0)
        };
        pixels + Point::new(correction(|p| p.x), correction(|p| p.y))
    }

    /// The ends of a line across the canvas for the row, and one for the column, that the held vertex shares.
    pub(super) fn guides(&self) -> Vec<[Point; 2]> {
        let Gesture::Moving { held, .. } = self.gesture else { return Vec::new() };
        let place = self.drawing().position(held);
        let Point { x, y } = self.camera.to_screen(place);
        let size = self.camera.size();
        let is_shared =
            |along: fn(Point) -> f64| self.unmoved(self.drawing()).any(|p| along(p - place).abs() <= 0.5);
        let column = is_shared(|p| p.x).then_some([Point::new(x, 0.0), Point::new(x, size.y)]);
        let row = is_shared(|p| p.y).then_some([Point::new(0.0, y), Point::new(size.x, y)]);
        column.into_iter().chain(row).collect()
    }
}
