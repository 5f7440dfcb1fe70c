//! A list of formulas in a subject: the edge ideal, the entries of T·φ, or generators of J.

use super::{TITLE, scale_within, title_width};
use crate::algebra::{Binomial, Column, Monomial, taylor};
use crate::app::showing::fitting::name_width;
use crate::app::showing::words::grouped;
use crate::figure::Tone;
use crate::formats::write::array::{Product, term_names};
use crate::graph::{Instance, Name, Point, unordered};

const TYPE: f64 = 18.0;
const LINE_HEIGHT: f64 = 1.55;
pub const MOST_LINES: usize = 36;

pub type Line = Vec<Product>;

#[derive(PartialEq)]
pub struct Formulas {
    /// With mathematics between dollar signs. It says if only some are shown.
    pub title: String,
    pub lines: Vec<Line>,
    /// That of the longest line, in ems.
    width: f64,
}

fn plain(before: &'static str, names: Vec<Name>) -> Product {
    Product { before, factors: names.into_iter().map(|name| (name, 1)).collect(), tone: Tone::Plain }
}

pub fn monomial(before: &'static str, monomial: &Monomial, tone: Tone) -> Product {
    Product {
        before,
        factors: monomial.powers().map(|(edge, power)| (Name::of_edge(edge), power)).collect(),
        tone,
    }
}

pub fn binomial(binomial: &Binomial, is_lit: bool) -> Line {
    let [plus, minus] = if is_lit { [Tone::Plus, Tone::Minus] } else { [Tone::Plain; 2] };
    vec![monomial("", &binomial.plus, plus), monomial(" − ", &binomial.minus, minus)]
}

pub fn relation(instance: &Instance, column: Column) -> Line {
    let [first, second] = taylor::relation(&instance.graph, column);
    vec![plain("", term_names(instance, &first)), plain(" − ", term_names(instance, &second))]
}

impl Formulas {
    /// `total` is how many there are, if that is known.
    pub(super) fn new(name: &str, lines: impl Iterator<Item = Line>, total: Option<u64>) -> Self {
        let lines: Vec<Line> = lines.take(MOST_LINES).collect();
        let title = match total {
            Some(0) => format!("{name}: none"),
            Some(total) if total == lines.len() as u64 => name.to_owned(),
            Some(total) => format!("{name}, {} of {}", lines.len(), grouped(total)),
            None => format!("{name}, {} of those found", lines.len()),
        };
        let width_of = |Product { before, factors, .. }: &Product| {
            let names: f64 =
                factors.iter().map(|(name, power)| name_width(name) + 0.4 * f64::from(*power > 1)).sum();
            names + 0.5 * before.chars().count() as f64
        };
        let width = lines.iter().map(|line| line.iter().map(width_of).sum()).fold(1.0, f64::max);
        Self { title, lines, width }
    }

    pub(super) fn of_edge_ideal(instance: &Instance) -> Self {
        let graph = &instance.graph;
        let generator = |edge| {
            let ends = unordered(graph.ends(edge)).map(|v| instance.name(v).shortened());
            vec![plain("", vec![Name::of_edge(edge)]), plain(" ↦ ", ends.into())]
        };
        Self::new("The edge ideal $I(G)$", graph.edges().map(generator), Some(graph.size() as u64))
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
