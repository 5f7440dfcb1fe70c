//! What each key does, wherever it is pressed. `?` shows [`SHORTCUTS`].

use super::action::Action;
use super::results::Place;
use super::screen::{self, Dialog};
use super::{study, teaching};
use crate::editor::{self, Key, Tool};
use crate::graph::Point;

pub const SHORTCUTS: [(&str, &[(&str, &str)]); 4] = [
    (
        "On the canvas",
        &[
            ("← ↑ → ↓", "Move the cursor"),
            ("Enter", "Click: add a vertex, or join vertex after vertex"),
            ("Shift Enter", "Add to the selection"),
            ("N, Shift N", "Next or previous vertex"),
            ("G, Shift G", "Next or previous edge"),
            ("Shift ← ↑ → ↓", "Move the selected vertices"),
            ("Ctrl A", "Select all"),
            ("Delete, F2, R", "Delete, rename, reverse an arc"),
            ("Ctrl D, S", "Duplicate the selection, subdivide an edge"),
            ("Alt, while dragging", "Do not snap to rows and columns"),
            ("D, M, E", "Draw, Move, Erase"),
            ("+, −, F", "Zoom in, zoom out, fit"),
        ],
    ),
    (
        "In the results, and when presenting",
        &[
            ("↑ ↓, Page Up, Page Down", "Previous or next result"),
            ("← →, Page Up, Page Down", "With slides: previous or next slide"),
            ("Home, End", "First or last result"),
            ("S", "Next submatrix"),
            ("P", "Play the walk"),
        ],
    ),
    (
        "On the line between two panes",
        &[("← ↑ → ↓", "Resize"), ("Enter", "Fold or unfold"), ("Shift Enter", "Maximise")],
    ),
    (
        "Anywhere",
        &[
            ("Ctrl Z, Ctrl Shift Z", "Undo, redo"),
            ("Ctrl V", "Open a pasted graph"),
            ("Escape", "Stop, deselect or close"),
            ("?", "These keys"),
        ],
    ),
];

/// What has the keyboard's focus.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Within {
    Canvas,
    Results,
    Field,
    Button,
    /// A divider between panes, which has keys of its own.
    Divider,
    #[default]
    Elsewhere,
}

#[derive(Clone, Debug, Default)]
pub struct Stroke {
    /// The browser's name for what the key means.
    pub key: String,
    /// Its name for where the key is, such as `KeyZ`.
    pub code: String,
    /// Whether an input method is composing text with it.
    pub composing: bool,
    pub shift: bool,
    /// Control, or Command on Apple's keyboards.
    pub command: bool,
    pub alt: bool,
    pub within: Within,
}

impl Stroke {
    /// The key in lower case. On a layout for another script, a letter goes by the Latin one in its place.
    fn meaning(&self) -> String {
        // Latin letters with accents end at U+024F.
        let is_other_script = |c: char| c > '\u{24f}';
        match self.code.strip_prefix("Key") {
            Some(letter) if self.key.contains(is_other_script) => letter.to_ascii_lowercase(),
            _ => self.key.to_ascii_lowercase(),
        }
    }
}

/// What on the page changes the meaning of keys.
#[derive(Clone, Copy, Default)]
pub struct Mode {
    pub in_dialog: bool,
    pub shows_tip: bool,
    pub presenting: bool,
    pub teaching: bool,
    pub shows_slide: bool,
}

/// `None` leaves the key to the browser.
pub fn action_for(stroke: &Stroke, mode: Mode) -> Option<Action> {
    if stroke.composing {
        return None;
    }
    let key = stroke.meaning();
    let on_canvas = stroke.within == Within::Canvas;
    if key == "escape" {
        // A dialog closes itself.
        return (!mode.in_dialog || mode.shows_tip).then_some(Action::Escape);
    }
    if mode.in_dialog
        || stroke.within == Within::Field
        || (stroke.within == Within::Divider && !stroke.command)
        || stroke.alt
    {
        return None;
    }
    if stroke.command {
        return command_key(&key, stroke.shift, on_canvas).map(Action::from);
    }
    if key == "?" {
        return Some(screen::Action::Show(Dialog::Help).into());
    }
    if let Some(action) = slide_key(&key, stroke.within).filter(|_| mode.shows_slide && mode.presenting) {
        return Some(Action::Teach(action));
    }
    if key == " " && mode.presenting && !on_canvas && stroke.within != Within::Button {
        return Some(Action::Choose(Place::By(1)));
    }
    let steps_results = mode.presenting || stroke.within == Within::Results;
    let on_results = result_key(&key, mode).filter(|_| steps_results);
    on_results.or_else(|| canvas_key(&key, stroke.shift).filter(|_| on_canvas))
}

