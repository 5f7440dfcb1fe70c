//! Autosave. Each sheet has a key of its own, and a tab never writes over what it did not last see there.

use super::effect::{Command, Content, Effect, Effects, Origin, Timer, Write, problem};
use crate::editor::Snapshot;
use crate::formats::link::{Fragment, Shared};
use crate::formats::saved::Saved;
use crate::graph::Drawing;
use std::cell::OnceCell;
use std::cmp::Reverse;
use std::collections::BTreeMap;
use std::rc::Rc;

/// The same as in `static/scripts/rescue.js`.
pub const PREFIX: &str = "circuit-minors:drawing:";
/// A drawing with more edges than this is saved after a pause, and not at every change.
const SMALL: usize = 2000;
const PAUSE: u32 = 400;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Written(Write, Outcome),
    /// Another tab wrote or removed a key.
    Changed {
        key: String,
        text: Option<Rc<str>>,
    },
    /// Saves whatever is waiting for its pause.
    Flush,
    SaveAs(String),
    Open(String),
    Download(String),
    Delete(String),
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Outcome {
    Done,
    /// The key held something other than was expected.
    Conflict,
    Full,
    Blocked,
}

/// What one key holds. It is parsed when first needed.
pub struct Entry {
    pub key: String,
    text: Rc<str>,
    saved: OnceCell<Result<Saved, String>>,
}

impl PartialEq for Entry {
    fn eq(&self, other: &Self) -> bool {
        self.key == other.key && self.text == other.text
    }
}

impl Eq for Entry {}

impl Entry {
    pub fn saved(&self) -> &Result<Saved, String> {
        self.saved.get_or_init(|| Saved::read(&self.text).map_err(|error| error.to_string()))
    }
}

struct Sheet {
    drawing: Rc<Drawing>,
    unsaved: bool,
    name: String,
    /// Its key, and the text last seen there.
    stored: Option<(String, Rc<str>)>,
}

#[derive(Default)]
pub struct Library {
    /// A copy of the browser's storage.
    entries: BTreeMap<String, Rc<Entry>>,
    sheets: BTreeMap<u32, Sheet>,
    showing: Option<u32>,
    /// Makes this tab's keys differ from those of any other.
    tab: u64,
    keys_made: u64,
    failing: bool,
}

fn not_saving(reason: &str) -> Effect {
    problem(format!("Your work is not being saved: {reason}. Use Export or Share to keep it."))
}

impl Library {
    pub fn new(stored: &BTreeMap<String, Rc<str>>, tab: u64) -> Self {
        let mut library = Self { tab, ..Self::default() };
        for (key, text) in stored {
            library.note(key, Some(text.clone()));
        }
        library
    }

    fn note(&mut self, key: &str, text: Option<Rc<str>>) {
        match text.filter(|_| key.starts_with(PREFIX)) {
            Some(text) => {
                let entry = Entry { key: key.to_owned(), text, saved: OnceCell::new() };
                self.entries.insert(key.to_owned(), Rc::new(entry))
            }
            None => self.entries.remove(key),
        };
    }

    /// Newest first. A drawing without a readable time comes before all others.
    pub fn entries(&self) -> Vec<Rc<Entry>> {
        let mut entries: Vec<_> = self.entries.values().cloned().collect();
        entries.sort_by_cached_key(|entry| Reverse(Saved::time_of(&entry.text).unwrap_or(u64::MAX)));
        entries
    }

    /// The name of the drawing that is showing.
    pub fn name(&self) -> &str {
        self.showing.and_then(|number| self.sheets.get(&number)).map_or("", |sheet| &sheet.name)
    }

    pub fn report_blocked(&mut self) -> Effects {
        self.failing = true;
        vec![not_saving("this browser blocks storage")]
    }

    /// What to start on: what this tab `remembered`, which is a key or a link, or else the newest drawing.
    pub fn restore(&self, remembered: &str) -> (Option<(Drawing, Origin)>, Effects) {
        if let Ok(Fragment::Drawing { shared, .. }) = Fragment::parse(remembered) {
            return (Some((shared.drawing, Origin::Example)), Vec::new());
        }
        let mut effects = Vec::new();
        for entry in self.entries.get(remembered).into_iter().chain(&self.entries()) {
            match entry.saved() {
                Ok(saved) => {
                    return (Some((saved.drawing.clone(), Origin::Stored(entry.key.clone()))), effects);
                }
                Err(fault) => effects.push(problem(format!(
                    "A saved drawing is damaged or too new to open: {fault}. It is kept, under Open."
                ))),
            }
        }
        (None, effects)
    }

    /// Takes charge of a sheet that has just been opened.
    pub fn adopt(&mut self, shown: &Snapshot, origin: &Origin) {
        let entry = match origin {
            Origin::Stored(key) => self.entries.get(key),
            _ => None,
        };
        let name = entry.and_then(|entry| entry.saved().as_ref().ok()).map(|saved| saved.name.clone());
        let sheet = Sheet {
            drawing: shown.drawing.clone(),
            unsaved: *origin == Origin::Import,
            name: name.unwrap_or_default(),
            stored: entry.map(|entry| (entry.key.clone(), entry.text.clone())),
        };
        self.sheets.insert(shown.sheet, sheet);
    }

