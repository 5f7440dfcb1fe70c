//! One line on a terminal that says how long work is going. A pipe or a file never gets it.

use std::io::{self, IsTerminal, Write};
use std::time::{Duration, Instant};

const DELAY: Duration = Duration::from_secs(1);
const REFRESH: Duration = Duration::from_millis(200);

pub struct Progress {
    start: Instant,
    /// When the line is next due; `None` if it is never shown.
    due: Option<Duration>,
    is_shown: bool,
}

impl Progress {
    pub fn hidden() -> Self {
        Self { start: Instant::now(), due: None, is_shown: false }
    }

    /// Work that `prints_meanwhile` to the terminal shows its own progress.
    pub fn new(prints_meanwhile: bool) -> Self {
        let is_wanted = io::stderr().is_terminal() && !(prints_meanwhile && io::stdout().is_terminal());
        Self { start: Instant::now(), due: is_wanted.then_some(DELAY), is_shown: false }
    }

    pub fn show(&mut self, state: impl FnOnce() -> String) {
        if self.due.is_some_and(|due| self.start.elapsed() >= due) {
            let elapsed = self.start.elapsed();
            let _ = write!(io::stderr(), "\r\x1b[K{} s: {}", elapsed.as_secs(), state());
            self.due = Some(elapsed + REFRESH);
            self.is_shown = true;
        }
    }

    pub fn clear(&mut self) {
        if std::mem::take(&mut self.is_shown) {
            let _ = write!(io::stderr(), "\r\x1b[K");
        }
    }
}

impl Drop for Progress {
    fn drop(&mut self) {
        self.clear();
    }
}
