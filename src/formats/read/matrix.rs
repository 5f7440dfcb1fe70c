//! Matrices of adjacency and of incidence, bare, with labels, or under a line that gives their size.

use super::Reader;
use super::text::cells::{self, Row};
use super::text::entries::{Entries, is_bit, two_readings, value};
use super::text::plain::doubt_direction;
use super::text::{Input, marks_direction, numbered_rows, start_of};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format, Reading};
use crate::graph::MAX_VERTICES;

pub const READER: Reader = Reader { formats: &[Format::Matrix, Format::Incidence], recognises, read };

/// Evidence is looked for in this many rows.
const SAMPLE: usize = 20;
/// Enough bytes for `SAMPLE` rows of the greatest length.
const SAMPLE_BYTES: usize = 1 << 20;

/// A row such as `0101` as its digits.
fn split_digits((line, cells): Row) -> Row {
    match &cells[..] {
        [run]
            if (2..=MAX_VERTICES + 1).contains(&run.len())
                && run.bytes().all(|byte| byte == b'0' || byte == b'1') =>
        {
            (line, run.chars().map(String::from).collect())
        }
        _ => (line, cells),
    }
}

fn is_dash(cell: &str) -> bool {
    matches!(cell, "-" | "–" | "—" | "−")
}

/// The rows, in which a dash is 0 if dashes run down the diagonal, as people fill in a table.
fn cell_rows(text: &str) -> impl Iterator<Item = Row> + '_ {
    let dashes = |(_, cells): Row| (0..cells.len().min(8)).filter(|&at| is_dash(&cells[at])).collect();
    let dashes: Vec<Vec<usize>> = cells::rows(text).take(6).map(dashes).skip_while(Vec::is_empty).collect();
    let has_dashed_diagonal = dashes.len() > 2
        && [0, 1].into_iter().any(|side| (side..).zip(&dashes).all(|(at, places)| places.contains(&at)));
    cells::rows(text).map(move |(line, mut cells)| {
        if has_dashed_diagonal {
            cells.iter_mut().filter(|cell| is_dash(cell)).for_each(|cell| *cell = "0".into());
        }
        (line, cells)
    })
}

fn is_unit(cell: &str) -> bool {
    is_bit(cell) || value(cell) == Some(-1.0)
}

/// What stands above and beside the entries.
#[derive(Default)]
struct Frame {
    /// How many rows come before the labels or the entries.
    skipped: usize,
    title: Option<Row>,
    /// The numbers of a line that gives the size.
    size: Vec<usize>,
    top: Option<Vec<String>>,
    has_side: bool,
}

fn same_name(a: &str, b: &str) -> bool {
    a == b || a.to_lowercase() == b.to_lowercase()
}

/// The labels across the top, and whether labels also run down the side.
fn labels(sample: &[Row], count_rows: impl Fn() -> usize) -> Option<(Vec<String>, bool)> {
    let ((_, top), body) = sample.split_first()?;
    let (_, second) = body.first()?;
    let side: Vec<&String> = body.iter().take(3).map(|(_, cells)| &cells[0]).collect();
    let is_bits = |cells: &[String]| cells.iter().all(|cell| is_bit(cell));
    let all_from = |from: usize, test: fn(&str) -> bool| {
        body.iter().all(|(_, cells)| cells.iter().skip(from).all(|cell| test(cell)))
    };
    for corner in [1, 0] {
        let names = &top[corner..];
        let has_corner = corner == 0 || top[0].is_empty() || value(&top[0]).is_none();
        let fits = names.len() == side.len() || (side.len() == 3 && names.len() > 3);
        // Two rows such as `a,1` and `1,2` are a path.
        let is_path = names.len() == 1 && !top[0].is_empty() && !is_bits(&second[1..]);
        let is_adjacency = fits
            && !is_path
            && names.iter().zip(&side).all(|(a, b)| same_name(a, b))
            && second[1..].iter().all(|cell| value(cell).is_some());
        let are_words =
            names.len() > 2 && names.iter().chain(side.iter().copied()).all(|name| value(name).is_none());
        let is_other = are_words && second.len() == names.len() + 1 && all_from(1, is_unit);
        let are_entries = top.iter().all(|cell| !cell.is_empty() && is_bit(cell));
        if has_corner
            && (is_adjacency || is_other)
            && !are_entries
            && (corner == 1 || second.len() == top.len() + 1)
        {
            return Some((names.to_vec(), true));
        }
    }
    if top.len() > 2 && top[0].is_empty() && !is_bits(&top[1..]) {
        // An empty corner marks a matrix even if something below is wrong, so that the fault is reported.
        return Some((top[1..].to_vec(), true));
    }
    let is_top_only = top.len() > 2 && !is_bits(top) && second.len() == top.len() && all_from(0, is_bit);
    (is_top_only && count_rows() == top.len() + 1).then(|| (top.clone(), false))
}

