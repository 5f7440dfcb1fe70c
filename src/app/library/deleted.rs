//! What is deleted is kept for a while, unless its room is needed.

use super::Library;
use crate::app::browser::storage::{DELETED, Entry, SLIDES};
use crate::app::effect::{Effect, Effects, Offer, confirmation, offering};
use std::rc::Rc;

pub const DAYS_KEPT: u32 = 30;
const DAY: f64 = 86_400_000.0;

/// A drawing or a set of slides that can still be restored.
#[derive(Clone, PartialEq)]
pub struct Deleted {
    pub entry: Rc<Entry>,
    /// The key that it had.
    pub key: String,
    pub time: f64,
}

impl Deleted {
    fn of(entry: &Rc<Entry>) -> Option<Self> {
        let (time, key) = entry.key.strip_prefix(DELETED)?.split_once(':')?;
        Some(Self { entry: entry.clone(), key: key.to_owned(), time: time.parse().ok()? })
    }

    pub fn is_slides(&self) -> bool {
        self.key.starts_with(SLIDES)
    }
}

impl Library {
    /// The last deleted comes first.
    pub fn deleted(&self) -> Vec<Deleted> {
        self.storage.starting(DELETED).filter_map(Deleted::of).collect()
    }

    /// What had been deleted already goes for good.
    pub(super) fn delete(&mut self, key: String, now: f64) -> Effects {
        let Some(text) = self.storage.text(&key).cloned() else { return Vec::new() };
        let mut effects = Vec::from_iter(self.storage.remove(&key).map(Effect::from));
        if key.starts_with(DELETED) {
            effects.push(confirmation("Deleted for good."));
        } else {
            effects.extend(self.give_up(&key, false, now));
            effects.push(self.keep(format!("{DELETED}{:013}:{key}", now as u64), text.clone()));
            effects.push(offering("Deleted.", Offer::PutBack { key, text }));
        }
        effects.extend(self.retry(now));
        effects
    }

    pub(super) fn put_back(&mut self, key: &str, text: Rc<str>, now: f64) -> Effects {
        let mut effects = self.forget_deleted(|deleted| deleted.key == key && deleted.entry.text == text);
        effects.extend(self.place_for(key, text, now).map(|(key, text)| self.keep(key, text)));
        effects
    }

    pub fn forget_expired(&mut self, now: f64) -> Effects {
        self.forget_deleted(|deleted| now - deleted.time > f64::from(DAYS_KEPT) * DAY)
    }

    /// `None` if nothing deleted takes up room.
    pub(super) fn forget_oldest_deleted(&mut self) -> Option<Effect> {
        let oldest =
            self.storage.starting(DELETED).filter(|entry| self.storage.is_stored(&entry.key)).last()?;
        self.storage.remove(&oldest.key.clone()).map(Effect::from)
    }

    fn forget_deleted(&mut self, is_to_go: impl Fn(&Deleted) -> bool) -> Effects {
        let going = self.deleted().into_iter().filter(is_to_go);
        going.filter_map(|deleted| self.storage.remove(&deleted.entry.key)).map(Effect::from).collect()
    }
}
