//! A stand-in for the browser: storage, timers and workers, whose replies wait until they are let through.

use crate::app::browser::workers;
use crate::app::command::{Content, Lane, Timer, Write};
use crate::app::exporting::{self, Choice};
use crate::app::keys::{Stroke, Within};
use crate::app::library::{self, Outcome};
use crate::app::results::{self, Control};
use crate::app::scene::Dialog;
use crate::app::screen::{self, Device};
use crate::app::{Action, App, Command, Start, opening};
use crate::editor::{self, Press};
use crate::engine::Engine;
use crate::graph::Point;
use std::cell::{Cell, RefCell};
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

/// What the tabs of one browser share.
#[derive(Default)]
pub struct Profile {
    pub store: RefCell<BTreeMap<String, Rc<str>>>,
    /// How many bytes of keys and texts the storage takes, if there is a limit.
    pub quota: Cell<Option<usize>>,
    pub time: Cell<f64>,
    tabs: Cell<u64>,
}

impl Profile {
    pub fn used(&self) -> usize {
        self.store.borrow().iter().map(|(key, text)| key.len() + text.len()).sum()
    }

    /// Leaves room for so many more bytes.
    pub fn leave_room(&self, bytes: usize) {
        self.quota.set(Some(self.used() + bytes));
    }

    /// As in a browser, a text that is no longer than the one before always fits.
    fn write(&self, Write { key, text, expected }: &Write) -> Outcome {
        let found = self.store.borrow().get(key).cloned();
        let growth =
            (key.len() + text.len()).saturating_sub(found.as_ref().map_or(0, |old| key.len() + old.len()));
        if found != *expected {
            Outcome::Conflict(found)
        } else if growth > 0 && self.quota.get().is_some_and(|quota| self.used() + growth > quota) {
            Outcome::Full
        } else {
            self.store.borrow_mut().insert(key.clone(), text.clone());
            Outcome::Done
        }
    }

    /// Returns whether the key held what was expected.
    fn remove(&self, key: &str, expected: &Rc<str>) -> bool {
        let is_there = self.store.borrow().get(key) == Some(expected);
        if is_there {
            self.store.borrow_mut().remove(key);
        }
        is_there
    }
}

pub struct Tab {
    pub app: App,
    pub profile: Rc<Profile>,
    pub fragment: String,
    remembered: String,
    session: String,
    /// The place of the present entry in the browser's history.
    entry: usize,
    /// Whether Back has led out of the page.
    pub has_left: bool,
    pub downloaded: String,
    /// The storage as this tab last heard of it.
    heard: BTreeMap<String, Rc<str>>,
    /// Replies from workers and storage, oldest first.
    pub replies: Vec<Action>,
    /// Each with the time at which it is due.
    timers: BTreeMap<Timer, f64>,
    workers: BTreeMap<Lane, (u32, Engine)>,
    /// If a test asks for them: the kinds of action that were sent, such as `Study(Edit(Undo`.
    pub kinds_sent: Option<BTreeSet<String>>,
}

impl Tab {
    pub fn new() -> Self {
        Self::open(&Rc::default(), "")
    }

    pub fn open(profile: &Rc<Profile>, fragment: &str) -> Self {
        Self::load(profile, fragment.to_owned(), String::new(), String::new())
    }

    fn load(profile: &Rc<Profile>, fragment: String, remembered: String, session: String) -> Self {
        let timed = profile.clone();
        profile.tabs.set(profile.tabs.get() + 1);
        let (app, commands) = App::start(Start {
            clock: Rc::new(move || timed.time.get()),
            device: Device { window: Point::new(1280.0, 720.0), ..Device::default() },
            base_address: "https://example.org/".into(),
            fragment: fragment.clone(),
            stored: Some(profile.store.borrow().clone()),
            remembered: remembered.clone(),
            session: session.clone(),
            tab: profile.tabs.get(),
        });
        let mut tab = Self {
            app,
            profile: profile.clone(),
            fragment,
            remembered,
            session,
            entry: 0,
            has_left: false,
            downloaded: String::new(),
            heard: profile.store.borrow().clone(),
            replies: Vec::new(),
            timers: BTreeMap::new(),
            workers: BTreeMap::new(),
            kinds_sent: None,
        };
        tab.carry_out(commands);
        tab
    }

