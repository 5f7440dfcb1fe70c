//! Tables of edges: CSV and TSV, Markdown, and data frames as pandas and R write them.

use super::Reader;
use super::text::cells::{Row, SAMPLE, rows, separator};
use super::text::entries::is_bit;
use super::text::links::{has_link, split_link};
use super::text::plain::{Plain, doubt_direction, is_wordy};
use super::text::{
    ELLIPSIS, Input, content_lines, has_ellipsis, is_comment, is_weight, marks_direction, start_of,
};
use crate::formats::builder::Builder;
use crate::formats::conventions::{FROM, TO, key};
use crate::formats::error::excerpt;
use crate::formats::{Error, Format, Reading};
use std::collections::HashSet;

/// A table whose heading or index says which columns hold the ends, and one with neither.
pub const HEADED: Reader =
    Reader { formats: &[Format::Csv], recognises: |input| layout(input).map(|_| Format::Csv), read };
pub const BARE: Reader = Reader { formats: &[Format::Csv], recognises: is_bare_table, read };

const INDEX_HEADINGS: [&str; 12] =
    ["", "edge", "arc", "id", "index", "no", "nr", "number", "k", "e", "t", "unnamed0"];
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

#[derive(Default)]
struct Layout {
    /// How many rows come before the first edge.
    skipped: usize,
    ends: [usize; 2],
    headings: Vec<String>,
}

fn named_ends(cells: &[String]) -> Option<[usize; 2]> {
    let place = |names: &[&str]| {
        names.iter().find_map(|name| cells.iter().position(|cell| cell.len() < 30 && key(cell) == *name))
    };
    let is_statement = cells.iter().any(|cell| split_link(cell).is_some() || cell.contains(['[', '{']));
    // In `from 1 to 2` the words are a sentence's, and not headings.
    let is_sentence = matches!(cells, [_, tail, _, head] if [tail, head].iter().all(|end| !is_wordy(end)) && place(&TO) == Some(2));
    if is_statement || is_sentence {
        return None;
    }
    Some([place(&FROM)?, place(&TO)?])
}

/// Whether the first cells run 0, 1, 2, … or 1, 2, 3, …, perhaps after one letter, in rows of three or more.
fn are_indexed(rows: &[Row]) -> bool {
    let number = |(_, cells): &Row| {
        if cells.len() < 3 {
            return None;
        }
        cells[0].trim_start_matches(['e', 'E', 'T', '_']).parse::<usize>().ok()
    };
    rows.first()
        .and_then(number)
        .is_some_and(|first| first <= 1 && rows.iter().map(number).eq((first..).map(Some).take(rows.len())))
}

/// Whether numbers run down the side of a table that is no matrix.
fn is_numbered_in_any_order(headings: &[String], rows: &[Row]) -> bool {
    let is_numbered =
        |(_, cells): &Row| cells.len() > 2 && is_weight(&cells[0]) && !headings.contains(&cells[0]);
    let has_names = |(_, cells): &Row| cells[1..3].iter().any(|cell| !is_bit(cell) && cell != "-1");
    rows.iter().all(is_numbered) && rows.iter().any(has_names)
}

fn layout(input: &Input) -> Option<Layout> {
    let sample: Vec<Row> = rows(start_of(&input.text, 1 << 20)).take(SAMPLE).collect();
    let is_data = |cells: &[String]| {
        cells.len() > 1 && cells[..2].iter().all(|cell| (1..=2).contains(&cell.chars().count()))
    };
    let mut above = sample.iter().take_while(|(_, cells)| !is_data(cells));
    let known = above.position(|(_, cells)| named_ends(cells).is_some());
    let (line, top) = sample.get(known.unwrap_or(0))?;
    let body = &sample[known.unwrap_or(0) + 1..];
    let are_words =
        |rows: &[Row]| rows.iter().all(|(_, cells)| !is_weight(&cells[0]) || !is_weight(&cells[2]));
    // R and pandas give the index no heading, and quote it or indent the others.
    let written = input.text.lines().nth(line - 1).unwrap_or_default();
    let is_shifted = are_indexed(body)
        && body.iter().all(|(_, cells)| cells.len() == top.len() + 1)
        && (are_words(body) || written.starts_with([' ', '"']));
    let headings = if is_shifted { [&[String::new()], &top[..]].concat() } else { top.clone() };
    let is_matrix = |ends: &[usize; 2]| {
        body.first().is_some_and(|(_, cells)| {
            headings.len() == body.len() + 1
                && headings[1] == cells[0]
                && cells[1..].iter().all(|cell| is_bit(cell))
                && ends[0] > 0
        }) || (headings.len() > 3 && body.iter().all(|(_, cells)| cells[1..].iter().all(|cell| is_bit(cell))))
    };
    let ends = match known {
        Some(_) => named_ends(&headings)
            .filter(|ends| body.is_empty() || !headings[0].is_empty() || !is_matrix(ends))?,
        None if are_indexed(body)
            && headings.len() > 2
            && INDEX_HEADINGS.contains(&key(&headings[0]).as_str())
            && !is_matrix(&[1, 2]) =>
        {
            [1, 2]
        }
        // Rows that were sorted or filtered keep their old numbers.
        None if headings.len() > 2 && headings[0].is_empty() && is_numbered_in_any_order(&headings, body) => {
            [1, 2]
        }
        None if sample.len() > 1
            && are_indexed(&sample)
            && are_words(&sample)
            && sample
                .iter()
                .all(|(_, cells)| cells.len() == 3 && !is_weight(&cells[1]) || !is_weight(&cells[0])) =>
        {
            return Some(Layout { skipped: 0, ends: [1, 2], headings: Vec::new() });
        }
        None if input.has_header
            && separator(&input.text) != b' '
            && !headings[0].is_empty()
            && !is_matrix(&[0, 1]) =>
        {
            [0, 1]
        }
        None => return None,
    };
    Some(Layout { skipped: known.unwrap_or(0) + 1, ends, headings })
}

