//! What the readers share.

pub mod cells;
pub mod coded;
pub mod entries;
pub mod lexer;
pub mod links;
pub mod plain;
pub mod variables;
pub mod vocabulary;

use crate::formats::Error;
use crate::formats::conventions::DIRECTED_MARK;
use crate::formats::error::excerpt;
use std::borrow::Cow;

/// Ends a row without ending the line, so that lines keep their numbers.
pub const ROW_BREAK: char = '\u{1e}';
pub const QUOTES: [char; 4] = ['"', '\'', '“', '‘'];

/// Text for a reader, with what cleaning it has shown.
#[derive(Default)]
pub struct Input<'a> {
    pub text: Cow<'a, str>,
    /// It stood under a heading such as `E =`, so it is a list of edges or generators.
    pub is_listed: bool,
    pub is_ideal: bool,
    pub is_directed: bool,
    /// Its first row is not an edge.
    pub has_header: bool,
    /// A set of vertices that was given apart from the edges, and its line.
    pub vertices: Option<(usize, Vec<String>)>,
    /// The name of each polynomial ring that was declared, and its variables if they could be read.
    pub rings: Vec<(String, Vec<String>)>,
    pub warnings: Vec<String>,
}

impl<'a> Input<'a> {
    pub fn of(text: &'a str) -> Self {
        Self { text: text.into(), ..Self::default() }
    }
}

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

pub fn is_comment(line: &str) -> bool {
    let line = line.trim_start();
    line.starts_with(['#', '%']) || line.starts_with("//") || line.starts_with("-- ")
}

/// Every row, with the number of its line.
pub fn numbered_rows(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    (1..).zip(text.lines()).flat_map(|(number, line)| line.split(ROW_BREAK).map(move |row| (number, row)))
}

/// The rows that are neither blank nor comments, trimmed.
pub fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    numbered_rows(text)
        .map(|(number, row)| (number, row.trim()))
        .filter(|(_, row)| !row.is_empty() && !is_comment(row))
}

/// At most about `bytes` from the start of `text`, which is all that evidence is looked for in.
pub fn start_of(text: &str, bytes: usize) -> &str {
    let end = (0..=bytes.min(text.len())).rev().find(|&end| text.is_char_boundary(end));
    &text[..end.unwrap_or(0)]
}

pub fn line_at(text: &str, at: usize) -> usize {
    1 + text[..at].bytes().filter(|&byte| byte == b'\n').count()
}

pub fn is_weight(text: &str) -> bool {
    let digits = text.strip_prefix(['-', '+']).unwrap_or(text);
    let mut parts = digits.splitn(2, ['e', 'E']);
    let is_number = |part: &str| {
        part.contains(|c: char| c.is_ascii_digit())
            && part.chars().all(|c| c.is_ascii_digit() || ".,+-".contains(c))
    };
    parts.next().is_some_and(|part| is_number(part) && !part.contains('-') && !part.contains(".."))
        && parts.all(is_number)
}

pub fn marks_direction(text: &str) -> bool {
    text.lines().any(|line| line.trim().eq_ignore_ascii_case(DIRECTED_MARK))
}

pub fn has_ellipsis(text: &str) -> bool {
    text.contains("..") || text.contains(['…', '⋯', '⋮']) || matches!(text, "etc" | "etc.")
}

pub const ELLIPSIS: &str = "an ellipsis (…) is not filled in; write out every edge";

pub const INSTEAD_OF_CODE: &str = "have it print its edges, one a line as in 1 2, and paste those";

/// Whether the text is letters and digits of ASCII alone, which needs no closer look.
pub fn is_plain_word(text: &str) -> bool {
    !text.is_empty() && text.bytes().all(|byte| byte.is_ascii_alphanumeric())
}

/// Refuses a name, written without quotes, that is more likely a piece of notation.
pub fn check_bare_name(name: &str) -> Result<(), String> {
    if is_plain_word(name) && name != "etc" {
        return Ok(());
    }
    // An index may follow a name, as in x(1), v[2] or x_{10}.
    let stem = match name.find(['(', '[', '{']) {
        Some(at) if name.starts_with(char::is_alphabetic) && name.ends_with([')', ']', '}']) => &name[..at],
        _ => name,
    };
    let stem = stem.strip_prefix('\\').filter(|rest| variables::starts_with_greek(rest)).unwrap_or(stem);
    if has_ellipsis(name) {
        Err(ELLIPSIS.into())
    } else if let Some(sign) = stem.chars().find(|&c| "()[]{}=\\|<>×∪∖∈≠≤≥".contains(c)) {
        Err(format!(
            "the sign “{sign}” in {} is not understood; put a name that has one in quotes",
            excerpt(name)
        ))
    } else if !name.contains(char::is_alphanumeric) && name.is_ascii() {
        Err(format!("the sign {} is not understood", excerpt(name)))
    } else {
        Ok(())
    }
}

/// The error for text with no evidence of any format.
pub fn not_a_graph(line: usize, quoted: &str) -> Error {
    Error::at(
        line,
        format!("{quoted} is not a graph in any format that is read; try a list of edges, such as 1-2, 2-3"),
    )
}

/// Resolves character references. Entities declared in a DTD are left as they are written.
pub fn unescape_xml(text: &str) -> String {
    let mut parts = text.split('&');
    let mut plain = parts.next().unwrap_or_default().to_owned();
    for part in parts.map(|part| format!("&{part}")) {
        let mut stream = xmlparser::Stream::from(part.as_str());
        match stream.try_consume_reference() {
            Some(xmlparser::Reference::Char(c)) => {
                plain.extend(std::iter::once(c).chain(part[stream.pos()..].chars()))
            }
            _ => plain += &part,
        }
    }
    plain
}
