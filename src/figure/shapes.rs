//! A picture as a list of shapes. The canvas, SVG and TikZ all draw this one description.

use crate::graph::{Name, Point};
use std::sync::LazyLock;
use strum::VariantArray;

/// The one source of the inks' colours, for the page and for exported figures. The light theme comes first.
const STYLE_SHEET: &str = include_str!("../../static/styles/inks.css");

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

    /// Its name, which is also its custom property in the style sheet.
    pub fn name(self) -> &'static str {
        match self {
            Self::Paper => "paper",
            Self::Text => "text",
            Self::Line => "line",
            Self::Faint => "faint",
            Self::Faded => "faded",
            Self::Plus => "plus",
            Self::Minus => "minus",
            Self::Glow => "glow",
            Self::Selection => "selection",
            Self::Warning => "warning",
            Self::Tint => "tint",
            Self::Orange => "orange",
            Self::Yellow => "yellow",
            Self::Green => "green",
            Self::Blue => "blue",
            Self::Violet => "violet",
            Self::Slight => "slight",
            Self::Modest => "modest",
            Self::Strong => "strong",
            Self::Heavy => "heavy",
        }
    }

    /// Its colour in each theme of the style sheet, as hexadecimal digits.
    pub(super) fn in_themes(self) -> impl Iterator<Item = &'static str> {
        STYLE_SHEET.lines().filter_map(move |line| {
            let (property, value) = line.trim().strip_prefix("--")?.split_once(": #")?;
            (property == self.name()).then(|| value.trim_end_matches(';'))
        })
    }

    /// Its colour on paper, which is that of the light theme, as six capital hexadecimal digits.
    pub fn hex(self) -> &'static str {
        static ON_PAPER: LazyLock<Vec<String>> = LazyLock::new(|| {
            let light = |ink: &Ink| ink.in_themes().next().expect("inks.css has every ink");
            Ink::VARIANTS.iter().map(|ink| light(ink).to_ascii_uppercase()).collect()
        });
        &ON_PAPER[self as usize]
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
