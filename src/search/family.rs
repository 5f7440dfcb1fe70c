use serde::{Deserialize, Serialize};
use std::{fmt, str::FromStr};

/// A family of results. For a digraph D, all but [`Family::Directed`] and [`Family::Chordless`] are taken in G(D).
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Serialize, Deserialize)]
#[serde(rename_all = "lowercase")]
#[non_exhaustive]
pub enum Family {
    /// Indecomposable even circuits.
    Circuits,
    /// Even cycles.
    Cycles,
    /// Binomial minors that pass both conditions of the main theorem.
    Minors,
    /// Primitive even closed walks: the Graver basis.
    Walks,
    /// A minimal generating set of the toric part of the Rees ideal.
    Generators,
    /// Directed cycles.
    Directed,
    /// Directed cycles with no other arc between their vertices: the generators that have a term in the matching.
    Chordless,
}

/// The variants as an array. It does not compile if one is left out.
/// A derived list would add a trait to the public interface of `Family`.
macro_rules! every_variant {
    ($($variant:ident),*) => {{
        let _is_exhaustive = |value: Self| match value {
            $(Self::$variant => ()),*
        };
        [$(Self::$variant),*]
    }};
}

impl Family {
    pub(crate) const ALL: [Self; 7] =
        every_variant![Circuits, Cycles, Minors, Walks, Generators, Directed, Chordless];

    /// Whether its results are cycles of D, and not walks of G(D).
    pub(crate) fn is_directed(self) -> bool {
        match self {
            Self::Directed | Self::Chordless => true,
            Self::Circuits | Self::Cycles | Self::Minors | Self::Walks | Self::Generators => false,
        }
    }

    /// Whether, in a bipartite graph, its results are exactly the even cycles.
    pub(crate) fn is_cycles_if_bipartite(self) -> bool {
        match self {
            Self::Circuits | Self::Cycles | Self::Minors | Self::Walks => true,
            Self::Generators | Self::Directed | Self::Chordless => false,
        }
    }

    pub(crate) fn default_for(directed: bool) -> Self {
        if directed { Self::Directed } else { Self::Circuits }
    }

    pub(crate) fn name(self) -> &'static str {
        match self {
            Self::Circuits => "circuits",
            Self::Cycles => "cycles",
            Self::Minors => "minors",
            Self::Walks => "walks",
            Self::Generators => "generators",
            Self::Directed => "directed",
            Self::Chordless => "chordless",
        }
    }

    /// What one result is called.
    pub(crate) fn noun(self) -> &'static str {
        match self {
            Self::Circuits => "even circuit",
            Self::Cycles => "even cycle",
            Self::Minors => "qualifying minor",
            Self::Walks => "primitive walk",
            Self::Generators => "generator",
            Self::Directed => "directed cycle",
            Self::Chordless => "chordless cycle",
        }
    }
}

impl fmt::Display for Family {
    fn fmt(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str(self.name())
    }
}

impl FromStr for Family {
    type Err = String;

    fn from_str(name: &str) -> Result<Self, String> {
        let known = Self::ALL.into_iter().find(|family| family.name().eq_ignore_ascii_case(name));
        known.ok_or_else(|| {
            format!("“{name}” is not a family; use one of {}", Self::ALL.map(Self::name).join(", "))
        })
    }
}
