//! Takes away the bars round a table or a matrix, R's row and column labels, and bullets and numbering.

use super::map_lines;
use crate::formats::read::text::{Input, content_lines};

/// A line such as `|---|:-:|` or `+----+`.
fn is_rule(line: &str) -> bool {
    line.contains("--") && line.contains(['|', '+']) && line.chars().all(|c| "|+-=: ".contains(c))
}

/// R's `[3,]` before a row.
fn without_row_label(line: &str) -> Option<&str> {
    let (number, rest) = line.strip_prefix('[')?.split_once(",]")?;
    number.parse::<usize>().is_ok().then_some(rest)
}

pub fn without_bars(text: String, input: &mut Input) -> String {
    let is_barred = |line: &str| line.len() > 1 && line.starts_with('|') && line.ends_with('|');
    let is_framed =
        |line: &str| is_rule(line) || is_barred(line) || line.contains("[,1]") || line.starts_with("[1,]");
    if !content_lines(&text).take(50).any(|(_, line)| is_framed(line)) {
        return text;
    }
    let mut rows = 0;
    let mut is_markdown = false;
    let plain = map_lines(&text, |line, plain| {
        let line = line.trim();
        if is_rule(line) {
            is_markdown |= rows == 1;
        } else if !line.starts_with("[,1]") {
            rows += usize::from(line.contains('|'));
            // Macaulay2 has its name for a matrix before the first bar.
            let line = match line.split_once("= |") {
                Some((name, row)) if !name.contains('|') && row.ends_with('|') => &line[name.len() + 2..],
                _ => line,
            };
            let inside = if is_barred(line) {
                &line[1..line.len() - 1]
            } else {
                without_row_label(line).unwrap_or(line)
            };
            plain.push_str(&inside.replace("**", "").replace('`', ""));
        }
    });
    input.has_header |= is_markdown;
    plain
}

/// What follows the bullet, or the number `place`, at the start of a line.
fn after_marker(line: &str, place: usize) -> Option<&str> {
    let bulleted = line
        .strip_prefix(['•', '◦', '‣', '▪', '●'])
        .or_else(|| line.strip_prefix(['-', '*', '+', '–', '·'])?.strip_prefix([' ', '\t']));
    let numbered =
        || line.strip_prefix(&place.to_string())?.strip_prefix(['.', ')'])?.strip_prefix([' ', '\t']);
    bulleted.or_else(numbered)
}

/// Every line must have its marker, but for a title and headings.
fn is_bulleted(text: &str) -> bool {
    let mut place = 1;
    for (at, (_, line)) in content_lines(text).enumerate() {
        if after_marker(line, place).is_some() {
            place += 1;
        } else if at > 0 && !line.ends_with(':') {
            return false;
        }
    }
    place > 1
}

pub fn without_bullets(text: String) -> String {
    if !is_bulleted(&text) {
        return text;
    }
    let mut place = 1;
    map_lines(&text, |line, plain| {
        let rest = after_marker(line.trim(), place);
        place += usize::from(rest.is_some());
        plain.push_str(rest.unwrap_or(line));
    })
}
