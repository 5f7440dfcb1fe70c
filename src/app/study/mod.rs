//! A document that is open: its editor and history, and what follows from its view.

mod action;
mod conditions;
mod departures;
mod exhibit;
mod facts;
mod focus;
mod picking;
mod playback;

pub use action::Action;
pub use exhibit::Exhibit;
pub use facts::Facts;
pub use focus::{Focus, ShownMinor};
pub use playback::{Pace, Playback};

use super::document::{Document, LabView, Panel, Tab, View};
use crate::algebra::Walk;
use crate::editor::{self, DocumentId, Editor, Tool};
use crate::graph::{Drawing, Instance};
use crate::search::{Family, Query};
use departures::Departures;
use std::cell::OnceCell;
use std::rc::Rc;

/// What follows from the graph and the view. Each part is made when it is first asked for.
#[derive(Default)]
struct Derived {
    selected: OnceCell<Option<Rc<Focus>>>,
    of_tab: OnceCell<Option<Rc<Focus>>>,
    exhibit: OnceCell<Option<Rc<Exhibit>>>,
}

pub struct Study {
    editor: Editor,
    facts: Rc<Facts>,
    view: View,
    derived: Derived,
    departures: Departures,
    playback: Playback,
}

impl Study {
    pub fn of(document: Document) -> Self {
        let mut study = Self {
            facts: Rc::new(Facts::of(&document.drawing.graph)),
            editor: Editor::showing((*document.drawing).clone()),
            view: View::plain(document.drawing.graph.directed),
            derived: Derived::default(),
            departures: Departures::default(),
            playback: Playback::Still,
        };
        study.adopt_view(document);
        study
    }

    pub fn document(&self) -> Document {
        Document {
            drawing: self.drawing().clone(),
            view: self.view.clone(),
            framing: self.editor.camera().framing(),
        }
    }

    pub fn id(&self) -> DocumentId {
        self.editor.snapshot().id
    }

    pub fn drawing(&self) -> &Rc<Drawing> {
        self.editor.drawing()
    }

    pub fn editor(&self) -> &Editor {
        &self.editor
    }

    pub fn facts(&self) -> &Rc<Facts> {
        &self.facts
    }

    pub fn instance(&self) -> &Rc<Instance> {
        &self.facts.instance
    }

    pub fn view(&self) -> &View {
        &self.view
    }

    pub fn query(&self) -> &Query {
        &self.view.query
    }

    pub fn panel(&self) -> Panel {
        self.view.panel()
    }

    pub fn is_in_lab(&self) -> bool {
        self.panel() == Panel::Lab
    }

    pub fn is_tracing(&self) -> bool {
        matches!(&self.view.tab, Tab::Pick(pick) if pick.is_tracing)
    }

    /// The lab has no list of results to share out.
    pub fn shows_shares(&self) -> bool {
        self.view.shows_shares && !self.is_in_lab()
    }

    pub fn playback(&self) -> Playback {
        self.playback
    }

    /// The walk of the selected result.
    pub fn selected(&self) -> Option<&Walk> {
        self.view.selected.as_ref().map(|selected| &selected.walk)
    }

    fn selected_focus(&self) -> Option<&Rc<Focus>> {
        let make = || {
            let selected = self.view.selected.as_ref()?;
            Some(Rc::new(Focus::of_result(self.instance(), &selected.walk, selected.form)))
        };
        self.derived.selected.get_or_init(make).as_ref()
    }

    /// What the lab shows, while that is open.
    pub fn exhibit(&self) -> Option<&Rc<Exhibit>> {
        let Tab::Lab(setup) = &self.view.tab else { return None };
        self.derived.exhibit.get_or_init(|| Exhibit::of(&self.facts, setup).map(Rc::new)).as_ref()
    }

