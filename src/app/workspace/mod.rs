//! The panes: where they go on this screen, and how the user has resized, folded or maximised them.

mod choices;
mod layout;
mod needs;
mod plan;

pub use choices::Pane;
pub use layout::{Divider, LEAST_DEPTH, Layout, Placement};
pub use needs::room_beside_explanation;

use super::command::Command;
use super::context::Context;
use super::document::{LabView, Pictures};
use super::effect::{Effects, PaneRequest};
use super::findings::Results;
use super::screen::{Screen, Shape};
use super::showing::rect::Rect;
use crate::graph::Point;
use choices::{Choices, Room};
use layout::Setting;
use plan::Needs;

pub const KEY: &str = "circuit-minors:workspace";
/// The height of the header, until the stage under it has been measured.
const HEADER: f64 = 45.0;

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    Measured(Point),
    /// Gives a pane this depth in pixels. Much too little folds it.
    Resize(Pane, f64),
    /// A drag has ended, so the sizes are worth storing.
    Resized,
    Fold(Pane, bool),
    Maximise(Option<Pane>),
    /// Makes sure that a pane is in view.
    Show(Pane),
    Reset,
}

#[derive(Default)]
pub struct Workspace {
    choices: Choices,
    stage: Option<Point>,
    needs: Needs,
    /// Whether the user is drawing, so that the canvas must not move.
    held: bool,
    /// The pane that was asked for, where results and algebra share one place.
    in_front: Option<Pane>,
}

impl Workspace {
    pub fn new(stored: Option<&str>) -> Self {
        Self { choices: stored.map(Choices::read).unwrap_or_default(), ..Self::default() }
    }

    pub fn maximised(&self) -> Option<Pane> {
        self.choices.maximised
    }

    pub fn hold(&mut self, held: bool) {
        self.held = held;
    }

    /// Makes room for what is shown. During a search that has found nothing yet, the submatrix's pane stays as it was.
    pub fn follow(&mut self, context: &Context, screen: &Screen, results: &Results, is_welcoming: bool) {
        let (needs, is_settled) = Needs::of(context, screen, results, is_welcoming);
        let kept = self.needs;
        self.needs = needs;
        self.choices.room =
            needs.lab.map_or(if needs.lesson.is_some() { Room::Lesson } else { Room::Main }, |view| {
                if view.is_wide() { Room::WideLab } else { Room::Lab }
            });
        if self.held {
            self.needs.matrix_rows = kept.matrix_rows;
        }
        if self.held || !is_settled {
            self.needs.submatrix = kept.submatrix;
        }
    }

    pub fn request(
        &mut self,
        request: PaneRequest,
        context: &Context,
        screen: &Screen,
        results: &Results,
        is_welcoming: bool,
    ) -> Effects {
        match request {
            PaneRequest::Afresh { shows_algebra } => {
                self.choices.maximised = None;
                self.in_front = shows_algebra.then_some(Pane::Algebra);
                self.held = false;
            }
            PaneRequest::Hold(held) => self.held = held,
            PaneRequest::ShowAlgebra => {
                self.follow(context, screen, results, is_welcoming);
                return self.update(Action::Show(Pane::Algebra), screen);
            }
            PaneRequest::Prefer(pictures) => {
                self.choices.pictures = Some(pictures);
                return self.store(screen);
            }
        }
        Vec::new()
    }

    fn store(&self, screen: &Screen) -> Effects {
        if screen.is_embedded() {
            return Vec::new();
        }
        vec![Command::StoreSetting { key: KEY, text: self.choices.write() }.into()]
    }

    /// The width over the height of the canvas, for a layout. Its pane also has a toolbar and a hint.
    pub fn aspect(&self, screen: &Screen) -> f64 {
        let pane = self.usual_canvas(screen);
        pane.x / (pane.y - 80.0).max(0.5 * pane.y).max(1.0)
    }

    fn stage(&self, screen: &Screen) -> Point {
        self.stage.unwrap_or(screen.device().window - Point::new(0.0, HEADER))
    }

    fn layout_for(&self, needs: Needs, screen: &Screen) -> Layout {
        let shape = screen.shape();
        let scale = screen.scale();
        let stage = Rect { corner: Point::default(), size: self.stage(screen) };
        let docked = self.in_front.or((shape == Shape::Narrow).then_some(Pane::Results));
        let bar = (screen.target_size() * scale).ceil() + 1.0;
        let has_algebra = !screen.is_embedded() || needs.deep;
        let setting = Setting {
            shape,
            stage,
            scale,
            bar,
            choices: &self.choices,
            docked,
            has_algebra,
            has_tabs: needs.has_tabs(),
        };
        Layout::of(plan::plan(shape, stage.size * (1.0 / scale), needs, docked), &setting)
    }

