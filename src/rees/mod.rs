//! The Rees ideal J as a whole: its minimal generators, and what they say of the graph.

mod census;
mod linear;
mod odd_cycles;
mod reasons;
mod report;

pub use census::Census;
pub use linear::{is_needed, needed_from};
pub use reasons::{Move, Reason};
pub use report::{Report, independent_edges};

#[cfg(test)]
mod tests;
