//! A copy of what the browser stores for the user: drawings, sets of slides, and answers to exercises.
//!
//! A write shows here at once. If the browser refuses it, it stays here, marked, until it can be stored.

use crate::app::command::{Command, Write};
use crate::formats::saved::Saved;
use crate::formats::slides::Deck;
use std::cell::{Cell, OnceCell};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// How the keys start. The first is also in `static/scripts/rescue.js`.
pub const DRAWING: &str = "circuit-minors:drawing:";
pub const SLIDES: &str = "circuit-minors:slides:";
pub const ANSWER: &str = "circuit-minors:answer:";
/// The time of the deletion follows, then a colon and the key that the text had.
pub const DELETED: &str = "circuit-minors:deleted:";

/// What one key holds.
pub struct Entry {
    pub key: String,
    pub text: Rc<str>,
    refusal: Option<Refusal>,
    saved: OnceCell<Result<Saved, String>>,
    deck: OnceCell<Result<Rc<Deck>, String>>,
}

/// The browser would not store an entry's text.
#[derive(Clone, PartialEq)]
struct Refusal {
    /// What it still has under the key.
    held: Option<Rc<str>>,
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key && self.text == other.text && self.refusal == other.refusal
    }
}

impl Eq for Entry {}

impl Entry {
    /// Whether the text is in this tab alone.
    pub fn is_refused(&self) -> bool {
        self.refusal.is_some()
    }

    /// What the browser is thought to have under the key.
    fn held(&self) -> Option<Rc<str>> {
        self.refusal.as_ref().map_or_else(|| Some(self.text.clone()), |refusal| refusal.held.clone())
    }

    /// For a set of slides.
    pub fn deck(&self) -> &Result<Rc<Deck>, String> {
        self.deck.get_or_init(|| Deck::read(&self.text).map(Rc::new).map_err(|error| error.to_string()))
    }

    /// When `StorageCache::new_key` made its key.
    pub fn time_of_key(&self) -> Option<f64> {
        self.key.rsplit(':').next()?.split('-').next()?.parse().ok()
    }

    /// For a drawing. It is parsed when first needed.
    pub fn saved(&self) -> &Result<Saved, String> {
        self.saved.get_or_init(|| Saved::read(&self.text).map_err(|error| error.to_string()))
    }
}

#[derive(Default)]
pub struct StorageCache {
    entries: BTreeMap<String, Rc<Entry>>,
    /// The keys whose last write the browser has yet to answer.
    unanswered: BTreeSet<String>,
    /// Makes this tab's keys differ from those of any other.
    tab: u64,
    keys_made: Cell<u64>,
}

/// The start of a key that is one of ours.
pub fn kind_of(key: &str) -> Option<&'static str> {
    [DRAWING, SLIDES, ANSWER, DELETED].into_iter().find(|start| key.starts_with(start))
}

impl StorageCache {
    pub fn new(stored: &BTreeMap<String, Rc<str>>, tab: u64) -> Self {
        let mut storage = Self { tab, ..Self::default() };
        for (key, text) in stored {
            storage.hear(key, Some(text.clone()));
        }
        storage
    }

    fn insert(&mut self, key: &str, text: Rc<str>, refusal: Option<Refusal>) {
        let entry =
            Entry { key: key.to_owned(), text, refusal, saved: OnceCell::new(), deck: OnceCell::new() };
        self.entries.insert(key.to_owned(), Rc::new(entry));
    }

    /// Takes in what the browser has under a key. Returns this tab's text for it, if that was never stored.
    pub fn hear(&mut self, key: &str, text: Option<Rc<str>>) -> Option<Rc<str>> {
        kind_of(key)?;
        let was_unanswered = self.unanswered.remove(key);
        let before = self.entries.remove(key);
        if let Some(text) = text {
            self.insert(key, text, None);
        }
        before.filter(|entry| was_unanswered || entry.is_refused()).map(|entry| entry.text.clone())
    }

    /// The write takes place only if the browser has under the key what this tab last saw there.
    pub fn put(&mut self, key: String, text: Rc<str>) -> Command {
        let expected = self.held(&key);
        self.insert(&key, text.clone(), self.get(&key).and_then(|entry| entry.refusal.clone()));
        self.unanswered.insert(key.clone());
        Command::Store(Write { key, text, expected })
    }

    pub fn remove(&mut self, key: &str) -> Option<Command> {
        self.unanswered.remove(key);
        Some(Command::Remove { key: key.to_owned(), expected: self.entries.remove(key)?.held()? })
    }

    /// Takes in the browser's answer to the last write to a key.
    pub fn note_answer(&mut self, Write { key, text, expected }: Write, is_stored: bool) {
        self.unanswered.remove(&key);
        if !is_stored || self.get(&key).is_some_and(|entry| entry.is_refused()) {
            self.insert(&key, text, (!is_stored).then_some(Refusal { held: expected }));
        }
    }

    pub fn held(&self, key: &str) -> Option<Rc<str>> {
        self.get(key)?.held()
    }

    pub fn is_unanswered(&self, key: &str) -> bool {
        self.unanswered.contains(key)
    }

    /// Whether the browser is known to have the text that is here.
    pub fn is_stored(&self, key: &str) -> bool {
        self.get(key).is_some_and(|entry| !entry.is_refused()) && !self.is_unanswered(key)
    }

    /// All but what has been deleted.
    pub fn work(&self) -> impl Iterator<Item = &Rc<Entry>> {
        self.starting("").filter(|entry| !entry.key.starts_with(DELETED))
    }

    pub fn get(&self, key: &str) -> Option<&Rc<Entry>> {
        self.entries.get(key)
    }

    pub fn text(&self, key: &str) -> Option<&Rc<str>> {
        self.get(key).map(|entry| &entry.text)
    }

    /// The last made comes first, since a key starts with its time. Changes do not move an entry.
    pub fn starting(&self, start: &'static str) -> impl Iterator<Item = &Rc<Entry>> {
        self.entries.values().rev().filter(move |entry| entry.key.starts_with(start))
    }

    pub fn named_drawings(&self) -> impl Iterator<Item = &Saved> {
        self.starting(DRAWING)
            .filter_map(|entry| entry.saved().as_ref().ok())
            .filter(|saved| saved.is_named())
    }

    /// The name itself if no drawing has it, and otherwise with the first number that is free.
    pub fn unused_name(&self, name: &str) -> String {
        let mut candidate = name.to_owned();
        let mut number = 1;
        while self.named_drawings().any(|saved| saved.name == candidate) {
            number += 1;
            candidate = format!("{name} ({number})");
        }
        candidate
    }

    pub fn new_key(&self, kind: &str, now: f64) -> String {
        self.keys_made.set(self.keys_made.get() + 1);
        format!("{kind}{:013}-{}-{}", now as u64, self.tab, self.keys_made.get())
    }
}
