//! Takes out of a program the statements that only prepare the session, or print or analyse the graph.
//!
//! They need not fit the grammar of data, so loops and formatted strings may stand there.

use super::blank;
use crate::formats::read::text::vocabulary::{Meaning, is_preparation, may_change, meaning};
use crate::formats::read::text::{is_comment, start_of};
use std::collections::HashSet;
use std::ops::Range;

/// Calls that go through what they are given, and change nothing.
const PLAIN_CALLS: [&str; 13] = [
    "sum",
    "max",
    "min",
    "any",
    "all",
    "enumerate",
    "range",
    "str",
    "map",
    "dict",
    "join",
    "format",
    "Counter",
];
/// Words that may stand before a bracket, and are no calls.
const KEYWORDS: [&str; 7] = ["in", "if", "for", "and", "or", "not", "else"];
const LONGEST: usize = 100_000;

/// Each statement with the lines that continue it: those inside its brackets, or indented under its colon.
fn statements(text: &str) -> Vec<Range<usize>> {
    let mut statements: Vec<Range<usize>> = Vec::new();
    let (mut start, mut depth, mut is_in_block) = (0, 0, false);
    for line in text.split_inclusive('\n') {
        let end = start + line.len();
        is_in_block &= line.starts_with(char::is_whitespace);
        match statements.last_mut() {
            Some(last) if depth > 0 || is_in_block => last.end = end,
            _ => statements.push(start..end),
        }
        let code = code_of(line);
        depth += code.matches(['(', '[', '{']).count() as i64 - code.matches([')', ']', '}']).count() as i64;
        is_in_block |= depth == 0 && code.trim_end().ends_with(':');
        start = end;
    }
    statements
}

/// Without comments, and with nothing inside its quotes.
fn code_of(statement: &str) -> String {
    let mut code = String::new();
    for line in statement.lines().filter(|line| !is_comment(line)) {
        let mut quote = None;
        for c in line.chars() {
            match (quote, c) {
                (None, '#') => break,
                (None, '"' | '\'') => quote = Some(c),
                (None, _) => code.push(c),
                (Some(open), _) if open == c => quote = None,
                (Some(_), _) => {}
            }
        }
        // An apostrophe that closes nothing is a transpose, and hid the rest of the line.
        code.push_str(if quote.is_some() { " unknown(\n" } else { "\n" });
    }
    code
}

/// Each name, and the text after it.
fn names(code: &str) -> impl Iterator<Item = (&str, &str)> {
    let mut rest = code;
    std::iter::from_fn(move || {
        rest = &rest[rest.find(char::is_alphabetic)?..];
        let (name, after) =
            rest.split_at(rest.find(|c: char| !c.is_alphanumeric() && c != '_').unwrap_or(rest.len()));
        rest = after;
        Some((name, after))
    })
}

/// Whether it asks or prints something, and calls nothing else.
fn only_asks(code: &str) -> bool {
    let mut asks = false;
    // What a lone `print` calls is only shown, so it need not be known.
    let only_prints = code.starts_with("print(") && code.matches(['\n', ';']).count() <= 1;
    for (name, after) in names(code) {
        let is_called = after.trim_start_matches(' ').starts_with('(') && !KEYWORDS.contains(&name);
        match meaning(name) {
            Some(Meaning::Harmless) => asks |= is_called,
            Some(Meaning::Passes) => {}
            Some(_) => return false,
            None if only_prints && !may_change(name) => {}
            None if name == "del" || (is_called && !PLAIN_CALLS.contains(&name)) => return false,
            None => {}
        }
    }
    asks && !code.contains(['!', '@'])
}

/// The names on the left of its assignments.
fn assigned(code: &str) -> Vec<&str> {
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
            assigned.extend(names(&part[..at]).map(|(name, _)| name));
        }
    }
    assigned
}

pub fn take(mut text: String) -> String {
    if text.len() > LONGEST || !start_of(&text, 10_000).contains(['=', '(', '{']) {
        return text;
    }
    let places = statements(&text);
    let codes: Vec<String> = places.iter().map(|place| code_of(&text[place.clone()])).collect();
    let prepares =
        |code: &str| code.split([';', ',']).filter(|part| !part.trim().is_empty()).all(is_preparation);
    let asks: Vec<bool> = codes.iter().map(|code| only_asks(code)).collect();
    // A statement is kept if the rest of the program may use its answer.
    let others = codes.iter().zip(&asks).filter(|(_, asks)| !**asks);
    let used: HashSet<&str> = others.flat_map(|(code, _)| names(code)).map(|(name, _)| name).collect();
    let mut has_begun = false;
    for ((place, code), asks) in places.into_iter().zip(&codes).zip(asks) {
        let is_blank = code.trim().is_empty();
        let is_aside = has_begun && asks && !assigned(code).iter().any(|name| used.contains(name));
        if !is_blank && (prepares(code) || is_aside) {
            blank(&mut text, place);
        } else {
            has_begun |= code.contains(['=', '(', '{']);
        }
    }
    text
}
