//! What follows a write: this tab's, which the browser may refuse, or another tab's.

use super::naming::{numbered, saved_beside};
use super::open_drawing::Named;
use super::{Library, Outcome};
use crate::app::browser::storage::{DELETED, Entry};
use crate::app::command::Write;
use crate::app::effect::{Effect, Effects, Notice, Offer};
use crate::formats::saved::Saved;
use std::rc::Rc;

fn storage_is_blocked() -> Notice {
    let text = "Your work will not be saved: this browser blocks storage.".into();
    Notice { text, is_problem: true, offers: Vec::new() }
}

impl Library {
    pub fn report_blocked(&self) -> Effects {
        vec![Effect::Notify(storage_is_blocked())]
    }

    /// Whether some work is in this tab alone, and would go with it.
    pub fn has_unstored_work(&self) -> bool {
        self.storage.work().any(|entry| entry.is_refused())
    }

    pub(super) fn reason_for_refusal(&self) -> &'static str {
        if self.is_blocked { "this browser blocks storage" } else { "the browser’s storage is full" }
    }

    /// It is on the page for as long as it is true.
    pub fn warning(&self) -> Option<Notice> {
        self.has_unstored_work().then(|| Notice {
            text: format!("Your work is not being saved: {}.", self.reason_for_refusal()),
            is_problem: true,
            offers: vec![Offer::Backup],
        })
    }

    /// Tries again all that was refused, since there may be room now.
    pub(super) fn retry(&mut self, now: f64) -> Effects {
        let is_waiting = |entry: &&Rc<Entry>| entry.is_refused() && !self.storage.is_unanswered(&entry.key);
        let waiting: Vec<Rc<Entry>> = self.storage.work().filter(is_waiting).cloned().collect();
        let mut effects = Vec::new();
        for entry in waiting {
            if self.has_lost_its_name(&entry.key) {
                effects.extend(self.yield_key(&entry.key, None, now));
            } else {
                effects.push(self.keep(entry.key.clone(), entry.text.clone()));
            }
        }
        effects
    }

    pub(super) fn on_written(&mut self, write: Write, outcome: Outcome, now: f64) -> Effects {
        // A later write or a deletion has overtaken it.
        if self.storage.text(&write.key) != Some(&write.text) {
            return Vec::new();
        }
        let key = write.key.clone();
        let mut effects = match outcome {
            Outcome::Done => {
                self.storage.note_answer(write, true);
                let mut effects = self.drop_autosaves_of(&key, now);
                effects.extend(self.retry(now));
                effects
            }
            Outcome::Conflict(found) => self.yield_key(&key, found, now),
            Outcome::Full | Outcome::Blocked => {
                self.is_blocked = outcome == Outcome::Blocked;
                self.on_refused(write)
            }
        };
        effects.extend(self.report_restoring());
        effects.extend(self.remember_showing());
        effects
    }

    /// What was deleted gives up its room, oldest first.
    fn on_refused(&mut self, write: Write) -> Effects {
        let (key, text) = (write.key.clone(), write.text.clone());
        self.storage.note_answer(write, false);
        if let Some(removal) = self.forget_oldest_deleted() {
            return vec![removal, self.keep(key, text)];
        }
        if key.starts_with(DELETED) {
            return Vec::from_iter(self.storage.remove(&key).map(Effect::from));
        }
        vec![Effect::Withdraw(storage_is_blocked())]
    }

    pub(super) fn on_changed(&mut self, key: &str, text: Option<Rc<str>>, now: f64) -> Effects {
        if self.storage.held(key) == text { Vec::new() } else { self.yield_key(key, text, now) }
    }

    /// Leaves a key to the tab that wrote or emptied it. What this tab had yet to store there goes beside.
    fn yield_key(&mut self, key: &str, found: Option<Rc<str>>, now: f64) -> Effects {
        let unstored = self.storage.hear(key, found);
        if self.open.values().any(|drawn| drawn.is_autosaved_at(key)) {
            return self.on_autosave_changed(key, unstored.is_some(), now);
        }
        let Some(text) = unstored else { return Vec::new() };
        let Some((new_key, new_text)) = self.place_for(key, text.clone(), now) else { return Vec::new() };
        let mut effects = vec![self.keep(new_key.clone(), new_text.clone())];
        if let (Ok(before), Ok(after)) = (Saved::read(&text), Saved::read(&new_text))
            && before.is_named()
        {
            for named in self.open.values_mut().map(|drawn| &mut drawn.named) {
                if named.as_ref().is_some_and(|named| named.key == key && named.version == Some(before.time))
                {
                    *named = Named::of(&new_key, &after);
                }
            }
            if before.name != after.name {
                effects.push(if new_key == key {
                    numbered(&before.name, &after.name)
                } else {
                    saved_beside(&before.name, &after.name, true)
                });
            }
        }
        effects
    }
}
