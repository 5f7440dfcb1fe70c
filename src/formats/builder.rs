//! What every reader feeds: it checks labels and limits, and leaves out loops and repeats.

use super::{Error, Format, error::excerpt};
use crate::graph::{
    Drawing, LabelledGraph, MAX_EDGES, MAX_LABEL_CHARS, MAX_VERTICES, Point, Vertex, layout, unordered,
};
use std::collections::{HashMap, HashSet};

/// A graph as read, with what the user should know about the reading.
#[derive(Clone, Debug, PartialEq)]
pub struct Imported {
    pub graph: LabelledGraph,
    /// Present if the input placed every vertex.
    pub positions: Option<Vec<Point>>,
    pub format: Format,
    /// The input was not UTF-8 and had no byte-order mark, so it was taken as Windows-1252.
    pub guessed_encoding: bool,
    pub warnings: Vec<String>,
}

impl Imported {
    /// A drawing with the positions exactly as given, or laid out if there were none.
    pub fn into_exact_drawing(self) -> Drawing {
        match self.positions {
            Some(positions) => Drawing::new(self.graph, positions),
            None => Drawing::laid_out(self.graph, layout::USUAL_ASPECT),
        }
    }

    /// A drawing fit for the screen, whatever units the input used.
    pub fn into_drawing(self) -> Drawing {
        Self { positions: self.positions.map(layout::to_working_scale), ..self }.into_exact_drawing()
    }
}

pub struct Builder {
    pub format: Format,
    /// The line being read, for errors.
    pub line: usize,
    /// Whether the input said that it is directed, or the user did.
    pub directed: bool,
    /// Our own formats store the vertex order; others are put in label order.
    pub keeps_order: bool,
    labels: Vec<String>,
    known: HashMap<String, Vertex>,
    positions: Vec<Option<Point>>,
    /// Each edge with whether it stands for both arcs in a digraph.
    edges: Vec<([Vertex; 2], bool)>,
    seen: HashSet<[Vertex; 2]>,
    repeats: usize,
    loops: Vec<Vertex>,
    warnings: Vec<String>,
}

impl Builder {
    pub fn new(format: Format, directed: bool) -> Self {
        Self {
            format,
            line: 1,
            directed,
            keeps_order: false,
            labels: Vec::new(),
            known: HashMap::new(),
            positions: Vec::new(),
            edges: Vec::new(),
            seen: HashSet::new(),
            repeats: 0,
            loops: Vec::new(),
            warnings: Vec::new(),
        }
    }

    pub fn error(&self, message: impl Into<String>) -> Error {
        Error::at(self.line, message)
    }

