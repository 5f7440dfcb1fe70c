//! The DIMACS formats: a line `p edge N M`, and then `e u v` for each edge or `a u v` for each arc.

use super::Reader;
use super::text::{Input, content_lines, is_weight};
use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format};

pub const READER: Reader = Reader { formats: &[Format::Dimacs], recognises, read };

fn lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    content_lines(text).filter(|(_, line)| line.split_whitespace().next() != Some("c"))
}

/// The kind of problem, and the numbers of vertices and edges.
fn problem(line: &str) -> Option<(&str, u64, usize)> {
    match line.split_whitespace().take(5).collect::<Vec<_>>()[..] {
        ["p", kind, order, size] if kind.starts_with(char::is_alphabetic) => {
            Some((kind, order.parse().ok()?, size.parse().ok()?))
        }
        _ => None,
    }
}

fn recognises(input: &Input) -> Option<Format> {
    problem(lines(&input.text).next()?.1).map(|_| Format::Dimacs)
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let mut lines = lines(&input.text);
    let (first, heading) = lines.next().ok_or_else(Error::empty)?;
    builder.line = first;
    let (kind, order, size) =
        problem(heading).ok_or_else(|| builder.error("DIMACS starts with a line such as “p edge 4 5”"))?;
    if kind.contains("cnf") {
        return Err(builder.error("this is a DIMACS formula, and not a graph"));
    }
    let vertices = builder.numbered(order)?;
    let mut found = 0;
    for (number, line) in lines {
        builder.line = number;
        let words: Vec<&str> = line.split_whitespace().take(7).collect();
        let (is_arc, a, b, rest) = match words[..] {
            ["n", ..] => {
                builder.warn("the lines that describe vertices were not used".into());
                continue;
            }
            [letter @ ("e" | "a"), a, b, ref rest @ ..] => (letter == "a", a, b, rest),
            [a, b] => (false, a, b, &[][..]),
            _ => return Err(builder.error(format!("{} is not a line of DIMACS", excerpt(line)))),
        };
        if !rest.iter().all(|word| is_weight(word)) {
            return Err(builder.error(format!("{} is not a line of DIMACS", excerpt(line))));
        }
        let [a, b] = [builder.counted_from_one(a, &vertices)?, builder.counted_from_one(b, &vertices)?];
        if is_arc {
            builder.arc(a, b)?
        } else {
            builder.undirected(a, b)?
        }
        found += 1;
    }
    // Some files count each edge from both ends.
    if found != size && 2 * found != size && found != size.saturating_mul(2) {
        return Err(Error::at(first, format!("this line promises {size} edges, but the file has {found}")));
    }
    Ok(())
}
