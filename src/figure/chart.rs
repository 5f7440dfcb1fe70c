//! A figure made of cells in rows and columns.

use super::shapes::{Figure, Ink, Shape, Stroke};
use crate::graph::{Name, Point};

/// A cell is its column and its row.
pub type Cell = [usize; 2];

/// Tells cells apart where colour cannot.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pattern {
    Plain,
    Rising,
    Falling,
    Level,
    Dot,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Chart {
    pub figure: Figure,
    pub counts: Cell,
    /// The corner of the first cell, and the size of each.
    pub origin: Point,
    pub cell: Point,
}

impl Chart {
    /// As large as fits in `room`, with cells no larger than `largest`. `origin` leaves room for headings.
    pub fn fitted(counts: Cell, origin: Point, room: Point, largest: Point) -> Self {
        let [columns, rows] = counts.map(|count| count.max(1) as f64);
        let inside = room - origin - Point::new(6.0, 2.0);
        let cell = Point::new(inside.x / columns, inside.y / rows).min(largest).max(Point::new(0.01, 0.01));
        let size = origin + Point::new(cell.x * columns + 6.0, cell.y * rows + 2.0);
        Self { figure: Figure { size, shapes: Vec::new() }, counts, origin, cell }
    }

    pub fn corner(&self, [column, row]: Cell) -> Point {
        self.origin + Point::new(self.cell.x * column as f64, self.cell.y * row as f64)
    }

    fn centre(&self, cell: Cell) -> Point {
        self.corner(cell) + self.cell * 0.5
    }

    pub fn cell_at(&self, p: Point) -> Option<Cell> {
        let place = p - self.origin;
        let cell = [place.x / self.cell.x, place.y / self.cell.y].map(|along| along as usize);
        (place.x >= 0.0 && place.y >= 0.0 && cell[0] < self.counts[0] && cell[1] < self.counts[1])
            .then_some(cell)
    }

    fn rectangle(&mut self, low: Point, high: Point, fill: Ink) {
        // In a fine chart, like cells that touch are one shape, which paints far faster.
        if let Some(Shape::Polygon { corners, fill: before, .. }) = self.figure.shapes.last_mut()
            && *before == fill
            && (corners[1] - low).length() < 0.01
            && (corners[2].y - high.y).abs() < 0.01
        {
            corners[1].x = high.x;
            corners[2].x = high.x;
            return;
        }
        let corners = vec![low, Point::new(high.x, low.y), high, Point::new(low.x, high.y)];
        self.figure.shapes.push(Shape::Polygon { corners, fill, stroke: None });
    }

    /// Fills whole columns, at least three pixels wide.
    pub fn band(&mut self, columns: std::ops::Range<usize>, ink: Ink) {
        let (low, high) = (self.corner([columns.start, 0]), self.corner([columns.end, self.counts[1]]));
        let widening = Point::new((1.5 - 0.5 * (high.x - low.x)).max(0.0), 0.0);
        self.rectangle(low - widening, high + widening, ink);
    }

    /// A bar in the lower part of a column, to this `share` of its height. Returns the middle of its top.
    pub fn bar(&mut self, column: usize, share: f64, ink: Ink) -> Point {
        let foot = self.corner([column, self.counts[1]]) + Point::new(0.5 * self.cell.x, 0.0);
        let top = foot - Point::new(0.0, share * self.cell.y * self.counts[1] as f64);
        let half = Point::new((0.4 * self.cell.x).min(0.5 * self.cell.y), 0.0);
        self.rectangle(top - half, foot + half, ink);
        top
    }

    /// Whether the cells are too small for gaps between them.
    pub fn is_fine(&self) -> bool {
        self.cell.x.min(self.cell.y) <= 5.0
    }

    pub fn fill(&mut self, cell: Cell, ink: Ink, pattern: Pattern) {
        let gap = if self.is_fine() { 0.0 } else { 0.5 };
        let reach = (self.cell * 0.5 - Point::new(gap, gap)).max(Point::new(0.6, 0.6));
        let centre = self.centre(cell);
        self.rectangle(centre - reach, centre + reach, ink);
        let arm = match pattern {
            Pattern::Plain => return,
            Pattern::Dot => {
                let radius = 0.35 * reach.x.min(reach.y);
                return self.figure.shapes.push(Shape::Disc {
                    centre,
                    radius,
                    fill: Ink::Line,
                    stroke: None,
                });
            }
            Pattern::Rising => Point::new(reach.x, -reach.y),
            Pattern::Falling => reach,
            Pattern::Level => Point::new(reach.x, 0.0),
        };
        self.line(centre - arm * 0.6, centre + arm * 0.6, Stroke::solid(Ink::Line, 0.9));
    }

