//! The set of slides that is being prepared. Every change is stored at once.

mod history;
mod listing;

pub use history::{History, Way};
pub use listing::{Listed, listing};

use super::browser::storage::{SLIDES, StorageCache};
use super::effect::{Command, Effect, Effects, Offer, confirmation, download, offering, problem};
use super::showing::words::counted;
use super::study::Study;
use super::subject;
use super::teaching::exercise_of;
use crate::formats::slides::{Deck, MOST_CHARACTERS, MOST_SLIDES, Slide, SlideMode};
use crate::formats::tex::Formula;
use history::Typing;
use std::collections::HashSet;
use std::rc::Rc;

#[derive(Clone, Debug, PartialEq)]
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
    DownloadBeamer,
    /// Goes on with that, given the formulas that the library accepts.
    WriteBeamer(Vec<Formula>),
}

#[derive(Default)]
pub struct Slides {
    deck: Rc<Deck>,
    /// Its key, and the text last seen there. A set from a link has none until it is changed.
    stored: Option<(String, Rc<str>)>,
    /// Whether the bar of slides is on the page.
    is_out: bool,
    history: History,
}

fn capture(study: &Study) -> Slide {
    let mode = if study.is_hidden() { SlideMode::Hidden } else { SlideMode::Shown };
    Slide { title: String::new(), text: String::new(), link: study.link(), mode }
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

    pub fn deck(&self) -> &Rc<Deck> {
        &self.deck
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

    /// A set that cannot be read is left where it is, and never written over.
    fn turn_to(&mut self, key: &str, storage: &StorageCache) -> Effects {
        let Some(text) = storage.text(key) else { return Vec::new() };
        match Deck::read(text) {
            Ok(deck) => {
                self.deck = Rc::new(deck);
                self.stored = Some((key.to_owned(), text.clone()));
                Vec::new()
            }
            Err(error) => vec![problem(format!("Those slides cannot be opened: {error}."))],
        }
    }

    /// Takes up what another tab has done to this set.
    pub fn follow(&mut self, storage: &StorageCache) {
        if let Some((key, _)) =
            self.stored.take_if(|(key, text)| storage.text(key).is_none_or(|now| !Rc::ptr_eq(now, text)))
        {
            self.history = History::default();
            self.turn_to(&key, storage);
        }
    }

    pub fn note_stored(&mut self, key: String, text: Rc<str>) {
        self.stored = Some((key, text));
    }

    /// Opens the text of a link or a file at one of its slides.
    pub fn open(&mut self, text: &str, slide: usize, storage: &StorageCache) -> Effects {
        let deck = match Deck::read(text) {
            Ok(deck) => Rc::new(deck),
            Err(error) => return vec![problem(format!("Nothing was opened: {error}."))],
        };
        let written = deck.write();
        let same = storage.starting(SLIDES).find(|entry| *entry.text == *written);
        self.stored = same.map(|entry| (entry.key.clone(), entry.text.clone()));
        self.deck = deck;
        self.is_out = true;
        self.history = History::default();
        vec![Effect::ShowSlide(slide)]
    }

    fn change(&mut self, change: impl FnOnce(&mut Deck)) -> Effects {
        change(Rc::make_mut(&mut self.deck));
        self.is_out = true;
        vec![Effect::KeepSlides]
    }

    fn insert(&mut self, at: usize, slide: Slide) -> Effects {
        if self.deck.slides.len() >= MOST_SLIDES {
            return vec![problem(format!("A set has at most {MOST_SLIDES} slides. Start a new one."))];
        }
        let mut effects = self.change(|deck| deck.slides.insert(at, slide));
        effects.extend([confirmation(format!("Added slide {}.", at + 1)), Command::AskToPersist.into()]);
        effects
    }

    /// Replaces or removes a slide, and offers to take that back.
    fn replace(&mut self, at: usize, slide: Option<Slide>, done: &str) -> Effects {
        let mut effects = self.change(|deck| drop(deck.slides.splice(at..=at, slide)));
        effects.push(offering(format!("{done} slide {}.", at + 1), Offer::UndoInSlides));
        effects
    }

    fn set_mode(&mut self, at: usize, mode: SlideMode) -> Effects {
        match exercise_of(&Slide { mode, ..self.deck.slides[at].clone() }) {
            Ok(_) => self.change(|deck| deck.slides[at].mode = mode),
            Err(reason) => vec![problem(format!("That slide cannot be this exercise: {reason}."))],
        }
    }

    fn write_beamer(&self, accepted: &[Formula]) -> Effects {
        let sources: HashSet<&str> = accepted.iter().map(|formula| formula.source.as_str()).collect();
        let is_accepted = |formula: &Formula| sources.contains(formula.source.as_str());
        let mut effects = download("slides.tex", subject::document(&self.deck, &is_accepted));
        let refused = self.deck.formulas().iter().filter(|formula| !is_accepted(formula)).count() as u64;
        if refused > 0 {
            effects.push(problem(format!(
                "The file has {} as text. Each slide’s preview says why.",
                counted(refused, "formula")
            )));
        }
        effects
    }

    pub fn update(&mut self, action: Action, study: &Study, storage: &StorageCache) -> Effects {
        let typing = match action {
            Action::Rename(_) => Some(Typing::Name),
            Action::SetTitle(at, _) => Some(Typing::Title(at)),
            Action::SetText(at, _) => Some(Typing::Text(at)),
            _ => None,
        };
        let is_change = !matches!(action, Action::Travel(_) | Action::Choose(_));
        let before = self.deck.clone();
        let effects = self.act(action, study, storage);
        if is_change && self.deck != before {
            self.history.note(before, study.editor().drawing(), typing);
        }
        effects
    }

    fn act(&mut self, action: Action, study: &Study, storage: &StorageCache) -> Effects {
        use Action::*;
        let count = self.deck.slides.len();
        let mut effects = vec![Effect::WithdrawOffers];
        effects.extend(match action {
            SetTitle(_, text) | SetText(_, text) | Rename(text) if text.chars().count() > MOST_CHARACTERS => {
                vec![problem("That would be more than 10,000 characters, so it was not taken. Share it among several slides.")]
            }
            // Another tab may have shortened the set since the button was drawn.
            Update(at) | Duplicate(at) | Remove(at) | SetTitle(at, _) | SetText(at, _) | SetMode(at, _)
                if at >= count =>
            {
                Vec::new()
            }
            Swap(a, b) if a.max(b) >= count => Vec::new(),
            Add => self.insert(count, capture(study)),
            Show(at) => {
                self.is_out = true;
                vec![Effect::ShowSlide(at)]
            }
            Update(at) => {
                let mut slide = Slide { link: study.link(), ..self.deck.slides[at].clone() };
                if exercise_of(&slide).is_err() {
                    slide.mode = SlideMode::Hidden;
                }
                self.replace(at, Some(slide), "Updated")
            }
            Duplicate(at) => self.insert(at + 1, self.deck.slides[at].clone()),
            Remove(at) => self.replace(at, None, "Removed"),
            Swap(a, b) => self.change(|deck| deck.slides.swap(a, b)),
            SetTitle(at, title) => self.change(|deck| deck.slides[at].title = title),
            SetText(at, text) => self.change(|deck| deck.slides[at].text = text),
            SetMode(at, mode) => self.set_mode(at, mode),
            Rename(title) => self.change(|deck| deck.title = title),
            Travel(way) => match self.history.go(way, self.deck.clone(), study.editor()) {
                Some(deck) => {
                    self.deck = deck;
                    vec![Effect::KeepSlides]
                }
                None => Vec::new(),
            },
            Choose(key) => {
                *self = Self { is_out: true, ..Self::default() };
                key.map_or(Vec::new(), |key| self.turn_to(&key, storage))
            }
            PutAway => {
                self.is_out = false;
                Vec::new()
            }
            Download => download("slides.json", self.deck.write()),
            DownloadBeamer => match self.deck.formulas() {
                formulas if formulas.is_empty() => self.write_beamer(&[]),
                formulas => vec![Command::CheckFormulas(formulas).into()],
            },
            WriteBeamer(accepted) => self.write_beamer(&accepted),
        });
        effects
    }
}
