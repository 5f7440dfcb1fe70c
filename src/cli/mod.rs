//! The command line: reads each graph of the input, and hands it to a command.

mod arguments;
mod print;
mod records;

use crate::formats::{self, Graphs, Imported, ReadOptions, Reading};
use crate::graph::{Drawing, Instance};
use crate::search::{Family, Query, count_in_parallel};
use arguments::{Arguments, Command, Input, Search};
use clap::Parser;
use std::io::{self, BufRead, BufReader, BufWriter, Write};
use std::{fs::File, process::ExitCode, rc::Rc};

enum Failure {
    Input(String),
    Usage(String),
    Output(io::Error),
}

impl From<io::Error> for Failure {
    fn from(error: io::Error) -> Self {
        Self::Output(error)
    }
}

impl From<formats::Error> for Failure {
    fn from(error: formats::Error) -> Self {
        Self::Input(match flags(&error.readings) {
            Some(flags) => format!("{error}; choose with {flags}"),
            None => error.to_string(),
        })
    }
}

fn flags(readings: &[Reading]) -> Option<String> {
    let flags: Vec<String> = readings.iter().map(|reading| reading.flag()).collect();
    (!flags.is_empty()).then(|| flags.join(" or "))
}

/// Unlike `eprintln!`, this does not panic when standard error is closed.
fn report(message: &str) {
    let _ = writeln!(io::stderr(), "circuit-minors: {message}");
}

/// Runs the command that the arguments name.
pub fn run() -> ExitCode {
    let command = Arguments::parse().command;
    let file = command.input().file.as_deref().filter(|path| path.as_os_str() != "-");
    let place = file.map_or(String::new(), |path| format!("{}: ", path.display()));
    let (status, message) = match each_graph(&command, file) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) => (1, format!("the output could not be written: {error}")),
        Err(Failure::Input(message)) => (1, place + &message),
        Err(Failure::Usage(message)) => (2, message),
    };
    report(&message);
    ExitCode::from(status)
}

fn each_graph(command: &Command, file: Option<&std::path::Path>) -> Result<(), Failure> {
    let source: Box<dyn BufRead> = match file {
        Some(path) => {
            Box::new(BufReader::new(File::open(path).map_err(|error| Failure::Input(error.to_string()))?))
        }
        None => Box::new(io::stdin().lock()),
    };
    let &Input { format, directed, header, .. } = command.input();
    let options = ReadOptions { format, directed, header };
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout().lock());
    let cores = std::thread::available_parallelism().map_or(1, usize::from);
    for (number, imported) in (1..).zip(Graphs::new(source, options)) {
        let imported = imported?;
        let place = if number > 1 { format!("graph {number}: ") } else { String::new() };
        imported.warnings.iter().for_each(|warning| report(&format!("warning: {place}{warning}")));
        if let Some(flags) = flags(&imported.readings) {
            report(&format!("{place}for the other reading, add {flags}"));
        }
        execute(command, imported, number, cores, &mut out)?;
        out.flush()?;
    }
    Ok(())
}

fn query(search: &Search, directed: bool) -> Result<Query, Failure> {
    match search.family.unwrap_or(Family::default_for(directed)) {
        Family::Directed if !directed => Err(Failure::Usage(
            "the family “directed” needs a digraph; add --directed to read edges as arcs".into(),
        )),
        family => Ok(Query { family, max_length: search.max_length }),
    }
}

fn execute(
    command: &Command,
    imported: Imported,
    number: u64,
    cores: usize,
    out: &mut impl Write,
) -> Result<(), Failure> {
    let directed = imported.graph.directed;
    let instance = |imported: Imported| Rc::new(Instance::new(Rc::new(imported.graph)));
    if number > 1
        && matches!(
            command,
            Command::List { json: false, .. } | Command::Info { json: false, .. } | Command::Matrix { .. }
        )
    {
        writeln!(out, "# graph {number}")?;
    }
    match command {
        Command::List { search, limit, json, unordered, .. } => {
            let options =
                print::ListOptions { graph: number, limit: *limit, json: *json, unordered: *unordered };
            if !print::list(out, &instance(imported), query(search, directed)?, &options)? {
                out.flush()?;
                report("stopped at --limit; there may be more results");
            }
        }
        Command::Count { search, threads, .. } => {
            let Instance { graph, digraph, .. } = &*instance(imported);
            writeln!(
                out,
                "{}",
                count_in_parallel(
                    graph,
                    digraph.as_ref(),
                    query(search, directed)?,
                    threads.map_or(cores, usize::from)
                )
            )?;
        }
        Command::Info { json, .. } => print::info(out, &instance(imported), *json)?,
        Command::Matrix { .. } => print::matrix(out, &instance(imported))?,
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
            print::conjecture(out, &instance, instance.digraph.as_ref().ok_or_else(undirected)?, *json)?;
        }
    }
    Ok(())
}
