//! Splits a graph into the pieces that can hold results, so that the rest costs nothing.

use super::{Kernel, Scope, bits::Bits, cycles::Cycles, minors::Trails, tours::Tours, walks::Cacti};
use super::{minimal_cycles::MinimalCycles, minimal_walks::MinimalCacti};
use crate::graph::{Digraph, Graph, Vertex, blocks::BlockForest, steps, unordered};

/// What a piece is searched for. From `Circuits` on, these stand for the results that are not cycles.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Goal {
    DirectedCycles,
    BipartiteCycles,
    /// The even cycles of a block that also has odd ones.
    EvenCycles,
    /// The cycles of a bipartite block that have no chord.
    ChordlessCycles,
    /// The even cycles, and the other primitive walks, that their chords allow to be minimal generators.
    MinimalCycles,
    Circuits,
    Walks,
    MinimalWalks,
    /// The qualifying minors that are not indecomposable circuits.
    Decomposable,
}

impl Goal {
    pub fn only_minimal(self) -> Self {
        match self {
            Self::BipartiteCycles => Self::ChordlessCycles,
            Self::EvenCycles => Self::MinimalCycles,
            Self::Walks => Self::MinimalWalks,
            other => other,
        }
    }

    /// A cycle is a toric circuit and in the universal Gröbner basis, and a chordless one has every role.
    pub fn needs_sieve(self) -> bool {
        matches!(self, Self::MinimalCycles | Self::Walks | Self::MinimalWalks)
    }
}

/// A subgraph with its vertices renumbered from 0, in their old order.
#[derive(Clone, Debug)]
pub struct Piece {
    pub goal: Goal,
    pub names: Vec<Vertex>,
    edges: Vec<[Vertex; 2]>,
}

impl Piece {
    fn new(goal: Goal, edges: &[[Vertex; 2]]) -> Self {
        let mut names = edges.concat();
        names.sort_unstable();
        names.dedup();
        let local = |v: Vertex| Vertex::at(names.partition_point(|&name| name < v));
        let edges = edges.iter().map(|ends| ends.map(local)).collect();
        Self { goal, names, edges }
    }

    pub fn edges(&self) -> &[[Vertex; 2]] {
        &self.edges
    }

    pub fn size(&self) -> usize {
        self.edges.len()
    }

    /// The successors and the predecessors of each vertex.
    pub fn neighbours<const W: usize>(&self) -> [Vec<Bits<W>>; 2] {
        [0, 1].map(|from| {
            let mut sets = vec![Bits::EMPTY; self.names.len()];
            for ends in &self.edges {
                sets[ends[from].index()].insert(ends[1 - from].index());
                if self.goal != Goal::DirectedCycles {
                    sets[ends[1 - from].index()].insert(ends[from].index());
                }
            }
            sets
        })
    }

    /// A search with the narrowest sets that hold this piece. The widest holds G(D) at the limits.
    pub(super) fn kernel(self, scope: Scope) -> Box<dyn Kernel> {
        match self.names.len().div_ceil(64) {
            ..=1 => self.kernel_of_width::<1>(scope),
            2..=4 => self.kernel_of_width::<4>(scope),
            5..=16 => self.kernel_of_width::<16>(scope),
            _ => self
                .kernel_of_width::<{ (2 * crate::graph::MAX_VERTICES).div_ceil(64).next_power_of_two() }>(
                    scope,
                ),
        }
    }

    fn kernel_of_width<const W: usize>(self, scope: Scope) -> Box<dyn Kernel> {
        match self.goal {
            Goal::Circuits | Goal::Walks => Box::new(Tours::<W, _>::new(Cacti::new(&self), self, scope)),
            Goal::MinimalWalks => Box::new(Tours::<W, _>::new(MinimalCacti::new(&self), self, scope)),
            Goal::ChordlessCycles | Goal::MinimalCycles => Box::new(MinimalCycles::<W>::new(self, scope)),
            Goal::Decomposable => Box::new(Tours::<W, _>::new(Trails, self, scope)),
            _ => Box::new(Cycles::<W>::new(self, scope)),
        }
    }

    /// Two vertices that interleave on a trail each have four edges in one block.
    fn can_interleave(&self) -> bool {
        let graph = Graph::new(self.names.len(), self.edges.clone());
        let forest = BlockForest::of(&graph);
        let mut ends: Vec<_> = graph
            .edges()
            .flat_map(|edge| graph.ends(edge).map(|v| (forest.block_of(&graph, edge), v)))
            .collect();
        ends.sort_unstable();
        let hubs: Vec<_> =
            ends.chunk_by(|a, b| a == b).filter(|run| run.len() >= 4).map(|run| run[0].0).collect();
        hubs.windows(2).any(|blocks| blocks[0] == blocks[1])
    }

