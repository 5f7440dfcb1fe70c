//! The subject of each tab and of each view of the lab.

use super::formulas::{self, Formulas};
use super::{Grid, Part, Picture, Subject, generators};
use crate::algebra::{Judgement, taylor};
use crate::app::lab::{Diagram, generators::histogram_at_once, sentences};
use crate::app::results::EdgeShares;
use crate::app::showing::marks;
use crate::app::showing::pointing::Pointing;
use crate::app::showing::table::{Columns, Entries, Table};
use crate::app::showing::words::{self, counted, grouped};
use crate::app::study::{Exhibit, Focus, LabView, Panel, Pictures, Study};
use crate::figure::Marks;
use std::rc::Rc;

const DUAL: &str = "The reduced Jacobian dual";
const QUALIFIES: &str = "The minor is square-free, coprime and centre-distinct.";
/// The whole matrix is worth its room up to these numbers of rows and columns: beside a result, and in place of one.
const SMALL: [[u64; 2]; 2] = [[5, 10], [8, 16]];

struct Maker<'a> {
    study: &'a Study,
    pictures: Option<Pictures>,
    caption: String,
}

impl Maker<'_> {
    /// `witness` is lit in place of the submatrix.
    fn picture(&self, witness: Option<Marks>) -> Picture {
        let lit = marks::on_canvas(self.study, &Pointing::default(), witness);
        let marks =
            Marks { tones: lit.tones, rows: lit.rows, mid_points: lit.mid_points, ..Marks::default() };
        let lab = Marks { flagged: lit.flagged, supposed: lit.supposed, shades: lit.shades, ..marks };
        Picture::of(
            self.study,
            self.pictures,
            Marks { conditions: self.study.query().conditions.clone(), ..lab },
        )
    }

    fn minor(&self) -> Option<Part> {
        let focus = self.study.focus().filter(|focus| focus.judgement.is_some())?;
        let qualifies = focus.judgement.as_ref().is_some_and(Judgement::qualifies);
        let title = match (focus.walk(), self.study.panel()) {
            (Some(walk), _) => words::caption(self.study.instance(), walk),
            (None, Panel::Algorithm) => if qualifies { "a hit" } else { "rejected" }.into(),
            (None, _) => "the chosen minor".into(),
        };
        Some(Part::Minor { title, focus: focus.clone() })
    }

    fn grid(&self, name: &str, entries: Entries, columns: Columns) -> Grid {
        let study = self.study;
        let table = Table::whole(study.facts(), entries, columns, study.matrix_options().hides_zero_rows());
        let shaded = study.focus().filter(|_| entries != Entries::Presentation).cloned();
        Grid::new(name, table, shaded, study.is_hidden() && study.panel() == Panel::Pick)
    }

    fn of_result(&self) -> Vec<Option<Part>> {
        let (study, options) = (self.study, self.study.matrix_options());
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
        vec![
            Some(Part::Picture(self.picture(None).into())),
            self.minor(),
            (is_small || is_asked_for).then_some(Part::Grid(grid)),
        ]
    }

    fn of_step(&self) -> Part {
        let (instance, hides) = (self.study.instance(), self.study.matrix_options().hides_zero_columns());
        let columns = if hides { Columns::Linear } else { Columns::All };
        let linear = |name: &str| {
            if hides { format!("{name}, without its quadratic columns") } else { name.to_owned() }
        };
        match self.study.panel() {
            Panel::Ideal => Part::Formulas(Formulas::of_edge_ideal(instance)),
            Panel::Relations => {
                let lines = taylor::columns_from(&instance.graph, 0)
                    .map(|column| formulas::relation(instance, column));
                let total = taylor::column_count(&instance.graph);
                Part::Formulas(Formulas::new("The entries of $T\\cdot\\varphi$", lines, Some(total)))
            }
            Panel::Presentation => Part::Grid(self.grid(
                &linear("The presentation matrix $\\varphi$"),
                Entries::Presentation,
                columns,
            )),
            Panel::Jacobian => {
                Part::Grid(self.grid(&linear("A Jacobian dual $B(\\varphi)$"), Entries::Jacobian, columns))
            }
            _ => Part::Grid(self.grid(DUAL, Entries::Reduced, columns)),
        }
    }

    fn picture_in_lab(&self, exhibit: &Exhibit) -> Picture {
        let focus = self.study.focus().map(|focus| &**focus);
        self.picture(Some(exhibit.marks(focus, exhibit.supposed_arc(None), None)))
    }

    fn of_lab(&mut self, exhibit: &Rc<Exhibit>) -> Vec<Option<Part>> {
        self.caption = sentences::caption(exhibit);
        let picture = Some(Part::Picture(self.picture_in_lab(exhibit).into()));
        let diagram = Diagram::of(exhibit, self.study.focus(), || histogram_at_once(exhibit.instance()));
        match &diagram {
            Some(Diagram::Generators(degrees)) => self.caption += &format!(" {}", degrees.sentence()),
            Some(Diagram::MissingArcs(_)) => {
                self.caption += " A cell is the length of the shortest cycle that an arc from its row to its column would close."
            }
            _ => {}
        }
        let chart = diagram.map(Part::Chart);
        let staircase = self.study.focus().map(|focus| {
            let table = Table::of_submatrix(self.study.facts(), &focus.submatrix);
            Part::Grid(Grid::new("The columns so far", table, Some(focus.clone()), false))
        });
        match exhibit.setup.view {
            LabView::Atlas => vec![chart, Some(Part::AtlasKey)],
            LabView::Layers => vec![picture, self.minor().or(staircase)],
            LabView::WhatIf => vec![picture, chart],
            LabView::Forms | LabView::Build => vec![picture, self.minor(), chart],
        }
    }

    fn parts(&mut self) -> Vec<Option<Part>> {
        let study = self.study;
        if let Some(exhibit) = study.exhibit() {
            return self.of_lab(exhibit);
        }
        let aside = Some(Part::Picture(self.picture(None).in_second_place().into()));
        let dual = || Some(Part::Grid(self.grid(DUAL, Entries::Reduced, Columns::Linear)));
        match (study.panel(), study.selected()) {
            // A minor that came and went would move the matrix under the pointer.
            (Panel::Pick, _) if study.is_hidden() => {
                vec![Some(Part::Picture(self.picture(None).into())), dual()]
            }
            (Panel::Pick, _) => vec![aside, self.minor(), dual()],
            (Panel::Algorithm, _) => {
                let parts = vec![aside, self.minor(), dual()];
                let tally = study.tally();
                let tried = counted(tally.tried, "submatrix");
                self.caption = format!(
                    "Tried {}{tried}, with {}.",
                    if tally.done { "all " } else { "" },
                    counted(tally.hits, "hit")
                );
                parts
            }
            (Panel::Rees, _) => {
                let (list, report, summary) = generators::of_rees_ideal(study);
                self.caption = summary;
                let witness = study.rees_choices().marks(&study.instance().graph, &report);
                vec![Some(Part::Picture(self.picture(witness).into())), Some(Part::Formulas(list))]
            }
            (Panel::Why, Some(walk)) => {
                let (grounds, verdict) = generators::of_reason(study.instance(), walk);
                self.caption = verdict;
                vec![
                    Some(Part::Picture(self.picture(None).into())),
                    grounds.map(Part::Formulas).or_else(|| self.minor()),
                ]
            }
            (step, _) if step.is_step() => vec![aside, Some(self.of_step())],
            _ => self.of_result(),
        }
    }
}

