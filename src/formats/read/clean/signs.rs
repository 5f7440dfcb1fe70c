//! Turns TeX and full-width punctuation into plain signs. Text in double quotes stays as it is.

use super::map_lines;
use crate::formats::read::text::{Input, ROW_BREAK};

/// The plain sign for a TeX command; empty for one that is only for show.
fn sign_of(command: &str) -> Option<&'static str> {
    Some(match command {
        "{" | "lbrace" => "{",
        "}" | "rbrace" => "}",
        "langle" => "⟨",
        "rangle" => "⟩",
        "to" | "rightarrow" | "longrightarrow" | "mapsto" | "Rightarrow" => "→",
        "gets" | "leftarrow" | "longleftarrow" => "←",
        "leftrightarrow" | "longleftrightarrow" => "↔",
        "sim" => "~",
        "cdot" => "·",
        "times" => "×",
        "cup" => "∪",
        "subset" | "subseteq" | "subsetneq" | "lhd" | "unlhd" | "triangleleft" | "trianglelefteq" => "⊂",
        "Bbbk" => "k",
        "dots" | "ldots" | "cdots" | "vdots" | "ddots" | "dotsc" => "…",
        "coloneqq" => "=",
        "," | ";" | ":" | " " | "quad" | "qquad" | "item" => " ",
        "!" | "(" | ")" | "[" | "]" | "left" | "right" | "big" | "bigl" | "bigr" | "Big" | "Bigl"
        | "Bigr" | "hline" | "toprule" | "midrule" | "bottomrule" | "displaystyle" | "centering" => "",
        _ => return None,
    })
}

fn narrow(c: char) -> char {
    match c {
        '！'..='～' => char::from_u32(u32::from(c) - 0xfee0).unwrap_or(c),
        '、' => ',',
        '。' => '.',
        '\u{3000}' | '\u{a0}' | '\u{2009}' | '\u{202f}' => ' ',
        _ => c,
    }
}

/// What is inside the braces at the start of `text`, and what follows them.
fn group(text: &str) -> Option<(&str, &str)> {
    let inside = crate::formats::read::text::start_of(text.strip_prefix('{')?, 200);
    let end = inside.find('}')?;
    Some((&inside[..end], &text[end + 2..]))
}

#[derive(Default)]
struct Cleaner {
    drops_dollars: bool,
    /// Whether `&` parts cells, as in a matrix, and does not only align.
    in_table: bool,
    in_environment: bool,
    has_table: bool,
}

impl Cleaner {
    /// Writes the plain form of the command after a backslash, and returns the text after it.
    fn command<'a>(&mut self, text: &'a str, plain: &mut String) -> Option<&'a str> {
        for (name, sign) in [("[UndirectedEdge]", '↔'), ("[DirectedEdge]", '→'), ("[Rule]", '→')] {
            if let Some(rest) = text.strip_prefix(name) {
                plain.push(sign);
                return Some(rest);
            }
        }
        let letters = text.find(|c: char| !c.is_ascii_alphabetic()).unwrap_or(text.len());
        let (command, rest) = text.split_at_checked(letters.max(1))?;
        match command {
            "begin" | "end" => {
                let (name, rest) = group(rest)?;
                let is_table = name.contains("matrix") || matches!(name, "array" | "tabular");
                self.in_environment = true;
                self.in_table = is_table && command == "begin";
                self.has_table |= is_table;
                let has_columns = self.in_table && !name.contains("matrix");
                let columns = if has_columns { group(rest) } else { None };
                Some(columns.map_or(rest, |(_, rest)| rest))
            }
            "text" | "mathrm" | "mathit" | "mathbf" | "textbf" | "mathcal" | "mathbb" | "operatorname" => {
                let (inside, rest) = group(rest)?;
                plain.push_str(inside);
                Some(rest)
            }
            "\\" => {
                plain.push(if self.in_table { ROW_BREAK } else { ' ' });
                Some(rest)
            }
            // The brackets round an array are only for show.
            "left"
                if rest.get(1..).is_some_and(|rest| {
                    rest.trim().is_empty() || rest.trim_start().starts_with("\\begin")
                }) && !rest.starts_with('\\') =>
            {
                rest.get(1..)
            }
            "right" if self.has_table && rest.starts_with([')', ']']) => rest.get(1..),
            _ => {
                plain.push_str(sign_of(command)?);
                Some(rest)
            }
        }
    }

    fn line(&mut self, mut rest: &str, plain: &mut String) {
        let mut is_quoted = false;
        while let Some(c) = rest.chars().next() {
            rest = &rest[c.len_utf8()..];
            match c {
                '"' => {
                    is_quoted = !is_quoted;
                    plain.push(c);
                }
                '\\' if is_quoted => {
                    plain.push(c);
                    if rest.starts_with(['"', '\\']) {
                        plain.push_str(&rest[..1]);
                        rest = &rest[1..];
                    }
                }
                _ if is_quoted => plain.push(c),
                '\\' => match self.command(rest, plain) {
                    Some(after) => rest = after,
                    None => plain.push(c),
                },
                '$' if self.drops_dollars => {}
                '&' if self.in_table => plain.push('\t'),
                '&' if self.in_environment => plain.push(' '),
                _ => plain.push(narrow(c)),
            }
        }
    }
}

pub fn plain(text: &str, input: &mut Input) -> String {
    // A dollar that opens mathematics starts a word, and has a partner.
    let opens = text.find('$').is_some_and(|at| !text[..at].ends_with(char::is_alphanumeric));
    let mut cleaner =
        Cleaner { drops_dollars: opens && text.matches('$').count().is_multiple_of(2), ..Cleaner::default() };
    let plain = map_lines(text, |line, plain| cleaner.line(line, plain));
    input.is_ideal |= plain.contains('⟨');
    plain
}
