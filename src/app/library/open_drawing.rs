//! One open drawing, and the two places where it may be stored.

use crate::app::browser::storage::{Entry, StorageCache};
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

#[derive(Default)]
pub struct OpenDrawing {
    pub drawing: Rc<Drawing>,
    pub view: String,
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
        self.named.as_ref().is_some_and(|named| named.stored.is_on(storage) && named.drawing == *self.drawing)
    }

    pub fn as_autosave(&self) -> Saved {
        Saved {
            name: self.named.as_ref().map_or(String::new(), |named| named.name.clone()),
            time: self.time,
            drawing: (*self.drawing).clone(),
            view: self.view.clone(),
            changes: self.named.as_ref().map(|named| named.stored.key.clone()),
        }
    }
}
