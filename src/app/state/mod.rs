//! All the features together, and the one path by which they change: action, effects, settle.

mod lecturing;
mod needs;
mod opening;
mod reading;
mod replies;
mod settling;
mod visiting;

use super::action::Action;
use super::browser::address::Address;
use super::browser::history::BrowserHistory;
use super::browser::storage::{self, StorageCache};
use super::browser::workers::{self, Workers};
use super::effect::{Clock, Command, Effect, Effects, Lane, Origin, Timer};
use super::exporting::{self, Exporting};
use super::lab::Lab;
use super::library::{self, Library};
use super::notices::{self, Notices};
use super::results::{Change, ListPlace, LiveSearch, Questions};
use super::screen::{self, Device, Dialog, Screen, THEME_KEY};
use super::showing::pointing::Pointing;
use super::slides::{self, Slides, Way};
use super::sources::fields::Fields;
use super::sources::opening::Opening;
use super::sources::typing::Typing;
use super::study::{self, Panel, Study, setup};
use super::submissions::Submissions;
use super::teaching::{self, Teaching};
use super::workspace::{self, Pane, Workspace};
use crate::algebra::Walk;
use crate::editor::{self, Editor};
use crate::engine::{Histogram, Request};
use crate::formats::link::Fragment;
use crate::graph::{Drawing, named};
use crate::lessons::Exercise;
use lecturing::Lecture;
use std::collections::BTreeMap;
use std::rc::Rc;
use visiting::Visit;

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
    /// The same for a lecture. It is empty unless the page was reloaded.
    pub lecture: String,
    /// A random number for this tab.
    pub tab: u64,
}

pub struct App {
    clock: Clock,
    address: Address,
    exporting: Exporting,
    feed: LiveSearch,
    /// The user's document that `feed` is a search of, if it is of one, and how its count compares with the one before.
    searched_id: Option<u32>,
    change: Change,
    questions: Questions,
    fields: Fields,
    /// Searched for only while the Rees ideal is in view.
    generators: Option<LiveSearch>,
    submissions: Submissions,
    lab: Lab,
    lecture: Lecture,
    library: Library,
    notices: Notices,
    opening: Opening,
    pointing: Pointing,
    screen: Screen,
    slides: Slides,
    study: Study,
    teaching: Teaching,
    history: BrowserHistory,
    typing: Typing,
    visit: Visit,
    workers: Workers,
    workspace: Workspace,
    /// Whether the page has nothing to show until the graph in its address has been read.
    awaiting: bool,
    began_with_example: bool,
    /// The drawing that a notice offers to go back from. An edit withdraws the offer.
    replacement: Option<Rc<Drawing>>,
    /// What the browser is to do when this update is over.
    commands: Vec<Command>,
}

fn search(study: &Study, histogram: Rc<Histogram>) -> (LiveSearch, Effects) {
    let others = study.families().into_iter().filter(|&family| family != study.query().family).collect();
    LiveSearch::start(Lane::Results, study.instance(), study.query(), others, histogram)
}

