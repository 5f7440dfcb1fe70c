//! Hands each reply from a worker to the feature that asked for it.

use super::App;
use crate::app::browser::workers::{self, Delivery};
use crate::app::command::Lane;
use crate::app::effect::{Change, Effects, work_lost};
use crate::engine::Reply;

impl App {
    pub(super) fn hear_from_worker(&mut self, action: workers::Action) -> Effects {
        let (delivery, mut effects) = self.workers.update(action);
        effects.extend(match delivery {
            Some(Delivery::Reply(lane, reply)) => self.on_reply(lane, reply),
            Some(Delivery::Lost(lane)) => self.on_worker_lost(lane),
            None => Vec::new(),
        });
        effects
    }

    fn on_reply(&mut self, lane: Lane, reply: Reply) -> Effects {
        let now = self.now();
        match reply {
            Reply::Progress(progress) => {
                self.searches.on_progress(lane, progress, now, !self.screen.is_hidden())
            }
            Reply::Answered(answered) => self.searches.on_answered(answered, now),
            Reply::Exported(text) => self.exporting.on_written(text.map_err(|error| error.to_string())),
            Reply::Hunted(hunted) => self.lab.on_hunted(hunted, self.context.study()),
            Reply::Surveyed(survey) => self.slides.on_surveyed(*survey),
            Reply::Opened(opened, total) => self.opening.on_read(opened, total, &self.screen),
            Reply::Retyped(opened) => self.typing.on_read(opened),
            Reply::Arranged(graph, positions) => vec![Change::Arrange(graph, positions).into()],
            Reply::Nothing => self.on_worker_lost(lane),
        }
    }

    fn on_worker_lost(&mut self, lane: Lane) -> Effects {
        match lane {
            Lane::Results | Lane::Tab | Lane::Questions => self.searches.on_worker_lost(lane),
            Lane::Hunt => self.lab.on_worker_lost(),
            Lane::Exports => self.exporting.on_written(Err("the worker that was writing it crashed".into())),
            Lane::Chores | Lane::Surveys => vec![work_lost()],
        }
    }
}
