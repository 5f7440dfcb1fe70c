//! What the user has chosen in the lab. It goes into links and slides, as words after the panel's name.

use super::settings::Settings;
use crate::figure::Cell;
use crate::graph::{Digraph, Vertex};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum View {
    #[default]
    Forms,
    Layers,
    Columns,
    WhatIf,
    Atlas,
    Build,
    Search,
    Challenge,
}

impl View {
    /// Each with its name in links, which is for good, and its title.
    pub const ALL: [(Self, &str, &str); 8] = [
        (Self::Forms, "forms", "Three forms"),
        (Self::Layers, "layers", "Layers"),
        (Self::Columns, "columns", "Columns"),
        (Self::WhatIf, "what-if", "What if"),
        (Self::Atlas, "atlas", "Atlas"),
        (Self::Build, "build", "Build"),
        (Self::Search, "search", "Search"),
        (Self::Challenge, "challenge", "Challenge"),
    ];

    /// Whether its picture is wide, and goes under the drawing. The drawing is not edited there.
    pub fn is_wide(self) -> bool {
        matches!(self, Self::Layers | Self::Columns | Self::Atlas)
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action {
    Show(View),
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
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Setup {
    pub view: View,
    pub length: Option<usize>,
    pub limit: Option<usize>,
    pub root: u32,
    /// How many steps the layers have grown.
    pub depth: usize,
    /// Places of arcs, the latest last.
    pub picks: Vec<usize>,
    /// In the view's chart.
    pub cursor: Option<Cell>,
    pub colours_vertices: bool,
}

impl Setup {
    pub const USUAL_LIMIT: usize = 3;

    pub fn update(&mut self, action: Action, digraph: &Digraph) {
        match action {
            Action::Show(view) => {
                self.view = view;
                self.cursor = None;
            }
            Action::ChooseLength(length) => self.length = length,
            Action::ChooseLimit(limit) => self.limit = limit,
            Action::ChooseRoot(root) if root.index() < digraph.order() => self.root = root.0,
            Action::Grow(depth) => self.depth = depth.min(digraph.order()),
            Action::Pick(arc) if arc < digraph.arcs().len() => {
                let is_new = !self.picks.contains(&arc);
                self.picks.retain(|&other| digraph.arcs()[other][0] != digraph.arcs()[arc][0]);
                self.picks.extend(is_new.then_some(arc));
            }
            Action::ChooseRoot(_) | Action::Pick(_) => {}
            Action::ClearPicks => self.picks.clear(),
            Action::Point(cursor) => self.cursor = cursor,
            Action::ColourVertices(on) => self.colours_vertices = on,
        }
    }

    /// Forgets what names a vertex or an arc, once the digraph has changed.
    pub fn forget_places(&mut self) {
        self.root = 0;
        self.picks.clear();
        self.cursor.take_if(|_| self.view != View::Atlas);
    }

    /// Places count from 0.
    pub fn write(&self, settings: &mut Settings) {
        let unless_zero = |number: usize| (number > 0).then_some(number);
        settings.put("view", [View::ALL[self.view as usize].1]);
        settings.put("length", self.length);
        settings.put("limit", self.limit);
        settings.put("root", unless_zero(self.root as usize));
        settings.put("depth", unless_zero(self.depth));
        settings.put("picks", &self.picks);
        settings.put("cell", self.cursor.into_iter().flatten());
        settings.put_if("colours", self.colours_vertices);
    }

    /// What does not fit `digraph` is left out.
    pub fn read(settings: &Settings, digraph: &Digraph) -> Self {
        let number = |key| settings.number::<u16>(key).map(usize::from);
        let numbers = |key| settings.numbers::<u16>(key).into_iter().map(usize::from).collect::<Vec<_>>();
        let view = View::ALL.iter().find(|view| Some(view.1) == settings.word("view"));
        let mut setup = Self {
            view: view.map_or(View::default(), |view| view.0),
            length: number("length").filter(|&length| length > 0),
            limit: number("limit").filter(|&limit| limit > 0),
            cursor: numbers("cell").try_into().ok(),
            colours_vertices: settings.is_on("colours"),
            ..Self::default()
        };
        setup.update(Action::ChooseRoot(Vertex::at(number("root").unwrap_or(0))), digraph);
        setup.update(Action::Grow(number("depth").unwrap_or(0)), digraph);
        for arc in numbers("picks").into_iter().take(digraph.order()) {
            setup.update(Action::Pick(arc), digraph);
        }
        setup
    }
}
