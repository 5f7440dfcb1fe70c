//! The Rees ideal J as a whole: its minimal generators, and what they say of the graph.

mod census;
mod linear;
mod odd_cycles;
mod reasons;
mod report;

pub use census::Census;
pub use report::Report;
pub use {
    linear::{is_needed, needed_from},
    reasons::{Move, Reason},
    report::independent_edges,
};

#[cfg(test)]
mod tests;
