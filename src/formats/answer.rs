//! What a student has done in one exercise of a lesson or a slide.
//!
//! Version 1 is `{"version": 1, "solved": false, "link": "#v=1&d=…", "rows": [], "columns": [], "trace": []}`.
//! Vertices and edges count from 0, and each column is two numbers in a row.

use super::link::DrawingLink;
use super::read;
use crate::algebra::{Column, Submatrix};
use crate::graph::{Drawing, Edge, Vertex};

const VERSION: u64 = 1;

#[derive(Clone, Debug, PartialEq)]
pub struct Attempt {
    /// Whether any answer has been right.
    pub is_solved: bool,
    pub drawing: Drawing,
    pub pick: Submatrix,
    /// A closed walk ends with its first vertex.
    pub trace: Vec<Vertex>,
}

impl Attempt {
    pub fn write(&self) -> String {
        let numbers = |vertices: &[Vertex]| vertices.iter().map(|v| v.0).collect::<Vec<u32>>();
        format!(
            "{{\"version\":{VERSION},\"solved\":{},\"link\":\"{}\",\"rows\":{:?},\"columns\":{:?},\"trace\":{:?}}}",
            self.is_solved,
            DrawingLink::plain(self.drawing.clone()).fragment(),
            numbers(&self.pick.rows),
            self.pick.columns.iter().flat_map(|column| [column.j.0, column.k.0]).collect::<Vec<u32>>(),
            numbers(&self.trace),
        )
    }

    pub fn read(text: &str) -> Option<Self> {
        Self::of_value(&read::json::versioned(text, "answer", VERSION).ok()?)
    }

    pub(super) fn of_value(root: &serde_json::Value) -> Option<Self> {
        let numbers = |key: &str| {
            root[key]
                .as_array()?
                .iter()
                .map(|number| number.as_u64()?.try_into().ok())
                .collect::<Option<Vec<u32>>>()
        };
        let vertices = |key: &str| Some(numbers(key)?.into_iter().map(Vertex).collect());
        let columns =
            numbers("columns")?.as_chunks().0.iter().map(|&[j, k]| Column::of(Edge(j), Edge(k))).collect();
        Some(Self {
            is_solved: root["solved"].as_bool()?,
            drawing: DrawingLink::of_fragment(root["link"].as_str()?)?.drawing,
            pick: Submatrix { rows: vertices("rows")?, columns },
            trace: vertices("trace")?,
        })
    }
}
