//! Where the panes go on each kind of screen, and how much room each gets unless the user says otherwise.

use super::choices::Pane;
use crate::app::document::LabView;
use crate::app::screen::Shape;
use crate::app::showing::rect::Side;
use crate::graph::Point;
use crate::lessons::Panes;

/// Up to this many rows, the whole matrix is given the height to show them. A taller one has to
/// scroll anyway, so the canvas gets the room.
const FEW_ROWS: usize = 10;

/// What the panes have to show. Sizes here are in pixels at the usual scale.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Needs {
    /// The size of pane in which the submatrix is comfortable.
    pub submatrix: Point,
    pub matrix_rows: usize,
    /// Whether the open tab is one to work in, and not the plain matrix.
    pub deep: bool,
    /// An exercise has no toolbar, and much of it happens in the algebra.
    pub teaching: bool,
    /// A lesson's step has only the panes that it speaks of, and no tabs.
    pub lesson: Option<Panes>,
    /// The lab has the stage to itself, with no tabs and no list.
    pub lab: Option<LabView>,
}

impl Needs {
    pub fn has_tabs(self) -> bool {
        self.lab.is_none() && self.lesson.is_none()
    }
}

/// One pane, cut from a side of what is left of the stage, or else from `within` another pane.
#[derive(Clone, Copy)]
pub struct Cut {
    pub pane: Pane,
    pub side: Side,
    pub depth: f64,
    pub folded: bool,
    pub within: Option<Pane>,
}

pub struct Plan {
    pub cuts: Vec<Cut>,
    /// The pane that takes what is left.
    pub filler: Pane,
}

fn cut(pane: Pane, side: Side, depth: f64) -> Cut {
    Cut { pane, side, depth, folded: false, within: None }
}

/// `wanted`, kept between `least` and `most`. The first wins if they cross.
fn between(least: f64, wanted: f64, most: f64) -> f64 {
    wanted.min(most).max(least)
}

/// `docked` is the pane in front, where results and algebra share one place.
pub fn plan(shape: Shape, stage: Point, needs: Needs, docked: Option<Pane>) -> Plan {
    if let Some(view) = needs.lab {
        return Plan { cuts: lab(shape, stage, needs, view), filler: Pane::Canvas };
    }
    if let Some(panes) = needs.lesson {
        return Plan { cuts: lesson(stage, needs, panes), filler: Pane::Canvas };
    }
    let Point { x: width, y: height } = stage;
    let has_few_rows = needs.matrix_rows <= FEW_ROWS;
    let cuts = match shape {
        Shape::Wide => {
            let results = (0.19 * width).clamp(200.0, 272.0);
            let submatrix =
                between((0.3 * width).clamp(300.0, 384.0), needs.submatrix.x, 0.62 * width - results);
            let algebra = match (needs.deep, has_few_rows) {
                (true, _) => 0.43 * height,
                (false, true) => (0.43 * height).min(300.0),
                (false, false) => (0.28 * height).max(168.0),
            };
            vec![
                cut(Pane::Submatrix, Side::Right, submatrix),
                cut(Pane::Algebra, Side::Bottom, algebra),
                cut(Pane::Results, Side::Left, results),
            ]
        }
        Shape::Tall => {
            let algebra = if needs.deep { 0.31 * height } else { 0.25 * height };
            let submatrix = between(0.3 * height, needs.submatrix.y, 0.36 * height);
            vec![
                cut(Pane::Algebra, Side::Bottom, algebra),
                cut(Pane::Submatrix, Side::Bottom, submatrix),
                Cut {
                    within: Some(Pane::Submatrix),
                    ..cut(Pane::Results, Side::Left, (0.35 * width).min(290.0))
                },
            ]
        }
        Shape::Narrow => {
            let (dock, most) = match docked {
                Some(Pane::Algebra) if needs.teaching => (0.43, 0.27),
                Some(Pane::Algebra) => (0.34, 0.29),
                _ => (0.235_f64.max(186.0 / height), 0.36),
            };
            let submatrix = between(0.22 * height, needs.submatrix.y, most * height);
            vec![
                cut(Pane::Algebra, Side::Bottom, dock * height),
                cut(Pane::Submatrix, Side::Bottom, submatrix),
            ]
        }
        Shape::Short => {
            let (least, most) = if docked.is_some() { (0.29, 0.33) } else { (0.4, 0.5) };
            vec![
                cut(Pane::Submatrix, Side::Right, between(least * width, needs.submatrix.x, most * width)),
                Cut { folded: docked.is_none(), ..cut(Pane::Algebra, Side::Left, 0.33 * width) },
            ]
        }
        Shape::Projector => projector(stage, needs),
    };
    Plan { cuts, filler: Pane::Canvas }
}

