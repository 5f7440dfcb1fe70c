//! A list of formulas in a subject: the edge ideal, the entries of T·φ, or generators of J.

use super::{TITLE, scale_within, title_width};
use crate::algebra::{Binomial, Column, Monomial, Walk, taylor};
use crate::app::showing::fitting::name_width;
use crate::app::words::grouped;
use crate::formats::expression::{Expression, Factor, Piece};
use crate::graph::{Instance, Point};
use crate::rees::Move;

const TYPE: f64 = 18.0;
const LINE_HEIGHT: f64 = 1.55;
pub const MOST_LINES: usize = 36;

pub type Line = Expression;

#[derive(PartialEq)]
pub struct Formulas {
    /// With mathematics between dollar signs. It says if only some are shown.
    pub title: String,
    pub lines: Vec<Line>,
    /// That of the longest line, in ems.
    width: f64,
}

pub fn binomial(binomial: &Binomial, is_lit: bool) -> Line {
    Expression::binomial(binomial, is_lit)
}

pub fn relation(instance: &Instance, column: Column) -> Line {
    Expression::relation(instance, &taylor::relation(&instance.graph, column))
}

/// An estimate, in ems, for an expression that is set on one line.
pub(super) fn width_of(expression: &Expression) -> f64 {
    let of_text = |text: &str| 0.5 * text.chars().count() as f64;
    let of_factor = |factor: &Factor| name_width(&factor.name()) + 0.4 * f64::from(factor.exponent() > 1);
    let of_piece = |piece: &Piece| match piece {
        Piece::Symbol(symbol) => of_text(symbol.text()),
        Piece::Words(words) => of_text(words),
        Piece::Product(factors) => factors.iter().map(of_factor).sum(),
        Piece::Toned(_, inside) | Piece::Group(_, inside) => width_of(inside),
        Piece::MoreBinomials { .. } => of_text(" ⋯ (100 binomials)"),
    };
    expression.pieces().iter().map(of_piece).sum()
}

impl Formulas {
    /// `total` is how many there are, if that is known.
    pub(super) fn new(name: &str, lines: impl Iterator<Item = Line>, total: Option<u64>) -> Self {
        let lines: Vec<Line> = lines.take(MOST_LINES).map(Line::with_short_names).collect();
        let title = match total {
            Some(0) => format!("{name}: none"),
            Some(total) if total == lines.len() as u64 => name.to_owned(),
            Some(total) => format!("{name}, {} of {}", lines.len(), grouped(total)),
            None => format!("{name}, {} of those found", lines.len()),
        };
        let width = lines.iter().map(width_of).fold(1.0, f64::max);
        Self { title, lines, width }
    }

    pub(super) fn of_edge_ideal(instance: &Instance) -> Self {
        let graph = &instance.graph;
        let generators = graph.edges().map(|edge| Expression::edge_generator(instance, edge));
        Self::new("The edge ideal $I(G)$", generators, Some(graph.size() as u64))
    }

    /// The binomial of `walk` in terms of the shorter walks of `moves`, a summand to a line.
    pub(super) fn of_identity(walk: &Walk, moves: &[Move]) -> Self {
        let lines = Expression::identity_lines(walk, moves);
        let total = lines.len() as u64;
        Self::new("From shorter walks", lines.into_iter(), Some(total))
    }

    pub(super) fn of_fibre(classes: &[Vec<Monomial>]) -> Self {
        let lines = classes.iter().map(|class| Expression::monomials(class));
        Self::new("Its fibre, a class to a line", lines, Some(classes.len() as u64))
    }

    pub fn type_size(scale: f64) -> f64 {
        TYPE * scale
    }

    /// In how many columns the lines are largest, and at what scale.
    pub fn columns_within(&self, room: Point) -> (usize, f64) {
        let scale = |columns: usize| {
            let width = (TYPE * (self.width + 1.5) * columns as f64).max(14.0 * title_width(&self.title));
            scale_within(
                room,
                Point::new(width, TITLE + TYPE * LINE_HEIGHT * self.lines.len().div_ceil(columns) as f64),
            )
        };
        let columns = (2..=6).fold(1, |best, more| if scale(more) > scale(best) { more } else { best });
        (columns, scale(columns))
    }
}
