//! What each key does, wherever it is pressed. `?` shows [`SHORTCUTS`].

use super::action::Action;
use super::context::{self, Context};
use super::results::ListPlace;
use super::scene::Dialog;
use super::screen::{self, Pointer, Screen};
use super::{notices, pointer, study, workspace};
use crate::editor::{self, Key, Tool};
use crate::graph::Point;

pub const SHORTCUTS: [(&str, &[(&str, &str)]); 5] = [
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
            ("Backspace, while tracing", "Take back a step"),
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
            ("Home, End", "First or last result"),
            ("S", "Next submatrix"),
            ("P", "Play the walk"),
        ],
    ),
    (
        "When presenting",
        &[
            ("← →, Page Up, Page Down", "Previous or next step of the slides"),
            ("B or the full stop", "Blank the screen"),
            ("L, I", "Laser, ink"),
            ("F5", "Resume"),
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
            ("Ctrl Enter", "Check the answer to an exercise"),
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
#[derive(Clone, Copy)]
pub struct Situation<'a> {
    pub context: &'a Context,
    pub screen: &'a Screen,
    pub shows_tip: bool,
    pub is_maximised: bool,
}

/// Escape closes the innermost thing that is open.
fn escape(Situation { context, screen, shows_tip, is_maximised }: Situation) -> Option<Action> {
    if shows_tip {
        return Some(pointer::Action::HideTip.into());
    }
    // A dialog closes itself.
    if screen.dialog().is_some() {
        return None;
    }
    if let Some(pointer) = screen.pointer() {
        return Some(screen::Action::TogglePointer(pointer).into());
    }
    let innermost: Action = if context.study().editor().is_busy() {
        editor::Action::Escape.into()
    } else if screen.is_blank() {
        screen::Action::Blank(false).into()
    } else if screen.shows_qr_code() {
        screen::Action::ToggleQrCode.into()
    } else if is_maximised {
        workspace::Action::Maximise(None).into()
    } else if screen.is_presenting() {
        screen::Action::Present(false).into()
    } else {
        editor::Action::Escape.into()
    };
    Some(Action::All(vec![
        innermost,
        study::Action::StopPlaying.into(),
        Action::Notice(notices::Action::DismissAll),
    ]))
}

/// `None` leaves the key to the browser.
pub fn action_for(stroke: &Stroke, situation: Situation) -> Option<Action> {
    if stroke.composing {
        return None;
    }
    let key = stroke.meaning();
    let on_canvas = stroke.within == Within::Canvas;
    let Situation { context, screen, .. } = situation;
    let in_dialog = screen.dialog().is_some();
    if key == "escape" {
        return escape(situation);
    }
    if stroke.command && screen.dialog() == Some(Dialog::Slides) && stroke.within != Within::Field {
        return command_key(&key, stroke.shift, false).map(Action::from);
    }
    if !(in_dialog || stroke.command || stroke.alt)
        && let Some(action) = presenter_key(&key, stroke, situation)
    {
        return Some(action);
    }
    let is_taken = stroke.within == Within::Field || (stroke.within == Within::Divider && !stroke.command);
    if in_dialog || is_taken || stroke.alt {
        return None;
    }
    if stroke.command && key == "enter" && context.is_teaching() {
        return Some(context::Action::Check.into());
    }
    if stroke.command {
        return command_key(&key, stroke.shift, on_canvas).map(Action::from);
    }
    if key == "?" {
        return Some(screen::Action::Show(Dialog::Help).into());
    }
    if context.study().is_tracing() && matches!(&*key, "backspace" | "delete") {
        return Some(study::Action::TakeBackStep.into());
    }
    if (screen.is_presenting() || stroke.within == Within::Results)
        && let Some(action) = result_key(&key)
    {
        return Some(action);
    }
    if on_canvas { canvas_key(&key, stroke.shift) } else { None }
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

/// Clickers send the page keys or left and right, B or a full stop, and F5. Up and down stay with the results.
fn presenter_key(key: &str, stroke: &Stroke, Situation { context, screen, .. }: Situation) -> Option<Action> {
    // A clicker's button for starting sends Escape and F5 by turns, and F5 would reload the page.
    if key == "f5" && (screen.has_presented() || context.slide().is_some()) {
        return Some(screen::Action::Present(true).into());
    }
    let is_page_key = matches!(key, "pagedown" | "pageup");
    let is_taken = matches!(stroke.within, Within::Field | Within::Divider);
    if !screen.is_presenting() || (is_taken && !is_page_key) {
        return None;
    }
    let can_click = context.rights(screen).may_edit || context.study().is_tracing();
    let takes_space = stroke.within == Within::Button || (stroke.within == Within::Canvas && can_click);
    let is_forward = matches!(key, "pagedown" | "arrowright") || (key == " " && !takes_space);
    let is_back = matches!(key, "pageup" | "arrowleft");
    let turns_pages = context.slide().is_some() || (context.lesson().is_some() && is_page_key);
    Some(match key {
        "b" | "." => screen::Action::Blank(!screen.is_blank()).into(),
        _ if screen.is_blank() && (is_forward || is_back) => screen::Action::Blank(false).into(),
        _ if is_forward && turns_pages => Action::Context(context::Action::StepForward),
        _ if is_back && turns_pages => Action::Context(context::Action::StepBack),
        _ if is_forward || is_back => Action::from(ListPlace::By(if is_forward { 1 } else { -1 })),
        "l" => screen::Action::TogglePointer(Pointer::Laser).into(),
        "i" => screen::Action::TogglePointer(Pointer::Pen).into(),
        _ => return None,
    })
}

fn result_key(key: &str) -> Option<Action> {
    Some(match key {
        "pagedown" => Action::from(ListPlace::By(10)),
        "pageup" => Action::from(ListPlace::By(-10)),
        "arrowdown" | "arrowright" => Action::from(ListPlace::By(1)),
        "arrowup" | "arrowleft" => Action::from(ListPlace::By(-1)),
        "home" => Action::from(ListPlace::At(0)),
        "end" => Action::from(ListPlace::Last),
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
