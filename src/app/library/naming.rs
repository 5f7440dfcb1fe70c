//! Saving by name. No two drawings get one name, and a save replaces only the version that it began from.

use super::open_drawing::Named;
use super::{Library, opening};
use crate::app::browser::storage::DRAWING;
use crate::app::command::Command;
use crate::app::effect::{Effect, Effects, confirmation, problem};
use crate::formats::saved::Saved;

/// How the drawing that is showing stands to its saved copy.
#[derive(Clone, Default, PartialEq)]
pub struct Standing {
    pub name: String,
    /// Whether there is a saved copy, and it differs.
    pub can_revert: bool,
}

/// Says why a drawing was not saved over the one that it came from. `is_certain` that there is a later version.
pub fn saved_beside(original: &str, name: &str, is_certain: bool) -> Effect {
    let was = if is_certain { "was" } else { "may have been" };
    problem(format!(
        "“{original}” {was} saved again since you opened it, so both are kept. This one is “{name}”."
    ))
}

pub fn numbered(wanted: &str, name: &str) -> Effect {
    confirmation(format!("“{wanted}” is taken, so the drawing is saved as “{name}”."))
}

impl Library {
    pub fn standing(&self) -> Standing {
        let Some((drawn, named)) = self.shown().and_then(|drawn| Some((drawn, drawn.named.as_ref()?))) else {
            return Standing::default();
        };
        let latest = named.latest(&self.storage);
        Standing {
            name: named.name.clone(),
            can_revert: latest.is_some_and(|saved| saved.drawing != *drawn.document.drawing),
        }
    }

    /// Whether another tab took the name of a new drawing while that waited for room.
    pub(super) fn has_lost_its_name(&self, key: &str) -> bool {
        let is_shared = |saved: &Saved| {
            saved.is_named()
                && self.storage.named_drawings().filter(|other| other.name == saved.name).count() > 1
        };
        let Some(entry) = self.storage.get(key) else { return false };
        self.storage.held(key).is_none() && entry.saved().as_ref().is_ok_and(is_shared)
    }

    pub(super) fn save(&mut self, wanted: &str, as_copy: bool, now: f64) -> Effects {
        let Some(drawn) = self.shown() else { return Vec::new() };
        if wanted.is_empty() {
            return vec![problem("Give the drawing a name first.")];
        }
        let same = drawn.named.as_ref().filter(|named| named.name == wanted);
        let original = same.and_then(|named| Some((named, named.latest(&self.storage)?)));
        let beside = |name: &str| (self.storage.new_key(DRAWING, now), self.storage.unused_name(name));
        let (key, name) = match original {
            Some(_) if as_copy => beside(&format!("{wanted} (copy)")),
            Some((named, latest))
                if named.version == Some(latest.time) || latest.drawing == *drawn.document.drawing =>
            {
                let is_taken = self.has_lost_its_name(&named.key);
                (
                    named.key.clone(),
                    if is_taken { self.storage.unused_name(wanted) } else { wanted.to_owned() },
                )
            }
            _ => beside(wanted),
        };
        let remark = match original {
            _ if name == wanted => None,
            Some(_) if as_copy => None,
            Some((named, _)) if named.key != key => {
                Some(saved_beside(wanted, &name, named.version.is_some()))
            }
            _ => Some(numbered(wanted, &name)),
        };
        let saved = Saved { name, ..drawn.document.saved(now) };
        if let Some(drawn) = self.showing.and_then(|id| self.open.get_mut(&id)) {
            drawn.named = Named::of(&key, &saved);
        }
        let mut effects = vec![self.keep(key, saved.write().into()), Command::AskToPersist.into()];
        effects.extend(remark);
        effects
    }

    pub(super) fn revert(&mut self) -> Effects {
        let Some(drawn) = self.showing.and_then(|id| self.open.get_mut(&id)) else { return Vec::new() };
        let Some(named) = &drawn.named else { return Vec::new() };
        let Some(saved) = named.latest(&self.storage) else { return Vec::new() };
        let mut effects = vec![opening(saved, named.key.clone())];
        drawn.is_own = true;
        drawn.has_new_drawing = false;
        let changes = drawn.autosave.take().filter(|stored| stored.is_on(&self.storage));
        effects.extend(changes.and_then(|stored| self.storage.remove(&stored.key)).map(Effect::from));
        effects
    }
}
