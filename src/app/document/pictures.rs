use serde::{Deserialize, Serialize};
use strum::VariantArray;

/// Which pictures of a digraph are shown.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize, VariantArray)]
#[serde(rename_all = "lowercase")]
pub enum Pictures {
    Digraph,
    Bipartite,
    Both,
}

impl Pictures {
    /// These names are stored in links.
    pub(super) fn name(self) -> &'static str {
        match self {
            Self::Digraph => "digraph",
            Self::Bipartite => "bipartite",
            Self::Both => "both",
        }
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::VARIANTS.iter().copied().find(|pictures| pictures.name() == name)
    }
}
