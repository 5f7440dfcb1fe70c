//! Edge lists as people type them: `1 2`, `1-2, 2-3`, `1,2; 2,3`, `a -> b -> c`, `1 -> 2, 3`, or a lone vertex.

use super::Reader;
use super::text::links::{Link, Token, arrow_chain, has_link, join, line_tokens};
use super::text::plain::{Plain, is_wordy};
use super::text::{
    Input, check_bare_name, content_lines, is_plain_word, is_weight, marks_direction, start_of,
};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format, MAX_ITEMS, Reading};
use crate::graph::{MAX_VERTICES, Vertex};
use std::collections::HashSet;
use std::iter::Peekable;

pub const READER: Reader = Reader { formats: &[Format::Edges], recognises, read };

const WEIGHTS: &str = "the number after an edge was taken as a weight, and ignored";

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> + Clone {
    content_lines(text).filter(|(_, line)| !line.chars().all(|c| ",; \t".contains(c)))
}

/// One of the first lines joins two names by a sign, or is a short row of names.
fn recognises(input: &Input) -> Option<Format> {
    let is_evidence = |(_, line): (usize, &str)| {
        let line = start_of(line, 1000);
        let words: Vec<&str> = line.split([' ', '\t', ',', ';']).filter(|word| !word.is_empty()).collect();
        let is_short = |word: &&str| word.chars().count() <= 2 || is_weight(word);
        line.contains(char::is_alphanumeric)
            && (has_link(line) || words.len() <= 2 || words.iter().all(is_short))
            || line.starts_with('"')
            || line.ends_with('}')
            || (words.len() == 3 && is_weight(words[2]))
    };
    (lines(&input.text).take(2).any(is_evidence) || marks_direction(&input.text)).then_some(Format::Edges)
}

/// A first line of words above lines that are not like it.
fn is_title(line: &str, text: &str) -> bool {
    let words = line.split_whitespace().count();
    let is_unreadable =
        line.ends_with(':') || words > 3 || (words == 3 && !line.rsplit(' ').next().is_some_and(is_weight));
    let mut others = lines(text).skip(1).peekable();
    let is_above_edges = others.peek().is_some()
        && line.starts_with(char::is_alphabetic)
        && !line.contains([',', ';', '{', '#', '"', '=', '['])
        && !has_link(line);
    let mut is_above_numbers = || others.all(|(_, line)| !line.contains(char::is_alphabetic));
    is_above_edges
        && (is_unreadable
            || (words > 1 && !line.contains(|c: char| c.is_ascii_digit()) && is_above_numbers()))
}

/// Splits a line into its edges and lone names.
fn items(mut tokens: Vec<Token>) -> Vec<Vec<Token>> {
    let is_break = |token: &Token| matches!(token, Token::Comma | Token::Semicolon);
    while tokens.last().is_some_and(is_break) {
        tokens.pop();
    }
    // In `1,2` and `1,2; 2,3` a comma joins the ends of an edge. In `1 2, 2 3` it separates edges.
    let unparted: Vec<Token> = tokens.iter().filter(|&token| *token != Token::Semicolon).cloned().collect();
    if tokens.len() > 5
        && unparted.chunks(3).all(|item| matches!(item, [Token::Name(..), Token::Comma, Token::Name(..)]))
    {
        return unparted.chunks(3).map(|item| vec![item[0].clone(), item[2].clone()]).collect();
    }
    if tokens.len() <= 5 && tokens.split(is_break).all(|item| matches!(item, [Token::Name(..)])) {
        tokens.retain(|token| !is_break(token));
    }
    let mut items = vec![Vec::new()];
    let mut is_open = false;
    for (at, token) in tokens.iter().enumerate() {
        is_open = *token == Token::Open || (is_open && *token != Token::Close);
        let is_beside_link =
            |other: Option<usize>| matches!(other.and_then(|at| tokens.get(at)), Some(Token::Link(_)));
        let is_and = *token == Token::Name("and".into(), false)
            && is_beside_link(Some(at + 2))
            && !is_beside_link(at.checked_sub(1));
        match items.last_mut() {
            _ if is_open && is_break(token) => {}
            Some(item) if !is_break(token) && !is_and => item.push(token.clone()),
            _ => items.push(Vec::new()),
        }
    }
    items
}

struct Listing<'a> {
    builder: &'a mut Builder,
    plain: Plain,
    /// The tail of the last arrow on this line, whose list of heads may go on.
    tail: Option<Vertex>,
}

