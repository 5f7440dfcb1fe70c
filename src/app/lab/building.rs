//! A digraph to draw, or to put in place of vertices of the one that is shown.

use crate::app::examples::{DIGRAPHS, Example};
use crate::app::fields::{Field, Fields};
use crate::app::words::grouped;
use crate::formats::{self, ReadOptions};
use crate::graph::{Drawing, MAX_EDGES, MAX_VERTICES, Vertex, layout, named, substitution};

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Source {
    Circulant,
    Example(Example),
    Random,
    Typed,
    Shown,
}

impl Source {
    pub fn all() -> Vec<(Self, &'static str)> {
        let examples = DIGRAPHS.iter().map(|&(example, title, _)| (Self::Example(example), title));
        let others = [
            (Self::Example(Example::PaperDigraph), "The paper’s digraph"),
            (Self::Random, "A random digraph"),
            (Self::Typed, "Arcs that I type"),
            (Self::Shown, "The digraph shown"),
        ];
        std::iter::once((Self::Circulant, "A circulant")).chain(examples).chain(others).collect()
    }
}

#[derive(Clone, PartialEq)]
pub struct Building {
    pub source: Source,
    pub steps: String,
    pub arcs: String,
    /// The label of the vertex to replace. `None`, or one that is gone, stands for every vertex.
    pub vertex: Option<String>,
}

impl Default for Building {
    fn default() -> Self {
        Self { source: Source::Circulant, steps: "1, 2".into(), arcs: "1->2->3->1".into(), vertex: None }
    }
}

impl Building {
    /// A step is a number, or a range such as 1-5.
    fn circulant(&self, order: usize) -> Result<Drawing, String> {
        let mut steps = Vec::new();
        for word in self.steps.replace("..", "-").split([',', ' ']).filter(|word| !word.is_empty()) {
            let step = |digits: &str| digits.parse().ok().filter(|step| (1..order).contains(step));
            let (first, last) = word.split_once(['-', '–']).unwrap_or((word, word));
            let range = step(first).zip(step(last)).filter(|(first, last)| first <= last);
            let (first, last) = range.ok_or_else(|| {
                format!(
                    "The step “{word}” is not a whole number from 1 to {}, or a range of them.",
                    order - 1
                )
            })?;
            steps.extend(first..=last);
        }
        Ok(named::circulant(order, &steps))
    }

    fn typed(&self) -> Result<Drawing, String> {
        let options = ReadOptions { directed: true, ..ReadOptions::default() };
        let read = formats::read(self.arcs.as_bytes(), options)
            .map_err(|fault| format!("The arcs cannot be read: {fault}."))?;
        if read.is_doubtful
            && let Some(warning) = read.warnings.first()
        {
            return Err(format!("The arcs can be read in two ways: {warning}"));
        }
        let positions = layout::circle(read.graph.order());
        Ok(Drawing::new(read.graph, positions))
    }

    pub fn drawing(&self, fields: &Fields, shown: &Drawing) -> Result<Drawing, String> {
        let number = |field| fields.number(field);
        match self.source {
            Source::Circulant => self.circulant(number(Field::CirculantOrder)),
            Source::Example(example) => Ok(example.drawing(fields)),
            Source::Random => Ok(named::random_digraph(
                number(Field::DigraphOrder),
                number(Field::DigraphDegree),
                number(Field::Seed) as u64,
            )),
            Source::Typed => self.typed(),
            Source::Shown => Ok(shown.clone()),
        }
    }

    pub fn vertex_in(&self, shown: &Drawing) -> Option<Vertex> {
        shown.graph.find(self.vertex.as_ref()?)
    }

    /// The choice then moves on to the next vertex, so that each can be replaced in turn.
    pub fn substitute(&mut self, fields: &Fields, shown: &Drawing) -> Result<Drawing, String> {
        let (inner, chosen) = (self.drawing(fields, shown)?, self.vertex_in(shown));
        let places: Vec<Vertex> = (0..shown.graph.order())
            .map(Vertex::at)
            .filter(|&v| chosen.is_none_or(|chosen| v == chosen))
            .collect();
        let [order, size] = substitution::measure(&shown.graph, &places, &inner.graph);
        if order > MAX_VERTICES as u64 || size > MAX_EDGES as u64 {
            return Err(format!(
                "The result would have {} vertices and {} arcs. The limits are {} and {}.",
                grouped(order),
                grouped(size),
                grouped(MAX_VERTICES),
                grouped(MAX_EDGES)
            ));
        }
        let result = substitution::substitute(shown, &places, &inner);
        if let Some(fault) = result.graph.labels.iter().find_map(|label| formats::check_label(label).err()) {
            return Err(format!("The new vertices cannot be named: {fault}."));
        }
        self.vertex = chosen
            .and_then(|v| shown.graph.labels.get(v.index() + 1).or(result.graph.labels.first()))
            .cloned();
        Ok(result)
    }
}
