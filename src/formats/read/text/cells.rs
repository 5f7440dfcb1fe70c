//! Lines split into cells, as spreadsheets save them.

use super::{is_comment, numbered_rows, start_of};
use crate::formats::conventions::FORMULA_STARTS;

/// How many lines decide the separator, and may come before the header.
pub const SAMPLE: usize = 30;

pub type Row = (usize, Vec<String>);

/// The separator on most lines, or a space. A comma may also be a decimal sign, so it loses a tie.
pub fn separator(text: &str) -> u8 {
    let text = start_of(text, 1 << 16);
    if let Some([declared]) = text
        .lines()
        .next()
        .and_then(|line| line.trim_end_matches(' ').strip_prefix("sep="))
        .map(str::as_bytes)
    {
        return *declared;
    }
    let lines_with = |&sign: &u8| {
        let outside_quotes =
            |line: &str| line.split('"').step_by(2).any(|part| part.as_bytes().contains(&sign));
        numbered_rows(text)
            .map(|(_, line)| line)
            .filter(|line| !line.trim().is_empty() && !is_comment(line))
            .take(SAMPLE)
            .filter(|line| outside_quotes(line.trim_end()))
            .count()
    };
    b",|;\t".iter().copied().filter(|sign| lines_with(sign) > 0).max_by_key(lines_with).unwrap_or(b' ')
}

fn plain_cell(cell: &str) -> String {
    let cell = cell.trim();
    // Some spreadsheets write ="…" to keep text as it is, and some people put a space before a quote.
    let cell = cell.strip_prefix("=\"").and_then(|rest| rest.strip_suffix('"')).unwrap_or(cell);
    let guarded = cell.trim_start_matches('\'').starts_with(FORMULA_STARTS);
    let bare = if guarded { cell.strip_prefix('\'') } else { None };
    bare.unwrap_or(cell).to_owned()
}

/// The rows that hold anything, without trailing empty cells.
pub fn rows(text: &str) -> impl Iterator<Item = Row> + '_ {
    let separator = separator(text);
    let mut reader = csv_core::ReaderBuilder::new().delimiter(separator).build();
    let lines = numbered_rows(text)
        .filter(|(_, line)| !line.is_empty() && !is_comment(line) && !line.starts_with("sep="));
    let split = move |(number, line): (usize, &str)| {
        let mut cells = Vec::new();
        let mut buffer = vec![0; line.len() + 1];
        let mut rest = line.trim_matches(' ').as_bytes();
        reader.reset();
        // One cell past the most that a labelled incidence matrix can have is enough to refuse the row.
        while !rest.is_empty() && cells.len() <= crate::graph::MAX_EDGES + 1 {
            let spaces = rest.iter().take_while(|&&byte| byte == b' ').count();
            let (_, read, written) = reader.read_field(&rest[spaces..], &mut buffer);
            cells.push(plain_cell(&String::from_utf8_lossy(&buffer[..written])));
            rest = &rest[spaces + read..];
        }
        while cells.last().is_some_and(String::is_empty) {
            cells.pop();
        }
        (number, cells)
    };
    lines.map(split).filter(|(_, cells)| !cells.is_empty())
}