    pub fn set_window(&mut self, width: f64, height: f64, coarse: bool) {
        self.act(screen::Action::DeviceChanged(Device {
            window: Point::new(width, height),
            coarse,
            ..Device::default()
        }));
    }

    /// Workers end with the page, and storage has answered by then.
    pub fn reload(&mut self) {
        self.send(Action::Hidden(true));
        while let Some(place) = self.replies.iter().position(|reply| matches!(reply, Action::Library(_))) {
            self.deliver(place);
        }
        let kinds_sent = self.kinds_sent.take();
        *self = Self {
            kinds_sent,
            ..Self::load(&self.profile, self.fragment.clone(), self.remembered.clone(), self.session.clone())
        };
        self.comes_to_rest();
    }

    pub fn send(&mut self, action: impl Into<Action>) {
        self.profile.time.set(self.profile.time.get() + 1.0);
        let action = action.into();
        if let Some(kinds) = &mut self.kinds_sent {
            note_kinds(&action, kinds);
        }
        if let Action::Navigate(fragment) = &action {
            self.fragment.clone_from(fragment);
        }
        let commands = self.app.update(action);
        self.carry_out(commands);
    }

    /// Sends an action, and waits for all that follows from it.
    pub fn act(&mut self, action: impl Into<Action>) {
        self.send(action);
        self.finish();
    }

    pub fn press(&mut self, key: &str, within: Within) {
        if let Some(action) = self.app.action_for(&Stroke { key: key.into(), within, ..Stroke::default() }) {
            self.send(action);
            self.comes_to_rest();
        }
    }

    /// The text that the Export dialog gives.
    pub fn exported(&mut self, choice: Choice) -> Result<String, String> {
        self.send(Action::Export(exporting::Action::Choose(choice)));
        self.send(screen::Action::Show(Dialog::Export));
        self.comes_to_rest();
        let text = self.app.exporting().text().unwrap().clone();
        self.send(screen::Action::CloseDialog);
        text.map(|text| text.to_string())
    }

    pub fn go_back(&mut self) {
        match self.entry.checked_sub(1) {
            Some(entry) => {
                self.entry = entry;
                self.fragment.clear();
                self.replies.push(Action::Travel(entry, String::new()));
            }
            None => self.has_left = true,
        }
    }

    /// Sends the events for what other tabs have stored.
    pub fn hear_of_storage(&mut self) {
        self.finish();
        let now = self.profile.store.borrow().clone();
        let before = std::mem::replace(&mut self.heard, now.clone());
        for key in before.keys().chain(now.keys().filter(|key| !before.contains_key(*key))) {
            if before.get(key) != now.get(key) {
                self.act(Action::Library(library::Action::Changed {
                    key: key.clone(),
                    text: now.get(key).cloned(),
                }));
            }
        }
    }

    pub fn paste(&mut self, text: &str) {
        self.send(Action::Open(opening::Action::Read(Rc::new(text.into()))));
    }

    /// Presses at the first point, and releases at the second.
    pub fn stroke(&mut self, from: Point, to: Point) {
        self.send(editor::Action::Press(Press { at: from, first: true, ..Press::default() }));
        self.send(editor::Action::Release { id: 0, at: to });
    }

    /// Adds a vertex near the canvas's top left corner, where a fitted drawing has none.
    pub fn add_vertex(&mut self, place: u32) {
        let at = Point::new(5.0 + 50.0 * f64::from(place), 5.0);
        self.stroke(at, at);
        self.finish();
    }

