//! What can be done to the editor.

use super::history::History;
use super::{Editor, Key, Press, Tool};
use crate::graph::{Point, Vertex};

const ZOOM_STEP: f64 = 1.25;

/// Points are on the canvas, in pixels.
#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    Press(Press),
    Drag {
        id: i32,
        at: Point,
    },
    Release {
        id: i32,
        at: Point,
    },
    /// The browser took the pointer away, as for a system gesture.
    LosePointers,
    Leave,
    Blur,
    Key(Key),
    Escape,
    SetTool(Tool),
    SetDirected(bool),
    /// Selects what the cursor or pointer is on, if nothing is selected yet.
    SelectHovered,
    Delete,
    Reverse,
    Duplicate,
    Subdivide,
    /// Whether the key is held that turns snapping off.
    MoveFreely(bool),
    DoubleClick(Point),
    StartRenaming,
    TypeName(String),
    Rename,
    /// Gives every vertex the letters of the name that was typed.
    RenameAll,
    Clear,
    Undo,
    Redo,
    Fit,
    ZoomIn,
    ZoomOut,
    Zoom {
        factor: f64,
        fixed: Point,
    },
    Resize {
        size: Point,
        magnification: f64,
    },
}

impl Action {
    /// What is left of it where the drawing may not be changed. A click still traces, and else a press pans.
    pub fn without_editing(self, is_tracing: bool) -> Option<Self> {
        match self {
            Self::Press(_) | Self::Key(Key::Click { .. }) if is_tracing => Some(self),
            Self::Press(press) => Some(Self::Press(Press { pans: true, ..press })),
            Self::Key(Key::Click { .. } | Key::Nudge(_) | Key::SelectAll)
            | Self::SetTool(_)
            | Self::SetDirected(_)
            | Self::SelectHovered
            | Self::Delete
            | Self::Reverse
            | Self::Duplicate
            | Self::Subdivide
            | Self::DoubleClick(_)
            | Self::StartRenaming
            | Self::TypeName(_)
            | Self::Rename
            | Self::RenameAll
            | Self::Undo
            | Self::Redo
            | Self::Clear => None,
            Self::Key(Key::Arrow(_) | Key::NextVertex { .. } | Key::NextEdge { .. })
            | Self::Drag { .. }
            | Self::Release { .. }
            | Self::LosePointers
            | Self::Leave
            | Self::Blur
            | Self::Escape
            | Self::MoveFreely(_)
            | Self::Fit
            | Self::ZoomIn
            | Self::ZoomOut
            | Self::Zoom { .. }
            | Self::Resize { .. } => Some(self),
        }
    }

    pub fn changes_view(&self) -> bool {
        matches!(self, Self::Press(_) | Self::Fit | Self::ZoomIn | Self::ZoomOut | Self::Zoom { .. })
    }
}

/// What the rest of the page should know of.
#[derive(Debug, PartialEq)]
pub enum Event {
    /// A vertex was chosen with the Trace tool.
    Traced(Vertex),
    RenamingStarted,
    RenamingEnded,
}

impl Editor {
    pub fn update(&mut self, action: Action) -> Option<Event> {
        let mut event = None;
        match action {
            Action::Press(press) => self.press(press),
            Action::Drag { id, at } => self.drag(id, at),
            Action::Release { id, at } => event = self.release(id, at),
            Action::LosePointers => self.lose_pointers(),
            Action::Leave => self.leave(),
            Action::Blur => self.hide_cursor(),
            Action::Key(key) => event = self.key(key),
            Action::Escape if self.renaming.is_some() => {
                self.renaming = None;
                event = Some(Event::RenamingEnded);
            }
            Action::Escape => self.escape(),
            Action::SetTool(tool) => self.set_tool(tool),
            Action::SetDirected(directed) => self.set_directed(directed),
            Action::SelectHovered => self.select_hovered(),
            Action::Delete => self.delete_selection(),
            Action::Reverse => self.reverse_selection(),
            Action::Duplicate => self.duplicate_selection(),
            Action::Subdivide => self.subdivide_selection(),
            Action::MoveFreely(freely) => self.moves_freely = freely,
            // A quick second tap starts a path. A finger has the Rename button.
            Action::DoubleClick(_) if self.was_touched => {}
            Action::DoubleClick(at) => {
                event = self.select_vertex_at(at).then(|| self.update(Action::StartRenaming)).flatten()
            }
            Action::StartRenaming => {
                self.renaming = self.active_vertex().map(|v| (v, self.drawing().graph.label(v).to_owned()));
                event = self.renaming.is_some().then_some(Event::RenamingStarted);
            }
            Action::TypeName(typed) => self.renaming = self.renaming.take().map(|(v, _)| (v, typed)),
            Action::RenameAll => {
                let renamed = self.relettered().is_some_and(|labels| self.rename_all(&labels));
                event = renamed.then_some(Event::RenamingEnded);
            }
            Action::Rename => {
                let renamed = self.renaming.clone().is_some_and(|(v, typed)| self.rename(v, &typed));
                event = renamed.then_some(Event::RenamingEnded);
            }
            Action::Clear => self.clear(),
            Action::Undo => self.travel(History::undo, "Undone."),
            Action::Redo => self.travel(History::redo, "Redone."),
            Action::Fit => self.fit(),
            Action::ZoomIn => self.camera.zoom_by(ZOOM_STEP, self.camera.size() * 0.5),
            Action::ZoomOut => self.camera.zoom_by(1.0 / ZOOM_STEP, self.camera.size() * 0.5),
            Action::Zoom { factor, fixed } => self.camera.zoom_by(factor, fixed),
            Action::Resize { size, magnification } => {
                self.camera.resize(size, magnification, &self.history.current().drawing.positions)
            }
        }
        let active = self.active_vertex();
        self.renaming.take_if(|(v, _)| active != Some(*v));
        event
    }
}
