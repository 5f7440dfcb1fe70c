//! Imports and exports, which at the limits take too long for the page's own thread.

use super::retyping::keeping_positions;
use crate::algebra::{ReducedDual, Submatrix};
use crate::formats::write::{self, latex, results};
use crate::formats::{self, Error, Format, Graphs, Imported, ReadOptions, Reading, Target};
use crate::graph::{Drawing, Instance};
use crate::search::{Query, shortest_results};
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// TeX runs out of memory on a matrix with many more entries than this.
const MOST_LATEX_ENTRIES: u64 = 20_000;
/// A wider matrix is written in parts, which stay legible on a page.
const COLUMNS_IN_LATEX_BLOCK: usize = 16;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Opened {
    pub drawing: Drawing,
    /// What the input was taken for.
    pub reading: String,
    pub warnings: Vec<String>,
    /// Whether another graph may have been meant, and the other ways to read the input.
    pub is_doubtful: bool,
    pub readings: Vec<Reading>,
}

/// The numbers say how many results to write.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub enum Export {
    Graph(Target),
    MatrixLatex,
    ResultsLatex(usize),
    ResultsCsv(usize),
    ResultsJson(usize),
}

fn opened(imported: Imported, place: impl FnOnce(Imported) -> Drawing) -> Opened {
    let encoding = if imported.guessed_encoding { " in Windows-1252" } else { "" };
    let reading = format!("{}{encoding}", imported.format.description());
    Opened {
        reading,
        warnings: imported.warnings.clone(),
        is_doubtful: imported.is_doubtful,
        readings: imported.readings.clone(),
        drawing: place(imported),
    }
}

/// The graph at `index` of a file, and how many graphs the file holds.
pub fn import(
    bytes: &[u8],
    options: ReadOptions,
    index: usize,
    aspect: f64,
) -> (Result<Opened, Error>, usize) {
    let (imported, total) = Graphs::new(bytes, options).one_of_all(index);
    let place = |imported: Imported| match imported.positions {
        Some(_) => imported.into_drawing(),
        None => {
            // A digraph may share the canvas with G(D).
            let aspect = if imported.graph.directed { aspect.min(1.0) } else { aspect };
            Drawing::laid_out(imported.graph, aspect)
        }
    };
    (imported.map(|imported| opened(imported, place)), total)
}

pub fn retype(text: &str, around: &Drawing, aspect: f64) -> Result<Opened, Error> {
    let options =
        ReadOptions { directed: around.graph.directed && !text.contains("--"), ..ReadOptions::default() };
    // The pane holds an edge list, so a half-typed name is a vertex, and not graph6 or a table.
    let is_other =
        |imported: &Imported| !imported.format.is_one_graph_a_line() && imported.format != Format::Csv;
    let imported = match formats::read(text.as_bytes(), options) {
        Ok(imported) if is_other(&imported) => imported,
        // The comment makes an emptied pane an empty graph, and not an error.
        _ => formats::read(
            format!("{text}\n#").as_bytes(),
            ReadOptions { format: Some(Format::Edges), ..options },
        )?,
    };
    Ok(opened(imported, |imported| keeping_positions(imported.graph, around, aspect)))
}

pub fn export(drawing: &Drawing, query: &Query, export: Export) -> Result<String, Error> {
    let instance = Rc::new(Instance::new(drawing.graph.clone()));
    let (walks, complete) = match export {
        Export::Graph(target) => return write::drawing(drawing, target, query),
        Export::MatrixLatex => return whole_matrix(&instance),
        Export::ResultsLatex(most) | Export::ResultsCsv(most) | Export::ResultsJson(most) => {
            shortest_results(&instance, query, most)
        }
    };
    Ok(match export {
        Export::ResultsLatex(_) => latex::binomials(&walks, complete),
        Export::ResultsCsv(_) => results::csv(&instance, &walks, complete),
        _ => results::json(&instance, query, &walks, complete),
    })
}

fn whole_matrix(instance: &Instance) -> Result<String, Error> {
    let (graph, dual) = (&instance.graph, ReducedDual::new(&instance.graph));
    if dual.column_count() * graph.order() as u64 > MOST_LATEX_ENTRIES {
        return Err(Error::new(format!(
            "the matrix has more than {MOST_LATEX_ENTRIES} entries, too many for LaTeX; export a submatrix"
        )));
    }
    let columns: Vec<_> = dual.columns_from(graph, 0).collect();
    let blocks = columns.len().div_ceil(COLUMNS_IN_LATEX_BLOCK).max(1);
    let block = |at: usize| {
        let part = at * columns.len() / blocks..(at + 1) * columns.len() / blocks;
        let heading =
            format!("Columns {} to {} of {}:\\nopagebreak\n", part.start + 1, part.end, columns.len());
        let matrix = latex::matrix(
            instance,
            &Submatrix { rows: graph.vertices().collect(), columns: columns[part].to_vec() },
            false,
        );
        if blocks > 1 { heading + &matrix } else { matrix }
    };
    Ok((0..blocks).map(block).collect::<Vec<_>>().join("\n"))
}
