//! Every way in: links, files and pasted text. Reading and laying out run in a worker.

use super::context::Context;
use super::document::Document;
use super::effect::{Change, Effect, Effects, Notice, Offer, Origin, PaneRequest, problem};
use super::scene::Dialog;
use super::screen::Screen;
use crate::editor::DocumentId;
use crate::engine::Opened;
use crate::formats::link::{self, Fragment};
use crate::formats::{Error, ReadOptions, Reading, backup, slides, work};
use std::rc::Rc;

/// A file of many graphs may be larger than one graph may.
pub const LARGEST_FILE: u64 = 64 << 20;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    /// The contents of a file, or text that was pasted or dropped.
    Read(Rc<Vec<u8>>),
    FileTooLarge,
    FileUnreadable,
    /// Several files were given, and only the one with this name is read.
    OnlyFirstFile {
        name: String,
        count: u32,
    },
    /// Reads the last input again in another way.
    Reread(Reading),
    /// Goes to another graph of a file that holds many, counted from 0.
    TurnTo(usize),
    Type(String),
    SetOptions(ReadOptions),
    /// Opens what the dialog shows.
    Confirm,
}

/// What becomes of an input once it has been read.
#[derive(Clone, Copy, Default, PartialEq)]
enum Intent {
    /// It was typed, and may not be finished.
    #[default]
    Glance,
    Preview,
    /// The dialog is brought up to show it.
    Offer,
    /// It is opened, unless there is a doubt that the user should see first.
    OpenIfSure,
    Open,
}

#[derive(Clone, Copy, Default, PartialEq)]
enum Way {
    #[default]
    Typed,
    /// A file, or text that was pasted or dropped on the page.
    Given,
    Link,
}

/// The input being read, kept so that another of its graphs or readings can be chosen.
#[derive(Default)]
struct Source {
    bytes: Rc<Vec<u8>>,
    options: ReadOptions,
    index: usize,
    way: Way,
    intent: Intent,
}

/// What the dialog shows of an input before it replaces the drawing.
#[derive(PartialEq)]
pub struct Preview {
    pub outcome: Result<Opened, Error>,
    /// How many graphs the input holds.
    pub total: usize,
    pub is_typed: bool,
    /// Whether the user has finished with the input, so that a fault is worth an alert.
    pub is_finished: bool,
}

#[derive(Default)]
pub struct Opening {
    source: Source,
    /// How many graphs the source holds, and the document that was showing once it had been read.
    file: Option<(usize, (u64, DocumentId))>,
    /// The text and the options in the dialog.
    typed: Rc<str>,
    options: ReadOptions,
    preview: Option<Rc<Preview>>,
    /// Whether a newer preview is on its way.
    is_reading: bool,
    /// Whether the worker is on the text of the address.
    is_reading_link: bool,
    /// Whether the page has nothing to show until that has been read.
    is_awaiting: bool,
}

fn nothing_opened(error: Error) -> Effect {
    let text = format!("Nothing was opened: {error}.");
    Effect::Notify(Notice {
        text,
        is_problem: true,
        offers: error.readings.into_iter().map(Offer::Reading).collect(),
    })
}

/// Slides, work and backups replace nothing, so they need no preview.
fn document(bytes: &[u8]) -> Option<Effect> {
    let start = String::from_utf8_lossy(&bytes[..bytes.len().min(80)]);
    let text = || String::from_utf8_lossy(bytes).trim_start_matches('\u{feff}').to_owned();
    if start.contains(slides::FORMAT) {
        Some(Effect::OpenSlides(text(), 0))
    } else if start.contains(work::FORMAT) {
        Some(Effect::OpenWork(text()))
    } else {
        start.contains(backup::FORMAT).then(|| Effect::RestoreBackup(text()))
    }
}

/// A few words that happen to be on the clipboard read as one edge, or none.
fn may_be_stray(opened: &Opened) -> bool {
    let graph = &opened.drawing.graph;
    graph.edges.is_empty()
        || (graph.edges.len() == 1 && graph.labels.iter().any(|label| label.chars().count() > 2))
}

impl Opening {
    pub fn new(is_awaiting: bool) -> Self {
        Self { is_awaiting, ..Self::default() }
    }

    pub fn typed(&self) -> &Rc<str> {
        &self.typed
    }

    pub fn options(&self) -> ReadOptions {
        self.options
    }

    pub fn preview(&self) -> Option<&Rc<Preview>> {
        self.preview.as_ref()
    }

