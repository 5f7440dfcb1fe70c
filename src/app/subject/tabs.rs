//! The subject of each tab and of each view of the lab.

use super::formulas::{self, Formulas};
use super::{Grid, Grounds, Part, Source, Subject, rees};
use crate::algebra::{Judgement, taylor};
use crate::app::document::{LabView, Panel, Step, Tab, Tally};
use crate::app::exhibits::{Diagram, sentences};
use crate::app::showing::table::{Columns, Entries, Table};
use crate::app::study::{Exhibit, Focus, ShownMinor};
use crate::app::words::{self, counted, grouped};
use std::rc::Rc;

const DUAL: &str = "The reduced Jacobian dual";
const QUALIFIES: &str = "The minor is square-free, coprime and centre-distinct.";
const ON_CELLS: &str =
    "A cell is the length of the shortest cycle that an arc from its row to its column would close.";
/// The whole matrix is worth its room up to these numbers of rows and columns: beside a result, and in place of one.
const SMALL: [[u64; 2]; 2] = [[5, 10], [8, 16]];

/// A subject, some of whose parts may be missing.
#[derive(Default)]
struct Content {
    parts: Vec<Option<Part>>,
    caption: String,
    note: String,
}

impl From<Vec<Option<Part>>> for Content {
    fn from(parts: Vec<Option<Part>>) -> Self {
        Self { parts, ..Self::default() }
    }
}

/// Why a square submatrix qualifies or does not, or how far another is from being square.
pub(super) fn note_on(focus: &Focus) -> String {
    let [rows, columns] = [focus.submatrix.rows.len(), focus.submatrix.columns.len()];
    match &focus.judgement {
        Some(judgement) if judgement.qualifies() => QUALIFIES.into(),
        Some(judgement) => judgement.rejection().map_or(String::new(), |verdict| verdict.reason.clone()),
        None if rows + columns == 0 => String::new(),
        None => format!("Rows chosen: {}. Columns chosen: {}.", grouped(rows), grouped(columns)),
    }
}

fn on_algorithm(tally: Tally) -> String {
    let all = if tally.done { "all " } else { "" };
    format!("Tried {all}{}, with {}.", counted(tally.tried, "submatrix"), counted(tally.hits, "hit"))
}

