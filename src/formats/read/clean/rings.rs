//! Takes out the declarations of polynomial rings, and notes their variables.

use super::map_lines;
use crate::formats::read::text::variables::names_in;
use crate::formats::read::text::{Input, start_of};

const FIELDS: [&str; 13] = ["QQ", "ZZ", "RR", "CC", "kk", "Q", "Z", "R", "C", "k", "K", "F", "GF"];
const MOST_RINGS: usize = 10;

/// The ring's name and the list of its variables, if the statement declares one.
fn declaration(statement: &str) -> Option<(&str, &str)> {
    let (name, value) = statement.split_once('=')?;
    let value = value.trim();
    if let Some(name) = name.strip_prefix("ring ") {
        // Singular: a characteristic, the variables, and an order.
        let variables = value.split_once(',')?.1.rsplit_once(',')?.0.trim();
        return Some((
            name,
            variables.strip_prefix('(').and_then(|list| list.strip_suffix(')')).unwrap_or(variables),
        ));
    }
    if let Some((name, variables)) = name.split_once(".<") {
        // Sage names the variables on the left.
        let is_ring = value.starts_with("PolynomialRing") || value.ends_with("[]");
        return is_ring.then_some((name, variables.trim().strip_suffix('>')?));
    }
    let is_plain_name = name.trim().chars().all(char::is_alphanumeric);
    is_plain_name.then_some((name, variables_of(value)?))
}

pub fn is_declaration(statement: &str) -> bool {
    declaration(statement.trim().trim_end_matches(';')).is_some()
}

/// The variables in a list, where Macaulay2's `vars(0..3)` is `a..d`, and its options are no variables.
fn variables_in(list: &str) -> Option<Vec<String>> {
    let list = list
        .split_once("=>")
        .and_then(|(before, _)| before.rsplit_once(','))
        .map_or(list, |(names, _)| names);
    let letter = |name: String| match name.strip_prefix("vars(").and_then(|rest| rest.strip_suffix(')')) {
        Some(number) => ('a'..='z').chain('A'..='Z').nth(number.parse().ok()?).map(String::from),
        None => Some(name),
    };
    names_in(list)?.into_iter().map(letter).collect()
}

/// The list in a ring such as `k[x, y]`.
fn variables_of(ring: &str) -> Option<&str> {
    let (field, variables) = ring.strip_suffix(']')?.split_once('[')?;
    let is_field = FIELDS.contains(&field.trim_matches(|c: char| c.is_ascii_digit() || "/() _".contains(c)));
    // Over a field with any other name, a range of variables shows the ring.
    let has_range = field.starts_with(char::is_alphabetic)
        && field.chars().all(|c| c.is_alphanumeric() || "/ ".contains(c))
        && variables.contains("..")
        && !variables.contains("...");
    (is_field || has_range).then_some(variables)
}

/// An ideal that is followed by its ring, as in `(xy) ⊂ R = k[x, y]`: the ideal, and the ring's variables.
fn inclusion(line: &str) -> Option<(&str, &str)> {
    let (ideal, ring) = line.split_once(['⊂', '⊆']).or_else(|| line.split_once(" in "))?;
    let ring = ring.rsplit('=').next()?.trim_matches(|c: char| c.is_whitespace() || ",.".contains(c));
    let is_named = ring.len() == 1 && ring.starts_with(char::is_uppercase);
    let variables = if is_named { "" } else { variables_of(ring)? };
    ideal.trim_end().ends_with([')', '⟩', '>']).then_some((ideal, variables))
}

pub fn take(text: String, input: &mut Input) -> String {
    if !start_of(&text, 10_000).contains(['=', '⊂', '⊆', '[']) {
        return text;
    }
    map_lines(&text, |line, plain| {
        if input.rings.len() < MOST_RINGS
            && let Some((ideal, variables)) = inclusion(line)
        {
            input.is_ideal = true;
            input.rings.extend(
                names_in(variables).filter(|names| !names.is_empty()).map(|names| (String::new(), names)),
            );
            return plain.push_str(ideal);
        }
        let (first, rest) = line.split_once(';').unwrap_or((line, ""));
        let (statement, comment) = first.split_once(" --").unwrap_or((first, ""));
        let ring = if input.rings.len() < MOST_RINGS { declaration(statement.trim()) } else { None };
        match ring {
            Some((name, variables)) => {
                input.rings.push((name.trim().to_owned(), variables_in(variables).unwrap_or_default()));
                plain.push_str(if comment.is_empty() { rest } else { "" });
            }
            None => plain.push_str(line),
        }
    })
}
