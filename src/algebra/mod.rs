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

pub use chords::Splitting;
pub use conditions::{Condition, Judgement, Verdict};
pub use dual::{Column, Entry, ReducedDual, rank};
pub use fibre::{Budget, Fibre, QUICK};
pub use literal::{LiteralAlgorithm, submatrix_count};
pub use maximal::extend_to_maximal;
pub use minor::Minor;
pub use monomial::{Binomial, Monomial};
pub use roles::{Role, is_generator_within};
pub use silhouette::Silhouette;
pub use submatrix::Submatrix;
pub use walk::{Kind, Walk};

#[cfg(test)]
mod tests;
