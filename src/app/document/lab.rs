//! What the user has chosen in the lab.

use super::Correspondence;
use super::words::Words;
use crate::graph::{Digraph, Instance, MAX_VERTICES, Vertex};
use strum::VariantArray;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, VariantArray)]
pub enum LabView {
    #[default]
    Forms,
    Layers,
    WhatIf,
    Build,
    Atlas,
}

/// The names in links of the layers while columns are picked, and of What if during a challenge.
const COLUMNS: &str = "columns";
const CHALLENGE: &str = "challenge";

impl LabView {
    /// These names are stored in links.
    fn name(self) -> &'static str {
        match self {
            Self::Forms => "forms",
            Self::Layers => "layers",
            Self::WhatIf => "what-if",
            Self::Build => "build",
            Self::Atlas => "atlas",
        }
    }

    fn named(name: &str) -> Self {
        match name {
            COLUMNS => Self::Layers,
            CHALLENGE => Self::WhatIf,
            "search" => Self::Build,
            _ => Self::VARIANTS.iter().copied().find(|view| view.name() == name).unwrap_or_default(),
        }
    }

    pub fn title(self) -> &'static str {
        match self {
            Self::Forms => "Three forms",
            Self::Layers => "Layers and columns",
            Self::WhatIf => "What if",
            Self::Build => "Build and search",
            Self::Atlas => "Atlas",
        }
    }

    /// Whether its picture is wide, and goes under the drawing. The drawing is not edited there.
    pub fn is_wide(self) -> bool {
        match self {
            Self::Layers | Self::Atlas => true,
            Self::Forms | Self::WhatIf | Self::Build => false,
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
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
    /// Shows what a missing arc would close. A second time, it drops the arc.
    Suppose([Vertex; 2]),
    ColourVertices(bool),
    LightShortCycles(bool),
}

#[derive(Clone, Debug, PartialEq)]
pub struct Setup {
    pub view: LabView,
    pub length: Option<usize>,
    /// The challenge's ℓ. It counts only in What if.
    pub limit: Option<usize>,
    pub root: u32,
    /// How many steps the layers have grown: at least one.
    pub depth: usize,
    /// Places of arcs, the latest last.
    pub picks: Vec<usize>,
    /// The missing arc that was chosen in What if.
    pub supposed: Option<[Vertex; 2]>,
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
            supposed: None,
            colours_vertices: false,
            lights_short_cycles: false,
        }
    }
}

pub fn is_missing(digraph: &Digraph, [tail, head]: [Vertex; 2]) -> bool {
    tail != head && tail.max(head).index() < digraph.order() && !digraph.successors(tail).contains(&head)
}

impl Setup {
    pub const FULL_DEPTH: usize = MAX_VERTICES;
    pub const USUAL_LIMIT: usize = 3;

    /// An action that names a vertex or an arc that is not there does nothing.
    pub fn update(&mut self, action: Action, instance: &Instance) {
        match (action, &instance.digraph) {
            (Action::Show(view), _) => self.view = view,
            (Action::ChooseLength(length), _) => self.length = length.filter(|&length| length > 0),
            (Action::ChooseLimit(limit), _) => self.limit = limit.filter(|&limit| limit > 0),
            (Action::Grow(depth), _) => self.depth = depth.clamp(1, Self::FULL_DEPTH),
            (Action::ClearPicks, _) => self.picks.clear(),
            (Action::ColourVertices(on), _) => self.colours_vertices = on,
            (Action::LightShortCycles(on), _) => self.lights_short_cycles = on,
            (Action::ChooseRoot(root), Some(digraph)) if root.index() < digraph.order() => self.root = root.0,
            (Action::Pick(arc), Some(digraph)) if arc < digraph.arcs().len() => {
                let is_new = !self.picks.contains(&arc);
                self.picks.retain(|&other| digraph.arcs()[other][0] != digraph.arcs()[arc][0]);
                self.picks.extend(is_new.then_some(arc));
            }
            (Action::Suppose(arc), Some(digraph)) => {
                let is_new = self.supposed != Some(arc) && is_missing(digraph, arc);
                self.supposed = is_new.then_some(arc);
            }
            (Action::ChooseRoot(_) | Action::Pick(_) | Action::Suppose(_), _) => {}
        }
    }

