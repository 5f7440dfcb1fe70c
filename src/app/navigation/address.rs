//! The fragment of the address names a lesson's step, a slide, an exercise or the lab. Else it keeps the link that a
//! drawing came by, until that drawing changes.

use crate::app::command::Command;
use crate::app::effect::Effect;
use crate::app::study::Study;

pub struct Address {
    fragment: String,
    /// The step of the editor's history that the fragment opened.
    linked: Option<u64>,
}

impl Address {
    pub fn at(fragment: &str) -> Self {
        Self { fragment: fragment.to_owned(), linked: None }
    }

    pub fn fragment(&self) -> &str {
        &self.fragment
    }

    pub fn is_linked(&self) -> bool {
        self.linked.is_some()
    }

    pub fn stand_for(&mut self, own: &Study) {
        self.linked = Some(own.editor().snapshot().step);
    }

    /// `of_place` is the fragment of what is on the screen, unless that is the user's `own` document.
    pub fn follow(&mut self, of_place: Option<String>, own: &Study) -> Option<Effect> {
        if of_place.is_none() && self.linked == Some(own.editor().snapshot().step) {
            return None;
        }
        self.linked = None;
        let wanted = of_place.unwrap_or_else(|| if own.is_in_lab() { "#lab" } else { "" }.to_owned());
        if self.fragment == wanted {
            return None;
        }
        self.fragment.clone_from(&wanted);
        Some(Command::SetFragment(wanted).into())
    }
}
