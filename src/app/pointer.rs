//! What the pointer or the keyboard's cursor is on, away from the canvas. None of it is ever in a document.

use super::document::LabView;
use super::showing::pointing::{Pointed, Pointing, Tip};
use super::study::Study;
use crate::editor::Hit;
use crate::figure::Cell;
use crate::graph::Vertex;

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    Point(Pointing),
    /// In the lab's chart.
    PointAtCell(Option<Cell>),
    HideTip,
}

#[derive(Default)]
pub struct Pointer {
    pointing: Pointing,
    /// With the view whose chart it is in.
    cell: Option<(LabView, Cell)>,
}

fn lab_view(study: &Study) -> Option<LabView> {
    study.exhibit().map(|exhibit| exhibit.setup.view)
}

impl Pointer {
    pub fn pointing(&self) -> &Pointing {
        &self.pointing
    }

    pub fn tip(&self) -> Option<Tip> {
        self.pointing.tip
    }

    pub fn cell(&self) -> Option<Cell> {
        self.cell.map(|(_, cell)| cell)
    }

    /// The missing arc that is pointed at, on the canvas or in the chart, or else the one that was chosen.
    pub fn supposed_arc(&self, study: &Study) -> Option<[Vertex; 2]> {
        let (exhibit, editor) = (study.exhibit()?, study.editor());
        let on_canvas = match (editor.active_vertex(), editor.hover()) {
            (Some(tail), Some(Hit::Vertex(head))) => Some([tail, head]),
            _ => None,
        };
        let in_chart = self.cell().map(|[head, tail]| [tail, head].map(Vertex::at));
        on_canvas.into_iter().chain(in_chart).find(|&arc| exhibit.can_suppose(arc)).or(exhibit.setup.supposed)
    }

    pub fn update(&mut self, action: Action, study: &Study) {
        match action {
            Action::Point(pointing) => self.pointing = pointing,
            Action::PointAtCell(cell) => self.cell = lab_view(study).zip(cell),
            Action::HideTip => self.pointing.tip = None,
        }
    }

    /// What was pointed at belonged to other results.
    pub fn on_search_began(&mut self) {
        self.pointing.pointed = Pointed::default();
        self.pointing.isolates = false;
    }

    pub fn follow(&mut self, study: &Study) {
        self.pointing.pointed.keep_within(&study.instance().graph);
        self.cell.take_if(|(view, _)| Some(*view) != lab_view(study));
    }
}
