//! What the lab draws and says of a digraph. The screen, the wall, paper and the exports all use these.

pub mod atlas;
pub mod columns;
mod diagram;
pub mod generators;
pub mod layered;
mod missing_arcs;
mod progress;
pub mod sentences;
pub mod witness;

pub use diagram::Diagram;
