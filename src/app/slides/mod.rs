//! The set of slides that is being prepared. Every change is stored at once.

mod history;
mod listing;
mod publishing;

pub use history::{History, Way};
pub use listing::{Listed, listing, name_of};
pub use publishing::{Medium, Publication};

use super::browser::storage::{SLIDES, StorageCache};
use super::command::Command;
use super::context::{Context, exercise_of};
use super::document::Pictures;
use super::effect::{Change, Effect, Effects, Offer, confirmation, download, offering, problem};
use super::scene::Dialog;
use super::screen::Screen;
use crate::engine::Survey;
use crate::formats::link::{self, DrawingLink};
use crate::formats::slides::{Deck, MOST_CHARACTERS, MOST_SLIDES, Slide, SlideMode};
use crate::formats::tex::Formula;
use history::Typing;
use serde::{Deserialize, Serialize};
use std::cell::OnceCell;
use std::rc::Rc;

const TOO_LONG: &str =
    "That would be more than 10,000 characters, so it was not taken. Share it among several slides.";

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    Add,
    Show(usize),
    /// Gives a slide the drawing, selection and view that are on the screen.
    Update(usize),
    Duplicate(usize),
    Remove(usize),
    Swap(usize, usize),
    SetTitle(usize, String),
    SetText(usize, String),
    SetMode(usize, SlideMode),
    Rename(String),
    /// Undo or Redo.
    Travel(Way),
    /// Turns to the stored set under a key, or to a new one.
    Choose(Option<String>),
    PutAway,
    Download,
    Publish(Medium),
    /// Goes on with Beamer, given the formulas that the library accepts.
    WriteBeamer(Vec<Formula>),
}

/// What a change to the slides may read of the rest of the page.
#[derive(Clone, Copy)]
pub struct Shown<'a> {
    pub context: &'a Context,
    pub shows_results: bool,
    /// A slide keeps the pictures that were seen, whatever the screen that it is shown on.
    pub pictures: Option<Pictures>,
    pub storage: &'a StorageCache,
    pub now: f64,
}

impl Shown<'_> {
    fn link(self) -> DrawingLink {
        let document = self.context.document_for_slide();
        let pictures = document.view.pictures.or(self.pictures);
        let link = document.with_pictures(pictures).link();
        // Its text rounds positions, and a slide is the same before it is stored as after.
        DrawingLink::of_fragment(&link.fragment()).unwrap_or(link)
    }
}

/// The set as it was before a reload.
#[derive(Serialize, Deserialize)]
pub struct SlidesMemory {
    key: Option<String>,
    /// The text of a set that has no key.
    file: Option<String>,
    is_out: bool,
}

#[derive(Default)]
pub struct Slides {
    deck: Rc<Deck>,
    /// The deck's link, which is too long to make at every action.
    fragment: OnceCell<String>,
    /// Its key, and the text last seen there. A set from a link has none until it is changed.
    stored: Option<(String, Rc<str>)>,
    /// Whether the bar of slides is on the page.
    is_out: bool,
    history: History,
    publication: Option<Publication>,
}

impl Slides {
    /// It starts on the set that was last made.
    pub fn new(storage: &StorageCache) -> Self {
        let mut slides = Self::default();
        if let Some(entry) = storage.starting(SLIDES).next() {
            slides.turn_to(&entry.key, storage);
        }
        slides
    }

    pub fn memory(&self) -> SlidesMemory {
        let file = self.stored.is_none().then(|| self.deck.write());
        SlidesMemory { key: self.key().map(str::to_owned), file, is_out: self.is_out }
    }

    pub fn recalled(memory: SlidesMemory, storage: &StorageCache) -> Self {
        let deck = memory.file.and_then(|file| Deck::read(&file).ok()).unwrap_or_default();
        let mut slides = Self { deck: Rc::new(deck), is_out: memory.is_out, ..Self::default() };
        if let Some(key) = memory.key {
            slides.turn_to(&key, storage);
        }
        slides
    }

    pub fn deck(&self) -> &Rc<Deck> {
        &self.deck
    }

    pub fn fragment(&self) -> &str {
        self.fragment.get_or_init(|| link::of_slides(&self.deck.write()))
    }

    pub fn history(&self) -> &History {
        &self.history
    }

    pub fn is_out(&self) -> bool {
        self.is_out
    }

