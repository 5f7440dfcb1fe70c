//! A link of ours, as text to read.

use super::ReadOptions;
use crate::formats::link::{Fragment, find_in};
use crate::formats::{Error, Format, Imported};

/// The drawing, if `text` is a shared link or an exported TikZ figure.
pub fn read(text: &str, options: ReadOptions) -> Result<Option<Imported>, Error> {
    let fragment = find_in(text).filter(|fragment| fragment.starts_with("#v=") && options.format.is_none());
    let Some(Fragment::Drawing { shared, .. }) = fragment.map(Fragment::parse).transpose()? else {
        return Ok(None);
    };
    let mut graph = (*shared.drawing.graph).clone();
    graph.directed |= options.directed;
    let positions = Some(shared.drawing.positions);
    Ok(Some(Imported {
        graph,
        positions,
        format: Format::Json,
        guessed_encoding: false,
        warnings: Vec::new(),
    }))
}
