//! Parts a program into its statements, and finds the names in them.

use crate::formats::read::text::is_comment;
use std::ops::Range;

/// These govern all of their line.
const CONTROLS: [&str; 7] = ["for ", "if ", "while ", "def ", "with ", "else", "elif "];

pub struct Statement {
    pub place: Range<usize>,
    /// Without comments, and with nothing inside its quotes.
    pub code: String,
}

/// The characters of a line that are code, with their places. Each string leaves one `"`.
fn code_in(line: &str, is_macaulay2: bool) -> Vec<(usize, char)> {
    let mut code = Vec::new();
    let mut quote = None;
    for (at, c) in line.char_indices().filter(|_| !is_comment(line)) {
        match (quote, c) {
            (None, '#') if !is_macaulay2 || line[at..].starts_with("# ") => break,
            (None, '%' | '/') if line[..at].trim_end().ends_with(';') && is_comment(&line[at..]) => break,
            // A prime belongs to its name, so it becomes the letter that looks like one.
            (None, '\'') if is_macaulay2 && line[..at].ends_with(char::is_alphanumeric) => {
                code.push((at, 'ʹ'))
            }
            (None, '"' | '\'') => quote = Some(c),
            (None, '\n') => {}
            (None, _) => code.push((at, c)),
            (Some(open), _) if open == c => {
                quote = None;
                code.push((at, '"'));
            }
            (Some(_), _) => {}
        }
    }
    // An apostrophe that closes nothing is a transpose, and hid the rest of the line.
    if quote.is_some() {
        code.extend(" eval(".chars().map(|c| (line.len(), c)));
    }
    code
}

/// Each statement, with the lines that continue it: in its brackets, after an operator, or under its colon.
pub fn statements(text: &str, is_macaulay2: bool) -> Vec<Statement> {
    let mut statements: Vec<Statement> = Vec::new();
    let (mut start, mut depth, mut is_in_block, mut dangles) = (0, 0, false, false);
    for line in text.split_inclusive('\n') {
        let end = start + line.len();
        is_in_block &= line.starts_with(char::is_whitespace);
        let goes_on = depth > 0 || is_in_block || dangles || line.trim_start().starts_with(['+', ',', '.']);
        let mut last =
            statements.pop_if(|_| goes_on).unwrap_or(Statement { place: start..end, code: String::new() });
        for (at, c) in code_in(line, is_macaulay2) {
            depth += i64::from("([{".contains(c)) - i64::from(")]}".contains(c));
            last.code.push(c);
            if c == ';' && depth == 0 && !CONTROLS.iter().any(|word| last.code.trim_start().starts_with(word))
            {
                last.place.end = start + at + 1;
                let next = Statement { place: last.place.end..end, code: String::new() };
                statements.push(std::mem::replace(&mut last, next));
            }
        }
        let code = last.code.trim_end();
        is_in_block |= depth == 0 && code.ends_with(':');
        let is_all = code.ends_with("_*") || code.ends_with("import *");
        dangles = code.ends_with([',', '+', '*', '|', '=', '\\']) && !is_all;
        last.code.push('\n');
        last.place.end = end;
        statements.push(last);
        start = end;
    }
    statements
}

/// Each name, and the text after it.
pub fn names(code: &str) -> impl Iterator<Item = (&str, &str)> {
    let mut rest = code;
    std::iter::from_fn(move || {
        rest = &rest[rest.find(char::is_alphabetic)?..];
        let (name, after) =
            rest.split_at(rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len()));
        rest = after;
        Some((name, after))
    })
}

/// The names on the left of its assignments.
pub fn assigned(code: &str) -> Vec<&str> {
    let mut assigned = Vec::new();
    for part in code.split(['\n', ';']) {
        let mut depth = 0;
        let is_sign = |&(at, c): &(usize, char)| {
            depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
            c == '='
                && depth <= 0
                && !part[..at].ends_with(['=', '<', '>'])
                && !part[at + 1..].starts_with('=')
        };
        if let Some((at, _)) = part.char_indices().filter(is_sign).last() {
            // In `ideal I = …` the first word is a type.
            let is_type =
                |after: &str| after.starts_with(' ') && after.trim_start().starts_with(char::is_alphabetic);
            assigned.extend(names(&part[..at]).filter(|(_, after)| !is_type(after)).map(|(name, _)| name));
        }
    }
    assigned
}
