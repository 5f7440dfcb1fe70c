//! The writers, one file a format.

mod adjacency;
pub mod array;
pub mod beamer;
mod dot;
mod edges;
pub mod expression;
mod four_ti_two;
mod graph6;
mod graphml;
mod ideal;
pub mod json;
pub mod latex;
mod literal;
mod matrix;
pub mod prose;
pub mod results;
mod scripts;
mod svg;
mod table;
mod tex_names;
mod tikz;

pub use edges::write as edge_list;
pub use svg::write as svg;
pub use tikz::{write as tikz, write_chart as tikz_chart};

use super::link::DrawingLink;
use super::{Error, Target};
use crate::figure::{self, Marks};
use crate::graph::{Drawing, Instance};
use crate::search::Query;
use scripts::System;

/// Writes a drawing. Scripts hold the results of `query`; SVG and TikZ show it with nothing lit.
pub fn drawing(drawing: &Drawing, target: Target, query: &Query) -> Result<String, Error> {
    let graph = &*drawing.graph;
    let instance = || Instance::new(drawing.graph.clone());
    let figure = || figure::of_drawing(&instance(), drawing, &Marks::default());
    let link = || DrawingLink::plain(drawing.clone()).fragment();
    Ok(match target {
        Target::Edges => edges::write(graph),
        Target::Csv => table::write(graph),
        Target::Matrix => matrix::write(graph),
        Target::Adjacency => adjacency::write(graph),
        Target::Graph6 => graph6::write_graph6(graph)?,
        Target::Sparse6 => graph6::write_sparse6(graph)?,
        Target::Digraph6 => graph6::write_digraph6(graph),
        Target::Dot => dot::write(drawing),
        Target::Graphml => graphml::write(drawing),
        Target::Json => json::write(drawing),
        Target::NodeLink => json::write_node_link(drawing),
        Target::Python => literal::write_python(graph),
        Target::Numpy => literal::write_numpy(graph),
        Target::Matlab => literal::write_matlab(graph),
        Target::Mathematica => literal::write_mathematica(graph),
        Target::Ideal => ideal::write(&instance()),
        Target::Macaulay2 => scripts::write(instance(), System::Macaulay2, query)?,
        Target::Singular => scripts::write(instance(), System::Singular, query)?,
        Target::Sage => scripts::write(instance(), System::Sage, query)?,
        Target::FourTiTwo => four_ti_two::write(&instance()),
        Target::Svg => svg::write(&figure(), Some(&link())),
        Target::Tikz => tikz::write(&figure(), &link()),
    })
}

/// `text` between double quotes, with a backslash before each quote and backslash.
fn quoted(text: &str) -> String {
    format!("\"{}\"", text.replace('\\', "\\\\").replace('"', "\\\""))
}

fn escape_xml(text: &str) -> String {
    text.replace('&', "&amp;").replace('<', "&lt;").replace('>', "&gt;").replace('"', "&quot;")
}
