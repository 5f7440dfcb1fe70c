//! The page's address. Its fragment names a lesson's step, the lab, or the link of a drawing until that changes.

use crate::app::effect::{Command, Effects};
use crate::editor::Snapshot;

pub struct Address {
    /// The address without its fragment.
    base: String,
    fragment: String,
    /// The drawing that the fragment opened.
    linked: Option<Snapshot>,
}

impl Address {
    pub fn new(base: String) -> Self {
        Self { base, fragment: String::new(), linked: None }
    }

    pub fn base(&self) -> &str {
        &self.base
    }

    /// This very page, outside the frame that embeds it.
    pub fn full_page(&self) -> String {
        format!("{}{}", self.base, self.fragment.replace("&embed", ""))
    }

    pub fn arrive_at(&mut self, fragment: &str) {
        fragment.clone_into(&mut self.fragment);
    }

    pub fn stand_for(&mut self, drawing: &Snapshot) {
        self.linked = Some(drawing.clone());
    }

    /// Keeps the fragment true to what is shown: a lesson's step if there is one, or else `shown`.
    pub fn follow(&mut self, lesson: Option<String>, shown: &Snapshot, in_lab: bool) -> Effects {
        if lesson.is_some() || self.linked.as_ref() != Some(shown) {
            self.linked = None;
        }
        let wanted = lesson.unwrap_or_else(|| if in_lab { "#lab" } else { "" }.to_owned());
        if self.linked.is_some() || self.fragment == wanted {
            return Vec::new();
        }
        self.fragment.clone_from(&wanted);
        vec![Command::SetFragment(wanted).into()]
    }
}
