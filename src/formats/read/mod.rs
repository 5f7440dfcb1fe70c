//! The readers, one file a format. Each feeds a [`Builder`], and none imports another.
//!
//! A reader accepts text only if it accounts for all of it: what it leaves out is either known not to
//! affect the graph, or is reported. No reader is a catch-all; each needs evidence of its format.

mod adjacency;
mod clean;
mod decode;
mod dimacs;
mod dot;
mod edges;
mod gml;
mod graph6;
mod graphml;
mod implausible;
pub mod json;
mod link;
mod literal;
mod lookalikes;
mod market;
mod matrix;
mod named;
mod pajek;
mod products;
mod script;
mod stream;
mod table;
mod text;
mod unread;

pub use stream::Graphs;

use super::builder::Builder;
use super::error::excerpt;
use super::{Error, Format, Imported, ReadOptions, Reading};
use strum::VariantArray;
use text::{Input, content_lines};

/// What every format offers.
struct Reader {
    formats: &'static [Format],
    /// Which of them the input shows evidence of.
    recognises: fn(&Input) -> Option<Format>,
    read: fn(&Input, &mut Builder) -> Result<(), Error>,
}

/// Formats that programs write, which are read exactly as they stand. The first to recognise a text reads it.
const FILES: [&Reader; 9] = [
    &link::READER,
    &script::READER,
    &graphml::READER,
    &market::READER,
    &pajek::READER,
    &dimacs::READER,
    &gml::READER,
    &dot::READER,
    &json::READER,
];

/// Formats that people type or copy, which are read after cleaning.
const TYPED: [&Reader; 8] = [
    &named::READER,
    &table::HEADED,
    &products::READER,
    &literal::READER,
    &adjacency::READER,
    &matrix::READER,
    &table::BARE,
    &edges::READER,
];

/// It has loops because iterators cannot run at compile time.
const fn is_read_by(readers: &[&Reader], format: Format) -> bool {
    let [reader, others @ ..] = readers else { return false };
    let mut formats = reader.formats;
    while let [first, rest @ ..] = formats {
        if *first as usize == format as usize {
            return true;
        }
        formats = rest;
    }
    is_read_by(others, format)
}

// The build fails here if a format has no reader. `stream.rs` reads those with one graph a line.
const _: () = {
    let mut formats = Format::VARIANTS;
    while let [format, rest @ ..] = formats {
        let has_reader =
            format.is_one_graph_a_line() || is_read_by(&FILES, *format) || is_read_by(&TYPED, *format);
        assert!(has_reader, "a format has no reader in FILES or TYPED");
        formats = rest;
    }
};

/// Reads a text or file that holds one graph; of a file of many, it reads the first.
pub fn read(bytes: &[u8], options: ReadOptions) -> Result<Imported, Error> {
    Graphs::new(bytes, options).next().unwrap_or_else(|| Err(Error::empty()))
}

/// The reader of the format that was asked for, or else the first that recognises the input.
fn choose<'a>(readers: &[&'a Reader], input: &Input, asked: Option<Format>) -> Option<(&'a Reader, Format)> {
    readers.iter().find_map(|&reader| match asked {
        Some(format) => reader.formats.contains(&format).then_some((reader, format)),
        None => Some((reader, (reader.recognises)(input)?)),
    })
}

fn run(reader: &Reader, format: Format, input: &Input, options: ReadOptions) -> Result<Imported, Error> {
    let mut builder = Builder::new(format, options.directed || input.is_directed);
    builder.is_chosen = options.format.is_some();
    for warning in &input.warnings {
        builder.warn(warning.clone());
    }
    (reader.read)(input, &mut builder)?;
    if let Some((line, names)) = &input.vertices {
        builder.line = *line;
        builder.declare(names)?;
    }
    implausible::report(&mut builder);
    builder.finish()
}

/// Spares the cleaning layer and each reader a pass over what none of them could read.
fn refuse_endless_word(text: &str) -> Result<(), Error> {
    const LONGEST: usize = 1 << 20;
    let mut length = 0;
    for (at, byte) in text.bytes().enumerate() {
        length = if byte.is_ascii_whitespace() || byte == b',' { 0 } else { length + 1 };
        if length > LONGEST {
            return Err(Error::at(
                text::line_at(text, at + 1 - length),
                "the text runs for over 1 MB with no space or comma",
            ));
        }
    }
    Ok(())
}

