//! All that the user has chosen about a drawing.

use super::{Correspondence, Panel, Pick, Pictures, Tab, matrix};
use crate::algebra::Walk;
use crate::graph::Instance;
use crate::search::{Conditions, Family, Query};
use std::collections::BTreeMap;

#[derive(Clone, Debug, PartialEq)]
pub struct Selected {
    /// In its standard form.
    pub walk: Walk,
    /// Which of its submatrices is shown.
    pub form: usize,
}

#[derive(Clone, Debug, PartialEq)]
pub struct View {
    pub query: Query,
    pub selected: Option<Selected>,
    pub tab: Tab,
    /// The other tabs in which something was chosen. They open again as they were left.
    pub(super) parked: BTreeMap<Panel, Tab>,
    pub matrix: matrix::Options,
    /// `None` leaves it to the screen.
    pub pictures: Option<Pictures>,
    /// Whether the edges are shaded by the share of the results that use them.
    pub shows_shares: bool,
}

impl View {
    pub fn plain(directed: bool) -> Self {
        Self {
            query: Query::all(Family::default_for(directed)),
            selected: None,
            tab: Tab::Matrix,
            parked: BTreeMap::new(),
            matrix: matrix::Options::default(),
            pictures: None,
            shows_shares: false,
        }
    }

    pub fn panel(&self) -> Panel {
        self.tab.panel()
    }

    /// The state of a tab, whether it is open or not.
    pub fn state_of(&self, panel: Panel) -> Tab {
        if panel == self.panel() {
            return self.tab.clone();
        }
        self.parked.get(&panel).cloned().unwrap_or_else(|| panel.fresh())
    }

    /// Sets the state of a tab, and leaves the open one open.
    pub fn set_state(&mut self, tab: Tab) {
        let panel = tab.panel();
        if panel == self.panel() {
            self.tab = tab;
        } else if tab == panel.fresh() {
            self.parked.remove(&panel);
        } else {
            self.parked.insert(panel, tab);
        }
    }

    pub fn pick(&self) -> Pick {
        if let Tab::Pick(pick) = self.state_of(Panel::Pick) { pick } else { Pick::default() }
    }

    /// Opens a tab, and changes nothing else.
    pub(super) fn turn_to(&mut self, panel: Panel) {
        let opened = self.state_of(panel);
        self.parked.remove(&panel);
        let left = std::mem::replace(&mut self.tab, opened);
        self.set_state(left);
    }

    /// The lab is only for digraphs, and lists the generators that its third form is about.
    pub fn open(&mut self, panel: Panel, instance: &Instance) {
        if panel == Panel::Lab && !instance.is_directed() {
            return;
        }
        let leaves_lab = self.panel() == Panel::Lab && panel != Panel::Lab;
        self.turn_to(panel);
        if panel == Panel::Lab {
            self.set_query(self.query.clone(), instance);
        } else if leaves_lab {
            self.query.family = Family::default_for(instance.is_directed());
        }
    }

    /// Leaves out what does not fit the graph or the tab, and keeps the selected result if it is still one.
    pub fn set_query(&mut self, mut query: Query, instance: &Instance) {
        if query.family.is_directed() && !instance.is_directed() {
            return;
        }
        if self.panel() == Panel::Lab {
            query = Query { family: Family::Chordless, role: None, conditions: Conditions::NONE, ..query };
        }
        let present = query.conditions.0.iter().copied().filter(|condition| condition.part.is_in(instance));
        let mut conditions = Conditions::of_distinct(present);
        // As in a link, those to go through come first.
        conditions.0.sort_by_key(|condition| !condition.is_through);
        self.query = Query { conditions, ..query };
        self.selected.take_if(|selected| !self.query.contains(instance, &selected.walk));
    }

    /// `form` wraps round.
    pub fn select(&mut self, walk: Walk, form: usize, instance: &Instance) {
        let walk = walk.standard(instance);
        let form = if form == 0 { 0 } else { form % walk.forms(&instance.graph).0.len() };
        self.selected = Some(Selected { walk, form });
    }

    fn change_tabs(&mut self, change: impl Fn(&Tab) -> Tab) {
        self.tab = change(&self.tab);
        for tab in std::mem::take(&mut self.parked).values() {
            self.set_state(change(tab));
        }
    }

    /// A graph and a digraph have different families, and only a digraph has the lab.
    fn change_kind(&mut self, directed: bool) {
        self.query.family = Family::default_for(directed);
        self.query.role = None;
        if self.panel() == Panel::Lab {
            self.turn_to(Panel::Matrix);
        }
    }

    /// All of it that still holds after an edit of the graph.
    pub fn carried(&self, edit: &Correspondence) -> Self {
        let instance = edit.instance_after();
        let mut view = Self { selected: None, ..self.clone() };
        view.change_tabs(|tab| tab.carried(edit));
        if edit.changes_kind() {
            view.change_kind(instance.is_directed());
        }
        if let Some(selected) = &self.selected
            && let Some(walk) = edit.walk(&selected.walk)
        {
            view.select(walk, selected.form, instance);
        }
        let conditions = edit.conditions(&self.query.conditions);
        view.set_query(Query { conditions, ..view.query.clone() }, instance);
        view
    }

    /// A new drawing takes over the family, the tab and the like, but no filter and no selection.
    pub fn for_another_drawing(&self, was_directed: bool, is_directed: bool) -> Self {
        let mut view =
            Self { query: Query::all(self.query.family), selected: None, pictures: None, ..self.clone() };
        view.matrix.forget_folding();
        view.change_tabs(Tab::for_another_drawing);
        if was_directed != is_directed {
            view.change_kind(is_directed);
        }
        view
    }

    /// What is asked for, with no result, pick or tab that would answer it.
    pub fn question(&self) -> Self {
        let tab = match &self.tab {
            Tab::Pick(pick) => Tab::Pick(pick.cleared()),
            tab if tab.panel().reveals_results() => Tab::Matrix,
            tab => tab.clone(),
        };
        Self {
            query: self.query.clone(),
            selected: None,
            tab,
            parked: BTreeMap::new(),
            matrix: self.matrix,
            pictures: self.pictures,
            shows_shares: false,
        }
    }
}