impl Frame {
    fn of(text: &str) -> Self {
        let sample: Vec<Row> = cell_rows(start_of(text, SAMPLE_BYTES)).take(SAMPLE).collect();
        let Some((_, first)) = sample.first() else { return Self::default() };
        let count_rows = || cell_rows(text).take(crate::graph::MAX_EDGES + 3).count();
        let size: Vec<usize> =
            first.iter().flat_map(|cell| cell.split(' ')).map(|number| number.parse().unwrap_or(0)).collect();
        let below: Vec<Row> = sample[1..].iter().cloned().map(split_digits).collect();
        if let [rows] | [rows, _] = size[..]
            && (rows > 1 || (rows == 1 && size.len() == 2 && size[1] > 2))
            && below.iter().all(|(_, cells)| {
                cells.len() == size[size.len() - 1]
                    && cells
                        .iter()
                        .all(|cell| is_unit(cell) || cells.len() > 3 || (size.len() == 2 && cells.len() == 3))
            })
            && count_rows() == rows + 1
        {
            return Self { skipped: 1, size, ..Self::default() };
        }
        let is_spaced = cells::separator(text) == b' ';
        let width = sample.get(2).map_or(0, |(_, cells)| cells.len());
        let is_labelled = sample.get(2).is_some_and(|(_, cells)| value(&cells[0]).is_none());
        let is_title = |(_, cells): &&Row| {
            let is_apart = if is_spaced {
                !is_labelled && cells.len() != width && cells.len() + 1 != width
            } else {
                cells.len() == 1 && width > 1
            };
            value(&cells[0]).is_none()
                && (is_apart
                    || (is_spaced
                        && !is_labelled
                        && cells.iter().all(|cell| value(cell).is_none())
                        && cells.len() != width))
        };
        let skipped = sample.iter().take_while(is_title).count();
        let rows: Vec<Row> = sample[skipped..].iter().cloned().map(split_digits).collect();
        let (top, has_side) = labels(&rows, || count_rows() - skipped).unzip();
        Self {
            skipped,
            title: if skipped > 0 { sample.first().cloned() } else { None },
            size: Vec::new(),
            top,
            has_side: has_side == Some(true),
        }
    }

    fn rows<'a>(&self, text: &'a str) -> impl Iterator<Item = Row> + use<'a> {
        cell_rows(text).skip(self.skipped + usize::from(self.top.is_some())).map(split_digits)
    }
}

/// Two rows of two 0s and 1s, which could as well be two edges.
fn is_two_by_two(text: &str) -> bool {
    let sample: Vec<Row> = cell_rows(start_of(text, 1000)).take(3).collect();
    sample.len() == 2
        && sample
            .iter()
            .all(|(_, cells)| cells.len() == 2 && cells.iter().all(|cell| !cell.is_empty() && is_bit(cell)))
}

/// 4ti2's file for a graph with no edges: its size, and a blank line for each vertex.
fn empty_incidence(text: &str) -> Option<usize> {
    let order: usize = text.split_once(" 0\n")?.0.parse().ok()?;
    (text.lines().count() == order + 1 && text.lines().skip(1).all(str::is_empty) && order > 0)
        .then_some(order)
}

