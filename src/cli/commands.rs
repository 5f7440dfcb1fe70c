//! What each command does with one graph.

use super::arguments::{Command, Search};
use super::listing::{self, ListOptions};
use super::progress::Progress;
use super::stream::Numbered;
use super::{Failure, Output, flags, print};
use crate::formats::records::Conjecture;
use crate::formats::{self, Imported};
use crate::graph::{Drawing, Instance};
use crate::rees::Census;
use crate::search::{CountOptions, Family, Query, Tally};
use std::rc::Rc;
use std::sync::Arc;

/// A command, with what it may use for one graph.
#[derive(Clone)]
pub struct Turn {
    pub command: Arc<Command>,
    pub threads: usize,
    /// How many graphs are being answered at once, which share the memory.
    pub shared_by: usize,
}

fn query(search: &Search, directed: bool) -> Result<Query, Failure> {
    match search.family.unwrap_or(Family::default_for(directed)) {
        Family::Directed if !directed => Err(Failure::Usage(
            "the family “directed” needs a digraph; add --directed to read edges as arcs".into(),
        )),
        family => Ok(Query {
            family,
            min_length: search.min_length.unwrap_or(0),
            max_length: search.max_length,
            role: None,
        }),
    }
}

fn count(
    out: &mut dyn Output,
    mut tally: Tally,
    threads: usize,
    by_length: bool,
    progress: &mut Progress,
) -> std::io::Result<()> {
    let mut has_said = false;
    tally.finish(threads, &mut |tally, more| {
        if tally.ran_out_of_memory() && !std::mem::replace(&mut has_said, true) {
            progress.clear();
            out.note("this count does not fit in --memory, so each result is being visited, which may take very long".into());
        }
        progress.show(|| {
            let mut total = tally.total();
            total.add_limbs(&[more]);
            format!("at least {total}")
        });
    });
    progress.clear();
    if !by_length {
        return writeln!(out, "{}", tally.total());
    }
    let lengths: Vec<String> =
        tally.by_length().iter().map(|(length, count)| format!("\"{length}\":\"{count}\"")).collect();
    writeln!(out, "{{\"total\":\"{}\",\"by_length\":{{{}}}}}", tally.total(), lengths.join(","))
}

impl Turn {
    pub(super) fn answer(
        &self,
        (number, imported): Numbered,
        out: &mut dyn Output,
        progress: &mut Progress,
    ) -> Result<(), Failure> {
        let imported = imported?;
        progress.begin(number);
        let place = if number > 1 { format!("graph {number}: ") } else { String::new() };
        for warning in &imported.warnings {
            out.note(format!("warning: {place}{warning}"));
        }
        if let Some(flags) = flags(&imported.readings) {
            out.note(format!("{place}for the other reading, add {flags}"));
        }
        let has_lines = matches!(
            *self.command,
            Command::List { json: false, .. }
                | Command::Info { json: false, .. }
                | Command::Rees { json: false, .. }
                | Command::Matrix { .. }
        );
        if number > 1 && has_lines {
            writeln!(out, "# graph {number}")?;
        }
        self.execute(imported, number, out, progress)
    }

    fn execute(
        &self,
        imported: Imported,
        number: u64,
        mut out: &mut dyn Output,
        progress: &mut Progress,
    ) -> Result<(), Failure> {
        let directed = imported.graph.directed;
        let instance = |imported: Imported| Rc::new(Instance::new(Rc::new(imported.graph)));
        match &*self.command {
            Command::List { search, limit, json, unordered, roles, .. } => {
                let options = ListOptions {
                    graph: number,
                    limit: *limit,
                    json: *json,
                    unordered: *unordered,
                    roles: *roles,
                };
                let is_whole =
                    listing::list(out, &instance(imported), query(search, directed)?, &options, progress)?;
                progress.clear();
                if !is_whole {
                    out.note("stopped at --limit; there may be more results".into());
                }
            }
            Command::Count { search, by_length, memory, .. } => {
                let memory = memory.saturating_mul(CountOptions::MEGABYTE) / self.shared_by;
                let tally = Tally::new(
                    &instance(imported),
                    query(search, directed)?,
                    CountOptions { by_length: *by_length, memory },
                );
                count(out, tally, self.threads, *by_length, progress)?;
            }
            Command::Info { json, .. } => print::info(&mut out, &instance(imported), *json)?,
            Command::Rees { json, .. } => {
                let instance = instance(imported);
                let report = Census::new(instance.clone()).finish(&mut |report| {
                    progress.show(|| format!("at least {} generators", report.generators()))
                });
                progress.clear();
                print::rees(&mut out, &instance, &report, *json)?;
            }
            Command::Matrix { .. } => print::matrix(&mut out, &instance(imported))?,
            Command::Convert { to, search, .. } => {
                let drawing = match to {
                    to if to.is_figure() => imported.into_drawing(),
                    to if to.stores_positions() => imported.into_exact_drawing(),
                    _ => Drawing::new(imported.graph, Vec::new()),
                };
                out.write_all(formats::write::drawing(&drawing, *to, query(search, directed)?)?.as_bytes())?;
            }
            Command::Conjecture { json, .. } => {
                let instance = instance(imported);
                let undirected = || {
                    Failure::Input(
                        "the conjecture is about digraphs; add --directed to read edges as arcs".into(),
                    )
                };
                print::conjecture(&mut out, Conjecture::new(&instance).ok_or_else(undirected)?, *json)?;
            }
            Command::Completions { .. } => {}
        }
        Ok(())
    }
}
