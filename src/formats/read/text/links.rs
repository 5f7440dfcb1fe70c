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

#[derive(Debug, PartialEq)]
pub enum Token {
    Name(String),
    Link(Link),
    Break,
}

/// The sign at the start of `text` that joins two vertices, and what follows it.
pub fn split_link(text: &str) -> Option<(Link, &str)> {
    let is_dash = |c: char| matches!(c, '-' | '‐' | '‑' | '–' | '—' | '−');
    for (signs, link) in
        [("→⟶⇒➝➔\u{f3d5}", Link::Forward), ("←⟵", Link::Backward), ("↔⟷\u{f3d4}", Link::TwoWay)]
    {
        if let Some(rest) = text.strip_prefix(|c| signs.contains(c)) {
            return Some((link, rest));
        }
    }
    if let Some(rest) = text.strip_prefix("=>") {
        return Some((Link::Forward, rest));
    }
    let shaft = text.strip_prefix('<').unwrap_or(text);
    let rest = shaft.strip_prefix(is_dash)?.trim_start_matches(is_dash);
    Some(match (text.starts_with('<'), rest.strip_prefix('>')) {
        (true, Some(rest)) => (Link::TwoWay, rest),
        (true, None) => (Link::Backward, rest),
        (false, Some(rest)) => (Link::Forward, rest),
        (false, None) => (Link::Plain, rest),
    })
}

pub fn join(builder: &mut Builder, a: Vertex, link: Link, b: Vertex) -> Result<(), Error> {
    builder.directed |= matches!(link, Link::Forward | Link::Backward);
    match link {
        Link::Plain | Link::Forward => builder.edge(a, b),
        Link::Backward => builder.edge(b, a),
        Link::TwoWay => builder.two_way(a, b),
    }
}

/// Splits a line. With `dashes_link` off, a lone dash is part of a name, as in `New-York Boston`.
fn tokens(line: &str, dashes_link: bool) -> Result<Vec<Token>, String> {
    let link_at = |text| {
        split_link(text)
            .filter(|&(link, rest)| dashes_link || link != Link::Plain || text.len() - rest.len() > 1)
    };
    let mut tokens = Vec::new();
    let mut rest = line;
    // What follows `{` is NetworkX's edge data.
    while !rest.is_empty()
        && !rest.starts_with(['#', '{'])
        && !rest.starts_with("//")
        && tokens.len() <= MAX_ITEMS
    {
        let (token, after) = if let Some((link, after)) = link_at(rest) {
            (Token::Link(link), after)
        } else if let Some(after) = rest.strip_prefix([',', ';']) {
            (Token::Break, after)
        } else if rest.starts_with(QUOTES) {
            let (name, after) =
                split_quoted(rest).ok_or_else(|| format!("the quote in {} is not closed", excerpt(rest)))?;
            (Token::Name(name), after)
        } else {
            let ends = |&(at, c): &(usize, char)| {
                c.is_whitespace() || c == ',' || c == ';' || link_at(&rest[at..]).is_some()
            };
            let (name, after) =
                rest.split_at(rest.char_indices().find(ends).map_or(rest.len(), |(at, _)| at));
            (Token::Name(name.to_owned()), after)
        };
        tokens.push(token);
        rest = after.trim_start();
    }
    Ok(tokens)
}

/// Whether the line joins vertices by a dash or an arrow.
pub fn has_link(line: &str) -> bool {
    line_tokens(line).is_ok_and(|tokens| tokens.iter().any(|token| matches!(token, Token::Link(_))))
}

/// A dash joins two vertices, unless the line reads as a plain pair without it.
pub fn line_tokens(line: &str) -> Result<Vec<Token>, String> {
    let whole = tokens(line, false)?;
    let names: Vec<&str> = whole
        .iter()
        .filter_map(|token| if let Token::Name(name) = token { Some(&name[..]) } else { None })
        .collect();
    let is_edge = |name: &&str| name.split_once('-').is_some_and(|(a, b)| !a.is_empty() && !b.is_empty());
    let dangles = |name: &&str| name.ends_with('-') || (name.starts_with('-') && !is_weight(name));
    let plain_edge = |name: &&str| {
        is_edge(name) && name.split('-').all(|end| end.chars().count() <= 2 || is_whole_number(end))
    };
    let linked = whole.iter().any(|token| matches!(token, Token::Link(_)));
    let is_pair = (2..=3).contains(&names.len())
        && !names.iter().all(is_edge)
        && names[2..].iter().all(|name| is_weight(name));
    let keeps_dashes = (is_pair || linked) && !names.iter().any(dangles) && !names.iter().any(plain_edge);
    if keeps_dashes { Ok(whole) } else { tokens(line, true) }
}