    /// The submatrix that is lit on the canvas and in the matrix.
    pub fn focus(&self) -> Option<&Rc<Focus>> {
        let focus_on = |submatrix| Rc::new(Focus::of_pick(self.instance(), submatrix));
        let of_tab = &self.derived.of_tab;
        match &self.view.tab {
            Tab::Matrix | Tab::Steps(_) | Tab::Rees(_) | Tab::Why => self.selected_focus(),
            Tab::Pick(pick) => of_tab.get_or_init(|| Some(focus_on(pick.submatrix.clone()))).as_ref(),
            Tab::Algorithm(run) => {
                of_tab.get_or_init(|| run.current(self.instance(), &self.facts.dual).map(focus_on)).as_ref()
            }
            Tab::Lab(_) if self.steps_through_generators() && self.selected().is_some() => {
                self.selected_focus()
            }
            Tab::Lab(_) => self.exhibit()?.focus.as_ref(),
        }
    }

    /// The submatrix as it is set beside the drawing, which the wall, paper and the exports set too.
    pub fn shown_minor(&self) -> Option<ShownMinor> {
        if let Some(exhibit) = self.exhibit()
            && let Some(arc) = exhibit.setup.supposed
        {
            return exhibit.with_arc(arc);
        }
        let focus = self.focus()?;
        let is_rearranged = self.panel() == Panel::Pick && self.view.matrix.uses_block_form();
        let focus = if is_rearranged { focus.in_block_form(self.instance()) } else { focus.clone() };
        Some(ShownMinor { facts: self.facts.clone(), focus })
    }

    /// Whether the lab lights the selected result, and not a cycle of its own choice.
    pub fn steps_through_generators(&self) -> bool {
        let Tab::Lab(setup) = &self.view.tab else { return false };
        setup.view == LabView::Forms || (setup.view == LabView::WhatIf && self.query().is_bounded())
    }

    /// The walk that is being played, and how many of its edges have been.
    pub fn played(&self) -> Option<(&Walk, usize)> {
        let Playback::Walk(steps) = self.playback else { return None };
        Some((self.focus()?.walk()?, steps))
    }

    /// The families that are offered, in order.
    pub fn families(&self) -> Vec<Family> {
        let mut families = match self.instance().is_directed() {
            true if self.is_in_lab() => Vec::new(),
            true => vec![Family::Directed, Family::Chordless, Family::Cycles],
            false => vec![Family::Circuits, Family::Cycles, Family::Minors, Family::Walks],
        };
        if !families.contains(&self.query().family) {
            families.push(self.query().family);
        }
        families
    }

    /// The only way in which the view changes. It must fit the graph.
    pub fn set_view(&mut self, view: View) {
        if view == self.view {
            return;
        }
        let has_other_walk =
            view.selected != self.view.selected && matches!(self.playback, Playback::Walk(_));
        if has_other_walk || view.panel() != self.panel() {
            self.playback = Playback::Still;
        }
        self.view = view;
        self.derived = Derived::default();
        if self.is_tracing() != (self.editor.tool() == Tool::Trace) {
            let tool = if self.is_tracing() { Tool::Trace } else { Tool::Draw };
            self.editor.update(editor::Action::SetTool(tool));
        }
    }

    pub fn change_view<T>(&mut self, change: impl FnOnce(&mut View, &Instance) -> T) -> T {
        let mut view = self.view.clone();
        let outcome = change(&mut view, self.instance());
        self.set_view(view);
        outcome
    }

    /// Takes the view and the framing of a document whose graph is already showing.
    pub fn adopt_view(&mut self, document: Document) {
        self.set_view(document.view);
        match document.framing {
            Some(framing) => self.editor.adopt_framing(framing),
            None => self.editor.fit(),
        }
    }

    /// Shows another document, as a step that can be undone.
    pub fn open(&mut self, document: Document) {
        self.edit(|editor| editor.open((*document.drawing).clone()));
        self.adopt_view(document);
    }

    /// A drawing that comes with no view takes over what it can of the present one.
    pub fn document_for(&self, drawing: Drawing) -> Document {
        let view = self.view.for_another_drawing(self.instance().is_directed(), drawing.graph.directed);
        Document { view, ..Document::plain(drawing) }
    }

    /// Takes the canvas from the study that had it.
    pub fn take_over_from(&mut self, other: &mut Self) {
        let camera = other.editor.camera();
        self.editor
            .update(editor::Action::Resize { size: camera.size(), magnification: camera.magnification() });
        other.playback = Playback::Still;
        other.editor.update(editor::Action::LosePointers);
        other.editor.forget_outcome();
    }
}
