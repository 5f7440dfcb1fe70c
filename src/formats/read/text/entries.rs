//! The entries of a matrix, which is one of adjacency or of incidence.

use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format, Reading};
use crate::graph::{MAX_EDGES, MAX_VERTICES, Vertex};
use std::collections::HashSet;

/// The value of an entry. Spreadsheets also write TRUE, FALSE, 1,0 and empty cells, and R a dot for zero.
pub fn value(cell: &str) -> Option<f64> {
    match cell.as_bytes() {
        b"" | b"0" | b"." => Some(0.0),
        b"1" => Some(1.0),
        _ if cell.eq_ignore_ascii_case("true") => Some(1.0),
        _ if cell.eq_ignore_ascii_case("false") => Some(0.0),
        _ if cell.len() > 40 => None,
        _ => cell.replace(',', ".").replace('−', "-").parse().ok().filter(|number: &f64| number.is_finite()),
    }
}

pub fn is_bit(cell: &str) -> bool {
    value(cell).is_some_and(|number| number == 0.0 || number == 1.0)
}

/// The error for two rows of two 0s and 1s.
pub fn two_readings(line: usize) -> Error {
    Error::at(line, "this could be a 2 × 2 adjacency matrix, or an edge list of two edges")
        .offering([Reading::As(Format::Matrix), Reading::As(Format::Edges)])
}

/// The ends of an edge of an incidence matrix, and whether they are −1 and 1, as for an arc.
type Incidence = ([usize; 2], bool);

/// The nonzero entries, as they are read.
#[derive(Default)]
pub struct Entries {
    nonzero: Vec<([usize; 2], f64)>,
    pub rows: usize,
    pub columns: usize,
}

impl Entries {
    pub fn push(&mut self, row: usize, column: usize, cell: &str, builder: &Builder) -> Result<(), Error> {
        let number = value(cell).ok_or_else(|| match super::has_ellipsis(cell) {
            true => builder.error(super::ELLIPSIS),
            false => builder.error(format!("the entry {} is not a number", excerpt(cell))),
        })?;
        if number != 0.0 {
            builder.check_size(self.nonzero.len().saturating_sub(MAX_VERTICES) / 2)?;
            self.nonzero.push(([row, column], number));
        }
        Ok(())
    }

