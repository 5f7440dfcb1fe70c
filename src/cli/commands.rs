//! What each command does with one graph.

use super::arguments::{Command, Search, USUAL_MEGABYTES};
use super::counting::Means;
use super::listing::{self, ListOptions};
use super::print::Source;
use super::progress::Progress;
use super::stream::Numbered;
use super::{Failure, Output, flags, print};
use crate::formats::records::Conjecture;
use crate::formats::{self, Imported};
use crate::graph::{Drawing, Instance};
use crate::rees::Census;
use crate::search::{Conditions, CountOptions, Family, Inquiry, Query};
use std::hash::{BuildHasher, RandomState};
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

fn query(search: &Search, instance: &Instance, number: u64) -> Result<Query, Failure> {
    let family = search.family.unwrap_or(Family::default_for(instance.is_directed()));
    if family.is_directed() && !instance.is_directed() {
        return Err(Failure::Usage(format!(
            "the family “{family}” needs a digraph; add --directed to read edges as arcs"
        )));
    }
    let conditions = Conditions::named(
        instance,
        [&search.through_edge, &search.avoid_edge],
        [&search.through_vertex, &search.avoid_vertex],
    );
    let conditions = conditions.map_err(|fault| Failure::Input(place_of(number) + &fault))?;
    Ok(Query {
        family,
        min_length: search.min_length.unwrap_or(0),
        max_length: search.max_length,
        role: None,
        conditions,
    })
}

/// What a message about a graph starts with.
fn place_of(number: u64) -> String {
    if number > 1 { format!("graph {number}: ") } else { String::new() }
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
        let place = place_of(number);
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
        let instance = Rc::new(Instance::new(Rc::new(imported.graph.clone())));
        let query = |search| query(search, &instance, number);
        let json =
            |is_json: bool| is_json.then(|| Source { graph: number, line: imported.coded_line.clone() });
        let share_of = |megabytes: usize| megabytes.saturating_mul(CountOptions::MEGABYTE) / self.shared_by;
        match &*self.command {
            &Command::List { ref search, limit, json, unordered, roles, sample, seed, .. } => {
                let options = ListOptions { graph: number, limit, json, unordered, roles };
                let query = query(search)?;
                if let Some(draws) = sample {
                    let seed = seed.map_or_else(
                        || RandomState::new().hash_one(number),
                        |seed| seed ^ (number - 1).rotate_right(24),
                    );
                    let mut means =
                        Means { out, progress, threads: self.threads, memory: share_of(USUAL_MEGABYTES) };
                    let answers = means.inquire(
                        &instance,
                        &query,
                        Inquiry { by_edge: false, draws: draws as usize, seed },
                    );
                    return Ok(listing::print_draws(out, &instance, query.family, &answers.draws, &options)?);
                }
                let is_whole = listing::list(out, &instance, query, &options, progress)?;
                progress.clear();
                if !is_whole {
                    out.note("stopped at --limit; there may be more results".into());
                }
            }
            Command::Count { search, by_length, by_edge, memory, .. } => {
                let mut means = Means { out, progress, threads: self.threads, memory: share_of(*memory) };
                means.count(&instance, &query(search)?, *by_length, *by_edge)?;
            }
            Command::Info { json: is_json, .. } => print::info(&mut out, &instance, json(*is_json))?,
            Command::Rees { json: is_json, .. } => {
                let report = Census::new(instance.clone()).finish(&mut |report| {
                    progress.show(|| format!("at least {} generators", report.generators()))
                });
                progress.clear();
                print::rees(&mut out, &instance, &report, json(*is_json))?;
            }
            Command::Matrix { .. } => print::matrix(&mut out, &instance)?,
            Command::Convert { to, search, .. } => {
                let drawing = match to {
                    to if to.is_figure() => imported.into_drawing(),
                    to if to.stores_positions() => imported.into_exact_drawing(),
                    _ => Drawing::new(imported.graph, Vec::new()),
                };
                out.write_all(formats::write::drawing(&drawing, *to, &query(search)?)?.as_bytes())?;
            }
            Command::Conjecture { json: is_json, .. } => {
                let undirected = || {
                    Failure::Input(
                        "the conjecture is about digraphs; add --directed to read edges as arcs".into(),
                    )
                };
                print::conjecture(
                    &mut out,
                    Conjecture::new(&instance).ok_or_else(undirected)?,
                    json(*is_json),
                )?;
            }
            Command::Completions { .. } => {}
        }
        Ok(())
    }
}
