//! The even circuits of a graph, as minors of the reduced Jacobian dual of its edge ideal, after
//! Hà and Morey, *Algebraic algorithms for even circuits in graphs* (arXiv:1907.03166).
//!
//! ```
//! use circuit_minors::{Family, Graph};
//!
//! let bowtie = Graph::read("1-2, 2-3, 1-3, 3-4, 4-5, 3-5")?;
//! assert_eq!(bowtie.count(Family::Cycles, None), 0);
//!
//! let circuit = bowtie.search(Family::Circuits, None).next().unwrap();
//! assert_eq!((circuit.plus, circuit.minus), (vec![1, 4, 6], vec![2, 3, 5]));
//! # Ok::<(), circuit_minors::Error>(())
//! ```

#![warn(missing_docs)]
// The command uses only a part of the core. What nothing uses is found by the build with the page.
#![cfg_attr(not(feature = "web"), allow(dead_code, unused_imports))]

mod algebra;
mod api;
#[cfg(feature = "web")]
mod app;
#[cfg(not(target_arch = "wasm32"))]
mod cli;
mod conjecture;
#[cfg(feature = "web")]
mod editor;
#[cfg(feature = "web")]
mod engine;
mod figure;
mod formats;
mod graph;
#[cfg(feature = "web")]
mod lessons;
#[cfg_attr(all(target_arch = "wasm32", feature = "web"), path = "web/normal_forms.rs")]
mod normal_forms;
#[cfg(test)]
mod oracle;
mod rees;
mod search;
#[cfg(feature = "web")]
mod web;

pub use api::Graph;
pub use formats::Error;
pub use formats::records::{Conjecture, Counts, EdgeCounts, Found, Info, Rees};
pub use search::Family;

// For this package's two programs. These are not part of the interface.
#[cfg(not(target_arch = "wasm32"))]
#[doc(hidden)]
pub use cli::run as __run_command;
#[cfg(feature = "web")]
#[doc(hidden)]
pub use web::prepare as __prepare_page;
