//! Judges a list of bare names: whether it is prose, and whether it has a likely second reading.

use super::variables::pair;
use super::{is_comment, not_a_graph};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format, Reading};
use crate::graph::is_whole_number;
use std::collections::{HashMap, HashSet};

/// Common words that mark a sentence, unless the names around them repeat as vertices do.
const COMMON_WORDS: &str = "am an and are as at be by can dear do for from go good graph have he hello here hi how if in is it \
    me my no not of oh ok on or our please see she so thank thanks that the there this to up us was we what why will with \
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
        self.judge_words(builder)?;
        self.doubt_stray_words(builder);
        if self.rows.iter().all(|row| !row.is_marked) {
            self.doubt_counts(builder);
            self.doubt_pairs(builder);
            self.doubt_neighbours(builder)?;
        }
        Ok(())
    }

    fn judge_words(&self, builder: &mut Builder) -> Result<(), Error> {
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
        if let Some(row) = self.bare_rows().find(|row| !is_connected && row.names.iter().any(is_word)) {
            builder.doubt(
                format!(
                    "{} was read as names of vertices, but may be just words",
                    excerpt(&row.names.join(" "))
                ),
                None,
            );
        }
        Ok(())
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
            let is_heading = row.names.iter().all(|name| is_wordy(name))
                || matches!(&*words.to_lowercase(), "u v" | "i j" | "v w");
            if row.names.iter().any(|name| self.repeats(name)) {
                continue;
            } else if says_directed(&words) {
                builder.doubt(
                    format!("line {}, {}, was read as vertices", row.line, excerpt(&words)),
                    Some(Reading::Header),
                );
            } else if at == 0 && is_heading {
                let warning = format!(
                    "line {}, {}, was read as part of the graph, but may be a heading",
                    row.line,
                    excerpt(&words)
                );
                builder.doubt(warning, Some(Reading::Header));
            } else if has_short_names && row.names.iter().any(|name| is_wordy(name)) {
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

    /// A first row that gives the numbers of vertices and edges below it.
    fn doubt_counts(&self, builder: &mut Builder) {
        let Some((first, rest)) = self.rows.split_first() else { return };
        let edges = rest.iter().filter(|row| row.names.len() == 2).count();
        let order = rest.iter().flat_map(|row| &row.names).collect::<HashSet<_>>().len();
        let numbers: Option<Vec<usize>> = first.names.iter().map(|name| name.parse().ok()).collect();
        let are_counts = match numbers.as_deref() {
            Some(&[count]) => !self.repeats(&first.names[0]) && (count == order || count == edges),
            Some(&[vertices, size]) => size == edges && vertices >= order,
            _ => false,
        };
        if are_counts && edges > 1 {
            let words = excerpt(&first.names.join(" "));
            let warning = format!(
                "line {}, {words}, was read as part of the graph, but may be a header that counts the vertices and edges",
                first.line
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
        if let Some(first) = names().next().filter(|_| symbols.len() < 2 * pairs.len()) {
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
        let mut thirds = self.rows.iter().filter_map(|row| Some((row.line, row.third.as_ref()?))).peekable();
        let Some(&(line, _)) = thirds.peek().filter(|_| heads.len() == self.rows.len() && heads.len() > 2)
        else {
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
