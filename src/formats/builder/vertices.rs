//! The vertices, and their labels.

use super::Builder;
use crate::formats::Error;
use crate::formats::conventions::{bare_variable, without_x};
use crate::formats::error::excerpt;
use crate::formats::unicode::composed;
use crate::graph::{MAX_LABEL_CHARS, Point, Vertex, is_whole_number};
use std::borrow::Cow;
use std::collections::HashSet;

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

impl Builder {
    /// An é is one name however it was typed. What we stored ourselves is kept to the letter.
    fn normal<'a>(&self, label: &'a str) -> Cow<'a, str> {
        let label = label.trim();
        if label.is_ascii() || self.keeps_order || label.len() > 12 * MAX_LABEL_CHARS {
            label.into()
        } else {
            composed(label).into()
        }
    }

    pub fn labels(&self) -> &[String] {
        &self.labels
    }

    pub fn find(&self, label: &str) -> Option<Vertex> {
        self.known.get(&*self.normal(label)).copied()
    }

    pub fn vertex(&mut self, label: &str) -> Result<Vertex, Error> {
        if let Some(v) = self.find(label) {
            return Ok(v);
        }
        let label = self.normal(label).into_owned();
        check_label(&label).map_err(|message| self.error(message))?;
        self.check_order(self.labels.len() as u64 + 1)?;
        let v = Vertex::at(self.labels.len());
        self.labels.push(label.clone());
        self.known.insert(label, v);
        self.positions.push(None);
        Ok(v)
    }

    /// Adds the vertices 1 to `order`.
    pub fn numbered(&mut self, order: u64) -> Result<Vec<Vertex>, Error> {
        self.check_order(order)?;
        (1..=order).map(|number| self.vertex(&number.to_string())).collect()
    }

    pub fn distinct_vertices(&mut self, labels: &[String]) -> Result<Vec<Vertex>, Error> {
        let mut seen = HashSet::new();
        let add = |label: &String| match self.vertex(label)? {
            v if seen.insert(v) => Ok(v),
            _ => Err(self.error(format!("the label {} is given twice", excerpt(label)))),
        };
        labels.iter().map(add).collect()
    }

    /// The one of `vertices` that a number stands for.
    pub fn counted_from_one(&self, number: &str, vertices: &[Vertex]) -> Result<Vertex, Error> {
        let found = number.parse::<usize>().ok().and_then(|number| vertices.get(number.checked_sub(1)?));
        found.copied().ok_or_else(|| {
            self.error(format!("{} is not a vertex from 1 to {}", excerpt(number), vertices.len()))
        })
    }

    pub fn place(&mut self, v: Vertex, x: f64, y: f64) {
        self.positions[v.index()] = (x.abs() < 1e100 && y.abs() < 1e100).then(|| Point::new(x, y));
    }

    /// Renames the vertices, if the names would do as labels: valid and distinct.
    pub fn rename(&mut self, names: &[(Vertex, String)]) {
        let mut labels = self.labels.clone();
        for (v, name) in names {
            labels[v.index()] = self.normal(name).into_owned();
        }
        let distinct = labels.iter().collect::<HashSet<_>>().len() == labels.len();
        if distinct && labels.iter().all(|label| check_label(label).is_ok()) {
            self.known = labels.iter().cloned().zip((0..).map(Vertex::at)).collect();
            self.labels = labels;
        }
    }

    /// Names each vertex by its place, from 0.
    pub fn count_from_zero(&mut self) {
        self.rename(&(0..self.labels.len()).map(|at| (Vertex::at(at), at.to_string())).collect::<Vec<_>>());
    }

    /// The labels that `names` stand for: a list may say x_1 where the edges said x1, or 1.
    fn as_labels(&self, names: &[String]) -> Vec<String> {
        let spellings: [fn(&str) -> String; 3] = [without_x, bare_variable, str::to_owned];
        let spelt = spellings.map(|spell| names.iter().map(|name| spell(name)).collect::<Vec<_>>());
        let known = |labels: &Vec<String>| labels.iter().filter(|label| self.find(label).is_some()).count();
        spelt.into_iter().max_by_key(known).unwrap_or_default()
    }

    /// Takes `names` as all the vertices, in order, after the edges have been read.
    pub fn declare(&mut self, names: &[String]) -> Result<(), Error> {
        let vertices = self.distinct_vertices(&self.as_labels(names))?;
        let declared: HashSet<usize> = vertices.iter().map(|v| v.index()).collect();
        if let Some(stray) = (0..self.labels.len()).find(|at| !declared.contains(at)) {
            return Err(self.error(format!(
                "{} is the end of an edge, but is not among the vertices",
                excerpt(&self.labels[stray])
            )));
        }
        self.declared = Some(vertices);
        Ok(())
    }

    /// The variables of the last of the rings that has a vertex among them, or else of the last.
    pub fn ring_among<'a>(&self, rings: &'a [(String, Vec<String>)]) -> Option<&'a [String]> {
        let has_vertex =
            |variables: &[String]| self.as_labels(variables).iter().any(|label| self.find(label).is_some());
        let ring = rings.iter().rfind(|(_, variables)| has_vertex(variables)).or(rings.last())?;
        Some(&ring.1)
    }

    /// An ideal does not say whether its ring's other variables are vertices.
    pub fn report_unused(&mut self, variables: &[String]) {
        if let Some(unused) = self.as_labels(variables).iter().find(|label| self.find(label).is_none()) {
            self.warn(format!(
                "variables of the ring that are in no edge, such as {}, were not made vertices",
                excerpt(unused)
            ));
        }
    }

    /// The page writes x before every label, so x1, x2, … become 1, 2, ….
    pub(super) fn number_variables(&mut self) {
        let is_numbered = |label: &String| label.strip_prefix(['x', 'X']).is_some_and(is_whole_number);
        if self.has_variables
            && self.labels.iter().all(is_numbered)
            && self.labels.windows(2).all(|pair| pair[0][..1] == pair[1][..1])
        {
            for label in &mut self.labels {
                label.remove(0);
            }
        }
    }
}
