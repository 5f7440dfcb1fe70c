//! One open drawing, and the two places where it may be stored.

use crate::app::browser::storage::{Entry, StorageCache};
use crate::app::document::Document;
use crate::formats::saved::Saved;
use std::rc::Rc;

/// A key, and the text last seen there.
#[derive(Clone)]
pub struct Stored {
    pub key: String,
    pub text: Rc<str>,
}

/// The drawing that this one was opened from, or last saved as. Since then it may have been saved again, or deleted.
pub struct Named {
    pub key: String,
    pub name: String,
    /// When that version was saved. It is the only one that may be saved over.
    pub version: Option<f64>,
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
    /// For a named drawing or for the changes to one.
    pub fn of(key: &str, saved: &Saved) -> Option<Self> {
        let (key, version) = match &saved.changes {
            Some(original) => (original.as_str(), saved.base),
            None => (key, Some(saved.time)),
        };
        (!saved.name.is_empty()).then(|| Self { key: key.to_owned(), name: saved.name.clone(), version })
    }

    /// The version that is there now. One that was restored under another name is another drawing.
    pub fn latest<'a>(&self, storage: &'a StorageCache) -> Option<&'a Saved> {
        storage
            .get(&self.key)?
            .saved()
            .as_ref()
            .ok()
            .filter(|saved| saved.is_named() && saved.name == self.name)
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
            (Some(Stored { key, .. }), _) => {
                storage.get(key).is_some_and(|entry| !entry.is_refused()).then_some(key)
            }
            (None, Some(named)) if self.is_as_named(storage) => Some(&named.key),
            (None, _) => None,
        }
    }

    pub fn attach(&mut self, entry: &Entry) {
        let Ok(saved) = entry.saved() else { return };
        self.time = saved.time;
        self.named = Named::of(&entry.key, saved);
        self.autosave = (!saved.is_named()).then(|| Stored::of(entry));
    }

    pub fn is_autosaved_at(&self, key: &str) -> bool {
        self.autosave.as_ref().is_some_and(|stored| stored.key == key)
    }

    /// Whether its named copy is stored and is just this drawing.
    pub fn is_as_named(&self, storage: &StorageCache) -> bool {
        self.named.as_ref().is_some_and(|named| {
            storage.is_stored(&named.key)
                && named.latest(storage).is_some_and(|saved| saved.drawing == *self.document.drawing)
        })
    }

    pub fn as_autosave(&self) -> Saved {
        Saved {
            name: self.named.as_ref().map_or(String::new(), |named| named.name.clone()),
            changes: self.named.as_ref().map(|named| named.key.clone()),
            base: self.named.as_ref().and_then(|named| named.version),
            ..self.document.saved(self.time)
        }
    }
}