/// Another reading is offered with a refusal only if it gives a graph with edges.
fn read_text(text: &str, options: ReadOptions) -> Result<Imported, Error> {
    read_once(text, options).map_err(|mut error| {
        let gives_graph = |reading: &Reading| {
            read_once(text, reading.applied_to(options)).is_ok_and(|other| !other.graph.edges.is_empty())
        };
        error.readings.retain(gives_graph);
        error
    })
}

fn read_once(text: &str, options: ReadOptions) -> Result<Imported, Error> {
    let raw = Input { has_header: options.header, ..Input::of(text) };
    // A link holds its own format, whichever was asked for.
    if let Some((reader, format)) =
        choose(&[&link::READER], &raw, None).or_else(|| choose(&FILES, &raw, options.format))
    {
        return run(reader, format, &raw, options);
    }
    if options.format.is_none() {
        unread::refuse(text)?;
    }
    refuse_endless_word(text)?;
    let text = &*text::cells::without_margin(text);
    let raw = Input { text: text.into(), ..raw };
    // A spreadsheet's cells are names, whatever signs they hold.
    if options.format.is_none_or(|format| format == Format::Csv) {
        if table::is_spreadsheet(&raw) {
            return run(&table::HEADED, Format::Csv, &raw, options);
        }
        if table::has_recurring_names(text) && (matrix::READER.recognises)(&raw).is_none() {
            if options.format.is_none() && !options.header && (table::HEADED.recognises)(&raw).is_none() {
                lookalikes::refuse(text)?;
            }
            return run(&table::BARE, Format::Csv, &raw, options);
        }
    }
    let has_empty_corner = text
        .lines()
        .find(|line| !text::is_comment(line))
        .is_some_and(|line| line.starts_with([',', ';', '\t']) || line.starts_with("\"\","));
    if let Some((reader, format)) =
        has_empty_corner.then(|| choose(&[&table::HEADED, &matrix::READER], &raw, options.format)).flatten()
    {
        return run(reader, format, &raw, options);
    }
    let session = clean::session::split(text);
    let typed = read_typed(&session.typed, options);
    match (typed, session.printed) {
        (typed, Some((line, printed)))
            if session.has_input && !typed.as_ref().is_ok_and(|typed| !typed.graph.edges.is_empty()) =>
        {
            let Ok(mut imported) = read_typed(&printed, options) else { return typed };
            imported.warnings.push(format!(
                "the graph was read from the output on line {line}, and not from the commands"
            ));
            Ok(imported)
        }
        (typed, _) => typed,
    }
}

fn read_typed(text: &str, options: ReadOptions) -> Result<Imported, Error> {
    let mut input = clean::clean(text)?;
    input.has_header |= options.header;
    let is_bracketed = (literal::READER.recognises)(&input).is_some();
    let chosen = match options.format {
        // Data in brackets can have two readings, and the format that was asked for chooses between them.
        Some(format)
            if (format.is_reading_of_lists() || format == Format::Ideal)
                && is_bracketed
                && (products::READER.recognises)(&input).is_none() =>
        {
            Some((&literal::READER, format))
        }
        asked => choose(&TYPED, &input, asked),
    };
    let format = chosen.map(|(_, format)| format);
    let is_guessed = options.format.is_none() && !options.header;
    if is_guessed
        && let Some(format) = format
        && format.has_lookalikes()
    {
        lookalikes::refuse(&input.text)?;
    }
    let outcome = match (chosen, content_lines(&input.text).next()) {
        (Some((reader, format)), _) => run(reader, format, &input, options),
        (None, Some((line, first))) => Err(text::not_a_graph(line, &excerpt(first))),
        (None, None) if input.vertices.is_some() => run(&edges::READER, Format::Edges, &input, options),
        (None, None) => Err(Error::empty()),
    };
    let may_be_code = is_guessed && !format.is_some_and(Format::is_typed_as_code);
    outcome.map_err(|error| may_be_code.then(|| lookalikes::as_code(&input.text)).flatten().unwrap_or(error))
}
