//! Guided lessons and the glossary. Their text is data, in `static/lessons/`.

mod exercise;

pub use exercise::{Answer, Exercise, walk_through};

use crate::graph::{Drawing, LabelledGraph, named};
use crate::search::Family;
use serde::Deserialize;
use std::sync::LazyLock;

const FILES: [&str; 6] = [
    include_str!("../../static/lessons/matrix.json"),
    include_str!("../../static/lessons/square.json"),
    include_str!("../../static/lessons/bowtie.json"),
    include_str!("../../static/lessons/dumbbell.json"),
    include_str!("../../static/lessons/conditions.json"),
    include_str!("../../static/lessons/directed.json"),
];

#[derive(Debug, Deserialize)]
pub struct Lesson {
    /// Its name in links.
    pub name: String,
    pub title: String,
    pub steps: Vec<LessonStep>,
}

#[derive(Debug, Deserialize)]
#[serde(deny_unknown_fields)]
pub struct LessonStep {
    /// Terms of the glossary are written `[term]` or `[words shown|term]`.
    pub text: String,
    /// One of the names in [`LessonStep::drawing`].
    pub graph: String,
    /// The panel under the canvas, by its name in links.
    #[serde(default)]
    pub panel: String,
    pub family: Option<Family>,
    /// The labels along a walk to select.
    pub select: Option<String>,
    pub exercise: Option<Exercise>,
}

impl LessonStep {
    pub fn asks_for_drawing(&self) -> bool {
        matches!(self.exercise, Some(Exercise::Draw(_) | Exercise::Digraph(_)))
    }

    pub fn drawing(&self) -> Option<Drawing> {
        let empty = |directed| Drawing::new(LabelledGraph::numbered(directed, 0, []), Vec::new());
        Some(match self.graph.as_str() {
            "empty" => empty(false),
            "empty digraph" => empty(true),
            "path" => named::grid(1, 4),
            "square" => named::cycle(4),
            "two squares" => named::two_squares(),
            "bowtie" => named::bowtie(),
            "dumbbell" => named::dumbbell(),
            "eight edges" => named::eight_edges(),
            "digraph" => named::paper_digraph(),
            "circulant" => named::circulant(7, &[1, 2]),
            _ => return None,
        })
    }
}

pub fn all() -> &'static [Lesson] {
    static LESSONS: LazyLock<[Lesson; FILES.len()]> =
        LazyLock::new(|| FILES.map(|file| serde_json::from_str(file).expect("a test reads every lesson")));
    &*LESSONS
}

/// The one-line definition of a term of art.
pub fn definition(term: &str) -> Option<&'static str> {
    let mut entries =
        include_str!("../../static/lessons/glossary.txt").lines().filter_map(|line| line.split_once(": "));
    entries.find(|(known, _)| known.eq_ignore_ascii_case(term)).map(|(_, definition)| definition)
}

#[cfg(test)]
mod tests;
