//! One open drawing, and the two places where it may be stored.

use crate::app::browser::storage::{Entry, StorageCache};
use crate::app::document::Document;
use crate::formats::saved::Saved;
use crate::graph::Drawing;
use std::rc::Rc;

/// A key, and the text last seen there.
#[derive(Clone)]
pub struct Stored {
    pub key: String,
    pub text: Rc<str>,
}

/// The drawing as it was saved by name.
pub struct Named {
    pub stored: Stored,
    pub name: String,
    pub drawing: Drawing,
}

pub struct OpenDrawing {
    pub document: Document,
    /// When the drawing last changed.
    pub time: f64,
    pub named: Option<Named>,
    /// The copy that follows every change.
    pub autosave: Option<Stored>,
    /// Whether this tab made the drawing what it is, and so must see to it that it is kept.
    pub is_own: bool,
    /// Whether the user has chosen anything in it here.
    pub is_used: bool,
    pub has_new_drawing: bool,
    pub has_new_view: bool,
}

impl Stored {
    fn of(entry: &Entry) -> Self {
        Self { key: entry.key.clone(), text: entry.text.clone() }
    }

    pub fn is_on(&self, storage: &StorageCache) -> bool {
        storage.text(&self.key) == Some(&self.text)
    }
}

impl Named {
    pub fn of(entry: &Entry) -> Option<Self> {
        let saved = entry.saved().as_ref().ok().filter(|saved| saved.is_named())?;
        Some(Self { stored: Stored::of(entry), name: saved.name.clone(), drawing: saved.drawing.clone() })
    }
}

impl OpenDrawing {
    /// One that `is_own` is stored at once.
    pub fn new(document: Document, is_own: bool, time: f64) -> Self {
        Self {
            document,
            time,
            named: None,
            autosave: None,
            is_own,
            is_used: false,
            has_new_drawing: is_own,
            has_new_view: false,
        }
    }

    /// Where it is stored as it now is.
    pub fn key(&self, storage: &StorageCache) -> Option<&str> {
        match (&self.autosave, &self.named) {
            (Some(stored), _) => Some(&stored.key),
            (None, Some(named)) if self.is_as_named(storage) => Some(&named.stored.key),
            (None, _) => None,
        }
    }

    pub fn attach(&mut self, entry: &Entry, storage: &StorageCache) {
        let Ok(saved) = entry.saved() else { return };
        self.time = saved.time;
        self.named = Named::of(entry);
        if self.named.is_none() {
            self.autosave = Some(Stored::of(entry));
            self.named = saved.changes.as_ref().and_then(|key| Named::of(storage.get(key)?));
        }
    }

    /// Whether its named copy is stored and is just this drawing.
    pub fn is_as_named(&self, storage: &StorageCache) -> bool {
        self.named
            .as_ref()
            .is_some_and(|named| named.stored.is_on(storage) && named.drawing == *self.document.drawing)
    }

    pub fn as_autosave(&self) -> Saved {
        Saved {
            name: self.named.as_ref().map_or(String::new(), |named| named.name.clone()),
            changes: self.named.as_ref().map(|named| named.stored.key.clone()),
            ..self.document.saved(self.time)
        }
    }
}
