//! Owns the app, and runs its loop: action, update, commands, render.

use super::dispatch::Dispatch;
use super::host::{Companions, Host};
use super::typesetter::Typesetter;
use super::workers::Workers;
use super::{address, dom, listeners, storage};
use crate::app::browser::workers;
use crate::app::command::{Target, Timer};
use crate::app::{Action, App, Command, Start, library};
use gloo::timers::callback::Timeout;
use std::cell::{Cell, Ref, RefCell};
use std::collections::{BTreeMap, VecDeque};
use std::rc::{Rc, Weak};
use yew::Callback;

/// Printing blocks, so it waits this many milliseconds for the handout to be rendered.
const BEFORE_PRINTING: u32 = 50;

struct Inner {
    app: RefCell<App>,
    host: Host,
    dispatch: Dispatch,
    commands: RefCell<VecDeque<Command>>,
    workers: RefCell<Workers>,
    timers: RefCell<BTreeMap<Timer, Timeout>>,
    /// The element to focus once it has been rendered.
    focus: Cell<Option<Target>>,
    render: RefCell<Callback<()>>,
}

#[derive(Clone)]
pub struct Runtime(Rc<Inner>);

impl PartialEq for Runtime {
    fn eq(&self, other: &Self) -> bool {
        Rc::ptr_eq(&self.0, &other.0)
    }
}

impl Runtime {
    pub fn start(host: Host) -> Self {
        let (app, commands) = App::start(Start {
            clock: Rc::new(js_sys::Date::now),
            device: listeners::device(),
            base_address: address::base(),
            fragment: address::fragment(),
            stored: storage::everything(),
            remembered: storage::remembered(storage::CURRENT),
            session: if host.was_reloaded() { storage::remembered(storage::SESSION) } else { String::new() },
            tab: (js_sys::Math::random() * 1e9) as u64,
        });
        let inner = Rc::new_cyclic(|inner: &Weak<Inner>| {
            let inner = inner.clone();
            let send = move |action| {
                if let Some(inner) = inner.upgrade() {
                    inner.send(action);
                }
            };
            Inner {
                app: RefCell::new(app),
                host,
                dispatch: Dispatch(Callback::from(send)),
                commands: RefCell::new(commands.into()),
                workers: RefCell::default(),
                timers: RefCell::default(),
                focus: Cell::default(),
                render: RefCell::default(),
            }
        });
        let for_keys = inner.clone();
        listeners::listen(&inner.dispatch, move |stroke| for_keys.app.borrow().action_for(stroke));
        let for_leaving = inner.clone();
        listeners::guard_leaving(move || {
            for_leaving.send(Action::Library(library::Action::Flush));
            for_leaving.app.borrow().library().has_unstored_work()
        });
        inner.carry_out_commands();
        Self(inner)
    }

    pub fn app(&self) -> Ref<'_, App> {
        self.0.app.borrow()
    }

    pub fn dispatch(&self) -> Dispatch {
        self.0.dispatch.clone()
    }

    pub fn typesetter(&self) -> Typesetter {
        Typesetter(self.0.host.clone())
    }

    pub fn companions(&self) -> Companions {
        self.0.host.companions()
    }

    /// `render` is called after every action.
    pub fn render_with(&self, render: Callback<()>) {
        self.0.render.replace(render);
    }

    pub fn after_render(&self) {
        if let Some(target) = self.0.focus.take() {
            dom::focus(target);
        }
    }
}

impl Inner {
    fn send(&self, action: Action) {
        let commands = self.app.borrow_mut().update(action);
        self.commands.borrow_mut().extend(commands);
        self.carry_out_commands();
        let render = self.render.borrow().clone();
        render.emit(());
    }

    /// A command may be answered at once, and the queue keeps the commands of that answer in their turn.
    fn carry_out_commands(&self) {
        let next = || self.commands.borrow_mut().pop_front();
        while let Some(command) = next() {
            self.carry_out(command);
        }
    }

    fn carry_out(&self, command: Command) {
        match command {
            Command::Post { lane, worker, request } => {
                let sent = self.workers.borrow_mut().post(lane, worker, &request, &self.host, &self.dispatch);
                if sent.is_none() {
                    self.send(Action::Worker(workers::Action::Crashed { lane, worker }));
                }
            }
            Command::Terminate(lane) => self.workers.borrow_mut().terminate(lane),
            Command::StartTimer(timer, delay) => {
                let dispatch = self.dispatch.clone();
                let timeout = Timeout::new(delay, move || dispatch.send(Action::Elapsed(timer)));
                self.timers.borrow_mut().insert(timer, timeout);
            }
            Command::StopTimer(timer) => drop(self.timers.borrow_mut().remove(&timer)),
            Command::Store(write) => {
                let outcome = storage::write(&write);
                self.send(Action::Library(library::Action::Written(write, outcome)));
            }
            Command::Remove { key, expected } => storage::remove(&key, &expected),
            Command::AskToPersist => self.host.persist(),
            Command::MarkHistory { place, is_new_entry } => address::mark(place, is_new_entry),
            Command::GoBack => address::go_back(),
            Command::StoreSetting { key, text } => storage::set(key, &text),
            Command::RememberDrawing(text) => storage::remember(storage::CURRENT, &text),
            Command::RememberSession(text) => storage::remember(storage::SESSION, &text),
            Command::CheckFormulas(formulas) => Typesetter(self.host.clone()).check(formulas, &self.dispatch),
            Command::KeepForRescue(text) => self.host.keep_for_rescue(&text),
            Command::SetFragment(fragment) => address::set_fragment(&fragment),
            Command::Focus(target) => self.focus.set(Some(target)),
            Command::Fullscreen(on) => self.host.fullscreen(on),
            Command::Copy(content) => self.host.put_on_clipboard(&content, self.dispatch.clone()),
            Command::Download { name, content } => self.host.save_file(&name, &content),
            Command::DownloadSingleFile => self.host.save_single_file(),
            Command::Print => {
                let host = self.host.clone();
                drop(Timeout::new(BEFORE_PRINTING, move || host.print()).forget())
            }
        }
    }
}
