use crate::figure::{Geometry, fitting_zoom};
use crate::graph::{Drawing, Point, bounds};

const ZOOM_RANGE: (f64, f64) = (1e-4, 12.0);

/// Which part of the drawing the canvas shows.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    pub(super) size: Point,
    /// How much larger than usual marks and labels are, as on a projector.
    pub(super) magnification: f64,
    centre: Point,
    pub(super) zoom: f64,
    /// Whether the view follows the drawing and the canvas, as it does until the user takes over.
    pub(super) fitted: bool,
}

impl Default for Camera {
    fn default() -> Self {
        Self {
            size: Point::new(640.0, 440.0),
            magnification: 1.0,
            centre: Point::default(),
            zoom: 1.0,
            fitted: true,
        }
    }
}

impl Camera {
    pub fn size(self) -> Point {
        self.size
    }

    pub fn magnification(self) -> f64 {
        self.magnification
    }

    /// The centre and the zoom, unless the view is fitted to the drawing.
    pub fn chosen_view(self) -> Option<(Point, f64)> {
        (!self.fitted).then_some((self.centre, self.zoom))
    }

    pub fn to_screen(self, p: Point) -> Point {
        (p - self.centre) * self.zoom + self.size * 0.5
    }

    pub fn to_drawing(self, p: Point) -> Point {
        (p - self.size * 0.5) * (1.0 / self.zoom) + self.centre
    }

    pub fn geometry(self, drawing: &Drawing) -> Geometry {
        let points = drawing.positions.iter().map(|&p| self.to_screen(p)).collect();
        Geometry::of_graph(&drawing.graph, points, self.size, self.magnification)
    }

    pub fn fit(&mut self, points: &[Point]) {
        let (low, high) = bounds(points);
        self.look_at(low.towards(high, 0.5), fitting_zoom(points, self.size, self.magnification));
        self.fitted = true;
    }

    pub fn look_at(&mut self, centre: Point, zoom: f64) {
        (self.centre, self.zoom, self.fitted) = (centre, zoom.clamp(ZOOM_RANGE.0, ZOOM_RANGE.1), false);
    }

    pub fn pan(&mut self, pixels: Point) {
        self.look_at(self.centre - pixels * (1.0 / self.zoom), self.zoom);
    }

    /// Zooms so that the point of the screen at `fixed` stays where it is.
    pub fn zoom_by(&mut self, factor: f64, fixed: Point) {
        let held = self.to_drawing(fixed);
        self.look_at(self.centre, self.zoom * factor);
        self.pan(fixed - self.to_screen(held));
    }
}