    pub fn is_reading_link(&self) -> bool {
        self.is_reading_link
    }

    pub fn is_awaiting(&self) -> bool {
        self.is_awaiting
    }

    /// `is_busy` says whether the worker that reads has anything to do.
    pub fn follow(&mut self, is_busy: bool) {
        self.is_reading_link = is_busy && self.is_reading && self.source.way == Way::Link;
        self.is_awaiting &= self.is_reading_link;
    }

    /// The place of the document on the screen in a file of many graphs, and their number.
    pub fn place_in_file(&self, context: &Context) -> Option<(usize, usize)> {
        let (total, _) = self.file.filter(|&(total, shown)| total > 1 && shown == context.identity())?;
        Some((self.source.index, total))
    }

    pub fn note_file(&mut self, total: usize, shown: (u64, DocumentId)) {
        self.file = Some((total, shown));
    }

    /// A link of ours opens with its view and its chosen result, which a reader would drop.
    fn fragment(&self) -> Option<Result<Fragment, Error>> {
        let fragment = link::find_in(std::str::from_utf8(&self.source.bytes).ok()?)?;
        (!fragment.starts_with("#g=")).then(|| Fragment::parse(&fragment))
    }

    fn read_source(&mut self, intent: Intent) -> Effects {
        self.source.intent = intent;
        if intent != Intent::Glance
            && let Some(effect) = document(&self.source.bytes)
        {
            return vec![effect];
        }
        if let Some(fragment) = self.fragment().filter(|fragment| {
            intent == Intent::OpenIfSure
                || matches!(fragment, Ok(Fragment::Slides { .. } | Fragment::Work(_)))
        }) {
            return self.open_fragment(fragment, Origin::Example);
        }
        self.is_reading = true;
        let Source { bytes, options, index, .. } = &self.source;
        vec![Effect::ClearNotices, Effect::Import { bytes: bytes.clone(), options: *options, index: *index }]
    }

    fn read(&mut self, bytes: Rc<Vec<u8>>, options: ReadOptions, way: Way, intent: Intent) -> Effects {
        self.preview.take_if(|preview| way != Way::Typed || !preview.is_typed);
        self.file = None;
        self.source = Source { bytes, options, way, intent, index: 0 };
        self.read_source(intent)
    }

    fn read_typed(&mut self, intent: Intent) -> Effects {
        self.read(Rc::new(self.typed.as_bytes().to_vec()), self.options, Way::Typed, intent)
    }

    /// Opens what the fragment of the address names. A link brings every pane back.
    pub fn open_address(&mut self, fragment: &str) -> Effects {
        let mut effects = Vec::from_iter(
            (!fragment.is_empty()).then(|| PaneRequest::Afresh { shows_algebra: false }.into()),
        );
        effects.extend(self.open_fragment(Fragment::parse(fragment), Origin::Link));
        effects
    }

    fn open_fragment(&mut self, fragment: Result<Fragment, Error>, origin: Origin) -> Effects {
        match fragment {
            Ok(Fragment::Nothing) => vec![Change::ShowOwn.into()],
            Ok(Fragment::Lab) => vec![Change::EnterLab.into()],
            Ok(Fragment::Text(bytes)) => {
                self.read(bytes.into(), ReadOptions::default(), Way::Link, Intent::Open)
            }
            Ok(Fragment::Lesson { name, step }) => {
                vec![Change::OpenLesson { name, step: step.saturating_sub(1) }.into()]
            }
            Ok(Fragment::Drawing { link, embed, exercise }) => {
                let document = Box::new(Document::of_link(*link));
                let opening = if exercise {
                    Change::OpenExercise(document)
                } else {
                    Change::OpenDocument(document, origin)
                };
                vec![Effect::Embed(embed), opening.into()]
            }
            Ok(Fragment::Slides { file, slide }) => vec![Effect::OpenSlides(file, slide.saturating_sub(1))],
            Ok(Fragment::Work(file)) => vec![Effect::OpenWork(file)],
            Err(error) => vec![nothing_opened(error)],
        }
    }

    fn set_options(&mut self, options: ReadOptions) -> Effects {
        self.options = options;
        match &self.preview {
            Some(preview) if !preview.is_typed => {
                self.source.options = options;
                self.read_source(Intent::Preview)
            }
            _ => self.read_typed(Intent::Glance),
        }
    }

