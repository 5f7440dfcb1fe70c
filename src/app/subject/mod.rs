//! What a view is about, with no controls. Present, the handout, Beamer and the exported figures all show this.

mod arrangement;
mod beamer;
mod formulas;
mod grid;
mod handout;
mod picture;
pub mod rees;
mod slides;
mod source;
mod tabs;
mod why;

pub use arrangement::{Placed, arrange};
pub use beamer::document;
pub use formulas::Formulas;
pub use grid::Grid;
pub use handout::{Answers, Handout, Section};
pub use picture::Picture;
pub use source::{Source, SourceKey};
pub use why::Grounds;

use super::exhibits::Diagram;
use super::showing::fitting;
use super::study::{Facts, Focus};
use crate::graph::Point;
use std::rc::Rc;

/// The height of a part's title. Sizes here are in pixels at the usual scale.
pub const TITLE: f64 = 26.0;
/// A longer determinant is broken.
const LONGEST_LINE: f64 = 300.0;

#[derive(PartialEq)]
pub enum Part {
    Picture(Box<Picture>),
    /// A square submatrix, with its determinant.
    Minor {
        title: String,
        /// In What if, the graph may have one arc more than is drawn.
        facts: Rc<Facts>,
        focus: Rc<Focus>,
    },
    Grid(Grid),
    Formulas(Formulas),
    Chart(Diagram),
    AtlasKey,
}

#[derive(PartialEq)]
pub struct Subject {
    /// At most three.
    pub parts: Vec<Part>,
    /// Our own words, with mathematics between dollar signs.
    pub caption: String,
    /// Plain text, since it may hold the user's labels.
    pub note: String,
}

/// In ems. A command is taken to set one sign.
pub fn title_width(title: &str) -> f64 {
    let signs = |(at, piece): (usize, &str)| {
        let rest = if at == 0 { piece } else { piece.trim_start_matches(char::is_alphabetic) };
        usize::from(at > 0) + rest.chars().filter(|&c| c != '$').count()
    };
    0.47 * title.split('\\').enumerate().map(signs).sum::<usize>() as f64
}

/// The greatest scale at which a box of this `size` fits in `room`.
fn scale_within(room: Point, size: Point) -> f64 {
    (room.x / size.x).min(room.y / size.y).max(0.0)
}

impl Part {
    /// How large it can be shown in `room`. At 1, its type is of the usual size.
    fn scale_within(&self, room: Point) -> f64 {
        match self {
            Part::Picture(picture) => scale_within(room, picture.size),
            Part::Minor { facts, focus, .. } => {
                let size = fitting::comfortable_pane(&facts.instance, &focus.submatrix);
                let minor = focus.judgement.as_ref().map(|judgement| &judgement.minor);
                let line = minor.map_or(0.0, fitting::comfortable_line).min(LONGEST_LINE);
                scale_within(room, Point::new(size.x.max(line), size.y + TITLE))
            }
            Part::Grid(grid) => grid.strips_within(room).1,
            Part::Formulas(formulas) => formulas.columns_within(room).1,
            Part::Chart(diagram) => scale_within(room, diagram.size()),
            // In two columns, or in one.
            Part::AtlasKey => {
                scale_within(room, Point::new(760.0, 110.0)).max(scale_within(room, Point::new(370.0, 200.0)))
            }
        }
    }
}

impl Subject {
    fn of_parts(parts: Vec<Part>) -> Self {
        Self { parts, caption: String::new(), note: String::new() }
    }
}
