//! Every change is stored at once. A tab never writes over what it did not last see there.

use super::Library;
use super::open_drawing::{OpenDrawing, Stored};
use crate::app::browser::storage::DRAWING;
use crate::app::command::{Command, Timer};
use crate::app::document::Document;
use crate::app::effect::{Effect, Effects, Origin};
use crate::app::study::Study;
use crate::editor::DocumentId;
use crate::formats::link::DrawingLink;
use std::rc::Rc;

/// A drawing with more edges than this is saved after a pause, and not at every change.
const SMALL: usize = 2000;
const PAUSE: u32 = 400;

impl Library {
    /// Takes charge of a document that has just been opened.
    pub fn adopt(&mut self, id: DocumentId, document: Document, origin: &Origin, now: f64) {
        let mut drawn =
            OpenDrawing::new(document, matches!(origin, Origin::Import(_) | Origin::Unsaved), now);
        if let Origin::Stored(key) = origin
            && let Some(entry) = self.storage.get(key)
        {
            drawn.attach(entry);
        }
        self.open.insert(id, drawn);
    }

    /// From now on, changes to the view are the user's, and worth keeping.
    pub fn note_use(&mut self) {
        if let Some(drawn) = self.showing.and_then(|number| self.open.get_mut(&number)) {
            drawn.is_used = true;
        }
    }

    /// Saves the study's document if it has changed, and makes a reload come back to it.
    pub fn follow(&mut self, study: &Study, now: f64) -> Effects {
        if study.editor().is_dragging() {
            return Vec::new();
        }
        let shown = study.document();
        let turned = self.showing.replace(study.id()) != Some(study.id());
        let drawn =
            self.open.entry(study.id()).or_insert_with(|| OpenDrawing::new(shown.clone(), false, now));
        let before = std::mem::replace(&mut drawn.document, shown.clone());
        let changed = !Rc::ptr_eq(&before.drawing, &shown.drawing) && before.drawing != shown.drawing;
        if changed {
            drawn.time = now;
            drawn.is_own = true;
        }
        // Undo can come back to changes that Revert had put away.
        drawn.has_new_drawing |= changed || (turned && drawn.is_own && drawn.autosave.is_none());
        drawn.has_new_view |=
            (drawn.is_own || drawn.is_used) && (before.view, before.framing) != (shown.view, shown.framing);
        if turned || (changed && shown.drawing.graph.edges.len() <= SMALL) {
            let mut effects = self.flush(now);
            effects.extend(self.remember_showing());
            effects
        } else if changed {
            vec![Command::StartTimer(Timer::Autosave, PAUSE).into()]
        } else {
            Vec::new()
        }
    }

    /// A drawing that is stored nowhere is remembered as a link.
    pub(super) fn remember_showing(&self) -> Option<Effect> {
        let drawn = self.shown()?;
        let as_link = || DrawingLink::plain((*drawn.document.drawing).clone()).fragment();
        let text = drawn.key(&self.storage).map_or_else(as_link, str::to_owned);
        Some(Command::RememberDrawing(text).into())
    }

    pub(super) fn flush(&mut self, now: f64) -> Effects {
        let mut effects = Vec::new();
        for drawn in self.open.values_mut() {
            let has_new_view = std::mem::take(&mut drawn.has_new_view)
                && drawn.autosave.as_ref().is_some_and(|stored| drawn.is_own || stored.is_on(&self.storage));
            if !std::mem::take(&mut drawn.has_new_drawing) && !has_new_view {
                continue;
            }
            // The same entry may have been opened twice in this tab, and changed through the other.
            let key =
                drawn.autosave.take().filter(|stored| stored.is_on(&self.storage)).map(|stored| stored.key);
            if drawn.is_as_named(&self.storage) {
                effects.extend(key.and_then(|key| self.storage.remove(&key)).map(Effect::from));
                continue;
            }
            let text: Rc<str> = drawn.as_autosave().write().into();
            let key = key.unwrap_or_else(|| self.storage.new_key(DRAWING, now));
            drawn.autosave = Some(Stored { key: key.clone(), text: text.clone() });
            effects.push(Command::KeepForRescue(text.clone()).into());
            effects.push(self.storage.put(key, text).into());
        }
        effects
    }

    /// Lets go of a key that another tab has written or emptied.
    /// What this tab made goes under a new key, with its old time.
    pub(super) fn give_up(&mut self, key: &str, keeps_own: bool, now: f64) -> Effects {
        for drawn in self.open.values_mut().filter(|drawn| drawn.is_autosaved_at(key)) {
            drawn.autosave = None;
            drawn.is_own &= keeps_own;
            drawn.has_new_drawing = drawn.is_own;
        }
        let mut effects = self.flush(now);
        effects.extend(self.remember_showing());
        effects
    }

    /// Another tab has written or emptied the key of an autosave.
    pub(super) fn on_autosave_changed(&mut self, key: &str, keeps_own: bool, now: f64) -> Effects {
        let Some(entry) = self.storage.get(key).cloned() else { return self.give_up(key, keeps_own, now) };
        let is_same = |drawn: &OpenDrawing| {
            entry.saved().as_ref().is_ok_and(|saved| saved.drawing == *drawn.document.drawing)
        };
        if !self.open.values().filter(|drawn| drawn.is_autosaved_at(key)).all(is_same) {
            return self.give_up(key, true, now);
        }
        // Only the view has changed.
        for drawn in self.open.values_mut().filter(|drawn| drawn.is_autosaved_at(key)) {
            drawn.autosave = Some(Stored { key: key.to_owned(), text: entry.text.clone() });
        }
        self.remember_showing().into_iter().collect()
    }

    /// An autosave can go once the named copy under this key is safe.
    pub(super) fn drop_autosaves_of(&mut self, key: &str, now: f64) -> Effects {
        let mut is_due = false;
        for drawn in self.open.values_mut() {
            let is_its_own = drawn.named.as_ref().is_some_and(|named| named.key == key);
            if is_its_own && drawn.autosave.is_some() && drawn.is_as_named(&self.storage) {
                (drawn.has_new_drawing, is_due) = (true, true);
            }
        }
        if is_due { self.flush(now) } else { Vec::new() }
    }
}
