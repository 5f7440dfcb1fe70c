//! Judges a list of bare names: whether it is prose, and whether it has a likely second reading.

use super::variables::pair;
use super::vocabulary::meaning;
use super::{is_comment, not_a_graph};
use crate::formats::builder::Builder;
use crate::formats::conventions::is_heading;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format, Reading};
use crate::graph::is_whole_number;
use std::collections::{HashMap, HashSet};

/// Common words that mark a sentence, unless the names around them repeat as vertices do.
const COMMON_WORDS: &str = "am an and are as at be by can dear do for from go good graph have he hello here \
    hi how if in is it \
    me my no not of oh ok on or our please see she so thank thanks that the there this to up us was we what \
    why will with \
    yes you your";
/// No list of edges within the limits needs more rows than this to be judged.
const MOST_ROWS: usize = 50_000;

pub fn is_common_word(word: &str) -> bool {
    let word = word.trim_matches(|c: char| !c.is_alphanumeric());
    word.len() < 7 && COMMON_WORDS.split(' ').any(|common| common.eq_ignore_ascii_case(word))
}

/// Whether a name is a word, and not a number or a symbol such as v12.
pub fn is_wordy(name: &str) -> bool {
    name.chars().filter(|c| c.is_alphabetic()).count() > 2
}

struct Row {
    line: usize,
    names: Vec<String>,
    /// The number after the two names.
    third: Option<String>,
    /// Whether a sign or quotes show that the names are meant as vertices.
    is_marked: bool,
}

impl Row {
    /// The user may still insist on the format.
    fn refusal(&self, reason: &str, builder: &Builder) -> Error {
        let words: Vec<&str> = self.names.iter().chain(&self.third).map(String::as_str).collect();
        Error::at(self.line, format!("{} {reason}", excerpt(&words.join(" "))))
            .offering([Reading::As(builder.format)])
    }
}

/// The rows of an edge list or a table, as they are read.
#[derive(Default)]
pub struct Plain {
    rows: Vec<Row>,
    mentions: HashMap<String, usize>,
}

impl Plain {
    pub fn note(&mut self, line: usize, names: &[&str], third: Option<&str>, is_marked: bool) {
        if self.rows.len() < MOST_ROWS {
            for &name in names {
                *self.mentions.entry(name.to_owned()).or_default() += 1;
            }
            let names = names.iter().map(|&name| name.to_owned()).collect();
            self.rows.push(Row { line, names, third: third.map(str::to_owned), is_marked });
        }
    }

    fn repeats(&self, name: &str) -> bool {
        self.mentions.get(name).is_some_and(|&count| count > 1)
    }

    /// Whether there are several rows, and no two share a name.
    pub fn is_unconnected(&self) -> bool {
        self.rows.len() > 2 && self.mentions.values().all(|&count| count == 1)
    }

    fn bare_rows(&self) -> impl Iterator<Item = &Row> {
        self.rows.iter().filter(|row| !row.is_marked)
    }

    /// Refuses prose, and warns of second readings. A format that the user named is taken at its word.
    pub fn judge(&self, text: &str, builder: &mut Builder) -> Result<(), Error> {
        if !builder.directed {
            doubt_direction(text, builder);
        }
        if builder.is_chosen {
            return Ok(());
        }
        self.refuse_phrases(builder)?;
        self.judge_words(builder)?;
        self.doubt_heading(builder);
        self.doubt_stray_words(builder);
        self.doubt_counts(builder);
        if self.rows.iter().all(|row| !row.is_marked) {
            self.doubt_pairs(builder);
            self.doubt_neighbours(builder)?;
        }
        Ok(())
    }

    fn judge_words(&self, builder: &Builder) -> Result<(), Error> {
        let is_connected = self
            .rows
            .iter()
            .any(|row| row.names.len() > 1 && row.names.iter().any(|name| self.repeats(name)));
        let has_edges = self.rows.iter().any(|row| row.names.len() > 1);
        let is_sentence = |name: &String| {
            let words = name.split_whitespace();
            let has_common_word = name != name.to_uppercase().as_str() && words.clone().any(is_common_word);
            let is_unjoined_word = !has_edges && name.chars().count() > 1 && !is_whole_number(name);
            words.count() > 7
                || (!is_connected && (has_common_word || is_unjoined_word || name.ends_with(['!', '?', ':'])))
        };
        if let Some(row) = self.bare_rows().find(|row| row.names.iter().any(is_sentence)) {
            return Err(not_a_graph(row.line, &excerpt(&row.names.join(" "))));
        }
        let is_word = |name: &String| is_wordy(name) && name.starts_with(char::is_lowercase);
        match self.bare_rows().find(|row| !is_connected && row.names.iter().any(is_word)) {
            Some(row) => Err(row.refusal("may be just words, since no two edges meet", builder)),
            None => Ok(()),
        }
    }