    fn carry_out(&mut self, commands: Vec<Command>) {
        for command in commands {
            match command {
                Command::Post { lane, worker, request } => {
                    let (number, engine) =
                        self.workers.entry(lane).or_insert_with(|| (worker, Engine::default()));
                    assert_eq!(*number, worker, "a lane has one worker at a time");
                    // A slice is as short as it can be, so that a search takes several.
                    let mut rounds = 0..1;
                    let reply = engine.answer(request, &mut || rounds.next().is_some());
                    self.replies.push(Action::Worker(workers::Action::Replied { lane, worker, reply }));
                }
                Command::Terminate(lane) => drop(self.workers.remove(&lane)),
                Command::StartTimer(timer, delay) => {
                    self.timers.insert(timer, self.profile.time.get() + f64::from(delay));
                }
                Command::StopTimer(timer) => drop(self.timers.remove(&timer)),
                Command::Store(write) => {
                    let outcome = self.profile.write(&write);
                    if outcome == Outcome::Done {
                        self.heard.insert(write.key.clone(), write.text.clone());
                    }
                    self.replies.push(Action::Library(library::Action::Written(write, outcome)));
                }
                Command::Remove { key, expected } => {
                    let is_removed = self.profile.remove(&key, &expected);
                    self.heard.retain(|other, _| !is_removed || *other != key);
                }
                Command::MarkHistory { place, .. } => self.entry = place,
                Command::GoBack => self.go_back(),
                Command::Download { content: Content::Text(text), .. } => self.downloaded = text,
                Command::StoreSetting { key, text } => {
                    drop(self.profile.store.borrow_mut().insert(key.into(), text.into()))
                }
                Command::RememberDrawing(text) => self.remembered = text,
                Command::RememberSession(text) => self.session = text,
                Command::SetFragment(fragment) => self.fragment = fragment,
                _ => {}
            }
        }
    }

    pub fn deliver(&mut self, place: usize) {
        let reply = self.replies.remove(place);
        self.send(reply);
    }

    pub fn finish(&mut self) {
        while !self.replies.is_empty() {
            self.deliver(0);
        }
    }

    /// Waits for the replies, but not for a search that is long. Returns whether all have come.
    pub fn comes_to_rest(&mut self) -> bool {
        const MOST_REPLIES: usize = 60;
        for _ in 0..MOST_REPLIES {
            if !self.replies.is_empty() {
                self.deliver(0);
            }
        }
        self.replies.is_empty()
    }

    /// Whether every search has run to its end, so that another tab would find the same.
    pub fn has_all_findings(&mut self) -> bool {
        self.send(results::Action::List(Control::Continue));
        self.send(results::Action::OfTab(Control::Continue));
        self.comes_to_rest()
    }

    /// Lets time pass, and fires the timers that are then due.
    pub fn wait(&mut self, milliseconds: f64) {
        let now = self.profile.time.get() + milliseconds;
        self.profile.time.set(now);
        for timer in self.timers.clone().into_keys() {
            if self.timers.get(&timer).is_some_and(|&due| due <= now) {
                self.timers.remove(&timer);
                self.send(Action::Elapsed(timer));
            }
        }
    }

    pub fn crash(&mut self, lane: Lane) {
        if let Some(&(worker, _)) = self.workers.get(&lane) {
            self.send(Action::Worker(workers::Action::Crashed { lane, worker }));
        }
    }

    /// The graph shown, as its edges.
    pub fn edges(&self) -> String {
        let edges: Vec<String> =
            self.app.study().instance().source.edge_labels().map(|ends| ends.join("-")).collect();
        edges.join(" ")
    }

    pub fn order(&self) -> usize {
        self.app.study().instance().source.order()
    }

    pub fn notices(&self) -> String {
        let warning = self.app.library().warning();
        warning.iter().chain(self.app.notices().shown()).map(|notice| notice.text.as_str()).collect()
    }
}

/// A new profile, once it has opened this fragment.
pub fn at(fragment: &str) -> Tab {
    let mut tab = Tab::open(&Default::default(), fragment);
    tab.finish();
    tab
}

pub fn fragment_of(link: &str) -> &str {
    &link[link.find('#').unwrap()..]
}

fn note_kinds(action: &Action, kinds: &mut BTreeSet<String>) {
    if let Action::All(actions) = action {
        actions.iter().for_each(|action| note_kinds(action, kinds));
    }
    kinds.insert(format!("{action:?}").chars().take_while(|&c| c.is_alphabetic() || c == '(').collect());
}
