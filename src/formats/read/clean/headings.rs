//! Takes away `E =`, `Edges:` and the names of edges, and sets a list of vertices apart.
//!
//! A program keeps its names, since its later lines use them.

use super::blank;
use crate::formats::conventions::{ARC_HEADINGS, EDGE_HEADINGS, VERTEX_HEADINGS};
use crate::formats::read::text::links::has_link;
use crate::formats::read::text::variables::names_in;
use crate::formats::read::text::{Input, is_comment, line_at, start_of};
use crate::formats::{Error, MAX_ITEMS};
use std::ops::Range;

/// Words that may stand between the parts of `G = (V, E), where V = … and E = …`.
const JOINERS: [&str; 5] = ["let", "where", "with", "and", "be"];

struct Heading {
    /// From its name to its sign.
    place: Range<usize>,
    /// In lower case, without any `(G)`.
    name: String,
    has_colon: bool,
}

impl Heading {
    fn is_one_of(&self, letter: &str, words: &[&str]) -> bool {
        self.name == letter || words.contains(&self.name.as_str())
    }

    fn lists_vertices(&self) -> bool {
        self.is_one_of("v", &VERTEX_HEADINGS)
    }

    fn lists_edges(&self) -> bool {
        self.is_one_of("e", &EDGE_HEADINGS) || self.is_one_of("a", &ARC_HEADINGS)
    }

    /// For a name such as `T_3`, `e3` or `I[3]`.
    fn stem_and_number(&self) -> Option<(&str, usize)> {
        let stem = self.name.split(|c: char| c.is_ascii_digit()).next()?;
        Some((stem, self.name[stem.len()..].trim_end_matches(['}', ']', ')']).parse().ok()?))
    }
}

/// Whether the text calls a function, other than one that only says “ideal”.
fn is_program(text: &str) -> bool {
    let mut lines = start_of(text, 100_000).lines().filter(|line| !is_comment(line));
    lines.any(|line| {
        let code: String = line.split('"').step_by(2).collect::<Vec<_>>().join("\"");
        let mut rest = code.as_str();
        while let Some(start) = rest.find(char::is_alphabetic) {
            let is_command = rest[..start].ends_with('\\');
            let is_method = rest[..start].ends_with('.') && start == 1;
            let (word, after) = rest[start..]
                .split_at(rest[start..].find(|c: char| !c.is_alphabetic()).unwrap_or(rest.len() - start));
            let word = word.to_lowercase();
            let is_called = after.starts_with(['(', '[', '{'])
                && (is_method || (word.chars().count() > 1 && !word.ends_with("ideal")));
            let is_applied = (word.ends_with("graph")
                || ["matrix", "import", "intmat"].contains(&word.as_str()))
                && after.starts_with(' ')
                && line.contains(['=', '{']);
            if !is_command && (is_called || is_applied) {
                return true;
            }
            rest = after;
        }
        false
    })
}

/// The heading that ends at the sign at `at`, and starts no earlier than `from`.
fn heading_before(text: &str, from: usize, at: usize) -> Option<Heading> {
    let sign = [":=", "=", ":"].into_iter().find(|sign| text[at..].starts_with(sign))?;
    let mut name =
        Some(text[from..at].trim()).filter(|name| name.len() < 30 && !text[at + 1..].starts_with('>'))?;
    // With no comma before it, as in `V = {1, 2} and E = …`, a name starts after the last bracket or joiner.
    if let Some((_, after)) = name.rsplit_once(' ').filter(|(before, _)| {
        JOINERS.contains(&before.rsplit(' ').next().unwrap_or_default().to_lowercase().as_str())
    }) {
        name = after;
    }
    let start = from + text[from..at].rfind(name)?;
    let lower = name.to_lowercase();
    let bare = ["(g)", "(d)", "(h)", "_g", "_d"]
        .iter()
        .fold(lower.as_str(), |name, of| name.strip_suffix(of).unwrap_or(name));
    let is_name = bare.starts_with(|c: char| c.is_alphabetic() || c == '_')
        && bare.chars().all(|c| c.is_alphanumeric() || " _{}[]()".contains(c));
    is_name.then(|| Heading { place: start..at + sign.len(), name: bare.to_owned(), has_colon: sign == ":" })
}

/// The headings outside brackets, quotes and comments.
fn find(text: &str) -> Vec<Heading> {
    let mut headings: Vec<Heading> = Vec::new();
    let mut depth = 0;
    let mut offset = 0;
    let mut signs = 0;
    for line in text.split_inclusive('\n') {
        let mut from = offset;
        let mut is_quoted = false;
        for (at, byte) in (offset..).zip(line.bytes()).take_while(|_| !is_comment(line)) {
            match byte {
                b'"' => is_quoted = !is_quoted,
                _ if is_quoted || at < from => {}
                b'(' | b'[' | b'{' => depth += 1,
                b')' | b']' | b'}' => {
                    depth -= 1;
                    let follows_heading = headings.last().is_some_and(|last| last.place.end == from);
                    from = if depth == 0 && follows_heading { at + 1 } else { from };
                }
                b',' | b';' if depth == 0 => from = at + 1,
                b'=' | b':' if depth == 0 => {
                    let heading = heading_before(text, from, at);
                    from = heading.as_ref().map_or(at + 1, |heading| heading.place.end);
                    headings.extend(heading);
                    signs += 1;
                    if signs > MAX_ITEMS {
                        return Vec::new();
                    }
                }
                _ => {}
            }
        }
        offset += line.len();
    }
    headings
}

