//! What a feature asks for, as values.

use crate::engine::Request;
use crate::figure::Figure;
use crate::formats::link::DrawingLink;
use crate::formats::tex::Formula;
use crate::formats::{ReadOptions, Reading};
use crate::graph::Drawing;
use crate::graph::layout::Layout;
use crate::search::Family;
use std::rc::Rc;

pub type Effects = Vec<Effect>;

/// A request to the browser, or to the rest of the page.
pub enum Effect {
    Browser(Command),
    /// Replaces whatever that worker was last asked.
    Ask(Lane, Request),
    Cancel(Lane),
    Notify(Notice),
    /// Takes back a notice that is no longer true.
    Withdraw(Notice),
    ClearNotices,
    /// Dismisses the offers to undo, since something else has been done.
    WithdrawOffers,
    /// Stores a text for the user.
    Keep {
        key: String,
        text: Rc<str>,
    },
    KeepSlides,
    ShowSlide(usize),
    /// The text of a file of slides, and the one to show.
    OpenSlides(String, usize),
    /// The text of a file of work that was handed in.
    OpenWork(String),
    RestoreBackup(String),
    /// Shows a drawing on a new document, and leaves any lesson.
    Open(Drawing, Origin),
    /// The same, except that a lesson keeps the drawing to itself.
    OpenInLab(Drawing, Origin),
    /// Changes the drawing as an edit would, so that it is saved, and shows all of it.
    Rebuild(Drawing),
    OpenLink {
        link: Box<DrawingLink>,
        embed: bool,
        exercise: bool,
    },
    OpenLesson {
        name: String,
        step: usize,
    },
    LeaveLesson,
    EnterLab,
    /// The drawing that was just opened is one of a file of this many.
    NoteFile(usize),
    /// Brings up the Open dialog, with an input that is in doubt.
    ShowDialog(super::screen::Dialog),
    /// Closes what was open around the previous drawing, as a lesson's step begins.
    StartAfresh,
    ChooseFamily(Family),
    /// These two are asked of a worker, with the shape of the canvas.
    Import {
        bytes: Rc<Vec<u8>>,
        options: ReadOptions,
        index: usize,
    },
    Arrange(Layout),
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
    /// The same, for one that the lab has found.
    Found,
    /// It is saved already, under this key.
    Stored(String),
}

/// What only the browser can do.
#[derive(Debug, PartialEq)]
pub enum Command {
    /// Sends a request to a lane's worker, which is started if there is none.
    Post {
        lane: Lane,
        worker: u32,
        request: Request,
    },
    Terminate(Lane),
    /// Starts a timer, or starts it again. The delay is in milliseconds.
    StartTimer(Timer, u32),
    StopTimer(Timer),
    Store(Write),
    /// Empties a key, if it still holds `expected`.
    Remove {
        key: String,
        expected: Rc<str>,
    },
    /// Asks the browser not to clear our storage when it is short of room.
    AskToPersist,
    /// Stores a setting. If that fails, it lasts for this visit.
    StoreSetting {
        key: &'static str,
        text: String,
    },
    /// Stores, for this tab alone, what a reload should show.
    RememberInTab(String),
    /// The same for the state of a lecture.
    RememberLecture(String),
    /// Asks which of them the library accepts.
    CheckFormulas(Vec<Formula>),
    KeepForRescue(Rc<str>),
    SetFragment(String),
    MarkHistory {
        place: usize,
        is_new_entry: bool,
    },
    GoBack,
    Focus(Target),
    Fullscreen(bool),
    Copy(Content),
    Download {
        name: String,
        content: Content,
    },
    DownloadSingleFile,
    Print,
}

impl From<Command> for Effect {
    fn from(command: Command) -> Self {
        Self::Browser(command)
    }
}

/// A write that takes place only if the key still holds `expected`.
#[derive(Clone, Debug, PartialEq)]
pub struct Write {
    pub key: String,
    pub text: Rc<str>,
    pub expected: Option<Rc<str>>,
}

/// Each kind of work has a worker of its own.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Lane {
    Results,
    Generators,
    /// The shares of the edges, and random results.
    Questions,
    /// Imports and layouts, where a newer one rightly replaces an older.
    Chores,
    Exports,
    Hunt,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Timer {
    Watchdog(Lane),
    Confirmation,
    Autosave,
    Playback,
}

/// An element that can be given the keyboard's focus.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Target {
    Canvas,
    RenameField,
    Lesson,
    Stage,
    PresentButton,
    DialogBody,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Content {
    Text(String),
    /// To be given as PNG.
    Picture(Figure),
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
    /// The rest undo what the notice reports.
    Document(u32),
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

pub fn download(name: &str, text: String) -> Effects {
    vec![Command::Download { name: name.into(), content: Content::Text(text) }.into()]
}

/// The time in milliseconds since 1970.
pub type Clock = Rc<dyn Fn() -> f64>;