    /// Whether one edge lies on every odd cycle. Only the edges of any one odd cycle need trying.
    fn has_odd_cycle_bottleneck(&self) -> bool {
        let graph = Graph::new(self.names.len(), self.edges.clone());
        let forest = BlockForest::of(&graph);
        let gap = |&(low, high): &(usize, usize)| forest.depth[low] - forest.depth[high];
        let shortest = forest.back_edges(&graph).filter(|edge| gap(edge).is_multiple_of(2)).min_by_key(gap);
        let Some((low, high)) = shortest else { return true };
        let cycle = forest.path(low, high);
        // Along a path of vertices of degree 2, one edge stands for all.
        let mut candidates =
            steps(&cycle).enumerate().filter(|(i, [a, _])| *i == 0 || graph.incident(*a).len() > 2);
        candidates.any(|(_, cut)| {
            let graph = &graph;
            let remaining = |v: usize| {
                let v = Vertex::at(v);
                graph.neighbours(v).filter(move |&w| unordered([v, w]) != unordered(cut)).map(Vertex::index)
            };
            BlockForest::grow(graph.order(), 0..graph.order(), remaining).is_bipartite()
        })
    }
}

/// Sorts edges into groups named by vertices, and drops the groups that are too small for a cycle.
fn grouped(
    order: usize,
    edges: impl Iterator<Item = (usize, [Vertex; 2])>,
    goal: impl Fn(usize) -> Goal,
) -> Vec<Piece> {
    let mut groups = vec![Vec::new(); order];
    edges.for_each(|(group, ends)| groups[group].push(ends));
    let large = groups.iter().enumerate().filter(|(_, edges)| edges.len() > 1);
    large.map(|(group, edges)| Piece::new(goal(group), edges)).collect()
}

pub fn strong_components(digraph: &Digraph) -> Vec<Piece> {
    let component = digraph.strong_components();
    let inner = digraph.arcs().iter().filter(|[a, b]| component[a.index()] == component[b.index()]);
    grouped(digraph.order(), inner.map(|&arc| (component[arc[0].index()], arc)), |_| Goal::DirectedCycles)
}

pub fn blocks(graph: &Graph) -> Vec<Piece> {
    let forest = BlockForest::of(graph);
    let edges = graph.edges().map(|edge| (forest.block_of(graph, edge), graph.ends(edge)));
    grouped(
        graph.order(),
        edges,
        |block| if forest.odd[block] { Goal::EvenCycles } else { Goal::BipartiteCycles },
    )
}

/// The pieces that can hold a result that is not a cycle. Such a result has two odd cycles with no
/// edge in common, and everything else on it leads from one odd cycle to another.
pub fn odd_cores(graph: &Graph, goal: Goal) -> Vec<Piece> {
    let core = if goal == Goal::Walks {
        between_odd_blocks(graph)
    } else {
        between_odd_blocks(&without_bridges(graph))
    };
    let forest = BlockForest::of(&core);
    let edges = core.edges().map(|edge| (forest.root[core.ends(edge)[0].index()], core.ends(edge)));
    let mut pieces = grouped(core.order(), edges, |_| goal);
    pieces.retain(|piece| !piece.has_odd_cycle_bottleneck());
    pieces
}

/// The pieces for circuits, and then again those of them that can hold a decomposable minor.
pub fn for_minors(graph: &Graph) -> Vec<Piece> {
    let circuits = odd_cores(graph, Goal::Circuits);
    let interleaving = circuits.iter().filter(|piece| piece.can_interleave());
    let decomposable: Vec<_> =
        interleaving.map(|piece| Piece { goal: Goal::Decomposable, ..piece.clone() }).collect();
    circuits.into_iter().chain(decomposable).collect()
}

fn without_bridges(graph: &Graph) -> Graph {
    let forest = BlockForest::of(graph);
    let mut size = vec![0; graph.order()];
    graph.edges().for_each(|edge| size[forest.block_of(graph, edge)] += 1);
    graph.keeping(|edge| size[forest.block_of(graph, edge)] > 1)
}

/// The blocks with an odd cycle, and the blocks that separate two of those.
fn between_odd_blocks(graph: &Graph) -> Graph {
    let forest = BlockForest::of(graph);
    // Odd blocks hanging from each vertex; then, for each block, those beneath it and at how many vertices.
    let mut hanging = vec![0; graph.order()];
    let (mut beneath, mut sides) = (vec![0; graph.order()], vec![0; graph.order()]);
    for &v in forest.preorder.iter().rev().filter(|&&v| forest.parent[v] != v) {
        let block = forest.block[v];
        beneath[block] += hanging[v];
        sides[block] += usize::from(hanging[v] > 0);
        if block == v {
            hanging[forest.parent[v]] += beneath[block] + usize::from(forest.odd[block]);
        }
    }
    graph.keeping(|edge| {
        let block = forest.block_of(graph, edge);
        forest.odd[block] || sides[block] + usize::from(hanging[forest.root[block]] > beneath[block]) > 1
    })
}
