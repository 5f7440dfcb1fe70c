//! The command line: reads each graph of the input, and hands it to a command.

mod arguments;
mod commands;
mod counting;
mod lines;
mod listing;
mod pen;
mod print;
mod progress;
mod stream;

use crate::formats::{self, Graphs, ReadOptions, Reading};
use arguments::{Arguments, Command, Input};
use clap::{CommandFactory, Parser};
use commands::Turn;
use progress::Progress;
use std::io::{self, BufRead, BufReader, BufWriter, Stdout, Write};
use std::{fs::File, path::Path, process::ExitCode, sync::Arc};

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

/// Where answers go, with remarks beside them.
trait Output: Write {
    fn note(&mut self, message: String);
}

impl Output for BufWriter<Stdout> {
    fn note(&mut self, message: String) {
        // A failure to flush is ignored here, because the next write will report it.
        let _ = self.flush();
        report(&message);
    }
}

/// Runs the command that the arguments name.
pub fn run() -> ExitCode {
    let command = Arc::new(Arguments::parse().command);
    let file = command.input().and_then(|input| input.file.as_deref()).filter(|path| path.as_os_str() != "-");
    let place = file.map_or(String::new(), |path| format!("{}: ", path.display()));
    let (status, message) = match carry_out(&command, file) {
        Ok(()) => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) if error.kind() == io::ErrorKind::BrokenPipe => return ExitCode::SUCCESS,
        Err(Failure::Output(error)) => (1, format!("the output could not be written: {error}")),
        Err(Failure::Input(message)) => (1, place + &message),
        Err(Failure::Usage(message)) => (2, message),
    };
    report(&message);
    ExitCode::from(status)
}

fn carry_out(command: &Arc<Command>, file: Option<&Path>) -> Result<(), Failure> {
    let mut out = BufWriter::with_capacity(1 << 16, io::stdout());
    let Some(&Input { format, directed, header, threads, .. }) = command.input() else {
        if let Command::Completions { shell } = **command {
            let mut script = Vec::new();
            clap_complete::generate(shell, &mut Arguments::command(), "circuit-minors", &mut script);
            out.write_all(&script)?;
        }
        return Ok(out.flush()?);
    };
    let source: Box<dyn BufRead + Send> = match file {
        Some(path) => {
            Box::new(BufReader::new(File::open(path).map_err(|error| Failure::Input(error.to_string()))?))
        }
        None => Box::new(BufReader::new(io::stdin())),
    };
    let threads =
        threads.map_or_else(|| std::thread::available_parallelism().map_or(1, usize::from), usize::from);
    let turn = Turn { command: command.clone(), threads, shared_by: 1 };
    let mut graphs = (1..).zip(Graphs::new(source, ReadOptions { format, directed, header }));
    // The first graph may be the only one, so it has all the threads.
    for graph in graphs.by_ref().take(if threads > 1 { 1 } else { usize::MAX }) {
        turn.answer(graph, &mut out, &mut Progress::new(matches!(**command, Command::List { .. })))?;
        out.flush()?;
    }
    if threads > 1 { stream::answer_all(graphs, turn, &mut out) } else { Ok(()) }
}
