//! A graph by its name: `K5`, `K_{3,3}`, `C6`, `3 x 4 grid`, `Petersen`.

use super::Reader;
use super::text::{Input, content_lines};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format};
use crate::graph::{Drawing, LabelledGraph, MAX_VERTICES, layout, named};

pub const READER: Reader = Reader { formats: &[Format::Name], recognises, read };

const FILLERS: [&str; 9] = ["the", "a", "graph", "on", "of", "with", "vertices", "order", "s"];
const OPERATORS: [char; 9] = ['+', '×', '□', '∪', '∖', '\\', '^', '*', '/'];

/// A name as its words, run together, and its numbers.
fn parts(name: &str) -> Option<(String, Vec<usize>)> {
    let lower = name.to_lowercase();
    if name.len() > 60 || !lower.chars().all(|c| c.is_alphanumeric() || " _{}(),-×'’".contains(c)) {
        return None;
    }

    let lower: String = lower.chars().map(crate::graph::plain_digit).collect();
    let numbers =
        lower.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty()).map(|run| run.parse().ok());
    let words: Vec<&str> =
        lower.split(|c: char| !c.is_alphabetic()).filter(|word| !word.is_empty()).collect();
    // A letter is a name only right before its number: `k 5` and `c-6` are edges.
    if let [letter] = words[..]
        && letter.len() == 1
        && (!lower.starts_with(letter)
            || lower[1..].starts_with([' ', '-', ','])
            || lower.contains('-')
            || lower.trim_end().contains(' ') && !lower.contains(','))
    {
        return None;
    }
    let is_kept =
        |word: &&str| !(FILLERS.contains(word) || (words.contains(&"grid") && ["x", "by"].contains(word)));
    Some((words.iter().copied().filter(is_kept).collect(), numbers.collect::<Option<_>>()?))
}

/// The graph's order and size, and how to draw it. The two numbers are checked against the limits first.
type Recipe = (usize, usize, Box<dyn Fn() -> Drawing>);

fn complete_multipartite(sizes: &[usize]) -> Recipe {
    let order: usize = sizes.iter().sum();
    let size = sizes.iter().map(|size| size * (order - size)).sum::<usize>() / 2;
    let part: Vec<usize> =
        sizes.iter().enumerate().flat_map(|(at, &size)| std::iter::repeat_n(at, size)).collect();
    let draw = move || {
        let pairs = (0..order).flat_map(|a| (a + 1..order).map(move |b| (a, b)));
        let graph = LabelledGraph::numbered(false, order, pairs.filter(|&(a, b)| part[a] != part[b]));
        Drawing::new(graph, layout::circle(order))
    };
    (order, size, Box::new(draw))
}

fn recipe(name: &str) -> Option<Recipe> {
    let (words, numbers) = parts(name)?;
    let numbers: Vec<usize> = numbers.into_iter().map(|number| number.min(MAX_VERTICES + 1)).collect();
    let fixed = |draw: fn() -> Drawing| -> Recipe { (0, 0, Box::new(draw)) };
    Some(match (words.as_str(), &numbers[..]) {
        ("k" | "complete", &[n @ (1..)]) => (n, n * (n - 1) / 2, Box::new(move || named::complete(n))),
        ("k" | "completebipartite", &[m @ (1..), n @ (1..)]) => {
            (m + n, m * n, Box::new(move || named::complete_bipartite(m, n)))
        }
        ("k" | "completetripartite" | "completemultipartite", sizes @ [_, _, _, ..])
            if !sizes.contains(&0) =>
        {
            complete_multipartite(sizes)
        }
        ("c" | "cycle", &[n @ (3..)]) => (n, n, Box::new(move || named::cycle(n))),
        ("p" | "path", &[n @ (1..)]) => (n, n, Box::new(move || named::grid(1, n))),
        ("w" | "wheel", &[n @ (3..)]) => (n + 1, 2 * n, Box::new(move || named::wheel(n))),
        ("q" | "cube" | "hypercube", &[n @ 1..=6]) => (0, 0, Box::new(move || named::cube(n))),
        ("grid", &[m @ (1..), n @ (1..)]) => (m * n, 0, Box::new(move || named::grid(m, n))),
        ("cube", []) => fixed(|| named::cube(3)),
        ("triangle", []) => fixed(|| named::cycle(3)),
        ("square", []) => fixed(|| named::cycle(4)),
        ("petersen", []) => fixed(named::petersen),
        ("bowtie" | "butterfly", []) => fixed(named::bowtie),
        ("dumbbell", []) => fixed(named::dumbbell),
        ("twosquares", []) => fixed(named::two_squares),
        ("eightedges", []) => fixed(named::eight_edges),
        ("paperdigraph", []) => fixed(named::paper_digraph),
        _ => return None,
    })
}

/// A name with something done to it, as in `K5 - e` or `C4 × K2`.
fn is_operation(line: &str) -> bool {
    let spaced = [" - e", " − e", " - v", " x "].iter().find_map(|sign| line.split_once(sign));
    let operand = spaced
        .or_else(|| line.split_once(OPERATORS))
        .or_else(|| line.strip_suffix("-e").map(|name| (name, "")));
    operand.is_some_and(|(name, _)| recipe(name.trim()).is_some())
}

fn only_line<'a>(input: &'a Input) -> Option<(usize, &'a str)> {
    let mut lines = content_lines(&input.text);
    lines.next().filter(|(_, line)| line.len() < 100 && lines.next().is_none())
}

fn recognises(input: &Input) -> Option<Format> {
    let (_, line) = only_line(input)?;
    let is_multipartite = parts(line).is_some_and(|(words, numbers)| words == "k" && numbers.len() > 2);
    (recipe(line).is_some() || is_operation(line) || is_multipartite).then_some(Format::Name)
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let (number, line) =
        only_line(input).ok_or_else(|| Error::new("a graph's name stands alone on one line"))?;
    builder.line = number;
    let (order, size, draw) = recipe(line).ok_or_else(|| {
        builder.error(format!(
            "{} is not a name that is read; one such as K5, K3,3, C6 or Petersen must stand alone",
            excerpt(line)
        ))
    })?;
    builder.check_order(order as u64)?;
    builder.check_size(size)?;
    // Books differ over what these names mean.
    match parts(line) {
        Some((words, numbers)) if words == "p" || words == "path" => {
            builder.warn(format!("the path was given {} vertices", numbers[0]))
        }
        Some((words, numbers)) if words == "w" || words == "wheel" => {
            builder.warn(format!("the wheel was given {} spokes", numbers[0]))
        }
        Some((words, numbers)) if words == "k" && matches!(numbers[..], [22..100]) && !line.contains('{') => {
            builder.doubt(
                format!(
                    "this is the complete graph on {} vertices; a bipartite one has a comma, as in K3,3",
                    numbers[0]
                ),
                None,
            );
        }
        _ => {}
    }
    builder.add_drawing(&draw())
}