    /// Rows whose first name is a command, as in `betti I`, or whose second is a joining word, as in `1 to 2`.
    fn refuse_phrases(&self, builder: &Builder) -> Result<(), Error> {
        let pairs = || self.bare_rows().filter(|row| row.names.len() == 2);
        let [firsts, seconds] = [0, 1].map(|end| pairs().map(|row| &row.names[end]).collect::<HashSet<_>>());
        let is_command = |row: &&Row| {
            let [command, argument] = [&row.names[0], &row.names[1]];
            let is_variable = argument.len() <= 2 && argument.starts_with(char::is_alphabetic);
            is_variable
                && command.starts_with(char::is_lowercase)
                && meaning(command).is_some()
                && !seconds.contains(command)
        };
        if let Some(row) = pairs().find(is_command) {
            return Err(row.refusal("looks like a command, and not an edge", builder));
        }
        let triples = || pairs().filter(|row| row.third.is_some());
        let is_one_word = triples().map(|row| &row.names[1]).collect::<HashSet<_>>().len() == 1;
        let is_joined = |row: &&Row| {
            let middle = &row.names[1];
            let stands_between_numbers = is_whole_number(&row.names[0]) && !is_whole_number(middle);
            !firsts.contains(middle) && (is_common_word(middle) || (is_one_word && stands_between_numbers))
        };
        match triples().find(is_joined) {
            Some(row) => Err(row.refusal(
                "has a word between two numbers; write an edge as 1 2, and an arc as 1 -> 2",
                builder,
            )),
            None => Ok(()),
        }
    }

    /// A first row whose names never recur, or are the usual words of a heading.
    fn doubt_heading(&self, builder: &mut Builder) {
        let [first, below @ ..] = &self.rows[..] else { return };
        let words = first.names.join(" ");
        let is_apart = !first.names.iter().any(|name| self.repeats(name));
        // Outside a table, an edge like all the others is no heading, even if it meets none.
        let kind = |name: &String| (is_whole_number(name), is_wordy(name), name.contains(char::is_numeric));
        let kinds: HashSet<_> = below.iter().flat_map(|row| &row.names).map(kind).collect();
        let stands_out = first.names.iter().all(|name| is_wordy(name))
            || matches!(&*words.to_lowercase(), "u v" | "i j" | "v w")
            || (first.names.len() == 2 && !first.names.iter().any(|name| kinds.contains(&kind(name))));
        let has_meetings = self.mentions.values().any(|&count| count > 1);
        let is_table = builder.format == Format::Csv && first.names.len() == 2;
        // Node1 and Node2 are vertices like Node3.
        let stem = |name: &str| name.trim_end_matches(char::is_numeric).to_owned();
        let has_sibling = |name: &String| {
            self.mentions.keys().any(|other| !first.names.contains(other) && stem(other) == stem(name))
        };
        let has_usual_words = first.names.len() == 2
            && first.names.iter().all(|name| is_heading(name))
            && !first.names.iter().any(has_sibling);
        let may_be_heading = has_usual_words || (is_apart && (is_table || (has_meetings && stands_out)));
        if may_be_heading && !first.is_marked && !below.is_empty() {
            let warning = format!(
                "line {}, {}, was read as part of the graph, but may be a heading",
                first.line,
                excerpt(&words)
            );
            builder.doubt(warning, Some(Reading::Header));
        }
    }

    /// A row of words that meets no other, in a list whose other rows do meet.
    fn doubt_stray_words(&self, builder: &mut Builder) {
        let mut repeated = self.mentions.iter().filter(|(_, count)| **count > 1).peekable();
        if repeated.peek().is_none() {
            return;
        }
        let has_short_names = repeated.all(|(name, _)| !is_wordy(name));
        for (at, row) in self.rows.iter().enumerate().filter(|(_, row)| !row.is_marked) {
            let words = row.names.join(" ");
            if row.names.iter().any(|name| self.repeats(name)) {
                continue;
            } else if says_directed(&words) {
                builder.doubt(
                    format!("line {}, {}, was read as vertices", row.line, excerpt(&words)),
                    Some(Reading::Header),
                );
            } else if has_short_names
                && (at > 0 || !builder.has_offered(Reading::Header))
                && row.names.iter().any(|name| is_wordy(name))
            {
                builder.doubt(
                    format!(
                        "line {}, {}, was read as part of the graph, but may be a remark",
                        row.line,
                        excerpt(&words)
                    ),
                    None,
                );
                return;
            }
        }
    }

