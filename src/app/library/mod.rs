//! The user's drawings. One that has a name changes only when it is saved; its changes are autosaved beside it.

mod autosave;
mod backups;
mod deleted;
mod naming;
mod open_drawing;
mod starting;
mod writes;

pub use deleted::{DAYS_KEPT, Deleted};
pub use naming::Standing;
pub use starting::DocumentMemory;

use super::browser::storage::{DRAWING, Entry, StorageCache};
use super::command::Write;
use super::document::Document;
use super::effect::{Change, Effect, Effects, Origin, download};
use crate::editor::DocumentId;
use crate::formats::saved::Saved;
use crate::graph::{Drawing, reading_order};
use open_drawing::OpenDrawing;
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    Written(Write, Outcome),
    /// Another tab wrote or removed a key.
    Changed {
        key: String,
        text: Option<Rc<str>>,
    },
    /// Saves whatever is waiting for its pause, or for room.
    Flush,
    /// Under the name that it has, this replaces the saved drawing. Under another, it makes a second.
    Save(String),
    SaveCopy(String),
    Revert,
    Open(String),
    Download(String),
    Delete(String),
    /// Undoes a deletion, beside whatever else has come to be under its key.
    PutBack {
        key: String,
        text: Rc<str>,
    },
    BackUp,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Outcome {
    Done,
    /// The key held this, which is not what was expected.
    Conflict(Option<Rc<str>>),
    Full,
    Blocked,
}

#[derive(Default)]
pub struct Library {
    storage: StorageCache,
    open: BTreeMap<DocumentId, OpenDrawing>,
    showing: Option<DocumentId>,
    /// Whether the browser's last refusal was of any storage at all.
    is_blocked: bool,
    /// The keys from a backup, until the browser has answered for them.
    restoring: Option<Vec<String>>,
}

fn opening(saved: &Saved, key: String) -> Effect {
    Change::OpenDocument(Document::of_saved(saved).into(), Origin::Stored(key)).into()
}

impl Library {
    pub fn new(storage: StorageCache) -> Self {
        Self { storage, ..Self::default() }
    }

    pub fn storage(&self) -> &StorageCache {
        &self.storage
    }

    fn shown(&self) -> Option<&OpenDrawing> {
        self.open.get(&self.showing?)
    }

    /// The named drawings by the alphabet, each with its changes after it, and then the rest, last made first.
    pub fn entries(&self) -> Vec<Rc<Entry>> {
        let mut entries: Vec<_> = self.storage.starting(DRAWING).cloned().collect();
        entries.sort_by_cached_key(|entry| {
            let saved = entry.saved().as_ref().ok().filter(|saved| !saved.name.is_empty());
            let place = saved.map(|saved| {
                // A name comes before those that begin with it.
                let words: Vec<String> = saved.name.split(' ').map(reading_order).collect();
                (words, saved.changes.clone().unwrap_or_else(|| entry.key.clone()), saved.changes.is_some())
            });
            (place.is_none(), place)
        });
        entries
    }

    /// Stores a drawing that is not open, unless it is stored already.
    pub fn keep_aside(&mut self, name: String, drawing: Drawing, now: f64) -> Effects {
        let holds_it = |entry: &Rc<Entry>| entry.saved().as_ref().is_ok_and(|saved| saved.drawing == drawing);
        if self.storage.starting(DRAWING).any(holds_it) {
            return Vec::new();
        }
        let saved = Saved {
            name: self.storage.unused_name(&name),
            is_aside: true,
            ..Document::plain(drawing).saved(now)
        };
        vec![self.keep(self.storage.new_key(DRAWING, now), saved.write().into())]
    }

    /// Stores what another feature wants kept. If storage fails, it lasts for this visit.
    pub fn keep(&mut self, key: String, text: Rc<str>) -> Effect {
        self.storage.put(key, text).into()
    }

    pub fn update(&mut self, action: Action, now: f64) -> Effects {
        match action {
            Action::Written(write, outcome) => self.on_written(write, outcome, now),
            Action::Changed { key, text } => self.on_changed(&key, text, now),
            Action::Flush => {
                let mut effects = self.flush(now);
                effects.extend(self.retry(now));
                effects
            }
            Action::Save(name) => self.save(name.trim(), false, now),
            Action::SaveCopy(name) => self.save(name.trim(), true, now),
            Action::Revert => self.revert(),
            Action::Open(key) => match self.storage.get(&key).map(|entry| entry.saved()) {
                Some(Ok(saved)) => vec![opening(saved, key)],
                _ => Vec::new(),
            },
            Action::Download(key) => self
                .storage
                .text(&key)
                .map_or(Vec::new(), |text| download("saved-drawing.txt", text.to_string())),
            Action::Delete(key) => self.delete(key, now),
            Action::PutBack { key, text } => self.put_back(&key, text, now),
            Action::BackUp => self.back_up(now),
        }
    }
}
