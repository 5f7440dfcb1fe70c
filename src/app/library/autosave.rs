//! Every change is stored at once. A tab never writes over what it did not last see there.

use super::open_drawing::{Named, OpenDrawing, Stored};
use super::{Library, Outcome};
use crate::app::browser::storage::{self, DRAWING};
use crate::app::command::{Command, Timer, Write};
use crate::app::document::Document;
use crate::app::effect::{Effect, Effects, Notice, Origin, problem};
use crate::app::study::Study;
use crate::editor::DocumentId;
use crate::formats::link::DrawingLink;
use std::rc::Rc;

/// A drawing with more edges than this is saved after a pause, and not at every change.
const SMALL: usize = 2000;
const PAUSE: u32 = 400;

pub const BLOCKED: &str = "this browser blocks storage";
const FULL: &str = "the browser’s storage is full or blocked";

pub fn not_saving(reason: &str) -> Notice {
    let text = format!("Your work is not being saved: {reason}. Use Export or Share to keep it.");
    Notice { text, is_problem: true, offers: Vec::new() }
}

impl Library {
    /// Takes charge of a document that has just been opened.
    pub fn adopt(&mut self, id: DocumentId, document: Document, origin: &Origin, now: f64) {
        let mut drawn =
            OpenDrawing::new(document, matches!(origin, Origin::Import(_) | Origin::Unsaved), now);
        if let Origin::Stored(key) = origin
            && let Some(entry) = self.storage.get(key)
        {
            drawn.attach(entry, &self.storage);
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
            let has_new_view = std::mem::take(&mut drawn.has_new_view) && drawn.autosave.is_some();
            if !std::mem::take(&mut drawn.has_new_drawing) && !has_new_view {
                continue;
            }
            let before = drawn.autosave.take();
            if drawn.is_as_named(&self.storage) {
                if let Some(Stored { key, text }) = before {
                    self.storage.note(&key, None);
                    effects.push(Command::Remove { key, expected: text }.into());
                }
                continue;
            }
            let text: Rc<str> = drawn.as_autosave().write().into();
            let key = before
                .as_ref()
                .map_or_else(|| self.storage.new_key(DRAWING, now), |stored| stored.key.clone());
            drawn.autosave = Some(Stored { key: key.clone(), text: text.clone() });
            effects.push(Command::KeepForRescue(text.clone()).into());
            effects
                .push(Command::Store(Write { key, text, expected: before.map(|stored| stored.text) }).into());
        }
        effects
    }

    /// Lets go of a key that another tab has written or emptied.
    /// What this tab made goes under a new key, with its old time.
    pub(super) fn give_up(&mut self, key: &str, keeps_own: bool, now: f64) -> Effects {
        for drawn in self
            .open
            .values_mut()
            .filter(|drawn| drawn.autosave.as_ref().is_some_and(|stored| stored.key == key))
        {
            drawn.autosave = None;
            drawn.is_own &= keeps_own;
            drawn.has_new_drawing = drawn.is_own;
        }
        let mut effects = self.flush(now);
        effects.extend(self.remember_showing());
        effects
    }

    pub(super) fn on_changed(&mut self, key: &str, text: Option<Rc<str>>, now: f64) -> Effects {
        self.storage.note(key, text.clone());
        let entry = self.storage.get(key).cloned();
        let holds = |drawn: &OpenDrawing| drawn.autosave.as_ref().is_some_and(|stored| stored.key == key);
        let is_same = |drawn: &OpenDrawing| {
            entry.as_ref().is_some_and(|entry| {
                entry.saved().as_ref().is_ok_and(|saved| saved.drawing == *drawn.document.drawing)
            })
        };
        match text {
            // Only the view has changed.
            Some(text) if self.open.values().filter(|drawn| holds(drawn)).all(is_same) => {
                for drawn in self.open.values_mut().filter(|drawn| holds(drawn)) {
                    drawn.autosave = Some(Stored { key: key.to_owned(), text: text.clone() });
                }
                self.remember_showing().into_iter().collect()
            }
            text => self.give_up(key, text.is_some(), now),
        }
    }

    pub(super) fn on_written(
        &mut self,
        Write { key, text, expected }: Write,
        outcome: Outcome,
        now: f64,
    ) -> Effects {
        let named = self.open.values_mut().find(|drawn| {
            drawn.named.as_ref().is_some_and(|named| named.stored.key == key && named.stored.text == text)
        });
        let kind = storage::kind_of(&key).unwrap_or(DRAWING);
        let mut effects = Vec::new();
        match (outcome, named) {
            (Outcome::Done, named) => {
                if let Some(drawn) = named {
                    // The autosave can go, now that the named copy is safe.
                    drawn.has_new_drawing = drawn.autosave.is_some();
                }
                if key.starts_with(DRAWING) {
                    self.storage.note(&key, Some(text));
                }
                effects = self.flush_drawings_if_small(now);
                // A short answer may fit where a drawing still does not.
                if self.failing.remove(kind) && self.failing.is_empty() {
                    effects.extend([BLOCKED, FULL].map(|reason| Effect::Withdraw(not_saving(reason))));
                }
            }
            (Outcome::Conflict, Some(drawn)) => {
                let key = self.storage.new_key(DRAWING, now);
                if let Some(named) = &mut drawn.named {
                    named.stored.key.clone_from(&key);
                }
                effects.push(Command::Store(Write { key, text, expected: None }).into());
                effects.push(problem(
                    "Another tab changed or deleted that drawing, so yours was saved beside it.",
                ));
            }
            (Outcome::Conflict, None) if key.starts_with(DRAWING) => return self.give_up(&key, true, now),
            (Outcome::Conflict, None) => {
                let key = self.storage.new_key(kind, now);
                effects.extend(key.starts_with(storage::SLIDES).then(|| self.keep(key, text)));
            }
            (Outcome::Full | Outcome::Blocked, named) => {
                if let Some(drawn) = named {
                    drawn.named = self.storage.get(&key).and_then(|entry| Named::of(entry));
                    self.failing.remove(kind);
                }
                for drawn in self
                    .open
                    .values_mut()
                    .filter(|drawn| drawn.autosave.as_ref().is_some_and(|stored| stored.key == key))
                {
                    drawn.autosave = expected.clone().map(|text| Stored { key: key.clone(), text });
                }
                let reason = if outcome == Outcome::Full { FULL } else { BLOCKED };
                effects.extend(self.failing.insert(kind).then(|| Effect::Notify(not_saving(reason))));
            }
        }
        effects.extend(self.remember_showing());
        effects
    }

    /// A large drawing that is being changed still waits for its pause.
    fn flush_drawings_if_small(&mut self, now: f64) -> Effects {
        let is_due = |drawn: &OpenDrawing| {
            drawn.has_new_drawing
                && (drawn.document.drawing.graph.edges.len() <= SMALL || drawn.is_as_named(&self.storage))
        };
        if self.open.values().any(is_due) { self.flush(now) } else { Vec::new() }
    }
}
