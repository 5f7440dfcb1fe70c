//! Lazy searches for the families of walks, behind one interface.
//!
//! Two results are the same when their binomials agree up to sign, and each comes once. A search
//! keeps only the walk that it is on, so memory does not grow with the number of results.

mod bits;
mod chordless;
mod conditions;
mod counting;
mod cycles;
mod existence;
mod family;
mod found;
mod guide;
mod kernel;
mod membership;
mod minimal_cycles;
mod minimal_walks;
mod minors;
mod ordered;
mod piece;
mod query;
mod reach;
mod sieve;
mod splitting;
mod tours;
mod unordered;
mod walks;

pub use conditions::{Condition, Conditions, Part};
pub use counting::{Answers, Inquiry, Natural, Options as CountOptions, Tally};
pub use existence::{Existence, even_circuit};
pub use family::Family;
pub use found::{shortest_results, walk_of};
pub use kernel::{Fuel, Step};
pub use ordered::Listing;
pub use query::Query;
pub use unordered::Search;

#[cfg(test)]
mod tests;
