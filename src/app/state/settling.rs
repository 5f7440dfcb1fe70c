//! After each action, brings everything that is derived up to date.

use super::{App, search};
use crate::app::action::Action;
use crate::app::effect::{Effect, Lane};
use crate::app::exporting;
use crate::app::results::{Change, ListPlace, LiveSearch};
use crate::app::screen::Dialog;
use crate::app::showing::pointing::Pointed;
use crate::search::{Family, Query};

use std::rc::Rc;

const GENERATORS: Query = Query::all(Family::Generators);

impl App {
    pub(super) fn settle(&mut self) {
        let reading_link = self.opening.is_from_link() && self.workers.is_busy(Lane::Chores);
        self.awaiting &= reading_link;
        self.slides.follow(self.library.storage());
        self.teaching.follow_deck(self.slides.deck(), &mut self.study);
        if self.replacement.take_if(|drawing| !Rc::ptr_eq(drawing, self.study.editor().drawing())).is_some() {
            self.carry_out(vec![Effect::WithdrawOffers]);
        }
        let has_new_search = !self.feed.is_search_of(self.study.instance(), self.study.query());
        self.keep_asking();
        self.keep_searching();
        // Its first answer is a moment away and moves the panes too, so they move once, then.
        if !has_new_search || self.is_in_lab() {
            self.make_room();
        }
        self.pointing.pointed.keep_within(&self.study.instance().graph);
        self.typing.follow(&self.study.instance().source);
        self.follow_visit();
        self.follow_lecture();
        let mut effects = self.teaching.follow(&self.study);
        effects.extend(self.lab.follow(&self.study));
        if self.screen.dialog() == Some(Dialog::Export) {
            effects.extend(self.exporting.follow(
                &self.study,
                (self.pictures(), self.diagram()),
                self.feed.results().cap(),
                self.address.base(),
            ));
        } else {
            self.exporting.forget_text();
        }
        // A frame's entries would get in the way of Back in the page around it.
        if !reading_link && !self.screen.is_embedded() {
            effects.extend(self.history.follow(self.scene()));
        }
        let editor = self.study.editor();
        if !reading_link {
            effects.extend(self.address.follow(
                self.teaching.fragment(),
                editor.snapshot(),
                self.is_in_lab(),
            ));
        }
        if self.saves() && !editor.is_dragging() && !self.awaiting {
            effects.extend(self.library.follow(editor.snapshot(), self.study.view().fragment(), self.now()));
        }
        self.carry_out(effects);
    }

    fn keep_asking(&mut self) {
        let effects = self.questions.follow(&self.study, self.now());
        self.carry_out(effects);
        if let Some(walk) = self.questions.take_draw() {
            self.show_result(walk);
        }
    }

    fn keep_searching(&mut self) {
        let instance = self.study.instance().clone();
        if !self.feed.is_search_of(&instance, self.study.query()) {
            let (feed, effects) = search(&self.study, self.feed.histogram_for(&instance, self.study.query()));
            let id = self.teaching.station().is_none().then(|| self.study.editor().snapshot().id);
            let is_same_drawing = std::mem::replace(&mut self.searched_id, id) == id && id.is_some();
            self.change = Change::from(self.feed.results(), self.study.query(), is_same_drawing);
            self.feed = feed;
            self.carry_out(effects);
            self.handle(Action::Export(exporting::Action::PrintResults(Default::default())));
            self.pointing.pointed = Pointed::default();
            self.pointing.isolates = false;
        }
        if self.study.selected().is_none()
            && (self.teaching.selects_first_result() || self.is_in_lab())
            && let Some(walk) = self.feed.choose(ListPlace::At(0))
        {
            self.study.select(walk, 0);
        }
        self.feed.locate(self.study.selected());
        if !self.study.panel().is_of_rees_ideal() {
            self.generators = None;
            self.carry_out(vec![Effect::Cancel(Lane::Generators)]);
        } else if !self.generators.as_ref().is_some_and(|feed| feed.is_search_of(&instance, &GENERATORS)) {
            let (feed, effects) =
                LiveSearch::start(Lane::Generators, &instance, &GENERATORS, Vec::new(), Rc::default());
            self.generators = Some(feed);
            self.carry_out(effects);
        }
    }
}
