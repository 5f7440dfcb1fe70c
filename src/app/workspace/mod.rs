//! The panes: where they go on this screen, and how the user has resized, folded or maximised them.

mod choices;
mod layout;
mod plan;
mod rect;

pub use choices::{Pane, Shape};
pub use layout::{Divider, LEAST_DEPTH, Layout, Placement};
pub use plan::Needs;
pub use rect::{Rect, Side};

use super::effect::{Command, Effects};
use super::screen::Screen;
use super::study::{LabView, Pictures};
use crate::graph::Point;
use choices::{Choices, Room};
use layout::Setting;

pub const KEY: &str = "circuit-minors:workspace";
/// The height of the header, until the stage under it has been measured.
const HEADER: f64 = 45.0;

#[derive(Clone, Copy, Debug, PartialEq)]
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
    ShowPictures(Pictures),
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

fn shape(screen: &Screen) -> Shape {
    Shape::of(screen.device().window, screen.is_presenting(), screen.is_embedded())
}

impl Workspace {
    pub fn new(stored: Option<&str>) -> Self {
        Self { choices: stored.map(Choices::read).unwrap_or_default(), ..Self::default() }
    }

    pub fn maximised(&self) -> Option<Pane> {
        self.choices.maximised
    }

    pub fn shape(&self, screen: &Screen) -> Shape {
        shape(screen)
    }

    pub fn hold(&mut self, held: bool) {
        self.held = held;
    }

    /// Makes room for what is shown. Until it `is_settled`, as during a search, the submatrix's pane stays as it was.
    pub fn follow(&mut self, needs: Needs, is_settled: bool) {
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

    /// Readies the panes for something that someone else arranged, such as a link or a lesson's step.
    pub fn start_afresh(&mut self, in_front: Option<Pane>) {
        self.choices.maximised = None;
        self.in_front = in_front;
        self.held = false;
    }

    fn stage(&self, screen: &Screen) -> Point {
        self.stage.unwrap_or(screen.device().window - Point::new(0.0, HEADER))
    }

    fn layout_for(&self, needs: Needs, screen: &Screen) -> Layout {
        let shape = shape(screen);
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
    pub fn usual_canvas(&self, screen: &Screen) -> Point {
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
            self.in_front = Some(pane).filter(|_| !folded);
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
            self.fold(pane, folded, shape(screen));
        }
        if !folded {
            let stage = Rect { corner: Point::default(), size: self.stage(screen) };
            self.choices.change(shape(screen), pane).share =
                Some(depth.min(divider.greatest) / stage.depth(divider.side));
        }
    }

    fn show(&mut self, pane: Pane, screen: &Screen) {
        let shares_place = shape(screen).docks_results() && self.choices.maximised == Some(Pane::Algebra);
        if matches!(pane, Pane::Results | Pane::Algebra) {
            self.in_front = Some(pane);
        }
        if self.layout(screen).open(pane).is_none() {
            self.choices.maximised = self.choices.maximised.filter(|_| shares_place);
            self.fold(pane, false, shape(screen));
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
                self.fold(pane, folded, shape(screen));
            }
            Action::Maximise(pane) => {
                self.choices.maximised = pane;
                self.in_front = pane.filter(|&pane| pane == Pane::Algebra).or(self.in_front);
            }
            Action::Show(pane) => self.show(pane, screen),
            Action::ShowPictures(pictures) => self.choices.pictures = Some(pictures),
            Action::Reset => {
                self.choices = Choices::default();
                self.in_front = None;
            }
        }
        let is_dragging = matches!(action, Action::Resize(..));
        let worth_storing = action == Action::Resized || (self.choices != before && !is_dragging);
        if worth_storing && !screen.is_embedded() {
            vec![Command::StoreSetting { key: KEY, text: self.choices.write() }.into()]
        } else {
            Vec::new()
        }
    }
}
