//! Which rows, columns and entries each matrix on the page shows.

use crate::algebra::taylor::{self, Term};
use crate::algebra::{Column, Submatrix};
use crate::app::study::Facts;
use crate::graph::{Edge, Graph, Instance, Name, Vertex};
use std::collections::BTreeSet;
use std::ops::Range;
use std::rc::Rc;

/// The sizes of a table's type, cells and headers, in pixels.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Metrics {
    pub type_size: f64,
    pub row: f64,
    pub column: f64,
    pub head: f64,
    pub side: f64,
    /// Without room for them, zeros are dots.
    pub has_zeros: bool,
}

impl Metrics {
    /// For a whole matrix. Rows are taller if a finger is to pick them.
    pub fn of(table: &Table, for_fingers: bool) -> Self {
        let instance = table.instance();
        let digits = f64::from(instance.graph.size().max(1).ilog10());
        let longest = instance.source.labels.iter().map(|label| label.chars().count()).max();
        let name = 9.0 * longest.unwrap_or(1).min(14) as f64;
        let symbols = if table.entries == Entries::Reduced { 0.0 } else { 10.0 + name };
        Self {
            type_size: 17.0,
            row: if for_fingers { 44.0 } else { 23.0 },
            head: 44.0,
            column: (44.0 + 7.0 * digits + symbols).max(20.0 + name),
            side: (30.0 + name).max(52.0),
            has_zeros: true,
        }
    }

    /// In whole pixels, so that cells do not drift from their places as the table scrolls.
    pub fn scaled(self, scale: f64) -> Self {
        let pixels = |size: f64| (size * scale).floor();
        Self {
            type_size: self.type_size * scale,
            row: pixels(self.row),
            column: pixels(self.column),
            head: pixels(self.head),
            side: pixels(self.side),
            ..self
        }
    }
}

#[derive(Clone, Copy, PartialEq)]
pub enum Entries {
    /// φ, whose rows are edges.
    Presentation,
    Jacobian,
    Reduced,
}

#[derive(Clone, PartialEq)]
pub enum Columns {
    /// One for each pair of edges.
    All,
    /// Those of the edges that meet.
    Linear,
    Listed(Rc<[Column]>),
}

impl Columns {
    /// For each vertex of D, the columns that pair its edge of M_D with an arc out of it.
    pub fn of_matching(instance: &Instance) -> Self {
        let mut columns = Vec::new();
        for v in 0..instance.source.order() {
            let arcs = &instance.graph.incident(Vertex::at(v))[1..];
            columns.extend(arcs.iter().map(|&arc| Column::of(Edge::at(v), arc)));
        }
        Self::Listed(columns.into())
    }
}

/// A matrix whose entries are computed as they are asked for.
#[derive(Clone, PartialEq)]
pub struct Table {
    pub facts: Rc<Facts>,
    pub entries: Entries,
    /// Vertices, or edges for φ, by their place.
    pub rows: Rc<[u32]>,
    pub columns: Columns,
}

/// A row is zero when its vertex ends no path of two edges.
fn is_zero_row(graph: &Graph, v: Vertex) -> bool {
    graph.neighbours(v).all(|w| graph.incident(w).len() == 1)
}

impl Table {
    pub fn whole(facts: &Rc<Facts>, entries: Entries, columns: Columns, hides_zero_rows: bool) -> Self {
        let graph = &facts.instance.graph;
        let rows = match entries {
            Entries::Presentation => graph.edges().map(|edge| edge.0).collect(),
            Entries::Reduced if hides_zero_rows => {
                graph.vertices().filter(|&v| !is_zero_row(graph, v)).map(|v| v.0).collect()
            }
            _ => graph.vertices().map(|v| v.0).collect(),
        };
        Self { facts: facts.clone(), entries, rows, columns }
    }

    pub fn of_submatrix(facts: &Rc<Facts>, submatrix: &Submatrix) -> Self {
        Self {
            facts: facts.clone(),
            entries: Entries::Reduced,
            rows: submatrix.rows.iter().map(|v| v.0).collect(),
            columns: Columns::Listed(submatrix.columns.as_slice().into()),
        }
    }

    /// Only the columns of a submatrix, in their order here. The rows that are zero in those may go too.
    pub fn folded_to(self, submatrix: &Submatrix, hides_zero_rows: bool) -> Self {
        let mut columns = submatrix.columns.clone();
        columns.sort_unstable();
        let nonzero: BTreeSet<u32> =
            columns.iter().flat_map(|&column| self.nonzero(column)).map(|(row, _)| row).collect();
        let rows = if hides_zero_rows { nonzero.into_iter().collect() } else { self.rows };
        Self { rows, columns: Columns::Listed(columns.into()), ..self }
    }

    pub fn instance(&self) -> &Instance {
        &self.facts.instance
    }

    pub fn row_name(&self, place: u64) -> Name {
        let row = self.rows[place as usize];
        if self.entries == Entries::Presentation {
            Name::of_edge(Edge(row))
        } else {
            self.instance().name(Vertex(row))
        }
    }

    pub fn column_count(&self) -> u64 {
        match &self.columns {
            Columns::All => taylor::column_count(&self.instance().graph),
            Columns::Linear => self.facts.dual.column_count(),
            Columns::Listed(columns) => columns.len() as u64,
        }
    }

    pub fn columns_at(&self, places: Range<u64>) -> Vec<Column> {
        let graph = &self.instance().graph;
        let count = (places.end - places.start) as usize;
        match &self.columns {
            Columns::All => taylor::columns_from(graph, places.start).take(count).collect(),
            Columns::Linear => self.facts.dual.columns_from(graph, places.start).take(count).collect(),
            Columns::Listed(columns) => columns[places.start as usize..places.end as usize].to_vec(),
        }
    }

    fn place_of(&self, column: Column) -> Option<u64> {
        let graph = &self.instance().graph;
        match &self.columns {
            Columns::All => Some(taylor::place(graph, column)),
            Columns::Linear => Some(self.facts.dual.place(graph, column)),
            Columns::Listed(columns) => columns.iter().position(|&other| other == column).map(|at| at as u64),
        }
    }

    /// The first and last place of a submatrix's rows, and then of its columns.
    pub fn spans(&self, submatrix: &Submatrix) -> [Option<[u64; 2]>; 2] {
        let span = |places: Vec<u64>| Some([*places.iter().min()?, *places.iter().max()?]);
        let row_place = |v: &Vertex| self.rows.binary_search(&v.0).ok().map(|at| at as u64);
        let rows = span(submatrix.rows.iter().filter_map(row_place).collect());
        let columns = span(submatrix.columns.iter().filter_map(|&column| self.place_of(column)).collect());
        // The rows of φ are edges, so no submatrix has any of them.
        [if self.entries == Entries::Presentation { None } else { rows }, columns]
    }

    /// A column's nonzero entries, each with its row.
    pub fn nonzero(&self, column: Column) -> Vec<(u32, Term)> {
        let graph = &self.instance().graph;
        match self.entries {
            Entries::Presentation => {
                taylor::presentation(graph, column).map(|(edge, term)| (edge.0, term)).into()
            }
            Entries::Jacobian => taylor::jacobian_dual(graph, column).map(|(v, term)| (v.0, term)).into(),
            Entries::Reduced => {
                let entries = column.entries(graph).into_iter().flatten();
                let term = |negative, edge| Term { negative, vertices: Vec::new(), edge: Some(edge) };
                entries.map(|(v, entry)| (v.0, term(entry.negative, entry.edge))).collect()
            }
        }
    }
}
