use serde::{Deserialize, Serialize};

/// Which pictures of a digraph are shown.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
pub enum Pictures {
    Digraph,
    Bipartite,
    Both,
}

impl Pictures {
    /// Each with its name in links.
    pub const ALL: [(Self, &str); 3] =
        [(Self::Digraph, "digraph"), (Self::Bipartite, "bipartite"), (Self::Both, "both")];
}
