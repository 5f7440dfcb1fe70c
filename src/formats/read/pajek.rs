//! Pajek's NET files: `*Vertices N`, and then sections of edges or arcs.

use super::Reader;
use super::text::entries::Entries;
use super::text::{Input, content_lines, split_quoted};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format};
use crate::graph::Vertex;

pub const READER: Reader = Reader { formats: &[Format::Pajek], recognises, read };

/// The name of the section that a line starts, in lower case.
fn section_of(line: &str) -> Option<String> {
    Some(super::text::start_of(line.strip_prefix('*')?.split_whitespace().next()?, 20).to_ascii_lowercase())
}

fn recognises(input: &Input) -> Option<Format> {
    let (_, first) = content_lines(&input.text).next()?;
    (!first.starts_with("* ") && matches!(section_of(first)?.as_str(), "vertices" | "network"))
        .then_some(Format::Pajek)
}

/// Reads a number, then a label, then perhaps a position; the rest of the line is its look.
fn describe_vertex(
    line: &str,
    vertices: &[Vertex],
    builder: &mut Builder,
) -> Result<Option<(Vertex, String)>, Error> {
    let (number, rest) = line.split_once(char::is_whitespace).unwrap_or((line, ""));
    let v = builder.counted_from_one(number, vertices)?;
    let rest = rest.trim_start();
    let (label, rest) = match rest.split_once(char::is_whitespace).unwrap_or((rest, "")) {
        _ if rest.starts_with('"') => {
            split_quoted(rest).ok_or_else(|| builder.error("a quote is not closed"))?
        }
        (word, rest) => (word.to_owned(), rest),
    };
    let mut numbers = rest.split_whitespace().map(str::parse);
    if let (Some(Ok(x)), Some(Ok(y))) = (numbers.next(), numbers.next()) {
        builder.place(v, x, y);
    }
    Ok((!label.is_empty()).then_some((v, label)))
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let mut section = String::new();
    let mut vertices = Vec::new();
    let mut labels = Vec::new();
    let mut matrix = Entries::default();
    for (number, line) in content_lines(&input.text) {
        builder.line = number;
        let mut words = line.split_whitespace();
        if let Some(name) = section_of(line) {
            match name.as_str() {
                "vertices" if vertices.is_empty() => {
                    let order = words.nth(1).and_then(|order| order.parse().ok());
                    vertices = builder
                        .numbered(order.ok_or_else(|| builder.error("*Vertices needs their number"))?)?;
                }
                "network" | "edges" | "arcs" | "edgeslist" | "arcslist" | "matrix" => {}
                _ => {
                    return Err(builder.error(format!(
                        "the section {} is not read; save one network alone",
                        excerpt(line)
                    )));
                }
            }
            section = name;
            continue;
        }
        match section.as_str() {
            "vertices" => labels.extend(describe_vertex(line, &vertices, builder)?),
            "matrix" => matrix.push_row(words, builder)?,
            "edges" | "arcs" | "edgeslist" | "arcslist" => {
                let from = builder.counted_from_one(words.next().unwrap_or_default(), &vertices)?;
                // In a section of single edges, a weight and a look may follow the second end.
                let heads: Vec<&str> = if section.ends_with("list") {
                    words.collect()
                } else {
                    vec![words.next().unwrap_or_default()]
                };
                for head in heads {
                    let to = builder.counted_from_one(head, &vertices)?;
                    if section.starts_with("arcs") {
                        builder.arc(from, to)?
                    } else {
                        builder.undirected(from, to)?
                    }
                }
            }
            _ => {
                return Err(
                    builder.error(format!("{} stands before any section of a Pajek file", excerpt(line)))
                );
            }
        }
    }
    if matrix.rows > 0 {
        if [matrix.rows, matrix.columns] != [vertices.len(); 2] {
            return Err(builder.error("the matrix does not have a row and a column for each vertex"));
        }
        matrix.finish_as_adjacency(&vertices, &vertices, builder)?;
    }
    builder.rename(&labels);
    Ok(())
}
