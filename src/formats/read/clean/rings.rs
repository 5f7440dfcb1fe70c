//! Takes out the declarations of polynomial rings, and notes their variables.

use super::map_lines;
use crate::formats::read::text::variables::names_in;
use crate::formats::read::text::{Input, start_of};

const FIELDS: [&str; 10] = ["QQ", "ZZ", "RR", "CC", "kk", "Q", "k", "K", "F", "GF"];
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
    let (field, variables) = value.strip_suffix(']')?.split_once('[')?;
    let field = field.trim_matches(|c: char| c.is_ascii_digit() || "/() _".contains(c));
    (FIELDS.contains(&field) && name.trim().chars().all(char::is_alphanumeric)).then_some((name, variables))
}

pub fn take(text: String, input: &mut Input) -> String {
    if !start_of(&text, 10_000).contains('=') {
        return text;
    }
    map_lines(&text, |line, plain| {
        let (first, rest) = line.split_once(';').unwrap_or((line, ""));
        let (statement, comment) = first.split_once(" --").unwrap_or((first, ""));
        match declaration(statement.trim()).filter(|_| input.rings.len() < MOST_RINGS) {
            Some((name, variables)) => {
                input.rings.push((name.trim().to_owned(), names_in(variables).unwrap_or_default()));
                plain.push_str(if comment.is_empty() { rest } else { "" });
            }
            None => plain.push_str(line),
        }
    })
}