    pub fn warn(&mut self, warning: String) {
        if !self.warnings.contains(&warning) {
            self.warnings.push(warning);
        }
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

    pub fn vertex(&mut self, label: &str) -> Result<Vertex, Error> {
        let label = label.trim();
        if let Some(&v) = self.known.get(label) {
            return Ok(v);
        }
        check_label(label).map_err(|message| self.error(message))?;
        self.check_order(self.labels.len() as u64 + 1)?;
        let v = Vertex::at(self.labels.len());
        self.labels.push(label.to_owned());
        self.known.insert(label.to_owned(), v);
        self.positions.push(None);
        Ok(v)
    }

    /// Adds the vertices 1 to `order`.
    pub fn numbered(&mut self, order: u64) -> Result<Vec<Vertex>, Error> {
        self.check_order(order)?;
        (1..=order).map(|number| self.vertex(&number.to_string())).collect()
    }

    pub fn place(&mut self, v: Vertex, x: f64, y: f64) {
        self.positions[v.index()] = (x.abs() < 1e100 && y.abs() < 1e100).then(|| Point::new(x, y));
    }

    /// Renames the vertices, if the names would do as labels: valid and distinct.
    pub fn rename(&mut self, names: &[(Vertex, String)]) {
        let mut labels = self.labels.clone();
        names.iter().for_each(|(v, name)| labels[v.index()] = name.trim().to_owned());
        let distinct = labels.iter().collect::<HashSet<_>>().len() == labels.len();
        if distinct && labels.iter().all(|label| check_label(label).is_ok()) {
            self.labels = labels;
        }
    }

    /// An edge with ordered ends: an arc, if the graph turns out to be directed.
    pub fn edge(&mut self, a: Vertex, b: Vertex) -> Result<(), Error> {
        self.add([a, b], false)
    }

    /// An edge that has no direction: in a digraph it stands for both arcs.
    pub fn two_way(&mut self, a: Vertex, b: Vertex) -> Result<(), Error> {
        self.add([a, b], true)
    }

    pub fn edge_between(&mut self, a: &str, b: &str) -> Result<(), Error> {
        let (a, b) = (self.vertex(a)?, self.vertex(b)?);
        self.edge(a, b)
    }

    /// An entry of a list of neighbours, where an undirected edge is normally given from both ends.
    pub fn neighbour(&mut self, a: Vertex, b: Vertex) -> Result<(), Error> {
        if !self.directed && a != b && self.seen.contains(&[b, a]) { Ok(()) } else { self.edge(a, b) }
    }

    fn add(&mut self, [a, b]: [Vertex; 2], two_way: bool) -> Result<(), Error> {
        if a == b {
            if self.seen.insert([a, a]) {
                self.loops.push(a);
            }
        } else if !self.seen.insert([a, b]) {
            self.repeats += 1;
        } else {
            // Each edge may yet turn out to be given from both ends.
            self.check_size((self.seen.len() - self.loops.len()) / 2)?;
            self.edges.push(([a, b], two_way));
        }
        Ok(())
    }

    pub fn finish(mut self) -> Result<Imported, Error> {
        let directed = self.directed;
        let both_arcs = |&([a, b], two_way): &([Vertex; 2], bool)| {
            [[a, b], [b, a]].into_iter().take(1 + usize::from(two_way && directed))
        };
        let mut edges: Vec<_> = self.edges.iter().flat_map(both_arcs).collect();
        let given = edges.len() + self.repeats;
        self.seen.clear();
        edges.retain(|&ends| self.seen.insert(if directed { ends } else { unordered(ends) }));
        self.check_size(edges.len())?;
        match self.loops[..] {
            [] => {}
            [v] => self.warnings.push(format!("the loop at {} was left out", self.labels[v.index()])),
            [v, ..] => self.warnings.push(format!(
                "{} loops were left out, the first at {}",
                self.loops.len(),
                self.labels[v.index()]
            )),
        }
        let respelt = |label: &&String| {
            let whole = label
                .parse::<f64>()
                .ok()
                .filter(|number| number.fract() == 0.0)
                .map(|number| (number as i64).to_string());
            whole.is_some_and(|whole| whole != **label && self.known.contains_key(&whole))
        };
        if let Some(label) = self.labels.iter().find(respelt).filter(|_| !self.keeps_order) {
            self.warnings.push(format!(
                "{} is a vertex of its own, beside the same number written plainly",
                excerpt(label)
            ));
        }
        if given > edges.len() {
            self.warnings.push(format!("repeated edges were merged ({} left out)", given - edges.len()));
        }
        let graph = LabelledGraph { directed, labels: self.labels, edges };
        let order =
            if self.keeps_order { (0..graph.order()).map(Vertex::at).collect() } else { graph.label_order() };
        let positions: Option<Vec<Point>> = order.iter().map(|v| self.positions[v.index()]).collect();
        // Some programs write 0, 0 for every vertex that was never placed.
        let positions = positions.filter(|points| self.keeps_order || points.iter().any(|&p| p != points[0]));

        Ok(Imported {
            graph: graph.induced(&order),
            positions,
            format: self.format,
            guessed_encoding: false,
            warnings: self.warnings,
        })
    }
}

/// Every format can hold a label that passes this.
pub fn check_label(label: &str) -> Result<(), String> {
    if label.is_empty() {
        Err("a vertex has an empty name".into())
    } else if label.chars().nth(MAX_LABEL_CHARS).is_some() {
        Err(format!("the name {} is longer than the limit of {MAX_LABEL_CHARS} characters", excerpt(label)))
    } else if label
        .contains(|c: char| c.is_control() || matches!(c, '\u{2028}' | '\u{2029}' | '\u{fffe}' | '\u{ffff}'))
    {
        Err(format!("the name {} holds a line break or control character", excerpt(label)))
    } else {
        Ok(())
    }
}