/// A file of cells under a known heading, which needs no cleaning.
pub fn is_spreadsheet(input: &Input) -> bool {
    let is_set_in_text = content_lines(&input.text)
        .take(SAMPLE)
        .any(|(_, line)| line.contains("--") && line.contains('|') || line.starts_with('|'));
    b",;\t".contains(&separator(&input.text))
        && !is_set_in_text
        && layout(input).is_some_and(|layout| named_ends(&layout.headings).is_some())
}

/// Rows of cells, and not a typed list such as `1-2, 2-3`, `1 2, 2 3` or `1,2; 2,3`.
fn is_bare_table(input: &Input) -> Option<Format> {
    let text = start_of(&input.text, 1 << 16);
    let is_symbol = |end: &str| (1..=2).contains(&end.trim().chars().count()) || is_weight(end.trim());
    let is_typed_pair =
        |cell: &String| cell.split_once([' ', ',']).is_some_and(|(a, b)| is_symbol(a) && is_symbol(b));
    let is_chain = |cell: &String| {
        has_link(cell)
            && cell
                .split(['-', '~', '–', ' '])
                .filter(|end| !end.is_empty())
                .all(|end| is_symbol(end) || end == "and")
    };
    let is_typed = |(_, cells): &Row| {
        let is_numbers =
            |cell: &String| is_typed_pair(cell) && cell.contains(' ') && cell.split(' ').all(is_weight);
        cells.iter().any(|cell| is_chain(cell) || is_numbers(cell) || cell.contains('{'))
            || cells.iter().all(is_typed_pair)
            || cells.iter().all(|cell| has_link(cell))
            || (cells.len() > 2
                && cells[1..cells.len() - 1].iter().all(|cell| is_typed_pair(cell) && cell.contains(' ')))
    };
    let has_arrow =
        |(_, line): (usize, &str)| ["--", "->", "<-", "→", "↦", "↔"].iter().any(|sign| line.contains(sign));
    let wide: Vec<Row> = rows(text).take(SAMPLE).filter(|(_, cells)| cells.len() > 1).collect();
    let is_one_list = matches!(&wide[..], [(_, cells)] if cells.len() > 3 || cells.get(2).is_some_and(|cell| !is_weight(cell)));
    let is_table = separator(text) != b' ' && !wide.is_empty() && !is_one_list && !wide.iter().any(is_typed);
    (is_table && !content_lines(text).take(SAMPLE).any(has_arrow)).then_some(Format::Csv)
}

/// Finds what reading a line at a time would otherwise misread without a word.
fn check_lines(text: &str, has_heading: bool, builder: &mut Builder) -> Result<(), Error> {
    let separator = char::from(separator(text));
    let first = content_lines(text).next().map_or(0, |(line, _)| line);
    for (number, line) in (1..).zip(text.lines()) {
        if ["#DIV/0!", "#N/A", "#NAME?", "#NUM!", "#REF!", "#VALUE!"]
            .iter()
            .any(|error| line.starts_with(error))
        {
            return Err(Error::at(
                number,
                "this row starts with a spreadsheet's error, and not with a vertex",
            ));
        } else if !is_comment(line) {
            if line.matches('"').count() % 2 == 1 && line.split(separator).any(|cell| cell.starts_with('"')) {
                return Err(Error::at(number, "a quote is not closed; a name cannot hold a line break"));
            }
        } else if has_heading
            && number > first
            && line.split_once(separator).is_some_and(|(first, _)| !first.contains(' '))
        {
            builder
                .warn("rows that start with # or % were taken as comments; put such names in quotes".into());
        }
    }
    Ok(())
}

