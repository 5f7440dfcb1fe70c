use super::browser::workers;
use super::command::Timer;
use super::document::{LabView, lab as setup, matrix, rees};
use super::effect::Offer;
use super::examples::Example;
use super::findings::Rank;
use super::{
    context, exporting, fields, lab, library, notices, opening, pointer, results, screen, slides, study,
    submissions, typing, workspace,
};
use crate::editor;

/// Everything that can happen to the page: what the user does, and what the browser reports.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    Context(context::Action),
    Example(Example),
    Export(exporting::Action),
    Field(fields::Action),
    Lab(lab::Action),
    Library(library::Action),
    Notice(notices::Action),
    Open(opening::Action),
    Pointer(pointer::Action),
    Results(results::Action),
    Screen(screen::Action),
    Slides(slides::Action),
    Study(study::Action),
    Submissions(submissions::Action),
    Type(typing::Action),
    Worker(workers::Action),
    Workspace(workspace::Action),
    /// The fragment of the page's address changed.
    Navigate(String),
    /// The browser went back or forward to an entry of ours, which has this fragment.
    Travel(usize, String),
    /// Whether the tab is out of sight, as it is just before a reload.
    Hidden(bool),
    Elapsed(Timer),
    /// Several actions, in order. With none, it only keeps a key from the browser.
    All(Vec<Action>),
}

/// Lets a feature's action stand wherever an action of the page is wanted.
macro_rules! wrap {
    ($($inner:ty => $variant:expr,)*) => {
        $(impl From<$inner> for Action {
            fn from(action: $inner) -> Self {
                $variant(action).into()
            }
        })*
    };
}

wrap! {
    context::Action => Action::Context,
    editor::Action => study::Action::Edit,
    matrix::Action => study::Action::Matrix,
    pointer::Action => Action::Pointer,
    rees::Action => study::Action::Rees,
    results::Action => Action::Results,
    results::ListPlace => results::Action::Choose,
    screen::Action => Action::Screen,
    setup::Action => study::Action::Lab,
    study::Action => Action::Study,
    workspace::Action => Action::Workspace,
}

/// What a button in a notice does.
impl From<Offer> for Action {
    fn from(offer: Offer) -> Self {
        let action = match offer {
            Offer::Reading(reading) => Self::Open(opening::Action::Reread(reading)),
            Offer::Fullscreen => screen::Action::EnterFullscreen.into(),
            Offer::Drawing(key) => Self::Library(library::Action::Open(key)),
            Offer::NearMiss => Self::All(vec![
                context::Action::VisitLab(true).into(),
                setup::Action::Show(LabView::Build).into(),
                Self::Lab(lab::Action::ShowFound(Rank::Leader)),
            ]),
            Offer::Backup => return Self::Library(library::Action::BackUp),
            Offer::Document(id) => context::Action::ReturnTo(id).into(),
            Offer::OwnDrawing => context::Action::Leave.into(),
            Offer::PutBack { key, text } => Self::Library(library::Action::PutBack { key, text }),
            Offer::UndoInSlides => Self::Slides(slides::Action::Travel(slides::Way::Back)),
        };
        Self::All(vec![Self::Notice(notices::Action::WithdrawOffers), action])
    }
}
