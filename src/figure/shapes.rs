//! A picture as a list of shapes. The canvas, SVG and TikZ all draw this one description.

use crate::graph::{Name, Point};
use strum::VariantArray;

/// A colour, by its part in the picture.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Ink {
    Paper,
    Text,
    Line,
    Faint,
    /// For what steps back behind a lit walk, in a busy drawing.
    Faded,
    Plus,
    Minus,
    /// Behind what is pointed at.
    Glow,
    /// Behind what is selected, and for what is being drawn.
    Selection,
    Warning,
    /// Behind parts of a chart.
    Tint,
    /// Pale fills, from warm to cool.
    Orange,
    Yellow,
    Green,
    Blue,
    Violet,
    /// One hue, for ever greater shares.
    Slight,
    Modest,
    Strong,
    Heavy,
}

impl Ink {
    pub const BANDS: [Self; 4] = [Self::Slight, Self::Modest, Self::Strong, Self::Heavy];
    pub const SHADES: [Self; 5] = [Self::Orange, Self::Yellow, Self::Green, Self::Blue, Self::Violet];

    /// Its name, which is also its custom property in the style sheet, and its colour on paper.
    fn spec(self) -> (&'static str, &'static str) {
        match self {
            Self::Paper => ("paper", "FFFFFF"),
            Self::Text => ("text", "1C2230"),
            Self::Line => ("line", "4B5468"),
            Self::Faint => ("faint", "8A91A0"),
            Self::Faded => ("faded", "BCC1CB"),
            Self::Plus => ("plus", "0B62B0"),
            Self::Minus => ("minus", "A84200"),
            Self::Glow => ("glow", "FFE9A3"),
            Self::Selection => ("selection", "B9A6F2"),
            Self::Warning => ("warning", "B3204D"),
            Self::Tint => ("tint", "EDF1F8"),
            Self::Orange => ("orange", "F7B27A"),
            Self::Yellow => ("yellow", "F5DF7B"),
            Self::Green => ("green", "A9DBB0"),
            Self::Blue => ("blue", "A5CCF0"),
            Self::Violet => ("violet", "D3C4F0"),
            Self::Slight => ("slight", "E9E2F7"),
            Self::Modest => ("modest", "D0C0EF"),
            Self::Strong => ("strong", "B09AE2"),
            Self::Heavy => ("heavy", "8C6FD0"),
        }
    }

    pub fn name(self) -> &'static str {
        self.spec().0
    }

    pub fn hex(self) -> &'static str {
        self.spec().1
    }

    /// Whether it is a grey for edges that are not lit.
    pub fn is_plain_line(self) -> bool {
        use Ink::*;
        match self {
            Line | Faint | Faded => true,
            Paper | Text | Plus | Minus | Glow | Selection | Warning | Tint => false,
            Orange | Yellow | Green | Blue | Violet | Slight | Modest | Strong | Heavy => false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Stroke {
    pub ink: Ink,
    pub width: f64,
    pub dashed: bool,
}

impl Stroke {
    pub const fn solid(ink: Ink, width: f64) -> Self {
        Self { ink, width, dashed: false }
    }

    /// The lengths of a dash and a gap.
    pub fn dashes(self) -> Option<[f64; 2]> {
        self.dashed.then_some([2.0 * self.width, 1.1 * self.width])
    }
}

#[derive(Clone, Debug, PartialEq)]
pub enum Shape {
    /// A line, or a quadratic curve if it has a control point.
    Curve {
        from: Point,
        control: Option<Point>,
        to: Point,
        stroke: Stroke,
    },
    Polygon {
        corners: Vec<Point>,
        fill: Ink,
        stroke: Option<Stroke>,
    },
    Disc {
        centre: Point,
        radius: f64,
        fill: Ink,
        stroke: Option<Stroke>,
    },
    Label {
        centre: Point,
        name: Name,
        size: f64,
        ink: Ink,
    },
}

impl Shape {
    pub fn moved(mut self, by: Point) -> Self {
        let points: Vec<&mut Point> = match &mut self {
            Self::Curve { from, control, to, .. } => [from, to].into_iter().chain(control).collect(),
            Self::Polygon { corners, .. } => corners.iter_mut().collect(),
            Self::Disc { centre, .. } | Self::Label { centre, .. } => vec![centre],
        };
        for point in points {
            *point = *point + by;
        }
        self
    }
}

/// A subscript's size, and how far it drops, as shares of the label's size.
pub const SUBSCRIPT: (f64, f64) = (0.7, 0.22);
/// How far below a label's centre its baseline lies, as a share of its size.
pub const BASELINE: f64 = 0.24;

/// Shapes in a box from the origin to `size`, in pixels, back to front.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Figure {
    pub size: Point,
    pub shapes: Vec<Shape>,
}

impl Figure {
    /// The two, centred, side by side.
    pub fn beside(self, right: Self) -> Self {
        let size = Point::new(self.size.x + right.size.x, self.size.y.max(right.size.y));
        let placed = |left: f64, figure: Self| {
            let shift = Point::new(left, (size.y - figure.size.y) / 2.0);
            figure.shapes.into_iter().map(move |shape| shape.moved(shift))
        };
        let width = self.size.x;
        Self { size, shapes: placed(0.0, self).chain(placed(width, right)).collect() }
    }

    /// The two, centred, one under the other.
    pub fn above(self, below: Self) -> Self {
        let size = Point::new(self.size.x.max(below.size.x), self.size.y + below.size.y);
        let mut shapes = Vec::new();
        for (top, figure) in [(0.0, &self), (self.size.y, &below)] {
            let shift = Point::new((size.x - figure.size.x) / 2.0, top);
            shapes.extend(figure.shapes.iter().map(|shape| shape.clone().moved(shift)));
        }
        Self { size, shapes }
    }
}
