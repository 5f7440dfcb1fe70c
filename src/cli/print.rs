//! What each command prints.

use super::records::ConjectureRecord;
use crate::algebra::{Column, ReducedDual};
use crate::conjecture::Check;
use crate::formats::records::Info;
use crate::graph::{Digraph, Instance, Name};
use crate::search::{Existence, even_circuit};
use serde::Serialize;
use std::io::{Result, Write};

fn json_line(out: &mut impl Write, value: &impl Serialize) -> Result<()> {
    serde_json::to_writer(&mut *out, value)?;
    writeln!(out)
}

#[derive(Serialize)]
struct Description {
    #[serde(flatten)]
    info: Info,
    even_circuit: Option<Vec<String>>,
    linear_type: bool,
}

pub fn info(out: &mut impl Write, instance: &Instance, json: bool) -> Result<()> {
    let (info, existence) = (Info::new(instance), even_circuit(&instance.graph));
    let witness = if let Existence::Witness(walk) = &existence {
        Some(walk.iter().map(|&v| instance.label(v)).collect::<Vec<_>>())
    } else {
        None
    };
    if json {
        return json_line(
            out,
            &Description { info, even_circuit: witness, linear_type: existence.is_linear_type() },
        );
    }
    let (kind, edges, host) =
        if info.directed { ("digraph", "arcs", " of G(D)") } else { ("graph", "edges", "") };
    writeln!(out, "{kind} with {} vertices and {} {edges}", info.vertices.len(), info.edges.len())?;
    writeln!(
        out,
        "reduced Jacobian dual{host}: {} rows, {} nonzero columns, rank {}",
        instance.graph.order(),
        info.columns,
        info.rank
    )?;
    writeln!(
        out,
        "even circuit{host}: {}",
        witness.map_or_else(|| format!("none. {}", existence.reason()), |walk| walk.join(" "))
    )?;
    writeln!(out, "linear type: {}", if existence.is_linear_type() { "yes" } else { "no" })
}

/// Prints entry by entry, since the matrix may be too large to hold.
pub fn matrix(out: &mut impl Write, instance: &Instance) -> Result<()> {
    let (graph, dual) = (&instance.graph, ReducedDual::new(&instance.graph));
    let margin = graph.vertices().map(|v| instance.name(v).to_string().chars().count()).fold(3, usize::max);
    let width = 1 + margin.max(2 * graph.size().to_string().len() + 1);
    let mut line = |head: &str, cell: &dyn Fn(Column) -> String| {
        write!(out, "{head:margin$}")?;
        dual.columns_from(graph, 0).try_for_each(|column| write!(out, " {:>width$}", cell(column)))?;
        writeln!(out)
    };
    line("j,k", &|column| format!("{},{}", column.j.number(), column.k.number()))?;
    line("mid", &|column| column.mid_point(graph).map(|v| instance.name(v).to_string()).unwrap_or_default())?;
    graph.vertices().try_for_each(|row| {
        let entry = |column: Column| {
            column.entry(graph, row).map(|entry| {
                format!("{}{}", if entry.negative { "-" } else { "" }, Name::of_edge(entry.edge))
            })
        };
        line(&instance.name(row).to_string(), &|column| entry(column).unwrap_or_else(|| "0".into()))
    })
}

pub fn conjecture(out: &mut impl Write, instance: &Instance, digraph: &Digraph, json: bool) -> Result<()> {
    let record = ConjectureRecord::new(instance, &Check::of(digraph));
    if json {
        return json_line(out, &record);
    }
    let shown = |number: Option<usize>| number.map_or("none".into(), |number| number.to_string());
    let verdict = match (record.bound, record.holds) {
        (None, _) => "hypothesis not met",
        (_, true) => "holds",
        (_, false) => "FAILS",
    };
    let cycle = record.cycle.map_or(String::new(), |cycle| format!(" ({})", cycle.join(" -> ")));
    writeln!(
        out,
        "n={} r={} bound={} girth={}: {verdict}{cycle}",
        record.vertices,
        record.min_out_degree,
        shown(record.bound),
        shown(record.girth)
    )
}
