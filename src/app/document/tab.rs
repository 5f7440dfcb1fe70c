//! The tabs of the algebra, each with what the user has chosen in it.

use super::words::Words;
use super::{Correspondence, Pick, Run, Setup, rees};
use crate::graph::Instance;
use crate::search::{Family, Query};
use strum::{EnumDiscriminants, VariantArray};

#[derive(Clone, Debug, Default, PartialEq, EnumDiscriminants)]
#[strum_discriminants(name(Panel), derive(PartialOrd, Ord, VariantArray))]
#[strum_discriminants(doc = "Which tab is meant, without its state.")]
pub enum Tab {
    #[default]
    Matrix,
    /// From graph to matrix.
    Steps(Step),
    /// Any minor.
    Pick(Pick),
    Algorithm(Run),
    Rees(rees::Choices),
    /// Why the selected walk is a generator of J, or is not.
    Why,
    Lab(Setup),
}

/// The paper's five steps from graph to matrix.
#[derive(Clone, Copy, Debug, Default, PartialEq, VariantArray)]
pub enum Step {
    #[default]
    Ideal,
    Presentation,
    Relations,
    Jacobian,
    Reduced,
}

impl Step {
    /// These names are stored in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::Ideal => "ideal",
            Self::Presentation => "presentation",
            Self::Relations => "relations",
            Self::Jacobian => "jacobian",
            Self::Reduced => "reduced",
        }
    }

    pub(super) fn named(name: &str) -> Option<Self> {
        Self::VARIANTS.iter().copied().find(|step| step.name() == name)
    }
}

impl Panel {
    /// Its name in the strip of tabs, if it has a place there.
    pub fn title(self) -> Option<&'static str> {
        match self {
            Self::Matrix => Some("Matrix"),
            Self::Steps => Some("From graph to matrix"),
            Self::Pick => Some("Any minor"),
            Self::Algorithm => Some("The algorithm"),
            Self::Rees => Some("Rees ideal"),
            Self::Why | Self::Lab => None,
        }
    }

    /// The tab of the strip that is pressed while this one is open.
    pub fn in_strip(self) -> Self {
        if self == Self::Why { Self::Rees } else { self }
    }

    /// Whether it gives results away, so that an exercise withholds it.
    pub fn reveals_results(self) -> bool {
        match self {
            Self::Matrix | Self::Steps | Self::Pick => false,
            Self::Algorithm | Self::Rees | Self::Why | Self::Lab => true,
        }
    }

    /// Whether it has a submatrix of its own in place of the selected result's.
    pub fn covers_selection(self) -> bool {
        match self {
            Self::Pick | Self::Algorithm => true,
            Self::Matrix | Self::Steps | Self::Rees | Self::Why | Self::Lab => false,
        }
    }

    /// The results that it speaks of, whatever the list is filtered to.
    pub fn own_query(self, instance: &Instance) -> Option<Query> {
        match self {
            Self::Rees | Self::Why => Some(Query::all(Family::Generators)),
            // In G(D), which is bipartite, the qualifying minors are the even cycles.
            Self::Algorithm if instance.is_directed() => Some(Query::all(Family::Cycles)),
            Self::Algorithm => Some(Query::all(Family::Minors)),
            Self::Matrix | Self::Steps | Self::Pick | Self::Lab => None,
        }
    }

    /// The tab as it first opens.
    pub fn fresh(self) -> Tab {
        match self {
            Self::Matrix => Tab::Matrix,
            Self::Steps => Tab::Steps(Step::default()),
            Self::Pick => Tab::Pick(Pick::default()),
            Self::Algorithm => Tab::Algorithm(Run::default()),
            Self::Rees => Tab::Rees(rees::Choices::default()),
            Self::Why => Tab::Why,
            Self::Lab => Tab::Lab(Setup::default()),
        }
    }
}

impl Tab {
    pub fn panel(&self) -> Panel {
        self.into()
    }

    /// These names are stored in links.
    pub(super) fn name(&self) -> &'static str {
        match self {
            Self::Matrix => "",
            Self::Steps(step) => step.name(),
            Self::Pick(_) => "pick",
            Self::Algorithm(_) => "algorithm",
            Self::Rees(_) => "rees",
            Self::Why => "why",
            Self::Lab(_) => "lab",
        }
    }

    /// The tabs of a view write into one list of words, so each needs keys of its own.
    pub(super) fn write(&self, words: &mut Words) {
        match self {
            Self::Matrix | Self::Why => {}
            Self::Steps(step) => words.put("step", [step.name()]),
            Self::Pick(pick) => pick.write(words),
            Self::Algorithm(run) => run.write(words),
            Self::Rees(choices) => choices.write(words),
            Self::Lab(setup) => setup.write(words),
        }
    }

    /// What does not fit the graph is left out.
    pub(super) fn read(panel: Panel, words: &Words, instance: &Instance) -> Self {
        match panel {
            Panel::Matrix => Self::Matrix,
            Panel::Steps => {
                let step = Step::named(words.name()).or_else(|| Step::named(words.word("step")?));
                Self::Steps(step.unwrap_or_default())
            }
            Panel::Pick => Self::Pick(Pick::read(words, instance)),
            Panel::Algorithm => Self::Algorithm(Run::read(words, instance)),
            Panel::Rees => Self::Rees(rees::Choices::read(words)),
            Panel::Why => Self::Why,
            Panel::Lab => Self::Lab(Setup::read(words, instance)),
        }
    }

    /// What is left of it after an edit of the graph.
    pub(super) fn carried(&self, edit: &Correspondence) -> Self {
        match self {
            Self::Pick(pick) => Self::Pick(pick.carried(edit)),
            Self::Lab(setup) => Self::Lab(setup.carried(edit)),
            Self::Matrix | Self::Steps(_) | Self::Algorithm(_) | Self::Rees(_) | Self::Why => {
                self.for_another_drawing()
            }
        }
    }

    /// Only what is a matter of taste, and says nothing of the graph.
    pub(super) fn for_another_drawing(&self) -> Self {
        match self {
            Self::Matrix | Self::Steps(_) | Self::Why => self.clone(),
            Self::Pick(_) | Self::Algorithm(_) => self.panel().fresh(),
            Self::Rees(choices) => Self::Rees(rees::Choices { witness: None, ..*choices }),
            Self::Lab(setup) => Self::Lab(setup.for_another_drawing()),
        }
    }
}