impl Listing<'_> {
    fn vertex(&mut self, token: &Token) -> Result<Vertex, Error> {
        let Token::Name(name, quoted) = token else {
            return Err(self.builder.error("an edge lacks one of its ends"));
        };
        if !quoted {
            check_bare_name(name).map_err(|message| self.builder.error(message))?;
        }
        self.builder.vertex(name)
    }

    fn note(&mut self, tokens: &[&Token], third: Option<&str>, mut is_marked: bool) {
        let mut names = Vec::new();
        for token in tokens {
            if let Token::Name(name, quoted) = token {
                names.push(name.as_str());
                is_marked |= quoted;
            }
        }
        self.plain.note(self.builder.line, &names, third, is_marked);
    }

    fn link(&mut self, a: &Token, link: Link, b: &Token, is_marked: bool) -> Result<(), Error> {
        self.note(&[a, b], None, is_marked);
        let from = self.vertex(a)?;
        let to = self.vertex(b)?;
        join(self.builder, from, link, to)
    }

    fn chain(&mut self, item: &[Token], line: &str) -> Result<(), Error> {
        // A hyphen between two words, alone on its line, is no sure sign of an edge.
        let is_marked = !matches!(item, [Token::Name(a, _), _, Token::Name(b, _)] if line.len() == a.len() + b.len() + 1 && a.len() + b.len() > 4);
        let is_link = |at: Option<usize>| matches!(at.and_then(|at| item.get(at)), Some(Token::Link(_)));
        for (at, token) in item.iter().enumerate() {
            match (at.checked_sub(1).map(|before| &item[before]), token, item.get(at + 1)) {
                (Some(a @ Token::Name(..)), &Token::Link(link), Some(b @ Token::Name(..))) => {
                    self.link(a, link, b, is_marked)?
                }
                (_, Token::Link(_), _) => {
                    return Err(self
                        .builder
                        .error(format!("an edge in {} lacks one of its ends", excerpt(line))));
                }
                (_, Token::Name(..), _) if is_link(at.checked_sub(1)) || is_link(Some(at + 1)) => {}
                _ => return Err(self.not_an_edge(item, line)),
            }
        }
        Ok(())
    }

    fn not_an_edge(&self, item: &[Token], line: &str) -> Error {
        for token in item {
            if let Token::Name(name, false) = token
                && let Err(message) = check_bare_name(name)
            {
                return self.builder.error(message);
            }
        }
        let advice = "write two vertices, as in 1 2 or a -> b, and put a name with spaces in quotes";
        let is_row =
            item.iter().all(|token| matches!(token, Token::Name(name, _) if name.chars().count() <= 3));
        self.builder
            .error(format!("{} is not an edge; {advice}", excerpt(line)))
            .offering(is_row.then_some(Reading::As(Format::Adjacency)))
    }

    fn item(&mut self, item: &[Token], line: &str) -> Result<(), Error> {
        use Token::Name;
        match (item, self.tail.take()) {
            ([], _) => {}
            ([head @ Name(..)], Some(tail)) => {
                self.note(&[head], None, true);
                let head = self.vertex(head)?;
                self.builder.arc(tail, head)?;
                self.tail = Some(tail);
            }
            ([lone @ Name(..)], None) => {
                self.note(&[lone], None, false);
                self.vertex(lone)?;
            }
            ([a @ Name(..), b @ Name(..), rest @ ..], _) if rest.len() < 2 => {
                let weight = match rest {
                    [] => None,
                    [Name(weight, false)] if is_weight(weight) => Some(weight.as_str()),
                    _ => return Err(self.not_an_edge(item, line)),
                };
                self.note(&[a, b], weight, false);
                let ends = [self.vertex(a)?, self.vertex(b)?];
                self.builder.edge(ends[0], ends[1])?;
                if weight.is_some() {
                    self.builder.warn(WEIGHTS.into());
                }
            }
            ([a, Token::Link(link), Name(b, false), Name(weight, false)], _)
                if b.ends_with(':') && is_weight(weight) =>
            {
                self.builder.warn(WEIGHTS.into());
                self.link(a, *link, &Name(b.trim_end_matches(':').to_owned(), false), true)?;
            }
            ([from, Token::Link(link), Token::Open, heads @ .., Token::Close], _) => {
                self.vertex(from)?;
                self.builder.directed |= *link == Link::Forward;
                for head in heads {
                    self.link(from, *link, head, true)?;
                }
            }
            _ => {
                self.chain(item, line)?;
                if let [from, Token::Link(Link::Forward), _] = item {
                    self.tail = Some(self.vertex(from)?);
                }
            }
        }
        Ok(())
    }

    fn line(&mut self, line: &str) -> Result<(), Error> {
        if let Some((a, b)) = line.split_once([' ', '\t'])
            && is_plain_word(a)
            && is_plain_word(b)
        {
            return self.item(&[a, b].map(|name| Token::Name(name.to_owned(), false)), line);
        }
        let tokens = line_tokens(line).map_err(|message| self.builder.error(message))?;
        if tokens.len() > MAX_ITEMS {
            return Err(Error::too_many_items(self.builder.line));
        }
        let mut lone_names = Vec::new();
        let mut edges = 0;
        // A semicolon ends a list of heads, unless it is the line's only sign, as in `1;2`.
        let has_links = tokens.iter().any(|token| matches!(token, Token::Link(_)));
        for part in tokens.split(|token| has_links && *token == Token::Semicolon) {
            self.tail = None;
            for item in items(part.to_vec()) {
                match &item[..] {
                    [Token::Name(name, false)] if self.tail.is_none() => lone_names.push(name.clone()),
                    item => edges += usize::from(item.len() > 1),
                }
                self.item(&item, line)?;
            }
        }
        match &lone_names[..] {
            [_, _, ..] if edges == 0 && !self.builder.is_chosen => {
                Err(self.not_an_edge(&[Token::Comma], line))
            }
            [name, ..] if edges > 0 => {
                let warning = format!(
                    "on line {}, {} was read as a vertex by itself, and not as the end of an edge",
                    self.builder.line,
                    excerpt(name)
                );
                self.builder.warn(warning);
                Ok(())
            }
            _ => Ok(()),
        }
    }
}

