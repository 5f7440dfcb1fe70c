//! The names of the formats.

use serde::{Deserialize, Serialize};
use std::str::FromStr;
use strum::VariantArray;

/// A format that can be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
pub enum Format {
    Edges,
    Csv,
    Matrix,
    Adjacency,
    Graph6,
    Sparse6,
    Digraph6,
    Dot,
    Graphml,
    Json,
    Literal,
    Ideal,
    Pairs,
    Incidence,
    Name,
    Gml,
    Dimacs,
    Pajek,
    MatrixMarket,
    Link,
    Script,
}

impl Format {
    /// Its name on the command line, and in prose.
    fn words(self) -> (&'static str, &'static str) {
        match self {
            Self::Edges => ("edges", "an edge list"),
            Self::Csv => ("csv", "a table of edges"),
            Self::Matrix => ("matrix", "an adjacency matrix"),
            Self::Adjacency => ("adjacency", "adjacency lists"),
            Self::Graph6 => ("graph6", "graph6"),
            Self::Sparse6 => ("sparse6", "sparse6"),
            Self::Digraph6 => ("digraph6", "digraph6"),
            Self::Dot => ("dot", "DOT"),
            Self::Graphml => ("graphml", "GraphML"),
            Self::Json => ("json", "JSON"),
            Self::Literal => ("literal", "program text"),
            Self::Ideal => ("ideal", "an edge ideal"),
            Self::Pairs => ("pairs", "pairs such as ab, bc"),
            Self::Incidence => ("incidence", "an incidence matrix"),
            Self::Name => ("name", "the name of a graph"),
            Self::Gml => ("gml", "GML"),
            Self::Dimacs => ("dimacs", "DIMACS"),
            Self::Pajek => ("pajek", "Pajek"),
            Self::MatrixMarket => ("matrix-market", "Matrix Market"),
            Self::Link => ("link", "a Circuit Minors link"),
            Self::Script => ("script", "a Circuit Minors script"),
        }
    }

    pub fn name(self) -> &'static str {
        self.words().0
    }

    pub fn description(self) -> &'static str {
        self.words().1
    }

    pub const fn is_one_graph_a_line(self) -> bool {
        use Format::*;
        match self {
            Graph6 | Sparse6 | Digraph6 => true,
            Edges | Csv | Matrix | Adjacency | Literal | Ideal | Pairs | Incidence | Name => false,
            Dot | Graphml | Json | Gml | Dimacs | Pajek | MatrixMarket | Link | Script => false,
        }
    }

    /// Whether nested lists in program text, such as `[[0, 1], [1, 0]]`, can be read as this.
    pub(super) fn is_reading_of_lists(self) -> bool {
        use Format::*;
        match self {
            Edges | Matrix | Incidence => true,
            Csv | Adjacency | Literal | Ideal | Pairs | Name | Graph6 | Sparse6 | Digraph6 => false,
            Dot | Graphml | Json | Gml | Dimacs | Pajek | MatrixMarket | Link | Script => false,
        }
    }

    /// Whether it is so plain that text in some other format can be mistaken for it.
    pub(super) fn has_lookalikes(self) -> bool {
        use Format::*;
        match self {
            Edges | Csv | Pairs | Matrix => true,
            Adjacency | Literal | Ideal | Incidence | Name | Graph6 | Sparse6 | Digraph6 => false,
            Dot | Graphml | Json | Gml | Dimacs | Pajek | MatrixMarket | Link | Script => false,
        }
    }

    /// Whether people type it in a programming language, so that its reader expects code.
    pub(super) fn is_typed_as_code(self) -> bool {
        use Format::*;
        match self {
            Literal | Ideal => true,
            Edges | Csv | Matrix | Adjacency | Pairs | Incidence | Name | Graph6 | Sparse6 | Digraph6 => {
                false
            }
            Dot | Graphml | Json | Gml | Dimacs | Pajek | MatrixMarket | Link | Script => false,
        }
    }
}

/// A format that a drawing can be written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
pub enum Target {
    Edges,
    Csv,
    Matrix,
    Adjacency,
    Graph6,
    Sparse6,
    Digraph6,
    Dot,
    Graphml,
    Json,
    NodeLink,
    Python,
    Numpy,
    Matlab,
    Mathematica,
    Ideal,
    Macaulay2,
    Singular,
    Sage,
    FourTiTwo,
    Svg,
    Tikz,
}

