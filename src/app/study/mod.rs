//! A drawing with everything that is derived from it or chosen in it.

mod conditions;
mod exhibit;
mod facts;
mod focus;
pub mod matrix;
mod panel;
mod pictures;
mod playback;
pub mod rees;
mod settings;
pub mod setup;
mod sharing;
mod stepper;
mod trace;

pub use exhibit::Exhibit;
pub use facts::Facts;
pub use focus::Focus;
pub use panel::Panel;
pub use pictures::Pictures;
pub use playback::{Pace, Playback};
pub use setup::{LabView, Setup};
pub use stepper::Tally;
pub use trace::Trace;

use super::effect::{Clock, Command, Effects, Target};
use super::showing::words;
use crate::algebra::{Column, Role, Submatrix, Walk, extend_to_maximal};
use crate::editor::{self, Editor, Event, Snapshot, Tool};
use crate::graph::{Drawing, Instance, Vertex};
use crate::search::{Conditions, Family, Part, Query};
use std::cell::OnceCell;
use std::rc::Rc;
use stepper::Stepper;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Edit(editor::Action),
    ChooseFamily(Family),
    /// Lists the primitive walks that have a role, or all of them.
    ChooseRole(Option<Role>),
    /// The least length to list, or 0, and the greatest.
    Lengths(usize, Option<usize>),
    /// Asks for the results through what is selected, or else for those that avoid it.
    ToggleCondition {
        is_through: bool,
    },
    /// That on one part, or all.
    DropConditions(Option<Part>),
    ShowShares(bool),
    OpenPanel(Panel),
    Lab(setup::Action),
    Matrix(matrix::Action),
    Rees(rees::Action),
    ShowPictures(Pictures),
    HideResults(bool),
    /// Selects a walk, which need not be in the list.
    Select(Walk),
    /// Goes to another submatrix of the selected result.
    StepForm(isize),
    ToggleWalk,
    ExtendToMaximal,
    ToggleRow(Vertex),
    ToggleColumn(Column),
    ClearPick,
    ToggleTracing,
    /// Adds a vertex of G(D) to the trace.
    TraceAt(Vertex),
    RunAlgorithm(Pace),
    StopPlaying,
    RestartAlgorithm,
}

pub struct Study {
    editor: Editor,
    facts: Rc<Facts>,
    query: Query,
    panel: Panel,
    matrix: matrix::Options,
    rees: rees::Choices,
    /// `None` leaves it to the screen.
    pictures: Option<Pictures>,
    setup: Setup,
    /// What follows from that, once it has been asked for.
    exhibit: OnceCell<Option<Rc<Exhibit>>>,
    /// The selected result.
    result: Option<Rc<Focus>>,
    pick: Rc<Focus>,
    trace: Trace,
    stepper: Stepper,
    playback: Playback,
    /// Whether the results are held back, as in an exercise.
    hidden: bool,
    shows_shares: bool,
}

impl Study {
    pub fn new(drawing: Drawing) -> Self {
        let facts = Rc::new(Facts::of(&drawing.graph));
        Self {
            query: Query::all(Family::default_for(drawing.graph.directed)),
            editor: Editor::showing(drawing),
            panel: Panel::Matrix,
            matrix: matrix::Options::default(),
            rees: rees::Choices::default(),
            pictures: None,
            setup: Setup::default(),
            exhibit: OnceCell::new(),
            result: None,
            pick: Rc::new(Focus::of_pick(&facts.instance, Submatrix::default())),
            trace: Trace::default(),
            stepper: Stepper::new(&facts),
            playback: Playback::Still,
            hidden: false,
            shows_shares: false,
            facts,
        }
    }

