//! After each action, brings everything that is derived up to date.

use super::{App, search};
use crate::app::action::Action;
use crate::app::effect::{Effect, Lane};
use crate::app::results::{Change, Feed, Place};
use crate::app::screen::Dialog;
use crate::app::showing::pointing::Pointed;
use crate::app::study::Panel;
use crate::app::workspace::Needs;
use crate::app::{exporting, showing::fitting};
use crate::graph::Point;
use crate::lessons::Panes;
use crate::search::{Family, Query};

use std::rc::Rc;

const GENERATORS: Query = Query::all(Family::Generators);

impl App {
    pub(super) fn settle(&mut self) {
        let reading_link = self.opening.is_from_link() && self.workers.is_busy(Lane::Chores);
        self.awaiting &= reading_link;
        self.slides.follow(self.library.shelf());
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
                (self.sheets(), self.diagram()),
                self.feed.results().cap(),
                self.address.base(),
            ));
        } else {
            self.exporting.forget_text();
        }
        // A frame's entries would get in the way of Back in the page around it.
        if !reading_link && !self.screen.is_embedded() {
            effects.extend(self.trail.follow(self.scene()));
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

    /// The room for the submatrix. Among results it is the same for all, so that selecting one moves nothing.
    fn room_for_submatrix(&self) -> Option<Point> {
        let (instance, results) = (self.study.instance(), self.feed.results());
        let focus = self.study.focus().filter(|focus| focus.judgement.is_some() || self.is_in_lab())?;
        let is_of_list =
            (!self.is_in_lab() || self.study.steps_through_generators()) && self.teaching.station().is_none();
        if focus.walk().is_none() || results.is_empty() || !is_of_list {
            return Some(fitting::comfortable_pane(instance, &focus.submatrix));
        }
        let longest =
            results.length(results.len() - 1).max(results.histogram().bars.last().map_or(0, |bar| bar.0));
        let most_rows = if results.query().family.is_directed() { longest } else { longest / 2 };
        Some(
            fitting::comfortable_pane(instance, &results.walk(0).submatrix())
                .max(fitting::legible_pane(instance, most_rows)),
        )
    }

    /// On an upright screen, an exercise has no pane for its submatrix until there is one, and a trace keeps all the room.
    fn panes_of_step(&self, panes: Panes) -> Panes {
        let window = self.screen.device().window;
        let has_minor = self
            .study
            .focus()
            .is_some_and(|focus| focus.judgement.is_some() && focus.submatrix.rows.len() > 1);
        let has_minor = has_minor && self.study.trace().closed_walk().is_none();
        Panes { submatrix: panes.submatrix && (has_minor || window.x > window.y), ..panes }
    }

    pub(super) fn make_room(&mut self) {
        let instance = self.study.instance();
        let submatrix = self.room_for_submatrix();
        let heading = Point::new(0.0, self.screen.target_size());
        let needs = Needs {
            submatrix: submatrix.map_or(Point::default(), |size| size + heading),
            matrix_rows: instance.graph.order(),
            deep: self.study.panel() != Panel::Matrix,
            teaching: self.teaching.exercise().is_some(),
            lesson: self.teaching.place().map(|place| self.panes_of_step(place.content().panes())),
            lab: self.study.exhibit().map(|exhibit| exhibit.setup.view),
        };
        // A finished search with nothing to show gives its room back.
        let is_settled = submatrix.is_some() || self.is_in_lab() || self.feed.results().is_whole();
        self.workspace.follow(needs, is_settled);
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
            let sheet = self.study.editor().snapshot().sheet;
            let is_same_drawing = std::mem::replace(&mut self.searched_sheet, sheet) == sheet
                && self.teaching.station().is_none();
            self.change = Change::from(self.feed.results(), self.study.query(), is_same_drawing);
            self.feed = feed;
            self.carry_out(effects);
            self.handle(Action::Export(exporting::Action::PrintResults(Default::default())));
            self.pointing.pointed = Pointed::default();
            self.pointing.isolates = false;
        }
        if self.study.selected().is_none()
            && (self.teaching.selects_first_result() || self.is_in_lab())
            && let Some(walk) = self.feed.choose(Place::At(0))
        {
            self.study.select(walk, 0);
        }
        self.feed.locate(self.study.selected());
        if !self.study.panel().is_of_rees_ideal() {
            self.generators = None;
            self.carry_out(vec![Effect::Cancel(Lane::Generators)]);
        } else if !self.generators.as_ref().is_some_and(|feed| feed.is_search_of(&instance, &GENERATORS)) {
            let (feed, effects) =
                Feed::start(Lane::Generators, &instance, &GENERATORS, Vec::new(), Rc::default());
            self.generators = Some(feed);
            self.carry_out(effects);
        }
    }
}
