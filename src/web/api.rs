//! The functions behind `static/circuit-minors.js`, which is the JavaScript interface.

use crate::algebra::ReducedDual;
use crate::formats::ReadOptions;
use crate::search::{Conditions, Inquiry, Query};
use crate::{Counts, EdgeCounts, Family, Found, Graph, Info};
use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

const DEFAULT_LIMIT: usize = 10_000;

#[derive(Default, Deserialize)]
#[serde(default, rename_all = "camelCase")]
struct Options {
    format: Option<String>,
    directed: bool,
    header: bool,
    roles: bool,
    family: Option<String>,
    min_length: usize,
    max_length: Option<usize>,
    memory: Option<usize>,
    offset: usize,
    limit: Option<usize>,
    through_edges: Vec<usize>,
    avoid_edges: Vec<usize>,
    through_vertices: Vec<String>,
    avoid_vertices: Vec<String>,
    sample: Option<usize>,
    seed: Option<u64>,
}

#[derive(Serialize)]
struct Description<'a> {
    #[serde(flatten)]
    info: Info,
    warnings: &'a [String],
}

#[derive(Serialize)]
struct List {
    results: Vec<Found>,
    complete: bool,
}

#[derive(Serialize)]
struct Matrix {
    rows: Vec<String>,
    columns: Vec<MatrixColumn>,
    complete: bool,
}

#[derive(Serialize)]
struct MatrixColumn {
    edges: [u32; 2],
    mid_point: String,
    /// The row of +T_k, and the row of −T_j.
    plus_row: String,
    minus_row: String,
}

fn matrix(graph: &Graph, offset: u64, limit: usize) -> Matrix {
    let instance = &graph.instance();
    let host = &instance.graph;
    let dual = ReducedDual::new(host);
    let columns = dual.columns_from(host, offset).take(limit).filter_map(|column| {
        let [plus_row, minus_row] = column.entries(host)?.map(|(row, _)| instance.label(row));
        Some(MatrixColumn {
            edges: column.numbers(),
            mid_point: instance.label(column.mid_point(host)?),
            plus_row,
            minus_row,
        })
    });
    let columns: Vec<_> = columns.collect();
    Matrix {
        rows: host.vertices().map(|v| instance.label(v)).collect(),
        complete: columns.len() as u64 == dual.column_count(),
        columns,
    }
}

#[wasm_bindgen]
pub fn compute(what: &str, input: &[u8], options: JsValue) -> Result<JsValue, JsError> {
    let fault = |message: String| JsError::new(&message);
    let options: Options = serde_wasm_bindgen::from_value(options)?;
    let format = options.format.map(|name| name.parse()).transpose().map_err(fault)?;
    let graph =
        Graph::read_with(input, ReadOptions { format, directed: options.directed, header: options.header })?;
    let graph = match options.memory {
        Some(megabytes) => graph.with_memory(megabytes),
        None => graph,
    };
    let graph = if options.roles { graph.with_roles() } else { graph };
    let family = options.family.map(|name| name.parse()).transpose().map_err(fault)?;
    let family = family.unwrap_or(Family::default_for(graph.instance().is_directed()));
    let conditions = Conditions::named(
        &graph.instance(),
        [&options.through_edges, &options.avoid_edges],
        [&options.through_vertices, &options.avoid_vertices],
    );
    let conditions = conditions.map_err(fault)?;
    let query = Query {
        family,
        min_length: options.min_length,
        max_length: options.max_length,
        role: None,
        conditions,
    };
    let limit = options.limit.unwrap_or(DEFAULT_LIMIT);
    let plain = serde_wasm_bindgen::Serializer::json_compatible();
    Ok(match what {
        "info" => Description { info: graph.info(), warnings: graph.warnings() }.serialize(&plain)?,
        "matrix" => matrix(&graph, options.offset as u64, limit).serialize(&plain)?,
        "conjecture" => graph
            .conjecture()
            .ok_or_else(|| {
                JsError::new("the conjecture is about digraphs; set `directed` to read edges as arcs")
            })?
            .serialize(&plain)?,
        "rees" => graph.rees().serialize(&plain)?,
        "count" => JsValue::from(graph.tally(query, false).total().to_string()),
        "countExactly" => Counts::new(&graph.tally(query, true)).serialize(&plain)?,
        "countByEdge" => {
            EdgeCounts::new(&graph.answers(query, Inquiry { by_edge: true, ..Inquiry::default() }))
                .serialize(&plain)?
        }
        _ if options.sample > Some(Inquiry::MOST_DRAWS) => {
            return Err(fault(format!("a sample has at most {} draws", Inquiry::MOST_DRAWS)));
        }
        _ if options.sample.is_some() => {
            let seed = options.seed.unwrap_or_else(|| js_sys::Math::random().to_bits());
            List { results: graph.draws(query, options.sample.unwrap_or(0), seed), complete: false }
                .serialize(&plain)?
        }
        _ => {
            let mut all = graph.results(query);
            List { results: all.by_ref().take(limit).collect(), complete: all.next().is_none() }
                .serialize(&plain)?
        }
    })
}
