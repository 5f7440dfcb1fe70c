//! Matrices as HTML tables with fixed headers, and as pictures of their entries.

mod cells;
mod compact;
mod overview;
mod scrolling_table;

pub use cells::{Cells, Role};
pub use compact::Compact;
pub use overview::Overview;
pub use scrolling_table::{Props as TableProps, ScrollingTable, use_table};
