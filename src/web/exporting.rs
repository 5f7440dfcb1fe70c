//! Every way out: text and pictures to copy or download.

use super::app::App;
use super::{canvas, dom};
use crate::engine::{Export, Request};
use crate::figure::{self, Figure};
use crate::formats::Target;
use crate::formats::write::{self, latex};
use wasm_bindgen::{JsValue, closure::Closure};

/// The most results that one export holds.
const MOST_RESULTS: usize = 100_000;
const MOST_IN_LATEX: usize = 1_000;

#[derive(Clone, Copy, PartialEq)]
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
    /// Its title, and its file's name.
    pub fn names(self) -> (&'static str, String) {
        let (title, stem, extension) = match self {
            Self::Graph(target) => (target.title(), "graph", target.extension()),
            Self::Png => ("PNG", "graph", "png"),
            Self::Matrix => ("Matrix", "matrix", "tex"),
            Self::Submatrix => ("Submatrix", "submatrix", "tex"),
            Self::Binomials => ("Binomials", "binomials", "tex"),
            Self::ResultsCsv => ("Results as CSV", "results", "csv"),
            Self::ResultsJson => ("Results as JSON", "results", "json"),
        };
        (title, format!("{stem}.{extension}"))
    }
}

pub struct Exporting {
    pub choice: Choice,
    /// `None` while the worker writes it. For PNG it holds the SVG, as a preview.
    pub text: Option<Result<String, String>>,
    /// The places in the list of the results to print.
    pub printed: Vec<usize>,
    pub with_answers: bool,
    pub printing: bool,
}

impl Default for Exporting {
    fn default() -> Self {
        Self {
            choice: Choice::Graph(Target::Svg),
            text: None,
            printed: Vec::new(),
            with_answers: true,
            printing: false,
        }
    }
}

impl App {
    /// The address that reopens what is on the screen.
    pub fn link(&self) -> String {
        match self.teaching.fragment() {
            Some(fragment) => dom::address() + &fragment,
            None => {
                dom::address()
                    + &self.study.shared().fragment()
                    + if self.study.hidden { "&exercise" } else { "" }
            }
        }
    }

    fn figure(&self) -> Figure {
        let focus = self.study.focus().filter(|_| !self.form.plain_figure);
        let marks = focus.map(|focus| focus.marks(&self.study.instance().graph)).unwrap_or_default();
        figure::of_drawing(self.study.instance(), self.study.editor.drawing(), &marks)
    }

    pub fn prepare_export(&mut self, choice: Choice) {
        let (drawing, query) = (self.study.editor.drawing().clone(), self.study.query);
        let results = self.feed.results.cap.min(MOST_RESULTS as u64) as usize;
        self.exports.cancel();
        (self.exporting.choice, self.exporting.text) = (choice, None);
        let picture = |target| {
            Ok(match target {
                Target::Tikz => {
                    write::tikz(&self.figure(), &(dom::address() + &self.study.shared().fragment()))
                }
                _ => write::svg(&self.figure()),
            })
        };
        let export = match choice {
            Choice::Png => Err(picture(Target::Svg)),
            Choice::Graph(target) if target.is_figure() => Err(picture(target)),
            Choice::Submatrix => {
                let focus =
                    self.study.focus().filter(|focus| (1..=100).contains(&focus.submatrix.rows.len()));
                Err(focus
                    .map(|focus| latex::matrix(self.study.instance(), &focus.submatrix, true))
                    .ok_or("select a result of at most 100 rows first".into()))
            }
            Choice::Graph(target) => Ok(Export::Graph(target)),
            Choice::Matrix => Ok(Export::MatrixLatex),
            Choice::Binomials => Ok(Export::ResultsLatex(MOST_IN_LATEX)),
            Choice::ResultsCsv => Ok(Export::ResultsCsv(results)),
            Choice::ResultsJson => Ok(Export::ResultsJson(results)),
        };
        match export {
            Ok(export) => self.exports.ask(&Request::Export { drawing, query, export }),
            Err(ready) => self.exporting.text = Some(ready),
        }
    }

    /// The export as the host takes it: text, or a canvas.
    fn exported(&self) -> Option<JsValue> {
        match (self.exporting.choice, &self.exporting.text) {
            (Choice::Png, _) => canvas::rasterise(&self.figure()).ok().map(JsValue::from),
            (_, Some(Ok(text))) => Some(text.into()),
            _ => None,
        }
    }

    pub fn download_export(&mut self) {
        self.exported()
            .iter()
            .for_each(|content| self.host.download(&self.exporting.choice.names().1, content));
    }

    pub fn copy_export(&mut self) {
        self.exported().iter().for_each(|content| self.copy(content));
    }

    pub fn copy(&self, content: &JsValue) {
        let ui = self.ui.clone();
        let done = move |copied: bool| {
            ui.send(move |app| {
                if copied {
                    app.confirm("Copied.")
                } else {
                    app.report("The browser would not copy. Select the text, or download it.")
                }
            })
        };
        self.host.copy(content, Closure::once_into_js(done));
    }
}
