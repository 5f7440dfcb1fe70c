//! Edges written as products: `12, 23`, `ab bc`, `x1·x2`, and edge ideals such as `ideal(x_1*x_2) + (ab)`.

use super::Reader;
use super::text::plain::is_common_word;
use super::text::variables::{TIMES, add_product, factors, meet, pair};
use super::text::{Input, content_lines, marks_direction, start_of};
use crate::formats::builder::Builder;
use crate::formats::{Error, Format, MAX_ITEMS};
use crate::graph::is_whole_number;

pub const READER: Reader = Reader { formats: &[Format::Ideal, Format::Pairs], recognises, read };

const OPENERS: [char; 5] = ['(', '[', '{', '<', '⟨'];
const CLOSERS: [char; 5] = [')', ']', '}', '>', '⟩'];
/// Evidence is looked for in this many products.
const SAMPLE: usize = 60;

#[derive(Default)]
struct Products {
    /// The products, each with the number of its line.
    all: Vec<(usize, String)>,
    has_keyword: bool,
    /// The bracket that opened the first list, and how many lists are summed.
    bracket: Option<char>,
    lists: usize,
    is_open: bool,
    /// Whether lists follow each other with no sum, as in `(1, 2), (2, 3)`.
    is_nested: bool,
}

fn after_keyword(text: &str) -> Option<&str> {
    let keyword = ["monomialideal", "ideal"]
        .into_iter()
        .find(|word| text.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word)))?;
    let rest = text[keyword.len()..].trim_start();
    (rest.starts_with(OPENERS) || rest.starts_with('"')).then_some(rest)
}

impl Products {
    /// Spaces separate products, unless the words make a product only together, as in `x_1 x_2`.
    fn push(&mut self, line: usize, written: &str) {
        let written = written.trim();
        let is_parted = written.split_whitespace().all(|word| pair(word).is_some());
        if is_parted {
            self.all
                .extend(written.split_whitespace().take(MAX_ITEMS + 1).map(|word| (line, word.to_owned())));
        } else {
            self.all.push((line, written.to_owned()));
        }
    }

    fn of(text: &str, most: usize) -> Self {
        let mut products = Self::default();
        let mut current = String::new();
        let mut awaits_list = true;
        let mut depth = 0;
        for (line, mut rest) in content_lines(text) {
            while products.all.len() <= most
                && let Some(c) = rest.chars().next()
            {
                let is_between = current.trim_start().is_empty();
                if is_between && let Some(list) = after_keyword(rest) {
                    products.has_keyword = true;
                    rest = list;
                    continue;
                }
                rest = &rest[c.len_utf8()..];
                let is_quote = c == '"' && products.has_keyword;
                let opens = is_between && !products.is_open && (OPENERS.contains(&c) || is_quote);
                let closes = depth == 0 && products.is_open && (CLOSERS.contains(&c) || is_quote);
                let sums = is_between && !products.is_open && products.lists > 0 && (c == '+' || c == '∪');
                if opens {
                    products.is_nested |= !awaits_list || (products.lists == 0 && !products.all.is_empty());
                    products.bracket.get_or_insert(c);
                    products.lists += 1;
                    products.is_open = true;
                } else if closes || sums || (depth == 0 && (c == ',' || c == ';')) {
                    products.push(line, &std::mem::take(&mut current));
                    products.is_open &= !closes;
                    awaits_list = sums;
                } else if is_between
                    && !products.is_open
                    && (rest.starts_with("- ") && c == '-' || c == '/' && rest.starts_with('/') || c == '#')
                {
                    break;
                } else if !(is_between && c.is_whitespace()) {
                    depth += i32::from("([{".contains(c)) - i32::from(")]}".contains(c));
                    products.is_nested |= products.lists > 0 && !products.is_open;
                    current.push(c);
                }
            }
            if !current.trim_end().ends_with(TIMES) {
                products.push(line, &std::mem::take(&mut current));
            }
        }
        products.push(text.lines().count(), &current);
        products
    }
}

fn is_indexed(product: &str) -> bool {
    let has_index = |factor: &&str| factor.chars().count() > 1 && !factor.ends_with(char::is_alphabetic);
    factors(product).is_some_and(|factors| factors.len() > 1 && factors.iter().all(has_index))
}

fn recognises(input: &Input) -> Option<Format> {
    let products = Products::of(start_of(&input.text, 20_000), SAMPLE);
    let written: Vec<&str> = products.all.iter().take(SAMPLE).map(|(_, product)| product.as_str()).collect();
    let first = *written.first()?;
    let is_product = factors(first).is_some_and(|factors| factors.len() > 1);
    if products.has_keyword
        && !products.is_nested
        && !first.starts_with(OPENERS)
        && (is_product || !written[0].contains(' '))
        && products.bracket != Some('[')
    {
        let is_program = written.iter().any(|product| product.contains('='));
        return (!is_program).then_some(Format::Ideal);
    }
    if products.is_nested || !is_product || written.iter().any(|product| product.contains('=')) {
        return None;
    }
    // Two names with a space between them, and no more on the line, are a row of an edge list.
    let is_one_a_line = products.all.windows(2).all(|pair| pair[0].0 < pair[1].0);
    let is_spaced = first.contains([' ', '\t']) && !first.contains(TIMES) && products.bracket.is_none();
    if is_spaced
        && !input.is_ideal
        && (is_one_a_line || written.iter().any(|product| pair(product).is_none()))
    {
        return None;
    }
    if input.is_ideal
        || first.contains(TIMES)
        || (is_indexed(first) && written.iter().all(|product| !product.contains(['-', '>'])))
    {
        return Some(Format::Ideal);
    }
    // Pairs of bare letters or digits need more evidence, since they may be names.
    let is_pair = |product: &&str| !product.contains(' ') && pair(product).is_some_and(|[a, b]| a != b);
    let has_dots = |product: &&str| super::text::has_ellipsis(product);
    if !written.iter().all(|product| is_pair(product) || has_dots(product))
        || written.iter().all(|word| is_common_word(word) && *word != word.to_uppercase())
    {
        return None;
    }
    let rows: Vec<usize> = products.all.chunk_by(|a, b| a.0 == b.0).map(<[_]>::len).collect();
    let is_edge_list = match (&written[..], &rows[..]) {
        _ if input.is_listed || products.lists > 1 => false,
        ([_], _) => true,
        ([a, b], [_]) => !meet(a, b) || (is_whole_number(a) && products.bracket != Some('{')),
        (_, [_]) => false,
        _ => {
            products.bracket.is_none()
                && rows.iter().any(|&row| row > 1)
                && rows.iter().all(|&row| row <= 2 || (row == 3 && is_whole_number(first)))
        }
    };
    (!is_edge_list).then_some(Format::Pairs)
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    builder.directed |= marks_direction(&input.text);
    let products = Products::of(&input.text, MAX_ITEMS);
    if let Some((line, _)) = products.all.get(MAX_ITEMS) {
        return Err(Error::too_many_items(*line));
    }
    for (line, product) in products.all.iter().filter(|(_, product)| product != "0") {
        builder.line = *line;
        add_product(product, builder)?;
    }
    if products.is_open {
        return Err(builder.error("the list is not closed by a bracket, so it may be cut short"));
    }
    if products.is_nested {
        return Err(builder.error("lists of generators can only be summed, with +"));
    }
    if let Some(variables) = builder.ring_among(&input.rings) {
        builder.report_unused(variables);
    }
    Ok(())
}
