//! The Rees ideal's tab: which generators it lists, and which witness is lit.

use super::words::Words;
use strum::VariantArray;

/// What is lit in place of the selected walk.
#[derive(Clone, Copy, Debug, PartialEq, VariantArray)]
pub enum Witness {
    IndependentEdges,
    OddCycles,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Choices {
    pub lists_linear: bool,
    pub shows_redundant: bool,
    pub witness: Option<Witness>,
}

#[derive(Clone, Copy, Debug, PartialEq)]
#[cfg_attr(test, derive(strum::EnumCount))]
pub enum Action {
    ListLinear(bool),
    ShowRedundant(bool),
    Light(Option<Witness>),
}

impl Witness {
    /// These names are stored in links.
    fn name(self) -> &'static str {
        match self {
            Self::IndependentEdges => "free-edges",
            Self::OddCycles => "odd-cycles",
        }
    }
}

impl Choices {
    pub fn update(&mut self, action: Action) {
        match action {
            Action::ListLinear(on) => self.lists_linear = on,
            Action::ShowRedundant(on) => self.shows_redundant = on,
            Action::Light(witness) => self.witness = witness,
        }
    }

    pub(super) fn write(self, words: &mut Words) {
        words.put_if("linear", self.lists_linear);
        words.put_if("redundant", self.shows_redundant);
        words.put("witness", self.witness.map(Witness::name));
    }

    pub(super) fn read(words: &Words) -> Self {
        let is_named = |witness: &Witness| Some(witness.name()) == words.word("witness");
        Self {
            lists_linear: words.is_on("linear"),
            shows_redundant: words.is_on("redundant"),
            witness: Witness::VARIANTS.iter().copied().find(is_named),
        }
    }
}
