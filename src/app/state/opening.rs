//! Replacing the drawing, and every way back to it.

use super::App;
use crate::app::browser::history::Scene;
use crate::app::effect::{Command, Effect, Lane, Offer, Origin, confirmation, offering};
use crate::app::study::{self, Panel, Study};
use crate::app::teaching::{self, Station};
use crate::app::workspace::Pane;
use crate::app::{Action, library, screen, slides, sources::opening};
use crate::editor::Snapshot;
use crate::formats::link::DrawingLink;
use crate::graph::Drawing;

impl App {
    pub(super) fn open(&mut self, drawing: Drawing, origin: &Origin) {
        self.carry_out(vec![Effect::LeaveLesson, Effect::Cancel(Lane::Chores)]);
        self.handle(screen::Action::CloseDialog.into());
        self.visit = Default::default();
        let before = self.study.editor().snapshot().clone();
        self.study.open(drawing);
        if let Some(view) = self.library.view_of(origin) {
            self.study.adopt_view(view);
        }
        match origin {
            Origin::Import(reading) => {
                let done = format!("Opened, read as {reading}.");
                self.carry_out(vec![confirmation(&done)]);
                self.offer_return(&before, &done);
            }
            // A link that the page starts on has replaced nothing on the screen.
            _ if self.history.has_begun() && !self.screen.is_presenting() => {
                self.offer_return(&before, "Opened.")
            }
            _ => {}
        }
        self.workspace.hold(false);
        let shown = self.study.editor().snapshot();
        if !self.screen.is_embedded() {
            self.library.adopt(shown, origin, self.now());
        }
        if *origin == Origin::Link {
            self.address.stand_for(shown);
        }
    }

    pub(super) fn open_link(&mut self, link: DrawingLink, embed: bool, exercise: bool) {
        self.screen.set_embedded(embed);
        self.open(link.drawing.clone(), &Origin::Link);
        if embed {
            // In an embed, Undo must not lead to the reader's own drawings.
            let effects = self.library.close_all(self.now());
            self.carry_out(effects);
            self.study.swap_for(Study::new(link.drawing.clone()));
            self.address.stand_for(self.study.editor().snapshot());
        }
        self.study.adopt_view(link);
        self.handle(study::Action::HideResults(exercise).into());
        self.show_own_panes();
    }

    /// Where results and algebra share a place, the algebra is in front only if a tab of it was chosen.
    pub(super) fn show_own_panes(&mut self) {
        self.workspace.start_afresh((self.study.panel() != Panel::Matrix).then_some(Pane::Algebra));
    }

    pub(super) fn offer_return(&mut self, before: &Snapshot, done: &str) {
        let is_worth_it = !before.drawing.positions.is_empty() && !self.screen.is_embedded();
        self.replacement = Some(self.study.editor().drawing().clone());
        if is_worth_it {
            self.carry_out(vec![offering(done, Offer::Document(before.id))]);
        }
    }

    pub(super) fn accept(&mut self, offer: Offer) {
        self.carry_out(vec![Effect::WithdrawOffers]);
        match offer {
            Offer::Reading(reading) => self.handle(Action::Open(opening::Action::Reread(reading))),
            Offer::Fullscreen => self.commands.push(Command::Fullscreen(true)),
            Offer::Document(id) => self.study.edit(|editor| editor.return_to(id)),
            Offer::PutBack { key, text } => {
                self.handle(Action::Library(library::Action::PutBack { key, text }))
            }
            Offer::UndoInSlides => self.handle(Action::Slides(slides::Action::Travel(slides::Way::Back))),
            Offer::Drawing(key) => self.handle(Action::Library(library::Action::Open(key))),
        }
    }

    pub(super) fn scene(&self) -> Scene {
        let own = self.teaching.own_study().unwrap_or(&self.study);
        Scene {
            id: own.editor().snapshot().id,
            station: self.teaching.station(),
            in_lab: own.panel() == Panel::Lab,
            has_dialog: self.screen.dialog().is_some(),
        }
    }

    pub(super) fn travel(&mut self, place: usize, fragment: &str) {
        self.address.arrive_at(fragment);
        let (scene, effects) = self.history.travel(place);
        self.carry_out(effects);
        let Some(scene) = scene else { return };
        self.handle(screen::Action::CloseDialog.into());
        if self.scene() == (Scene { has_dialog: false, ..scene }) {
            return;
        }
        self.carry_out(vec![Effect::LeaveLesson, Effect::WithdrawOffers]);
        if self.is_in_lab() && !scene.in_lab {
            self.leave_lab();
        }
        self.study.edit(|editor| editor.return_to(scene.id));
        if scene.in_lab {
            self.study.update(study::Action::OpenPanel(Panel::Lab));
        }
        match scene.station {
            Some(Station::Lesson(place)) => self.handle(Action::Teach(teaching::Action::Open(place))),
            Some(Station::Slide(at)) => self.carry_out(vec![Effect::ShowSlide(at)]),
            None => {}
        }
    }
}
