use super::effect::{Offer, Timer};
use super::study::setup;
use super::{browser::workers, slides, sources::typing, study, teaching, workspace};
use super::{
    exporting, lab, library, notices, results, screen, showing::pointing, sources::examples, sources::fields,
    sources::opening,
};
use crate::editor;
use crate::graph::layout::Layout;

/// Everything that can happen to the page: what the user does, and what the browser reports.
#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Example(examples::Example),
    Export(exporting::Action),
    Field(fields::Action),
    Generators(results::Action),
    Submissions(super::submissions::Action),
    Lab(lab::Action),
    Library(library::Action),
    Notice(notices::Action),
    Open(opening::Action),
    Point(pointing::Pointing),
    Results(results::Action),
    Screen(screen::Action),
    Slides(slides::Action),
    Study(study::Action),
    Teach(teaching::Action),
    Type(typing::Action),
    Worker(workers::Action),
    Workspace(workspace::Action),
    /// Selects the result at a place in the list.
    Choose(results::ListPlace),
    /// Selects a uniformly drawn result.
    ChooseAtRandom,
    Arrange(Layout),
    /// Goes into the lab, or leaves it.
    VisitLab(bool),
    /// Closes the innermost thing that is open.
    Escape,
    /// The fragment of the page's address changed.
    Navigate(String),
    /// The browser went back or forward to an entry of ours, which has this fragment.
    Travel(usize, String),
    /// A button in a notice was pressed.
    Accept(Offer),
    Elapsed(Timer),
    /// Several actions, in order. With none, it only keeps a key from the browser.
    All(Vec<Action>),
}

impl From<editor::Action> for Action {
    fn from(action: editor::Action) -> Self {
        Self::Study(study::Action::Edit(action))
    }
}

impl From<study::Action> for Action {
    fn from(action: study::Action) -> Self {
        Self::Study(action)
    }
}

impl From<setup::Action> for Action {
    fn from(action: setup::Action) -> Self {
        Self::Study(study::Action::Lab(action))
    }
}

impl From<screen::Action> for Action {
    fn from(action: screen::Action) -> Self {
        Self::Screen(action)
    }
}

impl From<workspace::Action> for Action {
    fn from(action: workspace::Action) -> Self {
        Self::Workspace(action)
    }
}

impl From<study::matrix::Action> for Action {
    fn from(action: study::matrix::Action) -> Self {
        study::Action::Matrix(action).into()
    }
}

impl From<study::rees::Action> for Action {
    fn from(action: study::rees::Action) -> Self {
        study::Action::Rees(action).into()
    }
}
