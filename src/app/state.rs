//! All the features together, and the one path by which they change: action, effects, settle.

use super::action::Action;
use super::address::Address;
use super::effect::{Clock, Command, Effect, Effects, Lane, Origin, Timer, problem};
use super::exporting::{self, Exporting};
use super::fields::Fields;
use super::keys::{self, Mode, Stroke};
use super::lab::Lab;
use super::library::{self, Library};
use super::marks;
use super::notices::{self, Notices};
use super::opening::Opening;
use super::pointing::{Pointed, Pointing, Tip};
use super::results::{Feed, Place};
use super::screen::{self, Device, Dialog, Screen, THEME_KEY};
use super::study::{self, Panel, Study};
use super::table;
use super::teaching::{self, Teaching};
use super::typing::Typing;
use super::workers::{self, Delivery, Workers};
use crate::editor::{self, Editor};
use crate::engine::{Reply, Request};
use crate::figure::Marks;
use crate::formats::link::{Fragment, Shared};
use crate::graph::{Drawing, named};
use crate::search::{Family, Query};
use std::collections::BTreeMap;
use std::rc::Rc;

const GENERATORS: Query = Query { family: Family::Generators, max_length: None };
const WORK_LOST: &str =
    "The background worker crashed and was restarted. Your drawing is safe; please try that again.";

/// What the browser knows as the page starts.
pub struct Start {
    pub clock: Clock,
    pub device: Device,
    pub base_address: String,
    pub fragment: String,
    /// Every key of ours in the browser's storage; `None` if that is blocked.
    pub stored: Option<BTreeMap<String, Rc<str>>>,
    /// What this tab asked to have remembered before it was reloaded.
    pub remembered: String,
    /// A random number for this tab.
    pub tab: u64,
}

pub struct App {
    clock: Clock,
    address: Address,
    exporting: Exporting,
    feed: Feed,
    fields: Fields,
    /// Searched for only while the Rees ideal is in view.
    generators: Option<Feed>,
    lab: Lab,
    library: Library,
    matrix_options: table::Options,
    notices: Notices,
    opening: Opening,
    pointing: Pointing,
    screen: Screen,
    study: Study,
    teaching: Teaching,
    typing: Typing,
    workers: Workers,
    /// Whether the page has nothing to show until the graph in its address has been read.
    awaiting: bool,
    /// What the browser is to do when this update is over.
    commands: Vec<Command>,
}

fn search(study: &Study) -> (Feed, Effects) {
    let others = study.families().into_iter().filter(|&family| family != study.query().family).collect();
    Feed::start(Lane::Results, study.instance(), study.query(), others)
}

impl App {
    /// Opens what the address asks for, or else what was last worked on.
    pub fn start(start: Start) -> (Self, Vec<Command>) {
        let fragment = Fragment::parse(&start.fragment);
        let embedded = matches!(fragment, Ok(Fragment::Drawing { embed: true, .. }));
        let blocked = start.stored.is_none();
        let stored = start.stored.unwrap_or_default();
        let mut library = Library::new(&stored, start.tab);
        let (restored, mut effects) =
            if embedded { Default::default() } else { library.restore(&start.remembered) };
        if blocked && !embedded {
            effects.extend(library.report_blocked());
        }
        let (drawing, origin) = restored.unwrap_or_else(|| (named::two_squares(), Origin::Example));
        let study = Study::new(drawing);
        library.adopt(study.editor().snapshot(), &origin);
        let (feed, searching) = search(&study);
        let mut app = Self {
            clock: start.clock,
            address: Address::new(start.base_address),
            exporting: Exporting::default(),
            feed,
            fields: Fields::default(),
            generators: None,
            lab: Lab::default(),
            library,
            matrix_options: table::Options::default(),
            notices: Notices::default(),
            opening: Opening::default(),
            pointing: Pointing::default(),
            screen: Screen::new(start.device, stored.get(THEME_KEY).map(|theme| &**theme)),
            study,
            teaching: Teaching::default(),
            typing: Typing::default(),
            workers: Workers::default(),
            awaiting: matches!(fragment, Ok(Fragment::Text(_))),
            commands: Vec::new(),
        };
        app.carry_out(effects);
        app.handle(Action::Navigate(start.fragment));
        // A link may have replaced the drawing already.
        if app.feed.is_search_of(app.study.instance(), app.study.query()) {
            app.carry_out(searching);
        }
        let commands = app.update(Action::All(Vec::new()));
        (app, commands)
    }

    pub fn update(&mut self, action: Action) -> Vec<Command> {
        self.handle(action);
        self.settle();
        std::mem::take(&mut self.commands)
    }

