//! Adjacency lists: `1: 2 4`. Where this format is asked for, the colon may be left out.

use super::Reader;
use super::text::links::{arrow_chain, has_link};
use super::text::plain::{doubt_direction, is_wordy};
use super::text::{
    Input, QUOTES, check_bare_name, content_lines, is_weight, marks_direction, not_a_graph, split_quoted,
    start_of,
};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format, Reading};
use crate::graph::{Vertex, is_whole_number};

pub const READER: Reader = Reader { formats: &[Format::Adjacency], recognises, read };

/// The vertex before the colon, and the text after it.
fn split_head(line: &str) -> Option<(String, &str)> {
    if line.starts_with(QUOTES) {
        let (name, rest) = split_quoted(line)?;
        return Some((name, rest.trim_start().strip_prefix(':')?));
    }
    let (name, rest) = line.split_once(':')?;
    // A hyphen between words is part of a name, unless a weight follows.
    let is_double = is_wordy(name) && !name.contains([' ', '>', '<', '→']) && !is_weight(rest.trim());
    let is_name = !name.contains([',', ';', '"']) && !rest.starts_with('/') && (is_double || !has_link(name));
    is_name.then(|| (name.trim().to_owned(), rest))
}

fn is_title(line: &str) -> bool {
    let is_phrase = line.starts_with(char::is_alphabetic)
        && line.split_whitespace().filter(|word| is_wordy(word)).count() > 1;
    is_phrase && split_head(line).is_none_or(|(_, rest)| rest.is_empty())
}

/// Most lines have a colon, and not as a part of names such as `chr1:5 chr2:7`, or before an edge.
fn recognises(input: &Input) -> Option<Format> {
    let is_list = |line: &str| {
        let is_neighbours =
            |rest: &str| (rest.starts_with([' ', '\t']) || !rest.contains(':')) && !has_link(rest.trim());
        split_head(start_of(line, 2000)).is_some_and(|(_, rest)| is_neighbours(rest))
    };
    let lines = content_lines(&input.text).map(|(_, line)| line).enumerate();
    let sample: Vec<&str> = lines
        .filter(|&(at, line)| at > 0 || !is_title(start_of(line, 2000)))
        .map(|(_, line)| line)
        .take(50)
        .collect();
    (2 * sample.iter().filter(|line| is_list(line)).count() > sample.len()).then_some(Format::Adjacency)
}

fn neighbours(mut rest: &str, builder: &mut Builder) -> Result<Vec<Vertex>, Error> {
    let is_gap = |c: char| c.is_whitespace() || ",;".contains(c);
    let list = rest.trim().trim_end_matches([',', ';']);
    rest = list
        .strip_prefix(['[', '{', '('])
        .and_then(|list| list.strip_suffix([']', '}', ')']))
        .unwrap_or(list);
    let mut neighbours = Vec::new();
    loop {
        rest = rest.trim_start_matches(is_gap);
        let (name, after) = match rest.chars().next() {
            None | Some('#') => return Ok(neighbours),
            Some(c) if QUOTES.contains(&c) => {
                split_quoted(rest).ok_or_else(|| builder.error("a quote is not closed"))?
            }
            Some(_) => {
                let (name, after) = rest.split_once(is_gap).unwrap_or((rest, ""));
                check_bare_name(name).map_err(|message| builder.error(message))?;
                if name.contains(':') {
                    return Err(builder.error(format!(
                        "the colon in {} is not understood; give each vertex a line",
                        excerpt(name)
                    )));
                }
                (name.to_owned(), after)
            }
        };
        neighbours.push(builder.vertex(&name)?);
        builder.check_size(neighbours.len())?;
        rest = after;
    }
}

