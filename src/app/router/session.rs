//! What a reload shows. Each feature gives its part as the tab goes out of sight, and takes it back at the start.
//!
//! A session is forgotten as soon as the page goes on, so it is never stale. It is not a stored format: one that
//! cannot be read is ignored, and the page then starts on its address and its autosave.

use super::App;
use crate::app::command::Command;
use crate::app::context::ScratchMemory;
use crate::app::document::Document;
use crate::app::effect::{Effect, Origin};
use crate::app::fields::Fields;
use crate::app::lab::Lab;
use crate::app::library::{self, DocumentMemory, Library};
use crate::app::scene::Dialog;
use crate::app::slides::{Slides, SlidesMemory};
use crate::app::workspace;
use base64::Engine;
use base64::prelude::BASE64_URL_SAFE_NO_PAD;
use serde::{Deserialize, Serialize};

/// It changes with the fields below, and with those of their types.
const VERSION: &str = "1:";

/// What waits behind the lab.
#[derive(Serialize, Deserialize)]
enum Waiting {
    /// The user's own drawing, for which the lab's digraph stands in.
    Another(DocumentMemory),
    /// The same digraph as it was, by its link.
    Earlier(String),
}

#[derive(Serialize, Deserialize)]
pub struct Session {
    fragment: String,
    own: DocumentMemory,
    is_linked: bool,
    is_first_example: bool,
    waiting: Option<Waiting>,
    scratch: Option<ScratchMemory>,
    slides: SlidesMemory,
    lab: Lab,
    fields: Fields,
    /// Whether the entry before this one in the browser's history is of the same scene.
    is_on_spare_entry: bool,
    /// The file of work that the teacher is reading.
    received: Option<String>,
    is_presenting: bool,
    is_exploring: bool,
}

impl Session {
    /// `None` unless it is of the page at this fragment.
    pub fn read(text: &str, fragment: &str) -> Option<Self> {
        let bytes = BASE64_URL_SAFE_NO_PAD.decode(text.strip_prefix(VERSION)?).ok()?;
        postcard::from_bytes(&bytes).ok().filter(|session: &Self| session.fragment == fragment)
    }

    fn write(&self) -> String {
        let bytes = postcard::to_allocvec(self).unwrap_or_default();
        format!("{VERSION}{}", BASE64_URL_SAFE_NO_PAD.encode(bytes))
    }

    /// The document that the history begins with.
    pub fn first_document(&self, library: &Library) -> Option<(Document, Origin)> {
        match &self.waiting {
            Some(Waiting::Another(memory)) => library.recall(memory),
            Some(Waiting::Earlier(_)) | None => library.recall(&self.own),
        }
    }
}

impl App {
    fn session(&self) -> Session {
        let own = self.context.own();
        let waiting = self.context.waiting().map(|(id, document)| match id == own.id() {
            true => Waiting::Earlier(document.link().fragment()),
            false => Waiting::Another(self.library.memory_of(id, document)),
        });
        let is_reading_work = self.screen.dialog() == Some(Dialog::Received);
        Session {
            fragment: self.navigation.fragment().to_owned(),
            own: self.library.memory_of(own.id(), &own.document()),
            is_linked: self.navigation.is_linked(),
            is_first_example: self.context.is_on_first_example(),
            waiting,
            scratch: self.context.scratch_memory(),
            slides: self.slides.memory(),
            lab: self.lab.clone(),
            fields: self.fields.clone(),
            is_on_spare_entry: self.navigation.is_on_spare_entry(),
            received: is_reading_work.then(|| self.submissions.received().to_owned()),
            is_presenting: self.screen.is_presenting(),
            is_exploring: self.screen.is_exploring(),
        }
    }

    pub(super) fn on_hidden(&mut self, is_hidden: bool, commands: &mut Vec<Command>) {
        self.screen.set_hidden(is_hidden);
        let effects = self.library.update(library::Action::Flush, self.now());
        self.carry_out(effects, commands);
        if !self.screen.is_embedded() {
            let is_worth_keeping = is_hidden && !self.opening.is_reading_link();
            commands.push(Command::RememberSession(if is_worth_keeping {
                self.session().write()
            } else {
                String::new()
            }));
        }
    }

    /// The context has the session's first document already.
    pub(super) fn resume(&mut self, session: Session, commands: &mut Vec<Command>) {
        let maximised = self.workspace.maximised();
        self.context.resume_welcome(session.is_first_example);
        match session.waiting {
            Some(Waiting::Another(_)) => {
                if let Some((document, origin)) = self.library.recall(&session.own) {
                    self.context.resume_stand_in(document);
                    self.carry_out([Effect::Opened { origin, replaced: None }], commands);
                }
            }
            Some(Waiting::Earlier(link)) => {
                Document::of_fragment(&link).into_iter().for_each(|before| self.context.resume_visit(before))
            }
            None => {}
        }
        if session.is_linked {
            self.navigation.keep_link(&self.context);
        }
        self.slides = Slides::recalled(session.slides, self.library.storage());
        (self.lab, self.fields) = (session.lab, session.fields);
        self.navigation.resume(session.is_on_spare_entry);
        let mut effects = vec![self.context.fresh_panes()];
        if session.scratch.is_some() {
            effects.extend(self.opening.open_address(&session.fragment));
            effects.push(Effect::WithdrawOffers);
        }
        effects.extend(session.received.map(Effect::OpenWork));
        effects.extend(self.lab.resume_search());
        self.carry_out(effects, commands);
        if let Some(memory) = session.scratch {
            self.context.resume_scratch(memory);
        }
        let mut effects = self.screen.resume(session.is_presenting, session.is_exploring);
        effects.extend(self.workspace.update(workspace::Action::Maximise(maximised), &self.screen));
        self.carry_out(effects, commands);
    }
}