fn recognises(input: &Input) -> Option<Format> {
    let text = &*input.text;
    let frame = Frame::of(text);
    // With a header, rows of three numbers are edges with weights.
    if input.has_header
        && frame.size.get(1) == Some(&3)
        && frame.rows(text).any(|(_, cells)| !cells.iter().all(|cell| is_unit(cell)))
    {
        return None;
    }
    if frame.top.is_some() || !frame.size.is_empty() || is_two_by_two(text) || empty_incidence(text).is_some()
    {
        return Some(Format::Matrix);
    }
    let start = start_of(text, SAMPLE_BYTES);
    let sample: Vec<Row> = frame.rows(start).take(SAMPLE).collect();
    let widest = sample.iter().map(|(_, cells)| cells.len()).max()?;
    let is_run_together =
        cell_rows(start).skip(frame.skipped).take(SAMPLE).all(|(_, cells)| cells.len() == 1);
    let is_even = sample.iter().all(|(_, cells)| cells.len() == widest);
    let other_entries = |cells: &[String]| cells.iter().filter(|cell| !is_unit(cell)).count();
    // Weights are taken for a matrix only if it is square, with zeros on its diagonal.
    let is_hollow = sample
        .iter()
        .enumerate()
        .all(|(at, (_, cells))| cells.get(at).is_some_and(|cell| value(cell) == Some(0.0)));
    let is_weighted = || is_even && is_hollow && frame.rows(text).take(MAX_VERTICES + 1).count() == widest;
    let is_mostly_units =
        4 * sample.iter().map(|(_, cells)| other_entries(cells)).sum::<usize>() < sample.len();
    let is_bare =
        widest > 2 && sample.len() > 1 && (is_even || !is_run_together) && (is_mostly_units || is_weighted());
    // Long rows of bits are no list of edges, whatever else is wrong with them.
    let is_long_row = |(_, cells): &&Row| {
        cells.len() > 4 && other_entries(cells) <= 1 && cells.iter().any(|cell| cell == "0")
    };
    let is_damaged = 2 * sample.iter().filter(is_long_row).count() > sample.len() && !is_run_together;
    (is_bare || is_damaged).then_some(Format::Matrix)
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let text = &*input.text;
    builder.directed |= marks_direction(text);
    if let Some(order) = empty_incidence(text) {
        return builder.numbered(order as u64).map(drop);
    }
    if is_two_by_two(text) && !builder.is_chosen {
        return Err(two_readings(cell_rows(text).next().map_or(1, |row| row.0)));
    }
    let frame = Frame::of(text);
    if let Some((line, words)) = &frame.title {
        builder.warn(format!("line {line}, {}, was taken as a title", excerpt(&words.join(" "))));
    }
    let side = usize::from(frame.has_side);
    let mut widths: Vec<usize> = frame.rows(text).take(9).map(|(_, cells)| cells.len()).collect();
    widths.sort_unstable();
    let width = frame.top.as_ref().map_or(widths.get(widths.len() / 2).copied().unwrap_or(0), Vec::len);
    let separator = cells::separator(text);
    let mut separators = vec![0; text.lines().count() + 1];
    for (line, row) in numbered_rows(text) {
        separators[line] += row.bytes().filter(|&byte| byte == separator && byte != b' ').count();
    }

    let mut entries = Entries::default();
    let mut row_labels = Vec::new();
    for (line, mut cells) in frame.rows(text) {
        builder.line = line;
        let found = cells.len() - side;
        // Beside a label, missing cells are a spreadsheet's empty ones.
        if found > width || (found < width && (side == 0 || separators[line] < width)) {
            return Err(builder.error(format!("this row has {found} entries, the others have {width}")));
        }
        entries.push_row(cells[side..].iter().map(String::as_str), builder)?;
        row_labels.push(cells.swap_remove(0));
    }
    entries.columns = width;
    match frame.top {
        Some(top)
            if frame.has_side
                && row_labels.iter().any(|row| top.iter().any(|column| same_name(row, column))) =>
        {
            read_labelled(entries, &top, &row_labels, builder)?;
        }
        Some(_) if frame.has_side => {
            builder.format = Format::Incidence;
            entries
                .finish(Some(&row_labels), true, builder)
                .map_err(|_| builder.error("the labels of the rows do not match those of the columns"))?;
        }
        None if frame.size.len() == 2 && !builder.is_chosen && !entries.is_of_graph() => {
            let message = "the matrix under this line of sizes is neither the incidence nor the adjacency \
             matrix of a graph";
            let line = cell_rows(text).next().map_or(1, |row| row.0);
            let as_matrix = (entries.rows == entries.columns).then_some(Reading::As(Format::Matrix));
            // The line could count three vertices and three edges, each with a weight.
            let is_edge = |(_, cells): Row| {
                cells[0] != cells[1] && cells[..2].iter().all(|end| end.parse().is_ok_and(|end: u8| end <= 3))
            };
            let as_edges =
                (frame.size == [3, 3] && cell_rows(text).skip(1).all(is_edge)).then_some(Reading::Header);
            return Err(Error::at(line, message).offering(as_matrix.into_iter().chain(as_edges)));
        }
        top => entries.finish(top.as_deref(), frame.size.len() == 2, builder)?,
    }
    if !builder.directed {
        doubt_direction(text, builder);
    }
    Ok(())
}

/// The rows may come in another order than the columns.
fn read_labelled(
    entries: Entries,
    top: &[String],
    side: &[String],
    builder: &mut Builder,
) -> Result<(), Error> {
    let columns = builder.distinct_vertices(top)?;
    let mut rows = Vec::new();
    for (at, label) in side.iter().enumerate() {
        let exact = top.get(at).filter(|&other| other == label).map(|_| at);
        let place = exact
            .or_else(|| top.iter().position(|other| other == label))
            .or_else(|| top.iter().position(|other| same_name(other, label)));
        match place.map(|place| columns[place]).filter(|v| !rows.contains(v)) {
            Some(v) => rows.push(v),
            None => {
                return Err(builder
                    .error(format!("the row {} does not match one of the column labels", excerpt(label))));
            }
        }
    }
    if rows.len() < columns.len() {
        return Err(builder.error(format!(
            "the matrix has {} columns but only {} rows",
            columns.len(),
            rows.len()
        )));
    }
    entries.finish_as_adjacency(&rows, &columns, builder)
}