    pub fn push_row<'a>(
        &mut self,
        cells: impl Iterator<Item = &'a str>,
        builder: &Builder,
    ) -> Result<(), Error> {
        if self.rows > MAX_EDGES {
            builder.check_order(self.rows as u64)?;
        }
        for (column, cell) in cells.enumerate() {
            self.push(self.rows, column, cell, builder)?;
            self.columns = self.columns.max(column + 1);
        }
        self.rows += 1;
        Ok(())
    }

    /// The edges, if each column has just two ends and no two have the same. With `by_rows`, each row.
    fn incidences(&self, by_rows: bool) -> Option<Vec<Incidence>> {
        let count = if by_rows { self.rows } else { self.columns };
        if self.nonzero.len() != 2 * count {
            return None;
        }
        let mut ends = vec![Vec::new(); count];
        for &([row, column], number) in &self.nonzero {
            let (edge, end) = if by_rows { (row, column) } else { (column, row) };
            ends[edge].push((end, number));
        }
        let incidence = |ends: &Vec<(usize, f64)>| match ends[..] {
            [(a, 1.0), (b, 1.0)] => Some(([a, b], false)),
            [(a, -1.0), (b, 1.0)] | [(b, 1.0), (a, -1.0)] => Some(([a, b], true)),
            _ => None,
        };
        let edges: Vec<Incidence> = ends.iter().map(incidence).collect::<Option<_>>()?;
        (edges.iter().collect::<HashSet<_>>().len() == count).then_some(edges)
    }

    /// Whether it is an incidence matrix, or else square, with no loops and no negative weights.
    pub fn is_of_graph(&self) -> bool {
        let is_edge = |&([row, column], number): &([usize; 2], f64)| row != column && number > 0.0;
        self.incidences(false).is_some() || (self.rows == self.columns && self.nonzero.iter().all(is_edge))
    }

    fn is_symmetric(&self) -> bool {
        let places: HashSet<[usize; 2]> = self.nonzero.iter().map(|entry| entry.0).collect();
        places.iter().all(|&[a, b]| places.contains(&[b, a]))
    }

    fn report_weights(&self, builder: &mut Builder) {
        if self.nonzero.iter().any(|entry| entry.1 != 1.0) {
            builder.warn("entries other than 0 and 1 were each read as one edge".into());
        }
    }

    /// Each entry joins the vertex of its row to that of its column.
    pub fn finish_as_bipartite(
        self,
        rows: &[Vertex],
        columns: &[Vertex],
        builder: &mut Builder,
    ) -> Result<(), Error> {
        self.report_weights(builder);
        self.nonzero.iter().try_for_each(|&([row, column], _)| builder.undirected(rows[row], columns[column]))
    }

    /// `vertices` are those of the rows, and `column_vertices` those of the columns.
    pub fn finish_as_adjacency(
        mut self,
        vertices: &[Vertex],
        column_vertices: &[Vertex],
        builder: &mut Builder,
    ) -> Result<(), Error> {
        for ([row, column], _) in &mut self.nonzero {
            *row = vertices[*row].index();
            *column = column_vertices[*column].index();
        }
        builder.directed |= !self.is_symmetric();
        self.report_weights(builder);
        for ([a, b], _) in self.nonzero {
            builder.neighbour(Vertex::at(a), Vertex::at(b))?;
        }
        Ok(())
    }

    /// Whether to read it as an incidence matrix. `is_claimed` if something in the text says that it is one.
    fn is_incidence(&self, is_claimed: bool, builder: &mut Builder) -> bool {
        if builder.is_chosen || builder.format == Format::Incidence {
            return builder.format == Format::Incidence;
        }
        let could_be = self.incidences(false).is_some();
        if self.rows != self.columns || !could_be {
            return could_be;
        }
        let has_loops = self.nonzero.iter().any(|&([row, column], number)| row == column || number < 0.0);
        if has_loops || is_claimed {
            if !has_loops || !is_claimed {
                builder.doubt(
                    "the square matrix was read as one of incidence, but may be one of adjacency".into(),
                    Some(Reading::As(Format::Matrix)),
                );
            }
            return true;
        }
        if !self.is_symmetric() && !builder.directed {
            let warning =
                "the square matrix was read as the adjacency of a digraph, but may be one of incidence";
            builder.doubt(warning.into(), Some(Reading::As(Format::Incidence)));
        }
        false
    }

    /// Reads the matrix as whichever kind it is. Its rows have `labels`, or else are numbered.
    pub fn finish(
        self,
        labels: Option<&[String]>,
        is_claimed: bool,
        builder: &mut Builder,
    ) -> Result<(), Error> {
        let vertices =
            |count: usize, builder: &mut Builder| match labels.filter(|labels| labels.len() == count) {
                Some(labels) => builder.distinct_vertices(labels),
                None => builder.numbered(count as u64),
            };
        if !self.is_incidence(is_claimed, builder) {
            if self.rows != self.columns {
                let shape = if self.rows < self.columns { "only " } else { "" };
                let error = builder
                    .error(format!("the matrix has {} columns but {shape}{} rows", self.columns, self.rows));
                return Err(error.offering(self.incidences(true).map(|_| Reading::As(Format::Incidence))));
            }
            let vertices = vertices(self.rows, builder)?;
            return self.finish_as_adjacency(&vertices, &vertices, builder);
        }
        builder.format = Format::Incidence;
        let by_columns = self.incidences(false).map(|edges| (edges, self.rows));
        let (edges, order) =
            by_columns.or_else(|| Some((self.incidences(true)?, self.columns))).ok_or_else(|| {
                builder.error(
                    "in an incidence matrix each edge has two 1s, or a −1 and a 1, and no edge comes twice",
                )
            })?;
        let vertices = vertices(order, builder)?;
        for (ends, is_arc) in edges {
            let [a, b] = ends.map(|end| vertices[end]);
            if is_arc {
                builder.warn("each column was read as an arc from its −1 to its 1".into());
                builder.arc(a, b)?;
            } else {
                builder.two_way(a, b)?;
            }
        }
        Ok(())
    }
}
