use super::exercise::Exercise;
use crate::formats::lesson::{FILES, drawing_named};
use crate::graph::Drawing;
use crate::search::Family;
use serde::Deserialize;
use std::sync::LazyLock;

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
    /// Lines that work the example through.
    #[serde(default)]
    pub symbols: Vec<String>,
    /// One of the names in [`drawing_named`].
    pub graph: String,
    /// The panel under the canvas, by its words in links.
    #[serde(default)]
    pub panel: String,
    pub family: Option<Family>,
    /// The labels along a walk to select.
    pub select: Option<String>,
    /// The labels along an edge, or along the path of a column, to light.
    pub light: Option<String>,
    pub exercise: Option<Exercise>,
    /// For the exercise, the gentlest first.
    #[serde(default)]
    pub hints: Vec<String>,
}

/// What stands beside the drawing.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Panes {
    pub submatrix: bool,
    pub results: bool,
    pub algebra: bool,
}

impl Panes {
    pub fn for_exercise(exercise: &Exercise) -> Self {
        let none = Self::default();
        match exercise {
            Exercise::Column(_) => Self { algebra: true, ..none },
            Exercise::Pick(_) => Self { algebra: true, submatrix: true, ..none },
            Exercise::Trace(_) => Self { submatrix: true, ..none },
            Exercise::Draw(_) | Exercise::Count(..) | Exercise::Digraph(_) => Self { results: true, ..none },
        }
    }
}

impl Lesson {
    pub fn exercise_count(&self) -> usize {
        self.steps.iter().filter(|step| step.exercise.is_some()).count()
    }
}

impl LessonStep {
    /// Only what the step speaks of. A tab that is named is the subject, and else the selected walk is.
    pub fn panes(&self) -> Panes {
        let of_example = Panes {
            algebra: !self.panel.is_empty(),
            submatrix: self.panel.is_empty() && self.select.is_some(),
            results: false,
        };
        self.exercise.as_ref().map_or(of_example, Panes::for_exercise)
    }

    pub fn drawing(&self) -> Option<Drawing> {
        drawing_named(&self.graph)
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
