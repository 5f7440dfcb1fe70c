//! The page's end of its workers. Each has one request in flight, and a newer one makes its reply stale.

use crate::app::command::{Command, Lane, Timer};
use crate::app::effect::Effects;
use crate::engine::{Reply, Request};
use std::collections::BTreeMap;

/// How long stale work may hold up a newer request before its worker is replaced, in milliseconds.
const PATIENCE: u32 = 200;
/// A worker that has not answered in this time is taken to have died.
const SILENCE: u32 = 60_000;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Replied { lane: Lane, worker: u32, reply: Reply },
    Crashed { lane: Lane, worker: u32 },
    TimedOut(Lane),
}

/// What became of work that is still wanted.
pub enum Delivery {
    Reply(Lane, Reply),
    Lost(Lane),
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Flight {
    #[default]
    Idle,
    Wanted,
    Stale,
}

#[derive(Default)]
struct Channel {
    /// Tells the replies of a replaced worker from those of the present one.
    worker: u32,
    flight: Flight,
    waiting: Option<Request>,
}

impl Channel {
    /// Ends the flight, and sends the request that was waiting for that.
    fn take_off(&mut self, lane: Lane) -> Effects {
        let Some(request) = self.waiting.take() else {
            self.flight = Flight::Idle;
            return vec![Command::StopTimer(Timer::Watchdog(lane)).into()];
        };
        self.flight = Flight::Wanted;
        vec![
            Command::StartTimer(Timer::Watchdog(lane), SILENCE).into(),
            Command::Post { lane, worker: self.worker, request }.into(),
        ]
    }

    fn replace_worker(&mut self, lane: Lane) -> Effects {
        self.worker += 1;
        let mut effects = vec![Command::Terminate(lane).into()];
        effects.extend(self.take_off(lane));
        effects
    }
}

#[derive(Default)]
pub struct Workers {
    channels: BTreeMap<Lane, Channel>,
}

impl Workers {
    fn channel(&mut self, lane: Lane) -> &mut Channel {
        self.channels.entry(lane).or_default()
    }

    pub fn is_busy(&self, lane: Lane) -> bool {
        let is_busy = |channel: &Channel| channel.flight == Flight::Wanted || channel.waiting.is_some();
        self.channels.get(&lane).is_some_and(is_busy)
    }

    pub fn ask(&mut self, lane: Lane, request: Request) -> Effects {
        let effects = self.cancel(lane);
        let channel = self.channel(lane);
        channel.waiting = Some(request);
        if channel.flight == Flight::Idle { channel.take_off(lane) } else { effects }
    }

    pub fn cancel(&mut self, lane: Lane) -> Effects {
        let channel = self.channel(lane);
        channel.waiting = None;
        if channel.flight != Flight::Wanted {
            return Vec::new();
        }
        channel.flight = Flight::Stale;
        vec![Command::StartTimer(Timer::Watchdog(lane), PATIENCE).into()]
    }

    pub fn update(&mut self, action: Action) -> (Option<Delivery>, Effects) {
        match action {
            Action::Replied { lane, worker, reply } if self.channel(lane).worker == worker => {
                let channel = self.channel(lane);
                let wanted = channel.flight == Flight::Wanted;
                (wanted.then_some(Delivery::Reply(lane, reply)), channel.take_off(lane))
            }
            Action::Crashed { lane, worker } if self.channel(lane).worker == worker => {
                (Some(Delivery::Lost(lane)), self.channel(lane).replace_worker(lane))
            }
            Action::TimedOut(lane) if self.channel(lane).flight != Flight::Idle => {
                let channel = self.channel(lane);
                let wanted = channel.flight == Flight::Wanted;
                (wanted.then_some(Delivery::Lost(lane)), channel.replace_worker(lane))
            }
            _ => (None, Vec::new()),
        }
    }
}