/// Takes the first line, and the second too if that only goes on to count the edges below it.
fn take_header<'a>(
    lines: &mut Peekable<impl Iterator<Item = (usize, &'a str)> + Clone>,
) -> Option<Vec<&'a str>> {
    let words =
        |line: &'a str| line.split([' ', '\t', ',']).filter(|word| !word.is_empty()).collect::<Vec<_>>();
    let mut header = words(lines.next()?.1);
    let below = lines.clone().count().saturating_sub(1);
    let counts_edges = |(_, line): &(usize, &str)| line.parse() == Ok(below);
    if let Some((_, size)) = lines.next_if(|line| header.len() == 1 && counts_edges(line)) {
        header.push(size);
    }
    Some(header)
}

/// A header of counts says how many vertices there are, and so which have no edges.
fn add_counted_vertices(header: &[&str], builder: &mut Builder) -> Result<(), Error> {
    let Some(order) = header.first().and_then(|word| word.parse::<u64>().ok()) else { return Ok(()) };
    builder.check_order(order)?;
    let numbers: Option<Vec<u64>> = builder.labels().iter().map(|label| label.parse().ok()).collect();
    let first = u64::from(!builder.labels().iter().any(|label| label == "0"));
    if header.len() > 1 && numbers.is_some_and(|numbers| numbers.iter().all(|&number| number < first + order))
    {
        for number in first..first + order {
            builder.vertex(&number.to_string())?;
        }
    }
    Ok(())
}

/// Chains of arrows, one from nearly every vertex, are how textbooks draw lists of neighbours.
fn doubt_linked_lists(text: &str, builder: &mut Builder) {
    let chains = lines(text).take(MAX_VERTICES + 1).map(|(_, line)| arrow_chain(line));
    let Some(chains) = chains.collect::<Option<Vec<_>>>() else { return };
    let heads: HashSet<&String> = chains.iter().map(|names| &names[0]).collect();
    let has_list_each = heads.len() == chains.len() && 3 * heads.len() > 2 * builder.labels().len();
    if has_list_each && chains.len() > 2 && chains.iter().any(|names| names.len() > 2) {
        let warning = "each line was read as a path, but may be a vertex and then its neighbours";
        builder.doubt(warning.into(), Some(Reading::As(Format::Adjacency)));
    }
}

/// Rows such as `R-1,R-2`, in which no name comes twice to show that they are a table.
fn doubt_cut_cells(text: &str, builder: &mut Builder) {
    let is_name = |cell: &str| {
        let Some((a, b)) = cell.split_once('-') else { return false };
        !cell.contains([' ', '>', '<'])
            && !b.starts_with('-')
            && (is_wordy(a) || is_weight(a) != is_weight(b))
    };
    let is_row = |line: &str| matches!(line.splitn(3, [',', ';', '\t']).collect::<Vec<_>>()[..], [a, b] if is_name(a) && is_name(b));
    if builder.has_edges() && lines(text).all(|(_, line)| is_row(line)) {
        let warning = "each hyphen was read as an edge, but may be part of a name in a table";
        builder.doubt(warning.into(), Some(Reading::As(Format::Csv)));
    }
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let text = &*input.text;
    builder.directed |= marks_direction(text);
    let mut lines = lines(text).peekable();
    let header = if input.has_header { take_header(&mut lines) } else { None };
    if let Some((number, title)) = lines.next_if(|&(_, line)| header.is_none() && is_title(line, text)) {
        builder.doubt(format!("line {number}, {}, was taken as a title", excerpt(title)), None);
    }
    let mut listing = Listing { builder, plain: Plain::default(), tail: None };
    for (number, line) in lines {
        listing.builder.line = number;
        listing.line(line)?;
    }
    listing.plain.judge(text, builder)?;
    if !builder.is_chosen {
        doubt_linked_lists(text, builder);
        doubt_cut_cells(text, builder);
    }
    header.map_or(Ok(()), |header| add_counted_vertices(&header, builder))
}
