//! What a user can say about how an input is to be read.

use super::Format;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct ReadOptions {
    /// Detected if not given.
    pub format: Option<Format>,
    /// Reads each edge as an arc.
    pub directed: bool,
    /// The first line of a list or a table is a heading or a count, and not an edge.
    pub header: bool,
}

/// Another way to read an input, which is offered with a doubt or an error.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Reading {
    As(Format),
    Directed,
    Header,
}

impl Reading {
    pub fn applied_to(self, options: ReadOptions) -> ReadOptions {
        match self {
            Self::As(format) => ReadOptions { format: Some(format), ..options },
            Self::Directed => ReadOptions { directed: true, ..options },
            Self::Header => ReadOptions { header: true, ..options },
        }
    }

    /// How the command line asks for it.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn flag(self) -> String {
        match self {
            Self::As(format) => format!("--format {}", format.name()),
            Self::Directed => "--directed".into(),
            Self::Header => "--header".into(),
        }
    }

    pub fn title(self) -> String {
        match self {
            Self::As(format) => format!("Read as {}", format.description()),
            Self::Directed => "Read the edges as arcs".into(),
            Self::Header => "Read the first line as a header".into(),
        }
    }
}
