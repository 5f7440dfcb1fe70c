//! What can be done to an open document.

use super::{Pace, Playback, Study};
use crate::algebra::{Column, Role, Walk};
use crate::app::command::{Command, Target};
use crate::app::document::{Panel, Pictures, Run, Step, Tab, lab, matrix, rees};
use crate::editor::{self, Event, Tool};
use crate::graph::Vertex;
use crate::search::{Family, Part, Query};

/// An action on a tab does nothing unless that tab is open.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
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
    /// Drops the condition on one edge or vertex. With none named, it drops all conditions.
    DropConditions(Option<Part>),
    ShowShares(bool),
    OpenPanel(Panel),
    ShowStep(Step),
    Lab(lab::Action),
    Matrix(matrix::Action),
    Rees(rees::Action),
    ShowPictures(Pictures),
    /// Selects a walk, which need not be in the list, and brings it into view.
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
    /// Takes the last vertex off the trace.
    TakeBackStep,
    RunAlgorithm(Pace),
    StopPlaying,
    RestartAlgorithm,
}

impl Action {
    /// Whether it would show results, or something about them, so that an exercise refuses it.
    pub fn reveals_results(&self) -> bool {
        match self {
            Self::OpenPanel(panel) => panel.reveals_results(),
            Self::Select(_) | Self::ShowShares(_) | Self::ToggleCondition { .. } => true,
            // These need a selected result, or a tab that is withheld.
            Self::Lab(_)
            | Self::Rees(_)
            | Self::StepForm(_)
            | Self::ExtendToMaximal
            | Self::RunAlgorithm(_)
            | Self::RestartAlgorithm => true,
            Self::Edit(_)
            | Self::ChooseFamily(_)
            | Self::ChooseRole(_)
            | Self::Lengths(..)
            | Self::DropConditions(_)
            | Self::ShowStep(_)
            | Self::Matrix(_)
            | Self::ShowPictures(_)
            | Self::ToggleWalk
            | Self::ToggleRow(_)
            | Self::ToggleColumn(_)
            | Self::ClearPick
            | Self::ToggleTracing
            | Self::TraceAt(_)
            | Self::TakeBackStep
            | Self::StopPlaying => false,
        }
    }
}

impl Study {
    pub fn update(&mut self, action: Action) -> Option<Command> {
        match action {
            Action::Edit(action) => return self.on_edit(action),
            Action::ChooseFamily(family) => {
                self.set_query(Query { family, role: None, ..self.query().clone() })
            }
            Action::ChooseRole(role) => {
                self.set_query(Query { family: Family::Walks, role, ..self.query().clone() })
            }
            Action::Lengths(min_length, max_length) => {
                self.set_query(Query { min_length, max_length, ..self.query().clone() })
            }
            Action::ToggleCondition { is_through } => self.toggle_condition(is_through),
            Action::DropConditions(part) => self.drop_conditions(part),
            Action::ShowShares(on) => self.change_view(|view, _| view.shows_shares = on),
            Action::OpenPanel(panel) => self.change_view(|view, instance| view.open(panel, instance)),
            Action::ShowStep(step) => self.change_view(|view, _| view.set_state(Tab::Steps(step))),
            Action::Lab(action) => self.change_lab(action),
            Action::Matrix(action) => self.change_view(|view, _| view.matrix.update(action)),
            Action::Rees(action) => self.change_rees(action),
            Action::ShowPictures(pictures) => self.change_view(|view, _| view.pictures = Some(pictures)),
            Action::Select(walk) => self.select_and_reveal(walk),
            Action::StepForm(steps) => self.step_form(steps),
            Action::ToggleWalk => return Some(self.toggle_walk()),
            Action::ExtendToMaximal => self.extend_to_maximal(),
            Action::ToggleRow(row) => self.change_pick(|pick| pick.toggle_row(row)),
            Action::ToggleColumn(column) => self.change_pick(|pick| pick.toggle_column(column)),
            Action::ClearPick => self.change_pick(|pick| *pick = pick.cleared()),
            Action::ToggleTracing => {
                self.change_pick(|pick| pick.is_tracing = !pick.is_tracing);
                return self.is_tracing().then_some(Command::Focus(Target::Canvas));
            }
            Action::TraceAt(v) => self.trace_through(&[v]),
            Action::TakeBackStep => self.take_back_step(),
            Action::RunAlgorithm(pace) => return Some(self.run_algorithm(pace)),
            Action::StopPlaying => self.playback = Playback::Still,
            Action::RestartAlgorithm => {
                self.change_view(|view, _| view.set_state(Tab::Algorithm(Run::default())));
                self.playback = Playback::Still;
            }
        }
        None
    }

    pub(super) fn set_query(&mut self, query: Query) {
        self.change_view(|view, instance| view.set_query(query, instance));
    }

    fn on_edit(&mut self, action: editor::Action) -> Option<Command> {
        let event = self.edit(|editor| editor.update(action));
        if self.is_tracing() && self.editor.tool() != Tool::Trace {
            self.change_pick(|pick| pick.is_tracing = false);
        }
        match event? {
            Event::Traced(z) if self.instance().is_directed() => {
                self.trace_through(&self.instance().lift(&[z]))
            }
            Event::Traced(v) => self.trace_through(&[v]),
            Event::RenamingStarted => return Some(Command::Focus(Target::RenameField)),
            Event::RenamingEnded => return Some(Command::Focus(Target::Canvas)),
        }
        None
    }

    fn change_lab(&mut self, action: lab::Action) {
        let turns = matches!(action, lab::Action::Show(_)) && self.is_in_lab();
        self.change_view(|view, instance| {
            if let Tab::Lab(setup) = &mut view.tab {
                setup.update(action, instance);
            }
            // Each view of the lab has pictures of its own, and starts with all the generators.
            if turns {
                view.pictures = None;
                view.query = view.query.unbounded();
            }
        });
        if turns {
            self.editor.update(editor::Action::SetTool(Tool::Draw));
            self.editor.fit();
        }
    }

    fn change_rees(&mut self, action: rees::Action) {
        self.change_view(|view, _| {
            if let Tab::Rees(choices) = &mut view.tab {
                choices.update(action);
            }
        });
    }

    /// Leaves the canvas and the tab as they are.
    pub fn select(&mut self, walk: Walk) {
        self.change_view(|view, instance| view.select(walk, 0, instance));
    }

    fn select_and_reveal(&mut self, walk: Walk) {
        self.editor.reveal(walk.vertices().iter().map(|&v| self.facts.instance.drawn_vertex(v)));
        self.select(walk);
        self.change_rees(rees::Action::Light(None));
    }

    fn step_form(&mut self, steps: isize) {
        let Some(focus) = self.selected_focus().cloned() else { return };
        let form = (focus.form + focus.forms.len()).saturating_add_signed(steps) % focus.forms.len();
        self.change_view(|view, _| view.selected.iter_mut().for_each(|selected| selected.form = form));
        let words = self.selected_focus().map(|focus| focus.in_words(self.instance()));
        self.editor.report(Ok(words.unwrap_or_default()));
    }
}
