//! The fields that take a whole number. What was typed in them outlasts their dialog or tab, and a reload.

use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum Field {
    Complete,
    Upper,
    Lower,
    Cycle,
    Wheel,
    GridRows,
    GridColumns,
    Cube,
    RandomOrder,
    RandomSize,
    Seed,
    CirculantOrder,
    TightOrder,
    TightDegree,
    DigraphOrder,
    DigraphDegree,
    ChallengeOrder,
    HuntOrder,
    HuntDegree,
}

/// The bounds keep a graph within the limits.
pub struct Spec {
    pub label: &'static str,
    pub least: usize,
    pub first: usize,
    pub greatest: usize,
}

impl Field {
    pub fn spec(self) -> Spec {
        let (label, least, first, greatest) = match self {
            Self::Complete => ("n", 1, 5, 200),
            Self::Upper => ("m", 1, 3, 140),
            Self::Lower => ("n", 1, 3, 140),
            Self::Cycle => ("n", 3, 6, 2000),
            Self::Wheel => ("spokes", 3, 6, 1999),
            Self::GridRows => ("rows", 1, 3, 44),
            Self::GridColumns => ("columns", 1, 4, 44),
            Self::Cube => ("dimension", 1, 3, 6),
            Self::RandomOrder => ("vertices", 2, 8, 500),
            Self::RandomSize => ("edges", 0, 12, 20_000),
            Self::Seed => ("seed", 0, 1, 999_999),
            Self::CirculantOrder => ("n", 2, 7, 140),
            Self::TightOrder => ("n", 2, 25, 140),
            Self::TightDegree => ("r", 1, 4, 139),
            Self::DigraphOrder => ("n", 2, 8, 140),
            Self::DigraphDegree => ("r", 1, 2, 139),
            Self::ChallengeOrder => ("n", 3, 7, 80),
            Self::HuntOrder => ("n", 2, 13, 100),
            Self::HuntDegree => ("r", 1, 4, 99),
        };
        Spec { label, least, first, greatest }
    }
}

#[derive(Clone, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    Type(Field, String),
    /// What was typed gives way to the value that will be used.
    Leave(Field),
}

#[derive(Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Fields {
    typed: BTreeMap<Field, String>,
}

impl Fields {
    /// The nearest allowed value to what was typed.
    pub fn number(&self, field: Field) -> usize {
        let Spec { least, first, greatest, .. } = field.spec();
        let typed = self.typed.get(&field).and_then(|text| text.parse().ok());
        typed.unwrap_or(first).clamp(least, greatest)
    }

    pub fn text(&self, field: Field) -> String {
        self.typed.get(&field).cloned().unwrap_or_else(|| self.number(field).to_string())
    }

    pub fn update(&mut self, action: Action) {
        match action {
            Action::Type(field, text) => self.typed.insert(field, text),
            Action::Leave(field) => self.typed.insert(field, self.number(field).to_string()),
        };
    }
}