impl Source<'_> {
    fn picture_part(&self) -> Option<Part> {
        Some(Part::Picture(self.picture().into()))
    }

    fn picture_aside(&self) -> Option<Part> {
        Some(Part::Picture(self.picture().in_second_place().into()))
    }

    fn minor(&self) -> Option<Part> {
        let ShownMinor { facts, focus } = self.study.shown_minor()?;
        let qualifies = focus.judgement.as_ref().map(Judgement::qualifies)?;
        let title = match focus.walk() {
            Some(_) if facts != *self.study.facts() => "with that arc".into(),
            Some(walk) => words::caption(&facts.instance, walk),
            None if self.study.panel() == Panel::Algorithm => {
                if qualifies { "a hit" } else { "rejected" }.into()
            }
            None => "the chosen minor".into(),
        };
        Some(Part::Minor { title, facts, focus })
    }

    fn grid(&self, name: &str, entries: Entries, columns: Columns) -> Grid {
        let study = self.study;
        let table = Table::whole(study.facts(), entries, columns, study.view().matrix.hides_zero_rows());
        let shaded = if entries == Entries::Presentation { None } else { study.focus().cloned() };
        Grid::new(name, table, shaded, self.is_question && study.panel() == Panel::Pick)
    }

    fn dual(&self) -> Option<Part> {
        Some(Part::Grid(self.grid(DUAL, Entries::Reduced, Columns::Linear)))
    }

    fn of_result(&self) -> Vec<Option<Part>> {
        let (study, options) = (self.study, self.study.view().matrix);
        let grid = match study.focus() {
            _ if options.shows_matching_columns() && study.instance().is_directed() => {
                self.grid("The matching’s columns", Entries::Reduced, Columns::of_matching(study.instance()))
            }
            Some(focus) if options.is_folded(true) => {
                let mut columns = focus.submatrix.columns.clone();
                columns.sort_unstable();
                self.grid("The chosen columns", Entries::Reduced, Columns::Listed(columns.into()))
            }
            _ => self.grid(DUAL, Entries::Reduced, Columns::Linear),
        };
        let [rows, columns] = [grid.table.rows.len() as u64, study.facts().dual.column_count()];
        let [most_rows, most_columns] = SMALL[usize::from(study.focus().is_none())];
        let is_small = rows <= most_rows && (1..=most_columns).contains(&columns);
        let is_asked_for = options.shows_matching_columns() || options.is_folded(true);
        vec![self.picture_part(), self.minor(), (is_small || is_asked_for).then_some(Part::Grid(grid))]
    }

    fn of_step(&self, step: Step) -> Part {
        let (instance, hides) = (self.study.instance(), self.study.view().matrix.hides_zero_columns());
        let columns = if hides { Columns::Linear } else { Columns::All };
        let linear = |name: &str| {
            if hides { format!("{name}, without its quadratic columns") } else { name.to_owned() }
        };
        match step {
            Step::Ideal => Part::Formulas(Formulas::of_edge_ideal(instance)),
            Step::Presentation => Part::Grid(self.grid(
                &linear("The presentation matrix $\\varphi$"),
                Entries::Presentation,
                columns,
            )),
            Step::Relations => {
                let lines = taylor::columns_from(&instance.graph, 0)
                    .map(|column| formulas::relation(instance, column));
                let total = taylor::column_count(&instance.graph);
                Part::Formulas(Formulas::new("The entries of $T\\cdot\\varphi$", lines, Some(total)))
            }
            Step::Jacobian => {
                Part::Grid(self.grid(&linear("A Jacobian dual $B(\\varphi)$"), Entries::Jacobian, columns))
            }
            Step::Reduced => Part::Grid(self.grid(DUAL, Entries::Reduced, columns)),
        }
    }

    fn of_lab(&self, exhibit: &Rc<Exhibit>) -> Content {
        let mut caption = vec![sentences::caption(exhibit)];
        let diagram = self.diagram();
        match &diagram {
            Some(Diagram::Generators(degrees)) => caption.push(degrees.sentence()),
            Some(Diagram::MissingArcs(_)) => caption.push(ON_CELLS.into()),
            _ => {}
        }
        let chart = diagram.map(Part::Chart);
        let staircase = || {
            let focus = self.study.focus()?;
            let table = Table::of_submatrix(self.study.facts(), &focus.submatrix);
            Some(Part::Grid(Grid::new("The columns so far", table, Some(focus.clone()), false)))
        };
        let parts = match exhibit.setup.view {
            LabView::Atlas => vec![chart, Some(Part::AtlasKey)],
            LabView::Layers => vec![self.picture_part(), self.minor().or_else(staircase)],
            LabView::WhatIf => {
                vec![self.picture_part(), exhibit.setup.supposed.and_then(|_| self.minor()), chart]
            }
            LabView::Forms | LabView::Build => vec![self.picture_part(), self.minor(), chart],
        };
        let note = exhibit.setup.supposed.map(|arc| sentences::consequence(exhibit, arc));
        Content { parts, caption: caption.join(" "), note: note.unwrap_or_default() }
    }

    fn of_why(&self) -> Content {
        let grounds = Grounds::of(self.study.instance(), self.study.selected());
        let formulas = grounds.formulas().map(Part::Formulas);
        let parts = vec![self.picture_part(), formulas.or_else(|| self.minor())];
        Content { parts, caption: grounds.caption(), note: grounds.note() }
    }

    /// A submatrix that is no result, in the whole matrix.
    fn of_any_minor(&self) -> Content {
        let note = self.study.focus().map(|focus| note_on(focus)).unwrap_or_default();
        Content { note, ..vec![self.picture_aside(), self.minor(), self.dual()].into() }
    }

    fn content(&self) -> Content {
        match &self.study.view().tab {
            Tab::Matrix => self.of_result().into(),
            Tab::Steps(step) => vec![self.picture_aside(), Some(self.of_step(*step))].into(),
            // A minor that came and went would move the matrix under the pointer.
            Tab::Pick(_) if self.is_question => vec![self.picture_part(), self.dual()].into(),
            Tab::Pick(_) => self.of_any_minor(),
            Tab::Algorithm(run) => Content { caption: on_algorithm(run.tally), ..self.of_any_minor() },
            Tab::Rees(choices) => {
                let (list, caption) = rees::list_and_caption(self, *choices);
                Content { caption, ..vec![self.picture_part(), Some(Part::Formulas(list))].into() }
            }
            Tab::Why if self.study.selected().is_none() => self.of_result().into(),
            Tab::Why => self.of_why(),
            Tab::Lab(_) => self.study.exhibit().map(|exhibit| self.of_lab(exhibit)).unwrap_or_default(),
        }
    }
}

impl Subject {
    /// For the wall, which has the count and the shares beside it.
    pub fn of(source: &Source) -> Self {
        let Content { parts, caption, note } = source.content();
        // A question has no count beside it to name the filters.
        let note = if source.is_question { source.note_on_filters() } else { note };
        Self { parts: parts.into_iter().flatten().collect(), caption, note }
    }

    /// The drawing alone, for an exercise that asks for one.
    pub fn of_drawing(source: &Source) -> Self {
        Self::of_parts(vec![Part::Picture(source.bare_picture().into())])
    }

    /// For paper, which must say itself which results are meant, and what the shading shows.
    pub fn on_paper(source: &Source) -> Self {
        let mut subject = Self::of(source);
        let filters = if source.is_question { String::new() } else { source.note_on_filters() };
        let notes = [std::mem::take(&mut subject.note), filters, source.note_on_shares()];
        let notes: Vec<String> = notes.into_iter().filter(|note| !note.is_empty()).collect();
        Self { note: notes.join(" "), ..subject }
    }
}
