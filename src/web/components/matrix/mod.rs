//! Matrices as HTML tables with fixed headers. Every matrix on the page is one of these.

mod cells;
mod metrics;
mod scrolling_table;

pub use cells::Cells;
pub use metrics::{Metrics, Role};
pub use scrolling_table::ScrollingTable;
