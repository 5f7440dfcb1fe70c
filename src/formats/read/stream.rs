//! The graphs of one input: one for most formats, and one a line for graph6 and its relatives.

use super::decode::{decode, encoding_warning};
use super::text::{coded, is_comment};
use super::{graph6, read_text};
use crate::formats::builder::Builder;
use crate::formats::link::{Fragment, find_in};
use crate::formats::{Error, Format, Imported, MAX_BYTES, ReadOptions};
use std::collections::VecDeque;
use std::io::{BufRead, Read};

/// Detection reads the text several times, so its number of lines is limited too.
const MAX_LINES: usize = 1_000_000;

/// Reads graph6 lines as they arrive, so that a file or pipe of them may be of any length.
pub struct Graphs<R> {
    input: R,
    options: ReadOptions,
    started: bool,
    /// Lines that were read ahead, and the number of the last line handed out.
    ahead: VecDeque<String>,
    line: usize,
    ended: bool,
}

impl<R: BufRead> Graphs<R> {
    pub fn new(input: R, options: ReadOptions) -> Self {
        Self { input, options, started: false, ahead: VecDeque::new(), line: 0, ended: false }
    }

    /// Appends one line, or all that is left, stopping just past the limit.
    fn pull(&mut self, bytes: &mut Vec<u8>, all: bool) -> Result<usize, Error> {
        let mut limited = (&mut self.input).take((MAX_BYTES + 1 - bytes.len()) as u64);
        let read = if all { limited.read_to_end(bytes) } else { limited.read_until(b'\n', bytes) };
        let read = read.map_err(|error| Error::new(format!("the input could not be read: {error}")))?;
        if bytes.len() > MAX_BYTES { Err(Error::too_large()) } else { Ok(read) }
    }

    /// Reads the whole input as one graph, unless it turns out to hold one a line.
    fn start(&mut self) -> Result<Option<Imported>, Error> {
        let mut bytes = Vec::new();
        // A word such as “Edge” is valid graph6 by chance, so after a word the next line decides.
        let mut coded_lines = 0;
        while coded_lines < 2 {
            let from = bytes.len();
            if self.pull(&mut bytes, false)? == 0 {
                break;
            }
            match std::str::from_utf8(&bytes[from..]).map(|line| line.trim_start_matches('\u{feff}').trim()) {
                Ok(line) if line.is_empty() || is_comment(line) => {}
                Ok(line) if coded::is_valid(line) && self.options.format.is_some() => coded_lines += 2,
                Ok(line) if graph6::evidence(line) > 0 => coded_lines += graph6::evidence(line),
                _ => break,
            }
        }
        let streams = coded_lines >= 2 && self.options.format.is_none_or(Format::is_one_graph_a_line);
        if !streams {
            self.pull(&mut bytes, true)?;
        }
        let (mut text, mut guessed_encoding) = decode(&bytes)?;
        if let Some(Ok(Fragment::Text(inside))) = find_in(&text).map(|fragment| Fragment::parse(&fragment)) {
            bytes = inside;
            (text, guessed_encoding) = decode(&bytes)?;
        }
        if text.trim().is_empty() {
            return Err(Error::empty());
        }
        if self.options.format.is_none_or(Format::is_one_graph_a_line)
            && let Some(lines) = graph6::unquoted(&text)
        {
            self.ahead = lines.into();
            return Ok(None);
        }
        if streams
            || self.options.format.map_or_else(|| graph6::recognises(&text), Format::is_one_graph_a_line)
        {
            self.ahead = text.lines().map(str::to_owned).collect();
            return Ok(None);
        }
        if text.lines().nth(MAX_LINES).is_some() {
            return Err(Error::new(format!(
                "the input has more lines than the limit of {MAX_LINES} for one graph"
            )));
        }
        self.ended = true;
        let mut imported = Imported { guessed_encoding, ..read_text(&text, self.options)? };
        if guessed_encoding {
            imported.warnings.extend(encoding_warning(&imported.graph.labels));
        }
        Ok(Some(imported))
    }

    fn next_line(&mut self) -> Result<Option<String>, Error> {
        loop {
            self.line += 1;
            let mut bytes = Vec::new();
            let line = match self.ahead.pop_front() {
                Some(line) => line,
                None if self.pull(&mut bytes, false)? == 0 => return Ok(None),
                None => String::from_utf8_lossy(&bytes).into_owned(),
            };
            let line = line.trim_matches(|c: char| c.is_whitespace() || c == '\u{feff}' || c == '\u{1a}');
            if !coded::without_header(line).is_empty() && !is_comment(line) {
                return Ok(Some(line.to_owned()));
            }
        }
    }

    fn advance(&mut self) -> Result<Option<Imported>, Error> {
        if !std::mem::replace(&mut self.started, true)
            && let Some(only) = self.start()?
        {
            return Ok(Some(only));
        }
        self.next_line()?.map(|line| self.read_line(&line)).transpose()
    }

    fn read_line(&self, line: &str) -> Result<Imported, Error> {
        let mut builder = Builder::new(coded::format_of(line), self.options.directed);
        builder.line = self.line;
        coded::read(line, &mut builder)?;
        Ok(Imported { coded_line: Some(coded::without_header(line).to_owned()), ..builder.finish()? })
    }

    /// The graph at `index`, from 0, and how many graphs there are. The others are not parsed.
    pub fn one_of_all(mut self, index: usize) -> (Result<Imported, Error>, usize) {
        let mut wanted = self.next().unwrap_or_else(|| Err(Error::empty()));
        let mut total = 1;
        while !self.ended
            && let Ok(Some(line)) = self.next_line()
        {
            if total == index {
                wanted = self.read_line(&line);
            }
            total += 1;
        }
        (wanted, total)
    }
}

impl<R: BufRead> Iterator for Graphs<R> {
    type Item = Result<Imported, Error>;

    /// A bad line of graph6 does not end the stream; any other error does.
    fn next(&mut self) -> Option<Self::Item> {
        if self.ended {
            return None;
        }
        let next = self.advance();
        self.ended |= next.as_ref().is_err_and(|error| self.line == 0 || error.line().is_none());
        next.transpose()
    }
}
