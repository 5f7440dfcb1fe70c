//! Turns a plan and the user's choices into boxes.

use super::choices::{Choices, Pane};
use super::plan::{Cut, Plan};
use crate::app::screen::Shape;
use crate::app::showing::rect::{Rect, Side};
use std::collections::BTreeMap;

/// No open pane is narrower or lower than this, in pixels at the usual scale.
pub const LEAST_DEPTH: f64 = 96.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Placement {
    Open(Rect),
    /// Only a bar is left, which unfolds it.
    Folded(Rect),
}

/// The line at which a pane is resized.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Divider {
    pub pane: Pane,
    /// The side of the stage that the pane is on.
    pub side: Side,
    /// The pane's inner edge, as a box with no depth.
    pub line: Rect,
    pub depth: f64,
    pub greatest: f64,
    pub folded: bool,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Layout {
    /// A pane that is not here is not shown.
    pub panes: BTreeMap<Pane, Placement>,
    pub tabs: Option<Rect>,
    pub dividers: Vec<Divider>,
    /// Above a maximised pane: the bar that brings the others back.
    pub restore: Option<Rect>,
}

/// What a layout depends on, besides its plan.
pub struct Setting<'a> {
    pub shape: Shape,
    pub stage: Rect,
    pub scale: f64,
    /// The depth of the tabs and of a folded pane.
    pub bar: f64,
    pub choices: &'a Choices,
    /// The pane in front, where results and algebra share one place.
    pub docked: Option<Pane>,
    /// An embed leaves the algebra out unless its link opens a tab.
    pub has_algebra: bool,
    pub has_tabs: bool,
}

impl Layout {
    pub fn open(&self, pane: Pane) -> Option<Rect> {
        match self.panes.get(&pane) {
            Some(&Placement::Open(rect)) => Some(rect),
            _ => None,
        }
    }

    pub fn of(plan: Plan, setting: &Setting) -> Self {
        let mut layout = Self::default();
        let mut rest = setting.stage;
        if let Some(pane) = setting.choices.maximised {
            layout.restore = Some(rest.cut(Side::Top, setting.bar));
            layout.place(pane, rest, false, setting);
            return layout;
        }
        if setting.shape == Shape::Short && setting.has_tabs {
            layout.tabs = Some(rest.cut(Side::Bottom, setting.bar));
        }
        let Plan { cuts, filler } = with_folded_filler(plan, setting);
        let mut boxes: BTreeMap<Pane, (Rect, bool)> = BTreeMap::new();
        for cut in cuts {
            if cut.pane == Pane::Algebra && !setting.has_algebra && !setting.shape.docks_results() {
                continue;
            }
            let host = cut.within.and_then(|pane| boxes.get_mut(&pane)).filter(|(_, folded)| !folded);
            let from = host.map_or(&mut rest, |(rect, _)| rect);
            let divider = divide(from, cut, setting);
            let rect = from.cut(cut.side, divider.depth);
            let line = from.cut(cut.side, 0.0);
            boxes.insert(cut.pane, (rect, divider.folded));
            layout.dividers.push(Divider { line, ..divider });
        }
        boxes.insert(filler, (rest, false));
        for (pane, (rect, folded)) in boxes {
            layout.place(pane, rect, folded, setting);
        }
        layout.dividers.retain(|divider| divider.depth > 0.0);
        layout
    }

    /// The algebra's box starts with the tabs, which are all that is left of it when it is folded.
    fn place(&mut self, pane: Pane, mut rect: Rect, folded: bool, setting: &Setting) {
        if pane != Pane::Algebra || !setting.has_tabs {
            self.panes.insert(pane, if folded { Placement::Folded(rect) } else { Placement::Open(rect) });
            return;
        }
        if self.tabs.is_none() && setting.shape != Shape::Projector && setting.has_tabs {
            self.tabs = Some(rect.cut(Side::Top, setting.bar));
        }
        if !folded {
            let in_front = if setting.shape.docks_results() { setting.docked } else { None };
            self.panes.insert(in_front.unwrap_or(Pane::Algebra), Placement::Open(rect));
        }
    }
}

/// When the canvas is folded, it becomes a bar, and the submatrix takes its room.
fn with_folded_filler(mut plan: Plan, setting: &Setting) -> Plan {
    if setting.choices.of(setting.shape, plan.filler).folded == Some(true)
        && let Some(cut) = plan.cuts.iter_mut().find(|cut| cut.pane == Pane::Submatrix)
    {
        cut.side = cut.side.opposite();
        std::mem::swap(&mut cut.pane, &mut plan.filler);
    }
    plan
}

fn divide(from: &Rect, cut: Cut, setting: &Setting) -> Divider {
    let choice = setting.choices.of(setting.shape, cut.pane);
    let folded = choice.folded.unwrap_or(cut.folded);
    let least = LEAST_DEPTH * setting.scale;
    let greatest = (from.depth(cut.side) - 1.5 * least).max(0.5 * from.depth(cut.side));
    let has_own_tabs = !matches!(setting.shape, Shape::Short | Shape::Projector);
    let depth = match choice.share {
        _ if folded && cut.pane == Pane::Algebra && setting.has_tabs && !has_own_tabs => 0.0,
        _ if folded => setting.bar,
        Some(share) => (share * setting.stage.depth(cut.side)).max(least).min(greatest),
        None => (cut.depth * setting.scale).min(greatest),
    };
    Divider { pane: cut.pane, side: cut.side, line: Rect::default(), depth, greatest, folded }
}
