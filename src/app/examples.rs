//! The graphs under Examples.

use super::effect::{Change, Effect, Effects, Origin};
use super::fields::{Field, Fields};
use super::study;
use crate::graph::layout::{self, Layout};
use crate::graph::{Drawing, named};
use crate::search::Family;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Example {
    TwoSquares,
    Bowtie,
    Dumbbell,
    PaperDigraph,
    EightEdges,
    Petersen,
    Complete,
    CompleteBipartite,
    Cycle,
    Wheel,
    Grid,
    Cube,
    Random,
    DirectedTriangle,
    DirectedSquare,
    SevenByTwo,
    ThirteenByFour,
    SquareOfSquares,
    TightCirculant,
}

/// Single graphs, each with its title and what it shows.
pub const FIGURES: [(Example, &str, &str); 6] = [
    (Example::TwoSquares, "Two squares", "Three even cycles, and a stray edge"),
    (Example::Bowtie, "Bowtie", "A circuit that is not a cycle"),
    (Example::Dumbbell, "Dumbbell", "A primitive walk that is not a circuit"),
    (Example::PaperDigraph, "The paper’s digraph", "One directed cycle"),
    (Example::EightEdges, "Eight edges", "A qualifying minor that is decomposable"),
    (Example::Petersen, "Petersen", "25 even cycles, and 30 walks more"),
];

/// Digraphs whose girth is the conjecture's bound.
pub const DIGRAPHS: [(Example, &str, &str); 5] = [
    (Example::DirectedTriangle, "Directed triangle", "n = 3, r = 1, girth 3"),
    (Example::DirectedSquare, "Directed square", "n = 4, r = 1, girth 4"),
    (Example::SevenByTwo, "Circulant on 7", "Steps 1 and 2, girth 4"),
    (Example::ThirteenByFour, "Circulant on 13", "Steps 1 to 4, girth 4"),
    (Example::SquareOfSquares, "Square of squares", "A product: n = 16, r = 5, girth 4"),
];

/// Families of graphs, each with its title and its parameters.
pub const SERIES: [(Example, &str, &[Field]); 8] = [
    (Example::Complete, "Complete graph", &[Field::Complete]),
    (Example::CompleteBipartite, "Complete bipartite", &[Field::Upper, Field::Lower]),
    (Example::Cycle, "Cycle", &[Field::Cycle]),
    (Example::Wheel, "Wheel", &[Field::Wheel]),
    (Example::Grid, "Grid", &[Field::GridRows, Field::GridColumns]),
    (Example::Cube, "Cube", &[Field::Cube]),
    (Example::Random, "Random graph", &[Field::RandomOrder, Field::RandomSize, Field::Seed]),
    (Example::TightCirculant, "Tight circulant", &[Field::TightOrder, Field::TightDegree]),
];

impl Example {
    pub fn drawing(self, fields: &Fields) -> Drawing {
        let number = |field| fields.number(field);
        match self {
            Self::TwoSquares => named::two_squares(),
            Self::Bowtie => named::bowtie(),
            Self::Dumbbell => named::dumbbell(),
            Self::PaperDigraph => named::paper_digraph(),
            Self::EightEdges => named::eight_edges(),
            Self::Petersen => named::petersen(),
            Self::Complete => named::complete(number(Field::Complete)),
            Self::CompleteBipartite => named::complete_bipartite(number(Field::Upper), number(Field::Lower)),
            Self::Cycle => named::cycle(number(Field::Cycle)),
            Self::Wheel => named::wheel(number(Field::Wheel)),
            Self::Grid => named::grid(number(Field::GridRows), number(Field::GridColumns)),
            Self::Cube => named::cube(number(Field::Cube)),
            Self::DirectedTriangle => named::tight_circulant(3, 1),
            Self::DirectedSquare => named::directed_square(),
            Self::SevenByTwo => named::tight_circulant(7, 2),
            Self::ThirteenByFour => named::tight_circulant(13, 4),
            Self::SquareOfSquares => {
                named::lexicographic_product(&named::directed_square(), &named::directed_square())
            }
            Self::TightCirculant => {
                let order = number(Field::TightOrder);
                named::tight_circulant(order, number(Field::TightDegree).min(order - 1))
            }
            Self::Random => {
                let order = number(Field::RandomOrder);
                let graph = named::random(order, number(Field::RandomSize), number(Field::Seed) as u64);
                Drawing::new(graph, layout::circle(order))
            }
        }
    }

    pub fn open(self, fields: &Fields) -> Effects {
        let drawing = self.drawing(fields);
        let family = match self {
            Self::EightEdges => Family::Minors,
            _ => Family::default_for(drawing.graph.directed),
        };
        let mut effects = vec![
            Change::OpenDrawing(drawing, Origin::Example).into(),
            study::Action::ChooseFamily(family).into(),
        ];
        if self == Self::Random {
            effects.push(Effect::Arrange(Layout::Force));
        }
        effects
    }
}
