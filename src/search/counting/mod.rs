//! Exact counts: in total, by length and by edge, and uniform draws. Cycles, circuits and primitive walks
//! are counted without being visited, where memory allows.

mod frontier;
mod inquiry;
mod job;
mod method;
mod natural;
mod subsets;
mod tally;
#[cfg(not(target_arch = "wasm32"))]
mod threads;

pub use inquiry::{Answers, Inquiry};
pub use natural::Natural;
pub use tally::{Options, Tally};

#[cfg(test)]
mod tests;