    pub fn layout(&self, screen: &Screen) -> Layout {
        self.layout_for(self.needs, screen)
    }

    /// The size of the canvas's pane beside a small submatrix. What depends on this does not change
    /// from one result to the next.
    fn usual_canvas(&self, screen: &Screen) -> Point {
        let layout = self.layout_for(Needs { submatrix: Point::default(), ..self.needs }, screen);
        layout.open(Pane::Canvas).map_or(self.stage(screen), |rect| rect.size)
    }

    /// Unless the user has chosen, G(D) stands beside D where both are legible.
    pub fn pictures(&self, screen: &Screen) -> Pictures {
        let order = self.needs.matrix_rows as f64 / 2.0;
        let room = self.usual_canvas(screen) * (1.0 / screen.scale());
        let digraph_fits = 0.56 * room.x >= 27.0 * order;
        let bipartite_fits = room.y.max(0.44 * room.x) - 110.0 >= 24.0 * order;
        match self.needs.lab {
            Some(LabView::Forms) if room.x.max(room.y) >= 480.0 => Pictures::Both,
            Some(_) => Pictures::Digraph,
            None if self.needs.lesson.is_some() => Pictures::Both,
            None if digraph_fits && bipartite_fits => self.choices.pictures.unwrap_or(Pictures::Both),
            None => self.choices.pictures.unwrap_or(Pictures::Digraph),
        }
    }

    fn fold(&mut self, pane: Pane, folded: bool, shape: Shape) {
        let is_docked =
            shape.docks_results() && self.needs.has_tabs() && matches!(pane, Pane::Results | Pane::Algebra);
        if is_docked {
            self.in_front = (!folded).then_some(pane);
        }
        if is_docked && shape == Shape::Short {
            return;
        }
        self.choices.change(shape, if is_docked { Pane::Algebra } else { pane }).folded = Some(folded);
        // One of these two fills the stage, so they are never both folded.
        match pane {
            Pane::Canvas if folded => self.choices.change(shape, Pane::Submatrix).folded = None,
            Pane::Submatrix if folded => self.choices.change(shape, Pane::Canvas).folded = None,
            _ => {}
        }
    }

    fn resize(&mut self, pane: Pane, depth: f64, screen: &Screen) {
        let layout = self.layout(screen);
        let Some(divider) = layout.dividers.iter().find(|divider| divider.pane == pane) else { return };
        let folded = depth < 0.6 * LEAST_DEPTH * screen.scale();
        if folded != divider.folded {
            self.fold(pane, folded, screen.shape());
        }
        if !folded {
            let stage = Rect { corner: Point::default(), size: self.stage(screen) };
            self.choices.change(screen.shape(), pane).share =
                Some(depth.min(divider.greatest) / stage.depth(divider.side));
        }
    }

    fn show(&mut self, pane: Pane, screen: &Screen) {
        let shares_place = screen.shape().docks_results() && self.choices.maximised == Some(Pane::Algebra);
        if matches!(pane, Pane::Results | Pane::Algebra) {
            self.in_front = Some(pane);
        }
        if self.layout(screen).open(pane).is_none() {
            if !shares_place {
                self.choices.maximised = None;
            }
            self.fold(pane, false, screen.shape());
        }
    }

    pub fn update(&mut self, action: Action, screen: &Screen) -> Effects {
        let before = self.choices.clone();
        match action {
            Action::Measured(size) => {
                self.stage = Some(size).filter(|size| size.x > 0.0 && size.y > 0.0).or(self.stage)
            }
            Action::Resize(pane, depth) => self.resize(pane, depth, screen),
            Action::Resized => {}
            Action::Fold(pane, folded) => {
                self.choices.maximised = None;
                self.fold(pane, folded, screen.shape());
            }
            Action::Maximise(pane) => {
                self.choices.maximised = pane;
                self.in_front = pane.filter(|&pane| pane == Pane::Algebra).or(self.in_front);
            }
            Action::Show(pane) => self.show(pane, screen),
            Action::Reset => {
                self.choices = Choices::default();
                self.in_front = None;
            }
        }
        let is_dragging = matches!(action, Action::Resize(..));
        let worth_storing = action == Action::Resized || (self.choices != before && !is_dragging);
        if worth_storing { self.store(screen) } else { Vec::new() }
    }
}
