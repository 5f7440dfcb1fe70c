//! Every way out: text and pictures to copy or download, and what goes on a handout.

use super::effect::{Command, Content, Effect, Effects, Lane};
use super::lab::Diagram;
use super::study::{Pictures, Study};
use super::subject::Subject;
use crate::engine::{Export, Request};
use crate::figure::{self, Figure};
use crate::formats::link::DrawingLink;
use crate::formats::{Target, write};
use crate::graph::Drawing;
use crate::search::Query;
use std::collections::BTreeSet;
use std::rc::Rc;

/// The most results that one export holds.
const MOST_RESULTS: u64 = 100_000;
const MOST_IN_LATEX: usize = 1_000;
const MOST_ROWS_IN_LATEX: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Choice {
    Graph(Target),
    Png,
    Matrix,
    Submatrix,
    Binomials,
    ResultsCsv,
    ResultsJson,
}

impl Choice {
    pub fn title(self) -> &'static str {
        match self {
            Self::Graph(target) => target.title(),
            Self::Png => "PNG",
            Self::Matrix => "Matrix",
            Self::Submatrix => "Submatrix",
            Self::Binomials => "Binomials",
            Self::ResultsCsv => "Results as CSV",
            Self::ResultsJson => "Results as JSON",
        }
    }

    /// `subject` is what a figure shows.
    fn file_name(self, subject: &str) -> String {
        match self {
            Self::Graph(target) if self.is_figure() => format!("{subject}.{}", target.extension()),
            Self::Graph(target) => format!("graph.{}", target.extension()),
            Self::Png => format!("{subject}.png"),
            Self::Matrix => "matrix.tex".into(),
            Self::Submatrix => "submatrix.tex".into(),
            Self::Binomials => "binomials.tex".into(),
            Self::ResultsCsv => "results.csv".into(),
            Self::ResultsJson => "results.json".into(),
        }
    }

    pub fn is_figure(self) -> bool {
        matches!(self, Self::Png | Self::Graph(Target::Svg | Target::Tikz))
    }
}

#[derive(Clone, Debug, PartialEq)]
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

/// Everything that the text of an export depends on.
#[derive(PartialEq)]
struct Source {
    choice: Choice,
    drawing: Rc<Drawing>,
    query: Query,
    /// Only where the export shows it.
    view: Option<DrawingLink>,
    chart: Option<Diagram>,
}

pub struct Exporting {
    choice: Choice,
    highlights: bool,
    takes_chart: bool,
    figure: Figure,
    subject: &'static str,
    source: Option<Source>,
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
            figure: Figure::default(),
            subject: "graph",
            source: None,
            text: None,
            prints_answers: true,
            printed: BTreeSet::new(),
        }
    }
}

impl Exporting {
    pub fn choice(&self) -> Choice {
        self.choice
    }

    pub fn highlights(&self) -> bool {
        self.highlights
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

    pub fn takes_chart(&self) -> bool {
        self.takes_chart
    }

    fn picture(&self, study: &Study, pictures: Option<Pictures>) -> Figure {
        if let Some(exhibit) = study.exhibit().filter(|_| self.highlights) {
            return Subject::picture_in_lab(study, exhibit, pictures).exported();
        }
        let subject = self.highlights.then(|| Subject::on_paper(study));
        let marks = subject.and_then(|subject| Some(subject.picture()?.marks.clone())).unwrap_or_default();
        figure::of_drawing(study.instance(), study.editor().drawing(), &marks)
    }

    pub fn forget_text(&mut self) {
        self.source = None;
        self.text = None;
    }

    /// Keeps the text true to the study. The pictures and the chart are those on the screen, and `cap` is how many results the list may hold.
    pub fn follow(
        &mut self,
        study: &Study,
        (pictures, diagram): (Option<Pictures>, Option<Diagram>),
        cap: u64,
        base_address: &str,
    ) -> Effects {
        let shows_focus = self.choice == Choice::Submatrix || (self.choice.is_figure() && self.highlights);
        let source = Source {
            choice: self.choice,
            drawing: study.editor().drawing().clone(),
            query: study.query().clone(),
            view: shows_focus.then(|| study.view()),
            chart: diagram.filter(|_| self.takes_chart),
        };
        if self.source.as_ref() == Some(&source) {
            return Vec::new();
        }
        let has_layers = self.highlights && study.exhibit().is_some_and(|exhibit| exhibit.layers.is_some());
        self.subject =
            source.chart.as_ref().map_or(if has_layers { "layers" } else { "graph" }, Diagram::name);
        if self.choice.is_figure() {
            self.figure =
                source.chart.as_ref().map_or_else(|| self.picture(study, pictures), Diagram::exported);
        }
        let tikz = if source.chart.is_some() { write::tikz_chart } else { write::tikz };
        self.source = Some(source);
        let most = cap.min(MOST_RESULTS) as usize;
        let link = || format!("{base_address}{}", study.link().fragment());
        let export = match self.choice {
            Choice::Png | Choice::Graph(Target::Svg) => {
                return self.ready(Ok(write::svg(&self.figure, Some(&link()))));
            }
            Choice::Graph(Target::Tikz) => {
                return self.ready(Ok(tikz(&self.figure, &link())));
            }
            Choice::Submatrix => return self.ready(submatrix_in_latex(study)),
            Choice::Graph(target) => Export::Graph(target),
            Choice::Matrix => Export::MatrixLatex,
            Choice::Binomials => Export::ResultsLatex(MOST_IN_LATEX),
            Choice::ResultsCsv => Export::ResultsCsv(most),
            Choice::ResultsJson => Export::ResultsJson(most),
        };
        self.text = None;
        let request = Request::Export {
            drawing: study.editor().drawing().clone(),
            query: study.query().clone(),
            export,
        };
        vec![Effect::Ask(Lane::Exports, request)]
    }

    pub fn ready(&mut self, text: Result<String, String>) -> Effects {
        self.text = Some(text.map(Rc::from));
        vec![Effect::Cancel(Lane::Exports)]
    }

    fn content(&self) -> Option<Content> {
        let text = self.text.as_ref()?.as_ref().ok()?;
        Some(match self.choice {
            Choice::Png => Content::Picture(self.figure.clone()),
            _ => Content::Text(text.to_string()),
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
                let name = self.choice.file_name(self.subject);
                command = self.content().map(|content| Command::Download { name, content });
            }
            Action::Copy => command = self.content().map(Command::Copy),
            Action::CopyText(text) => command = Some(Command::Copy(Content::Text(text))),
        }
        command.map(Effect::from).into_iter().collect()
    }
}

fn submatrix_in_latex(study: &Study) -> Result<String, String> {
    match study.focus().map(|focus| &focus.submatrix) {
        Some(submatrix) if (1..=MOST_ROWS_IN_LATEX).contains(&submatrix.rows.len()) => {
            Ok(write::latex::matrix(study.instance(), submatrix, true))
        }
        _ => Err(format!("select a result of at most {MOST_ROWS_IN_LATEX} rows first")),
    }
}
