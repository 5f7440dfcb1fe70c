//! The lab's charts. The screen, the wall, paper and the exports all draw these.

use super::{atlas, columns, generators, missing_arcs, progress};
use crate::app::document::{LabView, Setup};
use crate::app::findings::NearMissSearch;
use crate::app::study::{Exhibit, Focus};
use crate::engine::Histogram;
use crate::figure::{self, Chart, Figure, Ink, Pattern};
use crate::graph::Point;
use std::rc::Rc;

#[derive(Clone, PartialEq)]
pub enum Diagram {
    Generators(generators::Degrees),
    Columns(Rc<Exhibit>),
    MissingArcs(Rc<Exhibit>),
    Atlas(Rc<Exhibit>),
    Progress(Rc<NearMissSearch>),
}

impl Diagram {
    /// The chart that follows from the view alone. `histogram` has the chordless cycles by length.
    pub fn of(exhibit: &Rc<Exhibit>, focus: Option<&Rc<Focus>>, histogram: &Rc<Histogram>) -> Option<Self> {
        // The frame of a chosen cell lies over the chart, so choosing one paints nothing.
        let still = || {
            Rc::new(Exhibit {
                setup: Setup { supposed: None, ..exhibit.setup.clone() },
                ..(**exhibit).clone()
            })
        };
        match exhibit.setup.view {
            LabView::Forms => exhibit.check.cycle.is_some().then(|| {
                let lit = focus.map(|focus| focus.submatrix.rows.len());
                Self::Generators(generators::Degrees {
                    histogram: histogram.clone(),
                    bound: exhibit.length(),
                    lit,
                })
            }),
            LabView::Layers => (!exhibit.digraph().arcs().is_empty()).then(|| Self::Columns(still())),
            LabView::WhatIf => {
                let has_chart = exhibit.check.order > 1 && exhibit.facts.distances().is_some();
                has_chart.then(|| Self::MissingArcs(still()))
            }
            LabView::Atlas => Some(Self::Atlas(still())),
            LabView::Build => None,
        }
    }

    /// For a file.
    pub fn name(&self) -> &'static str {
        match self {
            Self::Generators(_) => "generators",
            Self::Columns(_) => "columns",
            Self::MissingArcs(_) => "missing-arcs",
            Self::Atlas(_) => "atlas",
            Self::Progress(_) => "search",
        }
    }

    /// That at which it is comfortable, at the usual scale.
    pub fn size(&self) -> Point {
        match self {
            Self::Generators(_) => Point::new(280.0, 130.0),
            Self::Progress(_) => Point::new(340.0, 190.0),
            Self::Atlas(_) => Point::new(880.0, 200.0),
            Self::MissingArcs(exhibit) => {
                let side = (20.0 * exhibit.check.order as f64).clamp(160.0, 480.0);
                Point::new(30.0 + side, 60.0 + side)
            }
            Self::Columns(exhibit) => {
                let cells = Point::new(
                    20.0 * exhibit.digraph().arcs().len() as f64,
                    14.0 * exhibit.check.order as f64,
                );
                Point::new(36.0, 42.0) + cells.min(Point::new(1050.0, 360.0)).max(Point::new(240.0, 60.0))
            }
        }
    }

    /// What each colour stands for. The atlas has a fuller key of its own.
    fn key(&self) -> Vec<(Ink, Pattern, String)> {
        match self {
            Self::Generators(_) | Self::Atlas(_) => Vec::new(),
            Self::Columns(exhibit) => columns::key(exhibit),
            Self::MissingArcs(exhibit) => missing_arcs::key(exhibit),
            Self::Progress(search) => progress::key(search),
        }
    }

    /// With its key under it.
    pub fn chart(&self, whole: Point, scale: f64) -> Chart {
        let key = figure::key(&self.key(), whole.x - 8.0 * scale, scale);
        let room = whole - Point::new(0.0, key.size.y);
        let mut chart = match self {
            Self::Generators(degrees) => degrees.chart(room, scale),
            Self::Columns(exhibit) => columns::chart(exhibit, room, scale),
            Self::MissingArcs(exhibit) => missing_arcs::chart(exhibit, room, scale),
            Self::Atlas(exhibit) => atlas::chart(&exhibit.check, room, scale),
            Self::Progress(search) => progress::chart(search, room, scale),
        };
        let corner = Point::new(chart.origin.x.min(whole.x - key.size.x).max(0.0), chart.figure.size.y);
        chart.figure.size = chart.figure.size.max(corner + key.size);
        chart.figure.shapes.extend(key.shapes.into_iter().map(|shape| shape.moved(corner)));
        chart
    }

    /// At its own size, and explaining itself.
    pub fn exported(&self) -> Figure {
        let scale = (680.0 / self.size().x).clamp(1.0, 1.5);
        let figure = self.chart(self.size() * scale, scale).figure;
        match self {
            Self::Atlas(_) => figure.above(figure::key(&atlas::key(), self.size().x, 1.0)),
            _ => figure,
        }
    }
}
