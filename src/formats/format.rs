//! The names of the formats.

use serde::{Deserialize, Serialize};
use std::str::FromStr;

/// A format that can be read.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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
    /// Each format with its name on the command line and in prose.
    pub const ALL: [(Self, &str, &str); 21] = [
        (Self::Edges, "edges", "an edge list"),
        (Self::Csv, "csv", "a table of edges"),
        (Self::Matrix, "matrix", "an adjacency matrix"),
        (Self::Adjacency, "adjacency", "adjacency lists"),
        (Self::Graph6, "graph6", "graph6"),
        (Self::Sparse6, "sparse6", "sparse6"),
        (Self::Digraph6, "digraph6", "digraph6"),
        (Self::Dot, "dot", "DOT"),
        (Self::Graphml, "graphml", "GraphML"),
        (Self::Json, "json", "JSON"),
        (Self::Literal, "literal", "program text"),
        (Self::Ideal, "ideal", "an edge ideal"),
        (Self::Pairs, "pairs", "pairs such as ab, bc"),
        (Self::Incidence, "incidence", "an incidence matrix"),
        (Self::Name, "name", "the name of a graph"),
        (Self::Gml, "gml", "GML"),
        (Self::Dimacs, "dimacs", "DIMACS"),
        (Self::Pajek, "pajek", "Pajek"),
        (Self::MatrixMarket, "matrix-market", "Matrix Market"),
        (Self::Link, "link", "a Circuit Minors link"),
        (Self::Script, "script", "a Circuit Minors script"),
    ];

    pub fn name(self) -> &'static str {
        Self::ALL[self as usize].1
    }

    pub fn description(self) -> &'static str {
        Self::ALL[self as usize].2
    }

    pub fn is_one_graph_a_line(self) -> bool {
        matches!(self, Self::Graph6 | Self::Sparse6 | Self::Digraph6)
    }
}

/// A format that a drawing can be written in.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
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

impl Target {
    /// Each target with its name on the command line, its title and its file extension.
    pub const ALL: [(Self, &str, &str, &str); 22] = [
        (Self::Edges, "edges", "Edge list", "txt"),
        (Self::Csv, "csv", "CSV", "csv"),
        (Self::Matrix, "matrix", "Adjacency matrix", "txt"),
        (Self::Adjacency, "adjacency", "Adjacency lists", "txt"),
        (Self::Graph6, "graph6", "graph6", "g6"),
        (Self::Sparse6, "sparse6", "sparse6", "s6"),
        (Self::Digraph6, "digraph6", "digraph6", "d6"),
        (Self::Dot, "dot", "DOT", "dot"),
        (Self::Graphml, "graphml", "GraphML", "graphml"),
        (Self::Json, "json", "Circuit Minors file", "json"),
        (Self::NodeLink, "node-link", "NetworkX JSON", "json"),
        (Self::Python, "python", "Python", "py"),
        (Self::Numpy, "numpy", "NumPy", "py"),
        (Self::Matlab, "matlab", "MATLAB", "m"),
        (Self::Mathematica, "mathematica", "Mathematica", "wl"),
        (Self::Ideal, "ideal", "Edge ideal", "txt"),
        (Self::Macaulay2, "macaulay2", "Macaulay2", "m2"),
        (Self::Singular, "singular", "Singular", "sing"),
        (Self::Sage, "sage", "Sage", "sage"),
        (Self::FourTiTwo, "4ti2", "4ti2", "mat"),
        (Self::Svg, "svg", "SVG", "svg"),
        (Self::Tikz, "tikz", "TikZ", "tex"),
    ];

    pub fn title(self) -> &'static str {
        Self::ALL[self as usize].2
    }

    pub fn extension(self) -> &'static str {
        Self::ALL[self as usize].3
    }

    pub fn stores_positions(self) -> bool {
        matches!(self, Self::Dot | Self::Graphml | Self::Json | Self::NodeLink)
    }

    pub fn is_figure(self) -> bool {
        matches!(self, Self::Svg | Self::Tikz)
    }
}

fn named<T: Copy>(name: &str, known: &[(T, &str)]) -> Result<T, String> {
    let found = known.iter().find(|(_, other)| other.eq_ignore_ascii_case(name));
    let names = || known.iter().map(|(_, name)| *name).collect::<Vec<_>>().join(", ");
    found.map(|&(value, _)| value).ok_or_else(|| format!("“{name}” is not a format; use one of {}", names()))
}

impl FromStr for Format {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let name = if name.eq_ignore_ascii_case("tsv") { "csv" } else { name };
        named(name, &Self::ALL.map(|(format, name, _)| (format, name)))
    }
}

impl FromStr for Target {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        named(name, &Self::ALL.map(|(target, name, ..)| (target, name)))
    }
}
