use super::Reading;
use serde::{Deserialize, Serialize};
use std::fmt;

/// Why a graph could not be read or written, and on which line if the fault has one.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Error {
    line: Option<usize>,
    message: String,
    /// What to choose from, when the text has more than one reading.
    pub(crate) readings: Vec<Reading>,
}

impl Error {
    pub(crate) fn new(message: impl Into<String>) -> Self {
        Self { line: None, message: message.into(), readings: Vec::new() }
    }

    pub(crate) fn at(line: usize, message: impl Into<String>) -> Self {
        Self { line: Some(line), ..Self::new(message) }
    }

    pub(crate) fn offering(self, readings: impl IntoIterator<Item = Reading>) -> Self {
        Self { readings: readings.into_iter().collect(), ..self }
    }

    /// Names `place` instead of a line.
    pub(crate) fn without_line(self, place: &str) -> Self {
        Self::new(format!("{place}: {}", self.message))
    }

    pub(crate) fn empty() -> Self {
        Self::new("the input holds no graph")
    }

    pub(crate) fn too_large() -> Self {
        Self::new(format!(
            "the input is larger than the limit of {} MB for one graph",
            super::MAX_BYTES >> 20
        ))
    }

    pub(crate) fn too_many_items(line: usize) -> Self {
        Self::at(line, format!("there are more items here than the limit of {}", super::MAX_ITEMS))
    }

    pub(crate) fn too_deep(line: usize) -> Self {
        Self::at(line, format!("nesting is deeper than the limit of {} levels", super::MAX_DEPTH))
    }

    pub(crate) fn newer(what: &str, version: impl fmt::Display) -> Self {
        Self::new(format!(
            "this {what} is from a newer version of Circuit Minors (format {version}); update to open it"
        ))
    }

    /// The line of the fault, from 1.
    pub fn line(&self) -> Option<usize> {
        self.line
    }
}

impl fmt::Display for Error {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        if let Some(line) = self.line {
            write!(f, "line {line}: ")?;
        }
        f.write_str(&self.message)
    }
}

impl std::error::Error for Error {}

/// The start of a user's text, in quotes, short and printable enough for a message.
pub fn excerpt(text: &str) -> String {
    const SHOWN: usize = 40;
    let start: String = text.chars().take(SHOWN).map(|c| if c.is_control() { ' ' } else { c }).collect();
    format!("“{start}{}”", if text.chars().nth(SHOWN).is_some() { "…" } else { "" })
}
