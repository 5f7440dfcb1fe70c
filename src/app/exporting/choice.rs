//! What can be exported.

use crate::formats::{Purpose, Target};
use strum::VariantArray;

/// What only the page writes.
#[derive(Clone, Copy, Debug, PartialEq, VariantArray)]
pub enum Output {
    Png,
    Matrix,
    Submatrix,
    Binomials,
    ResultsCsv,
    ResultsJson,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Choice {
    Graph(Target),
    Page(Output),
}

/// The rows of the dialog, in order.
#[derive(Clone, Copy, PartialEq, VariantArray)]
pub enum Group {
    Figure,
    Latex,
    Results,
    Algebra,
    Graph,
}

impl Group {
    pub fn title(self) -> &'static str {
        match self {
            Self::Figure => "Figure",
            Self::Latex => "LaTeX",
            Self::Results => "Results",
            Self::Algebra => "Algebra",
            Self::Graph => "Graph",
        }
    }
}

impl Choice {
    pub fn all() -> impl Iterator<Item = Self> {
        Target::VARIANTS
            .iter()
            .copied()
            .map(Self::Graph)
            .chain(Output::VARIANTS.iter().copied().map(Self::Page))
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Graph(target) => target.title(),
            Self::Page(Output::Png) => "PNG",
            Self::Page(Output::Matrix) => "Matrix",
            Self::Page(Output::Submatrix) => "Submatrix",
            Self::Page(Output::Binomials) => "Binomials",
            Self::Page(Output::ResultsCsv) => "Results as CSV",
            Self::Page(Output::ResultsJson) => "Results as JSON",
        }
    }

    pub fn group(self) -> Group {
        match self {
            Self::Graph(target) => match target.purpose() {
                Purpose::Figure => Group::Figure,
                Purpose::Algebra => Group::Algebra,
                Purpose::Graph => Group::Graph,
            },
            Self::Page(Output::Png) => Group::Figure,
            Self::Page(Output::Matrix | Output::Submatrix | Output::Binomials) => Group::Latex,
            Self::Page(Output::ResultsCsv | Output::ResultsJson) => Group::Results,
        }
    }

    pub fn is_figure(self) -> bool {
        self.group() == Group::Figure
    }

    /// Whether an exercise withholds it.
    pub fn holds_results(self) -> bool {
        match self {
            Self::Graph(target) => target.holds_results(),
            Self::Page(Output::Png | Output::Matrix) => false,
            Self::Page(Output::Submatrix | Output::Binomials | Output::ResultsCsv | Output::ResultsJson) => {
                true
            }
        }
    }

    /// `subject` is what a figure shows.
    pub(super) fn file_name(self, subject: &str) -> String {
        match self {
            Self::Graph(target) if self.is_figure() => format!("{subject}.{}", target.extension()),
            Self::Graph(target) => format!("graph.{}", target.extension()),
            Self::Page(Output::Png) => format!("{subject}.png"),
            Self::Page(Output::Matrix) => "matrix.tex".into(),
            Self::Page(Output::Submatrix) => "submatrix.tex".into(),
            Self::Page(Output::Binomials) => "binomials.tex".into(),
            Self::Page(Output::ResultsCsv) => "results.csv".into(),
            Self::Page(Output::ResultsJson) => "results.json".into(),
        }
    }
}
