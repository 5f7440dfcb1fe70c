//! What the user has chosen for the panes, as it is stored.
//!
//! Version 1 is the JSON of [`Choices`]. Anything else is ignored, since these are only preferences.

use crate::app::document::Pictures;
use crate::app::screen::Shape;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

const VERSION: u32 = 1;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Pane {
    Results,
    Canvas,
    Submatrix,
    /// The whole matrix, and the other tabs.
    Algebra,
}

impl Pane {
    pub const ALL: [Self; 4] = [Self::Results, Self::Canvas, Self::Submatrix, Self::Algebra];

    pub fn name(self) -> &'static str {
        match self {
            Self::Results => "results",
            Self::Canvas => "drawing",
            Self::Submatrix => "submatrix",
            Self::Algebra => "algebra",
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Choice {
    /// Its share of the stage's width or height.
    pub share: Option<f64>,
    pub folded: Option<bool>,
}

type ByShape = BTreeMap<Shape, BTreeMap<Pane, Choice>>;

/// Which arrangement of the panes is in use. Each has its own sizes and folds.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub enum Room {
    #[default]
    Main,
    Lab,
    WideLab,
    Lesson,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Choices {
    version: u32,
    panes: ByShape,
    #[serde(default)]
    lab: ByShape,
    #[serde(default)]
    wide_lab: ByShape,
    /// Each step has other panes, so these are not stored.
    #[serde(skip)]
    lesson: ByShape,
    #[serde(skip)]
    pub room: Room,
    pub maximised: Option<Pane>,
    #[serde(rename = "sheets")]
    pub pictures: Option<Pictures>,
}

impl Default for Choices {
    fn default() -> Self {
        Self {
            version: VERSION,
            panes: ByShape::new(),
            lab: ByShape::new(),
            wide_lab: ByShape::new(),
            lesson: ByShape::new(),
            room: Room::Main,
            maximised: None,
            pictures: None,
        }
    }
}

impl Choices {
    pub fn read(text: &str) -> Self {
        serde_json::from_str(text)
            .ok()
            .filter(|choices: &Self| choices.version == VERSION)
            .unwrap_or_default()
    }

    pub fn write(&self) -> String {
        serde_json::to_string(self).unwrap_or_default()
    }

    pub fn of(&self, shape: Shape, pane: Pane) -> Choice {
        let by_shape = match self.room {
            Room::Main => &self.panes,
            Room::Lab => &self.lab,
            Room::WideLab => &self.wide_lab,
            Room::Lesson => &self.lesson,
        };
        by_shape.get(&shape).and_then(|panes| panes.get(&pane)).copied().unwrap_or_default()
    }

    pub fn change(&mut self, shape: Shape, pane: Pane) -> &mut Choice {
        let by_shape = match self.room {
            Room::Main => &mut self.panes,
            Room::Lab => &mut self.lab,
            Room::WideLab => &mut self.wide_lab,
            Room::Lesson => &mut self.lesson,
        };
        by_shape.entry(shape).or_default().entry(pane).or_default()
    }
}
