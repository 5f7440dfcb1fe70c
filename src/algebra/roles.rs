//! The parts that a primitive walk's binomial can play in the toric ideal.

use super::chords::Splitting;
use super::fibre::{Budget, Fibre};
use super::pairings::twins;
use crate::graph::{Graph, Vertex};
use serde::{Deserialize, Serialize};
use strum::VariantArray;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize, VariantArray)]
pub enum Role {
    /// Its support is minimal.
    ToricCircuit,
    /// It is in the universal Gröbner basis.
    Groebner,
    /// It is in some minimal generating set.
    Minimal,
    /// It is in every minimal generating set.
    Indispensable,
}

/// For each cyclic block, whether its edges all lie in one term.
fn cyclic_blocks(walk: &[Vertex]) -> Vec<bool> {
    let twin = twins(walk);
    let mut blocks = Vec::new();
    // The steps of the blocks that are not yet closed.
    let mut open: Vec<usize> = Vec::new();
    for at in 0..=walk.len() {
        let start = match twin.get(at) {
            Some(&other) => (other < at).then(|| open.partition_point(|&step| step < other)),
            None => Some(0),
        };
        let block = start.map_or(Vec::new(), |start| open.split_off(start));
        if block.len() > 2 {
            blocks.push(block.iter().all(|step| step % 2 == block[0] % 2));
        }
        open.push(at);
    }
    blocks
}

impl Role {
    pub const ALL: [Self; Self::VARIANTS.len()] = *Self::VARIANTS.first_chunk().unwrap();

    /// Its name in JSON and in links.
    pub fn name(self) -> &'static str {
        match self {
            Self::ToricCircuit => "toric_circuit",
            Self::Groebner => "groebner",
            Self::Minimal => "minimal",
            Self::Indispensable => "indispensable",
        }
    }

    /// Its term in the glossary.
    pub fn term(self) -> &'static str {
        match self {
            Self::ToricCircuit => "toric circuit",
            Self::Groebner => "universal Gröbner",
            Self::Minimal | Self::Indispensable => self.name(),
        }
    }

    pub fn named(name: &str) -> Option<Self> {
        Self::ALL.into_iter().find(|role| role.name() == name)
    }

    /// Whether every walk with this role is minimal.
    pub fn is_generating(self) -> bool {
        match self {
            Self::Minimal | Self::Indispensable => true,
            Self::ToricCircuit | Self::Groebner => false,
        }
    }

    /// `walk` must be primitive.
    pub fn is_played_by(self, graph: &Graph, walk: &[Vertex], budget: Budget) -> Option<bool> {
        match self {
            Self::ToricCircuit => Some(cyclic_blocks(walk).len() <= 2),
            Self::Groebner => Some(!cyclic_blocks(walk).contains(&true)),
            Self::Minimal | Self::Indispensable if Splitting::of(graph, walk).is_some() => Some(false),
            Self::Minimal => Fibre::of(graph, walk, budget).parts_terms(),
            Self::Indispensable => Fibre::of(graph, walk, budget).is_pair(),
        }
    }
}

/// Whether the binomial of a primitive walk is one of the chosen generators.
pub fn is_generator_within(graph: &Graph, walk: &[Vertex], budget: Budget) -> Option<bool> {
    if Splitting::of(graph, walk).is_some() {
        return Some(false);
    }
    Fibre::of(graph, walk, budget).has_chosen_generator()
}
