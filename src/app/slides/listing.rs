//! The stored sets of slides, as they are listed.

use crate::app::browser::storage::{self, Entry, StorageCache};
use crate::formats::slides::Deck;
use std::collections::BTreeMap;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub struct Listed {
    pub key: String,
    /// No two are the same.
    pub name: String,
    /// When it was begun, in milliseconds since 1970.
    pub time: Option<f64>,
    pub deck: Result<Rc<Deck>, String>,
    /// Whether the browser would not store it.
    pub is_refused: bool,
}

pub fn name_of(deck: &Deck) -> String {
    let first_title = deck.slides.iter().map(|slide| slide.title.trim()).find(|title| !title.is_empty());
    match deck.title.trim() {
        "" => first_title.map_or("Untitled".into(), |title| format!("Untitled: {title}")),
        title => title.to_owned(),
    }
}

/// The newest first. Of those with one name, each but the oldest has a number.
pub fn listing(storage: &StorageCache) -> Vec<Listed> {
    let entries: Vec<&Rc<Entry>> = storage.starting(storage::SLIDES).collect();
    let mut uses = BTreeMap::<String, usize>::new();
    let mut listed = Vec::new();
    for entry in entries.into_iter().rev() {
        let deck = entry.deck().clone();
        let name = deck.as_ref().map_or("Cannot be opened".into(), |deck| name_of(deck));
        let number = uses.entry(name.clone()).and_modify(|count| *count += 1).or_insert(1);
        let name = if *number > 1 { format!("{name} ({number})") } else { name };
        listed.push(Listed {
            key: entry.key.clone(),
            name,
            time: entry.time_of_key(),
            deck,
            is_refused: entry.is_refused(),
        });
    }
    listed.reverse();
    listed
}
