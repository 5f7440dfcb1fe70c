//! Reading and writing graphs, results and figures, and what the page stores.

pub mod answer;
pub mod backup;
mod builder;
mod conventions;
mod error;
pub mod expression;
mod format;
mod imported;
pub mod lesson;
pub mod link;
pub mod maths;
mod options;
mod read;
pub mod records;
pub mod saved;
pub mod slides;
pub mod tex;
mod unicode;
pub mod work;
pub mod write;

pub use builder::{check_label, from_pairs};
pub use error::Error;
pub use format::{Format, Purpose, Target};
pub use imported::Imported;
pub use options::{ReadOptions, Reading};
pub use read::{Graphs, read};
pub use unicode::composed;

/// The most bytes that one graph may take.
pub const MAX_BYTES: usize = 10 << 20;

/// The most names, signs or values in one line or list. The largest graph needs fewer.
const MAX_ITEMS: usize = 250_000;

/// The most values in a JSON, GML or XML file.
const MAX_VALUES: usize = 1_000_000;

/// How deeply brackets, subgraphs and elements may nest.
pub const MAX_DEPTH: usize = 64;

#[cfg(test)]
mod tests;
