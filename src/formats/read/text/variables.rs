//! Variables and their products, as in `x_1x_2`, `x(1)*x(2)`, `ab` and `12`, and ranges of them.

use crate::formats::Error;
use crate::formats::builder::Builder;
use crate::formats::conventions::bare_variable;
use crate::formats::error::excerpt;
use crate::graph::{MAX_LABEL_CHARS, MAX_VERTICES, greek_letter, is_whole_number};

pub const TIMES: [char; 3] = ['*', '·', '⋅'];

pub fn starts_with_greek(text: &str) -> bool {
    let command = text.split(|c: char| !c.is_ascii_alphabetic()).next().unwrap_or_default();
    greek_letter(command).is_some()
}

fn is_digit(c: char) -> bool {
    c.is_ascii_digit() || ('₀'..='₉').contains(&c)
}

/// The length of the variable at the start of `text`: a letter, a word or a TeX command, then an index.
fn variable_length(text: &str, whole_words: bool) -> Option<usize> {
    let is_command = text.strip_prefix('\\').is_some_and(starts_with_greek);
    let first = text.chars().next().filter(|c| c.is_alphabetic() || is_command)?;
    let run = |from: usize, test: fn(char) -> bool| {
        from + text[from..].find(|c| !test(c)).unwrap_or(text.len() - from)
    };
    let mut end =
        if whole_words || is_command { run(first.len_utf8(), char::is_alphabetic) } else { first.len_utf8() };
    let has_underscore = text[end..].starts_with('_');
    end += usize::from(has_underscore);
    end = match text[end..].chars().next() {
        Some('{' | '(' | '[') => {
            let length = text[end..].find(['}', ')', ']'])?;
            let index = &text[end + 1..end + length];
            // A product in brackets is no index.
            index.chars().all(|c| c.is_alphanumeric() || c == ',').then_some(end + length + 1)?
        }
        Some(_) if whole_words => run(end, |c| c.is_alphanumeric() || c == '_'),
        Some(c) if has_underscore && c.is_alphabetic() => end + c.len_utf8(),
        _ => run(end, is_digit),
    };
    Some(run(end, |c| c == '\'' || c == '′'))
}

/// The variables of a product, with a square given twice, and at most five. `None` if it is no product.
pub fn factors(product: &str) -> Option<Vec<&str>> {
    if product.len() == 2 && is_whole_number(product) {
        return Some(vec![&product[..1], &product[1..]]);
    }
    let whole_words = super::start_of(product, 4 * MAX_LABEL_CHARS).contains(TIMES);
    let mut factors = Vec::new();
    let mut rest = product;
    while !rest.is_empty() && factors.len() < 5 {
        let (variable, after) = rest.split_at(variable_length(rest, whole_words)?);
        let squared = ["^2", "^{2}", "**2", "²"].iter().find_map(|power| after.strip_prefix(power));
        factors.extend(std::iter::repeat_n(variable, if squared.is_some() { 2 } else { 1 }));
        rest = squared.unwrap_or(after).trim_start();
        if let Some(after_sign) = rest.strip_prefix(TIMES) {
            rest = Some(after_sign.trim_start()).filter(|rest| !rest.is_empty())?;
        }
    }
    Some(factors)
}

/// The two ends of an edge that is written as a product.
pub fn pair(product: &str) -> Option<[&str; 2]> {
    factors(product)?.try_into().ok()
}

/// Whether two products of two different variables have just one of them in common.
pub fn meet(first: &str, second: &str) -> bool {
    let Some(([a, b], [c, d])) = pair(first).zip(pair(second)) else { return false };
    a != b && c != d && [a, b].iter().filter(|end| [c, d].contains(end)).count() == 1
}

pub fn add_product(product: &str, builder: &mut Builder) -> Result<(), Error> {
    match pair(product) {
        Some([a, b]) => {
            builder.has_variables = true;
            builder.edge_between(&bare_variable(a), &bare_variable(b))
        }
        None if super::has_ellipsis(product) => Err(builder.error(super::ELLIPSIS)),
        None => Err(builder.error(format!("{} is not a product of two variables", excerpt(product)))),
    }
}

/// A name as what stands before its last number, that number, and what follows. A letter counts too.
fn split_index(name: &str) -> Option<(&str, u32, &str)> {
    let Some(last) = name.rfind(|c: char| c.is_ascii_digit()) else {
        return (name.len() == 1 && name.starts_with(char::is_alphabetic))
            .then(|| ("", name.as_bytes()[0].into(), "letter"));
    };
    let stem = name[..=last].trim_end_matches(|c: char| c.is_ascii_digit());
    Some((stem, name[stem.len()..=last].parse().ok()?, &name[last + 1..]))
}

/// The names after `first`, up to `last`.
fn names_after(first: &str, last: &str) -> Option<Vec<String>> {
    let (stem, from, ending) = split_index(first)?;
    let (last_stem, to, last_ending) = split_index(last)?;
    let is_range =
        (stem, ending) == (last_stem, last_ending) && from < to && (to - from) as usize <= MAX_VERTICES;
    let name = |index: u32| match ending {
        "letter" => char::from(index as u8).to_string(),
        _ => format!("{stem}{index}{ending}"),
    };
    is_range.then(|| (from + 1..=to).map(name).collect())
}

/// A list of names, with each range such as `1, …, 5`, `a..d` or `x(1..3)` written out.
pub fn names_in(list: &str) -> Option<Vec<String>> {
    let spaced = list.replace("...", " … ").replace('…', " … ");
    let mut names: Vec<String> = Vec::new();
    let mut words = spaced.split(|c: char| c == ',' || c.is_whitespace()).filter(|word| !word.is_empty());
    while names.len() <= MAX_VERTICES
        && let Some(word) = words.next()
    {
        if word == "…" {
            // The dots must go on as the list has gone: by ones.
            let is_steady =
                names.len() < 2 || names_after(&names[names.len() - 2], names.last()?)?.len() == 1;
            if !is_steady {
                return None;
            }
            names.extend(names_after(names.last()?, words.next()?)?);
        } else if let Some((first, last)) = word.split_once("..") {
            let (first, last) = match first.split_once('(') {
                Some((stem, _)) if !first.ends_with(')') => (format!("{first})"), format!("{stem}({last}")),
                _ => (first.to_owned(), last.to_owned()),
            };
            let rest = names_after(&first, &last)?;
            names.push(first);
            names.extend(rest);
        } else {
            let name = word.trim_matches(super::QUOTES);
            super::check_bare_name(name).ok()?;
            names.push(name.to_owned());
        }
    }
    Some(names)
}
