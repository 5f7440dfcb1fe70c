//! Our own scripts for Macaulay2, Singular and Sage. Each has the graph as its `labels` and its `ends`.

use super::Reader;
use super::text::{Input, split_quoted};
use crate::formats::builder::Builder;
use crate::formats::conventions::{OF_DIGRAPH, SCRIPT_MARK};
use crate::formats::{Error, Format};
use crate::graph::Vertex;

pub const READER: Reader = Reader { formats: &[Format::Script], recognises, read };

/// How the last statement of each script starts.
const LAST_STATEMENTS: [&str; 3] = ["theta = ", "list places = ", "places = ["];

fn recognises(input: &Input) -> Option<Format> {
    let first = input.text.trim_start().lines().next()?;
    first.trim_start_matches(['-', '/', '#', ' ']).starts_with(SCRIPT_MARK).then_some(Format::Script)
}

/// The line that gives `name` its value, and that value.
fn value_of<'a>(text: &'a str, name: &str) -> Option<(usize, &'a str)> {
    (1..).zip(text.lines()).find_map(|(number, line)| {
        let (left, value) = line.split_once(" = ")?;
        (left.rsplit(' ').next() == Some(name) && left.len() < 20).then_some((number, value))
    })
}

fn numbers(text: &str) -> Vec<&str> {
    text.split(|c: char| !c.is_ascii_digit()).filter(|run| !run.is_empty()).collect()
}

fn read(input: &Input, builder: &mut Builder) -> Result<(), Error> {
    let text = &*input.text;
    let missing =
        |name| Error::at(1, format!("this script of ours has lost its “{name}”; paste just its ideal"));
    let (_, mut rest) = value_of(text, "labels").ok_or_else(|| missing("labels"))?;
    let mut labels = Vec::new();
    while let Some((label, after)) = rest.find('"').and_then(|at| split_quoted(&rest[at..])) {
        labels.push(label);
        builder.check_order(labels.len() as u64 / 2)?;
        rest = after;
    }
    let (line, ends) = value_of(text, "ends").ok_or_else(|| missing("ends"))?;
    let ends = numbers(ends);
    let (ideal_line, ideal) = value_of(text, "I").ok_or_else(|| missing("I"))?;
    if (!ideal.contains("in ends") && numbers(ideal) != ends) || ends.len() % 2 == 1 {
        return Err(Error::at(
            ideal_line,
            "the ideal of this script no longer matches its “ends”; paste just the ideal",
        ));
    }
    let is_appended = |line: &str| line.starts_with(char::is_alphabetic);
    let mut after_last =
        text.lines().rev().take_while(|line| !LAST_STATEMENTS.iter().any(|start| line.starts_with(start)));
    if after_last.any(is_appended) {
        builder.doubt(
            "the graph is the one that the script starts with; the lines added after it were not read".into(),
            None,
        );
    }

    builder.line = line;
    builder.keeps_order = true;
    // G(D) has the x's and then the y's, and its matching before its arcs.
    let is_digraph =
        text.lines().take(3).any(|line| line.ends_with(OF_DIGRAPH) || line.starts_with("G = DiGraph("));
    let order = if is_digraph { labels.len() / 2 } else { labels.len() };
    let names: Vec<String> =
        labels[..order].iter().map(|label| label.chars().skip(usize::from(is_digraph)).collect()).collect();
    let once = builder.distinct_vertices(&names)?;
    let vertices: Vec<Vertex> = once.iter().cycle().take(labels.len()).copied().collect();
    builder.directed |= is_digraph;
    for pair in ends.chunks(2).skip(if is_digraph { order } else { 0 }) {
        let [a, b] =
            [builder.counted_from_one(pair[0], &vertices)?, builder.counted_from_one(pair[1], &vertices)?];
        builder.edge(a, b)?;
    }
    Ok(())
}
