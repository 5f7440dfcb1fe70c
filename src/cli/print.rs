//! What each command prints.

use crate::algebra::{Column, ReducedDual};

use crate::formats::records::{Conjecture, Info, Rees};
use crate::graph::{Instance, Name, Vertex, is_whole_number};
use crate::rees::Report;
use crate::search::{Existence, even_circuit};
use serde::Serialize;
use std::io::{Result, Write};

/// Which graph of the input a line of JSON is about.
#[derive(Serialize)]
pub struct Source {
    pub graph: u64,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub line: Option<String>,
}

/// The keys of `source` come last, so that the others keep their places.
fn json_line<T: Serialize>(out: &mut impl Write, value: &T, source: Source) -> Result<()> {
    #[derive(Serialize)]
    struct Line<'a, T> {
        #[serde(flatten)]
        value: &'a T,
        #[serde(flatten)]
        source: Source,
    }
    serde_json::to_writer(&mut *out, &Line { value, source })?;
    writeln!(out)
}

#[derive(Serialize)]
struct Description {
    #[serde(flatten)]
    info: Info,
    even_circuit: Option<Vec<String>>,
    linear_type: bool,
}

pub fn info(out: &mut impl Write, instance: &Instance, json: Option<Source>) -> Result<()> {
    let (info, existence) = (Info::new(instance), even_circuit(&instance.graph));
    let witness = if let Existence::Witness(walk) = &existence {
        Some(walk.iter().map(|&v| instance.label(v)).collect::<Vec<_>>())
    } else {
        None
    };
    if let Some(source) = json {
        return json_line(
            out,
            &Description { info, even_circuit: witness, linear_type: existence.is_linear_type() },
            source,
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
    writeln!(out, "linear type: {}", yes_or_no(existence.is_linear_type()))
}

fn yes_or_no(answer: bool) -> &'static str {
    if answer { "yes" } else { "no" }
}

pub fn rees(out: &mut impl Write, instance: &Instance, report: &Report, json: Option<Source>) -> Result<()> {
    let rees = Rees::new(report);
    if let Some(source) = json {
        return json_line(out, &rees, source);
    }
    let degrees: Vec<String> =
        rees.generator_degrees.iter().map(|(degree, count)| format!("{count} of degree {degree}")).collect();
    let route = |cycle: &[Vertex]| cycle.iter().map(|&v| instance.label(v)).collect::<Vec<_>>().join(" ");
    let witness = report.odd_cycles.as_ref().map_or(String::new(), |[first, second]| {
        format!("; no edge joins the odd cycles {} and {}", route(first), route(second))
    });
    writeln!(out, "linear equations needed: {}", rees.linear_equations)?;
    writeln!(
        out,
        "generators in the T's: {}",
        if degrees.is_empty() { "none".into() } else { degrees.join(", ") }
    )?;
    writeln!(out, "linear type: {}", yes_or_no(degrees.is_empty()))?;
    writeln!(out, "relation type: {}", rees.relation_type)?;
    writeln!(out, "analytic spread: {}", rees.analytic_spread)?;
    writeln!(out, "toric ideal is a complete intersection: {}", yes_or_no(rees.complete_intersection))?;
    writeln!(out, "Rees algebra is normal: {}{witness}", yes_or_no(rees.normal))?;
    writeln!(out, "toric ideal's minimal generating sets: {}", rees.markov_bases)
}

/// Prints entry by entry, since the matrix may be too large to hold.
pub fn matrix(out: &mut impl Write, instance: &Instance) -> Result<()> {
    let (graph, dual) = (&instance.graph, ReducedDual::new(&instance.graph));
    // Labels stay as they were written, but a number alone would look like an entry.
    let name = |v: Vertex| match instance.label(v) {
        number if is_whole_number(&number) => format!("x{number}"),
        label => label,
    };
    let margin = graph.vertices().map(|v| name(v).chars().count()).fold(3, usize::max);
    let width = 1 + margin.max(2 * graph.size().to_string().len() + 1);
    let mut line = |head: &str, cell: &dyn Fn(Column) -> String| {
        write!(out, "{head:margin$}")?;
        dual.columns_from(graph, 0).try_for_each(|column| write!(out, " {:>width$}", cell(column)))?;
        writeln!(out)
    };
    line("j,k", &|column| format!("{},{}", column.j.number(), column.k.number()))?;
    line("mid", &|column| column.mid_point(graph).map(name).unwrap_or_default())?;
    graph.vertices().try_for_each(|row| {
        let entry = |column: Column| {
            column.entry(graph, row).map(|entry| {
                format!("{}{}", if entry.negative { "-" } else { "" }, Name::of_edge(entry.edge))
            })
        };
        line(&name(row), &|column| entry(column).unwrap_or_else(|| "0".into()))
    })
}

pub fn conjecture(out: &mut impl Write, record: Conjecture, json: Option<Source>) -> Result<()> {
    if let Some(source) = json {
        return json_line(out, &record, source);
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
