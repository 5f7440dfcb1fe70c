//! What every reader feeds: it checks labels and limits, and leaves out loops and repeats.

mod edges;
mod vertices;

pub use vertices::check_label;

use super::error::excerpt;
use super::{Error, Format, Imported, Reading};
use crate::graph::{Drawing, LabelledGraph, MAX_EDGES, MAX_VERTICES, Name, Point, Vertex};
use edges::Edges;
use std::collections::HashMap;

pub struct Builder {
    pub format: Format,
    /// Whether the user named the format, so that no other reading need be considered.
    pub is_chosen: bool,
    /// The line being read, for errors.
    pub line: usize,
    /// Whether the input said that it is directed, or the user did.
    pub directed: bool,
    /// Whether the input said which of the two it is, so that no doubt of direction need be raised.
    pub has_stated_kind: bool,
    /// Our own formats store the vertex order; others are put in label order.
    pub keeps_order: bool,
    /// Whether the labels came from the variables of products.
    pub has_variables: bool,
    labels: Vec<String>,
    known: HashMap<String, Vertex>,
    positions: Vec<Option<Point>>,
    /// The order of the vertices, if the input listed them all.
    declared: Option<Vec<Vertex>>,
    edges: Edges,
    warnings: Vec<String>,
    is_doubtful: bool,
    readings: Vec<Reading>,
}

/// The graph with these edges, or arcs.
pub fn from_pairs<L: std::fmt::Display>(
    pairs: impl IntoIterator<Item = (L, L)>,
    directed: bool,
) -> Result<Imported, Error> {
    let mut builder = Builder::new(Format::Edges, directed);
    for (number, (a, b)) in (1..).zip(pairs) {
        builder
            .edge_between(&a.to_string(), &b.to_string())
            .map_err(|error| error.without_line(&format!("pair {number}")))?;
    }
    builder.finish().map_err(|error| error.without_line("the pairs"))
}

impl Builder {
    pub fn new(format: Format, directed: bool) -> Self {
        Self {
            format,
            is_chosen: false,
            line: 1,
            directed,
            has_stated_kind: false,
            keeps_order: false,
            has_variables: false,
            labels: Vec::new(),
            known: HashMap::new(),
            positions: Vec::new(),
            declared: None,
            edges: Edges::default(),
            warnings: Vec::new(),
            is_doubtful: false,
            readings: Vec::new(),
        }
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::at(self.line, message)
    }

    /// Reports something that was left out or assumed.
    pub fn warn(&mut self, warning: String) {
        const MOST: usize = 20;
        if self.warnings.len() < MOST && !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
    }

    /// Reports that another graph may have been meant, and how to get it.
    pub fn doubt(&mut self, warning: String, reading: Option<Reading>) {
        self.warn(warning);
        self.is_doubtful = true;
        self.readings.extend(reading.filter(|reading| !self.readings.contains(reading)));
    }

    pub fn has_offered(&self, reading: Reading) -> bool {
        self.readings.contains(&reading)
    }

    pub fn check_order(&self, order: u64) -> Result<(), Error> {
        match order > MAX_VERTICES as u64 {
            true => Err(self.error(format!("the graph has more vertices than the limit of {MAX_VERTICES}"))),
            false => Ok(()),
        }
    }

    pub fn check_size(&self, size: usize) -> Result<(), Error> {
        match size > MAX_EDGES {
            true => Err(self.error(format!("the graph has more edges than the limit of {MAX_EDGES}"))),
            false => Ok(()),
        }
    }

    pub fn add_drawing(&mut self, drawing: &Drawing) -> Result<(), Error> {
        let vertices = self.distinct_vertices(&drawing.graph.labels)?;
        for (&v, point) in vertices.iter().zip(&drawing.positions) {
            self.place(v, point.x, point.y);
        }
        self.directed |= drawing.graph.directed;
        for ends in &drawing.graph.edges {
            let [a, b] = ends.map(|end| vertices[end.index()]);
            if drawing.graph.directed { self.arc(a, b)? } else { self.two_way(a, b)? }
        }
        Ok(())
    }

    /// Warns of a label such as 01 or 1.0 beside the label 1.
    fn report_respelling(&mut self) {
        let is_respelt = |label: &&String| {
            let whole = label
                .parse::<f64>()
                .ok()
                .filter(|number| number.fract() == 0.0)
                .map(|number| (number as i64).to_string());
            whole.is_some_and(|whole| whole != **label && self.known.contains_key(&whole))
        };
        if !self.keeps_order
            && let Some(label) = self.labels.iter().find(is_respelt)
        {
            self.warn(format!(
                "{} is a vertex of its own, beside the same number written plainly",
                excerpt(label)
            ));
        }
    }

    fn report_look_alikes(&mut self) {
        let mut labels = HashMap::new();
        let twins = self
            .labels
            .iter()
            .find_map(|label| Some((labels.insert(Name::of_vertex(label, self.directed), label)?, label)));
        if !self.keeps_order
            && let Some((first, second)) = twins
        {
            self.doubt(
                format!("{} and {} are two vertices, but look the same", excerpt(first), excerpt(second)),
                None,
            );
        }
    }

    pub fn finish(mut self) -> Result<Imported, Error> {
        self.number_variables();
        self.report_respelling();
        self.report_look_alikes();
        let edges = self.simple_edges()?;
        let graph = LabelledGraph { directed: self.directed, labels: self.labels, edges };
        let order = match self.declared.filter(|declared| declared.len() == graph.order()) {
            Some(declared) => declared,
            None if self.keeps_order => (0..graph.order()).map(Vertex::at).collect(),
            None => graph.label_order(),
        };
        let positions: Option<Vec<Point>> = order.iter().map(|v| self.positions[v.index()]).collect();
        // Some programs write 0, 0 for every vertex that was never placed.
        let positions = positions.filter(|points| self.keeps_order || points.iter().any(|&p| p != points[0]));
        Ok(Imported {
            graph: graph.induced(&order),
            positions,
            format: self.format,
            coded_line: None,
            guessed_encoding: false,
            warnings: self.warnings,
            is_doubtful: self.is_doubtful,
            readings: self.readings,
        })
    }
}