    fn now(&self) -> f64 {
        (self.clock)()
    }

    fn handle(&mut self, action: Action) {
        let now = self.now();
        let mut effects = Vec::new();
        match action {
            Action::Example(example) => effects = example.open(&self.fields),
            Action::Export(action) => effects = self.exporting.update(action, &self.study),
            Action::Field(action) => self.fields.update(action),
            Action::Generators(action) => {
                effects.extend(self.generators.iter_mut().flat_map(|feed| feed.update(action)))
            }
            Action::Lab(action) => effects = self.lab.update(action, &self.fields),
            Action::Library(action) => effects = self.library.update(action, now),
            Action::Matrix(action) => self.matrix_options.update(action),
            Action::Notice(action) => effects = self.notices.update(action),
            Action::Open(action) => effects = self.opening.update(action, self.screen.dialog().is_some()),
            Action::Point(pointing) => self.pointing = pointing,
            Action::Results(action) => effects = self.feed.update(action),
            Action::Screen(action) => self.change_screen(action),
            Action::Study(action) => effects = self.study.update(action),
            Action::Teach(action) => effects = self.teaching.update(action, &mut self.study),
            Action::Type(action) => {
                effects =
                    self.typing.update(action, self.study.editor().drawing(), self.study.editor().aspect())
            }
            Action::Worker(action) => self.hear_from_worker(action),
            Action::Choose(place) => self.choose_result(place),
            Action::Arrange(layout) => effects.push(Effect::Arrange(layout)),
            Action::Escape => self.escape(),
            Action::Navigate(fragment) => {
                self.address.arrive_at(&fragment);
                effects = self.opening.open_fragment(Fragment::parse(&fragment));
            }
            Action::Elapsed(Timer::Watchdog(lane)) => self.hear_from_worker(workers::Action::TimedOut(lane)),
            Action::Elapsed(Timer::Confirmation) => {
                effects = self.notices.update(notices::Action::DismissConfirmations)
            }
            Action::Elapsed(Timer::Autosave) => effects = self.library.update(library::Action::Flush, now),
            Action::Elapsed(Timer::Playback) => effects = self.study.tick(&self.clock),
            Action::All(actions) => {
                for action in actions {
                    self.handle(action);
                }
            }
        }
        self.carry_out(effects);
    }

    fn carry_out(&mut self, effects: Effects) {
        for effect in effects {
            let mut further = Vec::new();
            match effect {
                Effect::Browser(command) => self.commands.push(command),
                Effect::Ask(lane, request) => further = self.workers.ask(lane, request),
                Effect::Cancel(lane) => further = self.workers.cancel(lane),
                Effect::Notify(notice) => further = self.notices.update(notices::Action::Show(notice)),
                Effect::ClearNotices => further = self.notices.update(notices::Action::DismissAll),
                Effect::OpenInLab(drawing, _) if self.teaching.place().is_some() => self.study.open(drawing),
                Effect::Open(drawing, origin) | Effect::OpenInLab(drawing, origin) => {
                    self.open(drawing, &origin)
                }
                Effect::OpenLink { shared, embed, exercise } => self.open_link(*shared, embed, exercise),
                Effect::OpenLesson { name, step } => {
                    self.handle(Action::Teach(teaching::Action::OpenNamed { name, step }))
                }
                Effect::LeaveLesson => self.handle(Action::Teach(teaching::Action::Leave)),
                Effect::StartAfresh => further = self.start_afresh(),
                Effect::ChooseFamily(family) => {
                    further = self.study.update(study::Action::ChooseFamily(family))
                }
                Effect::Import { bytes, options, index } => {
                    let aspect = self.study.editor().aspect();
                    further =
                        self.workers.ask(Lane::Chores, Request::Import { bytes, options, index, aspect });
                }
                Effect::Arrange(layout) => {
                    let graph = self.study.editor().drawing().graph.clone();
                    let aspect = self.study.editor().aspect();
                    further = self.workers.ask(Lane::Chores, Request::Arrange { graph, layout, aspect });
                }
            }
            self.carry_out(further);
        }
    }

    fn open(&mut self, drawing: Drawing, origin: &Origin) {
        self.carry_out(vec![Effect::LeaveLesson, Effect::Cancel(Lane::Chores)]);
        self.handle(screen::Action::CloseDialog.into());
        self.study.open(drawing);
        let shown = self.study.editor().snapshot();
        if !self.screen.is_embedded() {
            self.library.adopt(shown, origin);
        }
        if *origin == Origin::Link {
            self.address.stand_for(shown);
        }
    }

