//! What a feature asks for or reports, as values. The router hands each to the feature that it is for.

use super::command::{Command, Content, Lane};
use super::document::{Document, Pictures};
use super::scene::{Dialog, Scene};
use super::study;
use crate::algebra::Walk;
use crate::editor::DocumentId;
use crate::engine::Request;
use crate::formats::{ReadOptions, Reading};
use crate::graph::layout::Layout;
use crate::graph::{Drawing, LabelledGraph, Point};
use std::rc::Rc;

pub type Effects = Vec<Effect>;

pub enum Effect {
    Browser(Command),
    Context(Change),
    Panes(PaneRequest),
    /// Replaces whatever that worker was last asked.
    Ask(Lane, Request),
    Cancel(Lane),
    /// These two are asked of a worker, with the shape of the canvas.
    Import {
        bytes: Rc<Vec<u8>>,
        options: ReadOptions,
        index: usize,
    },
    Arrange(Layout),

    Notify(Notice),
    /// Takes back a notice that is no longer true.
    Withdraw(Notice),
    ClearNotices,
    ClearConfirmations,
    /// Dismisses the offers to undo, since something else has been done.
    WithdrawOffers,
    ShowDialog(Dialog),
    CloseDialog,
    PrintSlides,

    /// Stores a text for the user.
    Keep {
        key: String,
        text: Rc<str>,
    },
    /// Stores a drawing that is not on the screen under a name, unless it is stored already.
    KeepAside(String, Drawing),
    RestoreBackup(String),
    /// The text of a file of slides, and the one to show.
    OpenSlides(String, usize),
    /// The text of a file of work that was handed in.
    OpenWork(String),
    /// An embedded page has little chrome, and leaves the reader's storage alone.
    Embed(bool),

    // The rest say what has happened.
    /// The user's study shows a new document. `replaced` is the one before, if that is worth going back to.
    Opened {
        origin: Origin,
        replaced: Option<DocumentId>,
    },
    /// The document that was just opened is one graph of a file of this many.
    OpenedFromFile(usize),
    /// A lesson's step, a slide or an exercise has taken the screen.
    Turned,
    /// The user has chosen something in the view.
    Used,
    /// The list is of another graph or query.
    SearchBegan,
    DialogOpened(Dialog),
    /// Present has begun or ended.
    Presenting(bool),
}

/// A change to what is on the screen.
pub enum Change {
    Study(study::Action),
    /// Selects a result that the page has chosen, and moves nothing.
    SelectFirst(Walk),
    /// Leaves a tab whose own submatrix would cover the selected result.
    Uncover,
    /// Shows a drawing as a new document of the user's. It takes over what it can of the present view.
    OpenDrawing(Drawing, Origin),
    OpenDocument(Box<Document>, Origin),
    OpenExercise(Box<Document>),
    /// As `OpenDrawing`, except that the lab goes on, and a lesson or a slide keeps the drawing to itself.
    OpenInLab(Drawing, Origin),
    /// Changes the drawing as an edit would, and shows all of it.
    Rebuild(Drawing),
    /// The same from the text pane, so only where the drawing may be edited.
    Retype(Drawing),
    /// The positions that a layout has given a graph.
    Arrange(Rc<LabelledGraph>, Result<Vec<Point>, String>),
    OpenLesson {
        name: String,
        step: usize,
    },
    ShowSlide(usize),
    EnterLab,
    /// Leaves any lesson, slide or exercise.
    ShowOwn,
    /// The browser has gone back or forward to a scene.
    Travel(Scene),
}

pub enum PaneRequest {
    /// Brings every pane back, for something that someone else arranged.
    Afresh {
        shows_algebra: bool,
    },
    ShowAlgebra,
    /// Whether the user is drawing, so that the canvas must not move.
    Hold(bool),
    Prefer(Pictures),
}

impl From<Command> for Effect {
    fn from(command: Command) -> Self {
        Self::Browser(command)
    }
}

impl From<Change> for Effect {
    fn from(change: Change) -> Self {
        Self::Context(change)
    }
}

impl From<study::Action> for Effect {
    fn from(action: study::Action) -> Self {
        Change::Study(action).into()
    }
}

impl From<PaneRequest> for Effect {
    fn from(request: PaneRequest) -> Self {
        Self::Panes(request)
    }
}

/// Where a drawing came from, which decides when it is first saved.
#[derive(Clone, Debug, PartialEq)]
pub enum Origin {
    /// It can be made again, so it is saved from its first change on.
    Example,
    /// The same, and until that change the address keeps the link.
    Link,
    /// It is saved at once. The words say what it was read as.
    Import(String),
    /// It was the user's before a reload, and is stored nowhere. It is saved at once.
    Unsaved,
    /// It is saved already, under this key.
    Stored(String),
}

/// A message that stays until it is dismissed, unless it is only a confirmation.
#[derive(Clone, Debug, PartialEq)]
pub struct Notice {
    pub text: String,
    pub is_problem: bool,
    pub offers: Vec<Offer>,
}

/// A button in a notice.
#[derive(Clone, Debug, PartialEq)]
pub enum Offer {
    Reading(Reading),
    Fullscreen,
    /// Opens the drawing that is stored under this key.
    Drawing(String),
    /// Goes to the best digraph of the lab's search.
    NearMiss,
    /// Downloads all the user's work.
    Backup,
    /// The rest undo what the notice reports.
    Document(DocumentId),
    OwnDrawing,
    PutBack {
        key: String,
        text: Rc<str>,
    },
    UndoInSlides,
}

/// A confirmation with a way back.
pub fn offering(text: impl Into<String>, way_back: Offer) -> Effect {
    Effect::Notify(Notice { text: text.into(), is_problem: false, offers: vec![way_back] })
}

pub fn problem(text: impl Into<String>) -> Effect {
    Effect::Notify(Notice { text: text.into(), is_problem: true, offers: Vec::new() })
}

pub fn confirmation(text: impl Into<String>) -> Effect {
    Effect::Notify(Notice { text: text.into(), is_problem: false, offers: Vec::new() })
}

pub fn work_lost() -> Effect {
    problem("The background worker crashed and was restarted. Your drawing is safe; please try that again.")
}

pub fn download(name: &str, text: String) -> Effects {
    vec![Command::Download { name: name.into(), content: Content::Text(text) }.into()]
}
