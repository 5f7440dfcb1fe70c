//! Names joined by dashes and arrows.

use super::{QUOTES, is_weight, split_quoted};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, MAX_ITEMS};
use crate::graph::{Vertex, is_whole_number};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Link {
    Plain,
    TwoWay,
    Forward,
    Backward,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Token {
    /// A name, and whether it was in quotes.
    Name(String, bool),
    Link(Link),
    Comma,
    Semicolon,
    /// The brackets round the heads in `1 -> {2, 3}`.
    Open,
    Close,
}

/// The sign at the start of `text` that joins two vertices, and what follows it.
pub fn split_link(text: &str) -> Option<(Link, &str)> {
    let is_dash = |c: char| matches!(c, '-' | '‐' | '‑' | '–' | '—' | '−');
    let first = text.chars().next()?;
    let link = match first {
        '→' | '⟶' | '⇒' | '➝' | '➔' | '↦' | '⟼' | '\u{f3d5}' => Link::Forward,
        '←' | '⟵' | '⇐' => Link::Backward,
        '↔' | '⟷' | '⇔' | '⇄' | '\u{f3d4}' => Link::TwoWay,
        '~' | '∼' => Link::Plain,
        '=' => return text.strip_prefix("=>").map(|rest| (Link::Forward, rest)),
        _ => {
            let shaft = text.strip_prefix('<').unwrap_or(text);
            let rest = shaft.strip_prefix(is_dash)?.trim_start_matches(is_dash);
            return Some(match (first == '<', rest.strip_prefix('>')) {
                (true, Some(rest)) => (Link::TwoWay, rest),
                (true, None) => (Link::Backward, rest),
                (false, Some(rest)) => (Link::Forward, rest),
                (false, None) => (Link::Plain, rest),
            });
        }
    };
    Some((link, &text[first.len_utf8()..]))
}

pub fn join(builder: &mut Builder, a: Vertex, link: Link, b: Vertex) -> Result<(), Error> {
    match link {
        Link::Plain => builder.undirected(a, b),
        Link::Forward => builder.arc(a, b),
        Link::Backward => builder.arc(b, a),
        Link::TwoWay => builder.two_way(a, b),
    }
}

/// Whether `text` is NetworkX's data for an edge: `{}` or `{'weight': 2}`.
fn is_edge_data(text: &str) -> bool {
    let inside = text.strip_prefix('{').and_then(|rest| rest.trim_end().strip_suffix('}')).map(str::trim);
    inside.is_some_and(|inside| inside.is_empty() || (inside.starts_with(QUOTES) && inside.contains(':')))
}

/// Splits a line. With `dashes_link` off, a lone dash is part of a name, as in `New-York Boston`.
fn tokens(line: &str, dashes_link: bool) -> Result<Vec<Token>, String> {
    let link_at = |text| {
        split_link(text)
            .filter(|&(link, rest)| dashes_link || link != Link::Plain || text.len() - rest.len() > 1)
    };
    let mut tokens = Vec::new();
    let mut is_open = false;
    let mut rest = line;
    while !rest.is_empty() && !rest.starts_with('#') && !rest.starts_with("//") && tokens.len() <= MAX_ITEMS {
        let follows_link = matches!(tokens.last(), Some(Token::Link(_)));
        let (token, after) = match (rest.as_bytes()[0], link_at(rest)) {
            (_, Some((link, after))) => (Token::Link(link), after),
            (b',', _) => (Token::Comma, &rest[1..]),
            (b';', _) => (Token::Semicolon, &rest[1..]),
            (b'{' | b'[', _) if follows_link => (Token::Open, &rest[1..]),
            (b'}' | b']', _) if is_open => (Token::Close, &rest[1..]),
            (b'{', _) if tokens.len() == 2 && is_edge_data(rest) => break,
            _ if rest.starts_with(QUOTES) => {
                let (name, after) = split_quoted(rest)
                    .ok_or_else(|| format!("the quote in {} is not closed", excerpt(rest)))?;
                (Token::Name(name, true), after)
            }
            _ => {
                let mut depth = 0;
                let ends = |&(at, c): &(usize, char)| {
                    depth +=
                        i32::from(matches!(c, '(' | '[' | '{')) - i32::from(matches!(c, ')' | ']' | '}'));
                    let is_break = depth <= 0 && (c == ',' || c == ';' || link_at(&rest[at..]).is_some());
                    at > 0 && (c.is_whitespace() || is_break || (is_open && depth < 0))
                };
                let (name, after) =
                    rest.split_at(rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at));
                (Token::Name(name.to_owned(), false), after)
            }
        };
        is_open = token == Token::Open || (is_open && token != Token::Close);
        tokens.push(token);
        rest = after.trim_start();
    }
    Ok(tokens)
}

/// Whether the line joins vertices by a dash or an arrow.
pub fn has_link(line: &str) -> bool {
    line_tokens(super::start_of(line, 1000))
        .is_ok_and(|tokens| tokens.iter().any(|token| matches!(token, Token::Link(_))))
}

/// The names of a line such as `a -> b -> c`, or of a lone name.
pub fn arrow_chain(line: &str) -> Option<Vec<String>> {
    let name = |part: &[Token]| match part {
        [Token::Name(name, false)] if !name.contains(':') => Some(name.clone()),
        _ => None,
    };
    line_tokens(line).ok()?.split(|token| *token == Token::Link(Link::Forward)).map(name).collect()
}

/// A dash joins two vertices, unless the line reads as a plain pair without it.
pub fn line_tokens(line: &str) -> Result<Vec<Token>, String> {
    let whole = tokens(line, false)?;
    if !line.contains(['-', '~']) {
        return Ok(whole);
    }
    fn bare_name(token: &Token) -> Option<&str> {
        match token {
            Token::Name(name, quoted) => Some(if *quoted { "quoted" } else { name }),
            _ => None,
        }
    }
    let names: Vec<&str> = whole.iter().filter_map(bare_name).collect();
    let is_edge =
        |name: &&str| name.split_once(['-', '~']).is_some_and(|(a, b)| !a.is_empty() && !b.is_empty());
    let dangles =
        |name: &&str| name.ends_with(['-', '~']) || (name.starts_with(['-', '~']) && !is_weight(name));
    let is_short = |end: &str| end.trim_end_matches(':').chars().count() <= 2 || is_whole_number(end);
    let is_plain_edge = |name: &&str| is_edge(name) && name.split(['-', '~']).all(is_short);
    let is_linked = whole.iter().any(|token| matches!(token, Token::Link(_)));
    let is_pair = (2..=3).contains(&names.len())
        && !names.iter().all(is_edge)
        && names[2..].iter().all(|name| is_weight(name));
    let has_weight = names.len() == 2 && is_edge(&names[0]) && names[0].ends_with(':');
    let keeps_dashes = (is_pair || is_linked)
        && !has_weight
        && !names.iter().any(dangles)
        && !names.iter().any(is_plain_edge);
    if keeps_dashes { Ok(whole) } else { tokens(line, true) }
}
