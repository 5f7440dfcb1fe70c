//! Tables of edges: CSV and TSV, Markdown, and data frames as pandas and R write them.
//!
//! A cell is one name, and a row whose names recur as vertices is an edge.

mod evidence;
mod layout;
mod lists;

pub use evidence::{has_recurring_names, is_spreadsheet};

use super::Reader;
use super::text::cells::{rows, separator};
use super::text::plain::{Plain, doubt_direction};
use super::text::{ELLIPSIS, Input, content_lines, has_ellipsis, is_comment, is_weight, marks_direction};
use crate::formats::builder::Builder;
use crate::formats::conventions::key;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format};
use evidence::is_bare_table;
use layout::{INDEX_HEADINGS, Layout, bare_layout, layout, named_ends, names_neighbours};
use lists::Names;

/// A table whose heading or index says which columns hold the ends, and one with neither.
pub const HEADED: Reader =
    Reader { formats: &[Format::Csv], recognises: |input| layout(input).map(|_| Format::Csv), read };
pub const BARE: Reader = Reader { formats: &[Format::Csv], recognises: is_bare_table, read };

const KIND_HEADINGS: [&str; 3] = ["type", "directed", "direction"];
/// Columns that are known to say nothing of which edges there are.
const HARMLESS_HEADINGS: [&str; 12] = [
    "weight",
    "w",
    "label",
    "name",
    "color",
    "colour",
    "value",
    "length",
    "cost",
    "capacity",
    "timeset",
    "interaction",
];

/// Finds what reading a line at a time would otherwise misread without a word.
fn check_lines(text: &str) -> Result<(), Error> {
    let separator = char::from(separator(text));
    for (number, line) in (1..).zip(text.lines()) {
        if ["#DIV/0!", "#N/A", "#NAME?", "#NUM!", "#REF!", "#VALUE!"]
            .iter()
            .any(|error| line.starts_with(error))
        {
            return Err(Error::at(
                number,
                "this row starts with a spreadsheet's error, and not with a vertex",
            ));
        } else if !is_comment(line)
            && line.matches('"').count() % 2 == 1
            && line.split(separator).any(|cell| cell.starts_with('"'))
        {
            return Err(Error::at(number, "a quote is not closed; a name cannot hold a line break"));
        }
    }
    Ok(())
}

/// A comment that has the shape of a row may be an edge from a name such as `#1`.
fn report_commented_rows(text: &str, has_heading: bool, builder: &mut Builder) {
    let separator = char::from(separator(text));
    let top = content_lines(text).next().map_or(0, |(line, _)| line);
    let is_row = |(number, line): (usize, &str)| {
        let mut cells = line.split(separator);
        let Some((first, second)) = cells.next().zip(cells.next()) else { return false };
        let is_edge = (has_heading && number > top) || builder.find(second).is_some();
        builder.find(first).is_some() || (is_edge && !first.contains(' '))
    };
    if (1..).zip(text.lines()).filter(|(_, line)| is_comment(line)).any(is_row) {
        builder.warn("rows that start with # or % were taken as comments; put such names in quotes".into());
    }
}

fn is_known_heading(heading: &str) -> bool {
    [&INDEX_HEADINGS[..], &KIND_HEADINGS, &HARMLESS_HEADINGS].concat().contains(&key(heading).as_str())
}

fn report_unused_columns(Layout { ends, headings, .. }: &Layout, builder: &mut Builder) {
    if let Some((_, heading)) =
        headings.iter().enumerate().find(|(at, heading)| !ends.contains(at) && !is_known_heading(heading))
    {
        builder.warn(format!("the column {} was not used", excerpt(heading)));
    }
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let text = &*input.text;
    builder.directed |= marks_direction(text);
    let layout = layout(input).map_or_else(|| bare_layout(input, builder), Ok)?;
    let Layout { skipped, ends, headings } = &layout;
    let has_named_ends = named_ends(headings).is_some();
    check_lines(text)?;
    layout.report_rows_above(text, builder);
    report_unused_columns(&layout, builder);
    let kind = headings.iter().position(|cell| KIND_HEADINGS.contains(&key(cell).as_str()));
    let all_names = Names::of(text, &layout);
    let lists_neighbours = headings.get(ends[1]).is_some_and(|heading| names_neighbours(heading))
        || (!builder.is_chosen && all_names.find_lists(has_named_ends, builder)?);
    let mut body = rows(text).skip(*skipped).filter(|(_, cells)| cells != headings).peekable();
    if body.peek().is_none() {
        return Err(Error::at(
            rows(text).last().map_or(1, |row| row.0),
            "the table has no rows below its heading",
        ));
    }
    let mut plain = Plain::default();
    for (line, cells) in body {
        builder.line = line;
        let cell = |at: usize| cells.get(at).map(String::as_str).filter(|cell| !cell.is_empty());
        let last = headings.len().max(ends[1] + 1);
        // A list in the last column may run on, if it has no quotes.
        let runs_on = lists_neighbours && last == ends[1] + 1;
        if cells.len() > last && !runs_on {
            builder.warn(format!(
                "columns after the {} were ignored",
                if ends[1] == 1 { "second" } else { "last that was used" }
            ));
        }
        let names: Vec<&str> = ends.iter().filter_map(|&at| cell(at)).collect();
        let is_arc = match kind.and_then(cell).map(key).as_deref() {
            Some("directed" | "true" | "yes" | "1") => Some(true),
            Some("undirected" | "mutual" | "false" | "no" | "0") => Some(false),
            None => None,
            Some(_) => {
                builder.warn(
                    "entries of the column of types other than Directed and Undirected were not used".into(),
                );
                None
            }
        };
        builder.directed |= is_arc == Some(true);
        if let ([from, _], true) = (&names[..], lists_neighbours) {
            let from = builder.vertex(from)?;
            let lists = &cells[ends[1]..if runs_on { cells.len() } else { ends[1] + 1 }];
            for name in lists.iter().flat_map(|list| all_names.items(list)) {
                let to = builder.vertex(name)?;
                builder.neighbour(from, to)?;
            }
            continue;
        }
        let mut vertices = Vec::new();
        if cell(ends[0]).is_none() && !names.is_empty() {
            builder.warn("rows whose first end is missing were read as single vertices".into());
        }
        for name in &names {
            if ["NA", "N/A", "n/a", "NaN", "nan", "NULL", "#N/A"].contains(name) {
                builder.doubt(
                    format!("{} was read as a vertex, but may mark a missing value", excerpt(name)),
                    None,
                );
            }
            if has_ellipsis(name) && !name.contains(char::is_alphanumeric) {
                return Err(builder.error(ELLIPSIS));
            }
            vertices.push(builder.vertex(name)?);
        }
        match (&vertices[..], is_arc) {
            (&[a, b], Some(true)) => builder.arc(a, b)?,
            (&[a, b], Some(false)) => builder.undirected(a, b)?,
            (&[a, b], None) => builder.edge(a, b)?,
            _ => {}
        }
        if !names.is_empty() {
            plain.note(line, &names, cell(2).filter(|cell| ends[0] == 0 && is_weight(cell)), false);
        }
    }
    report_commented_rows(text, !headings.is_empty(), builder);
    if !has_named_ends && !input.has_header && ends[0] == 0 && !lists_neighbours {
        return plain.judge(text, builder);
    }
    if plain.is_unconnected() && !has_named_ends && !lists_neighbours {
        builder.doubt("no two rows share a vertex; check that the right columns were read".into(), None);
    }
    if !builder.directed {
        doubt_direction(text, builder);
    }
    Ok(())
}
