//! A copy of what the browser stores for the user: drawings, sets of slides, and answers to exercises.

use crate::formats::saved::Saved;
use crate::formats::slides::Deck;
use std::cell::{Cell, OnceCell};
use std::collections::BTreeMap;
use std::rc::Rc;

/// How the keys start. The first is also in `static/scripts/rescue.js`.
pub const DRAWING: &str = "circuit-minors:drawing:";
pub const SLIDES: &str = "circuit-minors:slides:";
pub const ANSWER: &str = "circuit-minors:answer:";

/// What one key holds.
pub struct Entry {
    pub key: String,
    pub text: Rc<str>,
    saved: OnceCell<Result<Saved, String>>,
    deck: OnceCell<Result<Rc<Deck>, String>>,
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key && self.text == other.text
    }
}

impl Eq for Entry {}

impl Entry {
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
    /// Makes this tab's keys differ from those of any other.
    tab: u64,
    keys_made: Cell<u64>,
}

/// The start of a key that is one of ours.
pub fn kind_of(key: &str) -> Option<&'static str> {
    [DRAWING, SLIDES, ANSWER].into_iter().find(|start| key.starts_with(start))
}

impl StorageCache {
    pub fn new(stored: &BTreeMap<String, Rc<str>>, tab: u64) -> Self {
        let mut storage = Self { tab, ..Self::default() };
        for (key, text) in stored {
            storage.note(key, Some(text.clone()));
        }
        storage
    }

    pub fn note(&mut self, key: &str, text: Option<Rc<str>>) {
        if kind_of(key).is_none() {
            return;
        }
        match text {
            Some(text) => self.entries.insert(
                key.to_owned(),
                Rc::new(Entry { key: key.to_owned(), text, saved: OnceCell::new(), deck: OnceCell::new() }),
            ),
            None => self.entries.remove(key),
        };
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

    pub fn new_key(&self, kind: &str, now: f64) -> String {
        self.keys_made.set(self.keys_made.get() + 1);
        format!("{kind}{:013}-{}-{}", now as u64, self.tab, self.keys_made.get())
    }
}
