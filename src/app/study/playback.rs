//! What runs on a timer: a walk played edge by edge, or the paper's algorithm.

use super::Study;
use crate::algebra::Walk;
use crate::app::command::{Clock, Command, Timer};
use crate::app::document::Tab;
use crate::app::words;

/// How long one burst of seeking may hold the page's thread, in milliseconds.
const BURST: f64 = 14.0;
/// A burst ends here even if the clock stands still.
const MOST_IN_BURST: u32 = 50_000;
const WATCHING_PAUSE: u32 = 450;

/// How the algorithm goes on. Each pace stops at a hit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Pace {
    OneStep,
    /// Slowly enough to watch.
    Playing,
    /// As fast as possible.
    Seeking,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Playback {
    Still,
    /// How many edges of the walk have been played.
    Walk(usize),
    Algorithm(Pace),
}

fn wake_after(milliseconds: u32) -> Command {
    Command::StartTimer(Timer::Playback, milliseconds)
}

fn walking_pause(length: usize) -> u32 {
    (8000 / length.max(1)).clamp(40, 650) as u32
}

impl Study {
    fn length_of_lit_walk(&self) -> usize {
        self.focus().and_then(|focus| focus.walk()).map_or(0, Walk::len)
    }

    pub(super) fn toggle_walk(&mut self) -> Command {
        let length = self.length_of_lit_walk();
        let starts = length > 0 && !matches!(self.playback, Playback::Walk(_));
        self.playback = if starts { Playback::Walk(0) } else { Playback::Still };
        let played = self.played().map_or("Stopped.".into(), |(walk, _)| words::route(self.instance(), walk));
        self.editor.report(Ok(played));
        wake_after(walking_pause(length))
    }

    pub(super) fn run_algorithm(&mut self, pace: Pace) -> Command {
        self.playback = Playback::Algorithm(pace);
        wake_after(0)
    }

    /// Takes one step, and asks to be woken for the next.
    pub fn tick(&mut self, clock: &Clock) -> Option<Command> {
        let length = self.length_of_lit_walk();
        let pause = match self.playback {
            Playback::Walk(steps) if steps < length => {
                self.playback = Playback::Walk(steps + 1);
                Some(walking_pause(length))
            }
            Playback::Algorithm(pace) => self.run_burst(pace, clock),
            Playback::Walk(_) | Playback::Still => None,
        };
        if pause.is_none() {
            self.playback = Playback::Still;
        }
        pause.map(wake_after)
    }

    /// Returns the pause before the next step, unless the algorithm has come to a stop.
    fn run_burst(&mut self, pace: Pace, clock: &Clock) -> Option<u32> {
        let Tab::Algorithm(mut run) = self.view.tab.clone() else { return None };
        let deadline = clock() + BURST;
        let mut tries = 1..MOST_IN_BURST;
        let mut goes_on = || pace == Pace::Seeking && tries.next().is_some() && clock() < deadline;
        let has_stopped = run.advance(self.instance(), &self.facts.dual, &mut goes_on);
        self.change_view(|view, _| view.tab = Tab::Algorithm(run));
        match pace {
            Pace::Playing if !has_stopped => Some(WATCHING_PAUSE),
            Pace::Seeking if !has_stopped => Some(0),
            Pace::OneStep | Pace::Playing | Pace::Seeking => None,
        }
    }

    /// Runs the algorithm on to a hit. If none comes within this many tries, it stays where it was.
    pub fn seek_hit(&mut self, most_tries: u32) -> bool {
        let Tab::Algorithm(mut run) = self.view.tab.clone() else { return false };
        let mut tries = 0..most_tries;
        let is_hit =
            run.advance(self.instance(), &self.facts.dual, &mut || tries.next().is_some()) && !run.tally.done;
        if is_hit {
            self.change_view(|view, _| view.tab = Tab::Algorithm(run));
        }
        is_hit
    }
}
