//! Fits a submatrix and its determinant into a pane, so that neither is ever cut off.
//!
//! Detail yields before meaning: first the zeros and the space round them, then the size of the type,
//! and at last the matrix becomes a picture of its entries. Widths are those of STIX Two Text, in ems.
//! All sizes are in pixels at the usual scale.

use crate::algebra::{Minor, Monomial, Submatrix};
use crate::app::showing::table::Metrics;
use crate::graph::{Edge, Instance, Name, Point};

/// The sizes of type: the least that is legible, the least worth making room for, and the usual.
pub const LEAST_TYPE: f64 = 13.0;
const COMFORTABLE_TYPE: f64 = 17.0;
const USUAL_TYPE: f64 = 20.0;
const ENLARGED_TYPE: f64 = 30.0;
/// The room that the pane keeps at its sides, with a scroll bar, and between its parts.
const SIDE_PADDING: f64 = 30.0;
const GAPS: f64 = 14.0;
const LEAST_REST: f64 = 40.0;
const LINE_HEIGHT: f64 = 1.45;
/// More lines of a determinant than this are left to scroll.
const MOST_LINES: usize = 3;

const LETTER: f64 = 0.62;
const SUBSCRIPT: f64 = 0.37;
pub const MINUS: f64 = 0.72;
const LONGEST_NAME: f64 = 7.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Form {
    Table(Metrics),
    /// A mark for each nonzero entry, in a box of this size.
    Compact(Point),
    /// Too large even for the whole screen: a table that scrolls in a box of this height.
    Scrolling(Metrics, f64),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Fit {
    pub form: Form,
    /// The size of the determinant's type.
    pub type_size: f64,
    /// A term with more factors than this shows dots in place of some.
    pub most_factors: usize,
    /// Whether too little room is left under it to begin anything else.
    pub fills_pane: bool,
}

pub fn name_width(name: &Name) -> f64 {
    (LETTER * name.base.chars().count() as f64 + SUBSCRIPT * name.subscript.chars().count() as f64)
        .min(LONGEST_NAME)
}

fn variable_width(edge: Edge) -> f64 {
    LETTER + SUBSCRIPT * f64::from(edge.number().ilog10() + 1)
}

#[derive(Clone, Copy, PartialEq)]
enum Spacing {
    Roomy,
    /// Zeros are dots, and columns stand close.
    Narrow,
    /// So do rows.
    Tight,
}

/// The widths of a submatrix's widest entry and widest name.
#[derive(Clone, Copy)]
struct Extent {
    size: f64,
    entry: f64,
    name: f64,
}

impl Extent {
    fn of(instance: &Instance, submatrix: &Submatrix) -> Self {
        let mid_points = submatrix.columns.iter().filter_map(|column| column.mid_point(&instance.graph));
        let names = mid_points.chain(submatrix.rows.iter().copied()).map(|v| name_width(&instance.name(v)));
        Self {
            size: submatrix.rows.len() as f64,
            entry: MINUS
                + submatrix.columns.iter().map(|column| variable_width(column.k)).fold(0.0, f64::max),
            name: names.fold(0.0, f64::max),
        }
    }

    /// The most that any submatrix of this size can take, if its names are cut.
    fn at_most(instance: &Instance, size: usize) -> Self {
        let entry = MINUS + variable_width(Edge::at(instance.graph.size().saturating_sub(1)));
        Self { size: size as f64, entry, name: LONGEST_NAME }.with_short_names()
    }

    /// Names are cut to the width of an entry.
    fn with_short_names(self) -> Self {
        Self { name: self.name.min(self.entry - 0.4), ..self }
    }

    fn metrics(self, type_size: f64, spacing: Spacing) -> Metrics {
        let pixels = |ems: f64| (ems * type_size).floor();
        let row = if spacing == Spacing::Tight { 1.32 } else { 1.6 };
        let gap = if spacing == Spacing::Roomy { 0.6 } else { 0.3 };
        Metrics {
            type_size,
            row: pixels(row),
            head: pixels(row + 0.1),
            // A mid-point has its diamond before it.
            column: pixels(self.entry.max(self.name + 0.7) + gap),
            side: pixels(self.name.max(1.3) + 1.0),
            has_zeros: spacing == Spacing::Roomy,
        }
    }

    fn outer(self, metrics: Metrics) -> Point {
        Point::new(metrics.side + self.size * metrics.column, metrics.head + self.size * metrics.row)
    }

    /// The best table that fits in `room`, if any does.
    fn table_within(self, room: Point, greatest: f64) -> Option<Metrics> {
        let sizes = |least: f64| (least as u32..=greatest as u32).rev().map(f64::from);
        let roomy = sizes(COMFORTABLE_TYPE + 1.0).map(|size| self.metrics(size, Spacing::Roomy));
        let tight = sizes(LEAST_TYPE)
            .flat_map(|size| [Spacing::Narrow, Spacing::Tight].map(|spacing| self.metrics(size, spacing)));
        roomy.chain(tight).find(|&metrics| self.outer(metrics).max(room) == room)
    }
}

/// The widths of the pieces between which a determinant may break, with at most `most` factors to a term.
fn pieces(minor: &Minor, most: usize) -> Vec<f64> {
    const DETERMINANT: f64 = 2.7;
    const BRACKET: f64 = 0.4;
    const DOTS: f64 = 1.2;
    let term = |monomial: &Monomial| {
        let widths =
            monomial.powers().map(|(edge, power)| variable_width(edge) + SUBSCRIPT * f64::from(power > 1));
        let count = monomial.powers().count();
        if count <= most { widths.sum() } else { DOTS + most as f64 * widths.fold(0.0, f64::max) }
    };
    let mut pieces = Vec::from_iter((!minor.monomial.is_one()).then(|| term(&minor.monomial)));
    for binomial in &minor.binomials {
        pieces.extend([BRACKET + term(&binomial.plus), MINUS + 0.5 + term(&binomial.minus) + BRACKET]);
    }
    if minor.zero.is_some() || pieces.is_empty() {
        pieces = vec![1.0];
    }
    pieces[0] += DETERMINANT + MINUS;
    pieces
}

fn line_count(pieces: &[f64], width: f64) -> usize {
    let mut lines = 1;
    let mut used = 0.0;
    for &piece in pieces {
        if used > 0.0 && used + piece > width {
            lines += 1;
            used = 0.0;
        }
        used += piece;
    }
    lines
}

/// The size of type, the factors to a term, and the height that the determinant then takes.
fn fit_determinant(minor: &Minor, width: f64, greatest: f64) -> (f64, usize, f64) {
    let widest = |most: usize| pieces(minor, most).into_iter().fold(0.0, f64::max);
    let fits = |&most: &usize| widest(most) * LEAST_TYPE <= width;
    let most = std::iter::once(usize::MAX).chain((2..=80).rev()).find(fits).unwrap_or(2);
    let pieces = pieces(minor, most);
    let on_one_line = width / pieces.iter().sum::<f64>();
    let wanted =
        if on_one_line >= COMFORTABLE_TYPE.min(greatest) { on_one_line } else { width / widest(most) };
    let type_size = wanted.min(greatest).max(LEAST_TYPE).floor();
    let lines = line_count(&pieces, width / type_size).min(MOST_LINES);
    (type_size, most, lines as f64 * LINE_HEIGHT * type_size)
}

/// `pane` is the size of the pane below its heading.
pub fn fit(instance: &Instance, submatrix: &Submatrix, minor: &Minor, pane: Point, enlarged: bool) -> Fit {
    let extent = Extent::of(instance, submatrix);
    let width = (pane.x - SIDE_PADDING).max(1.0);
    let greatest = if enlarged { ENLARGED_TYPE } else { USUAL_TYPE };
    // The determinant's type stays near the matrix's, and each takes room from the other.
    let with_type = |type_size: f64| {
        let (type_size, most_factors, height) = fit_determinant(minor, width, type_size + 1.0);
        (Point::new(width, (pane.y - GAPS - height).max(1.0)), type_size, most_factors)
    };
    for extent in [extent, extent.with_short_names()] {
        for size in (LEAST_TYPE as u32..=greatest as u32).rev().map(f64::from) {
            let (room, type_size, most_factors) = with_type(size);
            if let Some(metrics) =
                extent.table_within(room, size).filter(|metrics| metrics.type_size >= size - 2.0)
            {
                let fills_pane = room.y - extent.outer(metrics).y < LEAST_REST;
                return Fit { form: Form::Table(metrics), type_size, most_factors, fills_pane };
            }
        }
    }
    let (room, type_size, most_factors) =
        with_type(if enlarged { COMFORTABLE_TYPE } else { LEAST_TYPE + 1.0 });
    let form = match enlarged {
        true => Form::Scrolling(extent.metrics(LEAST_TYPE + 2.0, Spacing::Tight), room.y),
        false => Form::Compact(Point::new(room.x.min(2.0 * room.y), room.y.min(room.x))),
    };
    Fit { form, type_size, most_factors, fills_pane: room.y - room.x < LEAST_REST || enlarged }
}

/// The size of pane, below its heading, in which a submatrix is comfortable.
pub fn comfortable_pane(instance: &Instance, submatrix: &Submatrix) -> Point {
    let extent = Extent::of(instance, submatrix);
    let lines = if extent.size > 4.0 { 2.0 } else { 1.0 };
    let determinant = lines * LINE_HEIGHT * (COMFORTABLE_TYPE + 1.0);
    extent.outer(extent.metrics(COMFORTABLE_TYPE, Spacing::Tight))
        + Point::new(SIDE_PADDING, GAPS + determinant)
}

/// The width of pane in which a determinant is comfortable on one line.
pub fn comfortable_line(minor: &Minor) -> f64 {
    SIDE_PADDING + (COMFORTABLE_TYPE + 1.0) * pieces(minor, usize::MAX).iter().sum::<f64>()
}

/// The same for columns that are one fewer than their rows, or less.
/// They take the room of the square that they may become.
pub fn fit_staircase(instance: &Instance, submatrix: &Submatrix, pane: Point) -> Form {
    let room = (pane - Point::new(SIDE_PADDING, GAPS + 2.0 * LINE_HEIGHT * COMFORTABLE_TYPE))
        .max(Point::new(1.0, 1.0));
    let table = Extent::of(instance, submatrix).table_within(room, USUAL_TYPE);
    table.map_or(Form::Compact(Point::new(room.x.min(2.0 * room.y), room.y.min(room.x))), Form::Table)
}

/// The size of pane, below its heading, in which any submatrix up to this size is legible.
/// Past a dozen rows, it is for a dozen.
pub fn legible_pane(instance: &Instance, size: usize) -> Point {
    let extent = Extent::at_most(instance, size.min(12));
    let determinant = 2.0 * LINE_HEIGHT * (LEAST_TYPE + 1.0);
    extent.outer(extent.metrics(LEAST_TYPE, Spacing::Tight)) + Point::new(SIDE_PADDING, GAPS + determinant)
}