fn command_key(key: &str, shift: bool, on_canvas: bool) -> Option<editor::Action> {
    match key {
        "z" if !shift => Some(editor::Action::Undo),
        "z" | "y" => Some(editor::Action::Redo),
        "d" if on_canvas => Some(editor::Action::Duplicate),
        "a" if on_canvas => Some(editor::Action::Key(Key::SelectAll)),
        _ => None,
    }
}

/// Clickers send the page keys, or left and right. Up and down stay with the results.
fn slide_key(key: &str, within: Within) -> Option<teaching::Action> {
    match key {
        "pagedown" | "arrowright" => Some(teaching::Action::Next),
        " " if !matches!(within, Within::Button | Within::Canvas) => Some(teaching::Action::Next),
        "pageup" | "arrowleft" => Some(teaching::Action::Back),
        _ => None,
    }
}

fn result_key(key: &str, mode: Mode) -> Option<Action> {
    let page = if mode.presenting { 1 } else { 10 };
    Some(match key {
        "pagedown" if mode.presenting && mode.teaching => Action::Teach(teaching::Action::Next),
        "pageup" if mode.presenting && mode.teaching => Action::Teach(teaching::Action::Back),
        "pagedown" => Action::Choose(Place::By(page)),
        "pageup" => Action::Choose(Place::By(-page)),
        "arrowdown" | "arrowright" => Action::Choose(Place::By(1)),
        "arrowup" | "arrowleft" => Action::Choose(Place::By(-1)),
        "home" => Action::Choose(Place::At(0)),
        "end" => Action::Choose(Place::Last),
        // A clicker's button for starting slides sends F5, which would reload the page.
        "f5" if mode.presenting => Action::All(Vec::new()),
        "s" => study::Action::StepForm(1).into(),
        "p" => study::Action::ToggleWalk.into(),
        _ => return None,
    })
}

fn canvas_key(key: &str, shift: bool) -> Option<Action> {
    // These act on the selection, or else on what the cursor is on.
    let on_selection =
        |action: editor::Action| Action::All(vec![editor::Action::SelectHovered.into(), action.into()]);
    let arrow = |x, y| editor::Action::Key(if shift { Key::Nudge } else { Key::Arrow }(Point::new(x, y)));
    let action = match key {
        "delete" | "backspace" => return Some(on_selection(editor::Action::Delete)),
        "r" => return Some(on_selection(editor::Action::Reverse)),
        "s" => return Some(on_selection(editor::Action::Subdivide)),
        "f2" => return Some(on_selection(editor::Action::StartRenaming)),
        "enter" | " " => editor::Action::Key(Key::Click { shift }),
        "n" => editor::Action::Key(Key::NextVertex { back: shift }),
        "g" => editor::Action::Key(Key::NextEdge { back: shift }),
        "d" => editor::Action::SetTool(Tool::Draw),
        "m" => editor::Action::SetTool(Tool::Move),
        "e" => editor::Action::SetTool(Tool::Erase),
        "f" => editor::Action::Fit,
        "+" | "=" => editor::Action::ZoomIn,
        "-" => editor::Action::ZoomOut,
        "arrowleft" => arrow(-1.0, 0.0),
        "arrowright" => arrow(1.0, 0.0),
        "arrowup" => arrow(0.0, -1.0),
        "arrowdown" => arrow(0.0, 1.0),
        _ => return None,
    };
    Some(action.into())
}
