//! Text that could pass for a list of edges, and is something else. Each is told by its structure.

use super::text::cells::{Row, rows};
use super::text::variables::{TIMES, factors};
use super::text::{INSTEAD_OF_CODE, content_lines, is_plain_word, is_weight, start_of};
use crate::formats::error::excerpt;
use crate::formats::{Error, Reading};
use crate::graph::{MAX_VERTICES, is_whole_number};
use std::collections::HashSet;

/// Evidence is looked for in the starts of this many lines.
const SAMPLE: usize = 200;

fn sample(text: &str) -> impl Iterator<Item = (usize, &str)> {
    content_lines(text).take(SAMPLE).map(|(number, line)| (number, start_of(line, 1000)))
}

fn outside_quotes(line: &str) -> String {
    line.split('"').step_by(2).collect()
}

/// A product that is hardly a name: it has a sign, a power, a T, or one letter with several indices.
fn is_monomial(word: &str) -> bool {
    let Some(factors) = factors(word).filter(|factors| factors.len() > 1) else { return false };
    let letters: HashSet<char> = factors.iter().filter_map(|factor| factor.chars().next()).collect();
    let are_indexed =
        factors.iter().all(|factor| factor.contains(char::is_numeric) && !is_whole_number(factor));
    word.contains(TIMES)
        || word.contains(['^', '²'])
        || (are_indexed && (letters.len() == 1 || letters.contains(&'T')))
}

fn has_binomial(line: &str) -> bool {
    let is_gap = |c: char| c.is_whitespace() || ",;=:".contains(c);
    let terms: Vec<&str> = line.split(['-', '−', '–', '+']).collect();
    terms.windows(2).any(|pair| {
        let before = pair[0].trim_end().rsplit(is_gap).next().unwrap_or_default();
        let after = pair[1].trim_start().split(is_gap).next().unwrap_or_default();
        is_monomial(before.trim_start_matches('('))
            && is_monomial(after.strip_suffix(')').filter(|term| !term.contains('(')).unwrap_or(after))
    })
}

/// A line of counts, and then for each vertex a line of its neighbours, each edge from both ends.
fn is_metis(text: &str) -> bool {
    let numbers = |line: &str| {
        line.split_whitespace()
            .take(MAX_VERTICES)
            .map(|word| word.parse().ok())
            .collect::<Option<Vec<usize>>>()
    };
    let mut lines = text.trim().lines().filter(|line| !line.starts_with('%'));
    let header = lines.next().and_then(numbers).unwrap_or_default();
    let [order, size, ref options @ ..] = header[..] else {
        return false;
    };
    // Three digits say whether vertices have sizes, vertices have weights, and edges have weights.
    let flags = options.first().copied().unwrap_or(0);
    let leading =
        flags / 100 % 2 + flags / 10 % 2 * options.get(1).map_or(1, |&count| count.min(MAX_VERTICES));
    let mut arcs = HashSet::new();
    for (from, line) in (1..).zip(lines) {
        if from > order.min(MAX_VERTICES) {
            return false;
        }
        let Some(row) = numbers(line) else { return false };
        arcs.extend(row.into_iter().skip(leading).step_by(1 + flags % 2).map(|to| (from, to)));
    }
    size > 0
        && Some(arcs.len()) == size.checked_mul(2)
        && arcs.iter().all(|&(a, b)| a != b && arcs.contains(&(b, a)))
}

/// Each vertex after a `#`, with its neighbours below it, one a line and perhaps with a weight.
fn is_lgl(text: &str) -> bool {
    let mut heads = Vec::new();
    let mut neighbours = HashSet::new();
    let mut has_weights = false;
    for line in text.lines().filter(|line| !line.trim().is_empty()).take(SAMPLE) {
        match start_of(line, 1000).split_whitespace().collect::<Vec<_>>()[..] {
            ["#", head] => heads.push(head),
            [name, ref weight @ ..] if weight.len() < 2 && weight.iter().all(|weight| is_weight(weight)) => {
                if heads.last().is_none_or(|&head| head == name) || !is_plain_word(name) {
                    return false;
                }
                has_weights |= !weight.is_empty();
                neighbours.insert(name);
            }
            _ => return false,
        }
    }
    let is_symbol = |head: &&str| is_whole_number(head) || head.len() == 1;
    let heads_are_vertices = heads.iter().any(|head| neighbours.contains(head)) && heads.len() > 1;
    let are_names_with_weights =
        has_weights && heads.len() > 1 && !neighbours.iter().any(|name| is_weight(name));
    !neighbours.is_empty()
        && (heads_are_vertices
            || are_names_with_weights
            || (heads.iter().all(is_symbol) && (!has_weights || heads.len() > 1)))
}