    pub fn key(&self) -> Option<&str> {
        self.stored.as_ref().map(|(key, _)| key.as_str())
    }

    /// The set that was last sent to paper.
    pub fn publication(&self) -> Option<&Publication> {
        self.publication.as_ref()
    }

    /// Undo and Redo go through the changes to the slides and to the drawing, each in its turn.
    pub fn has_turn(&self, way: Way, context: &Context, screen: &Screen) -> bool {
        let editor = context.study().editor();
        let is_editor_done = !if way == Way::Back { editor.can_undo() } else { editor.can_redo() };
        let is_next = self.history.is_next_at(way, editor) || is_editor_done;
        let is_in_view = self.is_out && !screen.is_presenting() && context.lesson().is_none();
        screen.dialog() == Some(Dialog::Slides) || (is_in_view && self.history.leads(way) && is_next)
    }

    fn set_deck(&mut self, deck: Rc<Deck>) {
        self.deck = deck;
        self.fragment.take();
    }

    /// A set that cannot be read is left where it is, and never written over.
    fn turn_to(&mut self, key: &str, storage: &StorageCache) -> Effects {
        let Some(entry) = storage.get(key) else { return Vec::new() };
        match entry.deck() {
            Ok(deck) => {
                self.set_deck(deck.clone());
                self.stored = Some((key.to_owned(), entry.text.clone()));
                Vec::new()
            }
            Err(error) => vec![problem(format!("Those slides cannot be opened: {error}."))],
        }
    }

    /// Takes up what another tab has done to this set.
    pub fn follow(&mut self, storage: &StorageCache) {
        let has_changed =
            |(key, text): &mut (String, Rc<str>)| storage.text(key).is_none_or(|now| !Rc::ptr_eq(now, text));
        if let Some((key, _)) = self.stored.take_if(has_changed) {
            self.history = History::default();
            self.turn_to(&key, storage);
        }
    }

    /// Present starts on the first slide, if the bar of slides is out and none is showing.
    pub fn on_presenting(&self, context: &Context) -> Option<Effect> {
        (self.is_out && !context.is_teaching()).then(|| Change::ShowSlide(0).into())
    }

    pub fn on_surveyed(&mut self, survey: Survey) -> Effects {
        self.publication.as_mut().map_or(Vec::new(), |publication| publication.on_surveyed(survey))
    }

    /// Opens the text of a link or a file at one of its slides.
    pub fn open(&mut self, text: &str, slide: usize, storage: &StorageCache) -> Effects {
        let deck = match Deck::read(text) {
            Ok(deck) => deck,
            Err(error) => return vec![problem(format!("Nothing was opened: {error}."))],
        };
        if deck != *self.deck {
            let written = deck.write();
            let same = storage.starting(SLIDES).find(|entry| *entry.text == *written);
            let stored = same.map(|entry| (entry.key.clone(), entry.text.clone()));
            *self = Self { deck: Rc::new(deck), stored, ..Self::default() };
        }
        self.is_out = true;
        vec![Change::ShowSlide(slide).into()]
    }

    fn keep(&mut self, deck: Rc<Deck>, shown: Shown) -> Effects {
        self.set_deck(deck);
        let key = self.key().map_or_else(|| shown.storage.new_key(SLIDES, shown.now), str::to_owned);
        let text: Rc<str> = self.deck.write().into();
        self.stored = Some((key.clone(), text.clone()));
        vec![Effect::Keep { key, text }]
    }

    /// One run of `typing` is one step of Undo.
    fn change(&mut self, shown: Shown, typing: Option<Typing>, change: impl FnOnce(&mut Deck)) -> Effects {
        let mut deck = (*self.deck).clone();
        change(&mut deck);
        self.is_out = true;
        if deck == *self.deck {
            return Vec::new();
        }
        self.history.note(self.deck.clone(), shown.context.study().drawing(), typing);
        self.keep(Rc::new(deck), shown)
    }

    fn insert(&mut self, at: usize, slide: Slide, shown: Shown) -> Effects {
        if self.deck.slides.len() >= MOST_SLIDES {
            return vec![problem(format!("A set has at most {MOST_SLIDES} slides. Start a new one."))];
        }
        let mut effects = self.change(shown, None, |deck| deck.slides.insert(at, slide));
        effects.extend([confirmation(format!("Added slide {}.", at + 1)), Command::AskToPersist.into()]);
        effects
    }

