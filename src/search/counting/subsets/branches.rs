//! The recurrence for the circuits and primitive walks that are not cycles, in about 3ⁿ n² steps.
//!
//! A *branch* at a cut vertex is one of its two blocks, with all that hangs beyond. It is counted by going round
//! the block, and hanging a branch or nothing on each vertex. A result is counted from its greatest vertex.
//!
//! Cells are told apart by their number of cut vertices. With the number of vertices, that gives the length. It
//! also gives the parity of a block's plain vertices, since the length of a branch is odd.
//!
//! Every block is counted twice: a cycle in both directions, and a bridge to match.

use super::recurrence::{Members, ONE, Recurrence, Term, spread, squeezed};
use crate::search::piece::Piece;

pub const MOST_VERTICES: usize = 14;

#[derive(Clone, Copy, PartialEq)]
enum Kind {
    /// The branches at `base` whose other vertices are `set`.
    Branch,
    /// The ways round a block from `base` that cover `set`, and then step to `tip`.
    Arrival,
    /// The same with `tip` finished, so that `set` also holds what hangs on it. It is not the block's first.
    Stay,
}

/// `set` holds neither `base` nor `tip`.
#[derive(Clone, Copy)]
pub struct Node {
    kind: Kind,
    base: usize,
    tip: usize,
    set: u32,
    cuts: usize,
}

pub struct Branches {
    order: usize,
    has_bridges: bool,
    neighbours: Vec<u32>,
    wanted: u32,
    /// The other ends of each vertex's wanted edges.
    bound_to: Vec<u32>,
    /// For each squeezed set, where its cells start in a row of the table.
    offsets: Vec<usize>,
    /// The length of a row of branches, and of any other row.
    branch_row: usize,
    row: usize,
}

impl Branches {
    pub fn new(piece: &Piece) -> Self {
        let order = piece.order();
        let sets_of = |edges: &mut dyn Iterator<Item = usize>| {
            let mut sets = vec![0; order];
            for [a, b] in edges.map(|edge| piece.edges[edge]) {
                sets[a.index()] |= 1 << b.0;
                sets[b.index()] |= 1 << a.0;
            }
            sets
        };
        let mut branches = Self {
            order,
            has_bridges: piece.goal.allows_bridges(),
            neighbours: sets_of(&mut (0..piece.edges.len())),
            wanted: piece.wanted_vertices.iter().fold(0, |set, v| set | 1 << v),
            bound_to: sets_of(&mut piece.wanted_edges.iter().copied()),
            offsets: vec![0],
            branch_row: 0,
            row: 0,
        };
        for set in 0..1_u32 << (order - 1) {
            branches.branch_row += branches.most_cuts(set.count_ones() as usize + 1) + 1;
            branches.offsets.push(branches.branch_row);
        }
        branches.row = branches.offsets[1 << (order - 2)];
        branches
    }

    /// At most how many of this many vertices, which hang from another, are cut vertices.
    #[inline(always)]
    fn most_cuts(&self, vertices: usize) -> usize {
        if self.has_bridges { vertices.saturating_sub(2) } else { vertices.saturating_sub(1) / 2 }
    }

    /// Whether a branch can have these numbers of vertices and cut vertices beyond its base.
    #[inline(always)]
    fn is_branch(&self, vertices: usize, cuts: usize) -> bool {
        vertices >= 2 && (vertices + cuts).is_multiple_of(2) && cuts <= self.most_cuts(vertices)
    }

    #[inline(always)]
    fn branch_row_of(&self, base: usize) -> usize {
        1 + base * self.branch_row
    }

    #[inline(always)]
    fn row_of(&self, kind: Kind, base: usize, tip: usize) -> usize {
        let rows_before = (usize::from(kind == Kind::Stay) * self.order + base) * self.order + tip;
        self.branch_row_of(self.order) + rows_before * self.row
    }

    #[inline(always)]
    fn branch(&self, base: usize, set: u32, cuts: usize) -> usize {
        self.cell_of(Node { kind: Kind::Branch, base, tip: base, set, cuts })
    }

