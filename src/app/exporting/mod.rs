//! Every way out: text and pictures to copy or download, and what goes on a handout.

mod choice;

pub use choice::{Choice, Group, Output};

use super::command::{Command, Content, Lane};
use super::effect::{Effect, Effects};
use super::exhibits::Diagram;
use super::showing::links::Links;
use super::study::Study;
use super::subject::{Source, SourceKey};
use crate::engine::{Export, Request};
use crate::figure::Figure;
use crate::formats::{Target, write};
use crate::graph::Drawing;
use crate::search::Query;
use std::collections::BTreeSet;
use std::rc::Rc;

/// The most results that one export holds.
const MOST_RESULTS: u64 = 100_000;
const MOST_IN_LATEX: usize = 1_000;
const MOST_ROWS_IN_LATEX: usize = 100;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    Choose(Choice),
    Highlight(bool),
    /// In the lab: the chart, or else the digraph.
    TakeChart(bool),
    Download,
    Copy,
    CopyText(String),
    PrintAnswers(bool),
    /// Chooses the results to print, by their places in the list.
    PrintResults(BTreeSet<usize>),
}

/// What is on the screen while the dialog is open.
pub struct Shown<'a> {
    pub source: Source<'a>,
    pub chart: Option<Diagram>,
    pub links: Links<'a>,
    /// How many results the list may hold.
    pub cap: u64,
}

/// Everything that the text of an export depends on.
#[derive(PartialEq)]
enum Basis {
    Withheld,
    /// A worker writes these.
    Graph(Choice, Rc<Drawing>, Query),
    Subject {
        choice: Choice,
        key: Box<SourceKey>,
        highlights: bool,
        chart: Option<Diagram>,
    },
}

pub struct Exporting {
    choice: Choice,
    highlights: bool,
    takes_chart: bool,
    /// The figure, and its name for a file.
    figure: (Figure, &'static str),
    basis: Option<Basis>,
    /// `None` while the worker writes it. For PNG it holds the SVG, as a preview.
    text: Option<Result<Rc<str>, String>>,
    prints_answers: bool,
    printed: BTreeSet<usize>,
}

impl Default for Exporting {
    fn default() -> Self {
        Self {
            choice: Choice::Graph(Target::Svg),
            highlights: true,
            takes_chart: false,
            figure: (Figure::default(), "graph"),
            basis: None,
            text: None,
            prints_answers: true,
            printed: BTreeSet::new(),
        }
    }
}

fn submatrix_in_latex(study: &Study) -> Result<String, String> {
    match study.shown_minor() {
        Some(shown) if (1..=MOST_ROWS_IN_LATEX).contains(&shown.focus.submatrix.rows.len()) => {
            Ok(write::latex::matrix(&shown.facts.instance, &shown.focus.submatrix, true))
        }
        _ => Err(format!("select a result of at most {MOST_ROWS_IN_LATEX} rows first")),
    }
}

impl Exporting {
    pub fn choice(&self) -> Choice {
        self.choice
    }

    pub fn highlights(&self) -> bool {
        self.highlights
    }

    pub fn takes_chart(&self) -> bool {
        self.takes_chart
    }

    pub fn text(&self) -> Option<&Result<Rc<str>, String>> {
        self.text.as_ref()
    }

    pub fn prints_answers(&self) -> bool {
        self.prints_answers
    }

    pub fn printed(&self) -> &BTreeSet<usize> {
        &self.printed
    }

    /// Ticks just the result at this place, if there is one.
    pub fn tick_only(&mut self, place: Option<usize>) {
        self.printed = place.into_iter().collect();
    }

    fn basis_of(&self, Shown { source, chart, .. }: &Shown) -> Basis {
        let choice = self.choice;
        if source.is_question && choice.holds_results() {
            Basis::Withheld
        } else if choice.is_figure() || choice == Choice::Page(Output::Submatrix) {
            let chart = if self.takes_chart { chart.clone() } else { None };
            Basis::Subject { choice, key: source.key().into(), highlights: self.highlights, chart }
        } else {
            Basis::Graph(choice, source.study.drawing().clone(), source.study.query().clone())
        }
    }

