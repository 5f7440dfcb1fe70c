//! Pajek's NET files, and its projects with one network: `*Vertices N`, and then sections of edges or arcs.

use super::Reader;
use super::text::entries::Entries;
use super::text::{Input, content_lines, split_quoted};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format};
use crate::graph::Vertex;

pub const READER: Reader = Reader { formats: &[Format::Pajek], recognises, read };

/// What a project holds beside its network. Each runs to the next of these, or to a network.
const BESIDE_NETWORK: [&str; 5] = ["partition", "vector", "permutation", "cluster", "hierarchy"];

/// The name of the section that a line starts, in lower case.
fn section_of(line: &str) -> Option<String> {
    Some(super::text::start_of(line.strip_prefix('*')?.split_whitespace().next()?, 20).to_ascii_lowercase())
}

fn recognises(input: &Input) -> Option<Format> {
    let (_, first) = content_lines(&input.text).next()?;
    let is_bullet = first.starts_with("* ");
    if is_bullet {
        return None;
    }
    let section = section_of(first)?;
    (matches!(section.as_str(), "vertices" | "network") || BESIDE_NETWORK.contains(&section.as_str()))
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
    // In a two-mode network, how many vertices are of the first kind.
    let mut first_mode = None;
    let mut is_beside_network = false;
    for (number, line) in content_lines(&input.text) {
        builder.line = number;
        match section_of(line).as_deref() {
            Some("network") => is_beside_network = false,
            Some(name) => is_beside_network |= BESIDE_NETWORK.contains(&name),
            None => {}
        }
        if is_beside_network {
            continue;
        }
        let mut words = line.split_whitespace();
        if let Some(name) = section_of(line) {
            match name.as_str() {
                "vertices" if vertices.is_empty() => {
                    let order = words.nth(1).and_then(|order| order.parse().ok());
                    vertices = builder
                        .numbered(order.ok_or_else(|| builder.error("*Vertices needs their number"))?)?;
                    first_mode = words.next().and_then(|count| count.parse::<usize>().ok());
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
    if vertices.is_empty() && is_beside_network {
        return Err(builder.error("the project holds no network"));
    }
    if matrix.rows > 0 {
        let modes = first_mode.and_then(|count| vertices.split_at_checked(count));
        let (rows, columns) = modes.unwrap_or((&vertices, &vertices));
        if [matrix.rows, matrix.columns] != [rows.len(), columns.len()] {
            return Err(builder.error("the matrix does not have a row and a column for each vertex"));
        }
        if modes.is_some() {
            matrix.finish_as_bipartite(rows, columns, builder)?;
        } else {
            matrix.finish_as_adjacency(rows, columns, builder)?;
        }
    }
    builder.rename(&labels);
    Ok(())
}