    /// The cell of `tip` with `beyond` hanging on it, if that can have `cuts` cut vertices in all.
    #[inline(always)]
    fn hanging(&self, tip: usize, beyond: u32, cuts: usize) -> Option<usize> {
        match cuts.checked_sub(1) {
            None => (beyond == 0).then_some(ONE),
            Some(cuts) => {
                self.is_branch(beyond.count_ones() as usize, cuts).then(|| self.branch(tip, beyond, cuts))
            }
        }
    }

    /// The ways round a block from `base` that cover `set` with two or more of its vertices, and then step to `next`.
    ///
    /// A vertex is left only if each of its wanted edges leads on, or to what is covered. The other end of such an
    /// edge has passed this test too, so the edge was walked.
    #[inline(always)]
    fn long_ways(&self, base: usize, set: u32, cuts: usize, next: usize, mut visit: impl FnMut(Term)) {
        for tip in Members(set & self.neighbours[next]) {
            if self.bound_to[tip] & !(set | 1 << next) == 0 && set != 1 << tip {
                let stay = Node { kind: Kind::Stay, base, tip, set: set ^ 1 << tip, cuts };
                visit(Term::step(self.cell_of(stay), [tip, next]));
            }
        }
    }

    /// The ways round a block that have passed just one of its vertices. `opening` names the edge to that vertex.
    #[inline(always)]
    fn short_ways(
        &self,
        base: usize,
        set: u32,
        cuts: usize,
        next: usize,
        mut visit: impl FnMut(usize, usize),
    ) {
        for tip in Members(set & self.neighbours[next] & self.neighbours[base]) {
            if self.bound_to[tip] & !(set | 1 << next | 1 << base) == 0
                && let Some(cell) = self.hanging(tip, set ^ 1 << tip, cuts)
            {
                visit(tip, cell);
            }
        }
    }

    /// The cell whose one term is the first step round a block.
    #[inline(always)]
    fn opening(&self, base: usize, tip: usize) -> usize {
        self.row_of(Kind::Arrival, base, tip)
    }

    /// Splits `set` in every way between the arrival at `tip` and the branch on it.
    #[inline(always)]
    fn stays(&self, Node { base, tip, set, cuts, .. }: Node, mut visit: impl FnMut(Term)) {
        let vertices = set.count_ones() as usize;
        let (arrivals, branches) = (self.row_of(Kind::Arrival, base, tip), self.branch_row_of(tip));
        // The two rows squeeze the set differently, and its subsets are gone through in both at once.
        let (for_arrival, for_branch) = (squeezed_twice(set, base, tip), squeezed(set, tip));
        if cuts <= self.most_cuts(vertices) {
            visit(Term {
                cells: [arrivals + self.offsets[for_arrival as usize] + cuts, ONE],
                factor: 1,
                edge: None,
            });
        }
        if cuts == 0 {
            return;
        }
        let (mut before, mut mirrored) = (for_arrival, for_branch);
        loop {
            before = (before - 1) & for_arrival;
            mirrored = (mirrored - 1) & for_branch;
            if before == 0 {
                break;
            }
            let beyond = vertices - before.count_ones() as usize;
            let most_before = self.most_cuts(vertices - beyond);
            let arrival = arrivals + self.offsets[before as usize];
            let branch = branches + self.offsets[(for_branch ^ mirrored) as usize];
            let mut cuts_beyond = beyond % 2;
            while cuts_beyond < cuts && self.is_branch(beyond, cuts_beyond) {
                let cuts_before = cuts - 1 - cuts_beyond;
                if cuts_before <= most_before {
                    visit(Term {
                        cells: [arrival + cuts_before, branch + cuts_beyond],
                        factor: 1,
                        edge: None,
                    });
                }
                cuts_beyond += 2;
            }
        }
    }

    /// The results in which `root` is a cut vertex, with a branch on each side.
    fn pairs_of_branches(&self, root: usize, set: u32, cuts: usize, mut visit: impl FnMut(Term)) {
        // The first branch has the least vertex.
        let others = set & (set - 1);
        let mut second = others;
        while second != 0 {
            let first = set ^ second;
            for first_cuts in 0..cuts {
                let second_cuts = cuts - 1 - first_cuts;
                if self.is_branch(first.count_ones() as usize, first_cuts)
                    && self.is_branch(second.count_ones() as usize, second_cuts)
                {
                    let cells =
                        [self.branch(root, first, first_cuts), self.branch(root, second, second_cuts)];
                    visit(Term { cells, factor: 1, edge: None });
                }
            }
            second = (second - 1) & others;
        }
    }
}

