//! Why the selected walk is a minimal generator of J, or is not. The tab, the wall and paper all give these grounds.

use super::Formulas;
use crate::algebra::{QUICK, Walk};
use crate::app::words::{counted, grouped, without_terms};
use crate::graph::{Instance, Name};
use crate::rees::Reason;

pub enum Grounds {
    NoWalk,
    NotPrimitive,
    Primitive(Walk, Reason),
}

fn explanation(reason: &Reason) -> String {
    match reason {
        Reason::Chord(chord, _) => format!(
            "The [chord] {} cuts it into two shorter even walks, and their binomials generate it.",
            Name::of_edge(*chord)
        ),
        Reason::Chain(moves) => format!(
            "No one [chord] splits it. But {} along shorter walks lead from one term to the other.",
            counted(moves.len() as u64, "move")
        ),
        Reason::Classes(classes) if classes.concat().len() == 2 => {
            "Its [fibre] has just its two terms, so no other binomial can join them.".into()
        }
        Reason::Classes(classes) => format!(
            "Its [fibre] has {} monomials in {} [classes|class]. No shorter walk links one class to another, \
             so J needs {} to link them.",
            classes.concat().len(),
            classes.len(),
            counted(classes.len() as u64 - 1, "generator")
        ),
        Reason::TooManyToDraw(count) => format!(
            "Its terms are in different [classes|class]. Its [fibre] has {} monomials, too many to draw.",
            grouped(count)
        ),
        Reason::Unsettled => "Its [fibre] is too large to draw, or to go through here. \
             The command’s list --roles has no such limit."
            .into(),
    }
}

impl Grounds {
    pub fn of(instance: &Instance, walk: Option<&Walk>) -> Self {
        match walk {
            None => Self::NoWalk,
            Some(walk) if !walk.is_primitive() => Self::NotPrimitive,
            Some(walk) => Self::Primitive(walk.clone(), Reason::of(&instance.graph, walk, QUICK)),
        }
    }

    pub fn verdict(&self) -> Option<&'static str> {
        if let Self::Primitive(_, reason) = self { Some(reason.verdict()) } else { None }
    }

    /// Brackets mark the words of the glossary.
    pub fn explanation(&self) -> String {
        match self {
            Self::NoWalk => "Select a [primitive walk] to see why it is a generator, or is not.".into(),
            Self::NotPrimitive => {
                "This walk is not a [primitive walk]: it is made of two shorter ones, so it is no generator."
                    .into()
            }
            Self::Primitive(_, reason) => explanation(reason),
        }
    }

    pub(super) fn caption(&self) -> String {
        self.verdict().map_or(String::new(), |verdict| format!("{verdict}."))
    }

    pub(super) fn note(&self) -> String {
        without_terms(&self.explanation())
    }

    pub(super) fn formulas(&self) -> Option<Formulas> {
        let Self::Primitive(walk, reason) = self else { return None };
        match reason {
            Reason::Chord(_, moves) | Reason::Chain(moves) => Some(Formulas::of_identity(walk, moves)),
            Reason::Classes(classes) => Some(Formulas::of_fibre(classes)),
            Reason::TooManyToDraw(_) | Reason::Unsettled => None,
        }
    }
}
