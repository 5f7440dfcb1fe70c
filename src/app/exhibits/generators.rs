//! The generators of J that have a term in M_D, by degree. They are the chordless directed cycles.

use crate::app::words::{counted_exactly, grouped};
use crate::engine::Histogram;
use crate::figure::{Chart, Ink, Stroke};
use crate::graph::{Name, Point};
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub struct Degrees {
    pub histogram: Rc<Histogram>,
    pub bound: Option<usize>,
    /// The degree of the one that is shown.
    pub lit: Option<usize>,
}

impl Degrees {
    /// Each degree with its number. ℓ has a place even with none.
    pub fn bars(&self) -> Vec<(usize, u64)> {
        let mut bars: Vec<_> = self
            .histogram
            .bars
            .iter()
            .map(|(degree, digits)| (*degree, digits.parse().unwrap_or(u64::MAX)))
            .collect();
        if let Some(bound) = self.bound
            && let Err(at) = bars.binary_search_by_key(&bound, |bar| bar.0)
        {
            bars.insert(at, (bound, 0));
        }
        bars
    }

    /// Such as "65 generators".
    pub fn amount(&self, count: u64) -> String {
        let amount = counted_exactly(&count.to_string(), "generator");
        if self.histogram.complete { amount } else { format!("At least {amount}") }
    }

    pub fn sentence(&self) -> String {
        let total: u64 = self.bars().iter().map(|bar| bar.1).sum();
        format!("{} of $J$ with a term in the matching, by degree.", self.amount(total))
    }

    /// The bars are on a logarithmic scale, and a line follows that of ℓ.
    pub fn chart(&self, room: Point, scale: f64) -> Chart {
        let (bars, size) = (self.bars(), 13.0 * scale);
        let foot = Point::new(0.0, 1.5 * size);
        let mut chart = Chart::fitted(
            [bars.len(), 1],
            Point::new(3.4 * size, 1.4 * size),
            room - foot,
            Point::new(72.0, 260.0) * scale,
        );
        chart.figure.size = chart.figure.size + foot;
        let height = |count: u64| (1.0 + count as f64).ln();
        let tallest = bars.iter().map(|bar| height(bar.1)).fold(1.0, f64::max);
        let base = chart.corner([0, 1]).y;
        let named_every = (1.5 * size / chart.cell.x).ceil() as usize;
        for (column, &(degree, count)) in bars.iter().enumerate() {
            let ink = match self.histogram.complete {
                _ if Some(degree) == self.lit => Ink::Plus,
                true => Ink::Blue,
                false => Ink::Tint,
            };
            let top = chart.bar(column, height(count) / tallest, ink);
            let number = format!("{}{}", if self.histogram.complete { "" } else { "≥" }, grouped(count));
            let fitting = (2.0 * chart.cell.x / (1 + number.chars().count()) as f64).min(size);
            if fitting >= 8.5 {
                chart.label(top - Point::new(0.0, 0.6 * size), Name::new(&number, ""), fitting, Ink::Text);
            }
            if column % named_every == 0 {
                chart.label(
                    Point::new(top.x, base + 0.8 * size),
                    Name::new(&degree.to_string(), ""),
                    size,
                    Ink::Text,
                );
            }
            if Some(degree) == self.bound {
                let edge = chart.corner([column + 1, 1]);
                chart.line(
                    edge,
                    Point::new(edge.x, 1.2 * size),
                    Stroke { ink: Ink::Minus, width: 1.8 * scale, dashed: true },
                );
                chart.label(Point::new(edge.x, 0.6 * size), Name::new("ℓ", ""), 1.15 * size, Ink::Minus);
            }
        }
        chart.line(chart.corner([0, 1]), chart.corner([bars.len(), 1]), Stroke::solid(Ink::Faint, 1.0));
        chart.label(Point::new(1.6 * size, base + 0.8 * size), Name::new("degree", ""), size, Ink::Line);
        chart.label(Point::new(1.6 * size, base - 0.8 * size), Name::new("log", ""), size, Ink::Line);
        chart
    }
}
