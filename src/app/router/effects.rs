//! Hands each effect to the features that it is for.

use super::App;
use crate::app::command::{Command, Lane};
use crate::app::effect::{Effect, Effects};
use crate::app::scene::Dialog;
use crate::app::{library, notices, screen};
use crate::engine::Request;

impl App {
    /// What one effect leads to is carried out before the next effect.
    pub(super) fn carry_out(
        &mut self,
        effects: impl IntoIterator<Item = Effect>,
        commands: &mut Vec<Command>,
    ) {
        for effect in effects {
            let further = self.route(effect, commands);
            self.carry_out(further, commands);
        }
    }

    fn route(&mut self, effect: Effect, commands: &mut Vec<Command>) -> Effects {
        match effect {
            Effect::Context(change) => {
                return self.with_context(|context, around| context.apply(change, around));
            }
            Effect::Ask(lane, request) => return self.workers.ask(lane, request),
            Effect::Cancel(lane) => return self.workers.cancel(lane),
            Effect::Import { bytes, options, index } => {
                let aspect = self.workspace.aspect(&self.screen);
                return self.workers.ask(Lane::Chores, Request::Import { bytes, options, index, aspect });
            }
            Effect::Arrange(layout) => {
                let (graph, aspect) =
                    (self.study().drawing().graph.clone(), self.workspace.aspect(&self.screen));
                return self.workers.ask(Lane::Chores, Request::Arrange { graph, layout, aspect });
            }
            Effect::Panes(request) => {
                let is_welcoming = self.is_welcoming();
                let results = self.searches.list().results();
                return self.workspace.request(request, &self.context, &self.screen, results, is_welcoming);
            }
            Effect::Notify(notice) => return self.notices.update(notices::Action::Show(notice)),
            Effect::Withdraw(notice) => return self.notices.update(notices::Action::Dismiss(notice)),
            Effect::ClearNotices => return self.notices.update(notices::Action::DismissAll),
            Effect::ClearConfirmations => return self.notices.update(notices::Action::DismissConfirmations),
            Effect::WithdrawOffers => return self.notices.update(notices::Action::WithdrawOffers),
            Effect::ShowDialog(dialog) => return self.screen.update(screen::Action::Show(dialog)),
            Effect::CloseDialog => return self.screen.update(screen::Action::CloseDialog),
            Effect::PrintSlides => return self.screen.print(true),
            Effect::Keep { key, text } => return vec![self.library.keep(key, text)],
            Effect::KeepAside(name, drawing) => return self.library.keep_aside(name, drawing, self.now()),
            Effect::RestoreBackup(file) => return self.library.restore_backup(&file, self.now()),
            Effect::OpenSlides(file, at) => return self.slides.open(&file, at, self.library.storage()),
            Effect::OpenWork(file) => return self.submissions.receive(file),
            Effect::Opened { origin, replaced } => {
                let own = self.context.own();
                self.library.adopt(own.id(), own.document(), &origin, self.now());
                return self.navigation.on_opened(&origin, replaced, &self.context, &self.screen);
            }
            Effect::DialogOpened(dialog) => return self.on_dialog(dialog),
            Effect::Presenting(on) => {
                self.context.on_presenting();
                self.workspace.hold(false);
                return Vec::from_iter(on.then(|| self.slides.on_presenting(&self.context)).flatten());
            }
            Effect::Turned => {
                self.screen.on_turned();
                self.typing.close();
                return self.workers.cancel(Lane::Chores);
            }
            Effect::Browser(command) => commands.push(command),
            Effect::Embed(is_embedded) => self.screen.set_embedded(is_embedded),
            Effect::OpenedFromFile(total) => self.opening.note_file(total, self.context.identity()),
            Effect::Used => self.library.note_use(),
            Effect::SearchBegan => {
                self.exporting.tick_only(None);
                self.pointer.on_search_began();
            }
        }
        Vec::new()
    }

    fn on_dialog(&mut self, dialog: Dialog) -> Effects {
        match dialog {
            Dialog::Open => {
                let mut effects = self.library.forget_expired(self.now());
                effects.extend(self.library.update(library::Action::Flush, self.now()));
                return effects;
            }
            Dialog::HandIn => {
                self.submissions.gather(&self.context, self.slides.deck(), self.library.storage())
            }
            Dialog::Print => self.exporting.tick_only(self.searches.place_of_lit(self.context.study())),
            _ => {}
        }
        Vec::new()
    }
}