    fn open_link(&mut self, shared: Shared, embed: bool, exercise: bool) {
        self.screen.set_embedded(embed);
        self.open(shared.drawing.clone(), &Origin::Link);
        if embed {
            // In an embed, Undo must not lead to the reader's own drawings.
            let effects = self.library.close_sheets(self.now());
            self.carry_out(effects);
            self.study.swap_for(Study::new(shared.drawing.clone()));
            self.address.stand_for(self.study.editor().snapshot());
        }
        self.study.adopt_view(shared);
        self.handle(study::Action::HideResults(exercise).into());
    }

    fn start_afresh(&mut self) -> Effects {
        self.handle(screen::Action::CloseDialog.into());
        self.typing = Typing::default();
        self.lab = Lab::default();
        self.matrix_options = table::Options::default();
        vec![Effect::Cancel(Lane::Chores), Effect::Cancel(Lane::Hunt)]
    }

    fn change_screen(&mut self, action: screen::Action) {
        match action {
            screen::Action::Show(Dialog::Open) => self.handle(Action::Library(library::Action::Flush)),
            screen::Action::Show(Dialog::Print) => {
                let selected = self.feed.selected().into_iter().collect();
                self.handle(Action::Export(exporting::Action::PrintResults(selected)));
            }
            screen::Action::Present(_) => self.study.edit(Editor::fit),
            _ => {}
        }
        let effects = self.screen.update(action);
        self.carry_out(effects);
    }

    fn choose_result(&mut self, place: Place) {
        let Some(walk) = self.feed.choose(place) else { return };
        if matches!(self.study.panel(), Panel::Pick | Panel::Algorithm) {
            self.handle(study::Action::OpenPanel(Panel::Matrix).into());
        }
        self.handle(study::Action::Select(walk).into());
    }

    fn escape(&mut self) {
        if self.pointing.tip.take().is_some() {
            return;
        }
        if self.study.editor().is_busy() || !self.screen.is_presenting() {
            self.handle(editor::Action::Escape.into());
        } else {
            self.handle(screen::Action::Present(false).into());
        }
        self.handle(study::Action::StopPlaying.into());
        self.carry_out(vec![Effect::ClearNotices]);
    }

    fn feed_of(&mut self, lane: Lane) -> Option<&mut Feed> {
        match lane {
            Lane::Results => Some(&mut self.feed),
            Lane::Generators => self.generators.as_mut(),
            _ => None,
        }
    }

    fn hear_from_worker(&mut self, action: workers::Action) {
        let (delivery, effects) = self.workers.update(action);
        self.carry_out(effects);
        let effects = match delivery {
            Some(Delivery::Reply(lane, reply)) => self.on_reply(lane, reply),
            Some(Delivery::Lost(lane)) => self.on_worker_lost(lane),
            None => Vec::new(),
        };
        self.carry_out(effects);
    }

    fn on_reply(&mut self, lane: Lane, reply: Reply) -> Effects {
        let now = self.now();
        match reply {
            Reply::Progress(progress) => {
                return self.feed_of(lane).map_or(Vec::new(), |feed| feed.on_progress(progress, now));
            }
            Reply::Exported(text) => return self.exporting.ready(text.map_err(|error| error.to_string())),
            Reply::Hunted(best) => return self.lab.on_hunted(best, now),
            Reply::Nothing => return self.on_worker_lost(lane),
            Reply::Opened(opened, total) => {
                self.carry_out(self.opening.on_read(opened, total));
                self.opening.note_file(total, self.study.editor().snapshot().sheet);
            }
            Reply::Retyped(opened) => {
                if let Some(drawing) = self.typing.on_read(opened) {
                    self.study.edit(|editor| editor.replace_and_fit(drawing));
                }
            }
            Reply::Arranged(graph, positions) => self.study.edit(|editor| editor.arrange(graph, positions)),
        }
        Vec::new()
    }

    /// Searches start again, and other work is reported as lost.
    fn on_worker_lost(&mut self, lane: Lane) -> Effects {
        match lane {
            Lane::Results | Lane::Generators => {
                return self.feed_of(lane).map_or(Vec::new(), Feed::on_worker_lost);
            }
            Lane::Hunt => self.lab.on_worker_lost(),
            Lane::Exports => {
                return self.exporting.ready(Err("the worker that was writing it crashed".into()));
            }
            Lane::Chores => {}
        }
        vec![problem(WORK_LOST)]
    }