fn lesson(stage: Point, needs: Needs, panes: Panes) -> Vec<Cut> {
    let Point { x: width, y: height } = stage;
    let has_both = panes.algebra && panes.submatrix;
    let cuts = if height > width || width < 560.0 {
        let submatrix =
            if has_both { 0.27 * height } else { between(0.52 * height, needs.submatrix.y, 0.58 * height) };
        let algebra = if needs.teaching { 0.5 } else { 0.6 } * height;
        [
            cut(Pane::Algebra, Side::Bottom, algebra),
            cut(Pane::Submatrix, Side::Bottom, submatrix),
            cut(Pane::Results, Side::Bottom, 0.3 * height),
        ]
    } else {
        let algebra = if has_both { 0.42 } else { 0.55 } * width;
        let submatrix = if has_both { 0.29 } else { 0.4 } * width;
        let algebra = if has_both && height > 400.0 {
            cut(Pane::Algebra, Side::Bottom, 0.52 * height)
        } else {
            cut(Pane::Algebra, Side::Right, algebra)
        };
        [
            cut(Pane::Submatrix, Side::Right, submatrix),
            algebra,
            cut(Pane::Results, Side::Right, (0.35 * width).min(300.0)),
        ]
    };
    let is_wanted = |cut: &Cut| match cut.pane {
        Pane::Algebra => panes.algebra,
        Pane::Submatrix => panes.submatrix,
        _ => panes.results,
    };
    cuts.into_iter().filter(is_wanted).collect()
}

/// While the lecturer draws and explores.
fn projector(stage: Point, needs: Needs) -> Vec<Cut> {
    let is_upright = stage.y > stage.x;
    let shows_algebra = needs.deep || (needs.matrix_rows <= FEW_ROWS && stage.y >= 500.0 && !is_upright);
    let algebra = Cut { folded: !shows_algebra, ..cut(Pane::Algebra, Side::Bottom, 0.4 * stage.y) };
    if is_upright {
        let submatrix = between(0.25 * stage.y, needs.submatrix.y, 0.36 * stage.y);
        let algebra = Cut { depth: 0.25 * stage.y, ..algebra };
        return vec![algebra, cut(Pane::Submatrix, Side::Bottom, submatrix)];
    }
    vec![
        cut(Pane::Submatrix, Side::Right, between(0.38 * stage.x, needs.submatrix.x, 0.48 * stage.x)),
        algebra,
    ]
}

/// The algebra's pane holds the lab's view: under the drawing if its picture is wide, and else beside it.
fn lab(shape: Shape, stage: Point, needs: Needs, view: LabView) -> Vec<Cut> {
    let Point { x: width, y: height } = stage;
    let is_upright = height > width;
    if view == LabView::Atlas {
        let is_cramped = height < 480.0 || width < 620.0;
        let atlas = if is_cramped {
            0.75 * height
        } else {
            (0.72 * height).min(if is_upright { 640.0 } else { 430.0 })
        };
        let submatrix = between(0.29 * width, needs.submatrix.x, 0.42 * width);
        vec![
            cut(Pane::Algebra, Side::Bottom, atlas),
            Cut { folded: is_cramped, ..cut(Pane::Submatrix, Side::Right, submatrix) },
        ]
    } else if shape == Shape::Narrow || (is_upright && width < 620.0) {
        let submatrix = between(0.22 * height, needs.submatrix.y, 0.27 * height);
        vec![cut(Pane::Algebra, Side::Bottom, 0.34 * height), cut(Pane::Submatrix, Side::Bottom, submatrix)]
    } else if is_upright && !view.is_wide() {
        let bench = Cut { within: Some(Pane::Submatrix), ..cut(Pane::Algebra, Side::Left, 0.52 * width) };
        vec![cut(Pane::Submatrix, Side::Bottom, 0.55 * height), bench]
    } else if view.is_wide() && shape != Shape::Short {
        let submatrix = between(0.29 * width, needs.submatrix.x, 0.42 * width);
        vec![cut(Pane::Algebra, Side::Bottom, 0.42 * height), cut(Pane::Submatrix, Side::Right, submatrix)]
    } else {
        let bench = if view.is_wide() { 0.4 * width } else { (0.33 * width).min(372.0) };
        let submatrix = between(0.25 * width, needs.submatrix.x, 0.32 * width);
        vec![cut(Pane::Algebra, Side::Left, bench), cut(Pane::Submatrix, Side::Right, submatrix)]
    }
}
