//! All the features together, and the one path by which they change: action, effects, settle.
//!
//! The router decides nothing. It hands each action, effect and reply to the feature that it is for.

mod effects;
mod reading;
mod replies;
mod session;
mod settling;
mod starting;

pub use starting::Start;

use super::action::Action;
use super::browser::workers::{self, Workers};
use super::command::{Clock, Command, Timer};
use super::context::{Context, Surroundings};
use super::effect::{Change, Effects};
use super::exporting::Exporting;
use super::fields::Fields;
use super::lab::Lab;
use super::library::{self, Library};
use super::navigation::Navigation;
use super::notices::{self, Notices};
use super::opening::Opening;
use super::pointer::Pointer;
use super::results::Searches;
use super::screen::Screen;
use super::slides::{self, Slides, Way};
use super::study;
use super::submissions::Submissions;
use super::typing::Typing;
use super::wall::Wall;
use super::workspace::Workspace;
use crate::editor;

pub struct App {
    clock: Clock,
    context: Context,
    screen: Screen,
    fields: Fields,
    workers: Workers,
    exporting: Exporting,
    lab: Lab,
    library: Library,
    navigation: Navigation,
    notices: Notices,
    opening: Opening,
    pointer: Pointer,
    searches: Searches,
    slides: Slides,
    submissions: Submissions,
    typing: Typing,
    wall: Wall,
    workspace: Workspace,
}

impl App {
    pub fn update(&mut self, action: Action) -> Vec<Command> {
        let mut commands = Vec::new();
        self.handle(action, &mut commands);
        self.settle(&mut commands);
        commands
    }

    fn now(&self) -> f64 {
        (self.clock)()
    }

    fn with_context(&mut self, change: impl FnOnce(&mut Context, Surroundings) -> Effects) -> Effects {
        let (storage, deck, now) = (self.library.storage(), self.slides.deck(), self.now());
        change(&mut self.context, Surroundings { screen: &self.screen, storage, deck, now })
    }

    fn change_slides(&mut self, action: slides::Action) -> Effects {
        let shown = slides::Shown {
            context: &self.context,
            shows_results: self.rights().shows_results,
            pictures: self.pictures(),
            storage: self.library.storage(),
            now: self.now(),
        };
        self.slides.update(action, shown)
    }

    fn handle(&mut self, action: Action, commands: &mut Vec<Command>) {
        let (study, now) = (self.context.study(), self.now());
        let effects = match action {
            Action::Context(action) => self.with_context(|context, around| context.update(action, around)),
            Action::Example(example) => example.open(&self.fields),
            Action::Export(action) => self.exporting.update(action),
            Action::Field(action) => return self.fields.update(action),
            Action::Lab(action) => self.lab.update(action, &self.fields, study),
            Action::Library(action) => self.library.update(action, now),
            Action::Notice(action) => self.notices.update(action),
            Action::Open(action) => self.opening.update(action, &self.context, &self.screen),
            Action::Pointer(action) => return self.pointer.update(action, study),
            Action::Results(action) => self.searches.update(action, study, &self.screen),
            Action::Screen(action) => self.screen.update(action),
            Action::Slides(action) => self.change_slides(action),
            Action::Study(study::Action::Edit(editor::Action::Undo)) if self.slides_have_turn(Way::Back) => {
                self.change_slides(slides::Action::Travel(Way::Back))
            }
            Action::Study(study::Action::Edit(editor::Action::Redo))
                if self.slides_have_turn(Way::Forward) =>
            {
                self.change_slides(slides::Action::Travel(Way::Forward))
            }
            Action::Study(action) => vec![Change::Study(action).into()],
            Action::Submissions(action) => self.submissions.update(action),
            Action::Type(action) => {
                self.typing.update(action, study.drawing(), self.workspace.aspect(&self.screen))
            }
            Action::Worker(action) => self.hear_from_worker(action),
            Action::Workspace(action) => self.workspace.update(action, &self.screen),
            Action::Navigate(fragment) => self.navigation.skip(&fragment).unwrap_or_else(|| {
                let mut effects = self.navigation.arrive(&fragment);
                effects.extend(self.opening.open_address(&fragment));
                effects
            }),
            Action::Travel(place, fragment) => self.navigation.travel(place, &fragment),
            Action::Hidden(is_hidden) => return self.on_hidden(is_hidden, commands),
            Action::Elapsed(Timer::Watchdog(lane)) => self.hear_from_worker(workers::Action::TimedOut(lane)),
            Action::Elapsed(Timer::Confirmation) => {
                self.notices.update(notices::Action::DismissConfirmations)
            }
            Action::Elapsed(Timer::Autosave) => self.library.update(library::Action::Flush, now),
            Action::Elapsed(Timer::Playback) => self.context.tick(&self.clock),
            Action::All(actions) => {
                return actions.into_iter().for_each(|action| self.handle(action, commands));
            }
        };
        self.carry_out(effects, commands);
    }
}