impl App {
    /// Opens what the address asks for, or else what was last worked on.
    pub fn start(start: Start) -> (Self, Vec<Command>) {
        let fragment = Fragment::parse(&start.fragment);
        let embedded = matches!(fragment, Ok(Fragment::Drawing { embed: true, .. }));
        let blocked = start.stored.is_none();
        let stored = start.stored.unwrap_or_default();
        let mut library = Library::new(StorageCache::new(&stored, start.tab));
        let (restored, mut effects) =
            if embedded { Default::default() } else { library.restore(&start.remembered) };
        if blocked && !embedded {
            effects.extend(library.report_blocked());
        }
        let began_with_example = restored.is_none();
        let (drawing, origin) = restored.unwrap_or_else(|| (named::two_squares(), Origin::Example));
        let mut study = Study::new(drawing);
        if let Some(view) = library.view_of(&origin) {
            study.adopt_view(view);
        }
        library.adopt(study.editor().snapshot(), &origin, (start.clock)());
        let slides = Slides::new(library.storage());
        let (feed, searching) = search(&study, Rc::default());
        let mut app = Self {
            clock: start.clock,
            address: Address::new(start.base_address),
            exporting: Exporting::default(),
            feed,
            searched_id: Some(study.editor().snapshot().id),
            change: Change::default(),
            questions: Questions::about(&study),
            fields: Fields::default(),
            generators: None,
            submissions: Submissions::default(),
            lab: Lab::default(),
            lecture: Lecture::default(),
            library,
            notices: Notices::default(),
            opening: Opening::default(),
            pointing: Pointing::default(),
            screen: Screen::new(start.device, stored.get(THEME_KEY).map(|theme| &**theme)),
            slides,
            study,
            teaching: Teaching::default(),
            history: BrowserHistory::default(),
            typing: Typing::default(),
            visit: Visit::default(),
            workers: Workers::default(),
            workspace: Workspace::new(stored.get(workspace::KEY).filter(|_| !embedded).map(|text| &**text)),
            awaiting: matches!(fragment, Ok(Fragment::Text(_))),
            began_with_example,
            replacement: None,
            commands: Vec::new(),
        };
        app.carry_out(effects);
        let maximised = app.workspace.maximised();
        app.handle(Action::Navigate(start.fragment));
        // A link brings every pane back, unless this tab is only being reloaded.
        if !start.remembered.is_empty() {
            app.workspace.update(workspace::Action::Maximise(maximised), &app.screen);
        }
        // A link may have replaced the drawing already.
        if app.feed.is_search_of(app.study.instance(), app.study.query()) {
            app.carry_out(searching);
        }
        app.take_up_lecture(&start.lecture);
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
            Action::Export(action) => effects = self.exporting.update(action),
            Action::Field(action) => self.fields.update(action),
            Action::Generators(action) => {
                effects.extend(self.generators.iter_mut().flat_map(|feed| feed.update(action)))
            }
            Action::Submissions(action) => effects = self.submissions.update(action),
            Action::Lab(action) => self.change_lab(action),
            Action::VisitLab(true) => self.enter_lab(),
            Action::VisitLab(false) => self.leave_lab(),
            Action::Library(action) => effects = self.library.update(action, now),
            Action::Notice(action) => effects = self.notices.update(action),
            Action::Open(action) => {
                effects = self.opening.update(
                    action,
                    self.screen.dialog() == Some(Dialog::Open),
                    self.teaching.station().is_some(),
                )
            }
            Action::Point(pointing) => self.pointing = pointing,
            Action::Results(action) => effects = self.feed.update(action),
            Action::Screen(action) => self.change_screen(action),
            Action::Slides(action) => self.change_slides(action),
            Action::Travel(place, fragment) => self.travel(place, &fragment),
            Action::Accept(offer) => self.accept(offer),
            Action::Study(action) => self.change_study(action),
            Action::Workspace(action) => effects = self.workspace.update(action, &self.screen),
            Action::Teach(action) => {
                let was_running = self.teaching.station().is_some();
                effects = self.teaching.update(action, &mut self.study, self.library.storage());
                if was_running && self.teaching.station().is_none() {
                    self.show_own_panes();
                }
            }
            Action::Type(action) => {
                effects = self.typing.update(action, self.study.editor().drawing(), self.aspect())
            }
            Action::Worker(action) => self.hear_from_worker(action),
            Action::Choose(place) => self.choose_result(place),
            Action::ChooseAtRandom => self.questions.want_draw(),
            Action::Arrange(layout) => effects.push(Effect::Arrange(layout)),
            Action::Escape => self.escape(),
            Action::Navigate(fragment) => {
                self.address.arrive_at(&fragment);
                let marking = self.history.arrive();
                self.carry_out(marking);
                if !fragment.is_empty() {
                    self.workspace.start_afresh(None);
                }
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
                Effect::Withdraw(notice) => further = self.notices.update(notices::Action::Dismiss(notice)),
                Effect::ClearNotices => further = self.notices.update(notices::Action::DismissAll),
                Effect::WithdrawOffers => further = self.notices.update(notices::Action::WithdrawOffers),
                Effect::Keep { key, text } => further.push(self.library.keep(key, text)),
                Effect::KeepSlides => {
                    let now = self.now();
                    let key = self
                        .slides
                        .key()
                        .map_or_else(|| self.library.new_key(storage::SLIDES, now), str::to_owned);
                    let text: Rc<str> = self.slides.deck().write().into();
                    self.slides.note_stored(key.clone(), text.clone());
                    further.push(Effect::Keep { key, text });
                }
                Effect::ShowSlide(at) => {
                    self.teaching.follow_deck(self.slides.deck(), &mut self.study);
                    further = self.teaching.show_slide(at, &mut self.study);
                }
                Effect::OpenSlides(file, at) => further = self.slides.open(&file, at, self.library.storage()),
                Effect::OpenWork(file) => further = self.submissions.receive(&file),
                Effect::ShowDialog(dialog) => self.handle(screen::Action::Show(dialog).into()),
                Effect::RestoreBackup(file) => further = self.library.restore_backup(&file, self.now()),
                Effect::OpenInLab(drawing, origin) => self.open_in_lab(drawing, &origin),
                Effect::Rebuild(drawing) => self.rebuild(drawing),
                Effect::Open(drawing, origin) => self.open(drawing, &origin),
                Effect::EnterLab => self.enter_lab(),
                Effect::OpenLink { link, embed, exercise } => self.open_link(*link, embed, exercise),
                Effect::OpenLesson { name, step } => {
                    self.handle(Action::Teach(teaching::Action::OpenNamed { name, step }))
                }
                Effect::LeaveLesson => self.handle(Action::Teach(teaching::Action::Leave)),
                Effect::NoteFile(total) => self.opening.note_file(total, self.study.editor().snapshot().id),
                Effect::StartAfresh => further = self.start_afresh(),
                Effect::ChooseFamily(family) => {
                    further = self.study.update(study::Action::ChooseFamily(family))
                }
                Effect::Import { bytes, options, index } => {
                    let aspect = self.aspect();
                    further =
                        self.workers.ask(Lane::Chores, Request::Import { bytes, options, index, aspect });
                }
                Effect::Arrange(layout) => {
                    let graph = self.study.editor().drawing().graph.clone();
                    let aspect = self.aspect();
                    further = self.workers.ask(Lane::Chores, Request::Arrange { graph, layout, aspect });
                }
            }
            self.carry_out(further);
        }
    }

    fn start_afresh(&mut self) -> Effects {
        self.handle(screen::Action::CloseDialog.into());
        self.screen.update(screen::Action::Explore(false));
        self.workspace.start_afresh(Some(Pane::Algebra));
        self.typing = Typing::default();
        self.lab = Lab::default();
        vec![Effect::Cancel(Lane::Chores), Effect::Cancel(Lane::Hunt)]
    }

    fn change_screen(&mut self, action: screen::Action) {
        match action {
            screen::Action::Show(Dialog::Open) => self.handle(Action::Library(library::Action::Flush)),
            screen::Action::Show(Dialog::HandIn) => {
                self.submissions.gather(self.teaching.station(), self.slides.deck(), self.library.storage())
            }
            screen::Action::Show(Dialog::Print) => {
                let selected = self.feed.selected().into_iter().collect();
                self.handle(Action::Export(exporting::Action::PrintResults(selected)));
            }
            screen::Action::Present(on) => {
                if on
                    && !self.screen.is_presenting()
                    && self.slides.is_out()
                    && self.teaching.station().is_none()
                {
                    self.carry_out(vec![Effect::ShowSlide(0)]);
                }
                if self.teaching.slide().is_none() {
                    self.study.edit(Editor::fit);
                }
                self.workspace.hold(false);
            }
            _ => {}
        }
        let effects = self.screen.update(action);
        self.carry_out(effects);
    }

    fn change_study(&mut self, mut action: study::Action) {
        if let study::Action::Edit(edit) = &action
            && self.is_guarded()
        {
            let Some(edit) = Self::guarded(edit.clone()) else { return };
            action = study::Action::Edit(edit);
        }
        match action {
            study::Action::Edit(editor::Action::Undo) if self.travels_in_slides(Way::Back) => {
                return self.change_slides(slides::Action::Travel(Way::Back));
            }
            study::Action::Edit(editor::Action::Redo) if self.travels_in_slides(Way::Forward) => {
                return self.change_slides(slides::Action::Travel(Way::Forward));
            }
            study::Action::Edit(editor::Action::SetDirected(false)) if self.has_drawing_waiting() => {
                return self.leave_lab();
            }
            study::Action::Edit(editor::Action::Press(_) | editor::Action::Key(_)) => {
                self.workspace.hold(true)
            }
            study::Action::ShowPictures(pictures) if !self.is_in_lab() => {
                self.handle(workspace::Action::ShowPictures(pictures).into())
            }
            study::Action::Edit(editor::Action::Clear | editor::Action::Fit) => self.workspace.hold(false),
            study::Action::ToggleColumn(_)
                if matches!(self.teaching.exercise(), Some(Exercise::Column(_))) =>
            {
                self.study.update(study::Action::ClearPick);
            }
            study::Action::Edit(_)
            | study::Action::Select(_)
            | study::Action::StepForm(_)
            | study::Action::ToggleWalk => {}
            _ => self.workspace.hold(false),
        }
        if !matches!(action, study::Action::Edit(ref edit) if !edit.changes_view()) {
            self.library.note_use();
        }
        let cleared = (action == study::Action::Edit(editor::Action::Clear))
            .then(|| self.study.editor().snapshot().clone());
        let opens_tab = matches!(action, study::Action::OpenPanel(_) | study::Action::ExtendToMaximal);
        let effects = self.study.update(action);
        self.carry_out(effects);
        if let Some(before) = cleared {
            self.offer_return(&before, "Cleared.");
        }
        if opens_tab {
            self.make_room();
            self.handle(workspace::Action::Show(Pane::Algebra).into());
        }
    }

    /// The width over the height of the canvas, for a layout. Its pane also has a toolbar and a hint.
    fn aspect(&self) -> f64 {
        let pane = self.workspace.usual_canvas(&self.screen);
        pane.x / (pane.y - 80.0).max(0.5 * pane.y).max(1.0)
    }

    fn choose_result(&mut self, place: ListPlace) {
        // A clicker grows the layers.
        if let (Some(exhibit), ListPlace::By(steps)) = (self.study.exhibit(), place)
            && let Some(layers) = &exhibit.layers
        {
            let depth = exhibit.setup.depth.min(layers.steps()).saturating_add_signed(steps);
            return self.handle(setup::Action::Grow(depth).into());
        }
        if let Some(walk) = self.feed.choose(place) {
            self.show_result(walk);
        }
    }

    fn show_result(&mut self, walk: Walk) {
        if matches!(self.study.panel(), Panel::Pick | Panel::Algorithm) {
            self.study.update(study::Action::OpenPanel(Panel::Matrix));
        }
        self.handle(study::Action::Select(walk).into());
    }

    fn escape(&mut self) {
        if self.pointing.tip.take().is_some() {
            return;
        }
        if let Some(pointer) = self.screen.pointer() {
            return self.handle(screen::Action::TogglePointer(pointer).into());
        }
        let action = match self.workspace.maximised() {
            _ if self.study.editor().is_busy() => editor::Action::Escape.into(),
            _ if self.screen.is_blank() => screen::Action::Blank(false).into(),
            _ if self.screen.shows_qr_code() => screen::Action::ToggleQrCode.into(),
            Some(_) => workspace::Action::Maximise(None).into(),
            None if self.screen.is_presenting() => screen::Action::Present(false).into(),
            None => editor::Action::Escape.into(),
        };
        self.handle(action);
        self.study.update(study::Action::StopPlaying);
        self.carry_out(vec![Effect::ClearNotices]);
    }
}
