//! The readers, one file a format. Each feeds a [`Builder`], and none imports another.

mod adjacency;
mod decode;
mod detect;
mod dot;
mod edges;
mod graph6;
mod graphml;
mod ideal;
pub mod json;
mod link;
mod literal;
mod matrix;
mod stream;
mod table;
mod text;

pub use stream::Graphs;

use super::builder::{Builder, Imported};
use super::{Error, Format};
use serde::{Deserialize, Serialize};

/// How to read a text. With no format, it is detected.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct ReadOptions {
    pub format: Option<Format>,
    /// Reads each edge as an arc. A format that stores no order of the ends gives both arcs.
    pub directed: bool,
}

/// Reads a text or file that holds one graph; of a file of many, it reads the first.
pub fn read(bytes: &[u8], options: ReadOptions) -> Result<Imported, Error> {
    Graphs::new(bytes, options).next().unwrap_or_else(|| Err(Error::empty()))
}

fn read_text(text: &str, format: Format, directed: bool) -> Result<Imported, Error> {
    let mut builder = Builder::new(format, directed);
    let parse = match format {
        // A literal with two readings is settled by choosing one of these.
        Format::Edges | Format::Matrix if literal::looks_like(text) => literal::read,
        Format::Edges => edges::read,
        Format::Csv => table::read,
        Format::Matrix => matrix::read,
        Format::Adjacency => adjacency::read,
        Format::Graph6 | Format::Sparse6 | Format::Digraph6 => graph6::read,
        Format::Dot => dot::read,
        Format::Graphml => graphml::read,
        Format::Json => json::read,
        Format::Literal => literal::read,
        Format::Ideal => ideal::read,
    };
    parse(text, &mut builder)?;
    builder.finish()
}