    pub(super) fn for_another_drawing(&self) -> Self {
        Self {
            view: self.view,
            limit: self.limit,
            colours_vertices: self.colours_vertices,
            ..Self::default()
        }
    }

    pub(super) fn carried(&self, edit: &Correspondence) -> Self {
        let mut actions: Vec<Action> =
            self.picks.iter().filter_map(|&arc| edit.arc(arc)).map(Action::Pick).collect();
        // The first vertex is the root until another is chosen, even in an empty digraph.
        if self.root > 0 {
            actions.extend(edit.drawn_vertex(Vertex(self.root)).map(Action::ChooseRoot));
        }
        if let Some([Some(tail), Some(head)]) = self.supposed.map(|arc| arc.map(|v| edit.drawn_vertex(v))) {
            actions.push(Action::Suppose([tail, head]));
        }
        let mut setup = Self { root: 0, picks: Vec::new(), supposed: None, ..self.clone() };
        for action in actions {
            setup.update(action, edit.instance_after());
        }
        setup
    }

    /// Places count from 0.
    pub(super) fn write(&self, words: &mut Words) {
        let name = match self.view {
            LabView::Layers if !self.picks.is_empty() => COLUMNS,
            LabView::WhatIf if self.limit.is_some() => CHALLENGE,
            view => view.name(),
        };
        words.put("view", [name]);
        words.put("length", self.length);
        words.put("limit", self.limit);
        words.put("root", (self.root > 0).then_some(self.root));
        words.put("depth", [self.depth]);
        words.put("picks", &self.picks);
        words.put("arc", self.supposed.into_iter().flatten().map(|v| v.0));
        words.put_if("colours", self.colours_vertices);
        words.put_if("short", self.lights_short_cycles);
    }

    pub(super) fn read(words: &Words, instance: &Instance) -> Self {
        let number = |key| words.number::<u16>(key).map(usize::from);
        let numbers = |key| words.numbers::<u16>(key).into_iter().map(usize::from).collect::<Vec<_>>();
        let name = words.word("view").unwrap_or_default();
        let view = LabView::named(name);
        let limit = number("limit").filter(|&limit| limit > 0);
        let limit = match name {
            CHALLENGE => limit.or(Some(Self::USUAL_LIMIT)),
            _ if view == LabView::WhatIf => None,
            _ => limit,
        };
        let is_layered = name == LabView::Layers.name();
        // Layers that were stored with no depth had not begun to grow.
        let unstated_depth = if is_layered { 1 } else { Self::FULL_DEPTH };
        let mut actions = vec![
            Action::ChooseLength(number("length")),
            Action::ChooseRoot(Vertex::at(number("root").unwrap_or(0))),
            Action::Grow(number("depth").unwrap_or(unstated_depth)),
            Action::ColourVertices(words.is_on("colours")),
            Action::LightShortCycles(words.is_on("short")),
        ];
        if !is_layered {
            actions.extend(numbers("picks").into_iter().take(instance.source.order()).map(Action::Pick));
        }
        // Some links give the supposed arc as its cell in the chart: the column, and then the row.
        match (&numbers("arc")[..], &numbers("cell")[..], view) {
            (&[tail, head], ..) | (_, &[head, tail], LabView::WhatIf) => {
                actions.push(Action::Suppose([tail, head].map(Vertex::at)));
            }
            _ => {}
        }
        let mut setup = Self { view, limit, ..Self::default() };
        for action in actions {
            setup.update(action, instance);
        }
        setup
    }
}
