//! What the page asks of the browser, as values.

use crate::engine::Request;
use crate::figure::Figure;
use crate::formats::tex::Formula;
use std::rc::Rc;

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
    /// Stores, for this tab alone, which drawing is the user's. It outlasts even a crash.
    RememberDrawing(String),
    /// Stores, for this tab alone, all that a reload is to show. An empty text forgets it.
    RememberSession(String),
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
    /// The results that the open tab speaks of, such as the generators of J.
    Tab,
    /// The shares of the edges, and random results.
    Questions,
    /// Imports and layouts, where a newer one rightly replaces an older.
    Chores,
    Exports,
    Hunt,
    /// What the slides of a set need on paper.
    Surveys,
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

/// The time in milliseconds since 1970.
pub type Clock = Rc<dyn Fn() -> f64>;
