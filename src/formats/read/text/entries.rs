//! The entries of an adjacency matrix.

use crate::formats::builder::Builder;
use crate::formats::error::excerpt;
use crate::formats::{Error, Format};
use crate::graph::{MAX_VERTICES, Vertex};

/// The value of an entry. Spreadsheets also write TRUE, FALSE, 1,0 and empty cells.
pub fn value(cell: &str) -> Option<f64> {
    match cell.as_bytes() {
        b"" | b"0" => Some(0.0),
        b"1" => Some(1.0),
        _ if cell.eq_ignore_ascii_case("true") => Some(1.0),
        _ if cell.eq_ignore_ascii_case("false") => Some(0.0),
        _ => cell.replace(',', ".").parse().ok().filter(|number: &f64| number.is_finite()),
    }
}

pub fn is_bit(cell: &str) -> bool {
    value(cell).is_some_and(|number| number == 0.0 || number == 1.0)
}

/// The nonzero entries of a square matrix, as they are read.
#[derive(Default)]
pub struct Entries {
    nonzero: Vec<[usize; 2]>,
    pub rows: usize,
}

impl Entries {
    pub fn push_row<'a>(
        &mut self,
        cells: impl Iterator<Item = &'a str>,
        builder: &mut Builder,
    ) -> Result<(), Error> {
        for (column, cell) in cells.enumerate() {
            let number = value(cell)
                .ok_or_else(|| builder.error(format!("the entry {} is not a number", excerpt(cell))))?;
            if number != 0.0 {
                builder.check_size(self.nonzero.len().saturating_sub(MAX_VERTICES) / 2)?;
                self.nonzero.push([self.rows, column]);
            }
            if number != 0.0 && number != 1.0 {
                builder.warn("entries other than 0 and 1 were each read as one edge".into());
            }
        }
        self.rows += 1;
        Ok(())
    }

    pub fn finish(self, vertices: &[Vertex], builder: &mut Builder) -> Result<(), Error> {
        builder.directed |= self.nonzero.iter().any(|&[a, b]| self.nonzero.binary_search(&[b, a]).is_err());
        self.nonzero.iter().try_for_each(|&[a, b]| builder.neighbour(vertices[a], vertices[b]))
    }
}

/// The error for two rows of two 0s and 1s.
pub fn two_readings(line: usize) -> Error {
    let mut error = Error::at(line, "this could be a 2 × 2 adjacency matrix, or an edge list of two edges");
    error.readings = vec![Format::Matrix, Format::Edges];
    error
}