/// Matrix Market's entries without its first line. Returns whether the matrix is square.
fn as_sparse_matrix(text: &str) -> Option<bool> {
    let mut lines = content_lines(text).map(|(_, line)| line.split_whitespace());
    let sizes: Vec<usize> = lines.next()?.take(4).map(|word| word.parse().ok()).collect::<Option<_>>()?;
    let [height, width, entries] = sizes[..] else { return None };
    let mut count = 0;
    for mut words in lines {
        for most in [height, width] {
            words.next()?.parse().ok().filter(|place| (1..=most).contains(place))?;
        }
        count += 1;
    }
    (count == entries && count > 3).then_some(height == width)
}

/// Rows such as `ash binds elm`, whose middle words are few and are never vertices.
fn has_relations(text: &str) -> bool {
    let sample: Vec<Row> =
        rows(start_of(text, 1 << 16)).take(SAMPLE).filter(|(_, cells)| cells.len() > 1).collect();
    let column = |at: usize| sample.iter().filter_map(|(_, cells)| cells.get(at)).collect::<HashSet<_>>();
    let [tails, relations, heads] = [0, 1, 2].map(column);
    let is_word = |cell: &&String| cell.chars().all(|c| c.is_alphabetic() || c == ' ');
    sample.iter().all(|(_, cells)| cells.get(2).is_some_and(|head| !is_weight(head)))
        && relations.len() < sample.len()
        && relations.iter().all(|word| is_word(word) && !tails.contains(word) && !heads.contains(word))
        && !tails.is_disjoint(&heads)
}

/// For text that is about to be read as rows of names.
pub fn refuse(text: &str) -> Result<(), Error> {
    let first = text.lines().take_while(|line| line.trim().is_empty()).count() + 1;
    let top = content_lines(text).next().map_or(first, |(number, _)| number);
    let as_graphml = "which is not read; export the graph as GraphML or as an edge list instead";
    if let Some((number, line)) = sample(text).find(|(_, line)| has_binomial(&outside_quotes(line))) {
        let instead = "give the edges, or the edge ideal, such as x1*x2, x2*x3";
        Err(Error::at(number, format!("{} looks like a binomial, and not a graph; {instead}", excerpt(line))))
    } else if is_metis(text) {
        Err(Error::at(first, format!("this is a METIS file, {as_graphml}")))
    } else if is_lgl(text) {
        Err(Error::at(first, format!("this is an LGL file, {as_graphml}")))
    } else if let Some(is_square) = as_sparse_matrix(text) {
        let message = "this line gives the size of a sparse matrix; put its “%%MatrixMarket” line above it";
        Err(Error::at(top, message).offering(is_square.then_some(Reading::Header)))
    } else if has_relations(text) {
        let message =
            "the second column names a relation, as in SIF; add the heading “from”, “interaction”, “to”";
        Err(Error::at(top, message))
    } else {
        Ok(())
    }
}

fn is_code(line: &str) -> bool {
    let line = outside_quotes(line);
    let is_name = |before: &str| {
        before
            .rsplit(|c: char| !c.is_alphanumeric() && !"_!".contains(c))
            .next()
            .is_some_and(|name| name.len() > 2)
    };
    let has_call = line.match_indices('(').any(|(at, _)| is_name(&line[..at]));
    let declares = line
        .split_once(" = ")
        .is_some_and(|(left, right)| left.contains(' ') && right.starts_with(['[', '{']));
    has_call || declares || (line.contains('=') && line.ends_with(';'))
}

/// Says of text that no reader could take that it is code, if that is the likelier cause.
pub fn as_code(text: &str) -> Option<Error> {
    let (number, line) = sample(text).find(|(_, line)| is_code(line))?;
    Some(Error::at(
        number,
        format!("{} looks like code in a language that is not read; {INSTEAD_OF_CODE}", excerpt(line)),
    ))
}
