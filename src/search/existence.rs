//! Whether an even circuit exists, in linear time.

use crate::graph::{Graph, Vertex, blocks::BlockForest};

#[derive(Clone, Debug, PartialEq)]
pub enum Existence {
    /// An indecomposable even circuit: an even cycle, or two odd cycles that share one vertex.
    Witness(Vec<Vertex>),
    /// There is no cycle at all.
    Forest,
    /// Each component has at most one cycle, and that is odd. The edge ideal is of linear type.
    LoneOddCycles,
    /// All cycles are odd and disjoint, but a path joins two of them, which gives a primitive walk.
    JoinedOddCycles,
}

impl Existence {
    pub fn is_linear_type(&self) -> bool {
        matches!(self, Self::Forest | Self::LoneOddCycles)
    }

    pub fn reason(&self) -> &'static str {
        match self {
            Self::Witness(_) => "There is an even circuit.",
            Self::Forest => "The graph has no cycle, so it has no even circuit.",
            Self::LoneOddCycles => "No component has more than one cycle, and each cycle is odd.",
            Self::JoinedOddCycles => {
                "Every cycle is odd, and no two share a vertex. A walk round two of them uses the path \
                 between them twice."
            }
        }
    }
}

/// Looks at the cycle that each edge outside a depth-first forest closes. If all are odd, two that
/// share an edge add up to an even cycle, and two that share only a vertex are a bowtie.
pub fn even_circuit(graph: &Graph) -> Existence {
    let forest = BlockForest::of(graph);
    // The cycle through the tree edge above each vertex, and the first cycle through each vertex.
    let mut above: Vec<Option<(usize, usize)>> = vec![None; graph.order()];
    let mut through = above.clone();
    let mut cycles_in_component = vec![0; graph.order()];
    let mut bowtie = None;
    for (low, high) in forest.back_edges(graph) {
        let cycle = forest.path(low, high);
        if cycle.len().is_multiple_of(2) {
            return Existence::Witness(cycle);
        }
        for v in cycle.iter().map(|v| v.index()) {
            if v != high
                && let Some((other_low, other_high)) = above[v].replace((low, high))
            {
                return Existence::Witness(
                    [forest.path(low, other_low), forest.path(other_high, high)].concat(),
                );
            }
            if let Some(other) = through[v].replace((low, high)) {
                bowtie = Some((v, [other, (low, high)]));
            }
        }
        cycles_in_component[forest.root[low]] += 1;
    }
    if let Some((shared, cycles)) = bowtie {
        let from_shared = |(low, high)| {
            let mut cycle = forest.path(low, high);
            cycle.rotate_left(forest.depth[low] - forest.depth[shared]);
            cycle
        };
        return Existence::Witness(cycles.map(from_shared).concat());
    }
    match cycles_in_component.into_iter().max().unwrap_or(0) {
        0 => Existence::Forest,
        1 => Existence::LoneOddCycles,
        _ => Existence::JoinedOddCycles,
    }
}
