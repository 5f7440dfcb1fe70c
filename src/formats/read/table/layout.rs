//! Which rows of a table are headings, and which columns hold the ends of the edges.

use super::is_known_heading;
use crate::formats::builder::Builder;
use crate::formats::conventions::{FROM, TO, key};
use crate::formats::error::excerpt;
use crate::formats::read::text::cells::{Row, SAMPLE, rows, separator};
use crate::formats::read::text::entries::is_bit;
use crate::formats::read::text::links::split_link;
use crate::formats::read::text::plain::is_wordy;
use crate::formats::read::text::{Input, is_weight, start_of};
use crate::formats::{Error, Format, Reading};
use std::collections::HashSet;

pub const INDEX_HEADINGS: [&str; 12] =
    ["", "edge", "arc", "id", "index", "no", "nr", "number", "k", "e", "t", "unnamed0"];

pub struct Layout {
    /// How many rows come before the first edge.
    pub skipped: usize,
    pub ends: [usize; 2],
    pub headings: Vec<String>,
}

impl Layout {
    /// Rows of several cells above the heading are left out, which must be said.
    pub fn report_rows_above(&self, text: &str, builder: &mut Builder) {
        let mut above = rows(text).take(self.skipped.saturating_sub(1));
        if !self.headings.is_empty()
            && let Some((line, cells)) = above.find(|(_, cells)| cells.len() > 1)
        {
            builder.warn(format!(
                "line {line}, {}, is above the heading, and was left out",
                excerpt(&cells.join(", "))
            ));
        }
    }
}

pub fn names_neighbours(heading: &str) -> bool {
    heading.len() < 30 && ["neighbo", "adjacen", "successors"].iter().any(|word| key(heading).contains(word))
}

/// Whether `name` is in one of the columns `ends` of another row than `own`, which joined files repeat.
fn recurs(name: &str, own: &[String], ends: [usize; 2], text: &str) -> bool {
    let is_end = |cells: &[String]| ends.iter().any(|&at| cells.get(at).is_some_and(|cell| cell == name));
    let may_recur = name.contains('"') || text.matches(name).nth(1).is_some();
    !name.is_empty() && may_recur && rows(text).any(|(_, cells)| cells != own && is_end(&cells))
}

/// Whether a row that has the words of a heading is an edge, since its names are vertices elsewhere.
fn is_edge(cells: &[String], ends: [usize; 2], text: &str) -> bool {
    let recurring = ends.iter().filter(|&&at| recurs(&cells[at], cells, ends, text)).count();
    // A further heading settles it: one such as “weight”, or any that is above numbers.
    let is_heading = |(at, cell): (usize, &String)| {
        let is_above_numbers =
            || rows(text).take(SAMPLE).any(|(_, row)| row.get(at).is_some_and(|cell| is_weight(cell)));
        let is_likely = || recurring < 2 && !recurs(cell, cells, [at; 2], text);
        !ends.contains(&at)
            && !is_weight(cell)
            && (is_known_heading(cell) || is_above_numbers() || is_likely())
    };
    // We write this heading ourselves, also above a vertex named “source”.
    let least = if cells == ["source", "target"] { 2 } else { 1 };
    recurring >= least && !cells.iter().enumerate().take(SAMPLE).any(is_heading)
}

/// The place in `sample` of the row that names the columns of the ends.
fn heading_row(sample: &[Row], input: &Input) -> Option<usize> {
    let is_data = |cells: &[String]| {
        cells.len() > 1 && cells[..2].iter().all(|cell| (1..=2).contains(&cell.chars().count()))
    };
    let mut above = sample.iter().take_while(|(_, cells)| !is_data(cells)).enumerate();
    let (at, ends) = above.find_map(|(at, (_, cells))| Some((at, named_ends(cells)?)))?;
    let is_joined = |(_, cells): &Row| {
        cells.len() > 1
            && cells[..2].iter().any(|name| !is_weight(name) && recurs(name, cells, ends, &input.text))
    };
    let is_declared = input.has_header && at == 0;
    let is_among_edges = || is_edge(&sample[at].1, ends, &input.text) || sample[..at].iter().any(is_joined);
    (is_declared || !is_among_edges()).then_some(at)
}

pub fn named_ends(cells: &[String]) -> Option<[usize; 2]> {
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

pub fn layout(input: &Input) -> Option<Layout> {
    let sample: Vec<Row> = rows(start_of(&input.text, 1 << 20)).take(SAMPLE).collect();
    let known = heading_row(&sample, input);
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
    let heads_lists = || {
        top.len() == 2
            && names_neighbours(&top[1])
            && !top.iter().any(|name| recurs(name, top, [0, 1], &input.text))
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
        None if (input.has_header || heads_lists())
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

/// With no known heading: words above a table of numbers, or one phrase above any table, are not edges.
pub fn bare_layout(input: &Input, builder: &mut Builder) -> Result<Layout, Error> {
    let text = &*input.text;
    if input.has_header && separator(text) == b' ' {
        return Ok(Layout { skipped: 1, ends: [0, 1], headings: Vec::new() });
    }
    let sample: Vec<Row> = rows(text).take(SAMPLE).collect();
    let is_numeric = |(_, cells): &Row| cells.iter().take(2).all(|cell| is_weight(cell));
    let has_numbers_below =
        sample.iter().skip(2).all(is_numeric) && sample.iter().take(3).next_back().is_some_and(is_numeric);
    let is_title = |(_, cells): &&Row| {
        let is_apart = (cells.len() == 1 && cells[0].contains(' '))
            || (has_numbers_below && !cells.iter().any(|cell| is_weight(cell)));
        is_apart && !cells.iter().take(2).any(|name| recurs(name, cells, [0, 1], text))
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
        let are_lists = column(0).len() == sample.len() - skipped
            && !column(0).is_disjoint(&column(1))
            && sample.iter().all(|(_, cells)| !cells.iter().any(|cell| cell.contains(' ')));
        return Err(Error::at(sample[skipped].0, message)
            .offering(are_lists.then_some(Reading::As(Format::Adjacency))));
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
