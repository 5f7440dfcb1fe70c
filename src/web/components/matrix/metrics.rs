//! What a table is for, and the sizes of its cells.

use crate::app::table::{Entries, Table};
use crate::web::hooks::Look;

#[derive(Clone, Copy, PartialEq)]
pub enum Role {
    /// The submatrix is shaded in it.
    Whole,
    /// The same, and its headings pick rows and columns.
    Pickable,
    /// Its columns are grouped by mid-point, and the entries from M_D are lit.
    ByMidPoint,
    /// A line is drawn after `block` rows and columns.
    Submatrix { block: usize },
}

impl Role {
    pub fn is_submatrix(self) -> bool {
        matches!(self, Self::Submatrix { .. })
    }
}

/// In whole pixels.
#[derive(Clone, Copy, PartialEq)]
pub struct Metrics {
    pub row: f64,
    pub column: f64,
    pub head: f64,
    pub side: f64,
}

impl Metrics {
    pub fn of(table: &Table, role: Role, look: &Look) -> Self {
        let instance = table.instance();
        let digits = f64::from(instance.graph.size().max(1).ilog10());
        let longest = instance.source.labels.iter().map(|label| label.chars().count()).max();
        let name = 8.0 * longest.unwrap_or(1).min(12) as f64;
        let symbols = if table.entries == Entries::Reduced { 0.0 } else { 10.0 + name };
        let (row, head, digit) = match role {
            Role::Submatrix { .. } => (31.0, 32.0, 10.0),
            Role::Pickable if look.coarse => (44.0, 44.0, 7.0),
            _ => (23.0, 44.0, 7.0),
        };
        let pixels = |size: f64| (size * look.scale).round();
        Self {
            row: pixels(row),
            head: pixels(head),
            column: pixels((44.0 + digit * digits + symbols).max(14.0 + name)),
            side: pixels((30.0 + name).max(52.0)),
        }
    }
}