/// Where a list of numbered vertices goes on with properties such as “Girth: 4”, as House of Graphs has them.
fn refuse_properties(text: &str) -> Result<(), Error> {
    let is_numbered = |line: &str| line.split_once(':').is_some_and(|(head, _)| is_whole_number(head.trim()));
    let Some((last, _)) = content_lines(text).take_while(|(_, line)| is_numbered(line)).last() else {
        return Ok(());
    };
    let is_property = |line: &str| {
        line.split_once(':').is_some_and(|(name, _)| is_wordy(name) && text.matches(name).nth(1).is_none())
    };
    match content_lines(text).find(|&(number, _)| number > last) {
        Some((number, line)) if number > last + 1 && is_property(line) => Err(Error::at(
            number,
            format!(
                "{} is a property, and not a vertex with its neighbours; keep just the lists",
                excerpt(line)
            ),
        )),
        _ => Ok(()),
    }
}

/// A linked list such as `0 -> 1 -> 2 -> NULL`, as `0: 1 2`.
fn without_arrows(line: &str) -> Option<String> {
    let mut names = arrow_chain(line)?;
    names.pop_if(|last| ["NULL", "null", "None", "nil"].contains(&last.as_str()));
    let (head, neighbours) = names.split_first()?;
    Some(format!("{head}: {}", neighbours.join(" ")))
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    builder.directed |= marks_direction(&input.text);
    if !builder.directed {
        doubt_direction(&input.text, builder);
    }
    if !builder.is_chosen {
        refuse_properties(&input.text)?;
    }
    let plain = |line: &str| without_arrows(line).unwrap_or_else(|| line.to_owned()) + "\n";
    let linked: Option<String> =
        input.text.contains(['>', '→']).then(|| input.text.lines().map(plain).collect());
    let mut lines =
        content_lines(linked.as_deref().filter(|_| builder.is_chosen).unwrap_or(&input.text)).peekable();
    if let Some((number, title)) = lines.next_if(|(_, line)| input.has_header || is_title(line)) {
        builder.warn(format!("line {number}, {}, was taken as a title", excerpt(title)));
    }
    let mut lists: Vec<(usize, &str, Vertex, &str)> = Vec::new();
    for (number, line) in lines {
        builder.line = number;
        let without_colon =
            || builder.is_chosen.then(|| line.split_once([' ', '\t', ',']).unwrap_or((line, "")));
        let (head, rest) = split_head(line)
            .or_else(|| without_colon().map(|(head, rest)| (head.to_owned(), rest)))
            .ok_or_else(|| {
                builder.error(format!("{} does not start with one vertex and a colon", excerpt(line)))
            })?;
        if !line.starts_with(QUOTES) {
            check_bare_name(&head).map_err(|message| builder.error(message))?;
        }
        let from = builder.vertex(&head)?;
        let follows_gap = lists.last().is_some_and(|&(before, ..)| number > before + 1);
        let starts_again = lists.len() > 1 && lists[0].2 == from && lists[lists.len() - 1].2 != from;
        if !builder.begin_list(from) && (follows_gap || starts_again) && !builder.is_chosen {
            let message = format!(
                "{} has a second list, so another graph may start here; give one at a time",
                excerpt(&head)
            );
            return Err(builder.error(message));
        }
        lists.push((number, line, from, rest));
    }
    let heads = builder.labels().len();
    let mut is_neighbour = vec![false; heads];
    for &(number, _, from, rest) in &lists {
        builder.line = number;
        for to in neighbours(rest, builder)? {
            builder.neighbour(from, to)?;
            if to.index() < heads {
                is_neighbour[to.index()] = true;
            }
        }
    }
    // A word before a colon, which no list names, starts a remark such as “Girth: 4”.
    let has_symbols = builder.labels()[..heads].iter().any(|label| !is_wordy(label));
    let is_unrelated = !is_neighbour.contains(&true);
    let is_remark = |&&(_, line, from, rest): &&(usize, &str, Vertex, &str)| {
        let is_word = !line.starts_with(QUOTES) && is_wordy(&builder.labels()[from.index()]);
        let is_strange = is_unrelated || (has_symbols && !builder.directed && !is_neighbour[from.index()]);
        is_word && is_strange && !rest.trim().is_empty() && !builder.is_chosen
    };
    match lists.iter().find(is_remark) {
        Some(&(number, line, ..)) => Err(not_a_graph(number, &excerpt(line))
            .offering(is_unrelated.then_some(Reading::As(Format::Adjacency)))),
        None => Ok(()),
    }
}
