//! CSV and TSV tables of edges, as spreadsheets save them.

use super::text::cells::{Row, SAMPLE, rows, separator};
use super::text::links::{has_link, split_link};
use super::text::{content_lines, is_comment, is_weight};
use crate::formats::Error;
use crate::formats::builder::Builder;
use crate::formats::conventions::{FROM, TO, key};
use crate::formats::error::excerpt;

/// The places of the columns for the two ends, if this row is a header.
fn header(cells: &[String]) -> Option<[usize; 2]> {
    let place =
        |names: &[&str]| names.iter().find_map(|name| cells.iter().position(|cell| key(cell) == *name));
    Some([place(&FROM)?, place(&TO)?])
}

/// The first header that is not preceded by a row of edges: its line, its columns and its cells.
fn find_header(text: &str) -> Option<(usize, [usize; 2], Vec<String>)> {
    let is_data = |cells: &[String]| {
        cells.len() > 1 && cells[..2].iter().all(|cell| cell.chars().count() <= 2 && !cell.is_empty())
    };
    let mut above = rows(text).take(SAMPLE).take_while(|(_, cells)| !is_data(cells));
    let is_statement =
        |cells: &[String]| cells.iter().any(|cell| split_link(cell).is_some() || cell.contains(['[', '{']));
    above.find_map(|(line, cells)| Some((line, header(&cells).filter(|_| !is_statement(&cells))?, cells)))
}

pub fn has_header(text: &str) -> bool {
    find_header(text).is_some()
}

/// Rows of cells, and not a typed list such as `1-2, 2-3` or `1 2, 2 3, 3 1`.
pub fn looks_like(text: &str) -> bool {
    let is_typed_pair = |cell: &String| {
        cell.split_once(' ')
            .is_some_and(|(a, b)| [a, b].iter().all(|end| end.chars().count() <= 2 || is_weight(end)))
    };
    let is_chain = |cell: &String| {
        has_link(cell) && cell.split('-').all(|end| (1..=2).contains(&end.trim().chars().count()))
    };
    let is_typed = |(_, cells): Row| {
        cells.iter().any(|cell| is_chain(cell) || (is_typed_pair(cell) && cell.split(' ').all(is_weight)))
            || cells.iter().all(is_typed_pair)
            || cells.iter().any(|cell| cell.contains('{'))
            || cells.iter().all(|cell| has_link(cell))
    };
    let has_arrow = |(_, line): (usize, &str)| ["--", "->", "<-", "→"].iter().any(|sign| line.contains(sign));
    let mut wide = rows(text).take(SAMPLE).filter(|(_, cells)| cells.len() > 1).peekable();
    separator(text) != b' '
        && wide.peek().is_some()
        && !wide.any(is_typed)
        && !content_lines(text).take(SAMPLE).any(has_arrow)
}

/// Finds what reading a line at a time would otherwise misread without a word.
fn check_lines(text: &str, header_line: usize, builder: &mut Builder) -> Result<(), Error> {
    let separator = char::from(separator(text));
    for (number, line) in (1..).zip(text.lines()).skip(header_line) {
        if !is_comment(line) {
            if line.matches('"').count() % 2 == 1 && line.split(separator).any(|cell| cell.starts_with('"')) {
                return Err(Error::at(number, "a quote is not closed; a name cannot hold a line break"));
            }
        } else if header_line > 0 && line.split_once(separator).is_some_and(|(first, _)| !first.contains(' '))
        {
            builder
                .warn("rows that start with # or % were taken as comments; put such names in quotes".into());
        }
    }
    Ok(())
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    let (header_line, [from, to], headings) = find_header(text).unwrap_or((0, [0, 1], Vec::new()));
    let kind = headings.iter().position(|cell| ["type", "directed"].contains(&key(cell).as_str()));
    check_lines(text, header_line, builder)?;
    let mut body = rows(text).filter(|&(line, _)| line > header_line).peekable();
    if header_line == 0 {
        // Without a known header, words above a table of numbers, or one phrase above any table, are not edges.
        let numeric = |cells: &[String]| cells.iter().take(2).all(|cell| is_weight(cell));
        let numbers_below = rows(text).skip(2).take(SAMPLE).all(|(_, cells)| numeric(&cells))
            && rows(text).take(3).last().is_some_and(|(_, cells)| numeric(&cells));
        let is_title = |cells: &[String]| {
            (cells.len() == 1 && cells[0].contains(' '))
                || (numbers_below && !cells.iter().any(|cell| is_weight(cell)))
        };
        for (line, cells) in std::iter::from_fn(|| body.next_if(|(_, cells)| is_title(cells))).take(3) {
            builder.warn(format!("line {line}, {}, was taken as a heading", excerpt(&cells.join(", "))));
        }
    }
    if body.peek().is_none() {
        return Err(Error::at(header_line.max(1), "the table has no rows below its heading"));
    }
    for (line, cells) in body.filter(|(_, cells)| *cells != headings) {
        builder.line = line;
        let cell = |at: usize| cells.get(at).map(String::as_str).filter(|cell| !cell.is_empty());
        builder.directed |=
            kind.and_then(cell).is_some_and(|kind| ["directed", "true"].contains(&key(kind).as_str()));
        if header_line == 0 && cells.len() > 2 {
            builder.warn("columns after the second were ignored".into());
        }
        match (cell(from), cell(to)) {
            (Some(a), Some(b)) => builder.edge_between(a, b)?,
            (Some(lone), None) | (None, Some(lone)) => drop(builder.vertex(lone)?),
            (None, None) => {}
        }
    }
    Ok(())
}
