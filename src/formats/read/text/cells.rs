//! Lines split into cells, as spreadsheets save them.

use super::{is_comment, numbered_rows, start_of};
use crate::formats::conventions::FORMULA_STARTS;
use std::borrow::Cow;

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

/// A sheet whose table starts in a later column, without the empty ones before it. A title may stand in those.
pub fn without_margin(text: &str) -> Cow<'_, str> {
    let separator = char::from(separator(text));
    let indent = |line: &str| line.len() - line.trim_start_matches(separator).len();
    let is_filled = |line: &&str| !line.trim_matches([separator, ' ']).is_empty() && !is_comment(line);
    let mut lines = text.lines().filter(is_filled).peekable();
    lines.next_if(|line| !line.trim_matches(separator).contains(separator) && indent(line) == 0);
    let margin = lines.map(indent).try_fold(usize::MAX, |least, own| (own > 0).then_some(least.min(own)));
    match margin.filter(|&margin| margin < usize::MAX && ",;\t".contains(separator)) {
        Some(margin) => text
            .split_inclusive('\n')
            .map(|line| &line[indent(line).min(margin)..])
            .collect::<String>()
            .into(),
        None => text.into(),
    }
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
