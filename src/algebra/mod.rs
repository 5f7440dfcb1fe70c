//! The algebra of an edge ideal: φ, its Jacobian dual, minors and the Rees ideal.

mod chords;
mod conditions;
mod dual;
mod fibre;
mod literal;
mod maximal;
mod minor;
mod monomial;
pub mod pairings;
mod roles;
mod silhouette;
mod submatrix;
pub mod taylor;
mod walk;

pub use dual::{Column, ReducedDual, rank};
pub use fibre::{Budget, Fibre};
pub use monomial::{Binomial, Monomial};
pub use roles::Role;
pub use submatrix::Submatrix;
pub use walk::{Kind, Walk};

pub use self::{
    chords::Splitting,
    conditions::{Condition, Judgement, Verdict},
    dual::Entry,
    fibre::QUICK,
    literal::{LiteralAlgorithm, submatrix_count},
    maximal::extend_to_maximal,
    minor::Minor,
    roles::is_generator_within,
    silhouette::Silhouette,
};

#[cfg(test)]
mod tests;