    fn confirm(&mut self) -> Effects {
        let preview = if self.is_reading { None } else { self.preview.clone() };
        match preview.as_deref() {
            Some(Preview { outcome: Ok(opened), total, .. }) => {
                self.preview = None;
                match self.fragment() {
                    Some(fragment) => self.open_fragment(fragment, Origin::Example),
                    None => self.open(opened.clone(), *total),
                }
            }
            _ if self.preview.as_ref().is_some_and(|preview| !preview.is_typed) => {
                self.read_source(Intent::OpenIfSure)
            }
            _ => self.read_typed(Intent::OpenIfSure),
        }
    }

    /// The dialog's options hold only for what is opened in it.
    pub fn update(&mut self, action: Action, context: &Context, screen: &Screen) -> Effects {
        let in_dialog = screen.dialog() == Some(Dialog::Open);
        match action {
            Action::Read(bytes) if in_dialog => self.read(bytes, self.options, Way::Given, Intent::Preview),
            // A lesson, a slide or what is on the wall would be left, which a slip of the hand must not do.
            Action::Read(bytes) if context.is_teaching() || screen.is_presenting() => {
                self.read(bytes, ReadOptions::default(), Way::Given, Intent::Offer)
            }
            Action::Read(bytes) => self.read(bytes, ReadOptions::default(), Way::Given, Intent::OpenIfSure),
            Action::FileTooLarge => {
                let cause = format!("the file is larger than the limit of {} MB", LARGEST_FILE >> 20);
                vec![nothing_opened(Error::new(cause))]
            }
            Action::OnlyFirstFile { name, count } => {
                vec![problem(format!(
                    "Of those {count} files, only “{name}” was read. Open them one at a time."
                ))]
            }
            Action::FileUnreadable => {
                vec![nothing_opened(Error::new("the browser could not read that file"))]
            }
            Action::Reread(reading) if in_dialog => self.set_options(reading.applied_to(self.source.options)),
            Action::Reread(reading) => {
                self.source.options = reading.applied_to(self.source.options);
                self.read_source(Intent::Open)
            }
            Action::TurnTo(index) => {
                self.source.index = index;
                self.read_source(Intent::Open)
            }
            Action::Type(text) => {
                self.typed = text.into();
                self.read_typed(Intent::Glance)
            }
            Action::SetOptions(options) => self.set_options(options),
            Action::Confirm => self.confirm(),
        }
    }

    fn open(&mut self, Opened { drawing, reading, warnings, readings, .. }: Opened, total: usize) -> Effects {
        // A choice that was made for one input must not change how the next is read.
        self.options = ReadOptions::default();
        let origin = match (self.source.way, total) {
            (Way::Link, _) => Origin::Link,
            (_, 1) => Origin::Import(reading),
            _ => Origin::Example,
        };
        let mut effects = vec![Change::OpenDrawing(drawing, origin).into(), Effect::OpenedFromFile(total)];
        let mut offers = if self.source.way == Way::Link {
            readings.into_iter().map(Offer::Reading).collect()
        } else {
            Vec::new()
        };
        for warning in warnings {
            let text = format!("Warning: {warning}.");
            effects.push(Effect::Notify(Notice {
                text,
                is_problem: true,
                offers: std::mem::take(&mut offers),
            }));
        }
        effects
    }

    /// `total` is the number of graphs in the source.
    pub fn on_read(&mut self, outcome: Result<Opened, Error>, total: usize, screen: &Screen) -> Effects {
        let in_dialog = screen.dialog() == Some(Dialog::Open);
        self.is_reading = false;
        let Source { intent, way, options, .. } = self.source;
        match (outcome, intent) {
            (Ok(opened), Intent::Open) => self.open(opened, total),
            (Ok(opened), Intent::OpenIfSure)
                if !opened.is_doubtful && (in_dialog || !may_be_stray(&opened)) =>
            {
                self.preview = None;
                self.open(opened, total)
            }
            (Err(error), Intent::Open | Intent::OpenIfSure | Intent::Offer) if !in_dialog => {
                vec![nothing_opened(error)]
            }
            (outcome, _) => {
                let is_blank = way == Way::Typed && self.typed.trim().is_empty();
                let preview = Preview {
                    outcome,
                    total,
                    is_typed: way == Way::Typed,
                    is_finished: intent != Intent::Glance,
                };
                self.preview = (!is_blank).then(|| Rc::new(preview));
                self.options = options;
                Vec::from_iter(
                    (matches!(intent, Intent::OpenIfSure | Intent::Offer) && !in_dialog)
                        .then_some(Effect::ShowDialog(Dialog::Open)),
                )
            }
        }
    }
}