    /// Brings everything that is derived up to date with what an action changed.
    fn settle(&mut self) {
        let reading_link = self.opening.is_from_link() && self.workers.is_busy(Lane::Chores);
        self.awaiting &= reading_link;
        self.keep_searching();
        self.pointing.pointed.keep_within(&self.study.instance().graph);
        self.typing.follow(&self.study.instance().source);
        let mut effects = Vec::new();
        if self.screen.dialog() == Some(Dialog::Export) {
            effects = self.exporting.follow(&self.study, self.feed.results().cap(), self.address.base());
        } else {
            self.exporting.forget_text();
        }
        let editor = self.study.editor();
        if !reading_link {
            effects.extend(self.address.follow(self.teaching.fragment(), editor.snapshot()));
        }
        if self.saves() && !editor.is_dragging() && !self.awaiting {
            effects.extend(self.library.follow(editor.snapshot(), self.now()));
        }
        self.carry_out(effects);
    }

    fn keep_searching(&mut self) {
        let instance = self.study.instance().clone();
        if !self.feed.is_search_of(&instance, self.study.query()) {
            let (feed, effects) = search(&self.study);
            self.feed = feed;
            self.carry_out(effects);
            self.handle(Action::Export(exporting::Action::PrintResults(Default::default())));
            self.pointing.pointed = Pointed::default();
            self.pointing.isolates = false;
        }
        if self.study.selected().is_none()
            && self.teaching.selects_first_result()
            && let Some(walk) = self.feed.choose(Place::At(0))
        {
            self.study.select(walk, 0);
        }
        self.feed.locate(self.study.selected());
        if self.study.panel() != Panel::Rees {
            self.generators = None;
            self.carry_out(vec![Effect::Cancel(Lane::Generators)]);
        } else if !self.generators.as_ref().is_some_and(|feed| feed.is_search_of(&instance, GENERATORS)) {
            let (feed, effects) = Feed::start(Lane::Generators, &instance, GENERATORS, Vec::new());
            self.generators = Some(feed);
            self.carry_out(effects);
        }
    }
}

/// What the components read.
impl App {
    pub fn address(&self) -> &Address {
        &self.address
    }

    pub fn exporting(&self) -> &Exporting {
        &self.exporting
    }

    pub fn feed(&self) -> &Feed {
        &self.feed
    }

    pub fn fields(&self) -> &Fields {
        &self.fields
    }

    pub fn generators(&self) -> Option<&Feed> {
        self.generators.as_ref()
    }

    pub fn lab(&self) -> &Lab {
        &self.lab
    }

    pub fn library(&self) -> &Library {
        &self.library
    }

    pub fn matrix_options(&self) -> table::Options {
        self.matrix_options
    }

    pub fn notices(&self) -> &Notices {
        &self.notices
    }

    pub fn opening(&self) -> &Opening {
        &self.opening
    }

    pub fn screen(&self) -> &Screen {
        &self.screen
    }

    pub fn study(&self) -> &Study {
        &self.study
    }

    pub fn teaching(&self) -> &Teaching {
        &self.teaching
    }

    pub fn typing(&self) -> &Typing {
        &self.typing
    }

    pub fn tip(&self) -> Option<Tip> {
        self.pointing.tip
    }

    pub fn is_awaiting(&self) -> bool {
        self.awaiting
    }

    /// Lessons and embeds leave the user's storage alone.
    pub fn saves(&self) -> bool {
        !self.screen.is_embedded() && self.teaching.place().is_none()
    }

    /// What lies over the graph on the canvas.
    pub fn marks(&self) -> Marks {
        let mut marks = marks::on_canvas(&self.study, &self.pointing);
        if let (Panel::Lab, Some(digraph)) = (self.study.panel(), &self.study.instance().digraph) {
            self.lab.warn(&mut marks, digraph, self.study.editor().active_vertex(), &self.fields);
        }
        marks
    }

    /// What glows in formulas and matrices.
    pub fn glowing(&self) -> Pointed {
        marks::glowing(&self.study, &self.pointing)
    }

    /// The address that reopens what is on the screen.
    pub fn link(&self) -> String {
        let exercise = if self.study.is_hidden() { "&exercise" } else { "" };
        let fragment = self.teaching.fragment().unwrap_or_else(|| self.study.shared().fragment() + exercise);
        format!("{}{fragment}", self.address.base())
    }

    pub fn action_for(&self, stroke: &Stroke) -> Option<Action> {
        let mode = Mode {
            in_dialog: self.screen.dialog().is_some(),
            shows_tip: self.pointing.tip.is_some(),
            presenting: self.screen.is_presenting(),
            teaching: self.teaching.place().is_some(),
        };
        keys::action_for(stroke, mode)
    }
}
