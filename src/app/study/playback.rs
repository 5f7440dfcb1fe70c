//! What runs on a timer: a walk played edge by edge, or the paper's algorithm.

use super::facts::Facts;
use super::stepper::Stepper;
use crate::app::effect::{Clock, Command, Effects, Timer};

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

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Playback {
    #[default]
    Still,
    /// How many edges of the walk have been played.
    Walk(usize),
    Algorithm(Pace),
}

impl Playback {
    /// Takes one step, and asks to be woken for the next. `walk_length` is that of the walk in view.
    pub fn tick(
        &mut self,
        walk_length: usize,
        stepper: &mut Stepper,
        facts: &Facts,
        clock: &Clock,
    ) -> Effects {
        let pause = match *self {
            Self::Walk(steps) if steps < walk_length => {
                *self = Self::Walk(steps + 1);
                Some(walking_pause(walk_length))
            }
            Self::Algorithm(pace) => run(pace, stepper, facts, clock),
            Self::Walk(_) | Self::Still => None,
        };
        match pause {
            Some(pause) => wake_after(pause),
            None => {
                *self = Self::Still;
                Vec::new()
            }
        }
    }

    pub fn toggle_walk(&mut self, walk_length: usize) -> Effects {
        let starts = walk_length > 0 && !matches!(self, Self::Walk(_));
        *self = if starts { Self::Walk(0) } else { Self::Still };
        wake_after(walking_pause(walk_length))
    }

    pub fn run_algorithm(&mut self, pace: Pace) -> Effects {
        *self = Self::Algorithm(pace);
        wake_after(0)
    }
}

fn wake_after(milliseconds: u32) -> Effects {
    vec![Command::StartTimer(Timer::Playback, milliseconds).into()]
}

fn walking_pause(length: usize) -> u32 {
    (8000 / length.max(1)).clamp(40, 650) as u32
}

/// Returns the pause before the next step, unless the algorithm has come to a stop.
fn run(pace: Pace, stepper: &mut Stepper, facts: &Facts, clock: &Clock) -> Option<u32> {
    let deadline = clock() + BURST;
    let tried = std::cell::Cell::new(0);
    let goes_on = || {
        tried.set(tried.get() + 1);
        pace == Pace::Seeking && tried.get() < MOST_IN_BURST && clock() < deadline
    };
    let stopped = stepper.advance(facts, &goes_on);
    match pace {
        Pace::Playing if !stopped => Some(WATCHING_PAUSE),
        Pace::Seeking if !stopped => Some(0),
        _ => None,
    }
}
