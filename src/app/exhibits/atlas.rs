//! Each n and r, coloured and patterned by the result that settles it.

use crate::conjecture::{Check, KNOWN, covering_results};
use crate::figure::{Cell, Chart, Ink, Pattern, Stroke};
use crate::graph::{Name, Point};
use std::collections::BTreeSet;

pub const NOT_COVERED: &str = "Not covered by the results listed here";
pub const WIDER: &str =
    "Each also covers a larger $r$ with the same $\\ell$, and a ratio may use $n-1$ for $n$.";

const LEAST_ORDER: usize = 2;
const MOST_ORDER: usize = 80;
const MOST_DEGREE: usize = 12;
const HEADINGS: Point = Point::new(38.0, 18.0);

/// In the order of `KNOWN`. No two share both.
const STYLES: [(Ink, Pattern); KNOWN.len()] = [
    (Ink::Faded, Pattern::Plain),
    (Ink::Blue, Pattern::Level),
    (Ink::Blue, Pattern::Rising),
    (Ink::Blue, Pattern::Falling),
    (Ink::Green, Pattern::Dot),
    (Ink::Yellow, Pattern::Rising),
    (Ink::Orange, Pattern::Falling),
    (Ink::Violet, Pattern::Level),
    (Ink::Yellow, Pattern::Dot),
];

/// `known` is a place in `KNOWN`, or `None` for what is not covered.
pub fn style(known: Option<usize>) -> (Ink, Pattern) {
    known.map_or((Ink::Warning, Pattern::Plain), |at| STYLES[at])
}

fn colour_of(order: usize, r: usize) -> Option<usize> {
    covering_results(order, r).first().map(|cover| cover.known)
}

/// The places in `KNOWN` of the results that colour some cell.
pub fn results_shown() -> BTreeSet<usize> {
    let cases =
        (LEAST_ORDER..=MOST_ORDER).flat_map(|order| (1..order.min(MOST_DEGREE + 1)).map(move |r| (order, r)));
    cases.filter_map(|(order, r)| colour_of(order, r)).collect()
}

/// The results by their names alone.
pub fn key() -> Vec<(Ink, Pattern, String)> {
    let entry = |known: Option<usize>| {
        let (ink, pattern) = style(known);
        (ink, pattern, known.map_or(NOT_COVERED, |at| KNOWN[at].name).to_owned())
    };
    std::iter::once(None).chain(results_shown().into_iter().map(Some)).map(entry).collect()
}

/// The room in which each cell has this side.
pub fn room_for_cells(side: f64, scale: f64) -> Point {
    Point::new((MOST_ORDER + 1 - LEAST_ORDER) as f64, MOST_DEGREE as f64) * side
        + HEADINGS * scale
        + Point::new(6.0, 2.0)
}

/// The n and r of a cell, unless no digraph has them.
pub fn case_at([column, row]: Cell) -> Option<(usize, usize)> {
    Some((column + LEAST_ORDER, row + 1))
        .filter(|&(order, r)| r < order && order <= MOST_ORDER && r <= MOST_DEGREE)
}

pub fn cell_of(check: &Check) -> Option<Cell> {
    let cell = [check.order.checked_sub(LEAST_ORDER)?, check.min_out_degree.checked_sub(1)?];
    case_at(cell).map(|_| cell)
}

/// The cell of the digraph that is shown has a frame.
pub fn chart(check: &Check, room: Point, scale: f64) -> Chart {
    let counts = [MOST_ORDER + 1 - LEAST_ORDER, MOST_DEGREE];
    let mut chart = Chart::fitted(counts, HEADINGS * scale, room, Point::new(32.0, 32.0) * scale);
    for cell in (0..counts[1]).flat_map(|row| (0..counts[0]).map(move |column| [column, row])) {
        if let Some((order, r)) = case_at(cell) {
            let (ink, pattern) = style(colour_of(order, r));
            chart.fill(cell, ink, pattern);
        }
    }
    let numbered = |number: usize| Name::new(&number.to_string(), "");
    chart.name_rows(13.0 * scale, &|row| numbered(row + 1));
    let fives = (5..=MOST_ORDER)
        .step_by(5)
        .map(|order| (order - LEAST_ORDER..order - LEAST_ORDER + 1, numbered(order)));
    chart.name_columns(13.0 * scale, fives);
    chart.label(
        chart.origin + Point::new(0.6 * chart.cell.x, -10.0 * scale),
        Name::new("n", ""),
        15.0 * scale,
        Ink::Text,
    );
    chart.label(
        Point::new(5.0 * scale, chart.corner([0, MOST_DEGREE / 2]).y),
        Name::new("r", ""),
        15.0 * scale,
        Ink::Text,
    );
    if let Some(cell) = cell_of(check) {
        chart.outline(cell, Stroke::solid(Ink::Text, 2.5 * scale));
    }
    chart
}
