//! Which part of the drawing the canvas shows, and how that carries over to a canvas of another size.

use crate::figure::{Geometry, filling_zoom, fitting_zoom, margin};
use crate::formats::link::Framing;
use crate::graph::{Drawing, Point, bounds};

const LEAST_ZOOM: f64 = 1e-4;
const GREATEST_ZOOM: f64 = 12.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Camera {
    size: Point,
    /// How much larger than usual marks and labels are, as on a projector.
    magnification: f64,
    centre: Point,
    zoom: f64,
    /// The view as the user last set it. Until then, the camera fits the drawing.
    chosen: Option<Framing>,
}

impl Default for Camera {
    fn default() -> Self {
        Self {
            size: Point::new(640.0, 440.0),
            magnification: 1.0,
            centre: Point::default(),
            zoom: 1.0,
            chosen: None,
        }
    }
}

/// The box round the part of the drawing that a view shows, if it shows any. A view that does not say
/// how large its canvas was may have shown all of it.
fn seen_part(view: Framing, points: &[Point]) -> Option<(Point, Point)> {
    let (mut low, mut high) = bounds(points);
    if let Some(canvas) = view.canvas {
        let half = canvas * (0.5 / view.zoom);
        low = low.max(view.centre - half);
        high = high.min(view.centre + half);
    }
    (!points.is_empty() && low.x <= high.x && low.y <= high.y).then_some((low, high))
}

impl Camera {
    pub fn size(self) -> Point {
        self.size
    }

    pub fn magnification(self) -> f64 {
        self.magnification
    }

    pub fn zoom(self) -> f64 {
        self.zoom
    }

    /// `None` while the view is fitted to the drawing.
    pub fn framing(self) -> Option<Framing> {
        self.chosen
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

    /// Whether a point of the screen is on the canvas.
    pub fn is_on_canvas(self, p: Point) -> bool {
        (0.0..=self.size.x).contains(&p.x) && (0.0..=self.size.y).contains(&p.y)
    }

    /// Whether a point of the drawing is in view.
    pub fn shows(self, p: Point) -> bool {
        self.is_on_canvas(self.to_screen(p))
    }

    pub fn fit(&mut self, points: &[Point]) {
        let (low, high) = bounds(points);
        self.centre = low.towards(high, 0.5);
        self.zoom = fitting_zoom(points, self.size, self.magnification).max(LEAST_ZOOM);
        self.chosen = None;
    }

    /// Keeps the view as it is, so that it no longer follows the drawing.
    pub fn hold(&mut self) {
        self.chosen = Some(Framing { centre: self.centre, zoom: self.zoom, canvas: Some(self.size) });
    }

    pub fn pan(&mut self, pixels: Point) {
        self.centre = self.centre - pixels * (1.0 / self.zoom);
        self.hold();
    }

    /// Zooms so that the point of the screen at `fixed` stays where it is.
    pub fn zoom_by(&mut self, factor: f64, fixed: Point) {
        let held = self.to_drawing(fixed);
        self.zoom = (self.zoom * factor).clamp(LEAST_ZOOM, GREATEST_ZOOM);
        self.pan(fixed - self.to_screen(held));
    }

    /// Zooms out and pans by as little as it takes to show a box of the drawing.
    fn include(&mut self, low: Point, high: Point) {
        self.zoom = self.zoom.min(filling_zoom(high - low, self.size, self.magnification)).max(LEAST_ZOOM);
        let margin = margin(self.size, self.magnification);
        let reach = (self.size * 0.5 - Point::new(margin, margin)) * (1.0 / self.zoom);
        let middle = low.towards(high, 0.5);
        self.centre = self.centre.max((high - reach).min(middle)).min((low + reach).max(middle));
    }

    /// Brings some points of the drawing into view, unless they all are.
    pub fn reveal(&mut self, points: &[Point]) {
        if !points.iter().all(|&p| self.shows(p)) {
            let (low, high) = bounds(points);
            self.include(low, high);
            self.hold();
        }
    }

    /// Shows all that `view` showed of the drawing at `points`, on a canvas of any size.
    fn adapt(&mut self, view: Framing, points: &[Point]) {
        self.chosen = Some(view);
        self.centre = view.centre;
        self.zoom = view.zoom;
        if view.canvas == Some(self.size) {
            return;
        }
        let Some((low, high)) = seen_part(view, points) else {
            return;
        };
        if let Some(canvas) = view.canvas {
            let growth = (self.size.x / canvas.x).min(self.size.y / canvas.y);
            self.zoom = (view.zoom * growth).min(1.5 * self.magnification).max(view.zoom);
        }
        self.include(low, high);
    }

    /// Takes someone else's view, unless it showed nothing.
    pub fn adopt(&mut self, view: Framing, points: &[Point]) {
        let view = Framing { zoom: view.zoom.clamp(LEAST_ZOOM, GREATEST_ZOOM), ..view };
        if seen_part(view, points).is_some() {
            self.adapt(view, points);
        }
    }

    pub fn resize(&mut self, size: Point, magnification: f64, points: &[Point]) {
        self.size = size;
        self.magnification = magnification;
        match self.chosen {
            Some(view) => self.adapt(view, points),
            None => self.fit(points),
        }
    }
}
