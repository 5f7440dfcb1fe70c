//! Adjacency lists: `1: 2 4`.

use super::text::links::has_link;
use super::text::{QUOTES, content_lines, marks_direction, split_quoted};
use crate::formats::Error;
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;

/// The vertex before the colon, and the text after it.
fn split_head(line: &str) -> Option<(String, &str)> {
    if line.starts_with(QUOTES) {
        let (name, rest) = split_quoted(line)?;
        return Some((name, rest.trim_start().strip_prefix(':')?));
    }
    let (name, rest) = line.split_once(':')?;
    (!name.contains([',', ';', '"']) && !rest.starts_with('/') && !has_link(name))
        .then(|| (name.to_owned(), rest))
}

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    let is_title = |line: &str| {
        split_head(line).is_none()
            && line.split_whitespace().count() > 1
            && line.starts_with(char::is_alphabetic)
    };
    content_lines(text)
        .enumerate()
        .filter(move |(at, (_, line))| *at > 0 || !is_title(line))
        .map(|(_, line)| line)
}

/// Most lines have a colon, and not as a part of names such as `chr1:5 chr2:7`.
pub fn looks_like(text: &str) -> bool {
    let is_list = |line: &str| {
        split_head(line).is_some_and(|(_, rest)| rest.starts_with([' ', '\t']) || !rest.contains(':'))
    };
    let sample = lines(text).take(50);
    2 * sample.clone().filter(|(_, line)| is_list(line)).count() > sample.count()
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    builder.directed |= marks_direction(text);
    let is_gap = |c: char| c.is_whitespace() || ",;[]{}".contains(c);
    let mut lists = Vec::new();
    for (number, line) in lines(text) {
        builder.line = number;
        let (head, rest) = split_head(line)
            .ok_or_else(|| builder.error(format!("{} has no colon after its vertex", excerpt(line))))?;
        lists.push((number, builder.vertex(&head)?, rest));
    }
    for (number, from, mut rest) in lists {
        builder.line = number;
        loop {
            rest = rest.trim_start_matches(is_gap);
            let name;
            (name, rest) = match rest.chars().next() {
                None | Some('#') => break,
                Some(c) if QUOTES.contains(&c) => {
                    split_quoted(rest).ok_or_else(|| builder.error("a quote is not closed"))?
                }
                Some(_) => {
                    let (name, rest) = rest.split_once(is_gap).unwrap_or((rest, ""));
                    (name.to_owned(), rest)
                }
            };
            let to = builder.vertex(&name)?;
            builder.neighbour(from, to)?;
        }
    }
    Ok(())
}
