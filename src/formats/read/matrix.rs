//! Adjacency matrices, bare or with labels. A matrix that is not symmetric is a digraph.

use super::text::cells::{self, Row};
use super::text::entries::{Entries, is_bit, two_readings, value};
use super::text::marks_direction;
use crate::formats::Error;
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::graph::MAX_VERTICES;

/// The rows after any title, with a row such as `0101` split into its digits.
fn rows(text: &str) -> impl Iterator<Item = Row> + '_ {
    let spaced = cells::separator(text) == b' ';
    let width = cells::rows(text).nth(2).map_or(0, |(_, cells)| cells.len());
    let labelled = cells::rows(text).nth(2).is_some_and(|(_, cells)| value(&cells[0]).is_none());
    let is_title = move |(_, cells): &Row| {
        value(&cells[0]).is_none()
            && if spaced { !labelled && cells.len() != width } else { cells.len() == 1 && width > 1 }
    };
    let digits = |(line, cells): Row| match &cells[..] {
        [run]
            if run.len() > 1
                && run.len() <= MAX_VERTICES + 1
                && run.bytes().all(|byte| byte == b'0' || byte == b'1') =>
        {
            (line, run.chars().map(String::from).collect())
        }
        _ => (line, cells),
    };
    cells::rows(text).map(digits).skip_while(is_title)
}

fn same_name(a: &str, b: &str) -> bool {
    a == b || a.to_lowercase() == b.to_lowercase()
}

/// The labels across the top, and whether they also run down the side.
fn labels(text: &str) -> Option<(Vec<String>, bool)> {
    let (_, top) = rows(text).next()?;
    let side: Vec<String> = rows(text).skip(1).take(3).map(|(_, mut cells)| cells.swap_remove(0)).collect();
    let (_, second) = rows(text).nth(1)?;
    let numeric = |from: usize| second[from..].iter().all(|cell| value(cell).is_some());
    for corner in [1, 0] {
        let has_corner = corner == 0 || top[0].is_empty() || value(&top[0]).is_none();
        let names = &top[corner..];
        let fits = names.len() == side.len() || (side.len() == 3 && names.len() > 3);
        if has_corner
            && fits
            && names.iter().zip(&side).all(|(a, b)| same_name(a, b))
            && numeric(1)
            && !top.iter().all(|cell| !cell.is_empty() && is_bit(cell))
            && (corner == 1 || second.len() == top.len() + 1)
        {
            return Some((names.to_vec(), true));
        }
    }
    if top.len() > 2 && top[0].is_empty() && !top[1..].iter().all(|cell| is_bit(cell)) {
        // An empty corner marks a matrix even if something below is wrong, so that the fault is reported.
        return Some((top[1..].to_vec(), true));
    }
    let is_square = || rows(text).count() == top.len() + 1;
    let all_bits = || rows(text).skip(1).all(|(_, cells)| cells.iter().all(|cell| is_bit(cell)));
    (top.len() > 2
        && !top.iter().all(|cell| is_bit(cell))
        && second.len() == top.len()
        && is_square()
        && all_bits())
    .then_some((top, false))
}

pub fn looks_labelled(text: &str) -> bool {
    labels(text)
        .is_some_and(|(names, _)| rows(text).nth(1).is_some_and(|(_, cells)| same_name(&cells[0], &names[0])))
}

pub fn looks_like(text: &str) -> Result<bool, Error> {
    let sample: Vec<Row> = rows(text).take(20).collect();
    let widest = sample.iter().map(|(_, cells)| cells.len()).max().unwrap_or(0);
    let all = |test: fn(&str) -> bool| sample.iter().all(|(_, cells)| cells.iter().all(|cell| test(cell)));
    if all(is_bit)
        && sample.len() == 2
        && sample.iter().all(|(_, cells)| cells.len() == 2 && !cells[0].is_empty())
        && cells::rows(text).all(|(_, cells)| cells.len() > 1)
    {
        return Err(two_readings(sample[0].0));
    }
    // Weights are taken for a matrix only if it is square, with zeros on its diagonal.
    let hollow = sample.iter().enumerate().all(|(at, (_, cells))| {
        cells.len() == widest && cells.get(at).is_some_and(|cell| value(cell) == Some(0.0))
    });
    let weighted = hollow && all(|cell| value(cell).is_some()) && rows(text).count() == widest;
    let mostly_bits =
        4 * sample.iter().flat_map(|(_, cells)| cells).filter(|cell| !is_bit(cell)).count() < sample.len();
    let one_number = sample.len() == 1 && cells::rows(text).all(|(_, cells)| cells.len() == 1);
    let run_together = cells::rows(text).take(20).all(|(_, cells)| cells.len() == 1);
    let bare = widest > 2
        && !one_number
        && (weighted || mostly_bits)
        && (!run_together || sample.iter().all(|(_, cells)| cells.len() == widest));
    // Long rows of bits are no list of edges, whatever else is wrong with them.
    let bits_beside_labels = |(_, cells): &&Row| {
        cells.len() > 4
            && cells.iter().filter(|cell| !is_bit(cell)).count() <= 1
            && cells.contains(&"0".to_owned())
    };
    let damaged = 2 * sample.iter().filter(bits_beside_labels).count() > sample.len() && !run_together;
    Ok(bare || damaged || labels(text).is_some())
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    builder.directed |= marks_direction(text);
    let labels = labels(text);
    let body = || rows(text).skip(usize::from(labels.is_some()));
    let side = usize::from(labels.as_ref().is_some_and(|(_, side)| *side));
    let vertices = match &labels {
        Some((names, _)) => names.iter().map(|name| builder.vertex(name)).collect::<Result<_, _>>()?,
        None => {
            let mut widths: Vec<usize> = body().take(9).map(|(_, cells)| cells.len()).collect();
            widths.sort_unstable();
            builder.numbered(widths.get(widths.len() / 2).map_or(0, |&width| width as u64))?
        }
    };
    let order = vertices.len();
    let separator = cells::separator(text);
    let separators: Vec<usize> =
        text.lines().map(|line| line.bytes().filter(|&byte| byte == separator).count()).collect();
    let mut entries = Entries::default();
    for (line, cells) in body() {
        builder.line = line;
        let width = cells.len() - side;
        // Beside a label, missing cells are a spreadsheet's empty ones.
        if width > order || (width < order && (side == 0 || separators[line - 1] < order)) {
            return Err(builder.error(format!("this row has {width} entries, the others have {order}")));
        }
        if entries.rows == order {
            return Err(builder.error(format!("the matrix has more rows than its {order} columns")));
        }
        if side == 1 && labels.as_ref().is_some_and(|(names, _)| !same_name(&cells[0], &names[entries.rows]))
        {
            return Err(builder.error(format!(
                "the row {} does not match the column labels, in order",
                excerpt(&cells[0])
            )));
        }
        entries.push_row(cells[side..].iter().map(String::as_str), builder)?;
    }
    if entries.rows < order {
        return Err(builder.error(format!("the matrix has {order} columns but only {} rows", entries.rows)));
    }
    entries.finish(&vertices, builder)
}
