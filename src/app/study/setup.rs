//! What the user has chosen in the lab. It goes into links and slides, as words after the panel's name.

use super::settings::Settings;
use crate::figure::Cell;
use crate::graph::{Digraph, MAX_VERTICES, Vertex};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum LabView {
    #[default]
    Forms,
    Layers,
    WhatIf,
    Build,
    Atlas,
}

impl LabView {
    /// Each with its name in links, which is for good, and its title.
    pub const ALL: [(Self, &str, &str); 5] = [
        (Self::Forms, "forms", "Three forms"),
        (Self::Layers, "layers", "Layers and columns"),
        (Self::WhatIf, "what-if", "What if"),
        (Self::Build, "build", "Build and search"),
        (Self::Atlas, "atlas", "Atlas"),
    ];

    /// Whether its picture is wide, and goes under the drawing. The drawing is not edited there.
    pub fn is_wide(self) -> bool {
        matches!(self, Self::Layers | Self::Atlas)
    }

    fn named(name: &str) -> Self {
        match name {
            COLUMNS => Self::Layers,
            CHALLENGE => Self::WhatIf,
            "search" => Self::Build,
            _ => Self::ALL.iter().find(|view| view.1 == name).map_or(Self::default(), |view| view.0),
        }
    }
}

/// The names in links of the layers while columns are picked, and of What if during a challenge.
const COLUMNS: &str = "columns";
const CHALLENGE: &str = "challenge";

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Show(LabView),
    /// The user's own ℓ.
    ChooseLength(Option<usize>),
    /// The challenge allows no cycle of this length or less.
    ChooseLimit(Option<usize>),
    ChooseRoot(Vertex),
    Grow(usize),
    /// Picks the column of the arc at this place, in place of another from its tail. A second time, it drops it.
    Pick(usize),
    ClearPicks,
    Point(Option<Cell>),
    ColourVertices(bool),
    LightShortCycles(bool),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub view: LabView,
    pub length: Option<usize>,
    /// During a challenge.
    pub limit: Option<usize>,
    pub root: u32,
    /// How many steps the layers have grown: at least one.
    pub depth: usize,
    /// Places of arcs, the latest last.
    pub picks: Vec<usize>,
    /// In the view's chart.
    pub cursor: Option<Cell>,
    pub colours_vertices: bool,
    pub lights_short_cycles: bool,
}

impl Default for Setup {
    fn default() -> Self {
        Self {
            view: LabView::default(),
            length: None,
            limit: None,
            root: 0,
            depth: Self::FULL_DEPTH,
            picks: Vec::new(),
            cursor: None,
            colours_vertices: false,
            lights_short_cycles: false,
        }
    }
}

impl Setup {
    pub const FULL_DEPTH: usize = MAX_VERTICES;
    pub const USUAL_LIMIT: usize = 3;

    pub fn update(&mut self, action: Action, digraph: &Digraph) {
        match action {
            Action::Show(view) => {
                self.view = view;
                self.cursor = None;
                self.limit.take_if(|_| view != LabView::WhatIf);
            }
            Action::ChooseLength(length) => self.length = length,
            Action::ChooseLimit(limit) => self.limit = limit.filter(|_| self.view == LabView::WhatIf),
            Action::ChooseRoot(root) if root.index() < digraph.order() => self.root = root.0,
            Action::Grow(depth) => self.depth = depth.clamp(1, Self::FULL_DEPTH),
            Action::Pick(arc) if arc < digraph.arcs().len() => {
                let is_new = !self.picks.contains(&arc);
                self.picks.retain(|&other| digraph.arcs()[other][0] != digraph.arcs()[arc][0]);
                self.picks.extend(is_new.then_some(arc));
            }
            Action::ChooseRoot(_) | Action::Pick(_) => {}
            Action::ClearPicks => self.picks.clear(),
            Action::Point(cursor) => self.cursor = cursor,
            Action::ColourVertices(on) => self.colours_vertices = on,
            Action::LightShortCycles(on) => self.lights_short_cycles = on,
        }
    }

    /// Forgets what names a vertex or an arc, once the digraph has changed.
    pub fn forget_places(&mut self) {
        self.root = 0;
        self.picks.clear();
        self.cursor.take_if(|_| self.view != LabView::Atlas);
    }

    /// Places count from 0.
    pub fn write(&self, settings: &mut Settings) {
        let name = match self.view {
            LabView::Layers if !self.picks.is_empty() => COLUMNS,
            LabView::WhatIf if self.limit.is_some() => CHALLENGE,
            view => LabView::ALL[view as usize].1,
        };
        settings.put("view", [name]);
        settings.put("length", self.length);
        settings.put("limit", self.limit);
        settings.put("root", Some(self.root).filter(|&root| root > 0));
        settings.put("depth", [self.depth]);
        settings.put("picks", &self.picks);
        settings.put("cell", self.cursor.into_iter().flatten());
        settings.put_if("colours", self.colours_vertices);
        settings.put_if("short", self.lights_short_cycles);
    }

    /// What does not fit `digraph` is left out.
    pub fn read(settings: &Settings, digraph: &Digraph) -> Self {
        let number = |key| settings.number::<u16>(key).map(usize::from);
        let numbers = |key| settings.numbers::<u16>(key).into_iter().map(usize::from).collect::<Vec<_>>();
        let name = settings.word("view").unwrap_or_default();
        let is_layered = name == LabView::ALL[LabView::Layers as usize].1;
        let limit = number("limit").filter(|&limit| limit > 0).unwrap_or(Self::USUAL_LIMIT);
        let mut setup = Self {
            view: LabView::named(name),
            length: number("length").filter(|&length| length > 0),
            limit: (name == CHALLENGE).then_some(limit),
            cursor: numbers("cell").try_into().ok(),
            colours_vertices: settings.is_on("colours"),
            lights_short_cycles: settings.is_on("short"),
            ..Self::default()
        };
        setup.update(Action::ChooseRoot(Vertex::at(number("root").unwrap_or(0))), digraph);
        // Layers that were stored with no depth had not begun to grow.
        let unstated = if is_layered { 0 } else { Self::FULL_DEPTH };
        setup.update(Action::Grow(number("depth").unwrap_or(unstated)), digraph);
        for arc in numbers("picks").into_iter().take(digraph.order()).filter(|_| !is_layered) {
            setup.update(Action::Pick(arc), digraph);
        }
        setup
    }
}