/// Why a submatrix that is no result qualifies or does not, or how far it is from being square.
fn note_on(focus: &Focus) -> String {
    let [rows, columns] = [focus.submatrix.rows.len(), focus.submatrix.columns.len()];
    match &focus.judgement {
        Some(judgement) if judgement.qualifies() => QUALIFIES.into(),
        Some(judgement) => judgement.rejection().map_or(String::new(), |verdict| verdict.reason.clone()),
        None if rows + columns == 0 => String::new(),
        None => format!("Rows chosen: {}. Columns chosen: {}.", grouped(rows), grouped(columns)),
    }
}

impl Subject {
    /// `pictures` are the pictures of a digraph that are shown.
    pub fn of(study: &Study, pictures: Option<Pictures>) -> Self {
        let mut maker = Maker { study, pictures, caption: String::new() };
        let parts = maker.parts().into_iter().flatten().collect();
        let picked = study
            .focus()
            .filter(|focus| focus.walk().is_none() && !study.is_hidden() && study.exhibit().is_none());
        let note = picked.map(|focus| note_on(focus)).unwrap_or_default();
        Self { facts: study.facts().clone(), parts, caption: maker.caption, note }
    }

    /// The lab's digraph, as its view shows it.
    pub fn picture_in_lab(study: &Study, exhibit: &Exhibit, pictures: Option<Pictures>) -> Picture {
        Maker { study, pictures, caption: String::new() }.picture_in_lab(exhibit)
    }

    /// The drawing alone, for an exercise that asks for one.
    pub fn of_drawing(study: &Study) -> Self {
        let parts = vec![Part::Picture(Picture::of(study, None, Marks::default()).into())];
        Self { facts: study.facts().clone(), parts, caption: String::new(), note: String::new() }
    }

    /// A subject with what a screen gets from its workers: the shares, and which results are meant.
    pub fn on_paper(study: &Study) -> Self {
        let mut subject = Self::of(study, study.pictures());
        let (instance, query) = (study.instance(), study.query());
        let mut notes = vec![std::mem::take(&mut subject.note)];
        if !query.conditions.is_empty() {
            notes.push(format!("Results{}.", query.filters_in_words(instance)));
        }
        if let Some(Part::Picture(picture)) = subject.parts.first_mut().filter(|_| study.shows_shares())
            && let Some(shares) = EdgeShares::at_once(instance, query)
        {
            notes.push(shares.sentence(instance, query.family, None));
            picture.marks.weights = shares.weights;
        }
        Self { note: notes.join(" ").trim().to_owned(), ..subject }
    }
}