    fn add(&mut self, shown: Shown) -> Effects {
        let mode = if shown.shows_results { SlideMode::Shown } else { SlideMode::Hidden };
        let slide = Slide { title: String::new(), text: String::new(), link: shown.link(), mode };
        self.insert(self.deck.slides.len(), slide, shown)
    }

    fn update_slide(&mut self, at: usize, shown: Shown) -> Effects {
        let slide = Slide { link: shown.link(), ..self.deck.slides[at].clone() };
        if let Err(reason) = exercise_of(&slide) {
            return vec![problem(format!(
                "Slide {} was not updated, since it is an exercise and {reason}.",
                at + 1
            ))];
        }
        let answer = if shown.context.withholds_answer() {
            " Its answer is kept; reveal that to change it."
        } else {
            ""
        };
        let mut effects = self.change(shown, None, |deck| deck.slides[at] = slide);
        let done = format!("Updated slide {}.{answer}", at + 1);
        effects.push(if effects.is_empty() {
            confirmation(done)
        } else {
            offering(done, Offer::UndoInSlides)
        });
        effects
    }

    fn remove(&mut self, at: usize, shown: Shown) -> Effects {
        let mut effects = self.change(shown, None, |deck| drop(deck.slides.remove(at)));
        effects.push(offering(format!("Removed slide {}.", at + 1), Offer::UndoInSlides));
        effects
    }

    fn set_mode(&mut self, at: usize, mode: SlideMode, shown: Shown) -> Effects {
        match exercise_of(&Slide { mode, ..self.deck.slides[at].clone() }) {
            Ok(_) => self.change(shown, None, |deck| deck.slides[at].mode = mode),
            Err(reason) => vec![problem(format!("That slide cannot be this exercise: {reason}."))],
        }
    }

    pub fn update(&mut self, action: Action, shown: Shown) -> Effects {
        use Action::*;
        let count = self.deck.slides.len();
        let mut effects = vec![Effect::WithdrawOffers];
        effects.extend(match action {
            SetTitle(_, text) | SetText(_, text) | Rename(text) if text.chars().count() > MOST_CHARACTERS => {
                vec![problem(TOO_LONG)]
            }
            // Another tab may have shortened the set since the button was drawn.
            Update(at) | Duplicate(at) | Remove(at) | SetTitle(at, _) | SetText(at, _) | SetMode(at, _)
                if at >= count =>
            {
                Vec::new()
            }
            Swap(a, b) if a.max(b) >= count => Vec::new(),
            Add => self.add(shown),
            Show(at) => {
                self.is_out = true;
                vec![Change::ShowSlide(at).into()]
            }
            Update(at) => self.update_slide(at, shown),
            Duplicate(at) => self.insert(at + 1, self.deck.slides[at].clone(), shown),
            Remove(at) => self.remove(at, shown),
            Swap(a, b) => self.change(shown, None, |deck| deck.slides.swap(a, b)),
            SetTitle(at, title) => {
                self.change(shown, Some(Typing::Title(at)), |deck| deck.slides[at].title = title)
            }
            SetText(at, text) => {
                self.change(shown, Some(Typing::Text(at)), |deck| deck.slides[at].text = text)
            }
            SetMode(at, mode) => self.set_mode(at, mode, shown),
            Rename(title) => self.change(shown, Some(Typing::Name), |deck| deck.title = title),
            Travel(way) => {
                let deck = self.history.go(way, self.deck.clone(), shown.context.study().editor());
                deck.map_or(Vec::new(), |deck| self.keep(deck, shown))
            }
            Choose(key) => {
                *self = Self { is_out: true, ..Self::default() };
                key.map_or(Vec::new(), |key| self.turn_to(&key, shown.storage))
            }
            PutAway => {
                self.is_out = false;
                Vec::from_iter(shown.context.slide().map(|_| Change::ShowOwn.into()))
            }
            Download => download("slides.json", self.deck.write()),
            Publish(medium) => self.publication.insert(Publication::of(&self.deck, medium)).go_on(),
            WriteBeamer(accepted) => {
                self.publication.iter().flat_map(|set| set.write_beamer(&accepted)).collect()
            }
        });
        effects
    }
}
