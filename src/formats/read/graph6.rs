//! Recognises graph6, sparse6 and digraph6, which have one graph a line.

use super::text::coded::{has_its_characters, is_padded, is_valid, without_header};
use super::text::plain::is_common_word;
use super::text::{QUOTES, content_lines, is_comment, split_quoted};

fn is_word(line: &str) -> bool {
    line.chars().all(|c| c.is_alphabetic() || c == '_')
}

/// Whether it could be spoken, as “Heawood” can, which is valid graph6 by chance.
fn is_name(line: &str) -> bool {
    let mut consonants = line.split(|c| "aeiouyAEIOU".contains(c));
    let is_capitalised = line.chars().skip(1).all(|c| c.is_ascii_lowercase());
    line.len() > 4 && is_capitalised && consonants.clone().count() > 2 && consonants.all(|run| run.len() < 4)
}

/// How surely a line is graph6: 2 if it is sure, 1 if it could be a word or a pair of letters too, and else 0.
pub fn evidence(line: &str) -> usize {
    if !is_valid(line) || (is_word(line) && !is_padded(line)) || is_name(line) {
        0
    } else if line.len() == 2 && line.chars().all(|c| c.is_ascii_uppercase()) {
        // AB and BC are edges more often than they are graphs.
        usize::from(!line.starts_with(['A', 'B']))
    } else if is_word(line) || line.starts_with(['[', '{']) {
        1
    } else {
        2
    }
}

/// The code in a string as Sage, Python and Macaulay2 print it: `'Bg'`, `b'Bg\n'` or `"IheA@GUAo"`.
fn code_in_quotes(line: &str) -> Option<String> {
    let string = Some(line.strip_prefix('b').unwrap_or(line)).filter(|string| string.starts_with(QUOTES))?;
    let (inside, rest) = split_quoted(string)?;
    let code = inside.strip_suffix("\\n").filter(|_| line.starts_with('b')).unwrap_or(&inside);
    // An edge list has a lone vertex in double quotes, so a very short code is taken for a name there.
    let is_name = line.starts_with('"') && code.len() < 3;
    (rest.is_empty() && !is_name && evidence(code) > 0).then(|| code.to_owned())
}

/// The lines without their quotes, if each is a code in quotes.
pub fn unquoted(text: &str) -> Option<Vec<String>> {
    content_lines(text).next()?;
    let plain = |line: &str| {
        if line.is_empty() || is_comment(line) { Some(String::new()) } else { code_in_quotes(line) }
    };
    text.lines().map(str::trim).map(plain).collect()
}

/// A header, a valid first line, or nothing but runs of the right characters that are not all words.
pub fn recognises(text: &str) -> bool {
    let lines: Vec<&str> = content_lines(text).map(|(_, line)| line).take(50).collect();
    let Some(&first) = lines.first() else { return false };
    let is_code = first.contains(['[', '{']) && first.ends_with([']', '}', '[', '{'])
        || first.contains('\\') && first.contains('{');
    let are_runs = lines.iter().all(|line| has_its_characters(line));
    let is_pair_list = lines.len() > 1
        && lines.iter().all(|line| line.len() == 2 && line.chars().all(|c| c.is_ascii_uppercase()))
        && lines.iter().any(|line| evidence(line) == 0);
    let are_words = lines.iter().all(|line| is_word(line))
        && (lines.iter().any(|line| evidence(line) == 0) || is_common_word(first));
    let is_valid_first = is_valid(first) && lines.iter().all(|line| !line.contains([' ', '\t', ',', '-']));
    let is_damaged = are_runs
        && !is_code
        && first.starts_with(|c: char| !c.is_ascii_lowercase())
        && first.contains(['?', '@', '`', '~', '^', '|', '{', '}', ':', '&'])
        && !first.ends_with('?');
    without_header(first) != first || (!is_pair_list && !are_words && (is_valid_first || is_damaged))
}