/// What a [`Target`] is for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// A picture of the drawing.
    Figure,
    /// Input for a computer algebra system.
    Algebra,
    /// The graph itself, for another program to read.
    Graph,
}

impl Target {
    /// Its name on the command line, its title and its file extension.
    fn words(self) -> (&'static str, &'static str, &'static str) {
        match self {
            Self::Edges => ("edges", "Edge list", "txt"),
            Self::Csv => ("csv", "CSV", "csv"),
            Self::Matrix => ("matrix", "Adjacency matrix", "txt"),
            Self::Adjacency => ("adjacency", "Adjacency lists", "txt"),
            Self::Graph6 => ("graph6", "graph6", "g6"),
            Self::Sparse6 => ("sparse6", "sparse6", "s6"),
            Self::Digraph6 => ("digraph6", "digraph6", "d6"),
            Self::Dot => ("dot", "DOT", "dot"),
            Self::Graphml => ("graphml", "GraphML", "graphml"),
            Self::Json => ("json", "Circuit Minors file", "json"),
            Self::NodeLink => ("node-link", "NetworkX JSON", "json"),
            Self::Python => ("python", "Python", "py"),
            Self::Numpy => ("numpy", "NumPy", "py"),
            Self::Matlab => ("matlab", "MATLAB", "m"),
            Self::Mathematica => ("mathematica", "Mathematica", "wl"),
            Self::Ideal => ("ideal", "Edge ideal", "txt"),
            Self::Macaulay2 => ("macaulay2", "Macaulay2", "m2"),
            Self::Singular => ("singular", "Singular", "sing"),
            Self::Sage => ("sage", "Sage", "sage"),
            Self::FourTiTwo => ("4ti2", "4ti2", "mat"),
            Self::Svg => ("svg", "SVG", "svg"),
            Self::Tikz => ("tikz", "TikZ", "tex"),
        }
    }

    pub fn name(self) -> &'static str {
        self.words().0
    }

    pub fn title(self) -> &'static str {
        self.words().1
    }

    pub fn extension(self) -> &'static str {
        self.words().2
    }

    pub fn purpose(self) -> Purpose {
        use Target::*;
        match self {
            Svg | Tikz => Purpose::Figure,
            Macaulay2 | Singular | Sage | FourTiTwo => Purpose::Algebra,
            Edges | Csv | Matrix | Adjacency | Graph6 | Sparse6 | Digraph6 | Ideal => Purpose::Graph,
            Dot | Graphml | Json | NodeLink | Python | Numpy | Matlab | Mathematica => Purpose::Graph,
        }
    }

    /// Whether its text lists the results of a search.
    pub fn holds_results(self) -> bool {
        use Target::*;
        match self {
            Macaulay2 | Singular | Sage => true,
            Edges | Csv | Matrix | Adjacency | Graph6 | Sparse6 | Digraph6 | Ideal | FourTiTwo => false,
            Dot | Graphml | Json | NodeLink | Python | Numpy | Matlab | Mathematica | Svg | Tikz => false,
        }
    }

    /// Whether it has each vertex's coordinates as data. A figure has them only in its link.
    pub fn stores_positions(self) -> bool {
        use Target::*;
        match self {
            Dot | Graphml | Json | NodeLink => true,
            Edges | Csv | Matrix | Adjacency | Graph6 | Sparse6 | Digraph6 | Ideal | FourTiTwo => false,
            Python | Numpy | Matlab | Mathematica | Macaulay2 | Singular | Sage | Svg | Tikz => false,
        }
    }

    pub fn is_figure(self) -> bool {
        self.purpose() == Purpose::Figure
    }
}

fn named<T: VariantArray + Copy>(name: &str, name_of: fn(T) -> &'static str) -> Result<T, String> {
    let all = || T::VARIANTS.iter().copied();
    let found = all().find(|&value| name_of(value).eq_ignore_ascii_case(name));
    let names = || all().map(name_of).collect::<Vec<_>>().join(", ");
    found.ok_or_else(|| format!("“{name}” is not a format; use one of {}", names()))
}

impl FromStr for Format {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let name = if name.eq_ignore_ascii_case("tsv") { "csv" } else { name };
        named(name, Self::name)
    }
}

impl FromStr for Target {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        named(name, Self::name)
    }
}
