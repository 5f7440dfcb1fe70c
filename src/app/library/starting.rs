//! Which document the page starts on.

use super::Library;
use crate::app::browser::storage::{DRAWING, Entry};
use crate::app::document::Document;
use crate::app::effect::{Effects, Origin, problem};
use crate::editor::DocumentId;
use crate::formats::saved::Saved;
use serde::{Deserialize, Serialize};
use std::rc::Rc;

/// An open document, as a reload is to show it.
#[derive(Serialize, Deserialize)]
pub struct DocumentMemory {
    fragment: String,
    key: Option<String>,
    /// Whether this tab made it what it is, and so must see to it that it is kept.
    is_own: bool,
}

/// Some stored sketches on slides are known only by their names.
fn is_aside(saved: &Saved) -> bool {
    saved.is_aside || (saved.is_named() && saved.name.starts_with("Drawn on slide "))
}

impl Library {
    /// What this tab `remembered`, which is a key or a link, or else the user's drawing that was last changed.
    pub fn restore(&self, remembered: &str) -> (Option<(Document, Origin)>, Effects) {
        if let Some(document) = Document::of_fragment(remembered) {
            return (Some((document, Origin::Example)), Vec::new());
        }
        let mut entries: Vec<&Rc<Entry>> = self.storage.starting(DRAWING).collect();
        let rank = |entry: &Entry| (entry.key == remembered, Saved::time_of(&entry.text).unwrap_or(u64::MAX));
        entries.sort_by_cached_key(|entry| std::cmp::Reverse(rank(entry)));
        let mut effects = Vec::new();
        for entry in entries {
            match entry.saved() {
                Ok(saved) if is_aside(saved) && entry.key != remembered => {}
                Ok(saved) => {
                    return (Some((Document::of_saved(saved), Origin::Stored(entry.key.clone()))), effects);
                }
                Err(fault) => effects.push(problem(format!(
                    "A saved drawing is damaged or too new to open: {fault}. It is kept, under Open."
                ))),
            }
        }
        (None, effects)
    }

    pub fn memory_of(&self, id: DocumentId, document: &Document) -> DocumentMemory {
        let drawn = self.open.get(&id);
        DocumentMemory {
            fragment: document.link().fragment(),
            key: drawn.and_then(|drawn| drawn.key(&self.storage)).map(str::to_owned),
            is_own: drawn.is_some_and(|drawn| drawn.is_own),
        }
    }

    /// The document as it was on the screen, even if another tab has changed what is under its key.
    pub fn recall(&self, memory: &DocumentMemory) -> Option<(Document, Origin)> {
        let document = Document::of_fragment(&memory.fragment)?;
        let entry = memory.key.as_ref().and_then(|key| self.storage.get(key));
        Some(match entry.and_then(|entry| Some((&entry.key, entry.saved().as_ref().ok()?))) {
            Some((key, saved)) if document.has_drawing(&saved.drawing) => (
                Document { drawing: Rc::new(saved.drawing.clone()), ..document },
                Origin::Stored(key.clone()),
            ),
            _ if memory.is_own => (document, Origin::Unsaved),
            _ => (document, Origin::Example),
        })
    }
}
