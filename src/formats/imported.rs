use super::{Format, Reading};
use crate::graph::{Drawing, LabelledGraph, Point, layout};

/// A graph as read, with what the user should know about the reading.
#[derive(Clone, Debug, PartialEq)]
pub struct Imported {
    pub graph: LabelledGraph,
    /// Present if the input placed every vertex.
    pub positions: Option<Vec<Point>>,
    pub format: Format,
    /// The line of graph6, sparse6 or digraph6 that it was read from.
    pub coded_line: Option<String>,
    /// The input was not UTF-8 and had no byte-order mark, so it was taken as Windows-1252.
    pub guessed_encoding: bool,
    pub warnings: Vec<String>,
    /// Whether a warning says that another graph may have been meant.
    pub is_doubtful: bool,
    /// Other ways to read the input.
    pub readings: Vec<Reading>,
}

impl Imported {
    /// A drawing with the positions exactly as given, or laid out if there were none.
    pub fn into_exact_drawing(self) -> Drawing {
        match self.positions {
            Some(positions) => Drawing::new(self.graph, positions),
            None => Drawing::laid_out(self.graph, layout::USUAL_ASPECT),
        }
    }

    /// A drawing fit for the screen, whatever units the input used.
    pub fn into_drawing(self) -> Drawing {
        Self { positions: self.positions.map(layout::to_working_scale), ..self }.into_exact_drawing()
    }
}
