//! The user's drawings. One that has a name changes only when it is saved; its changes are autosaved beside it.

mod autosave;
mod open_drawing;
mod starting;

pub use starting::DocumentMemory;

use super::browser::storage::{self, ANSWER, DRAWING, Entry, StorageCache};
use super::command::{Command, Write};
use super::document::Document;
use super::effect::{Change, Effect, Effects, Offer, Origin, confirmation, download, offering, problem};
use super::words::counted;
use crate::editor::DocumentId;
use crate::formats::backup;
use crate::formats::saved::Saved;
use crate::graph::{Drawing, reading_order};
use open_drawing::{Named, OpenDrawing, Stored};
use std::collections::{BTreeMap, BTreeSet};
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
    /// Saves whatever is waiting for its pause.
    Flush,
    /// Under the name that it has, this replaces the saved drawing. Under another, it makes a second.
    Save(String),
    SaveCopy(String),
    Revert,
    Open(String),
    Download(String),
    Delete(String),
    /// Stores a text, beside whatever else has come to be under its key.
    PutBack {
        key: String,
        text: Rc<str>,
    },
    BackUp,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Done,
    /// The key held something other than was expected.
    Conflict,
    Full,
    Blocked,
}

/// How the drawing that is showing stands to its saved copy.
#[derive(Clone, Default, PartialEq)]
pub struct Standing {
    pub name: String,
    pub has_changes: bool,
}

#[derive(Default)]
pub struct Library {
    storage: StorageCache,
    open: BTreeMap<DocumentId, OpenDrawing>,
    showing: Option<DocumentId>,
    /// The kinds of key whose last write failed.
    failing: BTreeSet<&'static str>,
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
            saved.map_or("1".into(), |saved| {
                format!(
                    "0{}\0{}\0{}",
                    reading_order(&saved.name),
                    saved.changes.as_ref().unwrap_or(&entry.key),
                    saved.changes.is_some()
                )
            })
        });
        entries
    }

    pub fn standing(&self) -> Standing {
        let Some((drawn, named)) = self.shown().and_then(|drawn| Some((drawn, drawn.named.as_ref()?))) else {
            return Standing::default();
        };
        Standing { name: named.name.clone(), has_changes: named.drawing != *drawn.document.drawing }
    }

    pub fn report_blocked(&mut self) -> Effects {
        self.failing.insert(DRAWING);
        vec![Effect::Notify(autosave::not_saving(autosave::BLOCKED))]
    }

    /// Stores a drawing that is not open, unless it is stored already.
    pub fn keep_aside(&mut self, name: String, drawing: Drawing, now: f64) -> Effects {
        let holds_it = |entry: &Rc<Entry>| entry.saved().as_ref().is_ok_and(|saved| saved.drawing == drawing);
        if self.storage.starting(DRAWING).any(holds_it) {
            return Vec::new();
        }
        let saved = Saved { name, is_aside: true, ..Document::plain(drawing).saved(now) };
        vec![self.keep(self.storage.new_key(DRAWING, now), saved.write().into())]
    }

    /// Stores what another feature wants kept. If storage fails, it lasts for this visit.
    pub fn keep(&mut self, key: String, text: Rc<str>) -> Effect {
        let expected = self.storage.text(&key).cloned();
        self.storage.note(&key, Some(text.clone()));
        Command::Store(Write { key, text, expected }).into()
    }

    fn save(&mut self, name: &str, as_copy: bool, now: f64) -> Effects {
        let Some(drawn) = self.showing.and_then(|number| self.open.get_mut(&number)) else {
            return Vec::new();
        };
        if name.is_empty() {
            return vec![problem("Give the drawing a name first.")];
        }
        let same = drawn.named.take().filter(|named| named.name == name).map(|named| named.stored);
        let name = if as_copy && same.is_some() { format!("{name} (copy)") } else { name.to_owned() };
        let (key, expected) = match same {
            Some(Stored { key, text }) if !as_copy => (key, Some(text)),
            _ => (self.storage.new_key(DRAWING, now), None),
        };
        let saved = Saved { name: name.clone(), time: now, changes: None, ..drawn.as_autosave() };
        let text: Rc<str> = saved.write().into();
        drawn.named = Some(Named {
            stored: Stored { key: key.clone(), text: text.clone() },
            name,
            drawing: saved.drawing,
        });
        vec![Command::Store(Write { key, text, expected }).into(), Command::AskToPersist.into()]
    }

    fn revert(&mut self) -> Effects {
        let Some(drawn) = self.showing.and_then(|number| self.open.get_mut(&number)) else {
            return Vec::new();
        };
        let Some(key) = drawn.named.as_ref().map(|named| named.stored.key.clone()) else { return Vec::new() };
        let Some(Ok(saved)) = self.storage.get(&key).map(|entry| entry.saved()) else { return Vec::new() };
        let mut effects = vec![opening(saved, key)];
        drawn.is_own = true;
        drawn.has_new_drawing = false;
        if let Some(Stored { key, text }) = drawn.autosave.take() {
            self.storage.note(&key, None);
            effects.push(Command::Remove { key, expected: text }.into());
        }
        effects
    }

    fn delete(&mut self, key: String, now: f64) -> Effects {
        let Some(text) = self.storage.text(&key).cloned() else { return Vec::new() };
        self.storage.note(&key, None);
        let mut effects = self.give_up(&key, false, now);
        effects.push(Command::Remove { key: key.clone(), expected: text.clone() }.into());
        effects.push(offering("Deleted.", Offer::PutBack { key, text }));
        effects
    }

    /// Nothing is written over. Returns `None` if the text is there already.
    fn put_back(&mut self, key: String, text: Rc<str>, now: f64) -> Option<Effect> {
        let kind = storage::kind_of(&key)?;
        let is_taken = self.storage.get(&key).is_some();
        if (is_taken && kind == ANSWER)
            || self
                .storage
                .starting(kind)
                .any(|entry| entry.text == text && (kind != ANSWER || entry.key == key))
        {
            return None;
        }
        let key = if is_taken { self.storage.new_key(kind, now) } else { key };
        Some(self.keep(key, text))
    }

    pub fn restore_backup(&mut self, file: &str, now: f64) -> Effects {
        let entries = match backup::read(file) {
            Ok(entries) => entries,
            Err(error) => return vec![problem(format!("Nothing was restored: {error}."))],
        };
        let mut effects: Effects =
            entries.into_iter().filter_map(|(key, text)| self.put_back(key, text.into(), now)).collect();
        effects.push(confirmation(format!(
            "Restored {}; nothing was replaced.",
            counted(effects.len() as u64, "item")
        )));
        effects
    }

    pub fn update(&mut self, action: Action, now: f64) -> Effects {
        match action {
            Action::Written(write, outcome) => self.on_written(write, outcome, now),
            Action::Changed { key, text } => self.on_changed(&key, text, now),
            Action::Flush => self.flush(now),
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
            Action::PutBack { key, text } => self.put_back(key, text, now).into_iter().collect(),
            Action::BackUp => {
                let entries = self.storage.starting("").map(|entry| (entry.key.as_str(), &*entry.text));
                download("circuit-minors-backup.json", backup::write(entries))
            }
        }
    }
}
