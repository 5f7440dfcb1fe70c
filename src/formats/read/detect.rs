//! Tells the format of a text from its look.

use super::text::{content_lines, marks_direction};
use super::{adjacency, dot, graph6, ideal, json, literal, matrix, table};
use crate::formats::{Error, Format};

pub fn detect(text: &str) -> Result<Format, Error> {
    let Some((_, first)) = content_lines(text).next() else {
        return Ok(if marks_direction(text) { Format::Edges } else { return Err(Error::empty()) });
    };
    let lower = first.get(..first.len().min(9)).unwrap_or_default().to_ascii_lowercase();
    let format = if ["<?xml", "<graphml", "<!--", "<!doctype"].iter().any(|start| lower.starts_with(start))
        || (first.starts_with('<') && first.contains(":graphml"))
    {
        Format::Graphml
    } else if graph6::looks_like(text) {
        graph6::format_of(first)
    } else if dot::looks_like(text) {
        Format::Dot
    } else if json::looks_like(text) {
        Format::Json
    } else if table::has_header(text) && !matrix::looks_labelled(text) {
        Format::Csv
    } else if ideal::looks_like(text) {
        Format::Ideal
    } else if literal::looks_like(text) {
        Format::Literal
    } else if adjacency::looks_like(text) {
        Format::Adjacency
    } else if matrix::looks_like(text)? {
        Format::Matrix
    } else if table::looks_like(text) {
        Format::Csv
    } else {
        Format::Edges
    };
    Ok(format)
}