    /// Returns whether the figure is a chart.
    fn draw(&mut self, Shown { source, chart, .. }: &Shown) -> bool {
        let chart = if self.takes_chart { chart.as_ref() } else { None };
        self.figure = match chart {
            Some(chart) => (chart.exported(), chart.name()),
            None => {
                let picture = if self.highlights { source.picture() } else { source.bare_picture() };
                (picture.exported(), picture.name())
            }
        };
        chart.is_some()
    }

    fn write(&mut self, shown: &Shown) -> Effects {
        let (study, most) = (shown.source.study, shown.cap.min(MOST_RESULTS) as usize);
        let export = match self.choice {
            Choice::Page(Output::Png) | Choice::Graph(Target::Svg) => {
                self.draw(shown);
                return self.on_written(Ok(write::svg(&self.figure.0, Some(&shown.links.drawing()))));
            }
            Choice::Graph(Target::Tikz) => {
                let tikz = if self.draw(shown) { write::tikz_chart } else { write::tikz };
                return self.on_written(Ok(tikz(&self.figure.0, &shown.links.drawing())));
            }
            Choice::Page(Output::Submatrix) => return self.on_written(submatrix_in_latex(study)),
            Choice::Graph(target) => Export::Graph(target),
            Choice::Page(Output::Matrix) => Export::MatrixLatex,
            Choice::Page(Output::Binomials) => Export::ResultsLatex(MOST_IN_LATEX),
            Choice::Page(Output::ResultsCsv) => Export::ResultsCsv(most),
            Choice::Page(Output::ResultsJson) => Export::ResultsJson(most),
        };
        self.text = None;
        let request =
            Request::Export { drawing: study.drawing().clone(), query: study.query().clone(), export };
        vec![Effect::Ask(Lane::Exports, request)]
    }

    /// Keeps the text true to what is shown. That is `None` while the dialog is closed.
    pub fn follow(&mut self, shown: Option<Shown>) -> Effects {
        let basis = shown.as_ref().map(|shown| self.basis_of(shown));
        if basis == self.basis {
            return Vec::new();
        }
        self.basis = basis;
        match shown {
            Some(_) if self.basis == Some(Basis::Withheld) => {
                self.on_written(Err("the results are hidden".into()))
            }
            Some(shown) => self.write(&shown),
            None => {
                self.text = None;
                vec![Effect::Cancel(Lane::Exports)]
            }
        }
    }

    pub fn on_written(&mut self, text: Result<String, String>) -> Effects {
        self.text = Some(text.map(Rc::from));
        vec![Effect::Cancel(Lane::Exports)]
    }

    fn content(&self) -> Option<Content> {
        let text = self.text.as_ref()?.as_ref().ok()?;
        let is_picture = self.choice == Choice::Page(Output::Png);
        Some(if is_picture {
            Content::Picture(self.figure.0.clone())
        } else {
            Content::Text(text.to_string())
        })
    }

    pub fn update(&mut self, action: Action) -> Effects {
        let mut command = None;
        match action {
            Action::Choose(choice) => self.choice = choice,
            Action::Highlight(on) => self.highlights = on,
            Action::TakeChart(on) => self.takes_chart = on,
            Action::PrintAnswers(on) => self.prints_answers = on,
            Action::PrintResults(places) => self.printed = places,
            Action::Download => {
                let name = self.choice.file_name(self.figure.1);
                command = self.content().map(|content| Command::Download { name, content });
            }
            Action::Copy => command = self.content().map(Command::Copy),
            Action::CopyText(text) => command = Some(Command::Copy(Content::Text(text))),
        }
        command.map(Effect::from).into_iter().collect()
    }
}
