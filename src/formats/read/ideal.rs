//! Edge ideals: `ideal(x_1*x_2, …)`, `ideal I = x(1)*x(2), …;`, `(ab, bc)` or LaTeX.

use super::text::{QUOTES, content_lines, is_comment, label_of};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, MAX_ITEMS};

/// LaTeX that is only for show. Longer commands come before those that they start with.
const DECORATION: [&str; 20] = [
    "\\langle", "\\rangle", "\\left", "\\right", "\\bigl", "\\bigr", "\\big", "\\quad", "\\cdot", "\\,",
    "\\;", "\\ ", "\\\\", "\\(", "\\)", "\\[", "\\]", "$", "&", "·",
];

/// The end of the word `ideal`, where it starts a list of generators.
fn after_keyword(text: &str) -> Option<usize> {
    let lower = text.to_ascii_lowercase();
    let starts_list = |end: &usize| {
        let rest = lower[*end..].trim_start_matches([' ', '\t']);
        let declares = rest
            .split_once('=')
            .is_some_and(|(name, _)| name.len() < 40 && name.trim().chars().all(char::is_alphanumeric));
        rest.starts_with(['(', '{', '['])
            || (lower[*end..].starts_with(' ') && (declares || rest.starts_with('"')))
    };
    let is_code = |end: &usize| lower[..*end].matches('"').count().is_multiple_of(2);
    lower.match_indices("ideal").map(|(at, word)| at + word.len()).take(20).filter(is_code).find(starts_list)
}

fn code(text: &str) -> String {
    let subscript = |c: char| {
        "₀₁₂₃₄₅₆₇₈₉".chars().position(|digit| digit == c).map_or(c, |value| char::from(b'0' + value as u8))
    };
    let lines = text.lines().map(|line| if is_comment(line) { "" } else { line });
    lines.flat_map(|line| line.chars().map(subscript).chain(['\n'])).collect()
}

pub fn looks_like(text: &str) -> bool {
    let start: String =
        content_lines(text).take(20).flat_map(|(_, line)| line.chars().take(400).chain(['\n'])).collect();
    let start = code(&start);
    if start.starts_with(QUOTES) || start.contains(" -- \"") || start.contains(" -> ") {
        return false;
    }
    if after_keyword(&start).is_some() || start.contains("\\langle") || start.contains('⟨') {
        return true;
    }
    // Otherwise the first generator must be a product: with a sign, or of indexed variables run together.
    let Some((_, first)) = generators(&start).into_iter().next() else { return false };
    let indexed = |factor: &&str| {
        factor.len() > 1 && factor.ends_with(|c: char| c.is_ascii_digit() || c == '}' || c == ')')
    };
    let in_brackets = start.split_once('=').is_some_and(|(name, rest)| {
        name.trim_matches(['$', ' ']).starts_with('I') && rest.trim_start().starts_with(['(', '<'])
    });
    factors(&first).is_some_and(|factors| {
        let run_together =
            !first.contains(char::is_whitespace) || first.contains('_') && start.contains([',', '$']);
        factors.len() > 1
            && (first.contains('*') || in_brackets || (run_together && factors.iter().all(indexed)))
    })
}

/// The generators as written, each with its line.
fn generators(code: &str) -> Vec<(usize, String)> {
    let keyword = after_keyword(code);
    let mut start = keyword.unwrap_or(0);
    if let Some(at) = code[start..].find(['=', ',', '*']).filter(|&at| code[start + at..].starts_with('=')) {
        start += at + 1;
    }
    let body = DECORATION.iter().fold(code[start..].to_owned(), |body, mark| body.replace(mark, " "));
    let (mut line, mut depth) = (1 + code[..start].matches('\n').count(), 0);
    let mut all = vec![(line, String::new())];
    let mut opened = 0;
    for c in body.chars() {
        let last = all.len() - 1;
        let empty = all[last].1.trim().is_empty();
        match c {
            '(' | '[' | '{' | '<' | '⟨' if empty && last == 0 => opened += 1,
            _ if last > MAX_ITEMS => break,
            '"' => {}
            ')' | ']' | '}' | '>' | '⟩' if depth == 0 && opened > 0 => break,
            ';' if keyword.is_some() && opened == 0 => break,
            ',' | ';' | '\n' if depth == 0 && !all[last].1.trim_end().ends_with('*') && !empty => {
                all.push((line, String::new()))
            }
            ',' | ';' if empty => {}
            _ if c.is_whitespace() && (empty || all[last].1.ends_with(char::is_whitespace)) => {}
            _ => {
                if empty {
                    all[last].0 = line;
                }
                depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
                all[last].1.push(c);
            }
        }
        line += usize::from(c == '\n');
    }
    all.into_iter()
        .map(|(line, text)| (line, text.trim().trim_end_matches('.').to_owned()))
        .filter(|(_, text)| !text.is_empty())
        .collect()
}

/// The length of the variable at the start of `text`: a letter or a LaTeX command, then an index.
fn variable_length(text: &str, whole_words: bool) -> Option<usize> {
    let first = text.chars().next().filter(|&c| c.is_alphabetic() || c == '\\')?;
    let run = |from: usize, test: fn(char) -> bool| {
        from + text[from..].find(|c| !test(c)).unwrap_or(text.len() - from)
    };
    let mut end = if whole_words || first == '\\' {
        run(first.len_utf8(), char::is_alphabetic)
    } else {
        first.len_utf8()
    };
    let underscore = text[end..].starts_with('_');
    end += usize::from(underscore);
    Some(match text[end..].chars().next() {
        Some('{' | '(' | '[') => end + text[end..].find(['}', ')', ']'])? + 1,
        Some(_) if whole_words => run(end, |c| c.is_alphanumeric() || c == '_'),
        Some(c) if underscore && c.is_alphabetic() => end + c.len_utf8(),
        _ => run(end, |c| c.is_ascii_digit()),
    })
}

/// The variables of a product, with a square given twice. `None` if it is not a product.
fn factors(generator: &str) -> Option<Vec<&str>> {
    let mut factors = Vec::new();
    let mut rest = generator;
    while !rest.is_empty() && factors.len() < 3 {
        let (variable, after) = rest.split_at(variable_length(rest, generator.contains('*'))?);
        let squared = ["^2", "^{2}", "**2", "²"].iter().find_map(|power| after.strip_prefix(power));
        factors.extend(std::iter::repeat_n(variable, if squared.is_some() { 2 } else { 1 }));
        rest = squared.unwrap_or(after).trim_start_matches(|c: char| c == '*' || c.is_whitespace());
    }
    Some(factors)
}

pub fn read(text: &str, builder: &mut Builder) -> Result<(), Error> {
    let generators = generators(&code(text));
    if let Some((line, _)) = generators.get(MAX_ITEMS) {
        return Err(Error::too_many_items(*line));
    }
    // Beside y_1, the variable x_1 keeps its letter.
    let all_x = generators
        .iter()
        .filter_map(|(_, text)| factors(text))
        .flatten()
        .all(|variable| label_of(variable) != variable);
    for (line, generator) in generators.iter().filter(|(_, text)| text != "0") {
        builder.line = *line;
        let label = |variable: &str| match all_x {
            true => label_of(variable).to_owned(),
            false => variable.replace(['_', '{', '}', '(', ')', '[', ']', '\\'], ""),
        };
        match factors(generator).as_deref() {
            Some([a, b]) => builder.edge_between(&label(a), &label(b))?,
            _ => {
                return Err(
                    builder.error(format!("{} is not a product of two variables", excerpt(generator)))
                );
            }
        }
    }
    Ok(())
}