    /// Puts another study on the same canvas, and returns this one.
    pub fn swap_for(&mut self, mut other: Self) -> Self {
        let camera = self.editor.camera();
        other
            .editor
            .update(editor::Action::Resize { size: camera.size(), magnification: camera.magnification() });
        self.playback = Playback::Still;
        self.editor.forget_outcome();
        std::mem::replace(self, other)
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

    pub fn query(&self) -> &Query {
        &self.query
    }

    /// The lab has no list of results, and an exercise holds them back.
    pub fn lists_results(&self) -> bool {
        !self.hidden && self.panel != Panel::Lab
    }

    /// Whether the edges are shaded by the share of the results that use them.
    pub fn shows_shares(&self) -> bool {
        self.shows_shares && self.lists_results()
    }

    pub fn panel(&self) -> Panel {
        if self.hidden && self.panel.reveals_results() { Panel::Matrix } else { self.panel }
    }

    pub fn matrix_options(&self) -> matrix::Options {
        self.matrix
    }

    pub fn rees_choices(&self) -> rees::Choices {
        self.rees
    }

    pub fn pictures(&self) -> Option<Pictures> {
        self.pictures
    }

    /// What the lab shows, while that is open.
    pub fn exhibit(&self) -> Option<&Rc<Exhibit>> {
        if self.panel() != Panel::Lab {
            return None;
        }
        self.exhibit.get_or_init(|| Exhibit::of(&self.facts, &self.setup).map(Rc::new)).as_ref()
    }

    /// The setup, to be changed.
    fn setup(&mut self) -> &mut Setup {
        self.exhibit.take();
        &mut self.setup
    }

    pub fn is_hidden(&self) -> bool {
        self.hidden
    }

    /// The walk of the selected result.
    pub fn selected(&self) -> Option<&Walk> {
        self.result.as_ref()?.result()
    }

    pub fn pick(&self) -> &Rc<Focus> {
        &self.pick
    }

    pub fn trace(&self) -> &Trace {
        &self.trace
    }

    pub fn tally(&self) -> Tally {
        self.stepper.tally()
    }

    pub fn playback(&self) -> Playback {
        self.playback
    }

    /// The submatrix that the canvas, the matrix and the detail all show.
    pub fn focus(&self) -> Option<&Rc<Focus>> {
        match self.panel() {
            Panel::Pick => Some(&self.pick),
            Panel::Algorithm => self.stepper.current(),
            Panel::Lab if self.steps_through_generators() && self.result.is_some() => self.result.as_ref(),
            Panel::Lab => self.exhibit()?.focus.as_ref(),
            _ => self.result.as_ref().filter(|_| !self.hidden),
        }
    }

    /// Whether the lab lights the selected result, and not a cycle of its own choice.
    pub fn steps_through_generators(&self) -> bool {
        let is_chosen_by_length = self.setup.view == LabView::WhatIf && self.query.is_bounded();
        self.panel() == Panel::Lab && (self.setup.view == LabView::Forms || is_chosen_by_length)
    }

    fn walk_in_view(&self) -> Option<&Walk> {
        self.focus()?.walk()
    }

    /// The walk that is being played, and how many of its edges have been.
    pub fn played(&self) -> Option<(&Walk, usize)> {
        let Playback::Walk(steps) = self.playback else { return None };
        Some((self.walk_in_view()?, steps))
    }

    /// The families that are offered, in order.
    pub fn families(&self) -> Vec<Family> {
        let mut families = match self.instance().is_directed() {
            true if self.panel == Panel::Lab => Vec::new(),
            true => vec![Family::Directed, Family::Chordless, Family::Cycles],
            false => vec![Family::Circuits, Family::Cycles, Family::Minors, Family::Walks],
        };
        if !families.contains(&self.query.family) {
            families.push(self.query.family);
        }
        families
    }

    /// Changes the editor, and brings the rest up to date. Moving vertices changes nothing here.
    pub fn edit<T>(&mut self, change: impl FnOnce(&mut Editor) -> T) -> T {
        let before = self.editor.snapshot().clone();
        let outcome = change(&mut self.editor);
        if before.drawing.graph != self.editor.drawing().graph {
            self.follow_graph(&before);
        }
        outcome
    }

    fn follow_graph(&mut self, before: &Snapshot) {
        let now = self.editor.snapshot().clone();
        let directed = now.drawing.graph.directed;
        let old_facts = std::mem::replace(&mut self.facts, Rc::new(Facts::of(&now.drawing.graph)));
        self.query.conditions = if before.id == now.id {
            conditions::carried_over(
                &self.query.conditions,
                (&before.drawing, &old_facts.instance),
                (&now.drawing, self.instance()),
            )
        } else {
            Conditions::NONE
        };
        self.setup().forget_places();
        self.setup().lights_short_cycles &= before.id == now.id;
        self.rees.witness = None;
        if before.drawing.graph.directed != directed {
            self.query = Query { family: Family::default_for(directed), role: None, ..self.query.clone() };
            self.set_panel(self.panel);
        }
        if let Some(old) = self.result.take().filter(|_| before.id == now.id)
            && let Some(walk) = old.result()
            && let Some(walk) = focus::carried_over(walk, &before.drawing, &now.drawing, self.instance())
        {
            self.select(walk, old.form);
        }
        self.set_query(self.query.clone());
        self.set_pick(Submatrix::default());
        self.stepper = Stepper::new(&self.facts);
    }

    /// Puts a drawing on a new document, with every length shown.
    pub fn open(&mut self, drawing: Drawing) {
        self.edit(|editor| editor.open(drawing));
        self.query = Query::all(self.query.family);
        self.hidden = false;
        self.matrix.forget_folding();
        self.pictures = None;
        self.setup().length = None;
        self.setup().depth = Setup::FULL_DEPTH;
        self.setup().lights_short_cycles = false;
    }

    /// Keeps the selected result if it is still among the results.
    fn set_query(&mut self, query: Query) {
        if query.family.is_directed() && !self.instance().is_directed() {
            return;
        }
        // A link may name an edge or a vertex that is not there.
        let present =
            query.conditions.0.iter().copied().filter(|condition| condition.part.is_in(self.instance()));
        self.query = Query { conditions: Conditions::of_distinct(present), ..query };
        self.playback = Playback::Still;
        if !self.selected().is_some_and(|walk| self.query.contains(self.instance(), walk)) {
            self.result = None;
        }
    }

    /// Leaves the view where it is.
    pub fn select(&mut self, walk: Walk, form: usize) {
        let walk = walk.standard(self.instance());
        self.result = Some(Rc::new(Focus::of_result(self.instance(), &walk, form)));
        if let Playback::Walk(_) = self.playback {
            self.playback = Playback::Still;
        }
    }

    fn set_panel(&mut self, panel: Panel) {
        let is_offered = panel != Panel::Lab || self.instance().is_directed();
        let leaves_wide_view =
            self.panel == Panel::Lab && self.setup.view.is_wide() && !(is_offered && panel == Panel::Lab);
        let was_in_lab = self.panel == Panel::Lab;
        self.panel = if is_offered { panel } else { Panel::Matrix };
        self.playback = Playback::Still;
        self.rees.witness.take_if(|_| panel != Panel::Rees);
        // The lab lists all the generators that its third form is about.
        if self.panel == Panel::Lab {
            self.set_query(Query {
                family: Family::Chordless,
                role: None,
                conditions: Conditions::NONE,
                ..self.query.clone()
            });
        } else if was_in_lab && self.query.family == Family::Chordless {
            self.query.family = Family::Directed;
        }
        if leaves_wide_view || (panel != Panel::Pick && self.editor.tool() == Tool::Trace) {
            self.editor.update(editor::Action::SetTool(Tool::Draw));
        }
        self.take_up_tool();
    }

    /// A view that has no toolbar must not draw, and the others start ready to.
    fn take_up_tool(&mut self) {
        if self.panel == Panel::Lab {
            self.editor.update(editor::Action::SetTool(if self.setup.view.is_wide() {
                Tool::Move
            } else {
                Tool::Draw
            }));
        }
    }

    fn set_pick(&mut self, submatrix: Submatrix) {
        self.pick = Rc::new(Focus::of_pick(self.instance(), submatrix));
        self.trace = Trace::default();
    }

    /// Adds vertices of G or G(D) to the trace, until one closes it or is refused.
    fn trace_through(&mut self, stops: &[Vertex]) {
        for &v in stops {
            let outcome = self.trace.step(&self.facts.instance, v);
            let submatrix = outcome.clone().ok().flatten().unwrap_or_default();
            self.pick = Rc::new(Focus::of_pick(self.instance(), submatrix));
            let ends = !matches!(outcome, Ok(None));
            let progress =
                if ends { "The walk is closed.".into() } else { format!("At {}.", self.instance().name(v)) };
            self.editor.report(outcome.map(|_| progress));
            if ends {
                break;
            }
        }
    }

    fn on_edit(&mut self, action: editor::Action) -> Effects {
        match self.edit(|editor| editor.update(action)) {
            Some(Event::Traced(z)) if self.instance().is_directed() => {
                self.trace_through(&self.instance().lift(&[z]))
            }
            Some(Event::Traced(v)) => self.trace_through(&[v]),
            Some(Event::RenamingStarted) => return vec![Command::Focus(Target::RenameField).into()],
            Some(Event::RenamingEnded) => return vec![Command::Focus(Target::Canvas).into()],
            None => {}
        }
        Vec::new()
    }

    fn toggle_walk(&mut self) -> Effects {
        let effects = self.playback.toggle_walk(self.walk_in_view().map_or(0, Walk::len));
        let played = self.played().map_or("Stopped.".into(), |(walk, _)| words::route(self.instance(), walk));
        self.editor.report(Ok(played));
        effects
    }

    fn toggle_tracing(&mut self) -> Effects {
        let starts = self.editor.tool() != Tool::Trace;
        self.editor.update(editor::Action::SetTool(if starts { Tool::Trace } else { Tool::Draw }));
        if starts { vec![Command::Focus(Target::Canvas).into()] } else { Vec::new() }
    }

    /// Runs the algorithm on to a hit. If none comes within this many tries, it stays where it was.
    pub fn seek_hit(&mut self, most_tries: u32) -> bool {
        let left = std::cell::Cell::new(most_tries);
        let goes_on = || left.replace(left.get().saturating_sub(1)) > 0;
        let mut ahead = self.stepper.clone();
        let is_hit = ahead.advance(&self.facts, &goes_on) && !ahead.tally().done;
        if is_hit {
            self.stepper = ahead;
        }
        is_hit
    }

    pub fn tick(&mut self, clock: &Clock) -> Effects {
        let walk_length = self.walk_in_view().map_or(0, Walk::len);
        self.playback.tick(walk_length, &mut self.stepper, &self.facts, clock)
    }

    pub fn update(&mut self, action: Action) -> Effects {
        match action {
            Action::Edit(action) => return self.on_edit(action),
            Action::ChooseFamily(family) => {
                self.set_query(Query { family, role: None, ..self.query.clone() })
            }
            Action::ChooseRole(role) => {
                self.set_query(Query { family: Family::Walks, role, ..self.query.clone() })
            }
            Action::Lengths(min_length, max_length) => {
                self.set_query(Query { min_length, max_length, ..self.query.clone() })
            }
            Action::ToggleCondition { is_through } => self.toggle_condition(is_through),
            Action::DropConditions(part) => self.drop_conditions(part),
            Action::ShowShares(on) => self.shows_shares = on,
            Action::OpenPanel(panel) => self.set_panel(panel),
            Action::Lab(action) => {
                if let Some(digraph) = &self.instance().clone().digraph {
                    self.setup().update(action, digraph);
                }
                if let setup::Action::Show(_) = action {
                    self.take_up_tool();
                    self.editor.fit();
                    self.pictures = None;
                    self.set_query(self.query.unbounded());
                }
            }
            Action::Matrix(action) => self.matrix.update(action),
            Action::Rees(action) => self.rees.update(action),
            Action::ShowPictures(pictures) => self.pictures = Some(pictures),
            Action::HideResults(hidden) => self.hidden = hidden,
            Action::Select(walk) => {
                self.editor.reveal(walk.vertices().iter().map(|&v| self.facts.instance.drawn_vertex(v)));
                self.select(walk, 0);
                self.rees.witness = None;
            }
            Action::StepForm(steps) => {
                if let Some(focus) = self.result.clone() {
                    let form = (focus.form + focus.forms.len()).saturating_add_signed(steps);
                    self.select(focus.forms[0].clone(), form);
                    self.editor.report(Ok(self
                        .result
                        .as_ref()
                        .map_or(String::new(), |focus| words::form(&self.facts.instance, focus))));
                }
            }
            Action::ToggleWalk => return self.toggle_walk(),
            Action::ExtendToMaximal => {
                if let Some(focus) = &self.result {
                    self.set_pick(extend_to_maximal(&self.instance().graph, &focus.submatrix));
                    self.set_panel(Panel::Pick);
                }
            }
            Action::ToggleRow(row) => {
                let Submatrix { rows, columns } = self.pick.submatrix.clone();
                self.set_pick(Submatrix { rows: toggled(rows, row), columns });
            }
            Action::ToggleColumn(column) => {
                let Submatrix { rows, columns } = self.pick.submatrix.clone();
                self.set_pick(Submatrix { rows, columns: toggled(columns, column) });
            }
            Action::ClearPick => self.set_pick(Submatrix::default()),
            Action::ToggleTracing => return self.toggle_tracing(),
            Action::TraceAt(v) if self.editor.tool() == Tool::Trace => self.trace_through(&[v]),
            Action::TraceAt(_) => {}
            Action::RunAlgorithm(pace) => return self.playback.run_algorithm(pace),
            Action::StopPlaying => self.playback = Playback::Still,
            Action::RestartAlgorithm => {
                self.stepper = Stepper::new(&self.facts);
                self.playback = Playback::Still;
            }
        }
        Vec::new()
    }
}

fn toggled<T: Ord>(mut items: Vec<T>, item: T) -> Vec<T> {
    match items.iter().position(|other| *other == item) {
        Some(at) => drop(items.remove(at)),
        None => items.insert(items.partition_point(|other| *other < item), item),
    }
    items
}