/// `text` without the punctuation and joining words at its end.
fn without_joiners(mut text: &str) -> &str {
    loop {
        text = text.trim_end_matches(|c: char| c.is_whitespace() || ",;.".contains(c));
        let word = text.rsplit(|c: char| !c.is_alphanumeric()).next().unwrap_or_default();
        if !JOINERS.contains(&word.to_lowercase().as_str()) {
            return text;
        }
        text = &text[..text.len() - word.len()];
    }
}

/// Whether the headings name the edges one by one, as in `T1 = ab, T2 = bc`.
fn name_edges(headings: &[&Heading], text: &str, input: &mut Input) -> bool {
    let numbered: Option<Vec<_>> = headings.iter().map(|heading| heading.stem_and_number()).collect();
    let Some(numbered) = numbered else {
        return headings.len() > 2
            && headings.iter().all(|heading| !heading.has_colon && heading.name.chars().count() == 1);
    };
    let (stem, first) = numbered[0];
    // With colons these could be lists of neighbours, in which the same names come again.
    let is_edge_name = ["e", "t", "f"].contains(&stem.trim_end_matches(['_', '{']))
        && text.to_lowercase().matches(&headings[0].name).count() <= 1 + headings.len() / 9;
    let name_edges = numbered.iter().all(|other| other.0 == stem) && (!headings[0].has_colon || is_edge_name);
    if name_edges && !numbered.iter().map(|name| name.1).eq(first.min(1)..first.min(1) + numbered.len()) {
        input.warnings.push(
            "the edges are numbered in the order in which they were given, and not by their names".into(),
        );
    }
    name_edges
}

pub fn take(mut text: String, input: &mut Input) -> Result<String, Error> {
    let headings = if start_of(&text, 100_000).contains(['=', ':']) && !is_program(&text) {
        find(&text)
    } else {
        Vec::new()
    };
    let end_of = |at: usize| headings.get(at + 1).map_or(text.len(), |next| next.place.start);
    let value = |at: usize| without_joiners(&text[headings[at].place.end..end_of(at)]);
    let is_pair_of_sets = |at: usize| {
        matches!(start_of(value(at), 20).replace(' ', "").to_lowercase().as_str(), "(v,e)" | "(v,a)")
    };
    let vertices = headings.iter().position(Heading::lists_vertices);
    let others: Vec<usize> =
        (0..headings.len()).filter(|&at| Some(at) != vertices && !is_pair_of_sets(at)).collect();
    let is_understood = match others[..] {
        [] => vertices.is_some_and(|at| !headings[at].has_colon || headings[at].name.len() > 1),
        [only] if !headings[only].has_colon => true,
        // A single letter before a colon is more often a vertex with its neighbours.
        [only] if headings[only].lists_edges() && headings[only].name.len() == 1 => {
            has_link(value(only).trim()) || value(only).contains(['(', '{']) && vertices.is_some()
        }
        [only] => headings[only].lists_edges(),
        _ => name_edges(&others.iter().map(|&at| &headings[at]).collect::<Vec<_>>(), &text, input),
    };
    if !is_understood {
        return Ok(text);
    }

    let mut taken: Vec<Range<usize>> = Vec::new();
    for (at, heading) in headings.iter().enumerate() {
        let start = without_joiners(&text[..heading.place.start]).len();
        let keeps_comma = others.len() > 1 && others[1..].binary_search(&at).is_ok();
        let end = if others.binary_search(&at).is_ok() { heading.place.end } else { end_of(at) };
        taken.push(if keeps_comma { heading.place.start } else { start }..end);
    }
    if let Some(at) = vertices {
        let list = value(at).trim();
        let list = list
            .strip_prefix(['{', '[', '('])
            .and_then(|list| list.strip_suffix(['}', ']', ')']))
            .unwrap_or(list);
        let line = line_at(&text, headings[at].place.start);
        let names = names_in(list).ok_or_else(|| {
            Error::at(line, "the set of vertices is not understood; list each one, as in V = {1, 2, 3}")
        })?;
        input.vertices = Some((line, names));
    }
    if let Some(heading) = others.first().map(|&at| &headings[at]) {
        input.is_listed = true;
        input.is_ideal |=
            heading.name.starts_with("ideal") || matches!(heading.name.split('[').next(), Some("i" | "_"));
        input.is_directed |=
            ARC_HEADINGS.contains(&heading.name.as_str()) || (heading.name == "a" && vertices.is_some());
    }
    for part in taken {
        blank(&mut text, part);
    }
    Ok(text)
}