/// With no known heading: words above a table of numbers, or one phrase above any table, are not edges.
fn bare_layout(text: &str, builder: &mut Builder) -> Result<Layout, Error> {
    let sample: Vec<Row> = rows(text).take(SAMPLE).collect();
    let is_numeric = |(_, cells): &Row| cells.iter().take(2).all(|cell| is_weight(cell));
    let has_numbers_below =
        sample.iter().skip(2).all(is_numeric) && sample.iter().take(3).next_back().is_some_and(is_numeric);
    let is_title = |(_, cells): &&Row| {
        (cells.len() == 1 && cells[0].contains(' '))
            || (has_numbers_below && !cells.iter().any(|cell| is_weight(cell)))
    };
    let skipped = sample.iter().take(3).take_while(is_title).count();
    for (line, cells) in &sample[..skipped] {
        builder.doubt(format!("line {line}, {}, was taken as a heading", excerpt(&cells.join(", "))), None);
    }
    let column =
        |at: usize| sample[skipped..].iter().filter_map(|(_, cells)| cells.get(at)).collect::<HashSet<_>>();
    let has_names_third = column(2)
        .iter()
        .any(|cell| !is_weight(cell) && (column(0).contains(cell) || column(1).contains(cell)));
    if has_names_third && !builder.is_chosen {
        let message = "the third column names vertices too, as in SIF or in lists of neighbours; head the \
         columns of the two ends “from” and “to”";
        return Err(Error::at(sample[skipped].0, message).offering([Reading::As(Format::Adjacency)]));
    }
    if are_indexed(&sample[skipped..]) && sample.len() > skipped + 2 {
        builder.doubt(
            "the ends were read from the first two columns; if the first numbers the edges, add \
         the heading “edge,from,to”"
                .into(),
            None,
        );
    }
    Ok(Layout { skipped, ends: [0, 1], headings: Vec::new() })
}

/// Refuses a cell that holds a list, an edge or dots, and not one name. Quotes are no help: spreadsheets add them.
fn check_cell(cell: &str, builder: &Builder) -> Result<(), Error> {
    let parts: Vec<&str> = cell
        .trim_matches(['{', '}', '[', ']'])
        .split([',', ' ', ';'])
        .filter(|part| !part.is_empty())
        .collect();
    let is_list = parts.len() > 1
        && parts.iter().all(|part| part.chars().all(char::is_alphanumeric) && !is_wordy(part));
    if has_ellipsis(cell) && !cell.contains(char::is_alphanumeric) {
        Err(builder.error(ELLIPSIS))
    } else if is_list && !builder.is_chosen {
        Err(builder
            .error(format!(
                "the cell {} holds a list, and not one vertex; give each edge a row",
                excerpt(cell)
            ))
            .offering([Reading::As(Format::Csv)]))
    } else {
        Ok(())
    }
}

fn report_unused_columns(Layout { ends, headings, .. }: &Layout, builder: &mut Builder) {
    let is_known = |heading: &str| {
        [&INDEX_HEADINGS[..], &KIND_HEADINGS, &HARMLESS_HEADINGS].concat().contains(&key(heading).as_str())
    };
    if let Some((_, heading)) =
        headings.iter().enumerate().find(|(at, heading)| !ends.contains(at) && !is_known(heading))
    {
        builder.warn(format!("the column {} was not used", excerpt(heading)));
    }
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let text = &*input.text;
    builder.directed |= marks_direction(text);
    let layout = layout(input).map_or_else(|| bare_layout(text, builder), Ok)?;
    let Layout { skipped, ends, headings } = &layout;
    let has_named_ends = named_ends(headings).is_some();
    check_lines(text, !headings.is_empty(), builder)?;
    report_unused_columns(&layout, builder);
    let kind = headings.iter().position(|cell| KIND_HEADINGS.contains(&key(cell).as_str()));
    let lists_neighbours = headings.get(ends[1]).is_some_and(|heading| {
        ["neighbo", "adjacen", "successors"].iter().any(|word| key(heading).contains(word))
    });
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
        if cells.len() > headings.len().max(ends[1] + 1) {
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
        if let ([from, list], true) = (&names[..], lists_neighbours) {
            let from = builder.vertex(from)?;
            for name in list.split([',', ' ', ';', '{', '}', '[', ']']).filter(|name| !name.is_empty()) {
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
            if !has_named_ends || has_ellipsis(name) {
                check_cell(name, builder)?;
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
    if !has_named_ends && !input.has_header && ends[0] == 0 {
        return plain.judge(text, builder);
    }
    if plain.is_unconnected() && !has_named_ends {
        builder.doubt("no two rows share a vertex; check that the right columns were read".into(), None);
    }
    if !builder.directed {
        doubt_direction(text, builder);
    }
    Ok(())
}