    pub fn line(&mut self, from: Point, to: Point, stroke: Stroke) {
        self.figure.shapes.push(Shape::Curve { from, control: None, to, stroke });
    }

    pub fn outline(&mut self, [column, row]: Cell, stroke: Stroke) {
        let corners =
            [[0, 0], [1, 0], [1, 1], [0, 1]].map(|[right, down]| self.corner([column + right, row + down]));
        for side in 0..4 {
            self.line(corners[side], corners[(side + 1) % 4], stroke);
        }
    }

    pub fn label(&mut self, centre: Point, name: Name, size: f64, ink: Ink) {
        self.figure.shapes.push(Shape::Label { centre, name, size, ink });
    }

    /// Writes a number in a cell, if it would be legible there.
    pub fn number(&mut self, cell: Cell, number: isize, ink: Ink) {
        let digits = number.to_string().replace('-', "−");
        let size = (0.9 * self.cell.y).min(1.75 * self.cell.x / digits.chars().count() as f64).min(16.0);
        if size >= 8.5 {
            self.label(self.centre(cell) + Point::new(0.0, 0.08 * size), Name::new(&digits, ""), size, ink);
        }
    }

    /// Names the rows, or as many of them as there is room for.
    pub fn name_rows(&mut self, size: f64, name: &dyn Fn(usize) -> Name) {
        let size = size.min(1.1 * self.cell.y).max(10.0);
        for row in (0..self.counts[1]).step_by((0.9 * size / self.cell.y).ceil() as usize) {
            self.label(Point::new(0.5 * self.origin.x, self.centre([0, row]).y), name(row), size, Ink::Text);
        }
    }

    /// Names runs of columns, but none so near the last that they would collide.
    pub fn name_columns(&mut self, size: f64, runs: impl Iterator<Item = (std::ops::Range<usize>, Name)>) {
        let mut clear = 0.0;
        for (run, name) in runs {
            let middle = self.corner([run.start, 0]).towards(self.corner([run.end, 0]), 0.5).x;
            let half = 0.5 * size * super::labels::width_of(&name) + 1.0;
            if middle - half >= clear {
                self.label(Point::new(middle, 0.45 * self.origin.y), name, size, Ink::Text);
                clear = middle + half;
            }
        }
    }
}

/// One cell, for a legend.
pub fn swatch(ink: Ink, pattern: Pattern, side: f64) -> Figure {
    let cell = Point::new(side, side);
    let mut chart = Chart {
        figure: Figure { size: cell, shapes: Vec::new() },
        counts: [1, 1],
        origin: Point::default(),
        cell,
    };
    chart.fill([0, 0], ink, pattern);
    chart.figure
}

/// Swatches with their words, in lines no wider than `width`.
pub fn key(entries: &[(Ink, Pattern, String)], width: f64, scale: f64) -> Figure {
    let (size, line) = (13.0 * scale, 19.0 * scale);
    let mut figure = Figure::default();
    let mut at = Point::default();
    for (ink, pattern, words) in entries {
        let name = Name::new(words, "");
        let length = 0.86 * size * super::labels::width_of(&name) + 4.0 * scale;
        if at.x > 0.0 && at.x + line + length > width {
            at = Point::new(0.0, at.y + line);
        }
        figure.shapes.extend(
            swatch(*ink, *pattern, size)
                .shapes
                .into_iter()
                .map(|shape| shape.moved(at + Point::new(0.0, 3.0 * scale))),
        );
        let centre = at + Point::new(size + 2.0 * scale + 0.5 * length, 0.55 * line);
        figure.shapes.push(Shape::Label { centre, name, size, ink: Ink::Text });
        figure.size = figure.size.max(at + Point::new(line + length, line));
        at.x += line + length + 5.0 * scale;
    }
    figure
}
