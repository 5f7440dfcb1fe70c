//! Writes all the user's work to a file, and brings it back beside what is there.

use super::Library;
use crate::app::browser::storage::{self, ANSWER, DELETED, DRAWING};
use crate::app::effect::{Effect, Effects, confirmation, download, problem};
use crate::app::words::counted;
use crate::formats::backup;
use crate::formats::saved::Saved;
use std::rc::Rc;

impl Library {
    /// It has the work that the browser refused to store, too.
    pub(super) fn back_up(&mut self, now: f64) -> Effects {
        let mut effects = self.flush(now);
        let entries = self.storage.work().map(|entry| (entry.key.as_str(), &*entry.text));
        effects.extend(download("circuit-minors-backup.json", backup::write(entries)));
        effects
    }

    /// A key and a text that take no other's key or name. `None` if it is there already, or is not to be kept.
    pub(super) fn place_for(&self, key: &str, text: Rc<str>, now: f64) -> Option<(String, Rc<str>)> {
        let kind = storage::kind_of(key).filter(|&kind| kind != DELETED)?;
        let is_taken = self.storage.get(key).is_some();
        if kind == ANSWER {
            // Its key says which exercise it answers.
            return (!is_taken).then(|| (key.to_owned(), text));
        }
        if self.storage.starting(kind).any(|entry| entry.text == text) {
            return None;
        }
        let text = match (kind == DRAWING).then(|| Saved::read(&text)) {
            Some(Ok(saved)) if saved.is_named() => self.under_unused_name(saved, text)?,
            _ => text,
        };
        Some((if is_taken { self.storage.new_key(kind, now) } else { key.to_owned() }, text))
    }

    /// `None` if this version was given a number before, and is still there.
    fn under_unused_name(&self, saved: Saved, text: Rc<str>) -> Option<Rc<str>> {
        let is_this_version = |other: &Saved| {
            other.name.starts_with(&saved.name)
                && (other.time, &other.drawing) == (saved.time, &saved.drawing)
        };
        if self.storage.named_drawings().any(is_this_version) {
            return None;
        }
        let name = self.storage.unused_name(&saved.name);
        Some(if name == saved.name { text } else { Saved { name, ..saved }.write().into() })
    }

    pub fn restore_backup(&mut self, file: &str, now: f64) -> Effects {
        let entries = match backup::read(file) {
            Ok(entries) => entries,
            Err(error) => return vec![problem(format!("Nothing was restored: {error}."))],
        };
        let (mut effects, mut keys) = (Vec::new(), Vec::new());
        for (key, text) in entries {
            if let Some((key, text)) = self.place_for(&key, text.into(), now) {
                keys.push(key.clone());
                effects.push(self.keep(key, text));
            }
        }
        self.restoring = Some(keys);
        effects.extend(self.report_restoring());
        effects
    }

    /// Says how a restore went, once the browser has answered for all of it.
    pub(super) fn report_restoring(&mut self) -> Option<Effect> {
        let keys = self.restoring.take_if(|keys| !keys.iter().any(|key| self.storage.is_unanswered(key)))?;
        let items = counted(keys.len() as u64, "item");
        Some(match keys.iter().filter(|key| self.storage.is_stored(key)).count() {
            stored if stored == keys.len() => {
                confirmation(format!("Restored {items}; nothing was replaced."))
            }
            stored => problem(format!(
                "Stored {stored} of {items}: {}. Keep the backup, since the rest goes when you leave this page.",
                self.reason_for_refusal()
            )),
        })
    }
}
