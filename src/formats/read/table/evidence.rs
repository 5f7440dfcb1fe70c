//! Tells a table from typed lists that have the same separators, such as `1-2, 2-3` and `1,2; 2,3`.

use super::layout::{layout, named_ends, names_neighbours};
use crate::formats::Format;
use crate::formats::read::text::cells::{Row, SAMPLE, rows, separator};
use crate::formats::read::text::links::has_link;
use crate::formats::read::text::plain::is_wordy;
use crate::formats::read::text::{Input, content_lines, is_weight, start_of};
use std::collections::{HashMap, HashSet};

const ARROWS: [&str; 6] = ["--", "->", "<-", "→", "↦", "↔"];
/// Names that recur are looked for in this many bytes.
const SAMPLE_BYTES: usize = 1 << 16;

fn is_symbol(end: &str) -> bool {
    (1..=2).contains(&end.trim().chars().count()) || is_weight(end.trim())
}

fn is_typed_pair(cell: &str) -> bool {
    cell.split_once([' ', ',', ';']).is_some_and(|(a, b)| is_symbol(a) && is_symbol(b))
}

fn is_numbers(cell: &str) -> bool {
    is_typed_pair(cell) && cell.contains(' ') && cell.split(' ').all(is_weight)
}

fn is_chain(cell: &str) -> bool {
    let mut ends = cell.split(['-', '~', '–', ' ']).filter(|end| !end.is_empty());
    ends.all(|end| is_symbol(end) || end == "and") && has_link(cell)
}

fn has_arrow(text: &str) -> bool {
    ARROWS.iter().any(|sign| text.contains(sign))
}

fn is_unclosed(cell: &str) -> bool {
    cell.matches(['(', '[', '{']).count() != cell.matches([')', ']', '}']).count()
}

/// Whether a line that starts so is a statement, as in `E = 1,2`, `1: 2, 3` or `(1, 2)`.
fn opens_statement(cell: &str) -> bool {
    cell.contains(['=', ':']) || has_arrow(cell) || is_unclosed(cell)
}

/// Whether it starts with a bullet, a prompt, the number of an item, or TeX.
fn has_marker(cell: &str) -> bool {
    let is_marker =
        |word: &str| !word.ends_with(char::is_alphanumeric) && !word.contains(char::is_alphabetic);
    cell.starts_with(['$', '\\', '•', '◦', '‣', '▪', '●'])
        || cell.split_once(' ').is_some_and(|(word, _)| is_marker(word))
}

/// Bars and rules are taken away by cleaning.
fn is_ruled(text: &str) -> bool {
    content_lines(text)
        .take(SAMPLE)
        .any(|(_, line)| line.contains("--") && line.contains('|') || line.starts_with('|'))
}

/// Whether spaces part two names on each line, and one with a hyphen is at both ends of edges.
fn has_double_names(sample: &[Vec<String>]) -> bool {
    let is_pair = |cells: &Vec<String>| cells.len() == 2 || (cells.len() == 3 && is_weight(&cells[2]));
    if !sample.iter().all(is_pair) {
        return false;
    }
    let heads: HashSet<&String> = sample.iter().map(|cells| &cells[1]).collect();
    sample.iter().any(|cells| {
        cells[0].trim_matches('-').contains('-') && !has_arrow(&cells[0]) && heads.contains(&cells[0])
    })
}

/// A file of cells under a known heading, which needs no cleaning.
pub fn is_spreadsheet(input: &Input) -> bool {
    let is_known = |headings: &[String]| {
        named_ends(headings).is_some() || matches!(headings, [_, second] if names_neighbours(second))
    };
    b",;\t".contains(&separator(&input.text))
        && !is_ruled(&input.text)
        && layout(input).is_some_and(|layout| is_known(&layout.headings))
}

