//! The files of the lessons, and their graphs, which the command reads from links too.

use crate::graph::{Drawing, LabelledGraph, named};
use serde_json::Value;

pub const FILES: [&str; 7] = [
    include_str!("../../static/lessons/matrix.json"),
    include_str!("../../static/lessons/square.json"),
    include_str!("../../static/lessons/bowtie.json"),
    include_str!("../../static/lessons/dumbbell.json"),
    include_str!("../../static/lessons/conditions.json"),
    include_str!("../../static/lessons/directed.json"),
    include_str!("../../static/lessons/generators.json"),
];

pub fn drawing_named(name: &str) -> Option<Drawing> {
    let empty = |directed| Drawing::new(LabelledGraph::numbered(directed, 0, []), Vec::new());
    Some(match name {
        "empty" => empty(false),
        "empty digraph" => empty(true),
        "path" => named::grid(1, 4),
        "square" => named::cycle(4),
        "two squares" => named::two_squares(),
        "bowtie" => named::bowtie(),
        "dumbbell" => named::dumbbell(),
        "eight edges" => named::eight_edges(),
        "hexagon" => named::cycle(6),
        "ladder" => named::grid(2, 4),
        // The worked examples are numbered differently from the exercises, so that they do not answer them.
        "worked bowtie" => named::figure(
            false,
            &[(160, 80), (0, 0), (0, 160), (320, 0), (320, 160)],
            &[(1, 2), (2, 3), (1, 3), (1, 4), (4, 5), (1, 5)],
        ),
        "worked dumbbell" => named::figure(
            false,
            &[(170, 90), (290, 90), (0, 0), (0, 180), (460, 0), (460, 180)],
            &[(1, 2), (1, 3), (3, 4), (1, 4), (2, 5), (5, 6), (2, 6)],
        ),
        "worked eight edges" => named::figure(
            false,
            &[(150, 60), (70, 250), (230, 250), (150, -30), (0, 130), (300, 130)],
            &[(1, 5), (1, 6), (2, 5), (2, 3), (3, 6), (4, 5), (4, 6), (5, 6)],
        ),
        "worked digraph" => named::figure(
            true,
            &[(0, 80), (140, 0), (140, 160), (280, 80)],
            &[(1, 2), (2, 3), (3, 1), (4, 2), (4, 3)],
        ),
        "braced ladder" => named::figure(
            false,
            &[(0, 0), (140, 0), (280, 0), (0, 140), (140, 140), (280, 140)],
            &[(1, 2), (2, 3), (4, 5), (5, 6), (1, 4), (2, 5), (3, 6), (1, 5), (2, 4)],
        ),
        "digraph" => named::paper_digraph(),
        "circulant" => named::tight_circulant(10, 3),
        "large circulant" => named::tight_circulant(13, 4),
        _ => return None,
    })
}

/// The graph of a lesson's `step`, counted from 1.
pub fn drawing_of(lesson: &str, step: usize) -> Option<Drawing> {
    let mut lessons = FILES.iter().filter_map(|file| serde_json::from_str::<Value>(file).ok());
    let lesson = lessons.find(|other| other["name"] == lesson)?;
    drawing_named(lesson["steps"][step.saturating_sub(1)]["graph"].as_str()?)
}
