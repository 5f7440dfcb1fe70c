//! A set of slides as Beamer frames: one for each slide, and one more for each of its steps.

use super::{Grid, Part, Placed, Subject, arrange};
use crate::app::exhibits::atlas;
use crate::app::findings::Findings;
use crate::app::showing::table::Table;
use crate::app::study::{Facts, Focus};
use crate::conjecture::KNOWN;
use crate::figure::{Tone, swatch};
use crate::formats::expression::Expression;
use crate::formats::slides::Deck;
use crate::formats::tex::Formula;
use crate::formats::write::array::{Array, Cell};
use crate::formats::write::beamer::{self, Content, Frame, POINTS_A_PIXEL, Placement};
use std::ops::Range;
use std::rc::Rc;

/// A larger submatrix would be illegible on a slide.
const MOST_ROWS: u64 = 24;
const GREATEST_SCALE: f64 = 1.2;

fn array(
    table: &Table,
    focus: Option<&Focus>,
    rows: u64,
    places: Range<u64>,
    is_whole_matrix: bool,
) -> Array {
    let instance = table.instance();
    let columns = table.columns_at(places.clone());
    let row = |place: u64| {
        let row = table.rows[place as usize];
        let cell = |&column| {
            let term = table.nonzero(column).into_iter().find(|entry| entry.0 == row).map(|entry| entry.1);
            let inside = focus.filter(|focus| {
                focus.submatrix.columns.contains(&column) && focus.submatrix.rows.iter().any(|v| v.0 == row)
            });
            let tone =
                inside.zip(term.as_ref().and_then(|term| term.edge)).map(|(focus, edge)| focus.tone(edge));
            let entry =
                term.map(|term| Expression::entry(instance, &term).in_tone(tone.unwrap_or(Tone::Plain)));
            Cell { entry, is_shaded: inside.is_some() && is_whole_matrix }
        };
        (table.row_name(place), columns.iter().map(cell).collect())
    };
    let edges =
        if is_whole_matrix { columns.iter().map(|column| column.numbers()).collect() } else { Vec::new() };
    Array {
        edges,
        mid_points: columns
            .iter()
            .map(|column| column.mid_point(&instance.graph).map(|v| instance.name(v)))
            .collect(),
        rows: (0..rows).map(row).collect(),
        is_closed: places.end == table.column_count(),
    }
}

fn minor(facts: &Rc<Facts>, title: &str, focus: &Focus) -> Content {
    let table = Table::of_submatrix(facts, &focus.submatrix);
    let size = table.column_count();
    let shown = (size <= MOST_ROWS).then(|| array(&table, Some(focus), size, 0..size, false));
    let ending = if shown.is_some() { "" } else { ", too large to show" };
    Content::Matrix {
        title: format!("{title}, ${size}\\times{size}${ending}"),
        strips: shown.into_iter().collect(),
        determinant: focus.judgement.as_ref().map(|judgement| judgement.minor.clone()),
    }
}

fn whole(grid: &Grid, placed: Placed) -> Content {
    let strip = |columns| array(&grid.table, grid.focus.as_deref(), grid.rows, columns, true);
    let strips = grid.strips_within(placed.rect.size).0.into_iter().map(strip).collect();
    Content::Matrix { title: grid.title.clone(), strips, determinant: None }
}

fn key_to_atlas() -> Content {
    let entry = |known: Option<usize>| {
        let (ink, pattern) = atlas::style(known);
        let words = known
            .map_or(atlas::NOT_COVERED.into(), |at| format!("{}: {}", KNOWN[at].name, KNOWN[at].statement));
        (swatch(ink, pattern, 11.0), words)
    };
    let entries = std::iter::once(None).chain(atlas::results_shown().into_iter().map(Some)).map(entry);
    Content::Key { entries: entries.collect(), note: atlas::WIDER }
}

fn placement(part: &Part, placed: Placed) -> Placement {
    let room = placed.rect.size;
    let content = match part {
        Part::Picture(picture) => Content::Figure(picture.figure(room)),
        Part::Minor { title, facts, focus } => minor(facts, title, focus),
        Part::Grid(grid) => whole(grid, placed),
        Part::Formulas(list) => Content::List {
            title: list.title.clone(),
            lines: list.lines.clone(),
            columns: list.columns_within(room).0,
        },
        Part::Chart(diagram) => Content::Figure(diagram.chart(room, 0.85).figure),
        Part::AtlasKey => key_to_atlas(),
    };
    Placement { corner: placed.rect.corner * POINTS_A_PIXEL, size: room * POINTS_A_PIXEL, content }
}

/// `findings` are those of each slide.
pub fn document(deck: &Deck, findings: &[Findings], is_accepted: &dyn Fn(&Formula) -> bool) -> String {
    let mut frames = Vec::new();
    for (slide, findings) in deck.slides.iter().zip(findings) {
        for subject in Subject::of_steps(slide, findings) {
            let mut frame = Frame {
                title: slide.title.clone(),
                text: slide.text.clone(),
                caption: subject.caption.clone(),
                note: subject.note.clone(),
                placements: Vec::new(),
            };
            let places = arrange(&subject, frame.room() * (1.0 / POINTS_A_PIXEL), GREATEST_SCALE);
            frame.placements =
                subject.parts.iter().zip(places).map(|(part, placed)| placement(part, placed)).collect();
            frames.push(frame);
        }
    }
    beamer::write(&deck.title, &frames, is_accepted)
}