    /// Saves what is waiting, and lets go of every sheet, since their numbers are about to be used again.
    pub fn close_sheets(&mut self, now: f64) -> Effects {
        let effects = self.flush(now);
        self.sheets.clear();
        self.showing = None;
        effects
    }

    /// Saves `shown` if it has changed, and makes a reload come back to it.
    pub fn follow(&mut self, shown: &Snapshot, now: f64) -> Effects {
        if !self.sheets.contains_key(&shown.sheet) {
            self.adopt(shown, &Origin::Example);
        }
        let turned = self.showing.replace(shown.sheet) != Some(shown.sheet);
        let Some(sheet) = self.sheets.get_mut(&shown.sheet) else { return Vec::new() };
        let changed = !Rc::ptr_eq(&sheet.drawing, &shown.drawing);
        sheet.drawing = shown.drawing.clone();
        sheet.unsaved |= changed;
        if turned || (changed && shown.drawing.graph.edges.len() <= SMALL) {
            let mut effects = self.flush(now);
            effects.extend(self.remember_showing());
            effects
        } else if changed {
            vec![Command::StartTimer(Timer::Autosave, PAUSE).into()]
        } else {
            Vec::new()
        }
    }

    fn remember_showing(&self) -> Option<Effect> {
        let sheet = self.sheets.get(&self.showing?)?;
        let text = match &sheet.stored {
            Some((key, _)) => key.clone(),
            None => Shared::plain((*sheet.drawing).clone()).fragment(),
        };
        Some(Command::RememberInTab(text).into())
    }

    fn flush(&mut self, now: f64) -> Effects {
        let mut effects = Vec::new();
        for sheet in self.sheets.values_mut().filter(|sheet| sheet.unsaved) {
            let saved = Saved { name: sheet.name.clone(), time: now, drawing: (*sheet.drawing).clone() };
            let text: Rc<str> = saved.write().into();
            let (key, expected) = match sheet.stored.take() {
                Some((key, text)) => (key, Some(text)),
                None => {
                    self.keys_made += 1;
                    (format!("{PREFIX}{}-{}-{}", now as u64, self.tab, self.keys_made), None)
                }
            };
            sheet.stored = Some((key.clone(), text.clone()));
            sheet.unsaved = false;
            effects.push(Command::KeepForRescue(text.clone()).into());
            effects.push(Command::Store(Write { key, text, expected }).into());
        }
        effects
    }

    fn sheet_stored_at(&mut self, key: &str) -> Option<&mut Sheet> {
        let is_there = |sheet: &&mut Sheet| sheet.stored.as_ref().is_some_and(|stored| stored.0 == key);
        self.sheets.values_mut().rev().find(is_there)
    }

    /// Saves this tab's version under a new key, since `key` now holds someone else's.
    fn give_up(&mut self, key: &str, now: f64) -> Effects {
        if let Some(sheet) = self.sheet_stored_at(key) {
            sheet.stored = None;
            sheet.unsaved = true;
        }
        self.flush(now)
    }

    fn on_written(&mut self, write: Write, outcome: Outcome, now: f64) -> Effects {
        let Write { key, text, expected } = write;
        let reason = match outcome {
            Outcome::Conflict => return self.give_up(&key, now),
            Outcome::Done => {
                self.note(&key, Some(text));
                self.failing = false;
                return self.remember_showing().into_iter().collect();
            }
            Outcome::Full => "the browser’s storage is full or blocked",
            Outcome::Blocked => "this browser blocks storage",
        };
        if let Some(sheet) = self.sheet_stored_at(&key) {
            sheet.stored = expected.map(|text| (key, text));
        }
        let mut effects: Effects = self.remember_showing().into_iter().collect();
        if !std::mem::replace(&mut self.failing, true) {
            effects.push(not_saving(reason));
        }
        effects
    }

    fn save_as(&mut self, name: &str, now: f64) -> Effects {
        if let Some(sheet) = self.showing.and_then(|number| self.sheets.get_mut(&number)) {
            // Under a new name, a drawing that had one becomes a second drawing.
            if !sheet.name.is_empty() && sheet.name != name {
                sheet.stored = None;
            }
            name.clone_into(&mut sheet.name);
            sheet.unsaved = true;
        }
        self.flush(now)
    }

    pub fn update(&mut self, action: Action, now: f64) -> Effects {
        match action {
            Action::Written(write, outcome) => self.on_written(write, outcome, now),
            Action::Changed { key, text } => {
                let showing = self.showing.and_then(|number| self.sheets.get(&number)?.stored.as_ref());
                let overwritten = text.is_some() && showing.is_some_and(|stored| stored.0 == key);
                self.note(&key, text);
                if overwritten { self.give_up(&key, now) } else { Vec::new() }
            }
            Action::Flush => self.flush(now),
            Action::SaveAs(name) => self.save_as(name.trim(), now),
            Action::Open(key) => match self.entries.get(&key).map(|entry| entry.saved()) {
                Some(Ok(saved)) => vec![Effect::Open(saved.drawing.clone(), Origin::Stored(key))],
                _ => Vec::new(),
            },
            Action::Download(key) => {
                let Some(entry) = self.entries.get(&key) else { return Vec::new() };
                let content = Content::Text(entry.text.to_string());
                vec![Command::Download { name: "saved-drawing.txt".into(), content }.into()]
            }
            Action::Delete(key) => {
                self.note(&key, None);
                vec![Command::Remove(key).into()]
            }
        }
    }
}
