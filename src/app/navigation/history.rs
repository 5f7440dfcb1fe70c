//! The browser's history, so that Back closes a dialog or returns to what was there before.

use crate::app::command::Command;
use crate::app::effect::Effects;
use crate::app::scene::{Place, Scene};
use crate::editor::DocumentId;

#[derive(Default)]
pub struct BrowserHistory {
    /// Empty until the page has opened what its address asked for, since Back from that should leave.
    scenes: Vec<Scene>,
    at: usize,
    newest_id: DocumentId,
}

fn without_dialog(scene: &Scene) -> Scene {
    Scene { has_dialog: false, ..scene.clone() }
}

impl BrowserHistory {
    /// An entry that differs from the one before only by a dialog can be used again.
    pub fn is_spare(&self) -> bool {
        self.at > 0 && without_dialog(&self.scenes[self.at]) == self.scenes[self.at - 1]
    }

    pub fn is_at_start(&self) -> bool {
        self.at == 0
    }

    pub fn has_begun(&self) -> bool {
        !self.scenes.is_empty()
    }

    fn add(&mut self, scene: Scene, is_new_entry: bool) -> Effects {
        self.scenes.truncate(self.at + 1);
        self.at = self.scenes.len();
        self.scenes.push(scene);
        vec![Command::MarkHistory { place: self.at, is_new_entry }.into()]
    }

    /// The browser has made an entry itself, for an address that was typed or followed.
    pub fn arrive(&mut self) -> Effects {
        self.scenes.get(self.at).map(without_dialog).map_or(Vec::new(), |scene| self.add(scene, false))
    }

    pub fn follow(&mut self, scene: Scene) -> Effects {
        let is_new_document = scene.id > self.newest_id;
        self.newest_id = self.newest_id.max(scene.id);
        let Some(before) = self.scenes.get(self.at) else { return self.add(scene, false) };
        let is_new_place = match (&before.place, &scene.place) {
            (_, Place::Own) | (Place::Slide(_), Place::Slide(_)) => false,
            (before, now) => before != now,
        };
        let has_opened = (scene.in_lab && !before.in_lab) || (scene.has_dialog && !before.has_dialog);
        if (is_new_document || is_new_place || has_opened) && !self.is_spare() {
            return self.add(scene, true);
        }
        self.scenes[self.at] = scene;
        Vec::new()
    }

    /// The scene that the browser has gone to. If going back has changed nothing, it goes further.
    pub fn travel(&mut self, place: usize) -> (Option<Scene>, Effects) {
        let Some(scene) = self.scenes.get(place).cloned() else { return (None, Vec::new()) };
        let goes_on = place < self.at && scene == self.scenes[self.at];
        self.at = place;
        (Some(scene), Vec::from_iter(goes_on.then(|| Command::GoBack.into())))
    }
}
