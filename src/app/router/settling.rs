//! After each action, lets each feature catch up with the context.

use super::App;
use crate::app::command::{Command, Lane};
use crate::app::context::Context;
use crate::app::exporting::Shown;
use crate::app::scene::Dialog;
use crate::app::showing::links::Links;
use crate::app::subject::Source;
use crate::app::wall::Wall;

impl App {
    pub(super) fn settle(&mut self, commands: &mut Vec<Command>) {
        self.opening.follow(self.workers.is_busy(Lane::Chores));
        self.slides.follow(self.library.storage());
        let effects = self.with_context(Context::follow);
        self.carry_out(effects, commands);

        let had_search = self.searches.has_search_for(self.context.study());
        let effects = self.searches.follow(&self.context, self.context.rights(&self.screen), self.now());
        self.carry_out(effects, commands);
        self.searches.locate(self.context.study());

        let is_welcoming = self.is_welcoming();
        let (study, results) = (self.context.study(), self.searches.list().results());
        // A new search's first answer is a moment away and moves the panes too, so they move once, then.
        if had_search || self.searches.list().is_idle() || study.is_in_lab() {
            self.workspace.follow(&self.context, &self.screen, results, is_welcoming);
        }
        self.lab.follow(study);
        self.notices.follow(study.drawing());
        self.pointer.follow(study);
        self.typing.follow(&study.instance().source);
        self.follow_outputs(commands);
        self.follow_keepers(commands);
    }

    fn follow_outputs(&mut self, commands: &mut Vec<Command>) {
        let (rights, pictures, study) = (self.rights(), self.pictures(), self.context.study());
        let source = || Source {
            study,
            pictures,
            is_question: !rights.shows_results,
            findings: self.searches.findings(study),
        };
        self.wall.follow(Wall::is_wanted(&self.context, &self.screen, rights).then(source), &self.context);
        let shown = (self.screen.dialog() == Some(Dialog::Export)).then(|| Shown {
            source: source(),
            chart: self.lab.chart(&source()),
            links: Links::to(self.navigation.base(), &self.context, rights, pictures),
            cap: self.searches.list().results().cap(),
        });
        let effects = self.exporting.follow(shown);
        self.carry_out(effects, commands);
    }

    /// The address and the storage wait for a link that is being read.
    fn follow_keepers(&mut self, commands: &mut Vec<Command>) {
        let mut effects = Vec::new();
        if !self.opening.is_reading_link() {
            effects =
                self.navigation.follow(&self.context, &self.screen, || self.slides.fragment().to_owned());
        }
        if self.rights().is_saved && !self.opening.is_awaiting() {
            effects.extend(self.library.follow(self.context.own(), self.now()));
        }
        self.carry_out(effects, commands);
    }
}
