//! Every way in: links, files and pasted text. Reading and laying out run in a worker.

use super::effect::{Effect, Effects, Notice, Origin, confirmation, problem};
use crate::engine::Opened;
use crate::formats::link::{self, Fragment};
use crate::formats::{Error, Format, ReadOptions};
use std::rc::Rc;

/// A file of many graphs may be larger than one graph may.
pub const LARGEST_FILE: u64 = 64 << 20;

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    /// The contents of a file, or text that was pasted or dropped.
    Read(Rc<Vec<u8>>),
    FileTooLarge,
    FileUnreadable,
    /// Reads the last input again in a given format.
    ReadAs(Format),
    /// Goes to another graph of a file that holds many, counted from 0.
    TurnTo(usize),
    Type(String),
    ReadTyped,
    SetOptions(ReadOptions),
}

/// The input being read, kept so that another of its graphs or readings can be chosen.
#[derive(Default)]
struct Source {
    bytes: Rc<Vec<u8>>,
    options: ReadOptions,
    index: usize,
    from_link: bool,
}

#[derive(Default)]
pub struct Opening {
    source: Source,
    /// How many graphs the source holds, and the sheet that was showing once it had been read.
    file: Option<(usize, u32)>,
    /// The text and the options in the dialog.
    typed: Rc<str>,
    options: ReadOptions,
}

fn nothing_opened(error: Error) -> Effect {
    let text = format!("Nothing was opened: {error}.");
    Effect::Notify(Notice { text, is_problem: true, readings: error.readings })
}

impl Opening {
    pub fn typed(&self) -> &Rc<str> {
        &self.typed
    }

    pub fn options(&self) -> ReadOptions {
        self.options
    }

    pub fn is_from_link(&self) -> bool {
        self.source.from_link
    }

    /// The place of `sheet` in a file of many graphs, and their number.
    pub fn place_in_file(&self, sheet: u32) -> Option<(usize, usize)> {
        let (total, _) = self.file.filter(|&(total, shown)| total > 1 && shown == sheet)?;
        Some((self.source.index, total))
    }

    pub fn note_file(&mut self, total: usize, sheet: u32) {
        self.file = Some((total, sheet));
    }

    fn read_source(&self) -> Effects {
        let Source { bytes, options, index, .. } = &self.source;
        vec![Effect::ClearNotices, Effect::Import { bytes: bytes.clone(), options: *options, index: *index }]
    }

    fn read(&mut self, bytes: Rc<Vec<u8>>, options: ReadOptions) -> Effects {
        if let Some(fragment) = std::str::from_utf8(&bytes).ok().and_then(link::find_in) {
            return self.open_fragment(Fragment::parse(fragment));
        }
        self.source = Source { bytes, options, ..Source::default() };
        self.read_source()
    }

    pub fn open_fragment(&mut self, fragment: Result<Fragment, Error>) -> Effects {
        match fragment {
            Ok(Fragment::Nothing) => vec![Effect::LeaveLesson],
            Ok(Fragment::Text(bytes)) => {
                self.source = Source { bytes: bytes.into(), from_link: true, ..Source::default() };
                self.read_source()
            }
            Ok(Fragment::Lesson { name, step }) => {
                vec![Effect::OpenLesson { name, step: step.saturating_sub(1) }]
            }
            Ok(Fragment::Drawing { shared, embed, exercise }) => {
                vec![Effect::OpenLink { shared, embed, exercise }]
            }
            Err(error) => vec![nothing_opened(error)],
        }
    }

    /// The dialog's options hold only for what is opened `in_dialog`.
    pub fn update(&mut self, action: Action, in_dialog: bool) -> Effects {
        match action {
            Action::Read(bytes) => {
                self.read(bytes, if in_dialog { self.options } else { ReadOptions::default() })
            }
            Action::ReadTyped => self.read(Rc::new(self.typed.as_bytes().to_vec()), self.options),
            Action::FileTooLarge => vec![nothing_opened(Error::too_large())],
            Action::FileUnreadable => {
                vec![nothing_opened(Error::new("the browser could not read that file"))]
            }
            Action::ReadAs(format) => {
                self.source.options.format = Some(format);
                self.read_source()
            }
            Action::TurnTo(index) => {
                self.source.index = index;
                self.read_source()
            }
            Action::Type(text) => {
                self.typed = text.into();
                Vec::new()
            }
            Action::SetOptions(options) => {
                self.options = options;
                Vec::new()
            }
        }
    }

    /// `total` is the number of graphs in the source.
    pub fn on_read(&self, opened: Result<Opened, Error>, total: usize) -> Effects {
        let Opened { drawing, reading, warnings } = match opened {
            Ok(opened) => opened,
            Err(error) => return vec![nothing_opened(error)],
        };
        let mut effects = match (self.source.from_link, total) {
            (true, _) => vec![Effect::Open(drawing, Origin::Link)],
            (false, 1) => {
                vec![
                    Effect::Open(drawing, Origin::Import),
                    confirmation(format!("Opened, read as {reading}.")),
                ]
            }
            (false, _) => vec![Effect::Open(drawing, Origin::Example)],
        };
        effects.extend(warnings.iter().map(|warning| problem(format!("Warning: {warning}."))));
        effects
    }
}