/// Whether whole cells recur as vertices do. No list gives an edge twice, so they are names, whatever they hold.
pub fn has_recurring_names(text: &str) -> bool {
    let is_tabbed = separator(text) == b'\t';
    let sample: Vec<Vec<String>> = rows(start_of(text, SAMPLE_BYTES)).map(|(_, cells)| cells).collect();
    if is_ruled(text) || (separator(text) == b' ' && !has_double_names(&sample)) {
        return false;
    }
    let pairs: Vec<[&str; 2]> = sample.iter().filter_map(|cells| Some([&*cells[0], cells.get(1)?])).collect();
    let [[first, _], .., [_, last]] = pairs[..] else { return false };
    let [tails, heads] = [0, 1].map(|end| pairs.iter().map(|pair| pair[end]).collect::<HashSet<_>>());
    let mut mentions: HashMap<&str, usize> = HashMap::new();
    for name in pairs.iter().flatten().filter(|name| !name.is_empty()) {
        *mentions.entry(name).or_default() += 1;
    }
    let recurs = |name: &str| mentions.get(name).is_some_and(|&count| count > 1);

    let is_typed = |cells: &Vec<String>| match &cells[..] {
        [lone] => !recurs(lone) && (opens_statement(lone) || is_typed_pair(lone) || is_chain(lone)),
        // A tab and then a space part an edge and its weight.
        [_, head] => is_tabbed && is_numbers(head) && !head.contains(", ") && !tails.contains(&**head),
        cells => {
            let has_weight = cells.len() == 3 && is_weight(&cells[2]);
            let is_edge = |cell: &str| is_typed_pair(cell) || (!has_weight && is_chain(cell));
            is_edge(&cells[1]) && !recurs(&cells[1])
        }
    };
    let is_led = |tail: &&str| opens_statement(tail) || has_marker(tail);
    let has_setting = (opens_statement(first) && !recurs(first) && first.contains([' ', '(', '[', '{']))
        || last
            .strip_suffix('.')
            .is_some_and(|name| !recurs(last) && (is_symbol(name) || mentions.contains_key(name)))
        || tails.iter().all(is_led);
    if has_setting || sample.iter().any(is_typed) {
        return false;
    }
    // The weights in `a-b, 3` recur too, and so do the last heads in `a -> b, c`.
    let is_hub = |head: &&str| {
        recurs(head) && !is_weight(head) && !tails.iter().any(|tail| has_arrow(tail) || tail.contains(": "))
    };
    let lists_tails = |head: &&str| head.split([',', ';', ' ']).any(|name| tails.contains(name));
    let has_lists = sample.iter().all(|cells| cells.len() <= 2)
        && !tails.iter().any(|tail| opens_statement(tail) || is_typed_pair(tail) || is_chain(tail))
        && heads.iter().any(lists_tails);
    let is_tail = |tail: &&str| recurs(tail) && (heads.contains(tail) || !is_unclosed(tail));
    tails.iter().any(is_tail)
        || (heads.iter().any(is_hub) && !tails.iter().any(|tail| is_unclosed(tail)))
        || has_lists
}

/// Rows of cells with no heading that is known.
pub(super) fn is_bare_table(input: &Input) -> Option<Format> {
    let text = start_of(&input.text, SAMPLE_BYTES);
    let is_typed = |(_, cells): &Row| {
        cells.iter().any(|cell| is_chain(cell) || is_numbers(cell) || cell.contains('{'))
            || cells.iter().all(|cell| is_typed_pair(cell))
            || (cells.len() > 2
                && cells[1..cells.len() - 1].iter().all(|cell| is_typed_pair(cell) && cell.contains(' ')))
    };
    let wide: Vec<Row> = rows(text).take(SAMPLE).filter(|(_, cells)| cells.len() > 1).collect();
    // Double names share no words, as the edges in `Ann-Bob, Bob-Cy` do.
    let cells = || wide.iter().flat_map(|(_, cells)| cells);
    let words: Vec<&str> = cells().flat_map(|cell| cell.split('-')).collect();
    let are_double_names = wide.iter().all(|(_, cells)| cells.len() == 2)
        && !text.contains(", ")
        && words.iter().all(|word| is_wordy(word) && !word.ends_with(' '))
        && words.iter().collect::<HashSet<_>>().len() == words.len();
    let are_edges =
        !are_double_names && wide.iter().any(|(_, cells)| cells.iter().all(|cell| has_link(cell)));
    let is_one_list = matches!(&wide[..], [(_, cells)] if cells.len() > 3 || cells.get(2).is_some_and(|cell| !is_weight(cell)));
    let is_table = separator(text) != b' '
        && !wide.is_empty()
        && !is_one_list
        && !are_edges
        && !wide.iter().any(is_typed)
        && !content_lines(text).take(SAMPLE).any(|(_, line)| has_arrow(line));
    (is_table || has_recurring_names(text)).then_some(Format::Csv)
}
