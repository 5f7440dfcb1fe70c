//! Tests of parity that prune a search. They cost linear time, so a search uses them only after it
//! has gone a while without a result.

use super::{bits::Bits, kernel::Fuel};
use crate::graph::blocks::BlockForest;

/// The vertices from which a walk reaches `targets`, which stand at places of parity `parity`, in
/// fewer than `room` steps. A vertex counts at a place of parity p only if it is in `allowed[p]`,
/// and the answer is by parity too.
pub fn by_walks<const W: usize>(
    neighbours: &[Bits<W>],
    allowed: [Bits<W>; 2],
    (targets, mut parity): (Bits<W>, usize),
    room: usize,
    fuel: &mut Fuel,
) -> [Bits<W>; 2] {
    let mut reached = [Bits::EMPTY; 2];
    let mut layer = targets & allowed[parity];
    for _ in 0..room {
        if layer.is_empty() {
            break;
        }
        reached[parity] = reached[parity] | layer;
        parity = 1 - parity;
        layer = (layer.expand(neighbours, fuel) & allowed[parity]) - reached[parity];
    }
    reached
}

/// The `options` from which a path inside `free` reaches `targets` in a number of steps of the
/// given parity. Exact: both parities exist just when a block on the way has an odd cycle.
pub fn by_paths<const W: usize>(
    neighbours: &[Bits<W>],
    free: Bits<W>,
    (targets, parity): (Bits<W>, usize),
    options: Bits<W>,
    fuel: &mut Fuel,
) -> Bits<W> {
    // One extra vertex, joined to every target, gives the paths a common end.
    let end = neighbours.len();
    let forest = BlockForest::grow(end + 1, end..end + 1, |v| {
        let next = if v == end { targets } else { neighbours[v] };
        (next & free).chain((v != end && targets.has(v)).then_some(end))
    });
    *fuel -= (end + 8 * W * forest.preorder.len()) as Fuel;
    let both = forest.both_parities();
    options.filter(|&v| forest.reached(v) && (both[v] || (forest.depth[v] - 1) % 2 == parity)).collect()
}

/// The vertices of `free` that can be reached inside it from `starts`.
pub fn from<const W: usize>(
    neighbours: &[Bits<W>],
    free: Bits<W>,
    starts: Bits<W>,
    fuel: &mut Fuel,
) -> Bits<W> {
    let mut layer = starts & free;
    let mut reached = layer;
    while !layer.is_empty() {
        layer = (layer.expand(neighbours, fuel) & free) - reached;
        reached = reached | layer;
    }
    reached
}

/// How many vertices of `free` can be reached from the first of `ends`, and can reach the second.
pub fn between<const W: usize>(
    neighbours: [&[Bits<W>]; 2],
    free: Bits<W>,
    ends: [Bits<W>; 2],
    fuel: &mut Fuel,
) -> usize {
    let [forwards, backwards] = [0, 1].map(|way| from(neighbours[way], free, ends[way], fuel));
    (forwards & backwards).count()
}

/// The vertices on paths inside `free`, from the first of `ends` to the second.
///
/// Two extra vertices, one joined to each set and both to each other, close every such path into a cycle.
/// So the path stays in the block of their edge.
pub fn on_paths<const W: usize>(
    neighbours: &[Bits<W>],
    free: Bits<W>,
    ends: [Bits<W>; 2],
    fuel: &mut Fuel,
) -> Bits<W> {
    let first = neighbours.len();
    let forest = BlockForest::grow(first + 2, first..first + 1, |v| {
        let extras = [0, 1]
            .map(|end| (if v < first { ends[end].has(v) } else { v != first + end }).then_some(first + end));
        let next = if v < first { neighbours[v] } else { ends[v - first] };
        // The second extra vertex is met first, and so names the block.
        extras.into_iter().flatten().chain(next & free)
    });
    *fuel -= (first + 8 * W * forest.preorder.len()) as Fuel;
    forest.preorder.iter().copied().filter(|&v| v < first && forest.block[v] == first + 1).collect()
}

/// At most how many vertices such a path can have. In a bipartite graph it takes the two sides in turn.
pub fn on_paths_between<const W: usize>(
    neighbours: &[Bits<W>],
    free: Bits<W>,
    ends: [Bits<W>; 2],
    is_bipartite: bool,
    fuel: &mut Fuel,
) -> usize {
    let inside = on_paths(neighbours, free, ends, fuel);
    if !is_bipartite {
        return inside.count();
    }
    // The path has as many vertices on one side as on the other, give or take one.
    let [near, far] = by_walks(neighbours, [inside; 2], (ends[0], 0), usize::MAX, fuel);
    let ends_near = !(ends[1] & near).is_empty();
    if ends_near { 2 * near.count().min(far.count() + 1) - 1 } else { 2 * near.count().min(far.count()) }
}
