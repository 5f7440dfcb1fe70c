//! The page's address, its entries in the browser's history, and the offer to go back to a replaced drawing.

mod address;
mod history;

use super::command::Command;
use super::context::Context;
use super::effect::{Change, Effect, Effects, Offer, Origin, confirmation, offering};
use super::scene::Place;
use super::screen::Screen;
use crate::editor::DocumentId;
use address::Address;
use history::BrowserHistory;

pub struct Navigation {
    /// The address without its fragment.
    base: String,
    address: Address,
    history: BrowserHistory,
    /// Whether the entry before the first of this visit was left over from a dialog before a reload.
    has_spare_before: bool,
}

impl Navigation {
    pub fn new(base: String, fragment: &str) -> Self {
        Self {
            base,
            address: Address::at(fragment),
            history: BrowserHistory::default(),
            has_spare_before: false,
        }
    }

    pub fn base(&self) -> &str {
        &self.base
    }

    pub fn fragment(&self) -> &str {
        self.address.fragment()
    }

    /// Whether the address still has the link that the user's document came by.
    pub fn is_linked(&self) -> bool {
        self.address.is_linked()
    }

    pub fn is_on_spare_entry(&self) -> bool {
        self.history.is_spare() || (self.has_spare_before && self.history.is_at_start())
    }

    pub fn resume(&mut self, is_on_spare_entry: bool) {
        self.has_spare_before = is_on_spare_entry;
    }

    /// Going back to such a left-over entry changes nothing, so it goes further.
    pub fn skip(&mut self, fragment: &str) -> Option<Effects> {
        let is_spare = std::mem::take(&mut self.has_spare_before) && self.history.is_at_start();
        (is_spare && fragment == self.fragment()).then(|| vec![Command::GoBack.into()])
    }

    /// The browser has gone to an address that was typed or followed.
    pub fn arrive(&mut self, fragment: &str) -> Effects {
        self.address = Address::at(fragment);
        self.history.arrive()
    }

    /// The browser has gone back or forward to an entry of ours.
    pub fn travel(&mut self, place: usize, fragment: &str) -> Effects {
        self.address = Address::at(fragment);
        let (scene, mut effects) = self.history.travel(place);
        if let Some(scene) = scene {
            effects.extend([Effect::CloseDialog, Change::Travel(scene).into()]);
        }
        effects
    }

    /// The address stays as it is until the user's drawing changes.
    pub fn keep_link(&mut self, context: &Context) {
        self.address.stand_for(context.own());
    }

    pub fn on_opened(
        &mut self,
        origin: &Origin,
        replaced: Option<DocumentId>,
        context: &Context,
        screen: &Screen,
    ) -> Effects {
        if *origin == Origin::Link {
            self.keep_link(context);
        }
        let way_back = if screen.is_embedded() { None } else { replaced.map(Offer::Document) };
        match (origin, way_back) {
            (Origin::Import(reading), way_back) => {
                let done = format!("Opened, read as {reading}.");
                vec![way_back.map_or_else(|| confirmation(&done), |offer| offering(&done, offer))]
            }
            // A link that the page starts on has replaced nothing on the screen.
            (_, Some(offer)) if self.history.has_begun() && !screen.is_presenting() => {
                vec![offering("Opened.", offer)]
            }
            _ => Vec::new(),
        }
    }

    /// A frame leaves both alone: its entries would get in the way of Back in the page around it.
    pub fn follow(
        &mut self,
        context: &Context,
        screen: &Screen,
        slides_fragment: impl FnOnce() -> String,
    ) -> Effects {
        if screen.is_embedded() {
            return Vec::new();
        }
        let of_place = match context.place() {
            Place::Own => None,
            Place::Lesson(step) => Some(step.fragment()),
            Place::Slide(at) => Some(format!("{}&slide={}", slides_fragment(), at + 1)),
            Place::Exercise(fragment) => Some(fragment.to_string()),
        };
        let mut effects = self.history.follow(context.scene(screen));
        effects.extend(self.address.follow(of_place, context.own()));
        effects
    }
}
