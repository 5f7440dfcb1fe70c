//! Makes the features from what the browser has kept.

use super::App;
use super::session::Session;
use crate::app::action::Action;
use crate::app::browser::storage::StorageCache;
use crate::app::command::{Clock, Command};
use crate::app::context::Context;
use crate::app::document::Document;
use crate::app::effect::Origin;
use crate::app::library::Library;
use crate::app::navigation::Navigation;
use crate::app::opening::Opening;
use crate::app::results::Searches;
use crate::app::screen::{Device, Screen, THEME_KEY};
use crate::app::slides::Slides;
use crate::app::workspace::{self, Workspace};
use crate::formats::link::Fragment;
use crate::graph::named;
use std::collections::BTreeMap;
use std::rc::Rc;

/// What the browser knows as the page starts.
pub struct Start {
    pub clock: Clock,
    pub device: Device,
    pub base_address: String,
    pub fragment: String,
    /// Every key of ours in the browser's storage; `None` if that is blocked.
    pub stored: Option<BTreeMap<String, Rc<str>>>,
    /// The drawing that this tab last asked to have remembered.
    pub remembered: String,
    /// The same for its session. It is empty unless the page was reloaded, or come back to.
    pub session: String,
    /// A random number for this tab.
    pub tab: u64,
}

impl App {
    /// Goes on with the session after a reload. Else it opens what the address asks for, or what was last worked on.
    pub fn start(start: Start) -> (Self, Vec<Command>) {
        let fragment = Fragment::parse(&start.fragment);
        let is_embedded = matches!(fragment, Ok(Fragment::Drawing { embed: true, .. }));
        let is_blocked = start.stored.is_none();
        let stored = start.stored.unwrap_or_default();
        let mut library = Library::new(StorageCache::new(&stored, start.tab));
        let session = if is_embedded { None } else { Session::read(&start.session, &start.fragment) };
        let (last, mut effects) = match &session {
            Some(session) => (session.first_document(&library), Vec::new()),
            None if is_embedded => (None, Vec::new()),
            None => library.restore(&start.remembered),
        };
        if !is_embedded {
            effects.extend(if is_blocked {
                library.report_blocked()
            } else {
                library.forget_expired((start.clock)())
            });
        }
        let is_first_visit = last.is_none();
        let (document, origin) =
            last.unwrap_or_else(|| (Document::plain(named::two_squares()), Origin::Example));
        let context = Context::new(document, is_first_visit);
        library.adopt(context.own().id(), context.own().document(), &origin, (start.clock)());
        let panes = if is_embedded { None } else { stored.get(workspace::KEY) };
        let mut app = Self {
            clock: start.clock,
            screen: Screen::new(start.device, stored.get(THEME_KEY).map(|theme| &**theme)),
            fields: Default::default(),
            workers: Default::default(),
            exporting: Default::default(),
            lab: Default::default(),
            navigation: Navigation::new(start.base_address, &start.fragment),
            notices: Default::default(),
            opening: Opening::new(session.is_none() && matches!(fragment, Ok(Fragment::Text(_)))),
            pointer: Default::default(),
            searches: Searches::new(context.study()),
            slides: Slides::new(library.storage()),
            submissions: Default::default(),
            typing: Default::default(),
            wall: Default::default(),
            workspace: Workspace::new(panes.map(|text| &**text)),
            context,
            library,
        };
        let mut commands = Vec::from_iter((!is_embedded).then(|| Command::RememberSession(String::new())));
        app.carry_out(effects, &mut commands);
        match session {
            Some(session) => app.resume(session, &mut commands),
            None => app.handle(Action::Navigate(start.fragment), &mut commands),
        }
        app.settle(&mut commands);
        (app, commands)
    }
}