    /// Whether the first `header` rows give the numbers of vertices and edges below them.
    fn are_counts(&self, header: usize) -> bool {
        let Some((top, rest)) = self.rows.split_at_checked(header) else { return false };
        let edges = rest.iter().filter(|row| row.names.len() == 2).count();
        let ends: HashSet<&String> = rest.iter().flat_map(|row| &row.names).collect();
        let names = || top.iter().flat_map(|row| &row.names);
        let numbers: Option<Vec<usize>> = names().map(|name| name.parse().ok()).collect();
        // Lone numbers that are ends of edges too change nothing, and an edge list may declare its vertices.
        let is_harmless =
            top.iter().all(|row| row.names.len() == 1) && names().all(|name| ends.contains(name));
        let has_signs = rest.iter().any(|row| row.is_marked);
        let fits = match numbers.as_deref() {
            Some(&[count]) if has_signs => {
                count == ends.len() && ends.iter().all(|end| end.parse().is_ok_and(|end: usize| end < count))
            }
            Some(&[count]) => count >= ends.len() || count == edges,
            Some(&[.., vertices, size]) => size == edges && vertices >= ends.len(),
            _ => false,
        };
        let is_above_edges = edges > 1 && rest[0].names.len() == 2;
        fits && is_above_edges
            && !is_harmless
            && top.iter().all(|row| !row.is_marked)
            && (header == 1 || top[0].names.len() == 1)
    }

    fn doubt_counts(&self, builder: &mut Builder) {
        if let Some(header) = [2, 1].into_iter().find(|&header| self.are_counts(header)) {
            let words: Vec<String> = self.rows[..header].iter().map(|row| row.names.join(" ")).collect();
            let warning = format!(
                "line {}, {}, was read as part of the graph, but may be a header that counts the vertices and edges",
                self.rows[0].line,
                excerpt(&words.join(" "))
            );
            builder.doubt(warning, Some(Reading::Header));
        }
    }

    /// Names such as 12 and 23, which may each be an edge.
    fn doubt_pairs(&self, builder: &mut Builder) {
        let names = || self.rows.iter().flat_map(|row| row.names.iter().chain(&row.third));
        let Some(pairs) = names().map(|name| pair(name).filter(|[a, b]| a != b)).collect::<Option<Vec<_>>>()
        else {
            return;
        };
        let symbols: HashSet<&str> = pairs.iter().flatten().copied().collect();
        if symbols.len() < 2 * pairs.len()
            && let Some(first) = names().next()
        {
            let [a, b] = pairs[0];
            builder.doubt(
                format!("{} was read as one vertex, but may be the edge from {a} to {b}", excerpt(first)),
                Some(Reading::As(Format::Pairs)),
            );
        }
    }

    /// Rows that each start with a new vertex, and whose third numbers are vertices too.
    fn doubt_neighbours(&self, builder: &mut Builder) -> Result<(), Error> {
        let heads: HashSet<&String> = self.rows.iter().map(|row| &row.names[0]).collect();
        let has_distinct_heads = heads.len() == self.rows.len();
        if !has_distinct_heads || heads.len() <= 2 {
            return Ok(());
        }
        let mut thirds = self.rows.iter().filter_map(|row| Some((row.line, row.third.as_ref()?))).peekable();
        let Some(&(line, _)) = thirds.peek() else {
            return Ok(());
        };
        if !thirds.all(|(_, third)| self.mentions.contains_key(third)) {
            return Ok(());
        }
        let message = "this could be edges with weights, or on each line a vertex and its neighbours";
        if self.rows.iter().any(|row| row.third.is_none()) {
            return Err(Error::at(line, message)
                .offering([Reading::As(Format::Adjacency), Reading::As(builder.format)]));
        }
        builder.doubt(format!("{message}; it was read as edges"), Some(Reading::As(Format::Adjacency)));
        Ok(())
    }
}

pub fn says_directed(text: &str) -> bool {
    let lower = super::start_of(text, 200).to_lowercase();
    let words: Vec<&str> = lower.split(|c: char| !c.is_alphanumeric()).collect();
    let has = |wanted: &[&str]| words.iter().any(|word| wanted.contains(word));
    has(&["directed", "digraph", "arcs", "asym"]) && !has(&["not", "non", "false", "no", "undirected"])
}

/// A comment or a title that speaks of direction, above edges that have none.
pub fn doubt_direction(text: &str, builder: &mut Builder) {
    let lines = (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()).take(50);
    let mut remarks = lines
        .enumerate()
        .filter(|&(at, (_, line))| is_comment(line) || (at == 0 && !line.contains(['"', ','])));
    if let Some((_, (number, _))) = remarks.find(|(_, (_, line))| says_directed(line)) {
        builder.doubt(
            format!("line {number} says that the graph is directed, but it was read as undirected"),
            Some(Reading::Directed),
        );
    }
}
