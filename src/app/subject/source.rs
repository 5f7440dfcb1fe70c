//! All that a subject is made from.

use super::Picture;
use crate::app::document::{Document, Pictures};
use crate::app::exhibits::Diagram;
use crate::app::findings::Findings;
use crate::app::showing::marks;
use crate::app::study::Study;
use crate::figure::Marks;

pub struct Source<'a> {
    pub study: &'a Study,
    /// Those of a digraph that are shown.
    pub pictures: Option<Pictures>,
    /// Whether the results are hidden, and the viewer is to find them.
    pub is_question: bool,
    pub findings: Findings,
}

/// Two sources with the same key have the same subject.
#[derive(PartialEq)]
pub struct SourceKey(Document, bool, Findings);

impl Source<'_> {
    pub fn key(&self) -> SourceKey {
        let document = Document { framing: None, ..self.study.document() }.with_pictures(self.pictures);
        SourceKey(document, self.is_question, self.findings.clone())
    }

    /// The drawing with all that the view lights in it.
    pub fn picture(&self) -> Picture {
        let supposed = self.study.exhibit().and_then(|exhibit| exhibit.setup.supposed);
        let marks = marks::of_view(self.study, &self.findings, supposed, None);
        Picture::of(self.study, self.pictures, Marks { glowing_vertices: Vec::new(), ..marks })
    }

    pub fn bare_picture(&self) -> Picture {
        Picture::as_drawn(self.study, self.pictures, Marks::default())
    }

    /// The chart of the lab's view, if it has one.
    pub fn diagram(&self) -> Option<Diagram> {
        Diagram::of(self.study.exhibit()?, self.study.focus(), &self.findings.histogram)
    }

    /// Empty unless the results are filtered. The lab says itself which generators it steps through.
    pub(super) fn note_on_filters(&self) -> String {
        let filters = self.study.query().filters_in_words(self.study.instance());
        if filters.is_empty() || self.study.is_in_lab() {
            String::new()
        } else {
            format!("Results{filters}.")
        }
    }

    pub(super) fn note_on_shares(&self) -> String {
        match &self.findings.shares {
            Some(shares) => shares.sentence(self.study.instance(), self.study.query().family, None),
            None if self.study.shows_shares() => "The shares of the edges are not known yet.".into(),
            None => String::new(),
        }
    }
}