#[inline(always)]
fn squeezed_twice(set: u32, a: usize, b: usize) -> u32 {
    squeezed(squeezed(set, a.max(b)), a.min(b))
}

impl Recurrence for Branches {
    type Node = Node;

    fn cells(&self) -> usize {
        self.row_of(Kind::Stay, self.order, 0)
    }

    fn copies(&self) -> u128 {
        2 << self.order
    }

    fn nodes(&self, set: u32, nodes: &mut Vec<Node>) {
        let outside = !set & ((1 << self.order) - 1);
        let vertices = set.count_ones() as usize;
        for base in Members(outside) {
            for cuts in 0..=self.most_cuts(vertices) {
                let node = |kind, tip, set| Node { kind, base, tip, set, cuts };
                if vertices > 1 {
                    nodes.extend(Members(set).map(|tip| node(Kind::Stay, tip, set ^ 1 << tip)));
                }
                if self.is_branch(vertices, cuts) {
                    nodes.push(node(Kind::Branch, base, set));
                }
                nodes.extend(Members(outside ^ 1 << base).map(|tip| node(Kind::Arrival, tip, set)));
            }
        }
    }

    #[inline(always)]
    fn cell_of(&self, Node { kind, base, tip, set, cuts }: Node) -> usize {
        match kind {
            Kind::Branch => self.branch_row_of(base) + self.offsets[squeezed(set, base) as usize] + cuts,
            _ => self.row_of(kind, base, tip) + self.offsets[squeezed_twice(set, base, tip) as usize] + cuts,
        }
    }

    fn node_of(&self, cell: usize) -> Node {
        let within = |place: usize| {
            let set = self.offsets.partition_point(|&offset| offset <= place) - 1;
            (set as u32, place - self.offsets[set])
        };
        let Some(place) = cell.checked_sub(self.branch_row_of(self.order)) else {
            let (base, (set, cuts)) = ((cell - 1) / self.branch_row, within((cell - 1) % self.branch_row));
            return Node { kind: Kind::Branch, base, tip: base, set: spread(set, base), cuts };
        };
        let (row, (set, cuts)) = (place / self.row, within(place % self.row));
        let (base, tip) = (row / self.order % self.order, row % self.order);
        let kind = if row < self.order * self.order { Kind::Arrival } else { Kind::Stay };
        Node { kind, base, tip, set: spread(spread(set, base.min(tip)), base.max(tip)), cuts }
    }

    #[inline(always)]
    fn terms(&self, node: Node, mut visit: impl FnMut(Term)) {
        let Node { kind, base, tip, set, cuts } = node;
        match kind {
            Kind::Stay => self.stays(node, visit),
            Kind::Arrival if set == 0 => {
                if self.neighbours[base] >> tip & 1 == 1 {
                    visit(Term::step(ONE, [base, tip]));
                }
            }
            Kind::Arrival => {
                self.long_ways(base, set, cuts, tip, &mut visit);
                self.short_ways(base, set, cuts, tip, |first, cell| {
                    visit(Term {
                        cells: [cell, self.opening(base, first)],
                        factor: 1,
                        edge: Some([first, tip]),
                    })
                });
            }
            Kind::Branch => {
                self.long_ways(base, set, cuts, base, &mut visit);
                if self.has_bridges {
                    self.short_ways(base, set, cuts, base, |far, cell| {
                        visit(Term { factor: 2, ..Term::step(cell, [base, far]) })
                    });
                }
            }
        }
    }

    fn endings(&self, set: u32, mut visit: impl FnMut(usize, Term)) {
        let vertices = set.count_ones() as usize;
        if vertices < 5 || self.wanted & !set != 0 {
            return;
        }
        let root = set.ilog2() as usize;
        let others = set ^ 1 << root;
        for cuts in (1..=self.most_cuts(vertices - 1)).filter(|cuts| (vertices + cuts).is_multiple_of(2)) {
            // With one block more than it has cut vertices, each result then comes `copies` times.
            let mut scaled =
                |term: Term| visit(vertices + cuts, Term { factor: 1 << (self.order - cuts), ..term });
            self.long_ways(root, others, cuts, root, &mut scaled);
            self.pairs_of_branches(root, others, cuts, &mut scaled);
        }
    }
}
