//! What the method of subsets needs to know of a kind of result.

/// The cell that always holds 1.
pub const ONE: usize = 0;

/// The product of two cells and a factor.
#[derive(Clone, Copy)]
pub struct Term {
    pub cells: [usize; 2],
    pub factor: u64,
    /// The edge that it adds, from its tail to its head.
    pub edge: Option<[usize; 2]>,
}

impl Term {
    #[inline(always)]
    pub fn step(cell: usize, edge: [usize; 2]) -> Self {
        Self { cells: [cell, ONE], factor: 1, edge: Some(edge) }
    }
}

/// A table of numbers, each a sum of terms in earlier ones.
/// Sets of vertices are bits, and come in their numerical order.
pub trait Recurrence {
    /// What one cell counts.
    type Node: Copy;

    fn cells(&self) -> usize;

    /// How many times the endings count each result.
    fn copies(&self) -> u128;

    /// Appends the nodes that belong to `set`. Each needs only earlier sets, and the nodes before it here.
    fn nodes(&self, set: u32, nodes: &mut Vec<Self::Node>);

    fn cell_of(&self, node: Self::Node) -> usize;

    fn node_of(&self, cell: usize) -> Self::Node;

    fn terms(&self, node: Self::Node, visit: impl FnMut(Term));

    /// The terms that count the results whose vertices are just `set`, each with their length.
    fn endings(&self, set: u32, visit: impl FnMut(usize, Term));
}

/// The members of a set of bits, least first.
pub struct Members(pub u32);

impl Iterator for Members {
    type Item = usize;

    #[inline(always)]
    fn next(&mut self) -> Option<usize> {
        if self.0 == 0 {
            return None;
        }
        let member = self.0.trailing_zeros() as usize;
        self.0 &= self.0 - 1;
        Some(member)
    }
}

/// `set` without the place of the bit `v`: those above it move down.
#[inline(always)]
pub fn squeezed(set: u32, v: usize) -> u32 {
    let below = (1 << v) - 1;
    (set & below) | (set >> 1 & !below)
}

/// Undoes `squeezed`, with the bit `v` clear.
pub fn spread(set: u32, v: usize) -> u32 {
    let below = (1 << v) - 1;
    (set & below) | (set & !below) << 1
}
