//! The graphs under Examples.

use super::effect::{Effect, Effects, Origin};
use super::fields::{Field, Fields};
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

/// Families of graphs, each with its title and its parameters.
pub const SERIES: [(Example, &str, &[Field]); 7] = [
    (Example::Complete, "Complete graph", &[Field::Complete]),
    (Example::CompleteBipartite, "Complete bipartite", &[Field::Upper, Field::Lower]),
    (Example::Cycle, "Cycle", &[Field::Cycle]),
    (Example::Wheel, "Wheel", &[Field::Wheel]),
    (Example::Grid, "Grid", &[Field::GridRows, Field::GridColumns]),
    (Example::Cube, "Cube", &[Field::Cube]),
    (Example::Random, "Random graph", &[Field::RandomOrder, Field::RandomSize, Field::Seed]),
];

impl Example {
    fn drawing(self, fields: &Fields) -> Drawing {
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
        let mut effects = vec![Effect::Open(drawing, Origin::Example), Effect::ChooseFamily(family)];
        if self == Self::Random {
            effects.push(Effect::Arrange(Layout::Force));
        }
        effects
    }
}
