//! Matrix Market files, of coordinates or of a whole array.

use super::Reader;
use super::text::entries::Entries;
use super::text::{Input, content_lines};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format};
use crate::graph::MAX_EDGES;

pub const READER: Reader = Reader { formats: &[Format::MatrixMarket], recognises, read };

fn banner(text: &str) -> Option<String> {
    let line = super::text::start_of(text.trim_start().lines().next()?, 200).to_ascii_lowercase();
    line.trim_start_matches('%')
        .starts_with("matrixmarket")
        .then_some(line)
        .filter(|line| line.starts_with('%'))
}

fn recognises(input: &Input) -> Option<Format> {
    banner(&input.text).map(|_| Format::MatrixMarket)
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let banner = banner(&input.text)
        .ok_or_else(|| builder.error("a Matrix Market file starts with %%MatrixMarket"))?;
    let (is_array, is_symmetric) = match banner.split_whitespace().skip(1).collect::<Vec<_>>()[..] {
        [
            "matrix",
            layout @ ("coordinate" | "array"),
            "pattern" | "integer" | "real",
            symmetry @ ("general" | "symmetric"),
        ] => (layout == "array", symmetry == "symmetric"),
        _ => return Err(builder.error(
            "of Matrix Market files, only real, integer and pattern matrices are read, general or symmetric",
        )),
    };
    let mut lines = content_lines(&input.text);
    let (first, size) = lines.next().ok_or_else(Error::empty)?;
    builder.line = first;
    let numbers: Option<Vec<u32>> =
        size.split_whitespace().take(4).map(|number| number.parse().ok()).collect();
    let (rows, columns, promised) = match numbers.as_deref() {
        Some(&[rows, columns, count]) if !is_array => (rows as usize, columns as usize, u64::from(count)),
        Some(&[rows, _]) if is_array && is_symmetric => {
            (rows as usize, rows as usize, u64::from(rows) * (u64::from(rows) + 1) / 2)
        }
        Some(&[rows, columns]) if is_array => {
            (rows as usize, columns as usize, u64::from(rows) * u64::from(columns))
        }
        _ => return Err(builder.error(format!("{} does not give the size of the matrix", excerpt(size)))),
    };
    builder.check_order(rows as u64)?;
    builder.check_size(columns.min(MAX_EDGES + 1))?;
    // An array runs down each column in turn, from the diagonal if it is symmetric.
    let mut places = (0..columns)
        .flat_map(|column| (if is_symmetric { column } else { 0 }..rows).map(move |row| (row, column)));
    let mut entries = Entries::default();
    let mut found = 0;
    for (number, line) in lines {
        builder.line = number;
        let index = |word: &str, count: usize| {
            word.parse::<usize>().ok().filter(|index| (1..=count).contains(index)).map(|index| index - 1)
        };
        let entry = match line.split_whitespace().take(4).collect::<Vec<_>>()[..] {
            [value] if is_array => places.next().zip(Some(value)),
            [row, column] if !is_array => index(row, rows).zip(index(column, columns)).zip(Some("1")),
            [row, column, value] if !is_array => {
                index(row, rows).zip(index(column, columns)).zip(Some(value))
            }
            _ => None,
        };
        let ((row, column), value) = entry.ok_or_else(|| {
            builder.error(format!("{} is not an entry of this {rows} × {columns} matrix", excerpt(line)))
        })?;
        entries.push(row, column, value, builder)?;
        if is_symmetric && row != column && rows == columns {
            entries.push(column, row, value, builder)?;
        }
        found += 1;
    }
    builder.line = first;
    if found != promised {
        return Err(builder.error(format!("this line promises {promised} entries, but the file has {found}")));
    }
    entries.rows = rows;
    entries.columns = columns;
    if rows == columns {
        let vertices = builder.numbered(rows as u64)?;
        return entries.finish_as_adjacency(&vertices, &vertices, builder);
    }
    builder.is_chosen = false;
    entries.finish(None, false, builder)
}
