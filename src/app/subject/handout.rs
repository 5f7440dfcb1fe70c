//! A handout of the document on the screen, as headings, sentences and subjects.

use super::tabs::note_on;
use super::{Grid, Part, Picture, Source, Subject};
use crate::app::document::{Panel, Pictures};
use crate::app::findings::Results;
use crate::app::showing::table::{Columns, Entries, Table};
use crate::app::study::{Focus, Study};
use crate::app::words::{self, counted};
use crate::figure::Marks;
use std::collections::BTreeSet;
use std::rc::Rc;

/// The whole matrix is legible in at most this many strips of so many columns, with at most so many rows in all.
const MOST_STRIPS: u64 = 3;
const ACROSS: u64 = 14;
const MOST_ROWS: u64 = 40;
const MOST_BESIDE_MINOR: usize = 7;
/// In pixels. The graph and one answer then share a page.
const TALLEST_PICTURE: f64 = 260.0;

#[derive(PartialEq)]
pub enum Section {
    /// These two are plain text, since they may hold the user's labels.
    Heading(String),
    Sentence(String),
    Subject(Rc<Subject>),
    /// Ruled lines for an answer.
    Room,
}

#[derive(PartialEq)]
pub struct Handout {
    pub title: &'static str,
    /// Strokes tell the two terms apart, so only charts and shading need colour.
    pub is_coloured: bool,
    pub sections: Vec<Section>,
}

/// The results that a handout gives.
pub struct Answers<'a> {
    pub results: &'a Results,
    pub is_stopped: bool,
    /// Places in the list.
    pub ticked: &'a BTreeSet<usize>,
}

fn whole_matrix(study: &Study) -> [Section; 2] {
    let table = Table::whole(study.facts(), Entries::Reduced, Columns::Linear, false);
    let (rows, columns) = (table.rows.len() as u64, table.column_count());
    let strips = columns.div_ceil(ACROSS).max(1);
    let grid = Grid::new("", table, None, false);
    let body = if grid.is_whole() && strips <= MOST_STRIPS && strips * rows <= MOST_ROWS {
        Section::Subject(Subject::of_parts(vec![Part::Grid(grid)]).into())
    } else {
        let size = format!("{} and {}", counted(rows, "row"), counted(columns, "column"));
        Section::Sentence(format!("It has {size}, too many to print legibly."))
    };
    [Section::Heading(format!("The reduced Jacobian dual, of rank {}", study.facts().rank)), body]
}

/// One result beside its submatrix.
fn answer(source: &Source, focus: Rc<Focus>) -> Option<Section> {
    let (study, walk) = (source.study, focus.walk()?);
    let instance = study.instance();
    // Beside a submatrix there is room for both pictures only of a small digraph.
    let is_crowded = instance.source.order() > MOST_BESIDE_MINOR && walk.directed_cycle(instance).is_some();
    let pictures = if is_crowded && source.pictures == Some(Pictures::Both) { None } else { source.pictures };
    let picture =
        Picture::as_drawn(study, pictures, focus.marks(&instance.graph)).no_taller_than(TALLEST_PICTURE);
    let note = format!("{} {}", words::route(instance, walk), note_on(&focus));
    let minor = Part::Minor { title: words::caption(instance, walk), facts: study.facts().clone(), focus };
    let subject = Subject::of_parts(vec![Part::Picture(picture.into()), minor]);
    Some(Section::Subject(Subject { note, ..subject }.into()))
}

fn answers(source: &Source, Answers { results, is_stopped, ticked }: Answers) -> Vec<Section> {
    let study = source.study;
    let on_screen = study.focus().filter(|focus| focus.walk().is_some());
    let focus_at = |&place: &usize| {
        let walk = results.walk(place);
        let is_on_screen = |focus: &&Rc<Focus>| focus.forms[0].binomial() == walk.binomial();
        on_screen
            .filter(is_on_screen)
            .cloned()
            .unwrap_or_else(|| Focus::of_result(study.instance(), &walk, 0).into())
    };
    let mut chosen: Vec<Rc<Focus>> = ticked.range(..results.len()).map(focus_at).collect();
    if chosen.is_empty() && study.panel() == Panel::Matrix {
        chosen.extend(on_screen.cloned());
    }
    if chosen.is_empty() && study.panel() != Panel::Matrix {
        return Vec::new();
    }
    let heading = Section::Heading(format!("{} ({} shown)", results.status(is_stopped), chosen.len()));
    std::iter::once(heading).chain(chosen.into_iter().filter_map(|focus| answer(source, focus))).collect()
}

fn question(study: &Study) -> [Section; 3] {
    let task = match study.panel().in_strip() {
        Panel::Rees => {
            "Find a minimal generating set of the Rees ideal J. Say why each generator is needed.".into()
        }
        _ => format!(
            "{} For each one, give its rows, its columns and its binomial.",
            words::task(study.query(), study.instance())
        ),
    };
    [Section::Heading("Exercise".into()), Section::Sentence(task), Section::Room]
}

impl Handout {
    /// With no answers `given`, it asks for them. The lab asks nothing, and prints its view.
    pub fn of(source: &Source, given: Option<Answers>) -> Self {
        let study = source.study;
        let view = || Section::Subject(Subject::on_paper(source).into());
        if let Some(exhibit) = study.exhibit() {
            return Self { title: exhibit.setup.view.title(), is_coloured: true, sections: vec![view()] };
        }
        match (given, study.panel().in_strip().title()) {
            (Some(given), Some(title)) if study.panel() != Panel::Matrix => {
                let sections = std::iter::once(view()).chain(answers(source, given)).collect();
                Self { title, is_coloured: study.shows_shares(), sections }
            }
            (given, _) => Self::of_graph_and_matrix(source, given),
        }
    }

    fn of_graph_and_matrix(source: &Source, given: Option<Answers>) -> Self {
        let study = source.study;
        let shares = given.as_ref().and(source.findings.shares.as_ref());
        let marks = Marks {
            conditions: study.query().conditions.clone(),
            weights: shares.map(|shares| shares.weights.clone()).unwrap_or_default(),
            ..Marks::default()
        };
        let picture = Part::Picture(
            Picture::as_drawn(study, source.pictures, marks).no_taller_than(TALLEST_PICTURE).into(),
        );
        let note = if given.is_some() { source.note_on_shares() } else { String::new() };
        let mut sections =
            vec![Section::Subject(Subject { note, ..Subject::of_parts(vec![picture]) }.into())];
        sections.extend(whole_matrix(study));
        let is_coloured = shares.is_some();
        match given {
            Some(given) => sections.extend(answers(source, given)),
            None => sections.extend(question(study)),
        }
        let title = if study.instance().is_directed() {
            "A digraph D, and the matrix of G(D)"
        } else {
            "A graph and its matrix"
        };
        Self { title, is_coloured, sections }
    }
}
