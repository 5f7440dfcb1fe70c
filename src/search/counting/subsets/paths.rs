//! The recurrence for cycles, in 2ⁿ n² steps.
//!
//! A cycle is counted from its greatest vertex, the root. A cell holds how many paths from the root run through
//! just a set of lesser vertices, and end at one of them.

use super::recurrence::{Members, ONE, Recurrence, Term};
use crate::search::piece::Piece;

/// Up to 20! paths fit in a word.
pub const MOST_VERTICES: usize = 21;

#[derive(Clone, Copy)]
pub struct Path {
    /// The vertices of the path, its root among them.
    set: u32,
    last: usize,
    cell: usize,
}

pub struct Paths {
    directed: bool,
    predecessors: Vec<u32>,
    wanted: u32,
    /// In a graph, the other ends of each vertex's wanted edges.
    bound_to: Vec<u32>,
    /// The vertices that have such an edge.
    bound: u32,
    /// The cells of a set lie together, one for each member but the root. This is the first of each set.
    first_cells: Vec<u32>,
}

impl Paths {
    pub fn new(piece: &Piece) -> Self {
        let (order, directed) = (piece.order(), piece.is_directed());
        let mut predecessors = vec![0; order];
        for [from, to] in &piece.edges {
            predecessors[to.index()] |= 1 << from.0;
            predecessors[from.index()] |= u32::from(!directed) << to.0;
        }
        let mut bound_to = vec![0; order];
        for [from, to] in piece.wanted_edges.iter().map(|&edge| piece.edges[edge]) {
            if directed {
                // A cycle that must pass the tail uses this arc if it has no other from there.
                for other in (0..order).filter(|&head| head != to.index()) {
                    predecessors[other] &= !(1 << from.0);
                }
            } else {
                bound_to[from.index()] |= 1 << to.0;
                bound_to[to.index()] |= 1 << from.0;
            }
        }
        let wanted = piece.wanted_vertices.iter().fold(0, |set, v| set | 1 << v);
        let bound = bound_to.iter().fold(0, |set, ends| set | ends);
        let mut first_cells = Vec::with_capacity((1 << order) + 1);
        let mut cell = ONE as u32 + 1;
        for set in 0..=1_u32 << order {
            first_cells.push(cell);
            cell += set.count_ones().saturating_sub(1);
        }
        Self { directed, predecessors, wanted, bound_to, bound, first_cells }
    }

    /// The paths through `set` that end at one of `ends`.
    #[inline(always)]
    #[expect(
        clippy::explicit_counter_loop,
        reason = "the page is built for size, and would not inline an adapter"
    )]
    fn paths(&self, set: u32, ends: u32, mut visit: impl FnMut(Path)) {
        let mut cell = self.first_cells[set as usize] as usize;
        for last in Members(set ^ set.checked_ilog2().map_or(0, |root| 1 << root)) {
            if ends >> last & 1 == 1 {
                visit(Path { set, last, cell });
            }
            cell += 1;
        }
    }
}

impl Recurrence for Paths {
    type Node = Path;

    fn cells(&self) -> usize {
        self.first_cells[self.first_cells.len() - 1] as usize
    }

    /// In a graph, each cycle is met in both directions.
    fn copies(&self) -> u128 {
        if self.directed { 1 } else { 2 }
    }

    #[inline(always)]
    fn nodes(&self, set: u32, nodes: &mut Vec<Path>) {
        self.paths(
            set,
            set,
            #[inline(always)]
            |path| nodes.push(path),
        );
    }

    #[inline(always)]
    fn cell_of(&self, path: Path) -> usize {
        path.cell
    }

    fn node_of(&self, cell: usize) -> Path {
        let set = self.first_cells.partition_point(|&first| first as usize <= cell) - 1;
        let last =
            Members(set as u32).nth(cell - self.first_cells[set] as usize).expect("the cell is of this set");
        Path { set: set as u32, last, cell }
    }

    /// A vertex is left only if each of its wanted edges leads on, or back to the path. The earlier end of one
    /// that leads back has passed this test too, so the edge was walked.
    #[inline(always)]
    fn terms(&self, Path { set, last, .. }: Path, mut visit: impl FnMut(Term)) {
        let root = set.ilog2() as usize;
        let rest = set ^ 1 << last;
        let between = rest ^ 1 << root;
        let mut before = between & self.predecessors[last];
        if between == 0 && self.predecessors[last] >> root & 1 == 1 {
            visit(Term::step(ONE, [root, last]));
        }
        for v in Members(before & self.bound) {
            let near = if between == 1 << v { set } else { set ^ 1 << root };
            before ^= u32::from(self.bound_to[v] & !near != 0) << v;
        }
        self.paths(
            rest,
            before,
            #[inline(always)]
            |path| visit(Term::step(path.cell, [path.last, last])),
        );
    }

    #[inline(always)]
    fn endings(&self, set: u32, mut visit: impl FnMut(usize, Term)) {
        let (root, length) = (set.checked_ilog2().unwrap_or(0) as usize, set.count_ones() as usize);
        if self.wanted & !set == 0 && (self.directed || (length > 2 && length % 2 == 0)) {
            self.paths(
                set,
                self.predecessors[root],
                #[inline(always)]
                |path| visit(length, Term::step(path.cell, [path.last, root])),
            );
        }
    }
}
