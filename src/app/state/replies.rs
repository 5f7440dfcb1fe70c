//! Hands each reply from a worker to the feature that asked for it.

use super::App;
use crate::app::browser::workers::{self, Delivery};
use crate::app::effect::{Effects, Lane, problem};
use crate::app::results::LiveSearch;
use crate::app::screen::Dialog;
use crate::engine::Reply;

const WORK_LOST: &str =
    "The background worker crashed and was restarted. Your drawing is safe; please try that again.";

impl App {
    pub(super) fn hear_from_worker(&mut self, action: workers::Action) {
        let (delivery, effects) = self.workers.update(action);
        self.carry_out(effects);
        let effects = match delivery {
            Some(Delivery::Reply(lane, reply)) => self.on_reply(lane, reply),
            Some(Delivery::Lost(lane)) => self.on_worker_lost(lane),
            None => Vec::new(),
        };
        self.carry_out(effects);
    }

    fn feed_of(&mut self, lane: Lane) -> Option<&mut LiveSearch> {
        match lane {
            Lane::Results => Some(&mut self.feed),
            Lane::Generators => self.generators.as_mut(),
            _ => None,
        }
    }

    fn on_reply(&mut self, lane: Lane, reply: Reply) -> Effects {
        let now = self.now();
        match reply {
            Reply::Progress(progress) => {
                let is_watched = !self.screen.is_hidden();
                return self
                    .feed_of(lane)
                    .map_or(Vec::new(), |feed| feed.on_progress(progress, now, is_watched));
            }
            Reply::Answered(answered) => return self.questions.on_answered(answered, now),
            Reply::Exported(text) => return self.exporting.ready(text.map_err(|error| error.to_string())),
            Reply::Hunted(best) => return self.lab.on_hunted(best),
            Reply::Nothing => return self.on_worker_lost(lane),
            Reply::Opened(opened, total) => {
                return self.opening.on_read(opened, total, self.screen.dialog() == Some(Dialog::Open));
            }
            Reply::Retyped(opened) => {
                if let Some(drawing) = self.typing.on_read(opened) {
                    self.study.edit(|editor| editor.replace_and_fit(drawing));
                }
            }
            Reply::Arranged(graph, positions) => self.study.edit(|editor| editor.arrange(graph, positions)),
        }
        Vec::new()
    }

    /// Searches start again, and other work is reported as lost.
    fn on_worker_lost(&mut self, lane: Lane) -> Effects {
        match lane {
            Lane::Results | Lane::Generators => {
                return self.feed_of(lane).map_or(Vec::new(), LiveSearch::on_worker_lost);
            }
            Lane::Questions => self.questions.on_worker_lost(),
            Lane::Hunt => self.lab.on_worker_lost(),
            Lane::Exports => {
                return self.exporting.ready(Err("the worker that was writing it crashed".into()));
            }
            Lane::Chores => {}
        }
        vec![problem(WORK_LOST)]
    }
}
