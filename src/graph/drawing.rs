use super::{LabelledGraph, layout};
use serde::{Deserialize, Serialize};
use std::ops::{Add, Mul, Sub};
use std::rc::Rc;

/// A point or vector of the plane; y grows downwards, as on a screen.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Point {
    pub x: f64,
    pub y: f64,
}

impl Point {
    pub const fn new(x: f64, y: f64) -> Self {
        Self { x, y }
    }

    pub fn dot(self, other: Self) -> f64 {
        self.x * other.x + self.y * other.y
    }

    pub fn length(self) -> f64 {
        self.dot(self).sqrt()
    }

    pub fn unit(self) -> Self {
        if self.length() > 1e-9 { self * (1.0 / self.length()) } else { Self::new(1.0, 0.0) }
    }

    pub fn perpendicular(self) -> Self {
        Self::new(self.y, -self.x)
    }

    /// Clockwise on the screen, by an angle in radians.
    pub fn turned(self, angle: f64) -> Self {
        let (sin, cos) = angle.sin_cos();
        Self::new(self.x * cos - self.y * sin, self.x * sin + self.y * cos)
    }

    pub fn towards(self, other: Self, share: f64) -> Self {
        self + (other - self) * share
    }

    /// The lesser of each coordinate.
    pub fn min(self, other: Self) -> Self {
        Self::new(self.x.min(other.x), self.y.min(other.y))
    }

    pub fn max(self, other: Self) -> Self {
        Self::new(self.x.max(other.x), self.y.max(other.y))
    }

    pub fn distance_to_segment(self, a: Self, b: Self) -> f64 {
        let share = (self - a).dot(b - a) / (b - a).dot(b - a).max(1e-9);
        (self - a.towards(b, share.clamp(0.0, 1.0))).length()
    }

    pub fn rounded(self) -> Self {
        // Adding zero turns -0 into 0, which reads better in files.
        Self::new(self.x.round() + 0.0, self.y.round() + 0.0)
    }
}

impl Add for Point {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self::new(self.x + other.x, self.y + other.y)
    }
}

impl Sub for Point {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self::new(self.x - other.x, self.y - other.y)
    }
}

impl Mul<f64> for Point {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self::new(self.x * factor, self.y * factor)
    }
}

/// The top left and bottom right corners of the least box around `points`.
pub fn bounds(points: &[Point]) -> (Point, Point) {
    let first = points.first().copied().unwrap_or_default();
    points.iter().fold((first, first), |(low, high), &p| (low.min(p), high.max(p)))
}

/// A graph with a position for each vertex. Moving vertices keeps `graph` the same allocation.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Drawing {
    pub graph: Rc<LabelledGraph>,
    pub positions: Vec<Point>,
}

impl Drawing {
    pub fn new(graph: LabelledGraph, positions: Vec<Point>) -> Self {
        Self { graph: Rc::new(graph), positions }
    }

    /// `aspect` is the width of the canvas over its height.
    pub fn laid_out(graph: LabelledGraph, aspect: f64) -> Self {
        let positions = layout::automatic(&graph, aspect);
        Self::new(graph, positions)
    }

    pub fn position(&self, v: super::Vertex) -> Point {
        self.positions[v.index()]
    }
}
