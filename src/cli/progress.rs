//! One line on a terminal that says how long work is going. A pipe or a file never gets it.

use std::io::{self, IsTerminal, Write};
use std::sync::{Arc, Mutex};
use std::time::{Duration, Instant};

const DELAY: Duration = Duration::from_secs(1);
pub const REFRESH: Duration = Duration::from_millis(200);

/// Where a worker leaves its state, for the thread that has the terminal.
#[derive(Clone, Default)]
pub struct Board(Arc<Mutex<String>>);

impl Board {
    pub fn post(&self, state: String) {
        if let Ok(mut posted) = self.0.lock() {
            *posted = state;
        }
    }

    pub fn read(&self) -> String {
        self.0.lock().map(|posted| posted.clone()).unwrap_or_default()
    }
}

pub struct Progress {
    start: Instant,
    /// When the line is next due; `None` if it is never shown.
    due: Option<Duration>,
    /// How many characters of it are on the terminal.
    width: usize,
    /// The words that start the line, and say which graph it is about.
    place: String,
    board: Option<Board>,
}

impl Progress {
    /// Work that `prints_meanwhile` to the terminal shows its own progress.
    pub fn new(prints_meanwhile: bool) -> Self {
        let is_wanted = io::stderr().is_terminal() && !(prints_meanwhile && io::stdout().is_terminal());
        let due = is_wanted.then_some(DELAY);
        Self { start: Instant::now(), due, width: 0, place: String::new(), board: None }
    }

    pub fn posted_on(board: Board) -> Self {
        Self { start: Instant::now(), due: Some(REFRESH), width: 0, place: String::new(), board: Some(board) }
    }

    pub fn begin(&mut self, graph: u64) {
        self.place = if graph > 1 { format!("graph {graph}: ") } else { String::new() };
        if let Some(board) = &self.board {
            board.post(format!("at graph {graph}"));
        }
    }

    pub fn show(&mut self, state: impl FnOnce() -> String) {
        if self.due.is_none_or(|due| self.start.elapsed() < due) {
            return;
        }
        let elapsed = self.start.elapsed();
        self.due = Some(elapsed + REFRESH);
        let state = format!("{}{}", self.place, state());
        match &self.board {
            Some(board) => board.post(state),
            None => {
                // Spaces cover the line before, since not every terminal knows the escape that erases it.
                let line = format!("{} s: {state}", elapsed.as_secs());
                let _ = write!(io::stderr(), "\r{line:width$}", width = self.width);
                self.width = self.width.max(line.len());
            }
        }
    }

    pub fn clear(&mut self) {
        if self.width > 0 {
            let _ = write!(io::stderr(), "\r{}\r", " ".repeat(std::mem::take(&mut self.width)));
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}
