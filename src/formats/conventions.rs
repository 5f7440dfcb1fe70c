//! What a writer and its reader must agree on.

/// Marks a digraph whose text has no arrow to show what it is.
pub const DIRECTED_MARK: &str = "# directed";

pub const FROM: [&str; 10] =
    ["source", "from", "src", "tail", "start", "origin", "node1", "vertex1", "nodea", "fromnodeid"];

pub const TO: [&str; 11] =
    ["target", "to", "dst", "head", "end", "destination", "dest", "node2", "vertex2", "nodeb", "tonodeid"];

/// A spreadsheet would run a cell that starts with one of these, so an apostrophe goes before it.
pub const FORMULA_STARTS: [char; 4] = ['=', '+', '-', '@'];

pub fn key(cell: &str) -> String {
    cell.chars().filter(|c| c.is_alphanumeric()).flat_map(|c| [c.to_ascii_lowercase()]).collect()
}

pub fn is_heading(cell: &str) -> bool {
    FROM.iter().chain(&TO).any(|name| *name == key(cell))
}

/// The version of our JSON file.
pub const FILE_VERSION: u64 = 1;

/// In graph6 and its relatives, each byte holds six bits, above this.
pub const BIAS: u8 = 63;

/// The number of bits that sparse6 uses for a vertex.
pub fn vertex_width(order: usize) -> usize {
    (usize::BITS - order.saturating_sub(1).leading_zeros()) as usize
}
