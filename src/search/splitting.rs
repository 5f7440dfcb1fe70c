//! Splits a graph into the pieces that can hold results, so that the rest costs nothing.

use super::conditions::Parts;
use super::family::Family;
use super::piece::{Goal, Piece};
use super::query::Query;
use crate::graph::{Digraph, Graph, Instance, Vertex, blocks::BlockForest, steps, unordered};
use std::collections::HashSet;

/// The pieces for `query`, those with even cycles first. An undirected graph has no directed cycles.
pub fn pieces(instance: &Instance, query: &Query) -> Vec<Piece> {
    let [avoided, wanted] =
        [false, true].map(|is_through| query.conditions.in_search(instance, query.family, is_through));
    let is_kept = keeper(&avoided);
    let directed = |goal| {
        let Some(digraph) = &instance.digraph else { return Vec::new() };
        let kept = digraph.arcs().iter().copied().filter(|&arc| is_kept(arc)).collect();
        strong_components(&Digraph::new(digraph.order(), kept), goal)
    };
    // Each undirected family has the even cycles, and `others` gives the pieces for the rest of it.
    let undirected = |others: fn(&Graph) -> Vec<Piece>| {
        let whole = &instance.graph;
        let has_conditions = !query.conditions.is_empty();
        let kept = has_conditions.then(|| whole.keeping(|edge| is_kept(whole.ends(edge))));
        let graph = kept.as_ref().unwrap_or(whole);
        let mut pieces = blocks(graph);
        pieces.extend(others(graph));
        pieces
    };
    let mut pieces = match query.family {
        Family::Directed => directed(Goal::DirectedCycles),
        Family::Chordless => directed(Goal::ChordlessDirected),
        Family::Cycles => undirected(|_| Vec::new()),
        Family::Circuits => undirected(|graph| odd_cores(graph, Goal::Circuits)),
        Family::Minors => undirected(for_minors),
        Family::Walks | Family::Generators => undirected(|graph| odd_cores(graph, Goal::Walks)),
    };
    for piece in &mut pieces {
        piece.avoided = avoided.edges.iter().filter_map(|&ends| piece.local_ends(ends)).collect();
    }
    pieces.into_iter().filter_map(|piece| piece.through(&wanted)).collect()
}

/// The test of whether an edge is left, once these parts are taken away.
fn keeper(avoided: &Parts) -> impl Fn([Vertex; 2]) -> bool {
    let vertices: HashSet<Vertex> = avoided.vertices.iter().copied().collect();
    let edges: HashSet<[Vertex; 2]> = avoided.edges.iter().copied().collect();
    move |ends| !edges.contains(&ends) && !ends.iter().any(|end| vertices.contains(end))
}

/// Two vertices that interleave on a trail each have four edges in one block.
fn can_interleave(piece: &Piece) -> bool {
    let graph = Graph::new(piece.names.len(), piece.edges.clone());
    let forest = BlockForest::of(&graph);
    let mut ends: Vec<_> =
        graph.edges().flat_map(|edge| graph.ends(edge).map(|v| (forest.block_of(&graph, edge), v))).collect();
    ends.sort_unstable();
    let hubs: Vec<_> =
        ends.chunk_by(|a, b| a == b).filter(|run| run.len() >= 4).map(|run| run[0].0).collect();
    hubs.windows(2).any(|blocks| blocks[0] == blocks[1])
}

/// Whether one edge lies on every odd cycle. Only the edges of any one odd cycle need trying.
fn has_odd_cycle_bottleneck(piece: &Piece) -> bool {
    let graph = Graph::new(piece.names.len(), piece.edges.clone());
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

fn strong_components(digraph: &Digraph, goal: Goal) -> Vec<Piece> {
    let component = digraph.strong_components();
    let inner = digraph.arcs().iter().filter(|[a, b]| component[a.index()] == component[b.index()]);
    grouped(digraph.order(), inner.map(|&arc| (component[arc[0].index()], arc)), |_| goal)
}

fn blocks(graph: &Graph) -> Vec<Piece> {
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
fn odd_cores(graph: &Graph, goal: Goal) -> Vec<Piece> {
    let core = if goal.allows_bridges() {
        between_odd_blocks(graph)
    } else {
        between_odd_blocks(&without_bridges(graph))
    };
    let forest = BlockForest::of(&core);
    let edges = core.edges().map(|edge| (forest.root[core.ends(edge)[0].index()], core.ends(edge)));
    let mut pieces = grouped(core.order(), edges, |_| goal);
    pieces.retain(|piece| !has_odd_cycle_bottleneck(piece));
    pieces
}

/// The pieces for circuits, and then again those of them that can hold a decomposable minor.
fn for_minors(graph: &Graph) -> Vec<Piece> {
    let circuits = odd_cores(graph, Goal::Circuits);
    let interleaving = circuits.iter().filter(|piece| can_interleave(piece));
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
