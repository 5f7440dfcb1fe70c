//! What the readers share.

pub mod cells;
pub mod entries;
pub mod lexer;
pub mod links;

use crate::formats::conventions::DIRECTED_MARK;
use crate::graph::is_whole_number;

/// Splits off the quoted string at the start of `text`. `None` if it is not closed.
pub fn split_quoted(text: &str) -> Option<(String, &str)> {
    let mut chars = text.chars();
    let closing = match chars.next()? {
        '“' => '”',
        '‘' => '’',
        other => other,
    };
    let mut content = String::new();
    loop {
        match chars.next()? {
            '\\' if chars.as_str().starts_with([closing, '\\']) => content.extend(chars.next()),
            c if c == closing => return Some((content, chars.as_str())),
            c => content.push(c),
        }
    }
}

pub const QUOTES: [char; 4] = ['"', '\'', '“', '‘'];

pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with(['#', '%']) || line.starts_with("//") || line.starts_with("-- ")
}

/// The lines that are neither blank nor comments, trimmed, with their numbers.
pub fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty() && !is_comment(line))
}

pub fn is_weight(text: &str) -> bool {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let mut parts = digits.splitn(2, ['e', 'E']);
    let is_number = |part: &str| {
        part.contains(|c: char| c.is_ascii_digit())
            && part.chars().all(|c| c.is_ascii_digit() || ".,+-".contains(c))
    };
    parts.next().is_some_and(|part| is_number(part) && !part.contains('-')) && parts.all(is_number)
}

pub fn marks_direction(text: &str) -> bool {
    text.lines().any(|line| line.trim().eq_ignore_ascii_case(DIRECTED_MARK))
}

/// The vertex that a variable stands for: `x_3`, `x3`, `x_{3}` and `x(3)` are the vertex 3.
pub fn label_of(variable: &str) -> &str {
    let index =
        variable.strip_prefix(['x', 'X']).map(|rest| rest.trim_matches(['_', '{', '}', '(', ')', '[', ']']));
    index.filter(|index| is_whole_number(index)).unwrap_or(variable)
}
